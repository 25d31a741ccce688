package org.fermitrap.evaluate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Autocorrelation;
import org.fermitrap.exact.Correlations;
import org.fermitrap.exact.Cycles;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.Profile;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;
import org.fermitrap.solver.Solver;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Progress;

/**
 * The one way to every exact value: points and quantities in, values out. One evaluator serves the threads of one
 * request.
 */
public final class Evaluator {
    private final Budget budget;
    private final ThermoPlanner thermal;

    public Evaluator(Budget budget) {
        this.budget = budget;
        thermal = new ThermoPlanner(budget);
    }

    /** For each quantity in turn, its value at each place. */
    public Plan<List<Decimal>> plan(Point point, Wanted wanted) {
        return plan(point, wanted, thermal);
    }

    Plan<List<Decimal>> plan(Point point, Wanted wanted, ThermoPlanner planner) {
        wanted.require(point);
        if (wanted.form() == Wanted.Form.DOUBLES && !point.bath().isZero()) {
            return inDoubles(point, wanted);
        }
        return switch (wanted.quantities().get(0).source()) {
            case WEIGHT, MEAN, SPREAD, EXTENT, SADDLE_POINT, WINDINGS, COULOMB -> planner.plan(point, wanted);
            case OCCUPATIONS -> each(wanted, one -> Occupations.plan(point, one, budget));
            case CYCLES -> Cycles.plan(point, wanted, budget);
            case PROFILES ->
                point.model().isBox()
                        ? Correlations.ofPairs(point, wanted, budget)
                        : each(wanted, one -> Profile.plan(point, one, budget));
            case WAVES -> Correlations.atWaves(point, wanted, budget);
            case PATH -> Autocorrelation.plan(point, wanted, budget);
            case SIGNS ->
                MeanSign.plan(point, wanted.digits(), wanted.routes(), budget).map(values -> List.of(values.sign()));
        };
    }

    private static Plan<List<Decimal>> inDoubles(Point point, Wanted wanted) {
        Solver.require(point.model());
        return new Plan<>("double", Solver.cost(point), () -> {
            Solver solver = new Solver(point);
            return wanted.quantities().stream()
                    .map(quantity -> solver.decimal(quantity, wanted.digits()))
                    .toList();
        });
    }

    private static Plan<List<Decimal>> each(Wanted wanted, Function<Wanted, Plan<List<Decimal>>> planner) {
        return Plan.joined(wanted.quantities().stream()
                .map(quantity -> planner.apply(wanted.only(List.of(quantity))))
                .toList());
    }

    /** One value, unless it is past the budget. */
    public Decimal value(Point point, Quantity quantity, Place place, int digits) {
        return plan(point, Wanted.of(List.of(quantity), digits).at(List.of(place)))
                .runWithin(budget)
                .get(0);
    }

    /** Many points, which share what work they can. */
    public Schedule schedule(Workload points) {
        return new Schedule(points, this, thermal, budget);
    }

    /**
     * One result for each ask, in their order, under one budget.
     *
     * @param name how a refusal calls the ask with an index; empty for no name
     * @param result from the index of a ask and its value, on any thread
     */
    public <T> List<T> answer(
            List<Ask> asks, IntFunction<String> name, Progress progress, BiFunction<Integer, String, T> result) {
        return plan(asks, name, progress, result).runWithin(budget);
    }

    /** The same, priced and not yet started. */
    public <T> Plan<List<T>> plan(
            List<Ask> asks, IntFunction<String> name, Progress progress, BiFunction<Integer, String, T> result) {
        return new AskedPoints(asks, name, this, budget).plan(progress, result);
    }
}
