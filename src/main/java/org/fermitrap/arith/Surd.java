package org.fermitrap.arith;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A positive number factor·√radicand, whose radicand is 1 or no square. */
public record Surd(Rational factor, Rational radicand) {
    public static final Surd ONE = of(Rational.ONE);

    public static Surd of(Rational value) {
        return new Surd(value, Rational.ONE);
    }

    public Surd times(Rational other) {
        return new Surd(factor.times(other), radicand);
    }

    /** This times the root of a positive fraction. */
    public Surd timesRoot(Rational other) {
        if (other.equals(Rational.ONE)) {
            return this;
        }
        Rational product = radicand.times(other);
        return product.exactSquareRoot().map(root -> of(factor.times(root))).orElse(new Surd(factor, product));
    }

    public Optional<Rational> exact() {
        return radicand.equals(Rational.ONE) ? Optional.of(factor) : Optional.empty();
    }

    public Ball toBall(int bits) {
        Ball whole = Ball.of(factor, bits);
        return radicand.equals(Rational.ONE) ? whole : whole.times(Roots.root(Ball.of(radicand, bits), 2, bits), bits);
    }

    /** To about that many digits. */
    public BigDecimal approximate(int digits) {
        MathContext context = new MathContext(digits);
        return radicand.equals(Rational.ONE)
                ? factor.round(digits)
                : factor.round(digits).multiply(radicand.round(digits).sqrt(context), context);
    }

    public double toDouble() {
        return radicand.equals(Rational.ONE)
                ? factor.toDouble()
                : approximate(20).doubleValue();
    }

    public int height() {
        return factor.height() + radicand.height() - 2;
    }

    // Written out for the reason given in Rational.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surd that && factor.equals(that.factor) && radicand.equals(that.radicand);
    }

    @Override
    public int hashCode() {
        return 31 * factor.hashCode() + radicand.hashCode();
    }
}
