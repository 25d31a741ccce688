package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;

/** Turns a ball into decimal digits, when all its points agree on them. */
public final class Rounding {
    public static final double LOG10_OF_2 = 0.30102999566398120;

    private Rounding() {}

    /** The bits that carry as much as this many decimal digits. */
    public static int bitsFor(int digits) {
        return (int) Math.ceil(digits / LOG10_OF_2);
    }

    /** The half-even rounding that every point of the ball shares, if there is one. */
    public static Optional<Decimal> decide(Ball value, int digits) {
        if (value.isExactZero()) {
            return Optional.of(Decimal.ZERO);
        }
        if (value.certainSign() == 0) {
            return Optional.empty();
        }
        // Scaling must not blur what the ball knows, or a near tie would never be decided.
        int known = (int) Math.min(value.accuracy(), value.mantissa.bitLength() + bitsFor(digits) + 512L);
        int bits = Math.max(known, bitsFor(digits)) + 24;
        Ball scaled = value;
        long power = 0;
        // A double holds a huge exponent only roughly, so a second step may follow the first.
        while (Math.abs(scaled.size.ceilingExponent() - bits) > 8) {
            long step = Math.round((double) (bits - scaled.size.ceilingExponent()) * LOG10_OF_2);
            Ball factor = Ball.of(10).pow(Math.abs(step), bits + 16);
            scaled = step > 0 ? scaled.times(factor, bits + 16) : scaled.over(factor, bits + 16);
            power -= step;
        }
        BigInteger floor = Ball.shifted(scaled.mantissa, scaled.exponent);
        Ball radius = scaled.radius.toBall();
        // One unit for each of the two floors.
        BigInteger slack = Ball.shifted(radius.mantissa, radius.exponent).add(BigInteger.TWO);
        Decimal low = Decimal.of(new BigDecimal(floor.subtract(slack)), digits);
        Decimal high = Decimal.of(new BigDecimal(floor.add(slack)), digits);
        boolean shared = low.exponent() == high.exponent() && low.digits().equals(high.digits());
        return shared ? Optional.of(low.timesPowerOfTen(power)) : Optional.empty();
    }

    /** For a tight ball around a tie, the half-even rounding of that tie. */
    public static Optional<Decimal> asTie(Ball value, int digits) {
        return decide(value, digits + 1)
                .map(tie -> Decimal.of(new BigDecimal(tie.digits()), digits).timesPowerOfTen(tie.exponent()));
    }

    /** Rounds a number that can be enclosed at any precision. It is never a tie or zero, so this ends. */
    public static Decimal ofIrrational(IntFunction<Ball> enclosure, int digits) {
        for (int bits = bitsFor(digits) + Long.SIZE; ; bits = Math.multiplyExact(bits, 2)) {
            Optional<Decimal> decided = decide(enclosure.apply(bits), digits);
            if (decided.isPresent()) {
                return decided.get();
            }
        }
    }
}
