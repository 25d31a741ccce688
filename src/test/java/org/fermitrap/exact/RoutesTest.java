package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fermitrap.exact.Models.CANONICAL;
import static org.fermitrap.exact.Models.value;
import static org.fermitrap.exact.Models.values;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final MathContext DIGITS = new MathContext(30, RoundingMode.HALF_EVEN);
    private static final MathContext FINE = new MathContext(80);

    @Property(seed = "1", tries = 120)
    void theThreeRoutesAgreeDigitForDigit(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int digits) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 24, "-1", "-1", "1"), -6, 2.5);
        List<Decimal> recurrence = values(point, CANONICAL, digits, Route.RECURRENCE);
        assertThat(values(point, CANONICAL, digits, Route.POLYNOMIAL)).isEqualTo(recurrence);
        if (point.model().isFermi()) {
            assertThat(values(point, CANONICAL, digits, Route.PROJECTION)).isEqualTo(recurrence);
        }
    }

    @Property(seed = "1", tries = 25)
    void projectionAndRecurrenceAgreeForHundredsOfFermions(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.any(random, 300, "-1", "-1/2").withBeads(Well.EXACT_TIME);
        Point point = Models.between(random, model, -2.5, model.trap().dimensions() == 1 ? -1 : 0.3);
        Wanted wanted = Wanted.of(CANONICAL, 25);
        ThermalProblem projection = new ThermalProblem(
                point, wanted, RouteChoice.of(point, Set.of(Route.PROJECTION)).get(0));
        assertThat(projection.plan(Budget.STANDARD).run()).isEqualTo(values(point, CANONICAL, 25, Route.RECURRENCE));
    }

    @Property(seed = "1", tries = 80)
    void theWholeModelFollowsItsDefinition(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(
                random, Models.any(random, 12, "-1", "1", "0", "0.6", "-0.35", "-1/3", "-0.9", "1e-30"), -3, 0.7);
        List<BigDecimal> expected = new Definition(point.model(), new MathContext(300))
                .zuc(point.bath().value().round(30));
        assertThat(values(point, List.of(Quantity.Z, Quantity.U, Quantity.C), 30).stream()
                        .map(Decimal::toBigDecimal))
                .zipSatisfy(expected, (got, right) -> assertThat(got).isEqualByComparingTo(right.round(DIGITS)));
    }

    @Property(seed = "1", tries = 30)
    void oneDimensionHasClosedForms(@ForAll long seed, @ForAll boolean bosons) {
        Random random = new Random(seed);
        long n = (long) Math.pow(10, random.nextDouble() * (bosons ? 3.3 : 7));
        Point point =
                Models.between(random, Model.of(n, Rational.of(bosons ? 1 : -1)).withDimensions(1), -1.5, 2);
        BigDecimal beta = point.bath().value().round(30);
        BigDecimal b = BigDecimalMath.exp(beta.negate(), FINE);
        BigDecimal energy = BigDecimal.valueOf(bosons ? n : n * n).divide(BigDecimal.valueOf(2));
        BigDecimal capacity = BigDecimal.ZERO;
        for (int j = 1; j <= Math.min(n, 1 + 120 / beta.doubleValue()); j++) {
            BigDecimal power = b.pow(j, FINE);
            BigDecimal quanta = power.multiply(BigDecimal.valueOf(j)).divide(BigDecimal.ONE.subtract(power), FINE);
            energy = energy.add(quanta);
            capacity = capacity.add(quanta.multiply(beta.pow(2))
                    .multiply(BigDecimal.valueOf(j))
                    .divide(BigDecimal.ONE.subtract(power), FINE));
        }
        assertThat(value(point, Quantity.U, 30)).isEqualByComparingTo(energy.round(DIGITS));
        assertThat(value(point, Quantity.C, 30)).isEqualByComparingTo(capacity.round(DIGITS));
    }

    @Property(seed = "1", tries = 30)
    void theEnergyIsTheDerivativeOfTheFreeEnergy(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 2000, "-1"), -2, 1.5);
        BigDecimal beta = point.bath().value().round(30);
        BigDecimal step = beta.movePointLeft(20);
        UnaryOperator<BigDecimal> betaF =
                at -> value(new Point(point.model(), GivenTemperature.beta(Rational.of(at))), Quantity.F, 60)
                        .multiply(at);
        BigDecimal derivative = betaF.apply(beta.add(step))
                .subtract(betaF.apply(beta.subtract(step)))
                .divide(step.add(step), DIGITS);
        assertThat(value(point, Quantity.U, 30)).isEqualByComparingTo(derivative);
    }

    @Property(seed = "1", tries = 40)
    void theColdLimitIsTheGroundState(@ForAll long seed) {
        Random random = new Random(seed);
        Model model =
                Models.any(random, 60, "-1", "-1", "1", "0", "0.3", "-1/2").withBeads(Well.EXACT_TIME);
        Point zero = new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO));
        Point cold = Models.between(random, model, 2.5, 2.7);
        assertThat(value(cold, Quantity.U, 40))
                .isEqualByComparingTo(value(zero, Quantity.U, 40))
                .isEqualByComparingTo(new BigDecimal(new Ground(model).energy().print(40)));
        assertThat(value(cold, Quantity.S, 40)).isCloseTo(value(zero, Quantity.S, 40), within(new BigDecimal("1e-35")));
        if (model.isFermi()) {
            assertThat(value(cold, Quantity.MU, 20))
                    .isCloseTo(
                            value(zero, Quantity.MU, 20),
                            within(BigDecimal.valueOf(0.05 * model.quantum(64).approximate())));
            assertThat(value(cold, Quantity.UGC, 40)).isEqualByComparingTo(value(zero, Quantity.UGC, 40));
        }
    }

    @Property(seed = "1", tries = 30)
    void theClassicalLimitIsEquipartition(
            @ForAll @IntRange(min = 1, max = 1000) int n,
            @ForAll @IntRange(min = 2, max = 6) int d,
            @ForAll @IntRange(min = -1, max = 1) int xi) {
        Point hot = Models.at(Model.of(n, Rational.of(xi)).withDimensions(d), "1e-6");
        assertThat(value(hot, Quantity.U, 8)).isEqualByComparingTo(BigDecimal.valueOf(1_000_000L * n * d));
        assertThat(value(hot, Quantity.C, 8)).isEqualByComparingTo(BigDecimal.valueOf((long) n * d));
    }

    @Property(seed = "1", tries = 20)
    void aSharedLadderGivesEachNItsOwnValues(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.any(random, 1, "-1", "1", "0.4")
                .withCoupling(Rational.ZERO)
                .withParticles(40);
        Point largest = Models.between(random, model, -2, 1);
        Function<Point, Plan<List<Decimal>>> series =
                new ThermoPlanner(Budget.STANDARD).planOverN(largest, 40, Wanted.of(CANONICAL, 12));
        for (int n : new int[] {1, 2, 17, 40}) {
            Point point = largest.withModel(model.withParticles(n));
            assertThat(series.apply(point).run()).isEqualTo(values(point, CANONICAL, 12));
        }
        // A point on the ladder pays a fortieth of the run. Only the projection of fermions may be cheaper than
        // sharing.
        Plan<List<Decimal>> alone = new ThermoPlanner(Budget.STANDARD).plan(largest, Wanted.of(CANONICAL, 12));
        if (!model.isFermi()) {
            assertThat(series.apply(largest).cost().seconds())
                    .isLessThan(alone.cost().seconds() / 2);
        }
    }

    @Property(seed = "1", tries = 40)
    void theEntropyIsLnZPlusBetaU(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 12, "-1", "1", "0.4"), -2, 0.7);
        BigDecimal sum = value(point, Quantity.U, 70)
                .multiply(point.bath().value().round(30))
                .add(value(point, Quantity.LN_Z, 70));
        assertThat(value(point, Quantity.S, 30)).isEqualByComparingTo(sum.round(DIGITS));
    }

    @Test
    void theSaddlePointMatchesMpmath() {
        assertThat(values(Models.at(Model.fermions(11), "25"), List.of(Quantity.MU, Quantity.F0, Quantity.UGC), 15))
                .hasToString("[4.41211101693885, 34.3699668106125, 34.5000000007731]");
    }

    @Test
    void halfAnExchangeIsTwiceTheSpinAtHalfTheWeight() {
        // Three fermions of two spin states: 6 ground states, each of weight ⅛.
        Point zero = new Point(
                Model.of(3, Rational.of(-1, 2)),
                new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO));
        assertThat(value(zero, Quantity.S, 17).doubleValue()).isCloseTo(Math.log(6 / 8.0), within(1e-15));
    }

    @Test
    void theFourTemperatureScalesMeanTheSame() {
        Model model = Model.fermions(8).withOmega(Rational.of(4)).withCoupling(Rational.of(3, 32));
        List<Decimal> expected = values(Models.at(model, "1/2"), CANONICAL, 30);
        assertThat(values(
                        new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.of(2))),
                        CANONICAL,
                        30))
                .isEqualTo(expected);
        assertThat(values(
                        new Point(model, new GivenTemperature(GivenTemperature.Scale.SCALED, Rational.of(1, 2))),
                        CANONICAL,
                        30))
                .isEqualTo(expected);
        assertThat(values(
                        new Point(model, new GivenTemperature(GivenTemperature.Scale.SCALED, Rational.of(5))),
                        CANONICAL,
                        30))
                .isEqualTo(values(Models.at(model, "1/20"), CANONICAL, 30));
        Rational b = Rational.of(BigDecimalMath.exp(BigDecimal.ONE.negate(), FINE));
        assertThat(values(
                        new Point(model, new GivenTemperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, b)),
                        CANONICAL,
                        30))
                .isEqualTo(expected);
    }

    @Test
    void theEnergyAtARationalBIsAFraction() {
        // z_2 = 3b + b³ at b = ½: 15/13 + 3 + 3·(1 + 2/3).
        Point point = new Point(
                Model.fermions(2), new GivenTemperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.of(1, 2)));
        assertThat(new ThermoPlanner(Budget.STANDARD).planFraction(point).run()).isEqualTo(Rational.of(119, 13));
        Point other = new Point(
                Model.fermions(9).withOmega(Rational.of(3, 2)),
                new GivenTemperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.of(2, 7)));
        assertThat(new ThermoPlanner(Budget.STANDARD).planFraction(other).run().round(50))
                .isEqualByComparingTo(value(other, Quantity.U, 50, Route.PROJECTION));
    }
}
