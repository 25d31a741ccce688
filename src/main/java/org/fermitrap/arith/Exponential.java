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

    /**
     * A real argument needs no ball at each step. With W working bits, e^h errs by under 7 units: 2 for flooring h, 1
     * for the rest of the series, and under 4 for summing it. That is a relative 12·2^−W. Each squaring doubles it and
     * adds 2·2^−W at most.
     */
    public static Ball exp(Ball x, int bits) {
        long top = x.upper().ceilingExponent();
        if (x.isExactZero() || top > LARGEST_ARGUMENT_EXPONENT || !x.radius.isLessThan(Magnitude.ONE)) {
            return exp(ComplexBall.of(x), bits).real().round(bits);
        }
        long smallness = Math.max(-top, 1 + (long) Math.sqrt(bits));
        int halvings = (int) (top + smallness);
        int working = bits + halvings + 12;
        BigInteger h = Ball.shifted(x.mantissa, x.exponent - halvings + working);
        BigInteger power = BigInteger.ONE.shiftLeft(working);
        BigInteger coefficient = BigInteger.ONE;
        for (int k = lastTerm(smallness, working); k > 0; k--) {
            coefficient = coefficient.multiply(BigInteger.valueOf(k));
            power = LongProduct.of(power, h, working).add(coefficient.shiftLeft(working));
        }
        power = power.divide(coefficient);
        long exponent = -working;
        for (int i = 0; i < halvings; i++) {
            int drop = 2 * power.bitLength() - working - 2;
            power = LongProduct.of(power, power, drop);
            exponent = 2 * exponent + drop;
        }
        Magnitude rounding = Magnitude.powerOfTwo(halvings + 5L - working);
        // e^r − 1 ≤ r(1 + r) for r ≤ 1.
        Magnitude spread = x.radius.times(Magnitude.ONE.plus(x.radius));
        Magnitude relative = rounding.plus(spread.times(Magnitude.ONE.plus(rounding)));
        return Ball.rounded(power, exponent, Magnitude.above(power, exponent).times(relative), bits);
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

    /** The n past which the series adds under 2^−bits. For |h| ≤ ½ its rest is at most 2|h|^(n+1)/(n+1)!. */
    private static int lastTerm(long smallness, int bits) {
        int last = 0;
        Magnitude remainder = Magnitude.powerOfTwo(1 - Math.min(smallness, 2L * bits));
        while (remainder.ceilingExponent() > -bits) {
            last++;
            remainder = remainder.shift(-smallness).over(Magnitude.of(last + 1, 0));
        }
        return last;
    }

    private static ComplexBall taylor(ComplexBall h, long smallness, int bits) {

        // Horner's rule on the integers n!/k! leaves a single division.
        ComplexBall sum = ComplexBall.ONE;
        BigInteger coefficient = BigInteger.ONE;
        for (int k = lastTerm(smallness, bits); k > 0; k--) {
            coefficient = coefficient.multiply(BigInteger.valueOf(k));
            sum = sum.times(h, bits).plus(ComplexBall.of(Ball.of(coefficient)), bits);
        }
        return sum.times(Ball.ONE.over(Ball.of(coefficient), bits), bits).widen(Magnitude.powerOfTwo(-bits));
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
