package org.fermitrap.output;

import java.io.IOException;

/** Writes one table from parts that have the same columns. */
public interface TableWriter {
    /** Writes and flushes the rows of the next part. */
    void write(Table part) throws IOException;

    /** Writes the last part, which may have no rows, and ends the table. */
    default void finish(Table last) throws IOException {
        write(last);
    }
}
