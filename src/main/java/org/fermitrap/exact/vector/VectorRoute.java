package org.fermitrap.exact.vector;

/** The ideal gas of all species at many temperatures: ℤ = b^(zero point + base)·weight. */
interface VectorRoute {
    long base();

    /** Gives the cumulants of the weight up to this order, and its logarithm if that is asked for. */
    Cumulants at(Mode mode, int order, boolean logarithm);
}
