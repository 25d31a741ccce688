package org.fermitrap.arith;

import java.math.BigInteger;

/** The exponential function of real and complex balls, by halving, a Taylor series and squaring. */
public final class Exponential {
    /** e^x for |x| ≥ 2^60 would outgrow the exponent of a radius. */
    private static final int LARGEST_ARGUMENT_EXPONENT = 60;

    private Exponential() {}

    /** Whether e^x surely has too large an exponent for a ball. */
    public static boolean overflows(Ball x) {
        return x.lower().ceilingExponent() > LARGEST_ARGUMENT_EXPONENT;
    }

    public static Ball exp(Ball x, int bits) {
        return exp(ComplexBall.of(x), bits).real().round(bits);
    }

    public static ComplexBall exp(ComplexBall z, int bits) {
        if (z.upper().isZero()) {
            return ComplexBall.ONE;
        }
        long top = z.upper().ceilingExponent();
        if (top > LARGEST_ARGUMENT_EXPONENT) {
            return ComplexBall.UNKNOWN;
        }
        // After the halvings |h| < 2^−smallness ≤ ½.
        long smallness = Math.max(-top, 1 + (long) Math.sqrt(bits));
        int halvings = (int) (top + smallness);
        int working = bits + halvings + 12;
        ComplexBall power = taylor(z.shift(-halvings), smallness, working);
        for (int i = 0; i < halvings; i++) {
            power = power.squared(working);
        }
        return power;
    }

    /** For |h| ≤ ½ the terms past h^n/n! sum to at most 2|h|^(n+1)/(n+1)!. */
    private static ComplexBall taylor(ComplexBall h, long smallness, int bits) {
        int last = 0;
        Magnitude remainder = Magnitude.powerOfTwo(1 - Math.min(smallness, 2L * bits));
        while (remainder.ceilingExponent() > -bits) {
            last++;
            remainder = remainder.shift(-smallness).over(Magnitude.of(last + 1, 0));
        }
        // Horner's rule on the integers n!/k! leaves a single division.
        ComplexBall sum = ComplexBall.ONE;
        BigInteger coefficient = BigInteger.ONE;
        for (int k = last; k > 0; k--) {
            coefficient = coefficient.multiply(BigInteger.valueOf(k));
            sum = sum.times(h, bits).plus(ComplexBall.of(Ball.of(coefficient)), bits);
        }
        return sum.times(Ball.ONE.over(Ball.of(coefficient), bits), bits).widen(remainder);
    }

    /** e^x − 1, to full relative accuracy near x = 0. */
    public static Ball expm1(Ball x, int bits) {
        long top = x.upper().ceilingExponent();
        if (top < -bits) {
            return x.widen(x.upper().times(x.upper())); // |e^x − 1 − x| ≤ x² for |x| ≤ 1
        }
        int working = bits + 4 + (int) Math.max(0, -top);
        return exp(x, working).minus(Ball.ONE, working).round(bits);
    }
}
