package org.fermitrap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Limits;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/** The entry points. Every result is the true value, rounded half-even to {@code digits} significant digits. */
public final class Fermitrap {
    private Fermitrap() {}

    /** The thermodynamics of a trap at a temperature. */
    public static Thermodynamics thermodynamics(Trap trap, Temperature temperature, int digits) {
        return new Thermodynamics(trap.at(temperature), digits, trap.budget());
    }

    /** The canonical mean occupation of one state of each level from {@code first} to {@code last}, inclusive. */
    public static List<BigDecimal> occupations(Trap trap, Temperature temperature, int first, int last, int digits) {
        Limits.require("first", first, 0, Limits.LEVEL);
        Limits.require("last", last, first, Math.min(Limits.LEVEL, first + Limits.POINTS - 1L));
        List<Long> levels = LongStream.rangeClosed(first, last).boxed().toList();
        return Occupations.plan(
                        trap.at(temperature),
                        levels,
                        Limits.requireDigits(digits),
                        EnumSet.allOf(Route.class),
                        trap.budget())
                .runWithin(trap.budget())
                .stream()
                .map(Fermitrap::toBigDecimal)
                .toList();
    }

    /** The mean sign Z(ξ)/Z(|ξ|) that a path-integral run measures. */
    public static BigDecimal meanSign(Trap trap, Temperature temperature, int digits) {
        return toBigDecimal(MeanSign.plan(
                        trap.at(temperature), Limits.requireDigits(digits), EnumSet.allOf(Route.class), trap.budget())
                .runWithin(trap.budget())
                .sign());
    }

    /** The coefficients of the polynomial z_N(b) of fermions or bosons: element i belongs to b^i. */
    public static List<BigInteger> polynomial(Trap trap) {
        ReducedPartition z = ReducedPartition.of(trap.model());
        trap.budget().require(ModularEngine.cost(z));
        Polynomial polynomial = ModularEngine.expand(z, new Progress());
        return IntStream.rangeClosed(0, polynomial.degree())
                .mapToObj(polynomial::coefficient)
                .toList();
    }

    /** The ground-state energy, for up to 10¹⁸ particles: in full if it is a finite decimal, and else rounded. */
    public static BigDecimal groundEnergy(Trap trap, int digits) {
        return new BigDecimal(new Ground(trap.model()).energy().print(Limits.requireDigits(digits)));
    }

    /** The number of ground states of fermions or bosons. */
    public static BigInteger groundDegeneracy(Trap trap) {
        return new Ground(trap.model()).degeneracy();
    }

    static BigDecimal toBigDecimal(Decimal value) {
        if (!value.fitsBigDecimal()) {
            throw new Refusal("the result, " + Refusal.quote(value.toString())
                    + ", is beyond the range of a BigDecimal; ask for the free energy instead");
        }
        return value.toBigDecimal();
    }
}
