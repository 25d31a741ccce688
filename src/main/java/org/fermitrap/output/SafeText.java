package org.fermitrap.output;

import java.util.Locale;

/** Keeps text from a user's file mere text, wherever it is written. */
public final class SafeText {
    private SafeText() {}

    /** Spells out whatever could steer a terminal, reorder a line, or be illegal in XML. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            i += Character.charCount(code);
            switch (Character.getType(code)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.UNASSIGNED,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> safe.append(String.format(Locale.ROOT, "\\u%04x", code));
                default -> safe.appendCodePoint(code);
            }
        }
        return safe.toString();
    }

    /** Printable, and never taken for a formula by a spreadsheet. A lone dash, standard input, is none. */
    public static String cell(String text) {
        String safe = printable(text);
        String start = safe.stripLeading();
        return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
    }

    /** Printable, and escaped for HTML. */
    public static String html(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
