package org.fermitrap.arith;

import java.math.BigInteger;
import java.util.List;

/**
 * A disc in the complex plane.
 *
 * <p>A rectangle of two real balls would grow by up to √2 at every rotation; in a product of discs the relative radii
 * merely add.
 */
public final class ComplexBall {
    public static final ComplexBall ONE = of(Ball.ONE);
    static final ComplexBall UNKNOWN = of(Ball.UNKNOWN);

    /** The centre is (re + i·im)·2^exponent. */
    private final BigInteger re;

    private final BigInteger im;
    private final long exponent;
    private final Magnitude radius;
    /** At least |centre|. */
    private final Magnitude size;

    private ComplexBall(BigInteger re, BigInteger im, long exponent, Magnitude radius) {
        this.re = re;
        this.im = im;
        this.exponent = exponent;
        this.radius = radius;
        this.size = Magnitude.above(re, exponent).hypot(Magnitude.above(im, exponent));
    }

    public static ComplexBall of(Ball real) {
        return new ComplexBall(real.mantissa, BigInteger.ZERO, real.exponent, real.radius);
    }

    public static ComplexBall of(Ball real, Ball imaginary, int bits) {
        return of(real).plus(
                        new ComplexBall(BigInteger.ZERO, imaginary.mantissa, imaginary.exponent, imaginary.radius),
                        bits);
    }

    /** Each part is cut by under one unit, so the centre moves by under two. */
    private static ComplexBall rounded(BigInteger re, BigInteger im, long exponent, Magnitude radius, int bits) {
        int excess = Math.max(re.bitLength(), im.bitLength()) - bits;
        if (excess <= 0) {
            return new ComplexBall(re, im, exponent, radius);
        }
        Magnitude wider = radius.plus(Magnitude.powerOfTwo(exponent + excess + 1));
        return new ComplexBall(re.shiftRight(excess), im.shiftRight(excess), exponent + excess, wider);
    }

    public Ball real() {
        return new Ball(re, exponent, radius);
    }

    public Ball imaginary() {
        return new Ball(im, exponent, radius);
    }

    /** At least |z| for every z in the disc. */
    public Magnitude upper() {
        return size.plus(radius);
    }

    public ComplexBall widen(Magnitude error) {
        return new ComplexBall(re, im, exponent, radius.plus(error));
    }

    public ComplexBall conjugate() {
        return new ComplexBall(re, im.negate(), exponent, radius);
    }

    /** This times 2^power, exactly. */
    ComplexBall shift(long power) {
        return new ComplexBall(re, im, exponent + power, radius.shift(power));
    }

    public ComplexBall plus(ComplexBall other, int bits) {
        Magnitude error = radius.plus(other.radius);
        if (size.isZero() || other.size.isZero()) {
            ComplexBall term = size.isZero() ? other : this;
            return rounded(term.re, term.im, term.exponent, error, bits);
        }
        // Four parts are each cut by under one unit of the frame.
        long frame = Math.max(size.ceilingExponent(), other.size.ceilingExponent()) - bits;
        long mine = exponent - frame;
        long theirs = other.exponent - frame;
        return new ComplexBall(
                Ball.shifted(re, mine).add(Ball.shifted(other.re, theirs)),
                Ball.shifted(im, mine).add(Ball.shifted(other.im, theirs)),
                frame,
                error.plus(Magnitude.powerOfTwo(frame + 2)));
    }

    public ComplexBall times(ComplexBall other, int bits) {
        return rounded(
                re.multiply(other.re).subtract(im.multiply(other.im)),
                re.multiply(other.im).add(im.multiply(other.re)),
                exponent + other.exponent,
                Ball.productError(size, radius, other.size, other.radius),
                bits);
    }

    public ComplexBall times(Ball factor, int bits) {
        return rounded(
                re.multiply(factor.mantissa),
                im.multiply(factor.mantissa),
                exponent + factor.exponent,
                Ball.productError(size, radius, factor.size, factor.radius),
                bits);
    }

    public ComplexBall squared(int bits) {
        Magnitude error = Ball.productError(size, radius, size, radius);
        return rounded(re.add(im).multiply(re.subtract(im)), re.multiply(im).shiftLeft(1), 2 * exponent, error, bits);
    }

    /** This to a power of zero or more. */
    public ComplexBall pow(long power, int bits) {
        return productOfPowers(List.of(this), List.of(BigInteger.valueOf(power)), bits);
    }

    /** Π bases[j]^powers[j] for powers of zero or more, with the squarings shared. */
    public static ComplexBall productOfPowers(List<ComplexBall> bases, List<BigInteger> powers, int bits) {
        int length = 0;
        for (BigInteger power : powers) {
            length = Math.max(length, power.bitLength());
        }
        ComplexBall product = ONE;
        for (int bit = length - 1; bit >= 0; bit--) {
            product = product.squared(bits);
            for (int j = 0; j < bases.size(); j++) {
                if (powers.get(j).testBit(bit)) {
                    product = product.times(bases.get(j), bits);
                }
            }
        }
        return product;
    }
}
