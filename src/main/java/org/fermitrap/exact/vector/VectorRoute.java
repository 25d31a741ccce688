package org.fermitrap.exact.vector;

/** The ideal gas of all species at many temperatures: ℤ = b^(zero point + base)·weight. */
interface VectorRoute {
    long base();

    /** Of the weight, with the moments up to this order, and perhaps its logarithm. */
    Cumulants at(Mode mode, int order, boolean logarithm);
}
