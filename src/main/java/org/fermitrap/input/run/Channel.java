package org.fermitrap.input.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.model.spectrum.Action;
import org.jspecify.annotations.Nullable;

/**
 * One column of a run, as its program defines it.
 *
 * @param result what its name or {@code --map} says that it holds
 */
public record Channel(String name, Role role, Scale scale, OverBeads overBeads, Optional<Meaning.Result> result) {
    Channel(String name, Role role, Scale scale, OverBeads overBeads) {
        this(name, role, scale, overBeads, Optional.empty());
    }

    /** What a column is. An estimator has the exact mean only under the actions that it lists. */
    public enum Role {
        STEP,
        SETTING,
        /** Known, and no estimator of the quantum energy. */
        IDLE,
        /** An estimator of an energy that the user has left out. */
        IGNORED_ENERGY,
        UNKNOWN,
        /** The instantaneous one, which can explain a failure. */
        TEMPERATURE,
        WEIGHT,
        LOG_WEIGHT,
        /** Any other mean that the catalogue has, such as a bin. Its entry there says under which actions. */
        FROM_CATALOGUE,
        SIGN(Quantity.SIGN, Action.values()),
        /** The sign for ξ = −1 alone. */
        FERMION_SIGN(Quantity.SIGN, Action.values()),
        TOTAL(Quantity.U, Action.values()),
        OTHER_TOTAL(Quantity.U, Action.PRIMITIVE),
        /** A virial estimator that has the terms of the fourth order. */
        VIRIAL_TOTAL(Quantity.U, Action.PRIMITIVE, Action.SUZUKI_CHIN),
        KINETIC(Quantity.K, Action.values()),
        OTHER_KINETIC(Quantity.K, Action.PRIMITIVE),
        /** Built from the weights of bosons, so that the sign cannot reweight it. */
        BOSONIC_KINETIC(Quantity.K, Action.PRIMITIVE),
        SUZUKI_CHIN_KINETIC(Quantity.K, Action.SUZUKI_CHIN),
        POTENTIAL(Quantity.V, Action.values()),
        OTHER_POTENTIAL(Quantity.V, Action.PRIMITIVE),
        SUZUKI_CHIN_POTENTIAL(Quantity.V, Action.SUZUKI_CHIN),
        SQUARE_RADIUS(Quantity.R2, Action.PRIMITIVE),
        WINDING(Quantity.W2, Action.values()),
        SUPERFLUID(Quantity.SUPERFLUID, Action.values());

        private final @Nullable Quantity quantity;
        /** One bit for each action. */
        private final int actions;

        Role() {
            quantity = null;
            actions = 0;
        }

        Role(Quantity quantity, Action... actions) {
            this.quantity = quantity;
            this.actions = Arrays.stream(actions).mapToInt(Role::bit).sum();
        }

        private static int bit(Action action) {
            return 1 << List.of(Action.values()).indexOf(action);
        }

        public Optional<Quantity> quantity() {
            return Optional.ofNullable(quantity);
        }

        boolean isEstimator() {
            return quantity != null || this == FROM_CATALOGUE;
        }

        /** What it is once the user has left it out. */
        Role ignored() {
            return quantity().filter(Quantity::isEnergy).isPresent() ? IGNORED_ENERGY : IDLE;
        }

        public boolean holdsUnder(Action action) {
            return this == FROM_CATALOGUE || (actions & bit(action)) != 0;
        }

        public boolean isReweightedBySign() {
            return this != BOSONIC_KINETIC && this != SUZUKI_CHIN_KINETIC;
        }

        static Role of(Quantity observable, boolean thermodynamic) {
            return switch (observable) {
                case U -> thermodynamic ? TOTAL : OTHER_TOTAL;
                case K -> thermodynamic ? KINETIC : OTHER_KINETIC;
                case V -> thermodynamic ? POTENTIAL : OTHER_POTENTIAL;
                case SIGN -> SIGN;
                case R2 -> SQUARE_RADIUS;
                case W2 -> WINDING;
                case SUPERFLUID -> SUPERFLUID;
                default -> isMeanEnergy(observable) ? FROM_CATALOGUE : UNKNOWN;
            };
        }

        /** A free energy or a chemical potential is no mean over the rows of a run. */
        private static boolean isMeanEnergy(Quantity observable) {
            return observable.isEnergy()
                    && observable.source() != Source.WEIGHT
                    && observable.source() != Source.SADDLE_POINT;
        }
    }

    /**
     * How its numbers become values in a unit.
     *
     * @param size what one of them is in the unit
     * @param implied whether the unit is only the program's habit, so that a model without units may drop it
     * @param timesSign whether each number already holds its sign
     */
    public record Scale(String unit, double size, boolean implied, boolean perParticle, boolean timesSign) {
        Scale(String unit, double size, boolean implied, boolean perParticle) {
            this(unit, size, implied, perParticle, false);
        }

        static final Scale NONE = new Scale("", 1, false, false);

        static Scale habit(String unit) {
            return new Scale(unit, 1, true, false);
        }

        /** The unit that counts in a model: none, if that has none and this one is only a habit. */
        public String unitIn(RowPoint setup) {
            return implied && setup.unit().isEmpty() ? "" : unit;
        }

        Scale times(double factor) {
            return new Scale(unit, size * factor, implied, perParticle, timesSign);
        }
    }

    /** How the logs of the beads give one value. */
    public enum OverBeads {
        MEAN,
        SUM,
        SAME
    }

    static Channel of(String name, Role role, Scale scale) {
        return new Channel(name, role, scale, OverBeads.MEAN);
    }

    /** The same column under a meaning that its name or the user gives it. */
    Channel holding(Meaning meaning, Role other, Scale size) {
        return new Channel(name, other, size, overBeads, RunHeading.result(meaning));
    }

    Channel as(Role other) {
        return new Channel(name, other, scale, overBeads, result);
    }

    Channel in(Scale other) {
        return new Channel(name, role, other, overBeads, result);
    }
}
