package org.fermitrap.exact.vector;

import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;

/** The logarithm of a weight, and the mean and variance of the quanta. One that was not asked for is unknown. */
record Cumulants(BallVector log, BallVector mean, BallVector variance) {
    static Cumulants of(Moments moments, boolean logarithm) {
        BallVector unknown = moments.get(0).unknown();
        BallVector inverse = moments.order() > 0 ? VectorFunctions.inverse(moments.get(0)) : unknown;
        BallVector mean = moments.order() > 0 ? moments.get(1).times(inverse) : unknown;
        return new Cumulants(
                logarithm ? VectorFunctions.log(moments.get(0)) : unknown,
                mean,
                moments.order() > 1
                        ? mean.sum()
                                .add(moments.get(2), inverse)
                                .add(mean.negate(), mean)
                                .total()
                        : unknown);
    }

    /** The cumulants of an empty part, which has the weight 1 and no quanta. */
    static Cumulants none(BallVector like) {
        BallVector zero = like.filled(BallConstant.ZERO);
        return new Cumulants(zero, zero, zero);
    }

    /** Adds this many independent parts like the other, or takes them away if the count is negative. */
    Cumulants plus(Cumulants other, long count) {
        BallConstant times = BallConstant.of(count);
        return new Cumulants(
                other.log.timesPlus(times, log),
                other.mean.timesPlus(times, mean),
                other.variance.timesPlus(times, variance));
    }
}
