package org.fermitrap.input.run;

import java.util.Arrays;
import java.util.Optional;
import org.fermitrap.request.Observable;
import org.jspecify.annotations.Nullable;

/** One column of a run, as its program defines it. */
public record Channel(String name, Role role, Scale scale, OverBeads overBeads) {
    /** What a column is. An estimator that is not thermodynamic has another mean under a fourth-order action. */
    public enum Role {
        STEP,
        SETTING,
        /** Known, and no estimator of the quantum energy. */
        IDLE,
        /** An estimator of an energy that the user has left out. */
        IGNORED_ENERGY,
        UNKNOWN,
        WEIGHT,
        LOG_WEIGHT,
        SIGN(Observable.SIGN, true),
        TOTAL(Observable.U, true),
        OTHER_TOTAL(Observable.U, false),
        KINETIC(Observable.K, true),
        OTHER_KINETIC(Observable.K, false),
        /** Built from the weights of bosons, so that the sign cannot reweight it. */
        BOSONIC_KINETIC(Observable.K, false),
        POTENTIAL(Observable.V, true),
        OTHER_POTENTIAL(Observable.V, false);

        private final @Nullable Observable quantity;
        private final boolean thermodynamic;

        Role() {
            this(null, false);
        }

        Role(@Nullable Observable quantity, boolean thermodynamic) {
            this.quantity = quantity;
            this.thermodynamic = thermodynamic;
        }

        public Optional<Observable> quantity() {
            return Optional.ofNullable(quantity);
        }

        /** What it is once the user has left it out. */
        Role ignored() {
            return quantity().filter(Observable::isEnergy).isPresent() ? IGNORED_ENERGY : IDLE;
        }

        public boolean isThermodynamic() {
            return thermodynamic;
        }

        static Role of(Observable observable, boolean thermodynamic) {
            return Arrays.stream(values())
                    .filter(role ->
                            role.quantity == observable && (role.thermodynamic == thermodynamic || role == SIGN))
                    .findFirst()
                    .orElse(UNKNOWN);
        }
    }

    /**
     * How its numbers become energies.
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

    Channel as(Role other) {
        return new Channel(name, other, scale, overBeads);
    }
}
