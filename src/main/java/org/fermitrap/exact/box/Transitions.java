package org.fermitrap.exact.box;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.FixedSums;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.model.spectrum.Vectors;

/**
 * The steps from a state p to p + n, gathered by the quanta Δ that they add. For Δ ≠ 0 the pair's mean follows from the
 * two occupations: ξ⟨n_p·n_(p+n)⟩ = n_p·B(Δ) + n_(p+n)·B(−Δ), with B(Δ) = 1/(e^(xΔ) − 1). Since the waves hold −n with
 * n, each sum over pairs is thereby one over single states.
 *
 * @param lines by rising Δ &gt; 0. All values are means over the vectors of the wave
 * @param flat the occupations, and the exchange, of the steps that cost no energy
 * @param least the smallest |Δ| ≠ 0 that any state could have
 */
record Transitions(List<Line> lines, Occupancy flat, Rational least) {
    /** The occupations of the states from which the wave climbs Δ quanta, and of those from which it falls as far. */
    record Line(Rational quanta, Ball climbing, Ball falling) {}

    static Transitions of(Momenta momenta, List<Orbit> wave, int bits) {
        States states = momenta.states();
        List<int[]> vectors = Orbit.members(wave);
        Map<Rational, List<int[]>> byRise = vectors.stream().collect(Collectors.groupingBy(states::rise));
        int reach = (int) Math.sqrt((double) states.widest() * Vectors.square(vectors.get(0))) + 1;
        Map<Rational, Line> lines = new TreeMap<>();
        Ball flatMean = Ball.ZERO;
        FixedSums flatExchange = new FixedSums(1, momenta.wholeBits(), bits);
        List<FixedSums.Term> means = momenta.levels().stream()
                .map(level -> flatExchange.term(level.mean()))
                .toList();
        List<FixedSums.Term> exchanges = momenta.levels().stream()
                .map(level -> flatExchange.term(level.exchange()))
                .toList();
        Rational least = Rational.ONE;
        for (Map.Entry<Rational, List<int[]>> alike : byRise.entrySet()) {
            Rational half = alike.getKey().over(Rational.of(2));
            long flatAlong = half.isInteger() ? -half.numerator().longValueExact() : Long.MIN_VALUE;
            least = half.isInteger()
                    ? least
                    : Collections.min(List.of(least, half.offWhole().abs().times(Rational.of(2))));
            FixedSums sums = new FixedSums(2 * reach + 1, momenta.wholeBits(), bits);
            states.steps(alike.getValue(), (level, size, along) -> {
                sums.add((int) along + reach, means.get(level), size);
                if (along == flatAlong) {
                    flatExchange.add(0, exchanges.get(level), size);
                }
            });
            for (long along = -reach; along <= reach; along++) {
                Ball sum = sums.get((int) along + reach);
                if (along == flatAlong) {
                    flatMean = flatMean.plus(sum, bits);
                } else if (!sum.isExactZero()) {
                    enter(lines, alike.getKey().plus(Rational.of(2 * along)), sum.over(vectors.size(), bits), bits);
                }
            }
        }
        return new Transitions(
                List.copyOf(lines.values()),
                new Occupancy(
                        flatMean.over(vectors.size(), bits), flatExchange.get(0).over(vectors.size(), bits)),
                least);
    }

    private static void enter(Map<Rational, Line> lines, Rational quanta, Ball weight, int bits) {
        Line line =
                quanta.signum() > 0 ? new Line(quanta, weight, Ball.ZERO) : new Line(quanta.abs(), Ball.ZERO, weight);
        lines.merge(
                line.quanta,
                line,
                (one, other) -> new Line(
                        one.quanta, one.climbing.plus(other.climbing, bits), one.falling.plus(other.falling, bits)));
    }
}
