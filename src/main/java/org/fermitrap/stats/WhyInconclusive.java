package org.fermitrap.stats;

/** Why a run cannot decide. */
public enum WhyInconclusive {
    DRIFTING("the run is still drifting"),
    SPIKES("a few wild rows hold nearly all the variance"),
    FROZEN("the run stands still for a tenth of its rows"),
    TOO_SHORT("the run is too short for its correlation time"),
    NO_SIGN("the sign cannot be told from zero"),
    TOO_WIDE("the error is larger than the exact value"),
    CONSTANT("the value never changes, so it has no error");

    private final String words;

    WhyInconclusive(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
