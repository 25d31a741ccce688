package org.fermitrap.catalogue;

import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Refusal;

/** Something that a point must satisfy for a quantity to exist there. */
enum Condition {
    /** Fermions that leave some state empty. */
    FERMI_LEVEL,
    EQUAL_POPULATIONS,
    KINETIC_PART,
    /** Fixed levels for the particles to occupy. */
    LEVELS,
    /** A trap in which the positions are known. */
    POSITIONS,
    /** The same, or at T = 0 a trap whose particles fill the shells of one oscillator. */
    CLOUD,
    /** A box, or a trap above T = 0 in which the positions are known. */
    DISTANCES,
    BOX,
    /** A box with no twist or cutoff, whose paths have positive weights. */
    PLAIN_BOX,
    /** A box in three dimensions. */
    COULOMB,
    TWO_PARTICLES,
    /** A temperature above zero. */
    PATHS,
    /** So few particles that N² steps are affordable. */
    FEW_PARTICLES;

    /** Refuses a point that does not satisfy it, in words about the quantity of this name. */
    void require(Point point, String name) {
        Model model = point.model();
        switch (this) {
            case FERMI_LEVEL -> {
                require(model.isFermi(), name + " is defined for fermions only", "drop it from -q");
                long levels = model.spectrum().levelCount();
                require(
                        levels == Spectrum.ENDLESS
                                || model.species().stream()
                                        .allMatch(one -> one.gas().filling().level() < levels),
                        "a full band has no finite mu, and so no F0 or Ugc",
                        "drop them from -q");
            }
            case EQUAL_POPULATIONS -> model.gasOfEach(name);
            case KINETIC_PART -> model.spectrum().kineticShare();
            case LEVELS ->
                require(
                        !model.hasBeads() && !model.hasCoupling(),
                        "occupations are defined without coupling and beads",
                        "drop --coupling and --beads");
            case POSITIONS -> {
                require(model.isTrap(), name + " is defined only in a harmonic trap", "");
                require(
                        model.estimatorsAgree(),
                        name + " is defined for exact time and the primitive action",
                        "drop --action");
                model.trap().lengthScale();
            }
            case CLOUD -> {
                POSITIONS.require(point, name);
                require(
                        !point.bath().isZero() || (model.isRoundTrap() && !model.hasCoupling()),
                        "at T = 0, " + name + " is known only with no coupling or aspect; use T > 0",
                        "");
            }
            case DISTANCES -> {
                require(model.isBox() || model.isTrap(), name + " is defined only in a trap or a box", "");
                if (model.isTrap()) {
                    POSITIONS.require(point, name);
                    PATHS.require(point, name);
                }
            }
            case BOX -> require(model.isBox(), name + " is defined only in a periodic box", "give --box or --rs");
            case COULOMB ->
                require(
                        model.isBox() && model.dimensions() == 3,
                        name + " is defined only in a box of three dimensions",
                        "drop it from -q");
            case PLAIN_BOX ->
                require(
                        model.spectrum() instanceof PeriodicBox box
                                && box.shape().cutoff().isEmpty()
                                && !box.shape().isTwisted(),
                        name + " is defined only in a box with no twist or cutoff",
                        "drop it from -q");
            case TWO_PARTICLES -> require(model.particles() > 1, "a pair needs two particles", "");
            case PATHS ->
                require(
                        !point.bath().isZero(),
                        name + " is a mean over paths, and no path integral runs at T = 0; use T > 0",
                        "");
            case FEW_PARTICLES ->
                require(
                        model.populations().largest() <= Limits.OTHER_PARTICLES,
                        "N = " + model.populations() + " is past the limit for " + name + "; use at most "
                                + Limits.OTHER_PARTICLES,
                        "");
        }
    }

    private static void require(boolean holds, String cause, String remedyInFlags) {
        if (!holds) {
            throw new Refusal(cause).onCommandLine(remedyInFlags);
        }
    }
}
