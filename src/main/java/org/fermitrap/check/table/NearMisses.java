package org.fermitrap.check.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Decimal;
import org.fermitrap.check.verdict.BarColumn;
import org.fermitrap.check.verdict.ColumnSample;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Judge;
import org.fermitrap.check.verdict.Likeness;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Point;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** Refuses a pass to a file in which a number that was not checked may be a wrong result. */
final class NearMisses {
    /** This many numbers at one point are its samples or blocks, and not its results. */
    private static final int LEAST_SAMPLES = 4;
    /** Beside a reference, a number that is smaller still is an error bar or a residual. */
    private static final double LEAST_SHARE = 0.1;

    private final ClaimReader.Reading reading;
    private final Tolerance rule;
    private final Job job;
    private final ExactValues values;
    private final Map<Point, List<Claim>> checked;
    private final Set<String> units = new LinkedHashSet<>();

    private NearMisses(ClaimReader.Reading reading, Tolerance rule, Job job) {
        this.reading = reading;
        this.rule = rule;
        this.job = job;
        values = ExactValues.rough(job.budget().seconds(), Double.POSITIVE_INFINITY);
        checked = reading.claims().stream().collect(Collectors.groupingBy(Claim::point));
        reading.claims().stream()
                .map(Claim::column)
                .filter(column -> column.observable().isEnergy())
                .forEach(column -> units.add(column.unit()));
        units.add("");
    }

    static void requireNone(ClaimReader.Reading reading, Tolerance rule, Job job) {
        if (!reading.unchecked().isEmpty()) {
            NearMisses search = new NearMisses(reading, rule, job);
            reading.unchecked().stream()
                    .filter(column -> !column.name().isReference())
                    .map(ColumnSample::of)
                    .filter(sample -> !sample.cells().isEmpty())
                    .collect(Collectors.groupingBy(
                            sample -> sample.column().name().identity(), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(search::requireHarmless);
        }
    }

    private List<Claim> beside(ColumnSample.Cell cell) {
        return checked.getOrDefault(cell.setup().point(), List.of()).stream()
                .filter(claim -> claim.setup().place().equals(cell.setup().place()))
                .toList();
    }

    private static boolean isSame(Meaning.Result one, Meaning.Result other) {
        return one.label().equals(other.label()) && one.unit().equals(other.unit());
    }

    private boolean isChecked(ColumnSample sample, Meaning.Result meaning) {
        return sample.cells().stream()
                .anyMatch(cell -> beside(cell).stream().anyMatch(claim -> isSame(claim.column(), meaning)));
    }

    /**
     * Refuses the numbers under one unknown name if they look like a wrong result. They may belong to the row above or
     * below, so each sample pairs them with rows in one way, and any way can excuse them.
     */
    private void requireHarmless(List<ColumnSample> ways) {
        Optional<Refusal> refusal = Optional.empty();
        for (ColumnSample sample : ways) {
            List<Likeness> likenesses = likenesses(sample);
            Optional<Likeness> suspect = likenesses.stream()
                    .filter(one -> sample.column().stated().isPresent()
                            || one.isStriking(sample.points(), isChecked(sample, one.meaning())))
                    .findFirst();
            Optional<Refusal> besideReference = besideReference(sample, suspect);
            if (besideReference.isEmpty() && suspect.isPresent() && isExcused(sample, suspect.get(), likenesses)) {
                return;
            }
            Optional<Refusal> miss = suspect.flatMap(
                    likeness -> firstMiss(sample, likeness.meaning(), true).map(verdict -> nearMiss(sample, verdict)));
            refusal = refusal.or(() -> miss).or(() -> besideReference);
        }
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** Lists the quantities that a column resembles, with the likeliest first. */
    private List<Likeness> likenesses(ColumnSample sample) {
        // At low temperature the exact values are themselves round.
        if (sample.column().stated().isEmpty()
                && !sample.isMeasured()
                && beside(sample.cells().get(0)).stream().allMatch(claim -> ColumnSample.isMeasured(claim.printed()))) {
            return List.of();
        }
        Stream<Meaning.Result> meanings = sample.column()
                .stated()
                .map(Stream::of)
                .orElseGet(() -> Stream.concat(
                        beside(sample.cells().get(0)).stream().map(Claim::column),
                        Likeness.candidates(units, sample).stream()));
        return meanings.distinct()
                .map(meaning -> Likeness.of(sample, meaning, values))
                .sorted(Comparator.comparingDouble(one -> one.leastChance(isChecked(sample, one.meaning()))))
                .toList();
    }

    /** A column is excused if it is right as the quantity that it resembles, or as another that lies near that one. */
    private boolean isExcused(ColumnSample sample, Likeness suspect, List<Likeness> likenesses) {
        return areSamples(sample, suspect.meaning())
                || likenesses.stream()
                        .filter(one -> one.equals(suspect) || one.distance() <= Likeness.NEAR)
                        .anyMatch(one ->
                                firstMiss(sample, one.meaning(), !one.isRare()).isEmpty())
                || isForExactTime(sample, suspect.meaning());
    }

    /** Many numbers at one point need only lie on both sides of the exact value. */
    private boolean areSamples(ColumnSample sample, Meaning.Result meaning) {
        return ColumnSample.cells(sample.column().entries()).stream()
                .collect(Collectors.groupingBy(cell -> cell.setup().location()))
                .values()
                .stream()
                .allMatch(cells -> cells.size() >= LEAST_SAMPLES
                        && cells.size() > beside(cells.get(0)).size()
                        && values.of(cells.get(0).setup(), meaning)
                                .filter(exact -> cells.stream()
                                                .flatMap(cell -> cell.printed().value().stream())
                                                .map(exact::compareTo)
                                                .distinct()
                                                .count()
                                        > 1)
                                .isPresent());
    }

    /** Beside a path integral people print the limit of many beads, which is a reference by any name. */
    private boolean isForExactTime(ColumnSample sample, Meaning.Result meaning) {
        return sample.cells().stream()
                .allMatch(cell -> cell.setup().point().model().hasBeads()
                        && cell.printed().value().isPresent()
                        && values.of(cell.setup().withExactTime(), meaning)
                                .filter(exact -> rule.acceptsAsPlain(cell.printed(), exact))
                                .isPresent());
    }

    /** Finds the first value that misses, judged by its own bars, or else by its digits or the bars of its row. */
    private Optional<Verdict> firstMiss(ColumnSample sample, Meaning.Result meaning, boolean withBars) {
        List<ColumnSample.Cell> cells = ColumnSample.cells(sample.column().entries());
        List<Verdict> own = judge(
                sample,
                meaning,
                cells,
                cell -> withBars ? cell.printed() : cell.printed().withoutErrorBar());
        if (BarColumn.of(own).stream().anyMatch(BarColumn::holdsDeviations)) {
            return firstMiss(sample, meaning, false);
        }
        List<ColumnSample.Cell> open = IntStream.range(0, own.size())
                .filter(i -> !own.get(i).agrees())
                .mapToObj(cells::get)
                .toList();
        return judge(
                        sample,
                        meaning,
                        open,
                        cell -> withBars ? withBarsOfRow(cell) : cell.printed().withoutErrorBar())
                .stream()
                .filter(verdict -> !verdict.agrees())
                .findFirst()
                .or(() -> BarColumn.of(own).stream()
                        .filter(column -> column.chiSquare(rule, rule.leastChance(1))
                                .filter(test -> !test.agrees())
                                .isPresent())
                        .flatMap(column -> column.values().stream())
                        .max(Comparator.comparingDouble(verdict -> Math.abs(verdict.residual()))));
    }

    private List<Verdict> judge(
            ColumnSample sample,
            Meaning.Result meaning,
            List<ColumnSample.Cell> cells,
            Function<ColumnSample.Cell, PrintedNumber> printed) {
        return new Judge(rule, job)
                .judge(cells.stream()
                        .map(cell -> Claim.of(
                                reading.file(),
                                cell.line(),
                                sample.column().name(),
                                cell.setup(),
                                meaning,
                                printed.apply(cell)))
                        .toList());
    }

    /** A number with no error bar of its own borrows the widest relative bar among the checked values of its row. */
    private PrintedNumber withBarsOfRow(ColumnSample.Cell cell) {
        List<Claim> atPoint = beside(cell);
        List<Claim> inRow =
                atPoint.stream().filter(claim -> claim.line() == cell.line()).toList();
        return (inRow.isEmpty() ? atPoint : inRow)
                .stream()
                        .map(Claim::printed)
                        .filter(printed -> printed.error().isPresent()
                                && printed.value().orElseThrow().signum() != 0
                                && cell.printed().error().isEmpty())
                        .map(printed -> printed.error()
                                .orElseThrow()
                                .above()
                                .divide(printed.value().orElseThrow().abs(), MathContext.DECIMAL32))
                        .max(Comparator.naturalOrder())
                        .flatMap(share ->
                                cell.printed().value().map(value -> value.abs().multiply(share, MathContext.DECIMAL32)))
                        .map(bar -> cell.printed().withErrorBar(PrintedNumber.of(bar)))
                        .orElse(cell.printed());
    }

    private Refusal nearMiss(ColumnSample sample, Verdict verdict) {
        Claim claim = verdict.claim();
        String off = claim.printed().value().isEmpty()
                        || !verdict.exact().fitsBigDecimal()
                        || verdict.exact().toBigDecimal().signum() == 0
                ? "is off"
                : "is off by "
                        + Decimal.of(
                                verdict.deviation()
                                        .abs()
                                        .scaleByPowerOfTen(2)
                                        .divide(verdict.exact().toBigDecimal().abs(), MathContext.DECIMAL32),
                                2)
                        + "%";
        return new Refusal(claim.place() + ": " + claim.name().describe() + " was not checked, but looks like "
                + claim.column().label() + " and " + off + " (" + verdict.value() + " against " + verdict.exact()
                + "); " + choices(sample, claim.column()));
    }

    private static String choices(ColumnSample sample, Meaning.Result meaning) {
        ColumnName name = sample.column().name();
        if (!name.isMappable()) {
            return name.position() >= 0
                    ? "name it with --columns, or leave it out with a - there"
                    : "write it as " + meaning.label() + " = ..., or put # before it";
        }
        return (sample.column().stated().isPresent() && !meaning.conditions().isEmpty() && !meaning.qualified()
                        ? "drop the option that differs"
                        : "check it with "
                                + Remedy.ofMap(name.text(), Likeness.asMeaning(meaning))
                                        .options())
                + ", or leave it out with "
                + Remedy.ofMap(name.text(), "ignore").options();
    }

    private boolean isReference(Claim claim, List<Claim> atPoint) {
        return claim.isReference()
                || (reading.referenceLines().contains(claim.line())
                        && atPoint.stream()
                                        .filter(other -> other.question().equals(claim.question()))
                                        .count()
                                == 1);
    }

    /** A pass of a reference alone would be mistaken for one of the number beside it, right or wrong. */
    private Optional<Refusal> besideReference(ColumnSample sample, Optional<Likeness> suspect) {
        for (ColumnSample.Cell cell : sample.cells()) {
            List<Claim> all = beside(cell);
            List<Claim> rivals = all.stream()
                    .filter(claim -> all.stream()
                            .allMatch(other -> !other.question().equals(claim.question()) || isReference(other, all)))
                    .toList();
            boolean couldBe = suspect.map(likeness -> rivals.size() == all.size()
                            || rivals.stream()
                                    .anyMatch(claim -> claim.column().observable()
                                            == likeness.meaning().observable()))
                    .orElseGet(() -> !sample.column().name().isOfSomethingElse()
                            && rivals.stream().anyMatch(claim -> couldBe(cell.printed(), claim)));
            if (couldBe && !rivals.isEmpty() && sample.column().stated().isEmpty()) {
                return Optional.of(new Refusal(
                        reading.file() + ": line " + cell.line() + ": only a reference was checked, and "
                                + sample.column().name().describe() + " beside it could be your own result; "
                                + choices(
                                        sample,
                                        suspect.map(Likeness::meaning)
                                                .orElse(rivals.get(0).column()))));
            }
        }
        return Optional.empty();
    }

    /** A result may have gone wrong in any way, but is no count, and is not far smaller than it should be. */
    private static boolean couldBe(PrintedNumber number, Claim reference) {
        if (number.value().isEmpty() || reference.printed().value().isEmpty()) {
            return number.value().isEmpty();
        }
        BigDecimal value = number.value().get();
        double share = Math.pow(
                10,
                Agreement.log10(value)
                        - Agreement.log10(reference.printed().value().get()));
        double eachShare = share * reference.point().model().particles();
        if (value.stripTrailingZeros().scale() > 0) {
            return share >= LEAST_SHARE || Math.abs(eachShare - 1) < Likeness.NEAR;
        }
        return number.error().isPresent()
                || (NumbersInText.isFractional(number.text())
                        && (value.signum() == 0 || Math.abs(Math.log(share)) < 1));
    }
}
