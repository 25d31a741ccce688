package org.fermitrap.evaluate;

import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Cycles;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.Profile;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;

/** Plans any quantities at any point. One evaluator serves the threads of one request. */
public final class Evaluator {
    private final Budget budget;
    private final ThermoPlanner thermal;

    public Evaluator(Budget budget) {
        this.budget = budget;
        thermal = new ThermoPlanner(budget);
    }

    /** For each quantity in turn, its value at each place. */
    public Plan<List<Decimal>> plan(Point point, Wanted wanted) {
        wanted.require(point);
        return switch (wanted.quantities().get(0).source()) {
            case WEIGHT, MEAN, SPREAD, EXTENT, SADDLE_POINT, WINDINGS -> thermal.plan(point, wanted);
            case OCCUPATIONS -> each(wanted, one -> Occupations.plan(point, one, budget));
            case CYCLES -> Cycles.plan(point, wanted, budget);
            case PROFILES -> each(wanted, one -> Profile.plan(point, one, budget));
            case SIGNS ->
                MeanSign.plan(point, wanted.digits(), wanted.routes(), budget).map(values -> List.of(values.sign()));
        };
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
}
