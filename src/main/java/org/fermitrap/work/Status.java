package org.fermitrap.work;

import java.util.Locale;

/** How a check ends: that of one mean, or of a whole command. */
public enum Status {
    OK,
    FAIL,
    INCONCLUSIVE;

    public static Status of(boolean agrees) {
        return agrees ? OK : FAIL;
    }

    /** As a report prints it. */
    public String word() {
        return this == FAIL ? name() : name().toLowerCase(Locale.ROOT);
    }
}
