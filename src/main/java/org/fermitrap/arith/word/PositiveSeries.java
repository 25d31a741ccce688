package org.fermitrap.arith.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/**
 * A polynomial with no negative coefficient, prepared to be summed at many points on a few machine words.
 *
 * <p>Nothing cancels, so one bound covers a whole sum. A mantissa is a fraction in words of 58 bits, the highest first.
 */
public final class PositiveSeries {
    private static final int WORD = 58;
    private static final long MASK = (1L << WORD) - 1;

    /** A column of a product, which adds two words for each of these, must fit a long. */
    public static final int MOST_WORDS = 15;

    /** The running power may lose this many leading bits before it is shifted back. */
    private static final int SLACK = 8;

    /**
     * A product drops under 2·words + 1 units, and is over 2^−(SLACK + 2). With the cut of its factor it errs by under
     * a relative 2^STEP_BITS units.
     */
    private static final int STEP_BITS = 17;

    private final int words;
    private final long[][] mantissas;

    /** Coefficient i is under 2^lengths[i], and at least half that, or else zero. */
    private final int[] lengths;

    public PositiveSeries(List<BigInteger> coefficients, int words) {
        this.words = words;
        mantissas = coefficients.stream().map(this::mantissa).toArray(long[][]::new);
        lengths = coefficients.stream().mapToInt(BigInteger::bitLength).toArray();
    }

    /** The words that give a sum of this many terms to these bits. */
    public static int wordsFor(int bits, long terms) {
        return (bits + STEP_BITS + Long.SIZE - Long.numberOfLeadingZeros(terms) + WORD) / WORD;
    }

    private long[] mantissa(BigInteger value) {
        BigInteger aligned = value.shiftLeft(WORD * words - value.bitLength());
        long[] mantissa = new long[words];
        Arrays.setAll(mantissa, i -> aligned.shiftRight(WORD * (words - 1 - i)).longValue() & MASK);
        return mantissa;
    }

    /** Σ i^m·c_i·x^i for m from 0 to {@code moments}, which is at most 2. */
    public Ball[] sums(Ball x, int moments, int bits) {
        Ball[] sums = {Ball.UNKNOWN, Ball.UNKNOWN, Ball.UNKNOWN};
        if (x.certainSign() <= 0) {
            return sums;
        }
        // Term i is under 2^(lengths[i] + i·slope + 1), where the 1 outweighs the rounding of doubles.
        double slope = x.upper().log2();
        double peak = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < lengths.length; i++) {
            double height = lengths[i] + i * slope;
            peak = height > peak && lengths[i] > 0 ? height : peak;
        }
        long top = (long) Math.ceil(peak) + SLACK + 3;
        long unit = top - (long) WORD * words;
        int first = 0;
        int end = lengths.length;
        while (lengths[first] + first * slope + 1 < unit) {
            first++;
        }
        while (lengths[end - 1] + (end - 1) * slope + 1 < unit) {
            end--;
        }
        Ball start = x.pow(first, WORD * words + SLACK);
        Magnitude step = x.radius.over(x.lower()).plus(Magnitude.powerOfTwo(STEP_BITS - WORD * words));
        Magnitude drift = step.times(Magnitude.of(end - first + 2, 0)).plus(start.radius.over(start.lower()));
        if (!drift.isLessThan(Magnitude.powerOfTwo(-2))) {
            return sums;
        }
        BigInteger[] exact = weighted(accumulate(x, start, first, end, top, moments), end);
        Magnitude lost = Magnitude.of(2.0 * lengths.length, unit);
        for (int m = 0; m <= moments; m++) {
            // Relative errors that add up to s ≤ ¼ move a term by under 2s. Cutting or skipping it loses under two
            // units.
            Ball sum = Ball.rounded(exact[m], unit, lost, bits);
            sums[m] = sum.widen(sum.upper().times(drift).shift(1));
            lost = lost.times(Magnitude.of(lengths.length, 0));
        }
        return sums;
    }

    /** The sum of the terms, the sum of its partial sums, and the sum of those, each with a word more on top. */
    private long[][] accumulate(Ball x, Ball start, int first, int end, long top, int moments) {
        long[] ratio = mantissa(x.mantissa);
        long ratioExponent = x.exponent + x.mantissa.bitLength();
        long[] power = mantissa(start.mantissa);
        long exponent = start.exponent + start.mantissa.bitLength();
        long[] spare = new long[words];
        long[][] totals = new long[3][words + 1];
        for (int i = first; i < end; i++) {
            if (lengths[i] > 0) {
                multiply(power, mantissas[i], spare);
                addShifted(spare, top - exponent - lengths[i], totals[0]);
            }
            for (int m = 1; m <= moments; m++) {
                add(totals[m - 1], totals[m]);
            }
            multiply(power, ratio, spare);
            long[] next = spare;
            spare = power;
            power = next;
            exponent += ratioExponent - normalise(power);
        }
        return totals;
    }

    /** With d = end − i, the totals weigh term i by 1, d and d(d + 1)/2. */
    private static BigInteger[] weighted(long[][] totals, int end) {
        BigInteger plain = integer(totals[0]);
        BigInteger once = integer(totals[1]);
        BigInteger count = BigInteger.valueOf(end);
        BigInteger mean = count.multiply(plain).subtract(once);
        return new BigInteger[] {
            plain,
            mean,
            count.multiply(mean.subtract(once))
                    .add(integer(totals[2]).shiftLeft(1))
                    .subtract(once)
        };
    }

    private static BigInteger integer(long[] total) {
        BigInteger value = BigInteger.ZERO;
        for (long word : total) {
            value = value.shiftLeft(WORD).add(BigInteger.valueOf(word));
        }
        return value;
    }

    /** The product, without the columns past its last word. */
    private static void multiply(long[] a, long[] b, long[] product) {
        int last = a.length - 1;
        long column = 0;
        for (int i = 0; i <= last; i++) {
            column += Math.multiplyHigh(a[i] << 3, b[last - i] << 3);
        }
        for (int word = last; word > 0; word--) {
            long above = 0;
            for (int i = 0; i < word; i++) {
                column += (a[i] * b[word - 1 - i]) & MASK;
                above += Math.multiplyHigh(a[i] << 3, b[word - 1 - i] << 3);
            }
            product[word] = column & MASK;
            column = above + (column >>> WORD);
        }
        product[0] = column;
    }

    /** Gives the bits by which it shifted. */
    private static int normalise(long[] mantissa) {
        if (mantissa[0] >>> (WORD - SLACK) != 0) {
            return 0;
        }
        for (int i = 0; i < mantissa.length; i++) {
            mantissa[i] = ((mantissa[i] << SLACK) & MASK)
                    | (i + 1 < mantissa.length ? mantissa[i + 1] >>> (WORD - SLACK) : 0);
        }
        return SLACK;
    }

    private static void addShifted(long[] term, long right, long[] total) {
        int skipped = (int) Math.min(right / WORD, term.length);
        int shift = (int) (right % WORD);
        long carry = 0;
        for (int word = term.length; word > 0; word--) {
            int from = word - 1 - skipped;
            long part =
                    (from >= 0 ? term[from] >>> shift : 0) | (from > 0 ? (term[from - 1] << (WORD - shift)) & MASK : 0);
            carry += total[word] + part;
            total[word] = carry & MASK;
            carry >>>= WORD;
        }
        total[0] += carry;
    }

    private static void add(long[] term, long[] total) {
        long carry = 0;
        for (int word = total.length - 1; word > 0; word--) {
            carry += total[word] + term[word];
            total[word] = carry & MASK;
            carry >>>= WORD;
        }
        total[0] += term[0] + carry;
    }
}
