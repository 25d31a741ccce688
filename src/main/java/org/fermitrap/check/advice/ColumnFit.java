package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.check.verdict.ColumnSample;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Likeness;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.stats.Significance;

/**
 * The quantity that a column holds, as its values show.
 *
 * @param chance that it fits so well by coincidence
 * @param agrees whether its values are right, and not just near
 * @param bars another column that holds its error bars
 */
record ColumnFit(
        ColumnSample sample, Meaning.Result meaning, double chance, boolean agrees, Optional<ColumnName> bars) {
    /** A reading must be this many times likelier than any other. */
    static final double MARGIN = 20;
    /** Farther off than this, values are as likely wrong as noisy, and some harmless column may fit as their bars. */
    private static final double SMALL_NOISE = 0.008;

    private static final int ROWS_FOR_LARGE_NOISE = 4;

    /** Finds the meaning, and any column of bars, that fits the values best. It finds none if two fit alike. */
    static Optional<ColumnFit> best(
            ColumnSample sample,
            List<Meaning.Result> meanings,
            Predicate<Meaning.Result> isChecked,
            List<ColumnSample> others,
            ExactValues values,
            Tolerance rule) {
        List<ColumnFit> fits = new ArrayList<>();
        Set<List<Optional<BigDecimal>>> seen = new HashSet<>();
        ColumnSample firstRow = new ColumnSample(sample.column(), sample.cells().subList(0, 1));
        for (Meaning.Result meaning : meanings) {
            // Most readings are wrong, and one row shows that at a fraction of the cost.
            if (Likeness.of(firstRow, meaning, values).distance() > Likeness.NEAR) {
                continue;
            }
            Likeness likeness = Likeness.of(sample, meaning, values);
            double chance = likeness.leastChance(isChecked.test(meaning));
            if (Double.isFinite(likeness.distance()) && chance < 1 && seen.add(likeness.exact())) {
                ColumnFit fit = of(sample, likeness, chance, likeness.isRare() ? List.of() : others, rule);
                if (fit.agrees
                        || (!likeness.isRare()
                                && likeness.distance() <= Likeness.NEAR
                                && likeness.isStriking(sample.points(), isChecked.test(meaning)))) {
                    fits.add(fit);
                }
            }
        }
        List<ColumnFit> right = fits.stream().filter(ColumnFit::agrees).toList();
        List<ColumnFit> rivals = right.isEmpty() ? fits : right;
        double least = rivals.stream().mapToDouble(ColumnFit::chance).min().orElse(1);
        List<ColumnFit> alike =
                rivals.stream().filter(fit -> fit.chance <= MARGIN * least).toList();
        // Of two readings that are both right, the more usual one will do.
        return alike.size() == 1 || !right.isEmpty() ? alike.stream().findFirst() : Optional.empty();
    }

    private static ColumnFit of(
            ColumnSample sample, Likeness likeness, double chance, List<ColumnSample> others, Tolerance rule) {
        ColumnFit near = new ColumnFit(sample, likeness.meaning(), chance, false, Optional.empty());

        List<PrintedNumber> printed =
                sample.cells().stream().map(ColumnSample.Cell::printed).toList();
        List<BigDecimal> exact =
                likeness.exact().stream().map(Optional::orElseThrow).toList();
        double[] offsets = IntStream.range(0, exact.size())
                .mapToDouble(i -> share(
                        printed.get(i).value().orElseThrow().subtract(exact.get(i), MathContext.DECIMAL64),
                        exact.get(i).abs()))
                .toArray();
        boolean agrees = IntStream.range(0, exact.size())
                .allMatch(i -> rule.acceptsAsPlain(printed.get(i), exact.get(i))
                        || (!likeness.isRare()
                                && printed.get(i)
                                        .error()
                                        .filter(bar -> Math.abs(offsets[i])
                                                <= rule.sigmas()
                                                        * share(
                                                                bar.above(),
                                                                exact.get(i).abs()))
                                        .isPresent()));
        if (agrees || printed.stream().anyMatch(number -> number.error().isPresent())) {
            return new ColumnFit(sample, likeness.meaning(), chance, agrees, Optional.empty());
        }
        for (ColumnSample other : others) {
            boolean next =
                    other.column().name().position() == sample.column().name().position() + 1;
            Optional<double[]> bars = asBars(other, exact);
            if (bars.isPresent() && explainsNoise(offsets, bars.get(), next, isRate(other))) {
                return new ColumnFit(
                        sample,
                        likeness.meaning(),
                        chance,
                        true,
                        Optional.of(other.column().name()));
            }
        }
        return near;
    }

    /**
     * A column may be a copied reference if it is right to all its digits, while another of its size is printed as
     * finely.
     */
    boolean mayBeReferenceFor(ColumnSample other) {
        return agrees
                && bars.isEmpty()
                && other.cells().size() == sample.cells().size()
                && !other.column().name().isOfSomethingElse()
                && IntStream.range(0, sample.cells().size()).allMatch(i -> {
                    BigDecimal mine = sample.cells().get(i).printed().value().orElseThrow();
                    return sample.cells().get(i).printed().error().isEmpty()
                            && other.cells()
                                    .get(i)
                                    .printed()
                                    .value()
                                    .filter(theirs -> theirs.precision() >= Math.min(4, mine.precision())
                                            && theirs.scale() > 0
                                            && Math.abs(theirs.precision() - mine.precision()) <= 3
                                            && Math.abs(Agreement.log10(theirs) - Agreement.log10(mine)) < 0.6)
                                    .isPresent();
                });
    }

    private static double share(BigDecimal part, BigDecimal whole) {
        return part.signum() * Math.pow(10, Agreement.log10(part) - Agreement.log10(whole));
    }

    private static boolean isRate(ColumnSample column) {
        return column.cells().stream()
                .flatMap(cell -> cell.printed().value().stream())
                .allMatch(Likeness::isCrowded);
    }

    /** Reads a column as relative error bars, if it is positive in every row. */
    private static Optional<double[]> asBars(ColumnSample other, List<BigDecimal> exact) {
        return Optional.of(other)
                .filter(sample -> sample.cells().size() == exact.size())
                .map(sample -> IntStream.range(0, exact.size())
                        .mapToDouble(i -> share(
                                sample.cells().get(i).printed().value().orElse(BigDecimal.ZERO),
                                exact.get(i).abs()))
                        .toArray())
                .filter(bars -> Arrays.stream(bars).allMatch(bar -> bar > 0 && bar < Likeness.NEAR));
    }

    /** Whether the values lie about as many bars from the exact ones as they should, but not just one each. */
    private static boolean explainsNoise(double[] offsets, double[] bars, boolean next, boolean mayBeRate) {
        double[] pulls = IntStream.range(0, bars.length)
                .mapToDouble(i -> offsets[i] / bars[i])
                .toArray();
        boolean small =
                Arrays.stream(offsets).map(offset -> offset * offset).average().orElseThrow()
                        < SMALL_NOISE * SMALL_NOISE;
        boolean bothSides = Arrays.stream(offsets).map(Math::signum).distinct().count() > 1;
        return Arrays.stream(pulls).anyMatch(pull -> Math.abs(Math.abs(pull) - 1) > 0.02)
                && (small || (next && !mayBeRate && bothSides && pulls.length >= ROWS_FOR_LARGE_NOISE))
                && isPlausible(pulls, pulls.length, small && next ? 0.001 : 0.02);
    }

    private static boolean isPlausible(double[] pulls, int freedom, double tail) {
        double chance = Significance.chiSquareChance(
                Arrays.stream(pulls).map(pull -> pull * pull).sum(), freedom);
        return chance > tail && chance < 1 - tail;
    }
}
