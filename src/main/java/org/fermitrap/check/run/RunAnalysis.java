package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.Samples;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Sampling;
import org.fermitrap.stats.Transient;
import org.fermitrap.stats.Weights;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** Takes the estimators of one run to their means. It makes one at a time, so that a long run fits the heap. */
final class RunAnalysis {
    /** A winding number changes in rare jumps. With fewer, its standard error is itself a guess. */
    private static final int LEAST_WINDING_CHANGES = 100;

    private static final double NEAR = 0.01;

    private final Recording run;
    private final RunPoint runPoint;
    private final RowPoint setup;
    private final List<Estimator> estimators;
    private final Optional<Estimator> sign;
    private final EstimatorChoice choice;
    private final Sampling sampling;

    /** The rows that count, as pairs of a first and an end. */
    private final List<int[]> kept = new ArrayList<>();

    RunAnalysis(Recording run, RunPoint runPoint, Sampling sampling) {
        this.sampling = sampling;
        this.run = run;
        this.runPoint = runPoint;
        setup = runPoint.setup();
        choice = new EstimatorChoice(run, setup);
        estimators = choice.estimators;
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
        double[] mine = values(one, start);
        double[] theirs = values(other, start);
        return IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] - theirs[i]) <= 1e-4 * Math.abs(mine[i]));
    }

    /** Rows that a copy of this run, whole or cut short, would share with it and no other run would. */
    List<Double> fingerprint() {
        Samples column =
                run.column(run.legend().estimators().get(0).terms().get(0).column());
        List<Double> rows = IntStream.range(0, Math.min(40, run.rows()))
                .mapToObj(column::get)
                .toList();
        return rows.stream().distinct().count() > Math.min(10, Math.max(4, rows.size() - 1)) ? rows : List.of();
    }

    boolean isReweightedBySign() {
        return sign.isPresent();
    }

    Unused unused() {
        return new Unused(choice.notes, choice.setAside);
    }

    private double[] values(Estimator estimator, List<int[]> ranges) {
        return values(estimator.terms(), estimator.quantity(), ranges);
    }

    /** In the units of the model. A weight is taken like the sign. */
    private double[] values(List<Estimator.Term> terms, Quantity quantity, List<int[]> ranges) {
        double[] values = new double
                [ranges.stream().mapToInt(range -> range[1] - range[0]).sum()];
        for (Estimator.Term term : terms) {
            double factor = factor(term.scale(), quantity);
            int offset = 0;
            for (int[] range : ranges) {
                run.column(term.column()).addTo(values, offset, range[0], range[1], factor);
                offset += range[1] - range[0];
            }
        }
        return values;
    }

    private double factor(Channel.Scale scale, Quantity quantity) {
        return quantity == Quantity.SIGN
                ? Math.signum(scale.size())
                : scale.size()
                        * (scale.perParticle() ? (double) setup.point().model().particles() : 1)
                        / setup.factor(quantity, scale.unitIn(setup)).toDouble();
    }

    /** How far an estimator may be off by the last digits of its columns alone, as a value of a table may. */
    private double lastDigit(Estimator estimator) {
        return estimator.terms().stream()
                .mapToDouble(term -> Math.abs(factor(term.scale(), estimator.quantity()))
                        * Tolerance.ofConstant(run.column(term.column()).printed()))
                .sum();
    }

    private Weights weights() {
        double[] product = run.legend().weights().stream()
                .map(term -> {
                    double[] column = values(List.of(term), Quantity.SIGN, kept);
                    return run.legend().channels().get(term.column()).role() == Channel.Role.LOG_WEIGHT
                            ? Weights.exponentiate(column)
                            : column;
                })
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToDouble(row -> one[row] * other[row])
                        .toArray())
                .orElse(new double[0]);
        return new Weights(sign.map(column -> values(column, kept)).orElse(new double[0]), product, sampling);
    }

    private Estimate estimate(Estimator estimator, Weights weights, List<Finding> before) {
        double exact = runPoint.exact(estimator.quantity()).toDouble();
        if (estimator.quantity() == Quantity.SIGN) {
            return weights.estimateSign(
                    exact,
                    before.stream()
                            .mapToDouble(one -> one.estimate().noise().tau())
                            .max()
                            .orElse(1));
        }
        List<Estimator.Term> products = estimator.terms().stream()
                .filter(term -> term.scale().timesSign())
                .toList();
        double[] plain = values(
                estimator.terms().stream()
                        .filter(term -> !products.contains(term))
                        .toList(),
                estimator.quantity(),
                kept);
        if (setup.point().bath().isZero() && products.isEmpty()) {
            // In an exact ground state the local energy has no variance.
            DoubleSummaryStatistics range = Arrays.stream(plain).summaryStatistics();

            if (range.getMax() - range.getMin() <= 1e-9 * Math.abs(range.getMax())) {
                return Estimate.ofConstant(plain.length, plain[plain.length - 1], exact, lastDigit(estimator));
            }
        }
        return products.isEmpty()
                ? weights.estimate(plain, exact)
                : weights.estimate(plain, values(products, estimator.quantity(), kept), exact);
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
        double[] rows = values(estimator, kept);
        return IntStream.range(1, rows.length)
                .filter(row -> rows[row] != rows[row - 1])
                .count();
    }

    /** For a plot, a product is divided by its sign again. */
    private List<Panel> sketch(Finding finding, Estimator estimator, Weights weights) {
        double[] all = values(estimator, List.of(new int[] {0, run.rows()}));
        double[] counted = values(estimator, kept);
        if (estimator.terms().stream().anyMatch(term -> term.scale().timesSign())) {
            double[] signs = values(sign.orElseThrow(), kept);
            Arrays.setAll(counted, row -> signs[row] == 0 ? 0 : counted[row] / signs[row]);
            Arrays.setAll(
                    all,
                    row -> all[row] / finding.estimate().sign().orElseThrow().value());
        }
        return new Sketch(finding, counted, estimator.quantity() == Quantity.SIGN ? new double[0] : weights.factors())
                .panels(all, kept);
    }

    /** The estimators that best show a transient. */
    private List<Estimator> settling() {
        List<Estimator> smooth =
                estimators.stream().filter(one -> !isWinding(one.quantity())).toList();
        return !smooth.isEmpty() ? smooth : estimators.isEmpty() ? sign.stream().toList() : estimators;
    }

    /** Cuts from each fresh start the longest transient that any estimator shows, and tells whether all settled. */
    private boolean cut(Optional<Skip> skip) {
        boolean settled = true;
        for (int i = 0; i < run.starts().size(); i++) {
            int[] part = {
                run.starts().get(i), i + 1 < run.starts().size() ? run.starts().get(i + 1) : run.rows()
            };
            Transient start = skip.map(given -> new Transient(given.of(part[1] - part[0]), true))
                    .orElseGet(() -> settling().stream()
                            .map(one -> sampling.start(values(one, List.of(part))))
                            .reduce(Transient.NONE, Transient::and));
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

    /**
     * A row for each estimator. If one of them drifts, blows up or freezes, the run does.
     *
     * @param ownUnits whether to show each in the unit of its column, rather than in the model's
     */
    List<Finding> findings(Optional<Skip> skip, boolean ownUnits, boolean sketched) {
        boolean settled = cut(skip);
        Weights weights = weights();
        List<Finding> findings = new ArrayList<>();
        for (Estimator estimator : Stream.concat(
                        estimators.stream().sorted(Comparator.comparing(Estimator::quantity)), sign.stream())
                .toList()) {
            boolean isSign = estimator.quantity() == Quantity.SIGN;
            Estimate estimate = estimate(estimator, weights, findings);
            if (isWinding(estimator.quantity()) && changes(estimator, estimate) < LEAST_WINDING_CHANGES) {
                estimate = estimate.with(WhyInconclusive.FEW_WINDINGS);
            }
            String unit = ownUnits && !isSign ? estimator.terms().get(0).scale().unitIn(setup) : "";
            Finding bare = new Finding(
                    run.file(),
                    estimator,
                    run.rows() - estimate.noise().samples(),
                    estimate,
                    unit.isEmpty() ? setup.unitOf(estimator.quantity()) : unit,
                    setup.factor(estimator.quantity(), unit),
                    List.of());
            findings.add(sketched ? bare.with(sketch(bare, estimator, weights)) : bare);
        }
        Optional<WhyInconclusive> flaw = settled
                ? findings.stream()
                        .filter(finding -> !isWinding(finding.quantity()))
                        .flatMap(finding -> finding.estimate().noise().flaw().stream())
                        .findFirst()
                : Optional.of(WhyInconclusive.DRIFTING);
        return flaw.map(found ->
                        findings.stream().map(finding -> finding.with(found)).toList())
                .orElse(findings);
    }
}
