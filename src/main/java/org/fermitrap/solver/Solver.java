package org.fermitrap.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Species;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;

/**
 * The paper's solution for fermions at one temperature above zero.
 *
 * <p>U holds to a relative 1e-12 within the limits on N and βw. Immutable.
 */
public final class Solver {
    private static final int DOUBLE_DIGITS = 17;

    private final Point point;

    /** The sea of each species but those that fill their band. */
    private final List<Filled> seas = new ArrayList<>();

    private final double betaW;
    private final double betaOmega;
    private final Terms terms;

    private record Filled(FermiSea sea, long particles, int count) {}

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
        betaOmega = model.hasCoupling() ? betaW / Math.sqrt(model.stiffness().toDouble()) : betaW;
        Terms ideal = new Terms(0, 0, 0, 0);
        for (Species species : model.species()) {
            long n = species.gas().particles();
            IdealGas.Filling filling = species.gas().filling();
            Canonical part = new Canonical(
                    filling.quanta()
                            .plus(model.spectrum().zeroPoint().times(Rational.of(n)))
                            .toDouble(),
                    0,
                    0,
                    0);
            if (filling.level() < model.spectrum().levelCount()) {
                FermiSea sea = ChemicalPotential.solve(model.shells(), n, point.spacing());
                seas.add(new Filled(sea, n, species.count()));
                part = Canonical.project(sea, model.shells(), n, point.spacing());
            }
            ideal = ideal.plus(species.count(), terms(part, betaW));
        }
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

    public static Refusal unknown(Quantity quantity) {
        return new Refusal("the double-precision solver does not give " + quantity.column() + "; use an exact method");
    }

    public static Cost cost(Point point) {
        Model model = point.model();
        double x = point.spacing();
        if (!model.isRoundTrap()) {
            double states = (double) model.particles() * 500;
            double listed = Math.min((double) model.spectrum().levelCount(), Math.min(states, 100 + 100 / x));
            return new Cost(2e-5 * listed, 200 * listed);
        }
        double fermiLevel = (double) model.shells().firstUnfilled(model.particles());
        double levels = fermiLevel * x < 0.3
                ? 0
                : Math.min(fermiLevel * x + 1, 50) / (model.trap().dimensions() == 1 ? Math.max(x, 5e-4) : x);
        return new Cost(2.5e-6 * (levels + 30), 200 * levels);
    }

    private Terms centreOfMass(double betaF) {
        return terms(
                Canonical.oscillators(
                        point.model().trap().dimensions(),
                        point.model().spectrum().roughSpacing(betaF)),
                betaF);
    }

    /** (β·∂/∂β)^order of the action's q. */
    private double slice(double betaF, int order) {
        Well trap = point.model().trap();
        return trap.action().derivative(Math.pow(betaF / trap.beads(), 2), order);
    }

    /** β·∂x/∂β. */
    private double rate(double betaF) {
        if (!point.model().hasBeads()) {
            return betaF;
        }
        double q = slice(betaF, 0);
        return point.model().trap().beads() * slice(betaF, 1) / (2 * Math.sqrt(q * (1 + q)));
    }

    /** −β²·∂²x/∂β² over {@link #rate}. The primitive action has a form that does not cancel. */
    private double bending(double betaF) {
        if (!point.model().hasBeads()) {
            return 0;
        }
        if (point.model().trap().action() == Action.PRIMITIVE) {
            return 1 / (1 + Math.pow(2.0 * point.model().trap().beads() / betaF, 2));
        }
        double q = slice(betaF, 0);
        return 1 - slice(betaF, 2) / slice(betaF, 1) + slice(betaF, 1) * (1 + 2 * q) / (2 * q * (1 + q));
    }

    private Terms terms(Canonical part, double betaF) {
        double x = point.model().spectrum().roughSpacing(betaF);
        double rate = rate(betaF);
        double betaU = rate * (part.base() + part.mean());
        return new Terms(
                part.logWeight() - x * part.base(),
                betaU,
                part.logWeight() + rate * part.mean() + (rate - x) * part.base(),
                rate * rate * part.variance() + betaU * bending(betaF));
    }

    /** A quantity, with energies in units of Ω, or outside a trap of w. Z can overflow; {@link #decimal} holds it. */
    public double value(Quantity quantity) {
        double x = point.spacing();
        return switch (quantity) {
            case LN_Z -> terms.logZ();
            case Z -> Math.exp(terms.logZ());
            case F -> -terms.logZ() / betaOmega;
            case U, K, V -> quantity.shareOfU(point.model()).toDouble() * terms.betaU() / betaOmega;
            case S -> point.model().hasBeads() ? terms.entropy() : Math.max(0, terms.entropy());
            // Taking out the centre of mass can leave nothing but rounding.
            case C ->
                point.model().hasBeads() && point.model().trap().action() != Action.PRIMITIVE
                        ? terms.heatCapacity()
                        : Math.max(0, terms.heatCapacity());

            case MU -> x * seas.get(0).sea().chemicalPotential() / betaOmega;
            case F0 -> overSpecies((sea, n) -> x * sea.baseEnergy(n) - sea.logSaddle(n)) / betaOmega;
            case UGC -> rate(betaW) * overSpecies((sea, n) -> sea.baseEnergy(n) + sea.meanQuanta()) / betaOmega;
            default -> throw unknown(quantity);
        };
    }

    private double overSpecies(BiFunction<FermiSea, Long, Double> value) {
        return seas.stream()
                .mapToDouble(one -> one.count() * value.apply(one.sea(), one.particles()))
                .sum();
    }

    /** Ω of a trap, and else w. */
    private BigDecimal unit() {
        Model model = point.model();
        return model.isTrap()
                ? model.trap().omega().approximate(2 * DOUBLE_DIGITS)
                : new BigDecimal(model.spectrum().quantumTimes(Rational.ONE, model.particles()));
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
        return Decimal.of(quantity.isEnergy() ? value.multiply(unit()) : value, shown);
    }

    /** The paper's Ψ(θ), which is complex. Its real part integrates over [0, π] to the correction to F0. */
    public Complex psi(double theta) {
        return Integrand.at(seas.get(0).sea(), point.model().particles(), theta)
                .psi()
                .divide(Math.PI);
    }
}
