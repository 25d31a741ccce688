package org.fermitrap.arith.vector;

import java.math.BigDecimal;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.NumberText;
import org.fermitrap.arith.Rational;

/** Positive numbers digits·10^exponent of at most 18 digits, which are cheap to make and to print. */
public final class ShortDecimals {
    private static final int MOST_DIGITS = 18;

    /** Zero stands for a number that is not of this kind. */
    private final long[] digits;

    private final int[] exponents;

    /** None of them is set. */
    public ShortDecimals(int count) {
        digits = new long[count];
        exponents = new int[count];
    }

    /** Sets one, unless the value is of another kind. A whole number is printed in full, so it must be short too. */
    public void set(int index, BigDecimal value) {
        if (value.signum() > 0 && value.precision() - Math.min(value.scale(), 0) <= MOST_DIGITS) {
            set(index, value.scaleByPowerOfTen(value.scale()).longValue(), -value.scale());
        }
    }

    /** Sets one to a positive number that is known to be short. */
    public void set(int index, long whole, int exponent) {
        digits[index] = whole;
        exponents[index] = exponent;
    }

    /** About each of them. */
    public float[] rough() {
        float[] rough = new float[digits.length];
        double power = 0;
        for (int i = 0; i < rough.length; i++) {
            power = i > 0 && exponents[i] == exponents[i - 1] ? power : StrictMath.pow(10, exponents[i]);
            rough[i] = (float) ((double) digits[i] * power);
        }
        return rough;
    }

    public boolean isSet(int index) {
        return digits[index] > 0;
    }

    /** Makes one the same as one of others. */
    public void copy(int index, ShortDecimals others, int otherIndex) {
        digits[index] = others.digits[otherIndex];
        exponents[index] = others.exponents[otherIndex];
    }

    /** One that is not set is zero. Those with one exponent, which are usually all, make one term of a sum. */
    public BallVector toBalls(int bits) {
        int count = digits.length;
        long[] rest = digits.clone();
        VectorSum sum = BallVector.of(new long[count], bits).sum();
        for (int i = 0; i < count; i++) {
            if (rest[i] > 0) {
                int exponent = exponents[i];
                sum.add(BallVector.of(take(rest, exponent), bits), powerOfTen(exponent, bits));
            }
        }
        return sum.total();
    }

    private long[] take(long[] rest, int exponent) {
        long[] taken = new long[rest.length];
        for (int i = 0; i < rest.length; i++) {
            taken[i] = exponents[i] == exponent ? rest[i] : 0;
            rest[i] -= taken[i];
        }
        return taken;
    }

    static BallConstant powerOfTen(long exponent, int bits) {
        Ball power = Ball.of(10).pow(Math.abs(exponent), bits + Long.SIZE);
        return BallConstant.of(exponent < 0 ? Ball.ONE.over(power, bits + Byte.SIZE) : power);
    }

    /** As {@link Rational#toDecimalString} does. */
    public void print(int index, NumberText line) {
        long whole = digits[index];
        int exponent = exponents[index];
        for (; exponent > 0; exponent--) {
            whole *= 10;
        }
        for (; exponent < 0 && whole % 10 == 0; exponent++) {
            whole /= 10;
        }
        int count = 0;
        for (long rest = whole; rest > 0; rest /= 10) {
            count++;
        }
        byte[] text = new byte[count];
        for (long rest = whole; rest > 0; rest /= 10) {
            text[--count] = (byte) ('0' + (rest % 10));
        }
        line.append(false, text, exponent);
    }
}
