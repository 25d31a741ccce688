package org.fermitrap.arith.modular;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.primes.Primes;

/**
 * Arithmetic modulo a prime below 2^31, on single residues and on whole lanes of them.
 *
 * <p>Lanes are doubles that hold integers, because HotSpot vectorises those loops. A reduced lane is within
 * {@code 0.501·prime} of zero, and every operation is exact while its sums stay below 2^53.
 */
public record PrimeField(int prime) {
    /** Adding and subtracting it rounds to an integer, and unlike Math.rint is quick before the JIT has warmed up. */
    static final double ROUNDER = 0x1.8p52;

    /** The largest prime for which {@code terms} products of reduced lanes can be summed exactly. */
    public static int largestPrimeFor(int terms) {
        return (int) Math.sqrt(0x1p53 / (0.26 * terms));
    }

    public long times(long a, long b) {
        return Math.floorMod(a * b, (long) prime);
    }

    public long pow(long base, long power) {
        long result = 1;
        long square = Math.floorMod(base, (long) prime);
        for (long rest = power; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = times(result, square);
            }
            square = times(square, square);
        }
        return result;
    }

    public long inverse(long value) {
        return pow(value, prime - 2L);
    }

    public long residue(BigInteger value) {
        return value.mod(BigInteger.valueOf(prime)).longValue();
    }

    /** An element of exactly this order, which must divide prime − 1. */
    public long rootOfUnity(int order) {
        List<Integer> factors = Primes.primeFactors(order);
        for (long base = 2; base < prime; base++) {
            long root = pow(base, (prime - 1) / order);
            boolean primitive = true;
            for (int factor : factors) {
                primitive &= pow(root, order / factor) != 1;
            }
            if (primitive) {
                return root;
            }
        }
        throw new ArithmeticException("no root of order " + order + " modulo " + prime);
    }

    /** A residue in [0, prime) as a reduced lane value. */
    public double centred(long residue) {
        return (double) (residue > prime / 2 ? residue - prime : residue);
    }

    /** A reduced lane value as a residue in [0, prime). */
    public int lifted(double lane) {
        int value = (int) lane;
        return value + (value >> 31 & prime);
    }

    /** base^0 to base^(count − 1), reduced. */
    public double[] powers(long base, int count) {
        double[] powers = new double[count];
        long power = 1;
        for (int i = 0; i < count; i++) {
            powers[i] = centred(power);
            power = times(power, base);
        }
        return powers;
    }

    /** Reduces {@code lanes}·{@code factor} in place; the product must be below 2^53. */
    public void scale(double[] lanes, double factor) {
        double p = prime;
        double inverse = 1 / p;
        for (int i = 0; i < lanes.length; i++) {
            double product = lanes[i] * factor;
            lanes[i] = product - p * (product * inverse + ROUNDER - ROUNDER);
        }
    }

    public void reduce(double[] lanes) {
        scale(lanes, 1);
    }

    /** Multiplies reduced lanes in place. */
    public void multiply(double[] lanes, double[] factors) {
        double p = prime;
        double inverse = 1 / p;
        for (int i = 0; i < lanes.length; i++) {
            double product = lanes[i] * factors[i];
            lanes[i] = product - p * (product * inverse + ROUNDER - ROUNDER);
        }
    }

    /** Each reduced lane to a positive power. */
    public double[] pow(double[] lanes, int power) {
        double[] result = lanes.clone();
        for (int bit = Integer.highestOneBit(power) >> 1; bit > 0; bit >>= 1) {
            multiply(result, result);
            if ((power & bit) != 0) {
                multiply(result, lanes);
            }
        }
        return result;
    }
}
