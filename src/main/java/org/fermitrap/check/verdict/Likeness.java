package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.request.Setting;

/**
 * How closely a column follows one exact quantity, and how likely that is by chance.
 *
 * <p>A meaningless column has some size, which is uniform in its logarithm, and then wanders by as much as it is seen
 * to. So the chance that k rows lie within a relative w of the quantity is 2w times the density of sizes. Each
 * further row multiplies it by the spread of their ratios over the spread of their values.
 *
 * @param exact the quantity in each row of the sample
 * @param distance the largest |ln(value/exact)|
 * @param chance that all rows lie so near
 * @param chanceOfSome the least chance that some of them do, allowing for the choice of which
 */
public record Likeness(
        Meaning.Result meaning, List<Optional<BigDecimal>> exact, double distance, double chance, double chanceOfSome) {
    /** A value that is 10% off, with its noise, is still near. */
    public static final double NEAR = 0.13;
    /** No likeness reaches a factor of two, which would mean another unit or another quantity. */
    private static final double FARTHEST = 0.45;
    /**
     * This share of meaningless columns has its size within any one factor of e. Rates and ratios crowd between 0.1 and
     * 1.
     */
    private static final double DENSITY = 0.06;

    private static final double CROWDED_DENSITY = 0.4;
    /** A column that moves less than its ratio to the quantity does not follow it. This caps that penalty. */
    private static final double MOST_PENALTY = 4;

    /** The limits below are set by the calibration, for one of about fifteen quantities. */
    private static final double NEAR_CHANCE = 0.02;

    private static final double FAR_CHANCE = 1e-5;
    private static final double SOME_ROWS_PENALTY = 10;
    private static final double QUANTITIES = 15;
    private static final double RARE_PENALTY = 30;

    private static final List<Quantity> USUAL = List.of(
            Quantity.U,
            Quantity.F,
            Quantity.C,
            Quantity.S,
            Quantity.K,
            Quantity.LN_Z,
            Quantity.Z,
            Quantity.SIGN,
            Quantity.MU);
    private static final List<Quantity> RARE =
            List.of(Quantity.UGC, Quantity.F0, Quantity.R2, Quantity.W2, Quantity.SUPERFLUID);

    /**
     * Lists what a column might hold: the usual quantities and those of its coordinate, in total and per particle, with
     * energies in these units.
     */
    public static List<Meaning.Result> candidates(Collection<String> units, ColumnSample sample) {
        Map<Setting, String> conditions = sample.column().conditions();
        Place place = sample.cells().get(0).setup().place();
        Stream<Quantity> placed = Stream.of(Quantity.values())
                .filter(one -> !one.coordinates().isEmpty()
                        && one.isLocatedBy(setting -> place.find(setting).isPresent()));
        List<Meaning.Result> all = new ArrayList<>();
        for (Quantity observable : Stream.of(USUAL.stream(), placed, RARE.stream())
                .flatMap(some -> some)
                .toList()) {
            for (String unit : observable.isEnergy() ? units : List.of("")) {
                for (boolean perParticle : observable.isExtensive() ? List.of(false, true) : List.of(false)) {
                    all.add(new Meaning.Result(observable, perParticle, unit, conditions, false));
                }
            }
        }
        return all;
    }

    /** One row: the logarithms of its value and of its ratio to the quantity, and how finely it is printed. */
    private record Ratio(double size, double log, double resolution, double density) {
        double distance() {
            return Math.max(Math.abs(log), resolution);
        }
    }

    public static Likeness of(ColumnSample sample, Meaning.Result meaning, ExactValues values) {
        List<Optional<BigDecimal>> exact = sample.cells().stream()
                .map(cell -> values.of(cell.setup(), meaning))
                .toList();
        List<Ratio> near = IntStream.range(0, exact.size())
                .mapToObj(i -> sample.cells()
                        .get(i)
                        .printed()
                        .value()
                        .flatMap(value -> exact.get(i).flatMap(truth -> ratio(value, truth))))
                .flatMap(Optional::stream)
                .filter(ratio -> ratio.distance() <= FARTHEST)
                .sorted(Comparator.comparingDouble(Ratio::distance))
                .toList();
        double ofSome = 1;
        double choices = 1;
        for (int rows = 1; rows <= near.size() && rows < exact.size(); rows++) {
            choices *= (exact.size() - rows + 1.0) / rows;
            ofSome = Math.min(ofSome, choices * chance(near.subList(0, rows)));
        }
        return near.size() < exact.size() || near.isEmpty()
                ? new Likeness(meaning, exact, Double.POSITIVE_INFINITY, 1, ofSome)
                : new Likeness(meaning, exact, near.get(near.size() - 1).distance(), chance(near), ofSome);
    }

    private static Optional<Ratio> ratio(BigDecimal value, BigDecimal exact) {
        if (value.signum() * exact.signum() <= 0) {
            return Optional.empty();
        }
        double size = Agreement.log10(value);
        return Optional.of(new Ratio(
                size * Math.log(10),
                (size - Agreement.log10(exact)) * Math.log(10),
                Math.max(1e-12, Math.pow(10, -value.scale() - size) / 2),
                isCrowded(value) ? CROWDED_DENSITY : DENSITY));
    }

    public static boolean isCrowded(BigDecimal value) {
        return value.doubleValue() > 0.1 && value.doubleValue() <= 1;
    }

    private static double chance(List<Ratio> rows) {
        Ratio farthest = rows.get(rows.size() - 1);
        double resolution = rows.stream().mapToDouble(Ratio::resolution).max().orElseThrow();
        double following =
                Math.max(resolution, spread(rows, Ratio::log)) / Math.max(resolution, spread(rows, Ratio::size));
        return 2
                * farthest.distance()
                * rows.stream().mapToDouble(Ratio::density).average().orElseThrow()
                * Math.pow(Math.min(MOST_PENALTY, following), rows.size() - 1.0);
    }

    private static double spread(List<Ratio> rows, ToDoubleFunction<Ratio> part) {
        DoubleSummaryStatistics range = rows.stream().mapToDouble(part).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Whether it is a quantity that few people compute, and that often lies near a usual one. */
    public boolean isRare() {
        return RARE.contains(meaning.observable());
    }

    /** Takes the smaller of the chances from all rows and from some, allowing for how seldom the quantity is meant. */
    public double leastChance(boolean checked) {
        return Math.min(chance, SOME_ROWS_PENALTY * chanceOfSome)
                * (checked ? 1 / QUANTITIES : isRare() ? RARE_PENALTY : 1);
    }

    /**
     * Whether the column looks like this quantity.
     *
     * @param checked whether its rows have a checked value of that quantity
     */
    public boolean isStriking(long points, boolean checked) {
        if (distance <= NEAR && (checked || (points >= 3 && !isRare() && chance < NEAR_CHANCE))) {
            return true;
        }
        return (checked || points >= 2) && leastChance(checked) < FAR_CHANCE;
    }

    /** Writes a meaning as {@code --map} takes it. */
    public static String asMeaning(Meaning.Result meaning) {
        return meaning.label()
                + (meaning.conditions().isEmpty()
                        ? ""
                        : meaning.conditions().entrySet().stream()
                                .map(condition -> condition.getKey().option().name() + "=" + condition.getValue())
                                .collect(Collectors.joining(",", "(", ")")))
                + (meaning.unit().isEmpty() ? "" : " [" + meaning.unit() + "]");
    }
}
