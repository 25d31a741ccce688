package org.fermitrap.solver;

import java.math.BigDecimal;
import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.arith.Decimal;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/**
 * The paper's solution for N fermions at one temperature above zero.
 *
 * <p>U holds to a relative 1e-12 within the limits on N and βw. Immutable.
 */
public final class Solver {
    private static final int DOUBLE_DIGITS = 17;

    private final Point point;
    private final FermiSea sea;
    private final double betaW;
    private final double betaOmega;
    private final Terms terms;

    /** ln Z, βU, S and C of one independent part. */
    private record Terms(double logZ, double betaU, double entropy, double heatCapacity) {
        Terms plus(int sign, Terms other) {
            return new Terms(
                    logZ + sign * other.logZ,
                    betaU + sign * other.betaU,
                    entropy + sign * other.entropy,
                    heatCapacity + sign * other.heatCapacity);
        }
    }

    public Solver(Point point) {
        require(point.model());
        this.point = point;
        Model model = point.model();
        betaW = point.betaW();
        betaOmega = betaW / Math.sqrt(model.stiffness().toDouble());
        sea = ChemicalPotential.solve(model.shells(), model.particles(), point.spacing());
        Terms ideal = terms(Canonical.project(sea, model.shells(), model.particles(), point.spacing()), betaW);
        if (!model.hasCentreOfMassFactor()) {
            terms = ideal;
            return;
        }
        double spin = Math.log(model.spinStates());
        Terms relative = model.particles() == 1 ? new Terms(spin, 0, spin, 0) : ideal.plus(-1, centreOfMass(betaW));
        terms = relative.plus(1, centreOfMass(betaOmega));
    }

    public static void require(Model model) {
        if (!model.isFermi()) {
            throw new Refusal("the double-precision solver is for fermions only; use an exact method");
        }
    }

    public static Cost cost(Point point) {
        Model model = point.model();
        double x = point.spacing();
        double fermiLevel = (double) model.shells().firstUnfilled(model.particles());
        double levels = fermiLevel * x < 0.3
                ? 0
                : Math.min(fermiLevel * x + 1, 50) / (model.trap().dimensions() == 1 ? Math.max(x, 5e-4) : x);
        return new Cost(6e-6 * (levels + 30), 200 * levels);
    }

    private Terms centreOfMass(double betaF) {
        return terms(Canonical.oscillators(point.model().trap().dimensions(), point.spacing(betaF)), betaF);
    }

    /** (βf/2P)², or 0 without beads. */
    private double sliceSquared(double betaF) {
        return point.model().hasBeads()
                ? Math.pow(betaF / (2.0 * point.model().trap().beads()), 2)
                : 0;
    }

    /** β·∂x/∂β. */
    private double rate(double betaF) {
        return betaF / Math.sqrt(1 + sliceSquared(betaF));
    }

    private Terms terms(Canonical part, double betaF) {
        double x = point.spacing(betaF);
        double rate = rate(betaF);
        double betaU = rate * (part.base() + part.mean());
        return new Terms(
                part.logWeight() - x * part.base(),
                betaU,
                part.logWeight() + rate * part.mean() + (rate - x) * part.base(),
                rate * rate * part.variance() + betaU * sliceSquared(betaF) / (1 + sliceSquared(betaF)));
    }

    /** A quantity, with energies in units of Ω. Z can overflow; {@link #decimal} holds it. */
    public double value(Quantity quantity) {
        long n = point.model().particles();
        double x = point.spacing();
        return switch (quantity) {
            case LN_Z -> terms.logZ();
            case Z -> Math.exp(terms.logZ());
            case F -> -terms.logZ() / betaOmega;
            case U, K, V -> point.model().shareOfU(quantity).toDouble() * terms.betaU() / betaOmega;
            case S -> point.model().hasBeads() ? terms.entropy() : Math.max(0, terms.entropy());
            // Taking out the centre of mass can leave nothing but rounding.
            case C -> Math.max(0, terms.heatCapacity());
            case MU -> x * sea.chemicalPotential() / betaOmega;
            case F0 -> (x * sea.baseEnergy(n) - sea.logSaddle(n)) / betaOmega;
            case UGC -> rate(betaW) * (sea.baseEnergy(n) + sea.meanQuanta()) / betaOmega;
        };
    }

    /** A quantity in the model's unit, to at most the 17 digits that identify a double. */
    public Decimal decimal(Quantity quantity, int digits) {
        int shown = Math.min(digits, DOUBLE_DIGITS);
        if (quantity == Quantity.Z) {
            double log10 = terms.logZ() / Math.log(10);
            double decade = Math.floor(log10);
            return Decimal.of(new BigDecimal(Math.pow(10, log10 - decade)), shown)
                    .timesPowerOfTen((long) decade);
        }
        BigDecimal value = new BigDecimal(value(quantity));
        return Decimal.of(
                quantity.isEnergy()
                        ? value.multiply(point.model().trap().omega().approximate(2 * DOUBLE_DIGITS))
                        : value,
                shown);
    }

    /** The paper's Ψ(θ), which is complex. Its real part integrates over [0, π] to the correction to F0. */
    public Complex psi(double theta) {
        return Integrand.at(sea, point.model().particles(), theta).psi().divide(Math.PI);
    }
}
