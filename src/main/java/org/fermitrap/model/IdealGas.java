package org.fermitrap.model;

import java.math.BigInteger;
import java.util.Optional;
import org.fermitrap.arith.Rational;

/**
 * The ideal gas that the relative motion reduces to.
 *
 * <p>Taking |ξ| out of every particle turns the recurrence into that of plain fermions or bosons with γ = g/|ξ| spin
 * states: ℤ_N = |ξ|^N·b^(dN/2)·Y_N, where n·Y_n = γ Σ_k (±1)^(k−1)·Y_(n−k)/(1 − b^k)^d. Where ξ &lt; 0 and γ is whole,
 * the gas therefore fills shells as fermions do.
 */
public record IdealGas(long particles, int dimensions, Rational xi, int spinStates) {
    public static IdealGas of(Model model) {
        return new IdealGas(model.particles(), model.dimensions(), model.xi(), model.spinStates());
    }

    /** γ, for ξ other than 0. */
    public Rational effectiveSpin() {
        return Rational.of(spinStates).over(xi.abs());
    }

    /** The shells that the gas fills, if it obeys an exclusion principle and can outgrow the lowest. */
    public Optional<Shells> shells() {
        if (xi.signum() >= 0) {
            return Optional.empty();
        }
        Rational spin = effectiveSpin();
        return spin.isInteger() && spin.numerator().bitLength() < 62
                ? Optional.of(new Shells(dimensions, spin.numerator().longValue()))
                : Optional.empty();
    }

    /** The lowest power of b in Y_N. */
    public BigInteger groundQuanta() {
        Optional<Shells> shells = shells();
        return shells.isPresent() ? shells.get().groundQuanta(particles) : BigInteger.ZERO;
    }
}
