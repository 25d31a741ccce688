package org.fermitrap.check.probe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.Judge;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** One run of {@code probe}. */
public final class Probe {
    private static final Option QUANTITIES = Option.quantities(Quantity.columns(), "U");
    private static final Option TRIES =
            Option.of("tries", "COUNT", "200", "Points to try: the corners, and then random ones");
    private static final Option SEED = Option.of("seed", "SEED", "1", "Picks the random points");
    private static final Option TIMEOUT = Option.of("timeout", "SECONDS", "60", "A run that takes longer fails");
    private static final Option PARALLEL =
            Option.flag("parallel", "Run the program on all cores at once, which needs runs that share no files");
    private static final List<Option> JUDGING = Stream.of(
                    Stream.of(QUANTITIES),
                    Setting.OF_PLACE.stream()
                            .map(coordinate -> coordinate
                                    .option()
                                    .withFallback("")
                                    .withHelp("One " + coordinate.column() + ", for the quantities that have it")),
                    Stream.of(Tolerance.RELATIVE, Tolerance.ABSOLUTE, Tolerance.SIGMAS, TIMEOUT))
            .flatMap(some -> some)
            .toList();

    public static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS] -- PROGRAM [ARGUMENTS]",
            "Run your program over a grid, and find the smallest point at which it is "
                    + "wrong.%nIn its arguments, {N}, {beta} and the like stand for the point. "
                    + "The last line that it prints holds one number for each "
                    + "quantity, perhaps with an error bar: 41.03 +- 0.02.",
            Setting.OF_POINT,
            Stream.concat(JUDGING.stream(), Stream.of(TRIES, SEED, PARALLEL)).toList(),
            List.of(
                    "probe -n 1..40 --beta 0.01..20:200:log -- ./mycode {N} {beta}",
                    "probe -n 2..9 --beta 1..5 --dim 1..3 -q U,C --plot map.png -- python3 my.py {N} {beta} {dim}"));

    private static final int MOST_WARNED = 3;

    private final Points points;
    private final CommandTemplate command;
    private final List<Quantity> quantities;

    private final Tolerance rule;
    private final double timeout;
    private final boolean parallel;
    /** The options that a probe of one point would repeat, as they were typed. */
    private final Map<Option, String> repeated = new LinkedHashMap<>();

    /** Checks the options and the command. */
    public Probe(Options options, List<String> words) {
        points = new Points(
                options, options.integer(TRIES, 1, Limits.POINTS), options.integer(SEED, 0, Integer.MAX_VALUE));
        command = new CommandTemplate(words, points.grid());
        quantities = Quantity.chosen(options, QUANTITIES, Quantity.columns());
        for (Quantity quantity : quantities) {
            points.grid().corners().forEach(quantity::require);
            if (!quantity.isLocatedBy(setting -> options.has(setting.option()))) {
                throw new Refusal(quantity.column() + " has many values at a point; say which, from "
                        + quantity.coordinates().stream()
                                .map(setting -> setting.option().flag())
                                .collect(Collectors.joining(", ")));
            }
        }
        Setting.OF_PLACE.stream()
                .filter(setting -> options.has(setting.option())
                        && quantities.stream()
                                .noneMatch(quantity -> quantity.coordinates().contains(setting)))
                .findFirst()
                .ifPresent(idle -> {
                    throw new Refusal(
                            idle.option().flag() + " has no meaning for these quantities; drop it, or change -q");
                });
        rule = Tolerance.of(options).over((long) points.sample().size() * quantities.size());
        timeout = options.parsed(TIMEOUT, Rational::parse).toDouble();
        if (!(timeout > 0 && timeout <= 1e9)) {
            throw new Refusal("--timeout must be positive, and at most 1e9 seconds");
        }
        parallel = options.flag(PARALLEL);
        options.requireAllUsed("probe");
        Stream.concat(Setting.OF_POINT.stream().map(Setting::option), JUDGING.stream())
                .filter(options::has)
                .forEach(option -> repeated.put(option, options.text(option)));
    }

    public Report run(Job job) {
        Job quiet = Job.unwatched(job.budget());
        Search search;
        Optional<Trial> smallest;
        try (Launcher launcher = new Launcher(timeout)) {
            Trials trials = new Trials(points, command, quantities, launcher, new Judge(rule, quiet));
            search = new Search(points, trials::at, parallel, job.progress());
            search.explore();
            requireNumber(search.trials());
            if (search.trials().stream().allMatch(Trial::passed)
                    && assess(search.trials()).status() != Status.OK) {
                // A bias of all values together must repeat too.
                search.explore();
            }
            smallest = search.shrink();
        }
        List<Trial> trials = search.trials();
        return new ProbeReport(
                        points,
                        trials,
                        smallest.map(trial -> new ProbeReport.Smallest(
                                trial, command.typedAt(trial.point()), command.probeAt(trial.point(), repeated))),
                        smallest.isPresent() ? Assessment.ofSingleValues(verdicts(trials), rule) : assess(trials),
                        rule)
                .with(warnings(trials));
    }

    private void requireNumber(List<Trial> trials) {
        if (trials.stream().noneMatch(Trial::gaveNumber)) {
            Trial first = trials.get(0);
            throw new Refusal("the program gave no number in " + trials.size() + (trials.size() == 1 ? " run" : " runs")
                    + "; at " + points.describe(first.point()) + ", "
                    + first.cause(
                            first.verdicts().get(0),
                            "it printed " + first.verdicts().get(0).value()));
        }
    }

    private static List<Verdict> verdicts(List<Trial> trials) {
        return trials.stream().flatMap(trial -> trial.verdicts().stream()).toList();
    }

    /** Tests the values of trials that all passed together. Refuses error bars that would pass anything. */
    private Assessment assess(List<Trial> trials) {
        List<Verdict> verdicts = verdicts(trials);
        for (Quantity quantity : quantities) {
            if (verdicts.stream()
                    .filter(verdict -> verdict.claim().column().observable() == quantity)
                    .allMatch(verdict -> verdict.isVacuous(rule))) {
                throw new Refusal(quantity.column()
                        + " was not checked: every error bar is wider than the exact value; run longer");
            }
        }
        return Assessment.ofAll(List.of(verdicts), rule, "print none").get(0);
    }

    /** With a bar of a quarter of the exact value, even zero would agree. */
    private static boolean hasRoughBar(Verdict verdict) {
        return verdict.agrees()
                && verdict.hasBar()
                && verdict.printedBar()
                                .multiply(BigDecimal.valueOf(4))
                                .compareTo(verdict.exact().toBigDecimal().abs())
                        > 0;
    }

    private List<String> warnings(List<Trial> trials) {
        List<String> warnings = new ArrayList<>();
        for (Points.Direction direction : points.directions()) {
            if (direction.size() > 1 && !command.passes(direction.setting())) {
                String name = direction.setting().column();
                warnings.add("warning: " + name + " has several values, but the command has no {" + name + "}");
            }
        }
        List<Trial> doubtful =
                trials.stream().filter(trial -> !trial.warning().isEmpty()).toList();
        doubtful.stream()
                .limit(MOST_WARNED)
                .forEach(trial ->
                        warnings.add("warning: at " + points.describe(trial.point()) + ", " + trial.warning()));
        if (doubtful.size() > MOST_WARNED) {
            warnings.add("warning: " + (doubtful.size() - MOST_WARNED) + " more points have such a warning");
        }
        long weak = verdicts(trials).stream()
                .filter(verdict -> verdict.isVacuous(rule) || verdict.agreesWithoutDigit() || hasRoughBar(verdict))
                .count();
        if (weak > 0) {
            warnings.add("warning: " + weak
                    + " of the values are so rough that they check nothing; print more digits, or run longer");
        }
        return warnings;
    }
}
