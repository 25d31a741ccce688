package org.fermitrap.exact.certify;

import java.util.OptionalLong;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * How deep the precision loop follows a value that hugs a rounding tie or zero.
 *
 * <p>In a trap only an algebraic b can put a value exactly there; otherwise b = e^(−βw) is transcendental, by
 * Lindemann's theorem. A fraction whose denominator has H bits is either on a tie or about 2^(−H) off it, so a match
 * to more than H bits settles the matter. Where that is out of reach the value is refused, because some lie within b^N
 * of a tie.
 */
public record TieDepth(Point point, int accuracy) {
    /** Deeper than this, one evaluation takes many seconds. */
    private static final double MOST_PROOF_BITS = 1e5;

    /** The powers of b that the search passes. */
    private static final int POWERS = 4;

    /**
     * What the closed form of a value is built from.
     *
     * @param particles the length of its recurrence
     * @param level the power of b in each of its cycles, for an occupation
     * @param countsStates outside a trap, whether b drops out of it and leaves a ratio of counts
     */
    public record Form(long particles, long level, boolean countsStates) {}

    private long typedBits() {
        Model model = point.model();
        Spectrum spectrum = model.spectrum();
        int ofSystem = model.isTrap()
                ? model.trap().omega().height()
                        + model.trap().coupling().height()
                        + model.trap()
                                .lengths()
                                .map(scale -> scale.inertia().height() - 2)
                                .orElse(0)
                : spectrum.zeroPoint().height()
                        + spectrum.quanta(Math.min(1, spectrum.levelCount() - 1))
                                .height();
        return (long) point.bath().value().height() + ofSystem + model.xi().height();
    }

    /** Past what usually brings a value near a tie: the digits typed, and the first four powers of b. */
    long search() {
        return 1024 + 2L * accuracy + 4 * typedBits() + (long) (POWERS * widestGap() / Math.log(2));
    }

    /** The lowest excitation over T of whichever mode has the higher one, since the other may add nothing. */
    private double widestGap() {
        Model model = point.model();
        // A full band has no excitation, but the terms of its recurrence do.
        boolean fullBand = model.roughGap() == 0 && model.spectrum().levelCount() > 1;
        double gap = point.spacing() * (fullBand ? model.spectrum().roughQuanta(1) : model.roughGap());
        if (model.hasCentreOfMassFactor()) {
            gap = Math.max(
                    gap,
                    model.trap()
                            .roughSpacing(
                                    point.betaW() / Math.sqrt(model.stiffness().toDouble())));
        }
        // Where even the lowest excitation lies deeper than the search may go, going there would decide nothing.
        boolean outOfReach = point.spacing() * model.roughLowestGap() > POWERS * Limits.COLDEST;
        return outOfReach ? 0 : Math.min(gap, Limits.COLDEST);
    }

    /** The bits of agreement that show a value of this form to be a tie or zero, if that is possible and affordable. */
    OptionalLong proof(Form form) {
        Model model = point.model();

        if (!model.isRoundTrap()) {
            double states = form.countsStates()
                    ? model.shells().statesBelow(model.spectrum().levelCount()).bitLength()
                    : Double.POSITIVE_INFINITY;
            return affordable(2.0
                    * form.particles()
                    * (states
                            + Math.log((double) form.particles()) / Math.log(2)
                            + model.xi().height()));
        }
        if (!model.hasBeads() && point.bath().scale() != GivenTemperature.Scale.BOLTZMANN_FACTOR) {
            return OptionalLong.empty();
        }
        // With beads b is the 2P-th power of a quadratic irrational; the mode at Ω has the power Ω/w of b.
        double heightOfB = model.hasBeads()
                ? 2.0
                        * model.trap().action().coefficients().size()
                        * model.trap().beads()
                        * (typedBits() + Math.log((double) model.trap().beads()) + 4)
                : point.bath().value().height();
        double centre = model.hasCentreOfMassFactor() && !model.hasBeads()
                ? 2 / Math.sqrt(model.stiffness().toDouble())
                : 0;
        double n = (double) form.particles();
        double powersOfB = (2 * model.trap().dimensions() + 1) * (n * n + centre) + form.level() * n;
        double perParticle =
                Math.log(n * model.spinStates()) / Math.log(2) + model.xi().height();
        return affordable(2 * (n * perParticle + powersOfB * heightOfB));
    }

    private OptionalLong affordable(double denominatorBits) {
        double bits = 1024 + 2.0 * accuracy + 4.0 * typedBits() + denominatorBits;
        return bits <= MOST_PROOF_BITS ? OptionalLong.of((long) bits) : OptionalLong.empty();
    }
}
