package org.fermitrap.input.text;

/** One row of a run, whose cells become numbers or text only on demand. */
public interface NumberRow {
    String text(int cell);

    /** The value of a cell, which is not finite unless the cell is a plain, finite number. */
    double number(int cell);
}
