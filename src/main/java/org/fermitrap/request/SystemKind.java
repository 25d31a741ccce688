package org.fermitrap.request;

import java.util.function.Predicate;
import org.fermitrap.work.Refusal;

/** The kinds of system that settings can describe. */
public enum SystemKind {
    TRAP("a trap"),
    BOX("a box"),
    LISTED("a listed spectrum");

    private final String words;

    SystemKind(String words) {
        this.words = words;
    }

    /**
     * Whether a setting has a meaning here. Each system lists its own, so a new setting or a new system is refused
     * until somebody has thought about it. Beads are exact where there is no potential.
     */
    public boolean takes(Setting setting) {
        return switch (setting) {
            case PARTICLES, STATISTICS, XI, SPIN_STATES, ENERGY_UNIT, BETA, TEMPERATURE -> true;
            default -> !Setting.OF_POINT.contains(setting) || hasOwn(setting);
        };
    }

    private boolean hasOwn(Setting setting) {
        return switch (this) {
            case TRAP ->
                switch (setting) {
                    case DIMENSIONS,
                            MASS,
                            BEADS,
                            ACTION,
                            OMEGA,
                            SPRING_CONSTANT,
                            ASPECT,
                            COUPLING,
                            NO_CENTRE_OF_MASS,
                            LENGTH_UNIT,
                            SCALED,
                            BOLTZMANN_FACTOR -> true;
                    default -> false;
                };
            case BOX ->
                switch (setting) {
                    case DIMENSIONS, MASS, BEADS, ACTION, BOX, RS, TWIST, CUTOFF, THETA, LENGTH_UNIT -> true;
                    default -> false;
                };
            case LISTED -> setting == Setting.ENERGIES || setting == Setting.BEADS || setting == Setting.ACTION;
        };
    }

    /** The kind that these settings ask for. */
    public static SystemKind of(Predicate<Setting> given) {
        return given.test(Setting.ENERGIES) ? LISTED : given.test(Setting.BOX) || given.test(Setting.RS) ? BOX : TRAP;
    }

    public Refusal rejects(Setting setting) {
        return new Refusal(setting.option().name() + " has no meaning in " + words)
                .onCommandLine("drop " + setting.option().flag()
                        + (BOX.takes(setting) && this == TRAP ? ", or give --box or --rs" : ""));
    }
}
