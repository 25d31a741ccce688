package org.fermitrap.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.golden.Differences;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Usage;
import org.fermitrap.request.Value;
import org.fermitrap.solver.Solver;
import org.fermitrap.sweep.Grid;
import org.fermitrap.sweep.PaperTable;
import org.fermitrap.sweep.Routing;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** The main job: the paper's tables entry by entry, then exact U and F against the double-precision solver. */
public final class Verification {
    private static final String DEFAULT_PARTICLES = "1..10,20,50,100,1000,10000";
    /** βw from very cold to classical. */
    private static final List<String> DEFAULT_COLDNESS =
            List.of("1000", "100", "30", "10", "3", "1", "0.3", "0.1", "0.01", "0.0001");
    /** The electron gas, as N and a twist, and its temperatures. */
    private static final List<String> DEFAULT_BOXES = List.of("7 0", "19 0.1,0.23,0.37", "33 0", "1000 0");

    private static final List<String> DEFAULT_THETAS = List.of("0.001", "1/16", "1/4", "1", "2", "8", "1000");

    /** Up to here the exact side is the paper's U_rec; beyond, the projection. */
    private static final int MOST_FOR_POLYNOMIAL = 50;

    private static final int EXACT_DIGITS = 40;
    private static final List<Quantity> COMPARED = List.of(Quantity.U, Quantity.F);

    /**
     * The outcome.
     *
     * @param tables a line on each of the paper's tables
     * @param comparison a row for each N, with the verdict as its note
     */
    public record Result(List<String> tables, Table comparison, boolean passed) {}

    private static final Option TOLERANCE =
            Option.of("tolerance", "RELATIVE", "1e-12", "The largest relative difference that passes");

    public static final Usage USAGE = new Usage(
                    "[OPTIONS]",
                    "Check z_N against the paper's tables, then exact U and F against the double-precision solver."
                            + "%nBy default N runs from 1 to 10000, each from very cold "
                            + "to classical, in a trap and a box.",
                    Setting.OF_POINT,
                    List.of(TOLERANCE),
                    List.of("verify", "verify -n 30,1000000 --beta 0.1..10:5:log --tolerance 1e-13"))
            .refusing(EnumSet.of(Setting.STATISTICS, Setting.XI));

    private final List<Point> points = new ArrayList<>();
    private final Rational tolerance;
    private final String typedTolerance;

    public Verification(Options given) {
        Options options = given.withDefault(Setting.PARTICLES.option(), DEFAULT_PARTICLES);
        boolean ownTemperatures = !Grid.temperatures(options).isEmpty();
        Grid grid = ownTemperatures ? Grid.ofPoints(options) : Grid.ofModels(options);
        grid.cornerModels().forEach(Solver::require);
        if (ownTemperatures
                && grid.corners().stream().anyMatch(corner -> corner.bath().isZero())) {
            throw new Refusal("the solver works above T = 0; use a positive temperature");
        }
        Axis.requireCount(grid.size() * (ownTemperatures ? 1.0 : DEFAULT_COLDNESS.size()));
        typedTolerance = options.text(TOLERANCE);
        tolerance = options.parsed(TOLERANCE, Rational::parse);
        if (tolerance.signum() <= 0) {
            throw new Refusal("--tolerance must be positive");
        }
        options.requireAllUsed("verify");
        for (int row = 0; row < grid.size(); row++) {
            points.addAll(ownTemperatures ? List.of(grid.point(row)) : coldToClassical(grid.model(row)));
        }
        if (Setting.OF_POINT.stream().noneMatch(setting -> given.has(setting.option()))) {
            for (String box : DEFAULT_BOXES) {
                String[] parts = box.split(" ", -1);
                Specification gas = Specification.DEFAULTS
                        .with(Setting.PARTICLES, Setting.PARTICLES.parse(parts[0]))
                        .with(Setting.RS, Value.of(1))
                        .with(Setting.TWIST, Setting.TWIST.parse(parts[1]));
                DEFAULT_THETAS.forEach(theta -> points.add(gas.at(Setting.THETA, Setting.THETA.parse(theta))));
            }
        }
    }

    private static List<Point> coldToClassical(Model model) {
        Rational w = Rational.of(model.quantum(Long.SIZE).midpointDecimal().round(new MathContext(3)))
                .times(model.spectrum().roughScale());
        return DEFAULT_COLDNESS.stream()
                .map(betaW -> GivenTemperature.beta(Rational.parse(betaW).over(w)))
                .filter(bath -> model.spectrum().coldness().allows(Point.betaW(model, bath)))
                .map(bath -> new Point(model, bath))
                .toList();
    }

    public Result run(Job job) {
        ThermoPlanner planner = new ThermoPlanner(job.budget()).sharedBy(DEFAULT_COLDNESS.size());
        IntFunction<Plan<List<Decimal>>> plan = i -> planner.plan(
                points.get(i),
                Wanted.of(COMPARED, EXACT_DIGITS)
                        .by(EnumSet.of(route(points.get(i).model()))));
        job.budget()
                .require(Cost.ofTasks(points.size(), i -> plan.apply(i).cost().then(Solver.cost(points.get(i)))));
        List<String> tables = new ArrayList<>();
        boolean tablesAgree = true;
        for (PaperTable table : PaperTable.values()) {
            Differences check = Differences.between(table.transcription(), table.compute(job, Routing.CHEAPEST));
            tablesAgree &= check.sentences().isEmpty();
            tables.add("Table " + table + ": "
                    + (check.sentences().isEmpty()
                            ? "all " + check.values() + " entries agree"
                            : "FAIL: " + String.join("; ", check.sentences())));
        }
        List<Match> matches = job.progress()
                .map(points.size(), i -> Match.of(points.get(i), plan.apply(i).run()));
        double needed = -tolerance.log() / Math.log(10);
        Map<List<Object>, List<Match>> byParticles = matches.stream()
                .collect(Collectors.groupingBy(
                        match -> List.<Object>of(
                                match.point().model().populations(),
                                match.point().model().spectrum().getClass()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        byParticles.forEach((key, group) -> rows.add(row(group, needed)));
        Match worst = Collections.min(matches, Comparator.comparingDouble(Match::digits));
        boolean passed = tablesAgree && worst.digits() >= needed;
        String verdict = (passed ? "PASS" : "FAIL") + ": " + (tablesAgree ? "" : "the paper's tables differ; ")
                + "over " + points.size() + " points the solver is off by at most "
                + String.format(Locale.ROOT, "%.1e", Math.pow(10, -worst.digits())) + " ("
                + worst.point().describe() + "); the tolerance is " + typedTolerance + ".";
        return new Result(
                tables,
                new Table(
                        Column.all("N", "exact_method", "points", "U_digits", "F_digits", "status"),
                        1,
                        rows,
                        List.of(verdict)),
                passed);
    }

    private static Route route(Model model) {
        return model.isRoundTrap() && model.populations().largest() <= MOST_FOR_POLYNOMIAL
                ? Route.POLYNOMIAL
                : Route.PROJECTION;
    }

    private static Row row(List<Match> group, double needed) {
        Model model = group.get(0).point().model();
        double energy = group.stream().mapToDouble(Match::energyDigits).min().orElseThrow();
        double freeEnergy =
                group.stream().mapToDouble(Match::freeEnergyDigits).min().orElseThrow();
        return Row.of(
                model.populations().toString(),
                route(model).label() + (model.isBox() ? " in a box" : ""),
                Integer.toString(group.size()),
                tenths(energy),
                tenths(freeEnergy),
                Math.min(energy, freeEnergy) >= needed ? "ok" : "FAIL");
    }

    private static String tenths(double digits) {
        return BigDecimal.valueOf((long) Math.floor(10 * digits), 1).toPlainString();
    }

    /** The digits on which the solver and an exact route agree at one point. */
    private record Match(Point point, double energyDigits, double freeEnergyDigits) {
        static Match of(Point point, List<Decimal> exact) {
            Solver solver = new Solver(point);
            BigDecimal energy = exact.get(0).toBigDecimal();
            BigDecimal freeEnergy = exact.get(1).toBigDecimal();
            BigDecimal size = energy.abs();
            if (!point.model().isRoundTrap()) {
                // Outside a trap U can be zero too, so it is held to the largest of itself, E0 and T.
                BigDecimal temperature = Ball.ONE
                        .over(EnergyLine.beta(point, Long.SIZE), Long.SIZE)
                        .midpointDecimal();
                size = size.max(temperature)
                        .max(new Ground(point.model())
                                .energy()
                                .round(5)
                                .toBigDecimal()
                                .abs());
            }
            // F = U − TS passes through zero, so it is held to the larger of |F| and that.
            return new Match(
                    point,
                    digits(solver, Quantity.U, energy, size),
                    digits(solver, Quantity.F, freeEnergy, freeEnergy.abs().max(size)));
        }

        /** A double claims no more than its 17 digits, even where it happens to hit all 40. */
        private static double digits(Solver solver, Quantity quantity, BigDecimal exact, BigDecimal size) {
            return Math.min(
                    17, Agreement.digits(solver.decimal(quantity, EXACT_DIGITS).toBigDecimal(), exact, size));
        }

        double digits() {
            return Math.min(energyDigits, freeEnergyDigits);
        }
    }
}
