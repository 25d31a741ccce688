package org.fermitrap.exact.route;

import java.util.Locale;
import org.fermitrap.model.Model;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Refusal;

/** The exact ways to the partition function. */
public enum Route {
    POLYNOMIAL,
    RECURRENCE,
    PROJECTION;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Refuses a model that this route cannot treat. */
    public void require(Model model) {
        if (this == POLYNOMIAL) {
            model.species().forEach(species -> ReducedPartition.of(species.gas()));
        }
        if (this == PROJECTION && !model.spectrum().hasLevels()) {
            throw new Refusal("--method projection needs levels, which an aspect with beads does not have; use auto");
        }
        if (this == PROJECTION && !model.isFermi()) {
            throw new Refusal("--method projection is for fermions only; use auto or recurrence");
        }
    }
}
