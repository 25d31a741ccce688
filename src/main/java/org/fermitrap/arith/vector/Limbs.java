package org.fermitrap.arith.vector;

import org.fermitrap.arith.Magnitude;

/**
 * A midpoint in limbs of 24 bits, and a radius. The midpoint is Σ limb_j·2^(24(top − j)).
 *
 * <p>A limb is a whole number of at most 2^23 in size, of either sign, held in a double. So a sum of 127 products of
 * limbs is exact, and the loops that form it are plain enough for the processor's vector instructions.
 */
public abstract sealed class Limbs permits BallVector, BallConstant {
    static final int LIMB_BITS = 24;
    static final double BASE = 0x1p24;

    final long top;
    final int count;

    /** At least the size of any midpoint. */
    final Magnitude size;

    final Magnitude radius;

    Limbs(long top, int count, Magnitude size, Magnitude radius) {
        this.top = top;
        this.count = count;
        this.size = size;
        this.radius = radius;
    }

    /** At least the size of any number in any of its balls. */
    public Magnitude upper() {
        return size.plus(radius);
    }
}
