package org.fermitrap.stats;

/** Why a run cannot decide. */
public enum WhyInconclusive {
    DRIFTING("the run is still drifting"),
    SPIKES("a few wild rows hold nearly all the variance"),
    FROZEN("the run stands still for a tenth of its rows"),
    DEPENDENT("the rows are not independent, since each goes with the one before"),
    FEW_ROWS("there are fewer than " + Independence.LEAST_ROWS + " independent rows"),
    TOO_SHORT("the run is too short for its correlation time"),
    FEW_EFFECTIVE("a few rows hold most of the weight, so there are too few effective samples"),
    FEW_WINDINGS("the winding number changes fewer than 100 times"),
    FEW_COUNTS("too few counts"),
    NO_SIGN("the sign cannot be told from zero"),
    TOO_WIDE("the run would miss a bias as large as the exact value"),
    ALWAYS_ZERO("the value is zero by construction, and decides nothing"),
    CONSTANT("the value never changes, so it has no error");

    private final String words;

    WhyInconclusive(String words) {
        this.words = words;
    }

    /** Whether the run has gone wrong, so that no other run can make up for it. */
    public boolean isFault() {
        return isOfOrder() || this == SPIKES || this == FROZEN;
    }

    /** Whether it is a fault even in rows that by their nature stand still and have rare spikes. */
    public boolean isOfOrder() {
        return this == DRIFTING || this == DEPENDENT;
    }

    public String words() {
        return words;
    }
}
