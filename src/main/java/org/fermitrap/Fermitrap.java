package org.fermitrap;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;

/** The entry points. Every result is the true value, rounded half-even to {@code digits} significant digits. */
public final class Fermitrap {
    private Fermitrap() {}

    /** Any one quantity. */
    public static BigDecimal value(Query query, int digits) {
        return values(List.of(query), digits).get(0);
    }

    /**
     * Many values, in the order of the queries. They share their work as the rows of a table do, whatever their order,
     * and have one time limit. A refusal names the index of its query.
     */
    public static List<BigDecimal> values(List<Query> queries, int digits) {
        return Query.values(List.copyOf(queries), digits);
    }

    /** The thermodynamics of a trap at a temperature. */
    public static Thermodynamics thermodynamics(Trap trap, Temperature temperature, int digits) {
        return trap.request().thermodynamics(temperature, digits);
    }

    /** The same in a box, or on listed levels. */
    public static Thermodynamics thermodynamics(Gas gas, Temperature temperature, int digits) {
        return gas.request().thermodynamics(temperature, digits);
    }

    /** The canonical mean occupation of one state of each level from {@code first} to {@code last}, inclusive. */
    public static List<BigDecimal> occupations(Trap trap, Temperature temperature, int first, int last, int digits) {
        return trap.request().ofLevels(Quantity.OCCUPATION, temperature, first, last, digits);
    }

    /** The same in a box, or on listed levels. */
    public static List<BigDecimal> occupations(Gas gas, Temperature temperature, int first, int last, int digits) {
        return gas.request().ofLevels(Quantity.OCCUPATION, temperature, first, last, digits);
    }

    /** The variance of the occupation of one state of each level from {@code first} to {@code last}, inclusive. */
    public static List<BigDecimal> occupationVariances(
            Trap trap, Temperature temperature, int first, int last, int digits) {
        return trap.request().ofLevels(Quantity.VARIANCE, temperature, first, last, digits);
    }

    /** The same in a box, or on listed levels. */
    public static List<BigDecimal> occupationVariances(
            Gas gas, Temperature temperature, int first, int last, int digits) {
        return gas.request().ofLevels(Quantity.VARIANCE, temperature, first, last, digits);
    }

    /** The density of particles at each position. It integrates to N. */
    public static List<BigDecimal> density(Trap trap, Temperature temperature, Positions positions, int digits) {
        return trap.request().values(Quantity.DENSITY, temperature, positions.places(), digits);
    }

    /** The distribution of the vector between two different particles, at each position. It integrates to 1. */
    public static List<BigDecimal> pairDistribution(
            Trap trap, Temperature temperature, Positions positions, int digits) {
        return trap.request().values(Quantity.PAIR, temperature, positions.places(), digits);
    }

    /** The mean sign Z(ξ)/Z(|ξ|) that a path-integral run measures. */
    public static BigDecimal meanSign(Trap trap, Temperature temperature, int digits) {
        return trap.request().meanSign(temperature, digits);
    }

    /** The same in a box, or on listed levels. */
    public static BigDecimal meanSign(Gas gas, Temperature temperature, int digits) {
        return gas.request().meanSign(temperature, digits);
    }

    /** The chances that a given particle is in an exchange cycle of length 1, 2, …, N. They have signs for ξ &lt; 0. */
    public static List<BigDecimal> cycles(Trap trap, Temperature temperature, int digits) {
        return trap.request().cycles(temperature, digits);
    }

    /** The same in a box, or on listed levels. */
    public static List<BigDecimal> cycles(Gas gas, Temperature temperature, int digits) {
        return gas.request().cycles(temperature, digits);
    }

    /** The coefficients of the polynomial z_N(b) of fermions or bosons: element i belongs to b^i. */
    public static List<BigInteger> polynomial(Trap trap) {
        ReducedPartition z = ReducedPartition.of(trap.model());
        trap.request().budget().require(ModularEngine.cost(z));
        Polynomial polynomial = ModularEngine.expand(z, new Progress());
        return IntStream.rangeClosed(0, polynomial.degree())
                .mapToObj(polynomial::coefficient)
                .toList();
    }

    /** The ground-state energy, for up to 10¹⁸ particles: in full if it is a finite decimal, and else rounded. */
    public static BigDecimal groundEnergy(Trap trap, int digits) {
        return trap.request().groundEnergy(digits);
    }

    /** The same in a box, or on listed levels. */
    public static BigDecimal groundEnergy(Gas gas, int digits) {
        return gas.request().groundEnergy(digits);
    }

    /** The number of ground states of fermions or bosons. */
    public static BigInteger groundDegeneracy(Trap trap) {
        return trap.request().groundDegeneracy();
    }

    /** The same in a box, or on listed levels. */
    public static BigInteger groundDegeneracy(Gas gas) {
        return gas.request().groundDegeneracy();
    }

    static BigDecimal toBigDecimal(Decimal value) {
        if (!value.fitsBigDecimal()) {
            throw new Refusal("the result, " + Refusal.quote(value.toString())
                    + ", is beyond the range of a BigDecimal; ask for the free energy instead");
        }
        return value.toBigDecimal();
    }
}
