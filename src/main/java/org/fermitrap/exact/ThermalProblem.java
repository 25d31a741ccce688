package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.projection.GrandCanonical;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Point;
import org.fermitrap.model.Species;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** The quantities of one point above T = 0, enclosed by one route. */
final class ThermalProblem {
    /** For the last few operations, which also turn the absolute error of ln Z, up to 2^60, into a relative one. */
    private static final int ASSEMBLY_BITS = 72;

    private final Point point;
    private final Wanted wanted;
    private final PreparedRoute summation;
    private final List<Mixture.Part<GrandCanonical>> saddles = new ArrayList<>();

    private final Optional<RingRoute> rings;

    ThermalProblem(Point point, Wanted wanted, PreparedRoute summation) {
        this.point = point;
        this.wanted = wanted;
        this.summation = summation;
        rings = wanted.needsRings(point.model()) ? Optional.of(RingRoute.of(point)) : Optional.empty();
        for (Species species : wanted.needsSaddle() ? point.model().species() : List.<Species>of()) {
            saddles.add(new Mixture.Part<>(new GrandCanonical(species.gas(), point.spacing()), species.count()));
        }
    }

    Plan<List<Decimal>> plan(Budget budget) {
        return new Problem(
                        point,
                        wanted.quantities().size(),
                        firstAccuracy(),
                        this::enclose,
                        this::cost,
                        Ties.of(point, wanted))
                .plan(summation.route().label(), wanted.digits(), budget);
    }

    /** In a cold gas S and C are of order b, and of order b² where the centre of mass takes the first quantum. */
    int firstAccuracy() {
        boolean small = (wanted.wants(Quantity.S) || wanted.wants(Quantity.C)) && !summation.resolvesColdGas();
        double orders = !small ? 0 : point.model().hasCentreOfMassFactor() ? 2 : 1;
        return Certifier.accuracyFor(wanted.digits())
                + (int) Math.min(1e8, orders * point.spacing() * point.model().roughLowestGap() / Math.log(2));
    }

    private int workingBits(int accuracy) {
        int bits = Math.max(accuracy + ASSEMBLY_BITS + 40, wanted.moments() < 0 ? 0 : summation.workingBits(accuracy));
        for (Mixture.Part<GrandCanonical> saddle : saddles) {
            bits = Math.max(bits, saddle.route().workingBits(accuracy));
        }
        return rings.isPresent() ? Math.max(bits, rings.get().workingBits(accuracy)) : bits;
    }

    private Cost cost(int accuracy) {
        int functions = 2 + (point.model().hasCentreOfMassFactor() ? 6 : 0);

        Cost cost = ThermalScales.cost(point, workingBits(accuracy))
                .then(new Cost(functions * BallCosts.function(accuracy), 0));
        if (wanted.moments() >= 0) {
            cost = cost.then(summation.cost(accuracy, wanted.moments()));
        }
        for (Mixture.Part<GrandCanonical> saddle : saddles) {
            cost = cost.then(saddle.route().cost(accuracy));
        }
        return rings.isPresent() ? cost.then(rings.get().cost(accuracy, Winding.work(workingBits(accuracy)))) : cost;
    }

    private IntFunction<Ball> enclose(int accuracy) {
        int bits = accuracy + ASSEMBLY_BITS;
        ThermalScales scales = ThermalScales.of(point, workingBits(accuracy));
        Map<Quantity, Ball> balls = new EnumMap<>(Quantity.class);
        if (wanted.moments() >= 0) {
            addCanonical(balls, scales, summation.excitation(scales.b(), accuracy, wanted.moments()), bits);
        }
        for (Mixture.Part<GrandCanonical> saddle : saddles) {
            GrandCanonical.Values values = saddle.route().evaluate(scales, accuracy);
            balls.put(Quantity.MU, values.betaMu());
            balls.merge(Quantity.F0, values.betaF0().times(saddle.count(), bits), (a, b) -> a.plus(b, bits));
            balls.merge(Quantity.UGC, values.betaUgc().times(saddle.count(), bits), (a, b) -> a.plus(b, bits));
        }
        if (rings.isPresent()) {
            addRings(balls, scales, rings.get().run(scales.b(), accuracy), workingBits(accuracy));
        } else if (wanted.wants(Quantity.R2)) {
            balls.put(
                    Quantity.R2,
                    MeanSquareRadius.ofEnergy(
                            point.model(), scales, balls.getOrDefault(Quantity.U, Ball.UNKNOWN), bits));
        }
        return index -> {
            Quantity quantity = wanted.quantities().get(index);
            Ball ball = balls.getOrDefault(quantity.isPartOfU() ? Quantity.U : quantity, Ball.UNKNOWN);
            if (quantity == Quantity.K || quantity == Quantity.V) {
                ball = ball.times(Ball.of(quantity.shareOfU(point.model()), bits), bits);
            }
            return quantity.isEnergy() ? ball.over(scales.beta(), bits) : ball;
        };
    }

    private void addRings(
            Map<Quantity, Ball> balls, ThermalScales scales, List<Mixture.Part<Rings>> species, int bits) {
        if (wanted.wants(Quantity.R2)) {
            balls.put(
                    Quantity.R2,
                    Autocorrelation.of(point.model(), scales, species, bits).apply(Rational.ZERO));
            return;
        }
        Winding winding = Winding.of(point.model(), species, scales.b().x(), bits);
        balls.put(Quantity.W2, winding.meanSquare());
        balls.put(Quantity.SUPERFLUID, winding.superfluid());
    }

    /** Energies go in as multiples of T. */
    private void addCanonical(Map<Quantity, Ball> balls, ThermalScales scales, QuantaDistribution gas, int bits) {
        int sign = gas.weight().certainSign();
        if (sign == 0) {
            // Z may be exactly zero, and then nothing else exists.
            QuantaDistribution unit = new QuantaDistribution(gas.base(), Ball.ONE, Ball.ZERO, Ball.ZERO);
            balls.put(
                    Quantity.Z,
                    Exponential.exp(
                                    Potentials.of(point.model(), scales, unit, true, bits)
                                            .logZ(),
                                    bits)
                            .times(gas.weight(), bits));
            return;
        }
        if (sign < 0 && wanted.needsLogarithm()) {
            throw negativeZ(point);
        }
        boolean logarithm = wanted.needsLogarithm() || wanted.wants(Quantity.Z);
        Potentials potentials = Potentials.of(point.model(), scales, gas, logarithm, bits);
        balls.put(Quantity.LN_Z, potentials.logZ());
        balls.put(Quantity.F, potentials.logZ().negate());
        balls.put(Quantity.U, potentials.betaU());
        balls.put(Quantity.S, potentials.entropy());
        balls.put(Quantity.C, potentials.heatCapacity());
        if (wanted.wants(Quantity.Z)) {
            if (Exponential.overflows(potentials.logZ())) {
                throw new Refusal(
                        "Z at " + point.describe() + " cannot be printed, since |ln Z| is past 2^60; ask for lnZ");
            }
            balls.put(Quantity.Z, Exponential.exp(potentials.logZ(), bits).times(sign, bits));
        }
    }

    static Refusal negativeZ(Point point) {
        return new Refusal("Z is negative at " + point.describe() + ", xi = "
                        + point.model().xi().toDecimalString(6)
                        + ", so it has no logarithm and lnZ, F and S do not exist")
                .onCommandLine("ask for -q Z,U,C");
    }
}
