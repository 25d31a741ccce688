package org.fermitrap.exact;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.work.Cost;

/**
 * The coefficient of the lowest power of b in ℤ_N, which for ξ = ±1 counts the ground states. It is the fraction
 * |ξ|^filled·Π (states + ξ·i)/(i + 1), with i below {@code count}.
 *
 * @param filled N less {@code count}
 * @param states those of the open level
 * @param count its particles, or its holes if those are fewer
 */
record GroundWeight(Rational xi, long filled, BigInteger states, long count) {
    /** Differing modulo this prime settles nearly every comparison without the long products. */
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE);

    static GroundWeight of(IdealGas gas) {
        IdealGas.Filling filling = gas.filling();
        BigInteger states = filling.rest() == 0
                ? BigInteger.ONE
                : new Shells(gas.spectrum(), gas.spinStates()).states(filling.level());
        long count = filling.rest();
        if (gas.xi().signum() < 0) {
            // A level that is nearly full has a shorter product over its holes.
            Rational holes = Rational.of(states).over(gas.xi().abs()).minus(Rational.of(count));
            if (holes.isInteger() && holes.compareTo(Rational.of(count)) < 0) {
                count = holes.numerator().longValueExact();
            }
        }
        return new GroundWeight(gas.xi(), gas.particles() - count, states, count);
    }

    /** That of each species. */
    static List<GroundWeight> of(Model model) {
        return model.species().stream()
                .flatMap(species -> Collections.nCopies(species.count(), of(species.gas())).stream())
                .toList();
    }

    Cost cost(int bits) {
        return new Cost(count * (3e-7 + 1e-10 * bits), 0);
    }

    private Rational factor(long index) {
        return Rational.of(states).plus(xi.times(Rational.of(index)));
    }

    /** Whether an odd number of its factors is negative. */
    boolean isNegative() {
        return (count - Bisection.first(count, index -> factor(index).signum() < 0)) % 2 == 1;
    }

    boolean isOne() {
        return multiplyToOne(List.of(this));
    }

    static boolean multiplyToNegative(List<GroundWeight> weights) {
        return weights.stream().filter(GroundWeight::isNegative).count() % 2 == 1;
    }

    static Rational product(List<GroundWeight> weights) {
        Rational size = weights.stream()
                .map(weight -> new Rational(weight.numerator(value -> value), weight.denominator(value -> value)))
                .reduce(Rational.ONE, Rational::times);
        return multiplyToNegative(weights) ? size.negate() : size;
    }

    /** Whether the size of their product is exactly 1. */
    static boolean multiplyToOne(List<GroundWeight> weights) {
        if (weights.get(0).xi.abs().equals(Rational.ONE)) {
            return weights.stream().allMatch(weight -> weight.count == 0 || weight.states.equals(BigInteger.ONE));
        }
        return haveEqualParts(weights, value -> value.mod(PRIME)) && haveEqualParts(weights, value -> value);
    }

    /** Whether the numerator and the denominator are equal when every product is reduced so. */
    private static boolean haveEqualParts(List<GroundWeight> weights, UnaryOperator<BigInteger> reduce) {
        return product(0, weights.size(), i -> weights.get((int) i).numerator(reduce), reduce)
                .equals(product(0, weights.size(), i -> weights.get((int) i).denominator(reduce), reduce));
    }

    private BigInteger numerator(UnaryOperator<BigInteger> reduce) {
        BigInteger first = states.multiply(xi.denominator());
        return product(
                0,
                filled + count,
                index -> index < filled
                        ? xi.numerator()
                        : first.add(xi.numerator().multiply(BigInteger.valueOf(index - filled))),
                reduce);
    }

    private BigInteger denominator(UnaryOperator<BigInteger> reduce) {
        return product(
                0,
                filled + count,
                index -> xi.denominator().multiply(BigInteger.valueOf(Math.max(1, index - filled + 1))),
                reduce);
    }

    private static BigInteger product(
            long from, long to, LongFunction<BigInteger> factor, UnaryOperator<BigInteger> reduce) {
        long middle = (from + to) / 2;
        return reduce.apply(
                to - from == 1
                        ? factor.apply(from).abs()
                        : product(from, middle, factor, reduce).multiply(product(middle, to, factor, reduce)));
    }

    /** Its size. */
    Ball enclose(int bits) {
        Ball top = Ball.of(xi.abs(), bits).pow(filled, bits);
        Ball bottom = Ball.ONE;
        for (long i = 0; i < count; i++) {
            top = top.times(Ball.of(factor(i), bits), bits);
            bottom = bottom.times(i + 1, bits);
        }
        return top.over(bottom, bits).abs();
    }
}
