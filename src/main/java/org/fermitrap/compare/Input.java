package org.fermitrap.compare;

import java.util.List;
import java.util.Optional;
import org.fermitrap.model.GivenTemperature;

/** What a file or an option can say about the point that a row belongs to. */
enum Input {
    PARTICLES("particles", "n particles npart nparticles numparticles numberofparticles particlenumber np nfermions"),
    BETA("beta", "beta β 1/t 1/kt 1/kbt inversetemperature invtemp"),
    TEMPERATURE("temperature", "t temp temperature kt kbt"),
    SCALED("scaled-temperature", "tscaled scaledt scaledtemperature"),
    BOLTZMANN_FACTOR("b", "b"),
    XI("xi", "xi ξ"),
    STATISTICS("statistics", "statistics"),
    BEADS("beads", "p beads nbeads slices nslices timeslices"),
    DIMENSIONS("dim", "d dim dims ndim dimension dimensions"),
    SPIN_STATES("spin-states", "spinstates nspin"),
    OMEGA("omega", "omega ω"),
    COUPLING("coupling", "coupling kappa κ"),
    NO_CENTRE_OF_MASS("no-com", "nocom"),
    ENERGY_UNIT("energy-unit", "energyunit"),
    LEVEL("level", "level nu ν shell");

    private final String option;
    private final String spellings;

    Input(String option, String spellings) {
        this.option = option;
        this.spellings = spellings;
    }

    String option() {
        return option;
    }

    /** In lower case, without spaces, underscores or hyphens. */
    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    /** The one that stands for all inputs that say the same thing. */
    Input slot() {
        return scale().isPresent() ? TEMPERATURE : this == STATISTICS ? XI : this;
    }

    Optional<GivenTemperature.Scale> scale() {
        return switch (this) {
            case BETA -> Optional.of(GivenTemperature.Scale.BETA);
            case TEMPERATURE -> Optional.of(GivenTemperature.Scale.TEMPERATURE);
            case SCALED -> Optional.of(GivenTemperature.Scale.SCALED);
            case BOLTZMANN_FACTOR -> Optional.of(GivenTemperature.Scale.BOLTZMANN_FACTOR);
            default -> Optional.empty();
        };
    }
}
