package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.polynomial.EnergyFraction;
import org.fermitrap.exact.polynomial.Expansion;
import org.fermitrap.exact.polynomial.PolynomialSum;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.SharedRecurrenceRun;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.vector.VectorSweep;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Recent;

/** Plans certified thermodynamics, by the cheapest allowed route. One planner serves the threads of one request. */
public final class ThermoPlanner {
    /** From this many temperatures on, a model is worth preparing for batches. */
    public static final int LONG_SWEEP = 100;

    /** When another route takes less than this, expanding z_N cannot win. */
    private static final double POLYNOMIAL_FLOOR_SECONDS = 0.05;

    /** In such a sweep no other route beats this by enough to be worth pricing. */
    private static final double QUICK_SECONDS = 1e-3;

    private final Budget budget;
    private final int pointsPerModel;
    /** The latest few z_N. A sweep takes its points N by N. */
    private final Recent<ReducedPartition, Expansion> recent;

    /** The z_N of a sweep stays as long as its planner, however many other sweeps run between its points. */
    private final Recent<ReducedPartition, Expansion> own = new Recent<>(1);

    public ThermoPlanner(Budget budget) {
        this(budget, 1, new Recent<>(Parallel.cores() + 1));
    }

    private ThermoPlanner(Budget budget, int pointsPerModel, Recent<ReducedPartition, Expansion> recent) {
        this.budget = budget;
        this.pointsPerModel = pointsPerModel;
        this.recent = recent;
    }

    /** For one model at this many temperatures, which share z_N. */
    public ThermoPlanner sharedBy(int points) {
        return new ThermoPlanner(budget, points, recent);
    }

    /** The demanded quantities, in their order. */
    public Plan<List<Decimal>> plan(Point point, Wanted wanted) {
        wanted.require(point);
        if (wanted.needsCoulomb()) {
            return withCoulomb(point, wanted);
        }
        if (point.bath().isZero()) {
            return ZeroTemperature.plan(point, wanted);
        }
        Model model = point.model();
        boolean expands = expands(model, wanted);
        List<Plan<List<Decimal>>> plans = new ArrayList<>();
        boolean shared = expands && uses(model) >= LONG_SWEEP;
        if (shared) {
            plans.add(byPolynomial(point, wanted));
            if (plans.get(0).cost().seconds() < QUICK_SECONDS) {
                return plans.get(0);
            }
        }
        boolean quick = false;
        for (PreparedRoute summation :
                RouteChoice.of(point, wanted.needsRings(model) ? Set.of(Route.RECURRENCE) : wanted.routes())) {
            Plan<List<Decimal>> plan = plan(point, wanted, summation);
            quick |= uses(model) * plan.cost().seconds() < POLYNOMIAL_FLOOR_SECONDS;
            plans.add(plan);
        }
        if (expands && !shared && !quick) {
            plans.add(byPolynomial(point, wanted));
        }
        return RouteChoice.cheapest(plans, ThermoPlanner::waiting);
    }

    /** Each Coulomb energy has a plan of its own, after that of the other quantities, which names the method. */
    private Plan<List<Decimal>> withCoulomb(Point point, Wanted wanted) {
        List<Quantity> order = new ArrayList<>(wanted.quantities().stream()
                .filter(one -> one.source() != Source.COULOMB)
                .toList());
        List<Plan<List<Decimal>>> parts = new ArrayList<>();
        if (!order.isEmpty()) {
            parts.add(plan(point, wanted.only(List.copyOf(order))));
        }
        wanted.quantities().stream()
                .filter(one -> one.source() == Source.COULOMB)
                .sorted()
                .forEach(energy -> {
                    order.add(energy);
                    parts.add(Correlations.coulomb(point, wanted.only(List.of(energy)), budget));
                });
        return Plan.joined(parts)
                .map(values -> wanted.quantities().stream()
                        .map(one -> values.get(order.indexOf(one)))
                        .toList());
    }

    private static boolean expands(Model model, Wanted wanted) {
        return wanted.routes().contains(Route.POLYNOMIAL)
                && model.isRoundTrap()
                && model.isFermiOrBose()
                && model.populations().largest() <= Limits.POLYNOMIAL_PARTICLES;
    }

    /** A first try for the points of one model, if all that is wanted follows from Z. */
    public Optional<VectorSweep> sweep(VectorSweep.Temperatures temperatures, Wanted wanted) {
        Point sample = temperatures.sample();
        wanted.require(sample);
        Model model = sample.model();
        if (sample.bath().isZero()
                || model.isFrozen()
                || wanted.needsSaddle()
                || wanted.needsCoulomb()
                || wanted.needsRings(model)) {
            return Optional.empty();
        }
        Optional<Expansion> expansion = expands(model, wanted) && uses(model) > 1
                ? Optional.of(
                        expansion(ReducedPartition.of(model.species().get(0).gas())))
                : Optional.empty();
        return Optional.of(new VectorSweep(
                temperatures,
                wanted.quantities(),
                wanted.digits(),
                Math.max(0, wanted.moments()),
                wanted.routes().contains(Route.RECURRENCE),
                expansion));
    }

    /** The nodes of a long projection run side by side, and the steps of a recurrence cannot. */
    private static Cost waiting(Plan<?> plan) {
        boolean spread =
                plan.method().equals(Route.PROJECTION.label()) && plan.cost().seconds() > 1;
        return new Cost(
                plan.cost().seconds() / (spread ? Parallel.freeCores() : 1),
                plan.cost().bytes());
    }

    /** Unequal populations would push each other's z_N out of the few that are kept. */
    private int uses(Model model) {
        return model.populations().distinct().size() == 1 ? pointsPerModel : 1;
    }

    private Plan<List<Decimal>> byPolynomial(Point point, Wanted wanted) {
        return plan(
                point,
                wanted,
                Mixture.of(
                        Route.POLYNOMIAL,
                        point.model(),
                        gas -> new PolynomialSum(expansion(ReducedPartition.of(gas)), point, uses(point.model()))));
    }

    /**
     * Plans for {@code count} points that differ from {@code largest} only by a smaller N and have the same b. They
     * share one run of the recurrence where that is cheaper.
     */
    public Function<Point, Plan<List<Decimal>>> planOverN(Point largest, int count, Wanted wanted) {
        IdealGas gas = IdealGas.of(largest.model());
        if (wanted.moments() >= 0
                && !wanted.needsCoulomb()
                && gas.xi().signum() != 0
                && !largest.bath().isZero()) {
            Recurrence recurrence = new Recurrence(gas, largest.spacing());
            int accuracy = new ThermalProblem(largest, wanted, recurrence).firstAccuracy();
            SharedRecurrenceRun run = new SharedRecurrenceRun(largest, recurrence, accuracy, wanted.moments(), count);
            // On its own, the average point costs about a third of the largest.
            if (run.routeAt(largest).cost(accuracy, wanted.moments()).seconds()
                    < plan(largest, wanted).cost().seconds() / 3) {
                return point -> plan(point, wanted, run.routeAt(point));
            }
        }
        return point -> plan(point, wanted);
    }

    private Plan<List<Decimal>> plan(Point point, Wanted wanted, PreparedRoute summation) {
        return new ThermalProblem(point, wanted, summation).plan(budget);
    }

    /** U as a fraction, for a rational b. */
    public Plan<Rational> planFraction(Point point) {
        return new Plan<>(
                Route.POLYNOMIAL.label(),
                EnergyFraction.cost(point),
                () -> EnergyFraction.of(
                        point, expansion(ReducedPartition.of(point.model())).polynomial()));
    }

    private Expansion expansion(ReducedPartition z) {
        return pointsPerModel == 1 ? recent.get(z, Expansion::new) : own.get(z, key -> recent.get(key, Expansion::new));
    }
}
