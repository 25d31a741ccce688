package org.fermitrap.catalogue;

import org.fermitrap.model.Model;
import org.fermitrap.request.Setting;

/** What a quantity measures, which fixes its unit. */
public enum Dimension {
    NUMBER,
    ENERGY,
    /** In units of k_B. */
    ENTROPY,
    AREA,
    /** Per volume at a radius, and per length at a position on one axis. */
    PER_VOLUME,
    /** Per volume and per energy. */
    RESPONSE;

    public boolean hasLength() {
        return this == AREA || this == PER_VOLUME || this == RESPONSE;
    }

    /** The power of the unit of length in it. */
    public int lengthPower(Model model, Place place) {
        return switch (this) {
            case AREA -> 2;
            case PER_VOLUME -> place.find(Setting.RADIUS).isPresent() ? -model.dimensions() : -1;
            case RESPONSE -> -model.dimensions();
            case NUMBER, ENERGY, ENTROPY -> 0;
        };
    }
}
