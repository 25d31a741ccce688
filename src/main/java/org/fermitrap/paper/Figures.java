package org.fermitrap.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.output.Column;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.solver.Solver;
import org.fermitrap.work.Budget;

/** Figures 1 to 6, to the paper's captions. Curves come from its double-precision solver. */
final class Figures {
    private static final List<Integer> SIZES = List.of(1, 10, 100, 1000, 10_000);
    /** The sizes that z_N reaches in a moment. */
    private static final List<Integer> EXACT_SIZES = List.of(1, 10, 100);

    private static final List<String> INTEGRAND_TEMPERATURES = List.of("0.05", "0.1", "0.2", "0.5", "1", "2");
    /** t runs to 1.5 in steps of 0.01, with an exact point at every tenth. */
    private static final int STEPS = 150;

    private static final int EXACT_EVERY = 10;
    private static final int ANGLES = 180;
    private static final int DIGITS = 12;
    private static final Panel.Axis SCALED_TEMPERATURE = Panel.Axis.linear("t = kT / (ħw N^(1/3))");

    private final Evaluator evaluator;

    Figures(Budget budget) {
        evaluator = new Evaluator(budget);
    }

    Figure figure(int number) {
        return switch (number) {
            case 1 -> chemicalPotential();
            case 2 -> integrand();
            case 6 -> energy();
            default -> freeEnergy(number, SIZES.get(number - 3));
        };
    }

    private static Point point(int n, Rational t) {
        return new Point(Model.fermions(n), new GivenTemperature(GivenTemperature.Scale.SCALED, t));
    }

    private double exact(Point point, Quantity quantity) {
        return evaluator
                .plan(
                        point,
                        Wanted.of(List.of(quantity), 20)
                                .by(EnumSet.of(point.bath().isZero() ? Route.PROJECTION : Route.POLYNOMIAL)))
                .run()
                .get(0)
                .toDouble();
    }

    /** The solver's quantity over a scale, starting from the exact value at T = 0. */
    private List<Panel.Dot> curve(int n, Quantity quantity, double scale) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> {
                    Point point = point(n, Rational.of(step, 100));
                    return new Panel.Dot(
                            step / 100.0,
                            (step == 0 ? exact(point, quantity) : new Solver(point).value(quantity)) / scale);
                })
                .toList();
    }

    /** N·(6N)^(1/3), which makes an energy one per particle in units of about the Fermi energy. */
    private static double fermiScale(int n) {
        return n * Math.cbrt(6.0 * n);
    }

    private static String print(double value) {
        return Decimal.of(new BigDecimal(value), DIGITS).toString();
    }

    private static String temperature(Panel.Dot dot) {
        return Rational.of(Math.round(100 * dot.x()), 100).toDecimalString(DIGITS);
    }

    private Figure chemicalPotential() {
        List<Panel.Curve> series = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int n : SIZES) {
            List<Panel.Dot> dots = curve(n, Quantity.MU, exact(point(n, Rational.ZERO), Quantity.MU));
            series.add(new Panel.Curve("N = " + n, Panel.Stroke.SOLID, series.size(), dots));
            dots.forEach(dot -> rows.add(Row.of(Integer.toString(n), temperature(dot), print(dot.y()))));
        }
        return new Figure(
                1,
                "The chemical potential over its value at T = 0. The curves draw together as N grows.",
                new Panel.Curves(
                        "Fig. 1: scaled chemical potential",
                        SCALED_TEMPERATURE,
                        Panel.Axis.linear("μ(T) / μ(0)"),
                        series),
                new Table(Column.all("N", "t_scaled", "mu_scaled"), 2, rows));
    }

    private static Figure integrand() {
        List<Panel.Curve> series = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (String t : INTEGRAND_TEMPERATURES) {
            Solver solver = new Solver(point(10, Rational.parse(t)));
            List<Panel.Dot> dots = new ArrayList<>();
            for (int step = 0; step <= ANGLES; step++) {
                double theta = Math.PI * step / ANGLES;
                Complex psi = solver.psi(theta);
                dots.add(new Panel.Dot(theta, psi.real()));
                rows.add(Row.of("10", t, print(theta), print(psi.real()), print(psi.imag())));
            }
            series.add(new Panel.Curve("T = " + t + " T_ref", Panel.Stroke.SOLID, series.size(), dots));
        }
        return new Figure(
                2,
                "The real part of the integrand Ψ(θ) for 10 fermions, with T_ref = ħw N^(1/3)/k.",
                new Panel.Curves(
                        "Fig. 2: the integrand for N = 10",
                        Panel.Axis.linear("θ [rad]"),
                        Panel.Axis.linear("Re Ψ(θ)"),
                        series),
                new Table(Column.all("N", "t_scaled", "theta", "psi_real", "psi_imaginary"), 3, rows));
    }

    private Figure freeEnergy(int number, int n) {
        List<Panel.Dot> full = curve(n, Quantity.F, fermiScale(n));
        List<Panel.Dot> saddle = curve(n, Quantity.F0, fermiScale(n));
        List<Row> rows = IntStream.range(0, full.size())
                .mapToObj(i -> Row.of(
                        Integer.toString(n),
                        temperature(full.get(i)),
                        print(full.get(i).y()),
                        print(saddle.get(i).y())))
                .toList();
        List<Panel.Curve> series = List.of(
                new Panel.Curve("F", Panel.Stroke.SOLID, 0, full),
                new Panel.Curve("F0, steepest descent", Panel.Stroke.DASHED, 1, saddle));
        return new Figure(
                number,
                "The free energy per particle for N = " + n + ", with the steepest-descent term F0 dashed. At t = "
                        + temperature(full.get(STEPS)) + " they are "
                        + Decimal.of(
                                new BigDecimal(
                                        full.get(STEPS).y() - saddle.get(STEPS).y()),
                                2) + " apart.",
                new Panel.Curves(
                        "Fig. " + number + ": scaled free energy for N = " + n,
                        SCALED_TEMPERATURE,
                        Panel.Axis.linear("f = (F/N) / (ħw (6N)^(1/3))"),
                        series),
                new Table(Column.all("N", "t_scaled", "f", "f0"), 2, rows));
    }

    private Figure energy() {
        List<Panel.Curve> series = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int n : SIZES) {
            List<Panel.Dot> dots = curve(n, Quantity.U, fermiScale(n));
            series.add(new Panel.Curve("N = " + n, Panel.Stroke.SOLID, SIZES.indexOf(n), dots));
            dots.forEach(dot -> rows.add(Row.of(Integer.toString(n), temperature(dot), "double", print(dot.y()))));
        }
        for (int n : EXACT_SIZES) {
            List<Panel.Dot> dots = IntStream.rangeClosed(1, STEPS / EXACT_EVERY)
                    .map(i -> i * EXACT_EVERY)
                    .mapToObj(step -> new Panel.Dot(
                            step / 100.0, exact(point(n, Rational.of(step, 100)), Quantity.U) / fermiScale(n)))
                    .toList();
            series.add(new Panel.Curve("exact U_rec, N = " + n, Panel.Stroke.POINTS, SIZES.indexOf(n), dots));
            dots.forEach(dot ->
                    rows.add(Row.of(Integer.toString(n), temperature(dot), Route.POLYNOMIAL.label(), print(dot.y()))));
        }
        return new Figure(
                6,
                "The internal energy per particle. Lines are the solver, and points the exact U_rec from z_N.",
                new Panel.Curves(
                        "Fig. 6: scaled internal energy",
                        SCALED_TEMPERATURE,
                        Panel.Axis.linear("u = (U/N) / (ħw (6N)^(1/3))"),
                        series),
                new Table(Column.all("N", "t_scaled", "method", "u"), 3, rows));
    }
}
