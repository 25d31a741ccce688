package org.fermitrap.model.spectrum;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * A harmonic well with harmonic pair forces, and how a path integral slices it.
 *
 * @param aspect what multiplies the frequency on each axis
 * @param omega the trap frequency Ω, in the energy unit of the results
 * @param coupling κ = ω²/Ω², positive for repulsion
 * @param centreOfMass whether the centre of mass oscillates at Ω, rather than at w like the other modes
 * @param beads time slices of a path integral, or {@link #EXACT_TIME}
 * @param lengths absent where the mass is missing, or does not go with Ω
 */
public record Well(
        List<Rational> aspect,
        Surd omega,
        Rational coupling,
        boolean centreOfMass,
        long beads,
        Action action,
        Optional<LengthScale> lengths) {
    public static final long EXACT_TIME = 0;

    public Well {
        Limits.require("the dimension", aspect.size(), 1, Limits.DIMENSIONS);
        if (!isRound(aspect)) {
            requireAspect(aspect, coupling);
        }
        Limits.require("the number of beads", beads, EXACT_TIME, Limits.BEADS);
        if (omega.factor().signum() <= 0) {
            throw new Refusal("omega must be positive");
        }
        if (action == Action.SUZUKI_CHIN && beads % 2 != 0) {
            throw new Refusal("the Suzuki-Chin action needs an even number of beads, not " + beads);
        }
    }

    private static boolean isRound(List<Rational> aspect) {
        return Collections.frequency(aspect, Rational.ONE) == aspect.size();
    }

    private static void requireAspect(List<Rational> aspect, Rational coupling) {
        Rational most = Rational.of(Limits.ASPECT);
        Rational softest = Collections.min(aspect);
        Rational stiffest = Collections.max(aspect);
        if (softest.times(most).compareTo(Rational.ONE) < 0
                || stiffest.compareTo(most) > 0
                || stiffest.compareTo(softest.times(most)) > 0) {
            throw new Refusal(
                    "each part of the aspect must be from 1e-6 to 1e6, and within a factor of 1e6 of the others");
        }
        if (coupling.signum() != 0) {
            throw new Refusal("a trap with an aspect takes no coupling").onCommandLine("drop --coupling or --aspect");
        }
    }

    /** The aspect of an isotropic trap. */
    public static List<Rational> round(int dimensions) {
        return Collections.nCopies(dimensions, Rational.ONE);
    }

    /** With Ω = 1 and no pair force. */
    public static Well of(int dimensions) {
        return new Well(
                round(dimensions),
                Surd.ONE,
                Rational.ZERO,
                true,
                EXACT_TIME,
                Action.PRIMITIVE,
                Optional.of(LengthScale.NATURAL));
    }

    public Spectrum spectrum() {
        return isRound(aspect) ? new HarmonicTrap(this) : hasBeads() ? new SlicedTrap(this) : new AnisotropicTrap(this);
    }

    public int dimensions() {
        return aspect.size();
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
        if (!isRound(aspect)) {
            throw new Refusal("an aspect fixes the dimension");
        }
        return new Well(round(count), omega, coupling, centreOfMass, beads, action, lengths);
    }

    public Well withOmega(Surd frequency) {
        return new Well(aspect, frequency, coupling, centreOfMass, beads, action, lengths);
    }

    public Well withCoupling(Rational kappa, boolean movesCentre) {
        return new Well(aspect, omega, kappa, movesCentre, beads, action, lengths);
    }

    public Well withBeads(long count, Action other) {
        return new Well(aspect, omega, coupling, centreOfMass, count, other, lengths);
    }
}
