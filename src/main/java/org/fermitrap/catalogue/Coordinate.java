package org.fermitrap.catalogue;

import java.util.List;
import org.fermitrap.request.Setting;

/** What says which of the many values of a quantity is meant at a point. */
public enum Coordinate {
    LEVEL,
    CYCLE_LENGTH,
    POSITION;

    /** The settings that can each give it. */
    public List<Setting> alternatives() {
        return switch (this) {
            case LEVEL -> List.of(Setting.LEVEL);
            case CYCLE_LENGTH -> List.of(Setting.LENGTH);
            case POSITION -> List.of(Setting.RADIUS, Setting.POSITION);
        };
    }

    /** The alternatives, and then any setting that may refine them. */
    public List<Setting> settings() {
        return this == POSITION ? List.of(Setting.RADIUS, Setting.POSITION, Setting.BIN_WIDTH) : alternatives();
    }
}
