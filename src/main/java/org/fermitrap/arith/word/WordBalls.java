package org.fermitrap.arith.word;

import java.math.BigInteger;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;

/**
 * One ball for each point of a sweep, with midpoints of three machine words. Arithmetic is point by point and
 * <em>in place</em>, so it allocates nothing and the compiler has only a few short loops to work on.
 *
 * <p>A ball is (high·2^120 + middle·2^60 + low ± radius) units of 2^(exponent − 180). The high word has the sign, and
 * is at most about 2^60 in size. Where there is no bound, the radius is infinite or NaN.
 */
public final class WordBalls {
    static final int WORD = 60;
    static final long MASK = (1L << WORD) - 1;
    public static final int BITS = 3 * WORD;

    /** A product drops the low halves of three products of words, and the whole of three: under six units. */
    static final int DROPPED = 6;

    /** The slots of one ball, after its high word. */
    static final int MIDDLE = 1;

    static final int LOW = 2;
    static final int EXPONENT = 3;
    static final int RADIUS = 4;
    static final int SLOTS = 5;

    /** So low that adding zero changes no frame. */
    static final int EXPONENT_OF_ZERO = Integer.MIN_VALUE;

    /** No power goes far past this, which leaves room for a thousand further products. */
    private static final long MOST_EXPONENT = 1L << 52;

    /** Outweighs the rounding of the few operations on doubles that give a radius. */
    private static final double UPWARD = 1 + 0x1p-48;

    final long[] slots;

    WordBalls(int points) {
        slots = new long[SLOTS * points];
    }

    public int points() {
        return slots.length / SLOTS;
    }

    public WordBalls copy() {
        return new WordBalls(points()).set(this);
    }

    /** New balls for as many points, all of this value. */
    public WordBalls filled(WordConstant value) {
        return new WordBalls(points()).set(value);
    }

    public WordBalls set(WordBalls other) {
        System.arraycopy(other.slots, 0, slots, 0, slots.length);
        return this;
    }

    public WordBalls set(WordConstant value) {
        System.arraycopy(value.only.slots, 0, slots, 0, SLOTS);
        for (int done = SLOTS; done < slots.length; done *= 2) {
            System.arraycopy(slots, 0, slots, done, Math.min(done, slots.length - done));
        }
        return this;
    }

    void set(int at, Ball ball) {
        if (ball.isExactZero() || !ball.radius.isFinite()) {
            set(at, 0, 0, 0, EXPONENT_OF_ZERO, ball.isExactZero() ? 0 : Double.POSITIVE_INFINITY);
            return;
        }
        BigInteger units = Ball.shifted(ball.mantissa, ball.exponent + BITS - ball.reach);
        double radius = ball.radius.shift(BITS - ball.reach).toBall().approximate();
        set(
                at,
                units.shiftRight(2 * WORD).longValue(),
                units.shiftRight(WORD).longValue() & MASK,
                units.longValue() & MASK,
                ball.reach,
                radius + 1);
    }

    /** A guess of about value·2^power, with no radius, or with no bound if that is not finite. */
    void set(int at, double value, long power) {
        boolean finite = Math.abs(value) < 0x1p900;
        int exponent = Math.max(-900, Math.getExponent(value) + 1);
        long high = finite ? (long) (value * Magnitude.twoTo(WORD - exponent)) : 0;
        set(at, high, 0, 0, exponent + power, finite ? 0 : Double.POSITIVE_INFINITY);
    }

    private void loseBound(int at) {
        set(at, 0, 0, 0, EXPONENT_OF_ZERO, Double.POSITIVE_INFINITY);
    }

    /** Carries the columns of a sum, and shifts out up to a word of leading zeros. */
    void set(int at, long top, long second, long third, long exponent, double radius) {
        long carried = second + (third >> WORD);
        long high = top + (carried >> WORD);
        long middle = carried & MASK;
        long low = third & MASK;
        int spare = Long.numberOfLeadingZeros(high ^ (high >> 63)) - (Long.SIZE - WORD);
        int left = spare & ~(spare >> 31);
        slots[at] = (high << left) | (middle >>> (WORD - left));
        slots[at + MIDDLE] = ((middle << left) & MASK) | (low >>> (WORD - left));
        slots[at + LOW] = (low << left) & MASK;
        slots[at + EXPONENT] = exponent - left;
        slots[at + RADIUS] = Double.doubleToRawLongBits(radius * UPWARD * Magnitude.twoTo(left));
    }

    double radius(int at) {
        return Double.longBitsToDouble(slots[at + RADIUS]);
    }

    /** Roughly the midpoint over 2^exponent. */
    double fraction(int at) {
        return (double) slots[at] * 0x1p-60;
    }

    /** At least |x| over 2^exponent for every x in the ball, but for the rounding of doubles. */
    double reach(int at) {
        return Math.abs(fraction(at)) + 0x1p-60 + radius(at) * 0x1p-180;
    }

    /** At least |x| for every x in the ball. */
    double upper(int at) {
        return reach(at) * UPWARD * atLeastTwoTo(slots[at + EXPONENT]);
    }

    private static double atLeastTwoTo(long power) {
        return power > 900 ? Double.POSITIVE_INFINITY : Magnitude.twoTo(Math.max(power, -900));
    }

    /** Widens one ball by error·2^power. The unit added covers an underflow. */
    void widen(int at, double error, long power) {
        double units = error * atLeastTwoTo(power + BITS - slots[at + EXPONENT]);
        slots[at + RADIUS] = Double.doubleToRawLongBits((radius(at) + units + 1) * UPWARD);
    }

    /** Multiplies by 2^power, exactly. */
    public WordBalls shift(int power) {
        for (int at = EXPONENT; at < slots.length; at += SLOTS) {
            slots[at] += power;
        }
        return this;
    }

    public WordBalls negate() {
        for (int at = 0; at < slots.length; at += SLOTS) {
            set(at, -slots[at], -slots[at + MIDDLE], -slots[at + LOW], slots[at + EXPONENT], radius(at));
        }
        return this;
    }

    /** Puts all in units of 2^(frame − 180). One that may not be under 2^(frame − 1) in size loses its bound. */
    WordBalls reframe(int frame) {
        for (int at = 0; at < slots.length; at += SLOTS) {
            if (slots[at + EXPONENT] >= frame) {
                loseBound(at);
            }
            reframe(at, frame);
        }
        return this;
    }

    /** Raises one ball's exponent to {@code frame}, which cuts it by under one unit. */
    private void reframe(int at, long frame) {
        int right = (int) Math.min(frame - slots[at + EXPONENT], 4 * WORD);
        slots[at + RADIUS] = Double.doubleToRawLongBits((radius(at) * Magnitude.twoTo(-right) + 1) * UPWARD);
        long high = slots[at];
        long middle = slots[at + MIDDLE];
        long low = slots[at + LOW];
        for (; right >= WORD; right -= WORD) {
            low = middle;
            middle = high & MASK;
            high >>= WORD;
        }
        slots[at] = high >> right;
        slots[at + MIDDLE] = ((high << (WORD - right)) & MASK) | (middle >>> right);
        slots[at + LOW] = ((middle << (WORD - right)) & MASK) | (low >>> right);
        slots[at + EXPONENT] = frame;
    }

    public WordBalls add(WordBalls other) {
        return add(other.slots, SLOTS);
    }

    public WordBalls add(WordConstant other) {
        return add(other.only.slots, 0);
    }

    private WordBalls add(long[] other, int stride) {
        for (int at = 0, from = 0; at < slots.length; at += SLOTS, from += stride) {
            add(at, other, from);
        }
        return this;
    }

    /** The frame is one above that of the larger term, whose halving cuts half a unit. */
    private void add(int at, long[] other, int from) {
        boolean larger = slots[at + EXPONENT] >= other[from + EXPONENT];
        long[] first = larger ? slots : other;
        int start = larger ? at : from;
        long high = first[start];
        long middle = first[start + MIDDLE];
        long low = first[start + LOW];
        long frame = first[start + EXPONENT] + 1;
        double radius = (Double.longBitsToDouble(first[start + RADIUS]) + 1) / 2;
        if (larger) {
            slots[at] = other[from];
            slots[at + MIDDLE] = other[from + MIDDLE];
            slots[at + LOW] = other[from + LOW];
            slots[at + EXPONENT] = other[from + EXPONENT];
            slots[at + RADIUS] = other[from + RADIUS];
        }
        reframe(at, frame);
        set(
                at,
                slots[at] + (high >> 1),
                slots[at + MIDDLE] + ((high & 1) << (WORD - 1)) + (middle >>> 1),
                slots[at + LOW] + ((middle & 1) << (WORD - 1)) + (low >>> 1),
                frame,
                radius(at) + radius);
    }

    public WordBalls multiply(WordBalls other) {
        return multiply(other, SLOTS);
    }

    public WordBalls multiply(WordConstant other) {
        return multiply(other.only, 0);
    }

    private WordBalls multiply(WordBalls other, int stride) {
        for (int at = 0, from = 0; at < slots.length; at += SLOTS, from += stride) {
            multiply(at, other, from);
        }
        return this;
    }

    /** |(a + r)(b + s) − ab| ≤ (|a| + r)s + (|b| + s)r. */
    private void multiply(int at, WordBalls other, int from) {
        long high = slots[at];
        long middle = slots[at + MIDDLE];
        long otherHigh = other.slots[from];
        long otherMiddle = other.slots[from + MIDDLE];
        set(
                at,
                upperHalf(high, otherHigh),
                ((high * otherHigh) & MASK) + upperHalf(high, otherMiddle) + upperHalf(middle, otherHigh),
                ((high * otherMiddle) & MASK)
                        + ((middle * otherHigh) & MASK)
                        + upperHalf(high, other.slots[from + LOW])
                        + upperHalf(middle, otherMiddle)
                        + upperHalf(slots[at + LOW], otherHigh),
                slots[at + EXPONENT] + other.slots[from + EXPONENT],
                reach(at) * other.radius(from) + other.reach(from) * radius(at) + DROPPED);
    }

    /** ⌊ab/2^60⌋, for words under 2^61 in size. Floors push a high word past −2^60 by a unit at most. */
    static long upperHalf(long a, long b) {
        return Math.multiplyHigh(a << 2, b << 2);
    }

    /** Raises to a power that is not negative, by repeated squaring. */
    public WordBalls raise(int power) {
        WordBalls base = withinExponent(MOST_EXPONENT / Math.max(1, power)).copy();
        for (int bit = Integer.highestOneBit(power) >> 1; bit > 0; bit >>= 1) {
            multiply(this);
            if ((power & bit) != 0) {
                multiply(base);
            }
        }
        return power == 0 ? set(WordConstant.ONE) : this;
    }

    /** One with a larger exponent, of either sign, loses its bound. */
    WordBalls withinExponent(long most) {
        for (int at = 0; at < slots.length; at += SLOTS) {
            if (Math.abs(slots[at + EXPONENT]) > most) {
                loseBound(at);
            }
        }
        return this;
    }

    Ball toBall(int point) {
        int at = SLOTS * point;
        BigInteger units = BigInteger.ZERO;
        for (int word = at; word <= at + LOW; word++) {
            units = units.shiftLeft(WORD).add(BigInteger.valueOf(slots[word]));
        }
        long unit = slots[at + EXPONENT] - BITS;
        return new Ball(units, unit, Magnitude.of(radius(at), unit));
    }
}
