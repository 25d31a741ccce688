package org.fermitrap.model.spectrum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** The distinct values of Σ aspect·n over vectors n of whole numbers, with their counts. */
final class Ladders {
    /** Past this, listing takes more than about a gigabyte. */
    private static final double MOST_LEVELS = 5e6;

    /** An axis with this many steps under an energy is counted as a continuum. */
    private static final int SMOOTH_STEPS = 6;

    /** The aspects over their common denominator, with the stiffest first. */
    private final List<BigInteger> steps;

    private final BigInteger denominator;
    private final double[] roughSteps;

    /** Every level is a multiple of this. */
    private final double grain;

    private final GrowingTable table;

    Ladders(List<Rational> aspect) {
        denominator = LevelTable.commonDenominator(aspect);
        List<Rational> sorted =
                aspect.stream().sorted(Comparator.reverseOrder()).toList();
        steps = sorted.stream()
                .map(part -> part.times(Rational.of(denominator)).numerator())
                .toList();
        roughSteps = sorted.stream().mapToDouble(Rational::toDouble).toArray();
        grain = new Rational(steps.stream().reduce(BigInteger::gcd).orElseThrow(), denominator).toDouble();
        double reach = 4 * roughSteps[roughSteps.length - 1];
        table = new GrowingTable(list(reach), reach, StrictMath.pow(2, 1.0 / aspect.size()), this::list);
    }

    GrowingTable table() {
        return table;
    }

    /** About the states up to these quanta. */
    double roughStates(double quanta) {
        return roughStates(quanta, 0);
    }

    private double roughStates(double quanta, int axis) {
        if (axis < roughSteps.length && quanta < SMOOTH_STEPS * roughSteps[axis]) {
            return IntStream.rangeClosed(0, (int) (quanta / roughSteps[axis]))
                    .mapToDouble(n -> roughStates(Math.max(0, quanta - n * roughSteps[axis]), axis + 1))
                    .sum();
        }
        double energy = quanta + Arrays.stream(roughSteps).skip(axis).sum() / 2;
        double volume = 1;
        for (int i = axis; i < roughSteps.length; i++) {
            volume *= energy / (roughSteps[i] * (i - axis + 1));
        }
        return volume;
    }

    double roughLevels(double quanta) {
        return Math.min(roughStates(quanta), 1 + quanta / grain);
    }

    private LevelTable list(double quanta) {
        if (roughLevels(quanta) > MOST_LEVELS || roughStates(quanta) > 1e18) {
            throw new Refusal("this needs the levels of about " + Decimal.of(BigDecimal.valueOf(roughStates(quanta)), 2)
                    + " states of the trap, more than can be listed; ask for less, or use a simpler aspect");
        }
        BigInteger most =
                new BigDecimal(quanta).multiply(new BigDecimal(denominator)).toBigInteger();
        List<Rung> rungs = List.of(new Rung(BigInteger.ZERO, 1));
        for (BigInteger step : steps) {
            rungs = withAxis(rungs, step, most);
        }
        return new LevelTable(
                rungs.stream().map(Rung::key).toList(),
                rungs.stream().mapToLong(Rung::states).toArray(),
                denominator);
    }

    private record Rung(BigInteger key, long states) {}

    /**
     * A state either has no quantum on the new axis, or lies one step above another state. So the result is the old
     * list merged with the result itself, raised by one step.
     */
    private static List<Rung> withAxis(List<Rung> without, BigInteger step, BigInteger most) {
        List<Rung> all = new ArrayList<>(List.of(without.get(0)));
        for (int old = 1, below = 0; ; ) {
            BigInteger raised = all.get(below).key.add(step);
            int order = old < without.size() ? without.get(old).key.compareTo(raised) : 1;
            BigInteger key = order < 0 ? without.get(old).key : raised;
            if (key.compareTo(most) > 0) {
                return all;
            }
            all.add(new Rung(
                    key,
                    Math.addExact(
                            order <= 0 ? without.get(old++).states : 0, order >= 0 ? all.get(below++).states : 0)));
        }
    }
}
