package org.fermitrap.model.spectrum;

import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;

/**
 * The levels on one side of an edge, as the cycle series sums them.
 *
 * @param edge the level that is nearest to the origin; the range runs from it to the end of the spectrum
 * @param rising whether it runs up
 * @param origin the quanta from which distances are measured, at or behind the edge
 * @param odds the weight of a state of the edge level. One that lies m quanta further has odds·b^m.
 */
public record LevelRange(long edge, boolean rising, Rational origin, Ball odds) {
    /** Sums are taken over 1, the distance from the origin, and its square. */
    public static final int MOMENTS = 3;

    /** All levels, with the weights that make their sums Z_1(kβ) and its derivatives. */
    public static final LevelRange ALL = new LevelRange(0, true, Rational.ZERO, Ball.ONE);
}
