package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.solver.Solver;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/** The table of {@code thermo}. */
public final class ThermoTable implements Tabulation {
    private static final String DOUBLE = "double";

    private static final List<String> METHODS = List.of("auto", "polynomial", "recurrence", "projection", DOUBLE);
    private static final Option METHOD =
            Option.of("method", "METHOD", "auto", String.join(", ", METHODS) + ". Only double is not certified");
    private static final Option QUANTITIES = Option.quantities(Quantity.columnsOf("thermo"), "lnZ,F,U,S,C");
    private static final Option EXACT = Option.flag("exact", "With a rational --b, print U as a fraction");

    static final Usage USAGE = new Usage(
            "-n N --beta BETA [OPTIONS]",
            "Tabulate thermodynamic quantities, every digit correct.",
            Setting.OF_POINT,
            List.of(QUANTITIES, METHOD, EXACT, Option.DIGITS),
            List.of(
                    "thermo -n 10 --beta 3",
                    "thermo -n 10,100 --beta 0.1..10:20:log -q U,C --format csv",
                    "thermo -n 3 --omega 3meV --temperature 30K --energy-unit hartree --beads 12",
                    "thermo -n 3 --b 1/2 --exact -q U"));

    /** For so many temperatures and so few N, sharing each z_N gains more than sharing each run of the recurrence. */
    private static final int MANY_TEMPERATURES = 500;

    private static final int FEW_COUNTS = 6;

    private final Grid grid;
    private final Wanted wanted;
    private final boolean inDoubles;
    private final boolean fraction;

    public ThermoTable(Options options) {
        grid = Grid.ofPoints(options);

        List<Quantity> quantities = Quantity.chosen(options, QUANTITIES, "thermo");
        fraction = options.flag(EXACT);
        String method = options.choice(METHOD, METHODS);
        if (fraction && (!quantities.contains(Quantity.U) || !(method.equals("auto") || method.equals("polynomial")))) {
            throw new Refusal("--exact prints U from the polynomial; keep U in -q, and drop --method");
        }
        inDoubles = method.equals(DOUBLE);
        wanted = Wanted.of(quantities, options.digits()).by(Routing.routes(fraction ? "polynomial" : method));
        for (Quantity quantity : quantities) {
            if (inDoubles && quantity.isSpatial()) {
                throw Solver.unknown(quantity);
            }
        }
        for (Point corner : grid.corners()) {
            wanted.require(corner);
            if (inDoubles) {
                Solver.require(corner.model());
            }
        }
    }

    @Override
    public Table compute(Job job, Routing routing, RowSink sink) {
        Sweep sweep = new Sweep(job.budget(), routing);
        double bytes = grid.size() * Row.bytes(40 + wanted.quantities().size() * (wanted.digits() + 8.0));
        job.budget()
                .require(Cost.ofTasks(grid.size(), sweep::cost).holding(sweep.sharesRuns ? bytes : sink.kept(bytes)));
        List<Column> columns = grid.keyColumns();
        int keys = columns.size();
        for (Quantity quantity : wanted.quantities()) {
            boolean entropic = quantity == Quantity.S || quantity == Quantity.C;
            columns.add(
                    entropic
                            ? new Column(quantity.column(), "", "k_B")
                            : quantity == Quantity.R2
                                    ? grid.lengthColumn(quantity.column(), 2)
                                    : grid.column(quantity.column(), quantity.isEnergy()));
        }
        columns.add(Column.of("method"));
        return sink.table(columns, keys, ready -> sweep.run(job.progress(), ready));
    }

    @Override
    public void requireReproducible() {
        if (inDoubles) {
            throw new Refusal("a golden file holds certified digits, which --method double "
                    + "does not give; use another method or format");
        }
    }

    private final class Sweep {
        private final ThermoPlanner planner;
        private final Routing routing;
        private final Optional<VectorRows> inVectors;
        /** Whether the rows of one temperature go together, so that they can share a run of the recurrence. */
        private final boolean sharesRuns;

        Sweep(Budget budget, Routing routing) {
            this.routing = routing;
            // Only the latest few z_N are kept, so they are shared only if few are in use at once.
            boolean sharesPolynomial = !grid.sweeps(Setting.DIMENSIONS) && !grid.sweeps(Setting.SPIN_STATES);
            ThermoPlanner sharing = new ThermoPlanner(budget, sharesPolynomial ? grid.temperatureCount() : 1);
            boolean firstTry = !inDoubles && !fraction && routing == Routing.CHEAPEST && sharing.isLongSweep();
            inVectors = firstTry
                    ? Optional.of(new VectorRows(
                            grid, sharing, wanted, row -> plan(row, point -> sharing.plan(point, wanted))))
                    : Optional.empty();
            sharesRuns = !inDoubles
                    && grid.particleCounts() > 1
                    && grid.sharesBoltzmannFactor()
                    && wanted.routes().contains(Route.RECURRENCE)
                    && !(grid.temperatureCount() >= MANY_TEMPERATURES && grid.particleCounts() <= FEW_COUNTS)
                    && !(inVectors.isPresent() && inVectors.get().isUnbeaten());
            planner = sharesRuns ? new ThermoPlanner(budget) : sharing;
        }

        Function<Point, Plan<List<Decimal>>> plans(int row) {
            if (!sharesRuns) {
                return point -> planner.plan(point, wanted);
            }
            Point point = grid.point(row);
            return planner.planOverN(
                    point.withModel(point.model().withParticles(grid.mostParticles())), grid.particleCounts(), wanted);
        }

        Cost cost(int row) {
            return sharesRuns || inVectors.isEmpty()
                    ? plan(row, plans(row)).cost()
                    : inVectors.get().cost(row);
        }

        void run(Progress progress, Consumer<List<Row>> ready) {
            progress.expect(grid.size());

            if (sharesRuns) {
                ready.accept(bySharedRuns(progress));
            } else if (inVectors.isPresent()) {
                inVectors.get().run(rows -> {
                    progress.advance(rows.size());
                    ready.accept(rows);
                });
            } else {
                Parallel.inOrder(grid.size(), row -> List.of(progress.step(inBalls(row))), ready);
            }
        }

        private Row inBalls(int row) {
            return plan(row, plans(row)).run();
        }

        private List<Row> bySharedRuns(Progress progress) {
            int stride = grid.pointsPerParticleCount();
            List<List<Row>> overN = Parallel.map(stride, first -> {
                Function<Point, Plan<List<Decimal>>> plans = plans(first);
                return Parallel.map(
                        grid.particleCounts(),
                        n -> progress.step(plan(first + n * stride, plans).run()));
            });
            return IntStream.range(0, grid.size())
                    .mapToObj(row -> overN.get(row % stride).get(row / stride))
                    .toList();
        }

        Plan<Row> plan(int row, Function<Point, Plan<List<Decimal>>> plans) {
            Point point = grid.point(row);
            List<String> key = grid.key(row, wanted.digits());
            Plan<List<Decimal>> values = inDoubles && !point.bath().isZero()
                    ? solverPlan(point)
                    : routing.choose(
                            key,
                            wanted.routes(),
                            routes -> routes.equals(wanted.routes())
                                    ? plans.apply(point)
                                    : planner.plan(
                                            point,
                                            Wanted.of(wanted.quantities(), wanted.digits())
                                                    .by(routes)));
            Optional<Plan<Rational>> energy = fraction ? Optional.of(planner.planFraction(point)) : Optional.empty();
            return new Plan<>(
                    values.method(),
                    energy.isPresent() ? values.cost().then(energy.get().cost()) : values.cost(),
                    () -> {
                        List<String> cells = new ArrayList<>(key);
                        for (Decimal value : values.run()) {
                            cells.add(value.toString());
                        }
                        if (energy.isPresent()) {
                            cells.set(
                                    key.size() + wanted.quantities().indexOf(Quantity.U),
                                    energy.get().run().toString());
                        }
                        cells.add(values.method());
                        return Row.of(cells);
                    });
        }

        private Plan<List<Decimal>> solverPlan(Point point) {
            return new Plan<>(DOUBLE, Solver.cost(point), () -> {
                Solver solver = new Solver(point);
                return wanted.quantities().stream()
                        .map(quantity -> solver.decimal(quantity, wanted.digits()))
                        .toList();
            });
        }
    }
}
