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

    /** Whether a setting has a meaning here. Beads change nothing outside a trap, and are accepted. */
    public boolean takes(Setting setting) {
        return switch (setting) {
            case OMEGA, SPRING_CONSTANT, COUPLING, NO_CENTRE_OF_MASS, SCALED, BOLTZMANN_FACTOR -> this == TRAP;
            case BOX, RS, TWIST, CUTOFF, THETA -> this == BOX;
            case DIMENSIONS, MASS -> this != LISTED;
            case ENERGIES -> this == LISTED;
            default -> true;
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
