package org.fermitrap.model;

import java.util.Optional;
import org.fermitrap.arith.Rational;

/**
 * The ideal gas that the relative motion reduces to.
 *
 * <p>Taking |ξ| out of every particle turns the recurrence into that of plain fermions or bosons with γ = g/|ξ| spin
 * states: ℤ_N = |ξ|^N·b^(zero point)·Y_N, where n·Y_n = γ Σ_k (±1)^(k−1)·h_k·Y_(n−k) and h_k = Σ b^(k·quanta) over the
 * states of one particle. Where ξ &lt; 0 and γ is whole, the gas therefore fills shells as fermions do.
 */
public record IdealGas(long particles, Spectrum spectrum, Rational xi, int spinStates) {
    public static IdealGas of(Model model) {
        return new IdealGas(model.particles(), model.spectrum(), model.xi(), model.spinStates());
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
                ? Optional.of(new Shells(spectrum, spin.numerator().longValue()))
                : Optional.empty();
    }

    /** The lowest power of b in Y_N. */
    public Rational groundQuanta() {
        Optional<Shells> shells = shells();
        return shells.isPresent() ? shells.get().groundQuanta(particles) : Rational.ZERO;
    }

    /** About the quanta of the lowest excitation. */
    public double roughGap() {
        if (spectrum instanceof HarmonicTrap) {
            return 1;
        }
        long level = shells().map(shells -> shells.firstUnfilled(particles)).orElse(0L);
        boolean closed = shells().filter(shells -> shells.openShellParticles(particles) == 0)
                .isPresent();
        if (level == spectrum.levelCount() || spectrum.levelCount() == 1) {
            return 0;
        }
        double below =
                level == 0 ? Double.POSITIVE_INFINITY : spectrum.roughQuanta(level) - spectrum.roughQuanta(level - 1);
        return closed || level + 1 == spectrum.levelCount()
                ? below
                : Math.min(below, spectrum.roughQuanta(level + 1) - spectrum.roughQuanta(level));
    }
}
