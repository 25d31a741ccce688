package org.fermitrap.arith.vector;

import java.util.Arrays;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;

/** A ball that is the same at all points of a {@link BallVector}. */
public final class BallConstant extends Limbs {
    public static final BallConstant ZERO = of(0);
    public static final BallConstant ONE = of(1);
    public static final BallConstant HALF = of(Ball.ONE.shift(-1));

    /** The highest first. */
    final double[] limbs;

    private BallConstant(long top, double[] limbs, Ball ball) {
        super(top, limbs.length, ball.size, ball.radius);
        this.limbs = limbs;
    }

    public static BallConstant of(long value) {
        return of(Ball.of(value));
    }

    public static BallConstant of(Rational value, int bits) {
        return of(Ball.of(value, bits));
    }

    /** Exactly that ball. */
    public static BallConstant of(Ball ball) {
        long lowest = Math.floorDiv(ball.exponent, LIMB_BITS);
        byte[] bytes = ball.mantissa
                .abs()
                .shiftLeft(Math.floorMod(ball.exponent, LIMB_BITS))
                .toByteArray();
        // The first byte has room for a sign, so the carries end within one more limb.
        double[] limbs = new double[bytes.length / 3 + 2];
        int carry = 0;
        for (int j = 0; j < limbs.length; j++) {
            int limb = carry;
            for (int part = 0; part < 3 && 3 * j + part < bytes.length; part++) {
                limb += Byte.toUnsignedInt(bytes[bytes.length - 1 - 3 * j - part]) << (Byte.SIZE * part);
            }
            carry = limb > BASE / 2 ? 1 : 0;
            limbs[limbs.length - 1 - j] = ball.mantissa.signum() * (limb - carry * BASE);
        }
        int first = 0;
        int end = limbs.length;
        while (first < end && limbs[first] == 0) {
            first++;
        }
        while (first < end && limbs[end - 1] == 0) {
            end--;
        }
        return new BallConstant(lowest + limbs.length - 1 - first, Arrays.copyOfRange(limbs, first, end), ball);
    }
}
