package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.ExactMeans;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.Samples;
import org.fermitrap.model.Model;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Observable;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.Mean;
import org.fermitrap.stats.Transient;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Refusal;

/** Takes the estimators of one run to their means. It makes one at a time, so that a long run fits the heap. */
final class RunAnalysis {
    private final Recording run;
    private final ExactMeans exactMeans;
    private final RowPoint setup;
    private final List<Estimator> energies = new ArrayList<>();
    private final Optional<Estimator> sign;
    private final List<String> notes = new ArrayList<>();

    /** The rows that count, as pairs of a first and an end. */
    private final List<int[]> kept = new ArrayList<>();

    RunAnalysis(Recording run, ExactMeans exactMeans) {
        this.run = run;
        this.exactMeans = exactMeans;
        setup = exactMeans.setup();
        Model model = setup.point().model();
        List<Estimator> signs = run.legend().estimators().stream()
                .filter(one -> one.quantity() == Observable.SIGN)
                .toList();
        if (signs.size() > 1) {
            throw new Refusal("both " + Refusal.quote(signs.get(0).name()) + " and "
                    + Refusal.quote(signs.get(1).name()) + " are the sign; use --map NAME=ignore on one");
        }
        sign = signs.stream().findFirst().filter(column -> model.xi().signum() < 0);
        if (signs.isEmpty() && model.xi().signum() < 0) {
            // Without its weights, the plain mean of a run of fermions is that of bosons.
            requireNoUnknown("(?i)s|w|weights?|phase|parity|.*(?:sign|sgn).*", "sign");
        }
        for (Estimator estimator : run.legend().estimators()) {
            if (estimator.quantity() == Observable.SIGN) {
                notes.addAll(
                        sign.isPresent()
                                ? List.of()
                                : List.of("set aside: " + Refusal.quote(estimator.name())
                                        + ", since only fermions are reweighted"));
            } else if (!model.estimatorsAgree() && !estimator.role().isThermodynamic()) {
                notes.add("set aside: " + Refusal.quote(estimator.name()) + ", whose mean differs under this action");
            } else if (sign.isPresent() && estimator.role() == Channel.Role.BOSONIC_KINETIC) {
                notes.add("set aside: " + Refusal.quote(estimator.name())
                        + ", which is that of bosons and cannot be reweighted");
            } else if (isRunningMean(estimator)) {
                notes.add("set aside: " + Refusal.quote(estimator.name()) + ", which is a running mean");
            } else {
                energies.add(estimator);
            }
        }
        addTotals();
        if (energies.isEmpty() && sign.isPresent()) {
            requireNoUnknown(".*", "U");
        }
        if (energies.isEmpty() && sign.isEmpty()) {
            throw new Refusal("nothing was checked; " + String.join("; ", notes));
        }
    }

    /** Refuses an unknown column with such a name, which may have this meaning. */
    private void requireNoUnknown(String names, String meaning) {
        run.legend().channels().stream()
                .filter(channel ->
                        channel.role() == Channel.Role.UNKNOWN && channel.name().matches(names))
                .findFirst()
                .ifPresent(channel -> {
                    throw new Refusal(Refusal.quote(channel.name()) + " may be the "
                            + (meaning.equals("U") ? "energy" : meaning) + "; if it is just that, use --map '"
                            + channel.name() + "=" + meaning + "', and else --map '" + channel.name() + "=ignore'");
                });
    }

    /** Each kinetic energy with the first potential one, unless a column is that sum already. */
    private void addTotals() {
        List<Estimator> parts = List.copyOf(energies);
        parts.stream()
                .filter(one -> one.quantity() == Observable.V)
                .findFirst()
                .ifPresent(potential -> parts.stream()
                        .filter(one -> one.quantity() == Observable.K)
                        .map(potential::plus)
                        .filter(sum -> parts.stream()
                                .noneMatch(total -> total.quantity() == Observable.U && isSame(total, sum)))
                        .forEach(energies::add));
    }

    private boolean isSame(Estimator one, Estimator other) {
        List<int[]> start = List.of(new int[] {0, Math.min(run.rows(), 100)});
        double[] mine = values(one, start);
        double[] theirs = values(other, start);
        return IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] - theirs[i]) <= 1e-4 * Math.abs(mine[i]));
    }

    /** Its steps shrink as one over the rows. */
    private boolean isRunningMean(Estimator estimator) {
        int part = run.rows() / 16;
        if (part < 4 || !estimator.name().matches("(?i).*(?:av[eg]|mean|[<⟨]).*")) {
            return false;
        }
        Samples column = run.column(estimator.terms().get(0).column());
        IntToDoubleFunction travel = from -> IntStream.range(from, from + part)
                .mapToDouble(row -> Math.abs(column.get(row) - column.get(row - 1)))
                .sum();
        return 4 * travel.applyAsDouble(15 * part) < travel.applyAsDouble(part);
    }

    /** Rows that a copy of this run, whole or cut short, would share with it and no other run would. */
    List<Double> fingerprint() {
        Samples column =
                run.column(run.legend().estimators().get(0).terms().get(0).column());
        List<Double> rows = IntStream.range(0, Math.min(40, run.rows()))
                .mapToObj(column::get)
                .toList();
        return rows.stream().distinct().count() > 10 ? rows : List.of();
    }

    List<String> notes() {
        return notes;
    }

    private String unit(Channel.Scale scale) {
        return scale.implied() && setup.unit().isEmpty() ? "" : scale.unit();
    }

    private double[] values(Estimator estimator, List<int[]> ranges) {
        double[] values = new double
                [ranges.stream().mapToInt(range -> range[1] - range[0]).sum()];
        for (Estimator.Term term : estimator.terms()) {
            Channel.Scale scale = term.scale();
            double factor = estimator.quantity() == Observable.SIGN
                    ? Math.signum(scale.size())
                    : scale.size()
                            * (scale.perParticle()
                                    ? (double) setup.point().model().particles()
                                    : 1)
                            / setup.energyFactor(unit(scale)).toDouble();
            int offset = 0;
            for (int[] range : ranges) {
                run.column(term.column()).addTo(values, offset, range[0], range[1], factor);
                offset += range[1] - range[0];
            }
        }
        return values;
    }

    /** Cuts from each fresh start the longest transient that any estimator shows, and tells whether all settled. */
    private boolean cut(Optional<Skip> skip) {
        boolean settled = true;
        for (int i = 0; i < run.starts().size(); i++) {
            int[] part = {
                run.starts().get(i), i + 1 < run.starts().size() ? run.starts().get(i + 1) : run.rows()
            };
            Transient start = skip.map(given -> new Transient(given.of(part[1] - part[0]), true))
                    .orElseGet(() -> (energies.isEmpty() ? sign.stream() : energies.stream())
                            .map(one -> Transient.of(values(one, List.of(part))))
                            .reduce(Transient.NONE, Transient::and));
            // A start that was soon given up need not have settled.
            boolean minor = !start.settled()
                    && part[1] < run.rows()
                    && 2 * run.starts().size() * (part[1] - part[0]) < run.rows();
            settled &= start.settled() || minor;
            if (minor) {
                notes.add("set aside: " + (part[1] - part[0]) + " rows that had not settled when the run began again");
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
        double[] signs = sign.map(column -> values(column, kept)).orElse(new double[0]);
        Optional<Mean> meanSign = sign.map(column -> Mean.of(signs));
        List<Finding> findings = new ArrayList<>();
        for (Estimator estimator : Stream.concat(
                        energies.stream().sorted(Comparator.comparing(Estimator::quantity)), sign.stream())
                .toList()) {
            boolean isSign = estimator.quantity() == Observable.SIGN;
            double exact = exactMeans.exact(estimator.quantity()).toDouble();
            double[] values = isSign ? signs : values(estimator, kept);
            Estimate estimate = isSign
                    ? Estimate.ofSigns(
                            signs,
                            exact,
                            findings.stream()
                                    .mapToDouble(one -> one.estimate().noise().tau())
                                    .max()
                                    .orElse(1))
                    : meanSign.map(mean -> Estimate.of(values, signs, mean, exact))
                            .orElseGet(() -> Estimate.of(values, exact));
            String unit = ownUnits && !isSign ? unit(estimator.terms().get(0).scale()) : "";
            Finding bare = new Finding(
                    run.file(),
                    estimator.quantity(),
                    estimator.name(),
                    (long) run.rows() - values.length,
                    estimate,
                    unit.isEmpty() && !isSign ? setup.unit().map(Unit::symbol).orElse("") : unit,
                    setup.energyFactor(unit),
                    List.of());
            findings.add(
                    !sketched
                            ? bare
                            : bare.with(new Sketch(bare, values, isSign ? new double[0] : signs)
                                    .panels(values(estimator, List.of(new int[] {0, run.rows()})), kept)));
        }
        Optional<WhyInconclusive> flaw = settled
                ? findings.stream()
                        .flatMap(finding -> finding.estimate().noise().flaw().stream())
                        .findFirst()
                : Optional.of(WhyInconclusive.DRIFTING);
        return flaw.map(found ->
                        findings.stream().map(finding -> finding.with(found)).toList())
                .orElse(findings);
    }
}
