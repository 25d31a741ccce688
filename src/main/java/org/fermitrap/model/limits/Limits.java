package org.fermitrap.model.limits;

import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** The sizes past which a request is refused. */
public final class Limits {
    public static final long FERMIONS = 10_000_000;
    /** Of each population, for any ξ ≥ 0. */
    public static final long BOSONS = 1_000_000;
    /** Of each population, for what takes N² steps or cancels. */
    public static final long OTHER_PARTICLES = 10_000;

    public static final long GROUND_PARTICLES = 1_000_000_000_000_000_000L;
    public static final int POLYNOMIAL_PARTICLES = 300;
    public static final long BOX_PARTICLES = 1_000_000;
    public static final int SPECIES = 100;
    public static final int LISTED_ENERGIES = 100_000;
    public static final int DIMENSIONS = 6;
    public static final int SPIN_STATES = 1_000_000;
    public static final long BEADS = 1_000_000_000;
    public static final int LEVEL = 1_000_000_000;
    /** The largest |n|² of a wave in a box. */
    public static final int SHELL = 100_000_000;

    public static final int DIGITS = 10_000;
    public static final int POINTS = 1_000_000;

    /** The most by which the frequencies of two axes may differ. */
    public static final long ASPECT = 1_000_000;

    public static final double COLDEST = 1e4;
    /** The most by which coupling may part the frequencies w and Ω, either way. */
    public static final double FREQUENCY_RATIO = 1e8;

    private Limits() {}

    /** The value, if it is within the range. */
    public static long require(String name, long value, long least, long most) {
        return require(name, Rational.of(value), least, most);
    }

    /** The value, if it is an integer within the range. */
    public static long require(String name, Rational value, long least, long most) {
        if (!value.isInteger() || value.compareTo(Rational.of(least)) < 0 || value.compareTo(Rational.of(most)) > 0) {
            throw new Refusal(name + " must be a whole number from " + least + " to " + most + ", not "
                    + Refusal.quote(value.toDecimalString(6)));
        }
        return value.numerator().longValueExact();
    }

    public static int requireDigits(long digits) {
        return (int) require("digits", digits, 1, DIGITS);
    }
}
