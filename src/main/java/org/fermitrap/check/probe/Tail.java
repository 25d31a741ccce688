package org.fermitrap.check.probe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The end of what a program writes to one stream. However much that is, it takes a fixed amount of memory. */
final class Tail {
    private static final int KEPT = 1 << 15;
    private static final char UNDECODABLE = 0xFFFD;

    /** What a program prints to colour its text in a terminal. */
    private static final Pattern COLOUR = Pattern.compile("\\e(?:\\[[\\d;:]*+[mK]|\\(B)");

    private final byte[] bytes = new byte[2 * KEPT];
    private int length;
    private boolean cut;

    /** Reads until the stream ends. */
    void drain(InputStream in) {
        byte[] piece = new byte[KEPT];
        try (in) {
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                append(piece, count);
            }
        } catch (IOException closedByKill) {
            // What came before the program was stopped is all that there is.
        }
    }

    private synchronized void append(byte[] piece, int count) {
        if (length + count > bytes.length) {
            System.arraycopy(bytes, length - KEPT, bytes, 0, KEPT);
            length = KEPT;
            cut = true;
        }
        System.arraycopy(piece, 0, bytes, length, count);
        length += count;
    }

    /**
     * The last lines that are not blank. A line whose start was dropped is left out, since it could read as another
     * number.
     */
    synchronized List<String> lastLines(int most) {
        List<String> lines = new String(bytes, 0, length, StandardCharsets.ISO_8859_1)
                .lines()
                .skip(cut ? 1 : 0)
                .map(line -> COLOUR.matcher(decoded(line)).replaceAll(""))
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .toList();
        return lines.subList(Math.max(0, lines.size() - most), lines.size());
    }

    /** A line that is no UTF-8 stays Latin-1, which has ± where the code pages of Windows have it. */
    private static String decoded(String latin) {
        String text = new String(latin.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.indexOf(UNDECODABLE) < 0 ? text : latin;
    }
}
