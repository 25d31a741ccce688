package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.polynomial.EnergyFraction;
import org.fermitrap.exact.polynomial.Expansion;
import org.fermitrap.exact.polynomial.PolynomialSum;
import org.fermitrap.exact.polynomial.WordSweep;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.SharedRecurrenceRun;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Recent;

/** Plans certified thermodynamics, by the cheapest allowed route. One referee serves the threads of one request. */
public final class ThermoPlanner {

    /** When another route takes less than this, expanding z_N cannot win. */
    private static final double POLYNOMIAL_FLOOR_SECONDS = 0.05;

    /** In such a sweep no other route beats this by enough to be worth pricing. */
    private static final double QUICK_SECONDS = 1e-3;

    /** About the least that a point in balls takes. */
    public static final double UNBEATEN_SECONDS = 1e-4;

    private final Budget budget;
    private final int pointsPerModel;
    /** The latest few z_N. A sweep takes its points N by N. */
    private final Recent<ReducedPartition, Expansion> expansions = new Recent<>(Parallel.cores() + 1);

    public ThermoPlanner(Budget budget) {
        this(budget, 1);
    }

    /** For a request that will ask for this many points at each N, which share z_N. */
    public ThermoPlanner(Budget budget, int pointsPerModel) {
        this.budget = budget;
        this.pointsPerModel = pointsPerModel;
    }

    /** Whether so many points share each z_N that it is worth preparing for machine words. */
    public boolean isLongSweep() {
        return pointsPerModel >= PolynomialSum.LONG_SWEEP;
    }

    /** The demanded quantities, in their order. */
    public Plan<List<Decimal>> plan(Point point, WantedQuantities demand) {
        demand.require(point.model());
        if (point.bath().isZero()) {
            return ZeroTemperature.plan(point, demand);
        }
        Model model = point.model();
        boolean expands = expands(model, demand);
        List<Plan<List<Decimal>>> plans = new ArrayList<>();
        boolean shared = expands && uses(model) >= PolynomialSum.LONG_SWEEP;
        if (shared) {
            plans.add(byPolynomial(point, demand));
            if (plans.get(0).cost().seconds() < QUICK_SECONDS) {
                return plans.get(0);
            }
        }
        boolean quick = false;
        for (PreparedRoute summation : RouteChoice.of(point, demand.routes())) {
            Plan<List<Decimal>> plan = plan(point, demand, summation);
            quick |= uses(model) * plan.cost().seconds() < POLYNOMIAL_FLOOR_SECONDS;
            plans.add(plan);
        }
        if (expands && !shared && !quick) {
            plans.add(byPolynomial(point, demand));
        }
        return RouteChoice.cheapest(plans, ThermoPlanner::waiting);
    }

    private static boolean expands(Model model, WantedQuantities demand) {
        return demand.routes().contains(Route.POLYNOMIAL)
                && model.spectrum() instanceof HarmonicTrap
                && model.isFermiOrBose()
                && model.populations().largest() <= Limits.POLYNOMIAL_PARTICLES;
    }

    /**
     * A first try on machine words for the points that differ from {@code sample} only in temperature, if that is the
     * cheapest. The cost is that of one point.
     *
     * @param typed the sample's temperature, in the unit that the others will have
     */
    public Optional<Plan<WordSweep>> planOnWords(Point sample, Rational typed, WantedQuantities demand) {
        Model model = sample.model();
        if (!isLongSweep()
                || !expands(model, demand)
                || !WordSweep.applies(sample, demand.quantities(), demand.digits())) {
            return Optional.empty();
        }
        Expansion expansion =
                expansion(ReducedPartition.of(model.species().get(0).gas()));
        Cost cost = WordSweep.cost(expansion, uses(model), demand.moments());
        return cost.seconds() > UNBEATEN_SECONDS
                        && cost.seconds() > plan(sample, demand).cost().seconds()
                ? Optional.empty()
                : Optional.of(new Plan<>(
                        Route.POLYNOMIAL.label(),
                        cost,
                        () -> new WordSweep(
                                expansion, sample, typed, demand.quantities(), demand.digits(), demand.moments())));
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

    private Plan<List<Decimal>> byPolynomial(Point point, WantedQuantities demand) {
        return plan(
                point,
                demand,
                Mixture.of(
                        Route.POLYNOMIAL,
                        point.model(),
                        gas -> new PolynomialSum(expansion(ReducedPartition.of(gas)), point, uses(point.model()))));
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
                () -> EnergyFraction.of(
                        point, expansion(ReducedPartition.of(point.model())).polynomial()));
    }

    private Expansion expansion(ReducedPartition z) {
        return expansions.get(z, Expansion::new);
    }
}
