package org.fermitrap.exact.certify;

import java.util.List;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/**
 * Some values at one point, which can be enclosed ever more tightly. An accuracy is in bits.
 *
 * @param enclose for an accuracy, the balls of value 0, 1, and so on. Only those still undecided are asked for
 * @param enclosingCost the cost of that, for an accuracy
 */
public record Problem(
        Point point,
        int count,
        int firstAccuracy,
        IntFunction<IntFunction<Ball>> enclose,
        IntFunction<Cost> enclosingCost,
        IntFunction<Facts> facts) {
    /** With that of rounding the values and keeping them. */
    Cost cost(int accuracy) {
        return enclosingCost
                .apply(accuracy)
                .then(new Cost(40.0 * count * BallCosts.multiplication(accuracy), 0))
                .holding(2 * count * BallCosts.bytes(accuracy));
    }

    /** The certified values, by the route of this name. */
    public Plan<List<Decimal>> plan(String method, int digits, Budget budget) {
        return new Plan<>(method, cost(firstAccuracy), new Certifier(this, digits, budget)::certify);
    }
}
