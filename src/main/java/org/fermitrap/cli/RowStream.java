package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fermitrap.table.Content;
import org.fermitrap.table.CsvFormat;
import org.fermitrap.table.Table;

/** Prints CSV rows as they come. The first second is held back, so that a quick table is still whole or nothing. */
final class RowStream implements Consumer<Table> {
    private static final long HELD_NANOS = 1_000_000_000;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private final List<Table> held = new ArrayList<>();
    private boolean begun;

    RowStream(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(Table part) {
        held.add(part);
        if (System.nanoTime() - start > HELD_NANOS) {
            flush();
        }
    }

    void flush() {
        for (Table part : held) {
            boolean header = !begun;
            terminal.print(Content.of(out -> CsvFormat.write(part, header, out)));
            begun = true;
        }
        held.clear();
    }
}
