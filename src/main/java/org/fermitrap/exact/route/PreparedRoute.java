package org.fermitrap.exact.route;

import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.model.IdealGas;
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

    /** A route that also tells how two states of a level are filled together, in about twice the time. */
    interface WithPairs extends WithOccupations {
        LongFunction<Occupancy> occupancies(BoltzmannFactor b, int accuracy);
    }

    /** A route that gives the variance of each occupation too, in about that time. */
    interface WithVariances extends WithPairs {
        LongFunction<Ball> variances(BoltzmannFactor b, int accuracy);
    }

    /** A route that knows the exchange cycles, and the occupations from them. */
    interface WithRings extends WithVariances {
        IdealGas gas();

        Rings rings(BoltzmannFactor b, int accuracy);

        /** About how many lengths of ring differ from each other. */
        int ringLengths(int accuracy);

        /** About how many of them have a weight that matters. */
        default int likelyRingLengths(int accuracy) {
            return ringLengths(accuracy);
        }

        @Override
        default LongFunction<Ball> occupations(BoltzmannFactor b, int accuracy) {
            Rings rings = rings(b, accuracy);
            int bits = workingBits(accuracy);
            return level -> rings.occupation(b.pow(gas().spectrum().quanta(level), bits), bits);
        }

        @Override
        default LongFunction<Occupancy> occupancies(BoltzmannFactor b, int accuracy) {
            Rings rings = rings(b, accuracy);
            int bits = workingBits(accuracy);
            return level -> rings.occupancy(b.pow(gas().spectrum().quanta(level), bits), accuracy);
        }

        @Override
        default LongFunction<Ball> variances(BoltzmannFactor b, int accuracy) {
            Rings rings = rings(b, accuracy);
            int bits = workingBits(accuracy);
            return level -> rings.variance(b.pow(gas().spectrum().quanta(level), bits), bits);
        }
    }
}
