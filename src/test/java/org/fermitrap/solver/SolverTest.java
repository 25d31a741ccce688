package org.fermitrap.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.exact.Models;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    static void assertAgrees(Point point, Route route) {
        List<Quantity> quantities = List.of(
                Quantity.U, Quantity.F, Quantity.LN_Z, Quantity.S, Quantity.C, Quantity.MU, Quantity.F0, Quantity.UGC);
        double[] exact = Models.values(point, quantities, 18, route).stream()
                .mapToDouble(Decimal::toDouble)
                .toArray();
        Solver solver = new Solver(point);
        double logSize = Math.max(1, Math.max(Math.abs(exact[2]), Math.abs(exact[3])));
        for (int i = 0; i < exact.length; i++) {
            double tolerance = switch (quantities.get(i)) {
                case LN_Z, S -> 1e-12 * logSize;
                case C, MU -> 1e-9 * Math.max(1, Math.abs(exact[i]));
                default -> 1e-12 * Math.max(exact[0], Math.abs(exact[i]));
            };
            assertThat(solver.decimal(quantities.get(i), 20).toDouble())
                    .as("%s at %s", quantities.get(i), point)
                    .isCloseTo(exact[i], within(tolerance));
        }
    }

    @Property(seed = "1", tries = 150)
    void itAgreesWithProjectionOverTheWholeModel(@ForAll long seed, @ForAll boolean closedShell) {
        Random random = new Random(seed);
        Model model = Models.any(random, (int) Math.pow(10, 7 * random.nextDouble()), "-1");
        if (closedShell) {
            model = model.withParticles(
                    Math.max(1, model.particles() - model.shells().openShellParticles(model.particles())));
        }
        assertAgrees(Models.between(random, model, model.trap().dimensions() == 1 ? -4 : -6, 3.5), Route.PROJECTION);
    }

    @ParameterizedTest
    @CsvSource({
        "1,3,1e-6",
        "1,3,1e4",
        "10,3,30",
        "10000000,3,1e-6",
        "10000000,3,1e4",
        "1373701,3,1e4",
        "1373701,3,34",
        "10000000,6,2",
        "100000,1,1e-6"
    })
    void itHoldsAtTheCorners(long n, int d, String beta) {
        assertAgrees(Models.at(Model.fermions(n).withDimensions(d), beta), Route.PROJECTION);
    }

    @Test
    void tenMillionFermionsInOneDimensionMatchTheClosedForm() {
        Sum energy = Sum.of(5e13);
        IntStream.rangeClosed(1, 10_000_000).forEach(j -> energy.add(j / Math.expm1(j * 1e-6)));
        assertThat(new Solver(Models.at(Model.fermions(10_000_000).withDimensions(1), "1e-6")).value(Quantity.U))
                .isCloseTo(energy.getAsDouble(), withinPercentage(1e-10));
    }

    @Test
    void aColdHeatCapacityKeepsItsRelativeAccuracy() {
        for (String beta : List.of("20", "27", "30", "200")) {
            Point point = Models.at(Model.fermions(10), beta);
            assertThat(new Solver(point).value(Quantity.C))
                    .isCloseTo(Models.value(point, Quantity.C, 17).doubleValue(), withinPercentage(1e-7));
        }
    }

    @Test
    void psiIsComplex() {
        Complex psi = new Solver(Models.at(Model.fermions(10), "1")).psi(0.5);
        assertThat(psi.real()).isCloseTo(0.14260, within(5e-6));
        assertThat(psi.imag()).isCloseTo(-0.00947, within(5e-6));
    }

    @Property(seed = "1", tries = 60)
    void itFollowsToTheBox(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.atTheta(random, Models.anyBox(random, 120, "-1"), -2.5, 1.5);
        Solver solver = new Solver(point);
        double temperature = 1 / EnergyLine.beta(point, 64).approximate();
        double size = Math.max(temperature, Models.value(point, Quantity.U, 5).doubleValue());
        for (Quantity quantity : List.of(Quantity.F, Quantity.U, Quantity.F0, Quantity.UGC)) {
            double exact = Models.value(point, quantity, 18).doubleValue();
            assertThat(solver.decimal(quantity, 17).toDouble())
                    .as("%s", quantity)
                    .isCloseTo(exact, within(1e-12 * Math.max(size, Math.abs(exact))));
        }
        double capacity = Models.value(point, Quantity.C, 18).doubleValue();
        assertThat(solver.value(Quantity.C)).isCloseTo(capacity, within(1e-9 * Math.max(1, capacity)));
    }

    @ParameterizedTest
    @CsvSource({"TAKAHASHI_IMADA,3,4", "SUZUKI_CHIN,4,4", "SUZUKI_CHIN,40,0.3"})
    void itFollowsToTheOtherActions(Action action, int beads, String beta) {
        Point point = Models.at(
                Model.fermions(9)
                        .withCoupling(Rational.of(1, 20))
                        .withBeads(beads)
                        .withAction(action),
                beta);
        for (Quantity quantity : List.of(Quantity.F, Quantity.U, Quantity.C)) {
            assertThat(new Solver(point).value(quantity))
                    .isCloseTo(Models.value(point, quantity, 18).doubleValue(), withinPercentage(1e-9));
        }
    }

    /** Cold, C is far below the rounding of the variance that it comes from, and must still keep its own digits. */
    @ParameterizedTest
    @CsvSource({"1,20", "10,30", "20,60", "1373701,34"})
    void aTinyHeatCapacityKeepsItsRelativeDigits(long n, String beta) {
        Point point = Models.at(Model.fermions(n), beta);
        double exact = Models.values(point, List.of(Quantity.C), 18).get(0).toDouble();
        assertThat(exact).isLessThan(1e-3);
        assertThat(new Solver(point).value(Quantity.C)).isCloseTo(exact, within(1e-9 * exact));
    }
}
