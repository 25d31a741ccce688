package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * The sums over a finite spectrum. The levels that are left out add at most the Boltzmann factor of the first of them,
 * times all states, times the quanta of the top level to the power j.
 */
final class LevelSums implements CycleSums {
    private final List<PowerSums.Level> levels = new ArrayList<>();
    private final double[] quanta;

    /** Minus the step up to each level, with one object for equal steps. */
    private final List<BallConstant> steps = new ArrayList<>();

    private final Magnitude top;
    private final int stateBits;

    LevelSums(Spectrum spectrum, int bits) {
        quanta = new double[(int) spectrum.levelCount()];
        Map<Rational, BallConstant> distinct = new HashMap<>();
        Rational below = Rational.ZERO;
        for (int level = 0; level < quanta.length; level++) {
            Rational own = spectrum.quanta(level);
            quanta[level] = own.toDouble();
            levels.add(PowerSums.Level.of(Ball.of(spectrum.states(level)), own, bits));
            steps.add(distinct.computeIfAbsent(below.minus(own), step -> BallConstant.of(step, bits)));
            below = own;
        }
        top = Ball.of(below, Long.SIZE).upper();
        stateBits = spectrum.statesBelow(quanta.length).bitLength();
    }

    /** The levels whose Boltzmann factor may be over 2^−bits at this or a larger y. The 1 outweighs rounding. */
    private int count(double y, int bits) {
        return (int) Bisection.first(quanta.length, level -> y * quanta[(int) level] > (bits + 1) * Math.log(2));
    }

    @Override
    public List<Moments> at(Mode mode, int terms, int order) {
        BallVector x = mode.rate();
        double least = x.least();
        int depth = x.bits() + stateBits;
        List<BallVector> factors = new ArrayList<>(List.of(x.filled(BallConstant.ONE)));
        Map<BallConstant, BallVector> ofStep = new HashMap<>();
        for (int level = 1, count = count(least, depth); level < count; level++) {
            BallVector step = ofStep.computeIfAbsent(steps.get(level), own -> VectorFunctions.exp(x.times(own)));
            factors.add(PowerSums.product(factors.get(level - 1), step, depth));
        }
        Magnitude rest = Magnitude.powerOfTwo(-x.bits());
        Magnitude[] rests = {rest, rest.times(top), rest.times(top).times(top)};
        PowerSums powers = new PowerSums(levels, factors, factors, depth);
        List<Moments> sums = new ArrayList<>();
        for (int k = 1; k <= terms; k++) {
            int count = count(k * least, depth);
            if (k > 1) {
                powers.advance(count);
            }
            sums.add(powers.sum(count, order, rests));
        }
        return sums;
    }
}
