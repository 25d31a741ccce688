package org.fermitrap.model.spectrum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.limits.Coldness;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * A harmonic trap with harmonic pair forces. Level ν has ν quanta of w = Ω√(1 − Nκ) above a zero point of d/2.
 *
 * @param omega the trap frequency Ω, in the energy unit of the results
 * @param coupling κ = ω²/Ω², positive for repulsion
 * @param centreOfMass whether the centre of mass oscillates at Ω, rather than at w like the other modes
 * @param beads time slices of a path integral, or {@link #EXACT_TIME}
 */
public record HarmonicTrap(
        int dimensions, Surd omega, Rational coupling, boolean centreOfMass, long beads, Action action)
        implements Spectrum {
    public static final long EXACT_TIME = 0;

    public HarmonicTrap {
        Limits.require("the dimension", dimensions, 1, Limits.DIMENSIONS);
        Limits.require("the number of beads", beads, EXACT_TIME, Limits.BEADS);
        if (omega.factor().signum() <= 0) {
            throw new Refusal("omega must be positive");
        }
        if (action == Action.SUZUKI_CHIN && beads % 2 != 0) {
            throw new Refusal("the Suzuki-Chin action needs an even number of beads, not " + beads);
        }
    }

    /** With Ω = 1 and no pair force. */
    public static HarmonicTrap of(int dimensions) {
        return new HarmonicTrap(dimensions, Surd.ONE, Rational.ZERO, true, EXACT_TIME, Action.PRIMITIVE);
    }

    /** The spectrum as a trap, for what has no meaning elsewhere. */
    public static HarmonicTrap of(Spectrum spectrum) {
        if (spectrum instanceof HarmonicTrap trap) {
            return trap;
        }
        throw new Refusal("this is defined only in a harmonic trap");
    }

    /** w²/Ω² = 1 − Nκ. */
    public Rational stiffness(long particles) {
        return coupling.signum() == 0 ? Rational.ONE : Rational.ONE.minus(coupling.times(Rational.of(particles)));
    }

    @Override
    public void requireHolds(long particles) {
        Rational stiffness = stiffness(particles);
        if (stiffness.signum() <= 0) {
            throw new Refusal(
                    "the repulsion unbinds " + particles + " particles; N times the coupling must be below 1");
        }
        if (coupling.signum() != 0 && Math.abs(stiffness.log()) > 2 * Math.log(Limits.FREQUENCY_RATIO)) {
            throw new Refusal("1 - N times the coupling must be from 1e-16 to 1e16; use a weaker coupling");
        }
    }

    @Override
    public Optional<Rational> exactQuantum(long particles) {
        return omega.timesRoot(stiffness(particles)).exact();
    }

    @Override
    public Ball quantum(long particles, int bits) {
        return omega.timesRoot(stiffness(particles)).toBall(bits);
    }

    @Override
    public double quantumTimes(Rational factor, long particles) {
        return omega.times(factor).toDouble() * Math.sqrt(stiffness(particles).toDouble());
    }

    @Override
    public long levelCount() {
        return ENDLESS;
    }

    @Override
    public Rational zeroPoint() {
        return Rational.of(dimensions, 2);
    }

    @Override
    public Rational quanta(long level) {
        return Rational.of(level);
    }

    /** A polynomial in the level, which is continued to negative ones. */
    @Override
    public BigInteger states(long level) {
        return Binomial.of(level + dimensions - 1, dimensions - 1L);
    }

    @Override
    public BigInteger statesBelow(long level) {
        return Binomial.of(level + dimensions - 1, dimensions);
    }

    @Override
    public Rational quantaBelow(long level) {
        return Rational.of(
                Binomial.of(level + dimensions - 1, dimensions + 1L).multiply(BigInteger.valueOf(dimensions)));
    }

    @Override
    public long levelBeyond(long states) {
        BigInteger count = BigInteger.valueOf(states);
        // ν^d/d! ≤ statesBelow(ν) < (ν + d)^d/d! puts the answer within d of the root; integers settle it.
        double root = Math.pow(Binomial.factorial(dimensions).doubleValue() * states, 1.0 / dimensions);
        long level = dimensions == 1 ? states : (long) root + 1;
        while (statesBelow(level).compareTo(count) > 0) {
            level--;
        }
        return level;
    }

    @Override
    public List<BigInteger> stateDifferences(long level) {
        List<BigInteger> differences = new ArrayList<>();
        for (int order = 0; order < dimensions; order++) {
            differences.add(Binomial.of(level + dimensions - 1, dimensions - 1L - order));
        }
        return differences;
    }

    @Override
    public Ball[][] sums(LevelRange range, BoltzmannFactor b, int terms, int bits) {
        return new TrapSums(this, b.b(), terms, bits).over(range);
    }

    @Override
    public Ball[][] cycleSums(BoltzmannFactor b, int terms, int moments, int bits) {
        return new TrapSums(this, b.b(), terms, bits).overAll(moments);
    }

    @Override
    public double sumWork(long edge, boolean rising, double x, int terms, int bits) {
        return (rising ? 1 : 2) * (20.0 + 4 * dimensions) * terms;
    }

    @Override
    public double cycleWork(double x, int terms, int moments, int bits) {
        return Math.min(terms, 1 + bits * Math.log(2) / x) * (12 + 4 * moments);
    }

    @Override
    public double roughQuanta(long level) {
        return (double) level;
    }

    @Override
    public long levelFrom(double quanta) {
        return Math.max(0, (long) Math.ceil(quanta));
    }

    @Override
    public RoughLevels roughLevels(long first, long end, double span, double width) {
        RoughLevels levels = new RoughLevels();
        long step = Math.max(1, (long) width);
        long last = Math.min(end, first + 2 + (long) span);
        for (long from = first; from < last; from += step) {
            long to = Math.min(last, from + step);
            double states = roughBinomial(to, dimensions) - roughBinomial(from, dimensions);
            double quanta = dimensions * (roughBinomial(to, dimensions + 1) - roughBinomial(from, dimensions + 1));
            levels.add(states, step == 1 ? (double) from : quanta / states);
        }
        return levels;
    }

    /** C(level + d − 1, count). */
    private double roughBinomial(long level, int count) {
        double product = 1;
        for (int i = 0; i < count; i++) {
            product = product * (level + dimensions - 1 - i) / (i + 1);
        }
        return product;
    }

    @Override
    public double roughSum(double x) {
        return x > 40 ? 1 : StrictMath.pow(-StrictMath.expm1(-x), -dimensions);
    }

    @Override
    public Rational kineticShare() {
        return Rational.of(1, 2);
    }

    @Override
    public Coldness coldness() {
        return new Coldness("beta w", 1, -6, 4);
    }
}
