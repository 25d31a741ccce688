package org.fermitrap.exact.vector;

import java.util.List;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.exact.polynomial.Expansion;

/** The paper's route for species of one size: z_N over Π(1 − b^j)^d. */
record VectorPolynomial(Expansion expansion, int species) implements VectorRoute {
    @Override
    public long base() {
        return (long) expansion.polynomial().lowest() * species;
    }

    @Override
    public Cumulants at(Mode mode, int order, boolean logarithm) {
        BallVector b = mode.b().get();
        List<BallVector> powers = expansion.series(0).powers(b);
        Moments z = Moments.of(order, j -> expansion.series(j).at(powers));
        Moments gaps = Moments.gap(b, 1, order);
        BallVector power = b;
        for (int j = 2; j <= expansion.z().particles(); j++) {
            power = j < powers.size() ? powers.get(j) : PowerSums.product(power, b, b.bits());
            gaps = gaps.times(Moments.gap(power.withBits(b.bits()), j, order));
        }
        return Cumulants.none(b)
                .plus(Cumulants.of(z, logarithm), species)
                .plus(Cumulants.of(gaps, logarithm), (long) -expansion.z().dimensions() * species);
    }
}
