package org.fermitrap.poly;

import java.math.BigInteger;
import org.fermitrap.arith.modular.PrimeField;

/** Holds a computed z_N against z_N(1), and against the scalar recurrence at a point modulo a prime of its own. */
final class SelfCheck {
    /** Far above the engine's primes, which are below 2^25. */
    private static final PrimeField FIELD = new PrimeField(Integer.MAX_VALUE);
    /** A primitive root of that prime, so no 1 − b^k vanishes. */
    private static final long POINT = 16_807;

    private SelfCheck() {}

    static void require(ReducedPartition z, Polynomial polynomial) {
        BigInteger sum = BigInteger.ZERO;
        long value = 0;
        long power = FIELD.pow(POINT, polynomial.lowest());
        for (BigInteger coefficient : polynomial.coefficients()) {
            sum = sum.add(coefficient);
            value = (value + FIELD.times(power, FIELD.residue(coefficient))) % FIELD.prime();
            power = FIELD.times(power, POINT);
        }
        if (!sum.equals(z.valueAtOne()) || value != valueByRecurrence(z)) {
            throw new IllegalStateException("the expansion of " + z + " failed its own check");
        }
    }

    private static long valueByRecurrence(ReducedPartition z) {
        long[] cycles = new long[z.particles() + 1];
        long[] y = new long[z.particles() + 1];
        long gaps = 1;
        y[0] = 1;
        for (int n = 1; n <= z.particles(); n++) {
            long gap = FIELD.pow(1 - FIELD.pow(POINT, n), z.dimensions());
            gaps = FIELD.times(gaps, gap);
            cycles[n] = FIELD.times(FIELD.pow(z.xi(), n - 1L), FIELD.inverse(gap));
            long sum = 0;
            for (int k = 1; k <= n; k++) {
                sum += FIELD.times(cycles[k], y[n - k]);
            }
            y[n] = FIELD.times(FIELD.times(sum % FIELD.prime(), z.spinStates()), FIELD.inverse(n));
        }
        return FIELD.times(y[z.particles()], gaps);
    }
}
