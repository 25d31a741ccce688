package org.fermitrap.exact.vector;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.ShortDecimals;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Starves each cut of the sums in vectors, and leaves all rounding far below it. Only the bound on what was cut can
 * then keep the true sums in the balls. Those come from adding up the states one by one in big-math.
 */
class BoundsTest {
    private static final int BITS = 150;
    private static final int TERMS = 5;
    private static final MathContext FINE = new MathContext(70);

    private record State(long count, Rational quanta) {}

    private static BigDecimal[] moments(List<State> states, BigDecimal y) {
        BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        for (State state : states) {
            BigDecimal quanta = state.quanta().round(FINE.getPrecision());
            if (y.doubleValue() * quanta.doubleValue() < 200) {
                BigDecimal weight = BigDecimalMath.exp(y.multiply(quanta).negate(), FINE)
                        .multiply(BigDecimal.valueOf(state.count()));
                Arrays.setAll(sums, j -> sums[j].add(weight.multiply(quanta.pow(j)), FINE));
            }
        }
        return sums;
    }

    /** Holds every sum at x and 1.1x, for all cuts, and asserts that some cut did move a midpoint. */
    private static void assertHolds(CycleSums sums, List<State> states, String x, int terms) {
        BigDecimal[] points = {new BigDecimal(x), new BigDecimal(x).multiply(new BigDecimal("1.1"))};
        ShortDecimals typed = new ShortDecimals(2);
        typed.set(0, points[0]);
        typed.set(1, points[1]);
        Mode mode = Mode.exact(typed.toBalls(BITS));
        Map<Integer, List<Moments>> byCut = new TreeMap<>();
        IntStream.rangeClosed(2, 40).forEach(cut -> byCut.put(cut, sums.at(mode, terms, 2, cut)));
        double largestMiss = 0;
        for (int point = 0; point < points.length; point++) {
            for (int k = 1; k <= terms; k++) {
                BigDecimal[] exact = moments(states, points[point].multiply(BigDecimal.valueOf(k)));
                for (Map.Entry<Integer, List<Moments>> cut : byCut.entrySet()) {
                    for (int j = 0; j < exact.length; j++) {
                        Ball ball = cut.getValue().get(k - 1).get(j).at(point);
                        Enclosures.assertContains(ball, exact[j]);
                        assertThat(Enclosures.radius(ball).doubleValue())
                                .isLessThan(
                                        Math.scalb(1 + exact[0].add(exact[j]).doubleValue(), 14 - cut.getKey()));
                        largestMiss = Math.max(
                                largestMiss,
                                exact[j].subtract(ball.midpointDecimal()).abs().doubleValue());
                    }
                }
            }
        }
        assertThat(largestMiss).isGreaterThan(1e-12);
    }

    private static List<State> axis(String twist) {
        Rational twice = Rational.parse(twist).times(Rational.of(2));
        return LongStream.rangeClosed(-30, 30)
                .mapToObj(n -> new State(1, Rational.of(n).times(Rational.of(n).plus(twice))))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.9", "3"})
    void anOscillatorThatIsTakenToBeFrozenKeepsItsExcitedStatesInTheRadius(String x) {
        List<State> ladder = LongStream.range(0, 250)
                .mapToObj(n -> new State(1, Rational.of(n)))
                .toList();
        assertHolds(new OscillatorSums(Optional.empty()), ladder, x, TERMS);
    }

    /** At u = π²/y of 9 and more, the small cuts take Poisson's first term, and the others sum the states. */
    @ParameterizedTest
    @CsvSource({"0,0.5", "0,0.95", "0.5,0.7", "0.1,0.6"})
    void poissonsLaterTermsStayInTheRadius(String twist, String x) {
        assertHolds(new ThetaSums(Rational.parse(twist), 2 * BITS), axis(twist), x, 1);
    }

    /** Here u is under 5, so that no cut takes Poisson's term. */
    @ParameterizedTest
    @CsvSource({"0,2", "0,7", "0.5,2.5", "0.25,4", "0.499,3"})
    void theFarStatesOfABoxStayInTheRadius(String twist, String x) {
        assertHolds(new ThetaSums(Rational.parse(twist), 2 * BITS), axis(twist), x, TERMS);
    }

    /** With nearly all states in the top level, the bound is nearly reached. */
    @ParameterizedTest
    @CsvSource({"1,1", "1,1000000", "4,1000"})
    void theHighLevelsOfAListStayInTheRadius(String x, long top) {
        List<State> states = List.of(
                new State(2, Rational.ZERO),
                new State(3, Rational.of(1, 3)),
                new State(1, Rational.of(5)),
                new State(top, Rational.of(7)));
        Spectrum listed = new ListedSpectrum(
                states.stream()
                        .map(state -> new ListedSpectrum.Level(state.quanta(), state.count()))
                        .toList(),
                Rational.ONE);
        assertHolds(new LevelSums(listed, 2 * BITS), states, x, TERMS);
    }
}
