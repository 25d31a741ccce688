package org.fermitrap.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fermitrap.output.Content;
import org.fermitrap.output.CsvFormat;
import org.fermitrap.output.JsonFormat;
import org.fermitrap.output.Table;
import org.fermitrap.output.TableWriter;

/** Prints CSV or JSON rows as they come. The first second is held back, so that a quick table is whole or nothing. */
final class RowStream implements Consumer<Table> {
    private static final long HELD_NANOS = 1_000_000_000;

    /** Stops the work when nobody reads its rows any more. */
    static final class ReaderLeft extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final ProgressDisplay display;
    private final long start = System.nanoTime();
    private final List<Content> held = new ArrayList<>();
    private final TableWriter writer;

    RowStream(boolean json, ProgressDisplay display) {
        this.display = display;
        Writer text = new BufferedWriter(new OutputStreamWriter(new Pieces(), StandardCharsets.UTF_8));
        try {
            writer = json ? new JsonFormat(text) : new CsvFormat(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Pieces extends OutputStream {
        @Override
        public void write(int one) {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            held.add(Content.of(Arrays.copyOfRange(bytes, from, from + length)));
            if (System.nanoTime() - start > HELD_NANOS) {
                release();
            }
        }
    }

    private void release() {
        for (Content piece : held) {
            if (!display.print(piece)) {
                throw new ReaderLeft();
            }
        }
        held.clear();
    }

    @Override
    public void accept(Table part) {
        try {
            writer.write(part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Prints all that is left, given the table's last rows. */
    void finish(Table last) {
        try {
            writer.finish(last);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        release();
    }
}
