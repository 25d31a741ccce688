package org.fermitrap.poly;

import java.math.BigInteger;
import java.util.Objects;
import org.fermitrap.arith.Binomial;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Names one reduced partition function z_N = b^(−dN/2)·ℤ_N·Π(1 − b^j)^d, and knows its shape beforehand.
 *
 * @param xi −1 for fermions, 1 for bosons
 */
public record ReducedPartition(int particles, int dimensions, int xi, int spinStates) {
    /** The z_N of a model. It is the same at every frequency, coupling and number of beads. */
    public static ReducedPartition of(Model model) {
        return of(IdealGas.of(model));
    }

    public static ReducedPartition of(IdealGas gas) {
        if (!(gas.spectrum() instanceof HarmonicTrap trap)) {
            throw new Refusal("the polynomial z_N exists only in a harmonic trap with one frequency");
        }
        if (!gas.xi().abs().equals(Rational.ONE)) {
            throw new Refusal("z_N is an integer polynomial only for xi = -1 or 1; use fermi or bose statistics");
        }
        if (gas.particles() > Limits.POLYNOMIAL_PARTICLES) {
            throw new Refusal("N = " + gas.particles() + " is past the limit for the polynomial z_N; use at most "
                    + Limits.POLYNOMIAL_PARTICLES);
        }
        return new ReducedPartition(
                (int) gas.particles(), trap.dimensions(), gas.xi().signum(), gas.spinStates());
    }

    /** D = dN(N − 1)/2. */
    int degreeBound() {
        return dimensions * particles * (particles - 1) / 2;
    }

    private int groundQuanta(int weight) {
        return weight > 0
                ? 0
                : new Shells(HarmonicTrap.of(dimensions), spinStates)
                        .groundQuanta(particles)
                        .numerator()
                        .intValueExact();
    }

    int lowestPower() {
        return groundQuanta(xi);
    }

    /** The span of powers. Reversal keeps the statistics for even d and swaps them for odd d, which fixes the top. */
    public int length() {
        return degreeBound() - groundQuanta(dimensions % 2 == 0 ? xi : -xi) - lowestPower() + 1;
    }

    /** z_N(1) = g^N·(N!)^(d−1), which also bounds every coefficient. */
    public BigInteger valueAtOne() {
        return BigInteger.valueOf(spinStates)
                .pow(particles)
                .multiply(Binomial.factorial(particles).pow(dimensions - 1));
    }

    // Written out for the reason given in Rational.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReducedPartition that
                && particles == that.particles
                && dimensions == that.dimensions
                && xi == that.xi
                && spinStates == that.spinStates;
    }

    @Override
    public int hashCode() {
        return Objects.hash(particles, dimensions, xi, spinStates);
    }
}
