package org.fermitrap.catalogue;

import java.util.List;
import org.fermitrap.request.Setting;

/** What says which of the many values of a quantity is meant at a point. */
public enum Coordinate {
    LEVEL,
    CYCLE_LENGTH,
    POSITION,
    WAVE,
    LAG;

    /** The settings that can each give it in a file. */
    public List<Setting> alternatives() {
        return switch (this) {
            case LEVEL -> List.of(Setting.LEVEL);
            case CYCLE_LENGTH -> List.of(Setting.LENGTH);
            case POSITION -> List.of(Setting.RADIUS, Setting.POSITION);
            case WAVE -> List.of(Setting.SHELL, Setting.WAVE, Setting.WAVE_NUMBER);
            case LAG -> List.of(Setting.LAG, Setting.IMAGINARY_TIME);
        };
    }

    /** The alternatives that a {@link Place} holds, and then any setting that may refine them. */
    public List<Setting> settings() {
        return this == POSITION
                ? List.of(Setting.RADIUS, Setting.POSITION, Setting.BIN_WIDTH)
                : alternatives().stream().filter(Setting.OF_PLACE::contains).toList();
    }
}
