package org.fermitrap.arith;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/** Prints integers of a few thousand bits, where BigInteger's own method spends its time allocating. */
public final class DecimalDigits {
    /** Beyond this BigInteger's subquadratic method wins. */
    private static final int MOST_BITS = 12_000;

    private static final int GROUP_DIGITS = 9;
    private static final long GROUP = 1_000_000_000;

    private DecimalDigits() {}

    /** The same as {@link BigInteger#toString()}. */
    public static String of(BigInteger value) {
        if (value.signum() <= 0 || value.bitLength() > MOST_BITS) {
            return value.toString();
        }
        byte[] bytes = value.toByteArray();
        int[] groups = new int[value.bitLength() / 29 + 1];
        int length = 0;
        long word = 0;
        for (int i = 0; i < bytes.length; i++) {
            word = word << Byte.SIZE | (bytes[i] & 0xff);
            if ((bytes.length - 1 - i) % Integer.BYTES == 0) {
                length = shiftIn(groups, length, word);
                word = 0;
            }
        }
        return print(groups, length);
    }

    /** Multiplies a number in base 10^9, least group first, by 2^32 and adds a word. Gives its new length. */
    private static int shiftIn(int[] groups, int length, long word) {
        long carry = word;
        int end = 0;
        for (; end < length || carry != 0; end++) {
            long sum = ((long) groups[end] << Integer.SIZE) + carry;
            carry = sum / GROUP;
            groups[end] = (int) (sum - carry * GROUP);
        }
        return end;
    }

    private static String print(int[] groups, int length) {
        byte[] text = new byte[length * GROUP_DIGITS];
        int start = text.length;
        for (int i = 0; i < length; i++) {
            int rest = groups[i];
            for (int digit = 0; digit < GROUP_DIGITS; digit++) {
                text[--start] = (byte) ('0' + rest % 10);
                rest /= 10;
            }
        }
        while (text[start] == '0') {
            start++;
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }
}
