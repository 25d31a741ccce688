package org.fermitrap.cli;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fermitrap.table.Content;
import org.fermitrap.table.CsvFormat;
import org.fermitrap.table.JsonFormat;
import org.fermitrap.table.Table;
import org.fermitrap.table.TableWriter;

/** Prints CSV or JSON rows as they come. The first second is held back, so that a quick table is whole or nothing. */
final class RowStream implements Consumer<Table> {
    private static final long HELD_NANOS = 1_000_000_000;

    /** Stops the work when nobody reads its rows any more. */
    static final class ReaderLeft extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Predicate<Content> printer;
    private final long start = System.nanoTime();
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private final TableWriter writer;

    /** The printer tells whether the reader is still there. */
    RowStream(boolean json, Predicate<Content> printer) {
        this.printer = printer;
        Writer text = new BufferedWriter(new OutputStreamWriter(held, StandardCharsets.UTF_8));
        try {
            writer = json ? new JsonFormat(text) : new CsvFormat(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void accept(Table part) {
        try {
            writer.write(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (System.nanoTime() - start > HELD_NANOS) {
            if (!printer.test(held::writeTo)) {
                throw new ReaderLeft();
            }
            held.reset();
        }
    }

    /** What is still to be printed, given the table's last rows. */
    Content rest(Table last) {
        return out -> {
            writer.finish(last);
            held.writeTo(out);
        };
    }
}
