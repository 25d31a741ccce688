package org.fermitrap.work;

import java.util.Locale;
import java.util.stream.Stream;

/** How a check ends: that of one mean, or of a whole command. */
public enum Status {
    OK,
    FAIL,
    INCONCLUSIVE;

    public static Status of(boolean agrees) {
        return agrees ? OK : FAIL;
    }

    /** One failure fails all, and otherwise one part without a verdict leaves all without one. */
    public static Status worstOf(Stream<Status> parts) {
        return parts.reduce(OK, (worst, next) -> worst == FAIL || next == OK ? worst : next);
    }

    /** As a report prints it. */
    public String word() {
        return this == FAIL ? name() : name().toLowerCase(Locale.ROOT);
    }
}
