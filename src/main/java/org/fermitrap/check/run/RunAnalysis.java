package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.Samples;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.BinEstimate;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Mean;
import org.fermitrap.stats.Moments;
import org.fermitrap.stats.Sampling;
import org.fermitrap.stats.Transient;
import org.fermitrap.stats.Weights;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** Takes the estimators of one run to their means. It makes one at a time, so that a long run fits the heap. */
final class RunAnalysis {
    /** A winding number changes in rare jumps. With fewer, its standard error is itself a guess. */
    private static final int LEAST_WINDING_CHANGES = 100;

    private static final double NEAR = 0.01;
    private static final int WIDER = 4;

    private final Recording run;
    private final RunPoint runPoint;
    private final RowPoint setup;
    private final List<Estimator> estimators;
    private final Optional<Estimator> sign;
    private final EstimatorChoice choice;
    private final RunValues values;
    private final Sampling sampling;
    private final List<List<Estimator>> histograms;

    /** The rows that count, as pairs of a first and an end. */
    private final List<int[]> kept = new ArrayList<>();

    RunAnalysis(Recording run, RunPoint runPoint, Map<Meaning.Result, RowPoint> bins, Sampling sampling) {
        this.sampling = sampling;
        this.run = run;
        this.runPoint = runPoint;
        setup = runPoint.setup();
        choice = new EstimatorChoice(run, setup, bins);
        values = new RunValues(run, choice);
        estimators = new ArrayList<>(
                choice.estimators.stream().filter(one -> !one.isBin()).toList());
        histograms = Histogram.ordered(choice.estimators, choice::questionOf);
        sign = choice.sign;

        addTotals();
    }

    /** Each kinetic energy with the first potential one, unless a column is that sum already. */
    private void addTotals() {
        List<Estimator> parts = List.copyOf(estimators);
        parts.stream()
                .filter(one -> one.quantity() == Quantity.V)
                .findFirst()
                .ifPresent(potential -> parts.stream()
                        .filter(one -> one.quantity() == Quantity.K)
                        .map(potential::plus)
                        .filter(sum ->
                                parts.stream().noneMatch(total -> total.quantity() == Quantity.U && isSame(total, sum)))
                        .forEach(estimators::add));
    }

    private boolean isSame(Estimator one, Estimator other) {
        List<int[]> start = List.of(new int[] {0, Math.min(run.rows(), 100)});
        double[] mine = values.of(one, start);
        double[] theirs = values.of(other, start);
        return IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] - theirs[i]) <= 1e-4 * Math.abs(mine[i]));
    }

    /** Rows that a copy of this run, whole or cut short, would share with it and no other run would. */
    List<Double> fingerprint() {
        // One bin may be empty in all of them.
        List<Samples> columns = (histograms.isEmpty()
                        ? run.legend().estimators().subList(0, 1)
                        : histograms.get(0))
                .stream()
                        .map(estimator -> run.column(estimator.terms().get(0).column()))
                        .toList();
        List<Double> rows = IntStream.range(0, Math.min(40, run.rows()))
                .mapToObj(row -> IntStream.range(0, columns.size())
                        .mapToDouble(i -> Math.sqrt(i + 1.0) * columns.get(i).get(row))
                        .sum())
                .toList();
        return rows.stream().distinct().count() > Math.min(10, Math.max(4, rows.size() - 1)) ? rows : List.of();
    }

    boolean isReweightedBySign() {
        return sign.isPresent();
    }

    Unused unused() {
        return new Unused(choice.notes, choice.setAside);
    }

    private Weights weights() {
        double[] product = run.legend().weights().stream()
                .map(term -> {
                    double[] column = values.of(List.of(term), setup, Quantity.SIGN, kept);
                    return run.legend().channels().get(term.column()).role() == Channel.Role.LOG_WEIGHT
                            ? Weights.exponentiate(column)
                            : column;
                })
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToDouble(row -> one[row] * other[row])
                        .toArray())
                .orElse(new double[0]);
        return new Weights(sign.map(column -> values.of(column, kept)).orElse(new double[0]), product, sampling);
    }

    private Estimate estimate(Estimator estimator, Weights weights, List<Finding> before) {
        double exact = runPoint.exact(List.of(choice.questionOf(estimator))).get(0);
        if (estimator.quantity() == Quantity.SIGN) {
            return weights.estimateSign(
                    exact,
                    before.stream()
                            .mapToDouble(one -> one.estimate().noise().tau())
                            .max()
                            .orElse(1));
        }
        double[] plain = values.part(estimator, false, kept);
        double[] products = values.part(estimator, true, kept);
        return constant(estimator, plain, products, exact).orElseGet(() -> weights.estimate(plain, products, exact));
    }

    /**
     * In an exact ground state the local energy has no variance, and a Madelung energy never has any. A bin that is
     * empty has no digits.
     */
    private Optional<Estimate> constant(Estimator estimator, double[] plain, double[] products, double exact) {
        if (!setup.point().bath().isZero() && (estimator.isBin() || estimator.role() != Channel.Role.FROM_CATALOGUE)) {
            return Optional.empty();
        }
        double[] signs = products.length == 0 ? products : values.of(sign.orElseThrow(), kept);
        DoubleSummaryStatistics range = IntStream.range(0, plain.length)
                .mapToDouble(row -> plain[row] + (signs.length == 0 ? 0 : products[row] / signs[row]))
                .summaryStatistics();
        return Optional.of(range.getMax())
                .filter(value -> Double.isFinite(value)
                        && value - range.getMin() <= 1e-9 * Math.abs(value)
                        && (value != 0 || !estimator.isBin()))
                .map(value -> Estimate.ofConstant(plain.length, value, exact, values.lastDigit(estimator)));
    }

    /** Why a column that was set aside blocks a pass, if one does. It needs the rows that {@link #findings} keeps. */
    Optional<String> dissent(double sigmas) {
        if (choice.asides.isEmpty() && choice.runningMeans.isEmpty()) {
            return Optional.empty();
        }
        Weights weights = weights();
        return Stream.concat(choice.asides.stream(), choice.runningMeans.stream())
                .filter(aside -> {
                    Estimate estimate = estimate(aside, weights, List.of());
                    // A running mean has no error of its own, and remembers the start of the run.
                    return choice.runningMeans.contains(aside)
                            ? estimate.isFarOff() && Math.abs(estimate.value() / estimate.reference() - 1) > NEAR
                            : estimate.isFarOff() || estimate.status(sigmas) == Status.FAIL;
                })
                .findFirst()
                .map(aside -> Refusal.quote(aside.name()) + " was not checked, but is named like "
                        + aside.quantity().column() + " and disagrees; check it with "
                        + Remedy.ofMap(aside.name(), aside.quantity().column()).options() + ", or leave it out with "
                        + Remedy.ofMap(aside.name(), "ignore").options());
    }

    /** Long stretches of one value and rare spikes are normal in these, and say nothing of the other columns. */
    private static boolean isWinding(Quantity quantity) {
        return quantity == Quantity.W2 || quantity == Quantity.SUPERFLUID;
    }

    /** Block means hide the jumps, but their relative error is about one over the root of that number. */
    private double changes(Estimator estimator, Estimate estimate) {
        if (sampling == Sampling.INDEPENDENT) {
            return estimate.error() > 0 ? Math.pow(estimate.value() / estimate.error(), 2) : 0;
        }
        double[] rows = values.of(estimator, kept);
        return IntStream.range(1, rows.length)
                .filter(row -> rows[row] != rows[row - 1])
                .count();
    }

    /** For a plot, a product is divided by its sign again. */
    private List<Panel> sketch(Finding finding, Estimator estimator, Weights weights) {
        double[] all = values.of(estimator, List.of(new int[] {0, run.rows()}));
        double[] counted = values.of(estimator, kept);
        if (estimator.terms().stream().anyMatch(term -> term.scale().timesSign())) {
            double[] signs = values.of(sign.orElseThrow(), kept);
            Arrays.setAll(counted, row -> signs[row] == 0 ? 0 : counted[row] / signs[row]);
            Arrays.setAll(
                    all,
                    row -> all[row] / finding.estimate().sign().orElseThrow().value());
        }
        return new Sketch(finding, counted, estimator.quantity() == Quantity.SIGN ? new double[0] : weights.factors())
                .panels(all, kept);
    }

    private List<double[]> moments(List<Estimator> bins, List<int[]> ranges) {
        int rows = ranges.stream().mapToInt(range -> range[1] - range[0]).sum();
        return Moments.of(bins.size(), rows, bin -> values.of(bins.get(bin), ranges));
    }

    /** The longest transient in the rows that best show one. */
    private Transient start(List<int[]> part) {
        List<Estimator> smooth =
                estimators.stream().filter(one -> !isWinding(one.quantity())).toList();
        List<Estimator> settling = !smooth.isEmpty() || !histograms.isEmpty()
                ? smooth
                : estimators.isEmpty() ? sign.stream().toList() : estimators;
        return Stream.concat(
                        settling.stream().map(one -> values.of(one, part)),
                        histograms.stream().flatMap(bins -> moments(bins, part).stream()))
                .map(sampling::start)
                .reduce(Transient.NONE, Transient::and);
    }

    /** Cuts from each fresh start the longest transient that any estimator shows, and tells whether all settled. */
    private boolean cut(Optional<Skip> skip) {
        boolean settled = true;
        for (int i = 0; i < run.starts().size(); i++) {
            int[] part = {
                run.starts().get(i), i + 1 < run.starts().size() ? run.starts().get(i + 1) : run.rows()
            };
            Transient start = skip.map(given -> new Transient(given.of(part[1] - part[0]), true))
                    .orElseGet(() -> start(List.of(part)));
            // A start that was soon given up need not have settled.
            boolean minor = !start.settled()
                    && part[1] < run.rows()
                    && 2 * run.starts().size() * (part[1] - part[0]) < run.rows();
            settled &= start.settled() || minor;
            if (minor) {
                choice.notes.add(
                        "set aside: " + (part[1] - part[0]) + " rows that had not settled when the run began again");
            } else {
                kept.add(new int[] {part[0] + start.rows(), part[1]});
            }
        }
        if (kept.stream().allMatch(range -> range[0] == range[1])) {
            throw new Refusal("--skip leaves none of the " + run.rows() + " rows; skip fewer");
        }
        return settled;
    }

    private Finding finding(Estimator estimator, Estimate estimate, Optional<BinEstimate> bin, boolean ownUnits) {
        RowPoint place = choice.setupOf(estimator);
        String unit = ownUnits && estimator.quantity() != Quantity.SIGN
                ? estimator.terms().get(0).scale().unitIn(setup)
                : "";
        return new Finding(
                run.file(),
                estimator,
                place,
                run.rows() - estimate.noise().samples(),
                estimate,
                bin,
                unit.isEmpty() ? setup.unitOf(estimator.quantity()) : unit,
                place.factor(estimator.quantity(), unit),
                List.of());
    }

    private Finding findingOfBins(List<Estimator> bins, List<Double> exacts, Weights weights, boolean ownUnits) {
        Estimator mean = bins.size() == 1 ? bins.get(0) : Estimator.meanOf(bins);
        double exact =
                exacts.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        double[] plain = values.part(mean, false, kept);
        double[] products = values.part(mean, true, kept);
        return constant(mean, plain, products, exact)
                .map(estimate -> finding(mean, estimate, Optional.empty(), ownUnits))
                .orElseGet(() -> {
                    BinEstimate bin = weights.estimateBin(plain, products, exact);
                    return finding(mean, bin.judged(), Optional.of(bin), ownUnits);
                });
    }

    /** Each bin, and the means of 4, 16 and more neighbours, which show a smooth bias that fine bins hide. */
    private List<Finding> findingsOf(List<Estimator> bins, Weights weights, boolean ownUnits) {
        List<Double> exact =
                runPoint.exact(bins.stream().map(choice::questionOf).toList());
        List<Finding> found = new ArrayList<>();
        for (int span = 1; span <= bins.size(); span *= WIDER) {
            int each = span;
            found.addAll(Parallel.map(
                    bins.size() / each,
                    i -> findingOfBins(
                            bins.subList(i * each, (i + 1) * each),
                            exact.subList(i * each, (i + 1) * each),
                            weights,
                            ownUnits)));
        }
        List<Mean> moments = moments(bins, kept).stream()
                .map(rows -> Mean.of(rows, sampling))
                .toList();
        return new Histogram(found.subList(0, bins.size()))
                .flaw(moments)
                .map(flaw -> found.stream().map(row -> row.with(flaw)).toList())
                .orElse(found);
    }

    /**
     * A row for each estimator. If one of them drifts, blows up or freezes, the run does. One bin says nothing of it.
     *
     * @param ownUnits whether to show each in the unit of its column, rather than in the model's
     */
    List<Finding> findings(Optional<Skip> skip, boolean ownUnits, boolean sketched) {
        boolean settled = cut(skip);
        Weights weights = weights();
        List<Finding> findings = new ArrayList<>();
        Consumer<Estimator> add = estimator -> {
            Estimate estimate = estimate(estimator, weights, findings);
            if (isWinding(estimator.quantity()) && changes(estimator, estimate) < LEAST_WINDING_CHANGES) {
                estimate = estimate.with(WhyInconclusive.FEW_WINDINGS);
            }
            Finding bare = finding(estimator, estimate, Optional.empty(), ownUnits);
            findings.add(sketched ? bare.with(sketch(bare, estimator, weights)) : bare);
        };
        estimators.stream().sorted(Comparator.comparing(Estimator::quantity)).forEach(add);
        histograms.forEach(bins -> findings.addAll(findingsOf(bins, weights, ownUnits)));
        sign.ifPresent(add);
        Optional<WhyInconclusive> flaw =
                settled
                        ? findings.stream()
                                .filter(finding -> !isWinding(finding.quantity())
                                        && finding.bin().isEmpty())
                                .flatMap(finding -> finding
                                        .estimate()
                                        .noise()
                                        .flaw()
                                        .filter(own -> own.isFault()
                                                || !finding.source().isBin())
                                        .stream())
                                .findFirst()
                        : Optional.of(WhyInconclusive.DRIFTING);
        return flaw.map(found ->
                        findings.stream().map(finding -> finding.with(found)).toList())
                .orElse(findings);
    }
}
