package org.fermitrap.exact;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Model;

/** The model's defining formulas, copied into big-math with digits to spare, and differentiated numerically. */
record Definition(Model model, MathContext context) {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private BigDecimal number(Rational value) {
        return value.round(context.getPrecision());
    }

    BigDecimal w() {
        return number(model.trap().omega().factor())
                .multiply(number(model.stiffness()).sqrt(context), context);
    }

    /** e^(x(f)/2). */
    BigDecimal halfGrowth(BigDecimal beta, BigDecimal frequency) {
        BigDecimal half = beta.multiply(frequency).divide(TWO, context);
        if (!model.hasBeads()) {
            return BigDecimalMath.exp(half, context);
        }
        BigDecimal s = half.divide(BigDecimal.valueOf(model.trap().beads()), context);
        return s.add(s.pow(2).add(BigDecimal.ONE).sqrt(context))
                .pow((int) model.trap().beads(), context);
    }

    private BigDecimal twoSinh(BigDecimal growth) {
        return growth.subtract(BigDecimal.ONE.divide(growth, context), context);
    }

    BigDecimal partitionFunction(BigDecimal beta) {
        BigDecimal growth = halfGrowth(beta, w());
        List<BigDecimal> cycles = new ArrayList<>();
        List<BigDecimal> z = new ArrayList<>(List.of(BigDecimal.ONE));
        for (int n = 1; n <= model.particles(); n++) {
            cycles.add(number(model.xi())
                    .pow(n - 1, context)
                    .multiply(BigDecimal.valueOf(model.spinStates()))
                    .divide(twoSinh(growth.pow(n, context)).pow(model.trap().dimensions(), context), context));
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = 1; k <= n; k++) {
                sum = sum.add(cycles.get(k - 1).multiply(z.get(n - k)), context);
            }
            z.add(sum.divide(BigDecimal.valueOf(n), context));
        }
        BigDecimal centre = twoSinh(growth)
                .divide(twoSinh(halfGrowth(beta, number(model.trap().omega().factor()))), context)
                .pow(model.trap().centreOfMass() ? model.trap().dimensions() : 0, context);
        return z.get(z.size() - 1).multiply(centre, context);
    }

    /** Z, U and C, by central differences over a relative 10^(−40). */
    List<BigDecimal> zuc(BigDecimal beta) {
        BigDecimal step = beta.movePointLeft(40);
        BigDecimal z = partitionFunction(beta);
        BigDecimal up = partitionFunction(beta.add(step)).divide(z, context);
        BigDecimal down = partitionFunction(beta.subtract(step)).divide(z, context);
        BigDecimal energy = down.subtract(up).divide(step.multiply(TWO), context);
        BigDecimal curvature = up.add(down).subtract(TWO).divide(step.pow(2), context);
        return List.of(z, energy, curvature.subtract(energy.pow(2)).multiply(beta.pow(2), context));
    }
}
