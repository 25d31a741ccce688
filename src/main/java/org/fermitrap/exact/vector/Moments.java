package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorSum;

/** Σ e^j·b^e over some states with e quanta, for j from 0 to at most 2. These are a weight and its b·∂/∂b. */
record Moments(List<BallVector> sums) {
    static Moments of(int order, IntFunction<BallVector> sum) {
        List<BallVector> sums = new ArrayList<>(order + 1);
        for (int j = 0; j <= order; j++) {
            sums.add(sum.apply(j));
        }
        return new Moments(sums);
    }

    int order() {
        return sums.size() - 1;
    }

    BallVector get(int j) {
        return sums.get(j);
    }

    /** The moments of two independent parts together follow from the product rule. */
    Moments times(Moments other) {
        return of(order(), j -> {
            VectorSum sum = get(0).sum();
            for (int i = 0; i <= j; i++) {
                sum.add(get(i), other.get(j - i));
            }
            return (j == 2 ? sum.add(get(1), other.get(1)) : sum).total();
        });
    }

    /** Gives the moments of this many like parts together. There must be at least one. */
    Moments pow(int count) {
        if (count == 1) {
            return this;
        }
        BallVector allButTwo = get(0).pow(count - 2L);
        BallVector allButOne = count == 2 ? get(0) : allButTwo.times(get(0));
        return of(order(), j -> {
            VectorSum sum = get(0).sum().add(allButOne, get(j));
            if (j == 2) {
                sum.add(get(1).times(get(1)).times(BallConstant.of(count - 1L)), allButTwo);
            }
            return j == 0 ? sum.total() : sum.total().times(BallConstant.of(count));
        });
    }

    /** Gives the moments of the factor 1 − b^j, from the power b^j. */
    static Moments gap(BallVector power, long j, int order) {
        BallVector negated = power.negate();
        return of(
                order,
                i -> i == 0 ? negated.plus(BallConstant.ONE) : negated.times(BallConstant.of(i == 1 ? j : j * j)));
    }
}
