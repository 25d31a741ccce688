package org.fermitrap.check.run;

import java.util.EnumMap;
import java.util.Map;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.work.Budget;

/** The point of some runs, and the exact means there in the model's units. Each is computed once. */
final class RunPoint {
    private static final int DIGITS = 17;

    private final RowPoint setup;
    private final Budget budget;
    private final Map<Quantity, Decimal> exact = new EnumMap<>(Quantity.class);

    RunPoint(RowPoint setup, Budget budget) {
        this.setup = setup;
        this.budget = budget;
    }

    RowPoint setup() {
        return setup;
    }

    Decimal exact(Quantity quantity) {
        return exact.computeIfAbsent(
                quantity, key -> new Evaluator(budget).value(setup.point(), quantity, Place.NONE, DIGITS));
    }
}
