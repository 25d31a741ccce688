package org.fermitrap.arith;

/**
 * The natural logarithm of a ball.
 *
 * <p>For any guess y, ln x = y + ln(1 + δ) with δ = x·e^(−y) − 1. The guess needs no proof: a good one merely makes the
 * series in δ short.
 */
public final class Logarithm {
    /** Up to this precision a double is a good enough guess. */
    private static final int DOUBLE_GUESS_BITS = 600;

    private static final int SERIES_EXPONENT = -30;

    private Logarithm() {}

    /** Unknown unless the whole ball is positive. */
    public static Ball log(Ball x, int bits) {
        if (x.certainSign() <= 0) {
            return Ball.UNKNOWN;
        }
        // |ln(m + r) − ln m| ≤ r/(m − r)
        return logOfPoint(x.midpoint(), bits).widen(x.radius.over(x.lower())).round(bits);
    }

    /** ln(1 + x), to full relative accuracy near x = 0. */
    public static Ball log1p(Ball x, int bits) {
        if (x.upper().ceilingExponent() < SERIES_EXPONENT) {
            return series(x, bits);
        }
        return log(Ball.ONE.plus(x, bits + 8 - SERIES_EXPONENT), bits);
    }

    private static Ball logOfPoint(Ball x, int bits) {
        long top = x.size.ceilingExponent();
        if (Math.abs(top) > 1000) {
            Ball octaves = logOfPoint(Ball.of(2), bits + 4).times(top, bits + 4);
            return logOfPoint(x.shift(-top), bits + 4).plus(octaves, bits + 4);
        }
        Ball excess = x.minus(Ball.ONE, x.mantissa.bitLength() + 8);
        if (excess.upper().ceilingExponent() < SERIES_EXPONENT) {
            return series(excess, bits);
        }
        int working = bits + 8 - SERIES_EXPONENT;
        Ball guess = bits <= DOUBLE_GUESS_BITS
                ? Ball.of(Math.log(x.approximate()))
                : logOfPoint(x, bits / 8).midpoint();
        Ball delta = x.times(Exponential.exp(guess.negate(), working), working).minus(Ball.ONE, working);
        return guess.plus(series(delta, working - 30), working);
    }

    /** For |δ| ≤ ½ the terms past δ^n/n sum to at most |δ|^(n+1). */
    private static Ball series(Ball delta, int bits) {
        Magnitude size = delta.upper();
        if (size.isZero()) {
            return Ball.ZERO;
        }
        if (size.ceilingExponent() > -1) {
            return Ball.UNKNOWN;
        }
        int working = bits + 12;
        long negligible = size.ceilingExponent() - bits - 4;
        Ball factor = delta.negate();
        Ball power = delta;
        Ball sum = delta;
        for (int n = 2; power.upper().times(size).ceilingExponent() > negligible; n++) {
            power = power.times(factor, working);
            sum = sum.plus(power.over(n, working), working);
        }
        return sum.widen(power.upper().times(size));
    }
}
