package org.fermitrap.exact.certify;

import java.util.OptionalLong;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;

/**
 * How deep the precision loop follows a value that hugs a rounding tie or zero.
 *
 * <p>Only an algebraic b can put a value exactly there; otherwise b = e^(−βw) is transcendental, by Lindemann's
 * theorem. A fraction whose denominator has H bits is either on a tie or about 2^(−H) off it, so a match to more than H
 * bits settles the matter. Where that is out of reach the value is refused, because some lie within b^N of a tie.
 */
public record TieDepth(Point point, int accuracy) {
    /** Deeper than this, one evaluation takes many seconds. */
    private static final double MOST_PROOF_BITS = 1e5;

    /**
     * What the closed form of a value is built from.
     *
     * @param particles the length of its recurrence
     * @param level the power of b in each of its cycles, for an occupation
     */
    public record Form(long particles, long level) {}

    private long typedBits() {
        Model model = point.model();
        return (long) point.bath().value().height()
                + model.omega().height()
                + model.coupling().height()
                + model.xi().height();
    }

    /** Past what usually brings a value near a tie: the digits typed, and the first four powers of b. */
    long search() {
        return 1024
                + 2L * accuracy
                + 4 * typedBits()
                + (point.bath().isZero() ? 0 : (long) (4 * point.spacing() / Math.log(2)));
    }

    /** The bits of agreement that show a value of this form to be a tie or zero, if that is possible and affordable. */
    OptionalLong proof(Form form) {
        Model model = point.model();
        boolean zero = point.bath().isZero();
        if (!zero && !model.hasBeads() && point.bath().scale() != GivenTemperature.Scale.BOLTZMANN_FACTOR) {
            return OptionalLong.empty();
        }
        // With beads b is the 2P-th power of a quadratic irrational; the mode at Ω has the power Ω/w of b.
        double heightOfB = zero
                ? 0
                : model.hasBeads()
                        ? 4.0 * model.beads() * (typedBits() + Math.log((double) model.beads()) + 4)
                        : point.bath().value().height();
        double centre = model.hasCentreOfMassFactor() && !model.hasBeads()
                ? 2 / Math.sqrt(model.stiffness().toDouble())
                : 0;
        double n = (double) form.particles();
        double powersOfB = (2 * model.dimensions() + 1) * (n * n + centre) + form.level() * n;
        double perParticle =
                Math.log(n * model.spinStates()) / Math.log(2) + model.xi().height();
        double bits = 1024 + 2.0 * accuracy + 4.0 * typedBits() + 2 * (n * perParticle + powersOfB * heightOfB);
        return bits <= MOST_PROOF_BITS ? OptionalLong.of((long) bits) : OptionalLong.empty();
    }
}
