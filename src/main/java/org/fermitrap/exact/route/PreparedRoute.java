package org.fermitrap.exact.route;

import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** One route, prepared for one gas at one temperature. Accuracy is in bits, and is an aim rather than a promise. */
public interface PreparedRoute {
    Route route();

    /** The precision that b must have. */
    int workingBits(int accuracy);

    Cost cost(int accuracy, int moments);

    QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments);

    /** Whether S and C, which are of order b in a cold gas, come out without cancelling against terms of order 1. */
    default boolean resolvesColdGas() {
        return false;
    }

    /** A route that also gives the mean occupation of one state of each level. */
    interface WithOccupations extends PreparedRoute {
        Cost occupationCost(int accuracy, int levels);

        LongFunction<Ball> occupations(BoltzmannFactor b, int accuracy);
    }
}
