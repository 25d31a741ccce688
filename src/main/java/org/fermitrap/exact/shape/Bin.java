package org.fermitrap.exact.shape;

import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/**
 * Where a distribution is taken, in the trap's unit of length.
 *
 * @param radial whether the centre is a radius, and not a position on the first axis
 * @param width 0 for a point. A shell is cut at r = 0.
 */
public record Bin(boolean radial, Rational centre, Rational width) {
    public Bin {
        if (radial && centre.signum() < 0) {
            throw new Refusal("a radius must not be negative").onCommandLine("use --x for a position on an axis");
        }
    }

    public boolean isPoint() {
        return width.signum() == 0;
    }

    /** The edge nearer to the origin, on the positive side of it. */
    public Rational from() {
        Rational edge = centre.abs().minus(width.over(Rational.of(2)));
        return radial && edge.signum() < 0 ? Rational.ZERO : edge;
    }

    public Rational to() {
        return centre.abs().plus(width.over(Rational.of(2)));
    }
}
