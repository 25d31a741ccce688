package org.fermitrap.exact.certify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;

/**
 * A fraction that a value never reaches, such as the ground-state energy for U. It settles a value that hugs it.
 *
 * @param side 1 if the value lies above it, −1 if below
 */
public record StrictBound(Rational limit, int side) {
    /** Rounding is monotone, so the digits are decided if they are the same just past the limit and past the ball. */
    Optional<Decimal> decide(Ball value, int digits) {
        if (limit.signum() == 0) {
            return Optional.empty();
        }
        RoundingMode ties = side == limit.signum() ? RoundingMode.HALF_UP : RoundingMode.HALF_DOWN;
        Decimal near = Decimal.of(
                new BigDecimal(limit.numerator())
                        .divide(new BigDecimal(limit.denominator()), new MathContext(digits, ties)),
                digits);
        int bits = Rounding.bitsFor(digits);
        Ball step = value.upper().shift(-bits - 4L).toBall().times(side, Long.SIZE);
        return Rounding.decide(value.plus(step, bits + Long.SIZE), digits).filter(near::equals);
    }
}
