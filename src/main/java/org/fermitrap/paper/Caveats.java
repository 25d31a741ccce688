package org.fermitrap.paper;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.complex.Complex;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.evaluate.Evaluator;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.solver.Solver;
import org.fermitrap.work.Budget;

/** The four places where the paper cannot be taken literally, each with figures computed now. */
final class Caveats {
    private static final int CLOSED_SHELLS = 401;

    private final Evaluator evaluator;

    /** A heading, and the paragraph under it. */
    record Caveat(String heading, String text) {}

    Caveats(Budget budget) {
        evaluator = new Evaluator(budget);
    }

    List<Caveat> all() {
        return List.of(complexIntegrand(), grandCanonicalEnergy(), cubeRoot(), fermiLevel());
    }

    private Decimal exact(long n, GivenTemperature bath, Quantity quantity, int digits) {
        return evaluator
                .plan(new Point(Model.fermions(n), bath), Wanted.of(List.of(quantity), digits))
                .run()
                .get(0);
    }

    private static Caveat complexIntegrand() {
        Complex psi = new Solver(new Point(Model.fermions(10), GivenTemperature.beta(Rational.ONE))).psi(0.5);
        return new Caveat(
                "Ψ(θ) is complex",
                String.format(
                        Locale.ROOT,
                        "The paper calls it real. At N = 10 and β = 1, Ψ(0.5) = %.5f %s %.5fi. "
                                + "Its real part is what must be integrated.",
                        psi.real(),
                        psi.imag() < 0 ? "−" : "+",
                        Math.abs(psi.imag())));
    }

    private Caveat grandCanonicalEnergy() {
        GivenTemperature bath = GivenTemperature.beta(Rational.ONE);
        String gaps = LongStream.of(10, 100, 1000, 10_000)
                .mapToObj(n -> String.format(
                        Locale.ROOT,
                        "%.1e at N = %d",
                        exact(n, bath, Quantity.UGC, 20).toDouble()
                                        / exact(n, bath, Quantity.U, 20).toDouble()
                                - 1,
                        n))
                .collect(Collectors.joining(", "));
        return new Caveat(
                "Σ ε n is not U",
                "At N = 10 and β = 1 the sum is " + exact(10, bath, Quantity.UGC, 6) + " and U is "
                        + exact(10, bath, Quantity.U, 6) + ". They meet only as N grows: the relative gap is " + gaps
                        + ".");
    }

    private static Caveat cubeRoot() {
        Shells shells = new Shells(HarmonicTrap.of(3), 1);
        long wrong = IntStream.range(0, CLOSED_SHELLS)
                .filter(level ->
                        lastFullLevelInDoubles(shells.statesBelow(level + 1L).doubleValue()) != level)
                .count();
        return new Caveat(
                "The cube-root formula for L fails in doubles",
                "It sits exactly on an integer at every closed shell, so rounding decides. With pow it misses " + wrong
                        + " of the first " + CLOSED_SHELLS + " closed shells. Count in integers instead.");
    }

    private static long lastFullLevelInDoubles(double n) {
        double cube = 3 * n + Math.sqrt(729 * n * n - 3) / 9;
        return (long) Math.floor(Math.pow(cube, 1.0 / 3) + Math.pow(cube, -1.0 / 3) / 3 - 2);
    }

    private Caveat fermiLevel() {
        GivenTemperature zero = new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO);
        GivenTemperature cold = GivenTemperature.beta(Rational.of(1000));
        return new Caveat(
                "μ(T = 0) is not always a level",
                "The scale of Fig. 1 is the partly filled level, or mid-gap for a closed shell. For N = 11 it is "
                        + exact(11, zero, Quantity.MU, 2) + " ħw, and for the closed shell N = 10 it is "
                        + exact(10, zero, Quantity.MU, 2) + " ħw, between two levels. At β = 1000, μ is "
                        + exact(11, cold, Quantity.MU, 5) + " and " + exact(10, cold, Quantity.MU, 5) + ".");
    }
}
