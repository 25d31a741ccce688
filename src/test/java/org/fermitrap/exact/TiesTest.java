package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fermitrap.exact.Models.at;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.exact.certify.Facts;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.certify.TieDepth;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
    private static String printed(Point point, Quantity quantity, int digits, Route... routes) {
        return Models.values(point, List.of(quantity), digits, routes).get(0).toString();
    }

    private static Point atB(Model model, String b) {
        return new Point(model, new GivenTemperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.parse(b)));
    }

    @Test
    void aColdValueJustOffATieRoundsToItsOwnSide() {
        // Nothing is known of the side at ξ = ½, where E0 = 4.5, so the loop follows U down.
        assertThat(printed(at(Model.of(3, Rational.of(1, 2)), "3000"), Quantity.U, 1))
                .isEqualTo("5");
        // E0 = 34.5 and 157.5; U lies above and F below, by as little as 10^−4343.
        assertThat(printed(at(Model.fermions(11), "10000"), Quantity.U, 2)).isEqualTo("35");
        assertThat(printed(atB(Model.fermions(11), "1e-900"), Quantity.U, 2)).isEqualTo("35");
        assertThat(printed(at(Model.fermions(35), "3000"), Quantity.F, 3)).isEqualTo("157");
        for (Route route : Route.values()) {
            assertThat(printed(atB(Model.fermions(3), "1e-400"), Quantity.U, 1, route))
                    .isEqualTo("7");
        }
    }

    @Test
    void aTrueTieRoundsToEven() {
        assertThat(printed(
                        new Point(
                                Model.fermions(11),
                                new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO)),
                        Quantity.U,
                        2))
                .isEqualTo("34");
        assertThat(printed(atB(Model.fermions(1), "1/2"), Quantity.U, 1)).isEqualTo("4");
        assertThat(printed(atB(Model.of(10_000, Rational.ZERO), "1/2"), Quantity.U, 1))
                .isEqualTo("4e+4");
        assertThat(printed(at(Model.fermions(1).withBeads(1), "12"), Quantity.U, 1))
                .isEqualTo("0.2");
        assertThat(printed(at(Model.fermions(1).withBeads(1), "4"), Quantity.U, 1))
                .isEqualTo("0.8");
    }

    @Test
    void aTypedNumberJustOffATieIsNoTie() {
        assertThat(printed(atB(Model.fermions(1), "0.5" + "0".repeat(900) + "1"), Quantity.U, 1))
                .isEqualTo("5");
    }

    @Test
    void aTrueZeroIsZeroAndATinyValueIsNot() {
        assertThat(printed(at(Model.fermions(1).withBeads(1), "1"), Quantity.LN_Z, 20))
                .isEqualTo("0");
        // One particle: C = 3β²b, with b = 10^−4000.
        assertThat(printed(atB(Model.fermions(1), "1e-4000"), Quantity.C, 4)).isEqualTo("2.545e-3992");
    }

    @Test
    void whatCannotBeDecidedIsRefused() {
        Point point = at(Model.fermions(2500).withDimensions(1), "10");
        assertThatThrownBy(() -> printed(point, Quantity.MU, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("one more digit");
        assertThat(printed(point, Quantity.MU, 2)).isEqualTo("2.5e+3");
    }

    @Test
    void aValueWithinAHighPowerOfBOfATieIsNeverTakenForOne() {
        // n_1 lies b^N below b/(1 − b) = 1.5.
        IntFunction<List<Decimal>> firstExcited = n -> Models.along(
                atB(Model.of(n, Rational.ONE), "0.6"), Quantity.OCCUPATION, List.of(1L), 1, Set.of(Route.RECURRENCE));
        assertThat(firstExcited.apply(100)).hasToString("[1]");
        assertThatThrownBy(() -> firstExcited.apply(3000)).hasMessageContaining("one more digit");
        // U = 0.5002625 + 0.6^10000, from the centre of mass.
        Model loose = Model.fermions(2).withDimensions(1).withCoupling(Rational.parse("0.499999995"));
        assertThat(printed(atB(loose, "0.6"), Quantity.U, 6)).isEqualTo("0.500263");
    }

    @ParameterizedTest
    @CsvSource({"0.99,2000", "0.9999,1e5", "0.99999999,1e7", "-99,900"})
    void oneParticleFeelsOnlyTheTrapHoweverWeakTheOtherModes(String coupling, String beta) {
        // U = 1.5 + 3/(e^β − 1) and F = 1.5 + 3 ln(1 − e^−β)/β.
        Point point = at(Model.fermions(1).withCoupling(Rational.parse(coupling)), beta);
        assertThat(printed(point, Quantity.U, 1)).isEqualTo("2");
        assertThat(printed(point, Quantity.F, 1)).isEqualTo("1");
        assertThat(printed(point.withModel(point.model().withDimensions(5)), Quantity.U, 1))
                .isEqualTo("3");
    }

    @Test
    void sumsThatVanishExactlyAreZero() {
        Model line = Model.fermions(3).withDimensions(1);
        assertThat(Cycles.terms(atB(line, "1/2"), 10, Budget.STANDARD)
                        .run()
                        .get(1)
                        .partialSum())
                .isEqualTo(Decimal.ZERO);
        assertThat(Models.along(
                        atB(line.withXi(Rational.of(-5, 6)), "1/5"),
                        Quantity.OCCUPATION,
                        List.of(0L),
                        10,
                        Set.of(Route.RECURRENCE)))
                .containsExactly(Decimal.ZERO);
    }

    @Test
    void theLoopEndsEvenIfNoBallEverNarrows() {
        Problem quotientByZero = new Problem(
                atB(Model.fermions(3), "1/2"),
                1,
                30,
                accuracy -> index -> Ball.UNKNOWN,
                accuracy -> new Cost(accuracy / 1000.0, 0),
                index -> Facts.of("U", new TieDepth.Form(3, 0, false)));
        assertThatThrownBy(() -> quotientByZero.plan("", 5, Budget.UNLIMITED).run())
                .hasMessageContaining("Z vanishes");
        assertThatThrownBy(() -> quotientByZero.plan("", 5, new Budget(1)).run())
                .hasMessageContaining("--force");
    }

    @Test
    void aColdClosedShellHasItsChemicalPotentialAtMidGap() {
        // Ten particles above balance six holes below: μ = 4 + ln(6/10)/2β.
        for (String beta : List.of("150", "1000", "10000")) {
            MathContext fine = new MathContext(50);
            BigDecimal expected = BigDecimalMath.log(new BigDecimal("0.6"), fine)
                    .divide(new BigDecimal(beta).multiply(BigDecimal.valueOf(2)), fine)
                    .add(BigDecimal.valueOf(4));
            assertThat(Models.value(at(Model.fermions(10), beta), Quantity.MU, 25))
                    .isEqualByComparingTo(expected.round(new MathContext(25)));
        }
    }

    @Test
    void aNegativeZHasNoLogarithmButAnEnergy() {
        // In the cold, Z_3 goes as (1 + ξ)(1 + 2ξ).
        Model model = Model.of(3, Rational.parse("-0.7"));
        for (Point point : List.of(
                at(model, "30"),
                new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO)))) {
            assertThatThrownBy(() -> printed(point, Quantity.S, 5))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining("Z is negative");
            assertThat(printed(point, Quantity.U, 5)).isEqualTo("4.5000");
        }
        assertThat(printed(at(model, "30"), Quantity.Z, 5)).startsWith("-");
        assertThat(printed(
                        new Point(
                                model.withParticles(4),
                                new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO)),
                        Quantity.S,
                        6))
                .isEqualTo(Decimal.of(BigDecimal.valueOf(Math.log(0.3 * 0.4 * 1.1 / 24)), 6)
                        .toString());
    }

    @ParameterizedTest
    @CsvSource({
        "10000,1,1,15000",
        "8072,1,1,12108",
        "9999,1,1,14998.5",
        "1,1,0.3,1.5",
        "9139,1,-1,260461.5",
        "2,2,-1,3",
        "1,1,0,1.5"
    })
    void aGroundStateOfWeightOneHasNoEntropyAtAnyDigits(int n, int spin, String xi, BigDecimal energy) {
        Point zero = new Point(
                Model.of(n, Rational.parse(xi)).withSpinStates(spin),
                new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO));
        for (int digits : new int[] {15, 20, 30}) {
            assertThat(Models.values(zero, List.of(Quantity.F, Quantity.U, Quantity.S, Quantity.C), digits))
                    .containsExactly(
                            Decimal.of(energy, digits), Decimal.of(energy, digits), Decimal.ZERO, Decimal.ZERO);
        }
    }

    @Test
    void aWeightThatIsNearlyOneIsToldFromOne() {
        // Two particles have the weight (1 + ξ)/2.
        GivenTemperature zero = new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO);
        assertThat(printed(new Point(Model.of(2, Rational.ONE.minus(Rational.parse("2e-3000"))), zero), Quantity.S, 3))
                .isEqualTo("-1.00e-3000");
        // Three at ξ = −½ with two spin states have 2·(3/2)·1/3! = ½.
        assertThat(printed(new Point(Model.of(3, Rational.of(-1, 2)).withSpinStates(2), zero), Quantity.S, 5))
                .isEqualTo("-0.69315");
    }

    /** Each lies e^(−1000000) or less off a tie, which no precision could afford to see. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "occupations -n 5 --statistics bose --energies 0x2,1 --levels 0 | 2",
                "occupations -n 7 --xi 0.5 --energies 0x2,1 --levels 0 | 3",
                "occupations -n 2 --energies 0,1x4 --levels 1 | 0.3",
                "occupations -n 3 --energies 0x4,1 --levels 0 | 0.7",
                "thermo -n 1 --energies 2.5,9 -q lnZ | -2e+6",
                "thermo -n 1 --energies 3.5,9 -q lnZ | -3e+6",
                "thermo -n 1 --energies 0x25,9 -q Z | 3e+1",
                "thermo -n 1 --energies 2.5,9 -q Ugc | 3",
                "thermo -n 1 --energies 3.5,9 -q F0 | 3"
            })
    void aNearTieAcrossAWideGapRoundsToItsOwnSide(String request, String expected) {
        assertThat(Run.of(request + " --beta 1e6 --digits 1 --format csv").out().replaceAll(",[a-z]+\\n", "\n"))
                .endsWith("," + expected + "\n");
    }

    @Test
    void aValueThatIsFarBelowItsTermsDoesNotRepeatCostlyWorkManyTimes() {
        List<Integer> tried = new ArrayList<>();
        Problem tiny = new Problem(
                at(Model.fermions(3), "1"),
                1,
                80,
                accuracy -> {
                    tried.add(accuracy);
                    return index -> Ball.ONE.shift(-1400).widen(Magnitude.powerOfTwo(-accuracy));
                },
                accuracy -> new Cost(Math.pow(1 + accuracy / 7000.0, 2), 0),
                index -> Facts.of("pair", new TieDepth.Form(3, 0, false)));
        assertThat(tiny.plan("", 3, Budget.STANDARD).run()).hasToString("[3.61e-422]");
        assertThat(tried).hasSize(2);
    }
}
