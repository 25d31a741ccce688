package org.fermitrap.model;

import java.math.BigInteger;
import org.fermitrap.arith.Binomial;

/** The levels ν = 0, 1, … of a trap, counted in integers. Level ν has energy w(ν + d/2). */
public record Shells(int dimensions, long spinStates) {
    /** g·C(top, count), from which every count here follows. */
    private BigInteger spinTimes(long top, int count) {
        return Binomial.of(top, count).multiply(BigInteger.valueOf(spinStates));
    }

    /** The states g_ν of one level: a polynomial in ν, continued to negative ν. */
    public BigInteger states(long level) {
        return statesDifference(level, 0);
    }

    /** The forward difference of that order of g_ν. */
    public BigInteger statesDifference(long level, int order) {
        return spinTimes(level + dimensions - 1, dimensions - 1 - order);
    }

    /** The states of all lower levels. */
    public BigInteger statesBelow(long level) {
        return spinTimes(level + dimensions - 1, dimensions);
    }

    /**
     * Σ ν over N fermions that fill all levels below this one and put the rest in it. A negative rest counts as holes.
     */
    public BigInteger quanta(long level, long particles) {
        BigInteger below = spinTimes(level + dimensions - 1, dimensions + 1).multiply(BigInteger.valueOf(dimensions));
        return below.add(
                BigInteger.valueOf(particles).subtract(statesBelow(level)).multiply(BigInteger.valueOf(level)));
    }

    /** The lowest level that N fermions at T = 0 do not fill: the paper's L + 1. */
    public long firstUnfilled(long particles) {
        BigInteger count = BigInteger.valueOf(particles);
        // g·ν^d/d! ≤ statesBelow(ν) < g·(ν + d)^d/d! puts the answer within d of the root; integers settle it.
        double root = Math.pow(Binomial.factorial(dimensions).doubleValue() * particles / spinStates, 1.0 / dimensions);
        long level = dimensions == 1 ? particles / spinStates : (long) root + 1;
        while (statesBelow(level).compareTo(count) > 0) {
            level--;
        }
        return level;
    }

    /** The fermions in the partly filled level at T = 0; none at a closed shell. */
    public long openShellParticles(long particles) {
        return particles - statesBelow(firstUnfilled(particles)).longValueExact();
    }

    /** The paper's M_N: the quanta of the fermion ground state. */
    public BigInteger groundQuanta(long particles) {
        return quanta(firstUnfilled(particles), particles);
    }
}
