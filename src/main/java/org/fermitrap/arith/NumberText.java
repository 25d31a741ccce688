package org.fermitrap.arith;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A line of numbers being written. It does what a StringBuilder would, in far less code to compile. */
public final class NumberText {
    private static final int MOST_LEADING_ZEROS = 6;

    private byte[] text = new byte[64];
    private int length;

    private void makeRoom(int more) {
        if (length + more > text.length) {
            text = Arrays.copyOf(text, 2 * (length + more));
        }
    }

    /** Of ASCII. */
    public NumberText append(String characters) {
        makeRoom(characters.length());
        for (int i = 0; i < characters.length(); i++) {
            text[length++] = (byte) characters.charAt(i);
        }
        return this;
    }

    private void put(byte[] characters, int from, int to) {
        System.arraycopy(characters, from, text, length, to - from);
        length += to - from;
    }

    /** digits·10^exponent: plain where that shows just the significant digits, and otherwise scientific. */
    public void append(boolean negative, byte[] digits, long exponent) {
        makeRoom(digits.length + MOST_LEADING_ZEROS + 3);
        if (negative) {
            text[length++] = '-';
        }
        long beforePoint = digits.length + exponent;
        boolean plain = exponent <= 0 && -beforePoint < MOST_LEADING_ZEROS;
        int point = plain ? (int) beforePoint : 1;
        int whole = Math.max(point, 0);
        put(digits, 0, whole);
        text[length] = '0';
        length += point > 0 ? 0 : 1;
        text[length] = '.';
        length += whole < digits.length ? 1 : 0;
        for (; point < 0; point++) {
            text[length++] = '0';
        }
        put(digits, whole, digits.length);
        if (!plain) {
            append(beforePoint > 0 ? "e+" : "e").append(Long.toString(beforePoint - 1));
        }
    }

    /** The text so far, after which it starts afresh. */
    public String take() {
        String taken = new String(text, 0, length, StandardCharsets.ISO_8859_1);
        length = 0;
        return taken;
    }
}
