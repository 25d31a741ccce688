package org.fermitrap.stats;

/** How the rows of a run hang together. */
public enum Sampling {
    /** Each row may remember the last, and the first ones where the run began. */
    CHAIN,
    /** The user says that the rows are independent, as block means or separate runs are. */
    INDEPENDENT;

    /** Independent rows remember no start. If they seem to, that is a flaw and nothing to cut. */
    public Transient start(double[] rows) {
        return this == CHAIN ? Transient.of(rows) : Transient.NONE;
    }
}
