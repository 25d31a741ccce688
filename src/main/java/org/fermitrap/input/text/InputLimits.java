package org.fermitrap.input.text;

import org.fermitrap.work.Refusal;

/** The limits on an input file. A quick count finds most breaches before any of it is interpreted. */
public final class InputLimits {
    public static final int MOST_BYTES = 64 << 20;
    static final int MOST_ROWS = 1_000_000;
    public static final int MOST_COLUMNS = 10_000;
    static final int LONGEST_LINE = 1 << 20;
    static final int MOST_DEPTH = 32;

    /** The heap that a cell takes while the file is read, and a value until its verdict is written. */
    private static final int CELL_BYTES = 64;

    private static final int VALUE_BYTES = 480;

    private InputLimits() {}

    public static void requireRows(long count) {
        if (count > MOST_ROWS) {
            throw new Refusal("the file is past the limit of " + MOST_ROWS + " rows; split it");
        }
    }

    public static void requireColumns(int count) {
        if (count > MOST_COLUMNS) {
            throw new Refusal("a row is past the limit of " + MOST_COLUMNS + " columns; print fewer");
        }
    }

    public static void requireDepth(int depth) {
        if (depth > MOST_DEPTH) {
            throw new Refusal(
                    "the brackets are past the limit of " + MOST_DEPTH + " levels of nesting; flatten the data");
        }
    }

    private static void requireCells(long count) {
        requireRoom(count, CELL_BYTES, "cells");
    }

    /** Refuses more values to check than the heap can hold. */
    public static void requireValues(long count) {
        requireRoom(count, VALUE_BYTES, "values to check");
    }

    private static void requireRoom(long count, int bytesEach, String what) {
        long heap = Runtime.getRuntime().maxMemory();
        if (count > heap / bytesEach) {
            throw new Refusal("the file is past the limit of " + heap / bytesEach + " " + what + " for " + (heap >> 20)
                    + " MiB of memory; split it, drop columns, or give java a larger -Xmx");
        }
    }

    /** Checks the lines of a text table, and gives about the number of its rows. */
    public static int scan(String text) {
        // Lines that begin with a number, other lines with a digit, and the rest.
        int[] kinds = new int[3];
        long cells = 0;
        int number = 0;
        for (int start = 0, end; start < text.length(); start = end + (text.startsWith("\r\n", end) ? 2 : 1)) {
            number++;
            char first = 0;
            boolean digit = false;
            boolean inCell = false;
            int words = 0;
            for (end = start; end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r'; end++) {
                char c = text.charAt(end);
                boolean separates = c <= ' ' || c == ',' || c == ';' || c == '|' || c == '&' || c == '"';
                words += !separates && !inCell ? 1 : 0;
                inCell = !separates;
                first = first == 0 && inCell ? c : first;
                digit |= c >= '0' && c <= '9';
            }
            if (end - start > LONGEST_LINE) {
                throw new Refusal("line " + number + " is past the limit of " + LONGEST_LINE
                        + " characters a line; print one row a line");
            }
            int kind = !digit || "#%!/".indexOf(first) >= 0 ? 2 : Character.isLetter(first) ? 1 : 0;
            kinds[kind] += first == 0 ? 0 : 1;
            cells += kind == 2 ? 0 : words;
        }
        int rows = Math.max(kinds[0], kinds[1]);
        requireRows(rows);
        if (kinds[2] > MOST_ROWS) {
            throw new Refusal(
                    "the file is past the limit of " + MOST_ROWS + " lines of comment and text; cut them out");
        }
        requireCells(cells);
        return rows;
    }

    /** Checks nested data by its brackets and commas. */
    public static void scanNested(String text) {
        int[] entries = new int[MOST_DEPTH + 2];
        int depth = 0;
        int deepest = 0;
        long cells = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\'', '#' -> i = endOfText(text, i);
                case '[', '{', '(' -> {
                    // Each row of a table opens a bracket, and a first one of names is its header.
                    requireRows(entries[depth] + (c == '{' ? 1L : 0L));
                    entries[depth]++;
                    requireDepth(depth + 1);
                    depth++;
                    entries[depth] = 0;
                    deepest = Math.max(deepest, depth);
                    cells++;
                }
                case ']', '}', ')' -> depth = Math.max(0, depth - 1);
                default -> cells += c == ',' ? 1 : 0;
            }
        }
        // Only rows at the top are read one at a time.
        requireCells(cells * (deepest > 2 ? 4 : 2));
    }

    /** Where a string or a comment that begins here ends: at the end of its line at the latest. */
    private static int endOfText(String text, int start) {
        int end = start + 1;
        char opening = text.charAt(start);
        while (end < text.length()
                && text.charAt(end) != '\n'
                && text.charAt(end) != '\r'
                && (opening == '#' || text.charAt(end) != opening)) {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        return end;
    }
}
