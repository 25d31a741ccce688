package org.fermitrap.arith.word;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A polynomial with no negative coefficient, prepared to be summed at many points from 0 to 1 in {@link WordBalls}.
 *
 * <p>It is cut into blocks of like coefficients. A block is one fixed-point dot product with the first powers of x,
 * under a single bound, and Horner's rule joins the blocks.
 */
public final class WordSeries {
    /** A block has at most 2^HEADROOM terms, so that their sum fits its frame. */
    private static final int HEADROOM = 6;

    /** A block's sum is at least its first term. No other coefficient is longer by more bits, which would be lost. */
    private static final int GROWTH = 20;

    /**
     * The powers of x are in units of 2^(FRAME − 180), and under half the frame, so a block's sum fits its high word.
     */
    private static final int FRAME = 2;

    /** Three words for each coefficient, in the frame of its block. */
    private final long[] words;

    /** The first term of each block, and at the end the number of terms. */
    private final int[] starts;

    /** The coefficients of a block sum to under 2^frame. */
    private final int[] frames;

    /** The first powers of each x, which several series can share. */
    public static final class Powers {
        private final WordBalls[] floating;

        /** For each point, three words for each power. */
        private final long[][] fixed;

        /** The widest of each point's fixed powers. */
        private final double[] radii;

        /** log₂ of a bound on each x. */
        private final double[] slopes;

        /** Enough for any series of at most this many terms. */
        public Powers(WordBalls x, int terms) {
            floating = new WordBalls[longestBlock(terms) + 1];
            fixed = new long[x.points()][3 * floating.length];
            radii = new double[x.points()];
            slopes = slopes(x);
            WordBalls scratch = x.copy();
            for (int j = 0; j < floating.length; j++) {
                floating[j] = j == 0
                        ? x.filled(WordConstant.ONE)
                        : floating[j - 1].copy().multiply(x);
                store(scratch.set(floating[j]).reframe(FRAME), 3 * j);
            }
        }

        private static double[] slopes(WordBalls x) {
            double[] slopes = new double[x.points()];
            for (int point = 0, at = 0; point < slopes.length; point++, at += WordBalls.SLOTS) {
                slopes[point] = (double) x.slots[at + WordBalls.EXPONENT] + Math.log(x.reach(at)) / Math.log(2);
            }
            return slopes;
        }

        private void store(WordBalls power, int offset) {
            for (int point = 0, at = 0; point < fixed.length; point++, at += WordBalls.SLOTS) {
                fixed[point][offset] = power.slots[at];
                fixed[point][offset + 1] = power.slots[at + WordBalls.MIDDLE];
                fixed[point][offset + 2] = power.slots[at + WordBalls.LOW];
                radii[point] = Math.max(radii[point], power.radius(at));
            }
        }
    }

    public WordSeries(List<BigInteger> coefficients) {
        int terms = coefficients.size();
        words = new long[3 * terms];
        int[] firsts = new int[terms + 1];
        int[] sizes = new int[terms];
        int blocks = 0;
        for (int start = 0; start < terms; start = firsts[++blocks]) {
            int longest = coefficients.get(start).bitLength();
            int allowed = longest == 0 ? 0 : longest + GROWTH;
            int end = start + 1;
            for (;
                    end < Math.min(terms, start + longestBlock(terms))
                            && coefficients.get(end).bitLength() <= allowed;
                    end++) {
                longest = Math.max(longest, coefficients.get(end).bitLength());
            }
            sizes[blocks] = longest == 0 ? WordBalls.EXPONENT_OF_ZERO : longest + HEADROOM;
            for (int i = start; i < end && longest > 0; i++) {
                BigInteger units = coefficients.get(i).shiftLeft(WordBalls.BITS - sizes[blocks]);
                for (int word = 0; word < 3; word++) {
                    words[3 * i + word] =
                            units.shiftRight((2 - word) * WordBalls.WORD).longValue() & WordBalls.MASK;
                }
            }
            firsts[blocks + 1] = end;
        }
        starts = Arrays.copyOf(firsts, blocks + 1);
        frames = Arrays.copyOf(sizes, blocks);
    }

    /** Balances the work on the powers against that on the blocks. */
    private static int longestBlock(int terms) {
        return Math.min(1 << HEADROOM, 1 + (int) (1.5 * Math.sqrt(terms)));
    }

    /** The sums. Blocks at either end that are this many bits below the largest at every point are only bounded. */
    public WordBalls at(Powers x, int bits) {
        long[] floors = new long[x.slopes.length];
        Span span = span(x.slopes, bits, floors);
        int first = span.first();
        int last = span.last();
        WordBalls part = new WordBalls(floors.length);
        WordBalls sum = dots(last, x, part).copy();
        for (int block = last - 1; block >= first; block--) {
            sum.multiply(x.floating[starts[block + 1] - starts[block]]).add(dots(block, x, part));
        }
        sum.multiply(part.set(x.floating[1]).raise(starts[first]));
        return withSkipped(sum, frames.length - 1 - last + first, x.slopes, floors);
    }

    /** The blocks that are summed. */
    private record Span(int first, int last) {}

    /** At each point, the blocks outside the span are under 2^floor. */
    private Span span(double[] slopes, int bits, long[] floors) {
        int first = frames.length - 1;
        int last = 0;
        for (int point = 0; point < floors.length; point++) {
            floors[point] = peak(slopes[point]) - bits - HEADROOM - GROWTH;
            first = outermost(0, first, slopes[point], floors[point]);
            last = outermost(frames.length - 1, last, slopes[point], floors[point]);
        }
        return new Span(first, last);
    }

    /** A factor of two outweighs the rounding of the heights, and of the test that x ≤ 1. */
    private static WordBalls withSkipped(WordBalls sum, int skipped, double[] slopes, long[] floors) {
        for (int point = 0; point < floors.length; point++) {
            sum.widen(WordBalls.SLOTS * point, slopes[point] <= 0 ? skipped : Double.NaN, floors[point] + 1);
        }
        return sum;
    }

    private long peak(double slope) {
        double peak = height(0, slope);
        for (int block = 1; block < frames.length; block++) {
            peak = Math.max(peak, height(block, slope));
        }
        return (long) peak;
    }

    /** The first block that reaches the floor on the way from one block to another, or else that other. */
    private int outermost(int from, int to, double slope, long floor) {
        int block = from;
        while (block != to && height(block, slope) < (double) floor) {
            block += from < to ? 1 : -1;
        }
        return block;
    }

    private WordBalls dots(int block, Powers x, WordBalls result) {
        for (int point = 0; point < x.fixed.length; point++) {
            dot(block, x.fixed[point], x.radii[point], result, WordBalls.SLOTS * point);
        }
        return result;
    }

    /** log₂ of a bound on a block's part of the sum, for x ≤ 1. */
    private double height(int block, double slope) {
        return frames[block] + starts[block] * slope;
    }

    /** A term errs by what its product drops, by the cut of its coefficient, and by its share of the powers' radius. */
    private void dot(int block, long[] powers, double powersRadius, WordBalls result, int at) {
        int offset = 3 * starts[block];
        int length = 3 * starts[block + 1] - offset;
        boolean manyWords = frames[block] > WordBalls.WORD;
        long top = 0;
        long second = 0;
        long third = 0;
        for (int j = 0; j < length; j += 3) {
            long a = words[offset + j];
            third += ((a * powers[j + 1]) & WordBalls.MASK) + WordBalls.upperHalf(a, powers[j + 2]);
            second += ((a * powers[j]) & WordBalls.MASK) + WordBalls.upperHalf(a, powers[j + 1]);
            if (manyWords) {
                long b = words[offset + j + 1];
                third += ((b * powers[j]) & WordBalls.MASK)
                        + WordBalls.upperHalf(b, powers[j + 1])
                        + WordBalls.upperHalf(words[offset + j + 2], powers[j]);
                second += WordBalls.upperHalf(b, powers[j]);
            }
            second += third >> WordBalls.WORD;
            top += WordBalls.upperHalf(a, powers[j]) + (second >> WordBalls.WORD);
            third &= WordBalls.MASK;
            second &= WordBalls.MASK;
        }
        double radius = (starts[block + 1] - starts[block]) * (WordBalls.DROPPED + 1.0) + powersRadius;
        result.set(at, top, second, third, (long) frames[block] + FRAME, radius);
    }
}
