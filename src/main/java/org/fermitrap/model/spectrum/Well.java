package org.fermitrap.model.spectrum;

import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * A harmonic well with harmonic pair forces, and how a path integral slices it.
 *
 * @param omega the trap frequency Ω, in the energy unit of the results
 * @param coupling κ = ω²/Ω², positive for repulsion
 * @param centreOfMass whether the centre of mass oscillates at Ω, rather than at w like the other modes
 * @param beads time slices of a path integral, or {@link #EXACT_TIME}
 * @param lengths absent where the mass is missing, or does not go with Ω
 */
public record Well(
        int dimensions,
        Surd omega,
        Rational coupling,
        boolean centreOfMass,
        long beads,
        Action action,
        Optional<LengthScale> lengths) {
    public static final long EXACT_TIME = 0;

    public Well {
        Limits.require("the dimension", dimensions, 1, Limits.DIMENSIONS);
        Limits.require("the number of beads", beads, EXACT_TIME, Limits.BEADS);
        if (omega.factor().signum() <= 0) {
            throw new Refusal("omega must be positive");
        }
        if (action == Action.SUZUKI_CHIN && beads % 2 != 0) {
            throw new Refusal("the Suzuki-Chin action needs an even number of beads, not " + beads);
        }
    }

    /** With Ω = 1 and no pair force. */
    public static Well of(int dimensions) {
        return new Well(
                dimensions,
                Surd.ONE,
                Rational.ZERO,
                true,
                EXACT_TIME,
                Action.PRIMITIVE,
                Optional.of(LengthScale.NATURAL));
    }

    public Spectrum spectrum() {
        return new HarmonicTrap(this);
    }

    public boolean hasBeads() {
        return beads != EXACT_TIME;
    }

    /** Refuses a trap that has none. */
    public LengthScale lengthScale() {
        return lengths.orElseThrow(
                () -> new Refusal("lengths need a mass that goes with omega: one such as 4Da if omega has a unit, "
                                + "and a bare number if it has none")
                        .onCommandLine("give such a --mass"));
    }

    /** w²/Ω² = 1 − Nκ. */
    public Rational stiffness(long particles) {
        return coupling.signum() == 0 ? Rational.ONE : Rational.ONE.minus(coupling.times(Rational.of(particles)));
    }

    /** The level spacing over T of a mode of frequency f, in doubles. */
    public double roughSpacing(double betaF) {
        if (!hasBeads()) {
            return betaF;
        }
        if (action != Action.PRIMITIVE) {
            double q = action.derivative(Math.pow(betaF / beads, 2), 0);
            return beads * StrictMath.log1p(Math.sqrt(q) + q / (1 + Math.sqrt(1 + q)));
        }
        double s = betaF / (2.0 * beads);
        return 2.0 * beads * StrictMath.log1p(s + s * s / (1 + Math.sqrt(1 + s * s)));
    }

    public Well withDimensions(int count) {
        return new Well(count, omega, coupling, centreOfMass, beads, action, lengths);
    }

    public Well withOmega(Surd frequency) {
        return new Well(dimensions, frequency, coupling, centreOfMass, beads, action, lengths);
    }

    public Well withCoupling(Rational kappa, boolean movesCentre) {
        return new Well(dimensions, omega, kappa, movesCentre, beads, action, lengths);
    }

    public Well withBeads(long count, Action other) {
        return new Well(dimensions, omega, coupling, centreOfMass, count, other, lengths);
    }
}
