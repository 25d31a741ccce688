package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.polynomial.EnergyFraction;
import org.fermitrap.exact.polynomial.PolynomialSum;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.SharedRecurrenceRun;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Spectrum;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Recent;

/** Plans certified thermodynamics, by the cheapest allowed route. One referee serves the threads of one request. */
public final class ThermoPlanner {

    /** When another route takes less than this, expanding z_N cannot win. */
    private static final double POLYNOMIAL_FLOOR_SECONDS = 0.05;

    private final Budget budget;
    private final int pointsPerModel;
    /** The latest few z_N. A sweep takes its points N by N. */
    private final Recent<ReducedPartition, Polynomial> polynomials = new Recent<>(Parallel.cores() + 1);

    public ThermoPlanner(Budget budget) {
        this(budget, 1);
    }

    /** For a request that will ask for this many points at each N, which share z_N. */
    public ThermoPlanner(Budget budget, int pointsPerModel) {
        this.budget = budget;
        this.pointsPerModel = pointsPerModel;
    }

    /** The demanded quantities, in their order. */
    public Plan<List<Decimal>> plan(Point point, WantedQuantities demand) {
        demand.require(point.model());
        if (point.bath().isZero()) {
            return ZeroTemperature.plan(point, demand);
        }
        List<Plan<List<Decimal>>> plans = new ArrayList<>();
        boolean quick = false;
        for (PreparedRoute summation : RouteChoice.of(point, demand.routes())) {
            Plan<List<Decimal>> plan = plan(point, demand, summation);
            quick |= plan.cost().seconds() < POLYNOMIAL_FLOOR_SECONDS;
            plans.add(plan);
        }
        Model model = point.model();
        if (!quick
                && demand.routes().contains(Route.POLYNOMIAL)
                && model.spectrum() instanceof HarmonicTrap
                && model.isFermiOrBose()
                && model.populations().largest() <= Limits.POLYNOMIAL_PARTICLES) {
            plans.add(plan(point, demand, Mixture.of(Route.POLYNOMIAL, model, gas -> {
                ReducedPartition z = ReducedPartition.of(gas);
                return new PolynomialSum(z, new Lazy<>(() -> polynomial(z)), point, pointsPerModel);
            })));
        }
        return RouteChoice.cheapest(plans, Plan::cost);
    }

    /**
     * Plans for {@code count} points that differ from {@code largest} only by a smaller N and have the same b. They
     * share one run of the recurrence where that is cheaper.
     */
    public Function<Point, Plan<List<Decimal>>> planSeries(Point largest, int count, WantedQuantities demand) {
        IdealGas gas = IdealGas.of(largest.model());
        if (count >= 4
                && gas.spectrum().levelCount() == Spectrum.ENDLESS
                && demand.routes().contains(Route.RECURRENCE)
                && demand.moments() >= 0
                && gas.xi().signum() != 0
                && !largest.bath().isZero()) {
            Recurrence recurrence = new Recurrence(gas, largest.spacing());
            int accuracy = new ThermalProblem(largest, demand, recurrence).firstAccuracy();
            SharedRecurrenceRun ladder =
                    new SharedRecurrenceRun(largest, recurrence, accuracy, demand.moments(), count);
            // On its own, the average point costs about a third of the largest.
            if (ladder.rung(largest).cost(accuracy, demand.moments()).seconds()
                    < plan(largest, demand).cost().seconds() / 3) {
                return point -> plan(point, demand, ladder.rung(point));
            }
        }
        return point -> plan(point, demand);
    }

    private Plan<List<Decimal>> plan(Point point, WantedQuantities demand, PreparedRoute summation) {
        ThermalProblem problem = new ThermalProblem(point, demand, summation);
        int accuracy = problem.firstAccuracy();
        Certifier certifier = new Certifier(point, demand.digits(), budget);
        return new Plan<>(
                problem.route().label(),
                problem.cost(accuracy),
                () -> certifier.certify(problem, demand.quantities().size(), accuracy));
    }

    /** U as a fraction, for a rational b. */
    public Plan<Rational> planFraction(Point point) {
        return new Plan<>(
                Route.POLYNOMIAL.label(),
                EnergyFraction.cost(point),
                () -> EnergyFraction.of(point, polynomial(ReducedPartition.of(point.model()))));
    }

    private Polynomial polynomial(ReducedPartition z) {
        return polynomials.get(z, key -> ModularEngine.expand(key, new Progress()));
    }
}
