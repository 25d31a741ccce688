package org.fermitrap.exact.polynomial;

import java.math.BigInteger;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/** U_rec as a fraction, for a rational b: w·(b·z′/z + dN/2 + d Σ j·b^j/(1 − b^j)). */
public final class EnergyFraction {
    private EnergyFraction() {}

    /** Refuses a point whose energy is no fraction. */
    public static Cost cost(Point point) {
        Model model = point.model();
        if (point.bath().scale() != GivenTemperature.Scale.BOLTZMANN_FACTOR) {
            throw new Refusal("--exact needs a rational b; give the temperature as --b, such as --b 1/2");
        }
        if (model.hasBeads()
                || model.hasCentreOfMassFactor()
                || model.exactQuantum().isEmpty()) {
            throw new Refusal("U is no fraction with beads, a centre-of-mass factor or an irrational w; drop --exact");
        }
        ReducedPartition z = ReducedPartition.of(model);
        double bits = (z.length() + z.particles() * z.particles() / 2.0)
                * point.bath().value().denominator().bitLength();
        // Reducing the fraction, which is quadratic, outweighs forming it.
        return ModularEngine.cost(z).then(new Cost(1e-10 * bits * bits, 4 * bits));
    }

    public static Rational of(Point point, Polynomial z) {
        Model model = point.model();
        Rational b = point.bath().value();
        BigInteger top = BigInteger.ONE;
        BigInteger bottom = BigInteger.ONE;
        BigInteger numerator = BigInteger.valueOf(model.particles());
        BigInteger denominator = BigInteger.TWO;
        for (int j = 1; j <= model.particles(); j++) {
            top = top.multiply(b.numerator());
            bottom = bottom.multiply(b.denominator());
            BigInteger gap = bottom.subtract(top);
            numerator = numerator
                    .multiply(gap)
                    .add(top.multiply(BigInteger.valueOf(j)).multiply(denominator));
            denominator = denominator.multiply(gap);
        }
        Rational oscillators =
                new Rational(numerator.multiply(BigInteger.valueOf(model.trap().dimensions())), denominator);
        return z.meanPower(b).plus(oscillators).times(model.exactQuantum().orElseThrow());
    }
}
