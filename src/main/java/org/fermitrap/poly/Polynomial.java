package org.fermitrap.poly;

import java.math.BigInteger;
import java.util.List;
import org.fermitrap.arith.Rational;

/**
 * A non-zero polynomial in b with integer coefficients.
 *
 * @param lowest the power of the first coefficient
 * @param coefficients in rising powers; the first and the last are not zero
 */
public record Polynomial(int lowest, List<BigInteger> coefficients) {
    public Polynomial {
        int first = 0;
        int end = coefficients.size();
        while (first < end - 1 && coefficients.get(first).signum() == 0) {
            first++;
        }
        while (end - 1 > first && coefficients.get(end - 1).signum() == 0) {
            end--;
        }
        lowest += first;
        coefficients = List.copyOf(coefficients.subList(first, end));
    }

    public int degree() {
        return lowest + coefficients.size() - 1;
    }

    public BigInteger coefficient(int power) {
        return power < lowest || power > degree() ? BigInteger.ZERO : coefficients.get(power - lowest);
    }

    /** b·p′(b)/p(b) at a rational b, exactly: the mean power. */
    public Rational meanPower(Rational b) {
        Sums sums = sums(b, 0, coefficients.size());
        return new Rational(sums.weighted(), sums.plain());
    }

    /** Σ c_i·p^(i − from)·q^(to − 1 − i) for b = p/q, and the same with each term times its power. */
    private Sums sums(Rational b, int from, int to) {
        if (to - from == 1) {
            BigInteger only = coefficients.get(from);
            return new Sums(only, only.multiply(BigInteger.valueOf((long) lowest + from)));
        }
        int middle = (from + to) >>> 1;
        Sums low = sums(b, from, middle);
        Sums high = sums(b, middle, to);
        BigInteger lowScale = b.denominator().pow(to - middle);
        BigInteger highScale = b.numerator().pow(middle - from);
        return new Sums(
                low.plain().multiply(lowScale).add(high.plain().multiply(highScale)),
                low.weighted().multiply(lowScale).add(high.weighted().multiply(highScale)));
    }

    private record Sums(BigInteger plain, BigInteger weighted) {}

    /** i^moment·c_i, with i counted from the lowest power. */
    public BigInteger weighted(int index, int moment) {
        return coefficients.get(index).multiply(BigInteger.valueOf(index).pow(moment));
    }
}
