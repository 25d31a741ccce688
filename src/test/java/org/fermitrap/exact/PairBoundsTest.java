package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Enclosures;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.box.PairSums;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cut in the sums over the pairs of a box is starved, so that only its bound keeps the true value in the ball. */
class PairBoundsTest {
    private static final List<Bin> CONTACT = List.of(new Bin(true, Rational.ZERO, Rational.ZERO));
    private static final List<Bin> EDGE = List.of(new Bin(true, Rational.of(5, 2), Rational.ZERO));

    private static Point point(int particles, int xi, int dimensions, String twist, long cutoff, String beta) {
        PeriodicBox box = new PeriodicBox(
                new PeriodicBox.Shape(
                        Collections.nCopies(dimensions, Rational.parse(twist)),
                        cutoff < 0 ? OptionalLong.empty() : OptionalLong.of(cutoff)),
                new PeriodicBox.Size(Rational.of(5), false));
        return Models.at(new Model(particles, Rational.of(xi), 1, box), beta);
    }

    private static PairRoute.ByStates states(Point point) {
        return new PairRoute.ByStates(
                point, RouteChoice.withPairs(point, Set.of(Route.RECURRENCE)).get(0));
    }

    private static PairRoute.ByRings rings(Point point) {
        return new PairRoute.ByRings(point, RingRoute.of(point), 0);
    }

    /** Each starved ball holds the true value, and at least one has a midpoint that is visibly off. */
    private static void assertHeld(
            PairSums truth, IntFunction<PairSums> starved, int steps, Function<PairSums, Ball> sum) {
        Ball exact = sum.apply(truth);
        assertThat(exact.accuracy()).isGreaterThan(40);
        boolean starves = false;
        for (int step = 0; step < steps; step++) {
            Ball ball = sum.apply(starved.apply(step));
            Enclosures.assertContains(ball.widen(exact.radius()), exact.midpointDecimal());
            starves |= ball.midpoint().minus(exact, 200).upper().ceilingExponent() > exact.reach - 30;
        }
        assertThat(starves).isTrue();
    }

    private static Wave shell(long shell) {
        return new Wave(shell, List.of());
    }

    private static Function<PairSums, Ball> in(List<Bin> bins) {
        return sums -> sums.totals().overSpheres(bins).apply(bins.get(0));
    }

    @ParameterizedTest
    @CsvSource({"3,-1,1,0,0.02", "40,1,1,0,0.1", "5,-1,3,0,0.7", "3,-1,1,0.499,0.1"})
    void statesThatAreNotListed(int particles, int xi, int dimensions, String twist, String beta) {
        Point point = point(particles, xi, dimensions, twist, -1, beta);
        PairSums truth = states(point).sums(70);
        IntFunction<PairSums> starved = step -> states(point).listed(step * step, 90, 90);
        assertHeld(truth, starved, 8, sums -> sums.exchanged(shell(1)));
        assertHeld(truth, starved, 8, in(CONTACT));
        if (twist.equals("0")) {
            assertHeld(truth, starved, 8, sums -> sums.lagged(shell(4), Rational.of(1, 3)));
            assertHeld(truth, starved, 8, sums -> sums.overLags(shell(4)));
        }
    }

    @Test
    void pairsOfLevelsThatAreTooLight() {
        Point point = point(4, -1, 3, "0", 12, "1");
        IntFunction<PairSums> starved = bits -> states(point).listed(12, bits, 90);
        assertHeld(starved.apply(200), starved, 16, sums -> sums.totals().coulomb());
        assertHeld(starved.apply(200), starved, 16, in(CONTACT));
    }

    /** In a hot gas of bosons no kick is negligible, and all that is left out has one sign. */
    @Test
    void longRings() {
        Point point = point(8, 1, 1, "0", -1, "1e-5");
        IntFunction<PairSums> starved = bits -> rings(point).cut(false, bits - 12, 120);
        PairSums truth = rings(point).cut(false, 80, 120);
        assertHeld(truth, starved, 20, sums -> sums.exchanged(shell(1)));
        assertHeld(truth, starved, 20, sums -> sums.lagged(shell(1), Rational.of(1, 2)));
        assertHeld(rings(point).cut(true, 80, 120), bits -> rings(point).cut(true, bits - 12, 120), 20, in(CONTACT));
    }

    /** With so few particles every ring is kept. */
    @ParameterizedTest
    @CsvSource({"1,0,1", "2,0,1", "3,0,3", "1,0.4,4"})
    void kicksShellsAndStatesOfARing(int dimensions, String twist, String beta) {
        Point point = point(3, 1, dimensions, twist, -1, beta);
        PairSums truth = states(point).sums(90);
        IntFunction<PairSums> starved = bits -> rings(point).cut(false, 2 + bits, 120);
        assertHeld(truth, starved, 16, sums -> sums.exchanged(shell(9)));
        assertHeld(truth, starved, 16, in(CONTACT));
        if (twist.equals("0")) {
            assertHeld(truth, starved, 16, sums -> sums.lagged(shell(9), Rational.of(1, 10)));
            assertHeld(truth, starved, 16, sums -> sums.overLags(shell(1)));
        }
    }

    /** At x from 0.3 to 0.55 the images are plain to see, and at the last even a ring of two is too long. */
    @ParameterizedTest
    @CsvSource({"1,0.4", "1,0.6", "3,0.45", "3,0.63", "6,0.63", "3,0.7"})
    void theImagesOfADiluteGas(int dimensions, String beta) {
        Point point = point(2, 1, dimensions, "0", -1, beta);
        PairSums truth = rings(point).cut(false, 70, 120);
        IntFunction<PairSums> dilute = any -> rings(point).cut(true, 70, 120);
        assertHeld(truth, dilute, 1, in(EDGE));
        if (dimensions == 3) {
            assertHeld(truth, dilute, 1, sums -> sums.totals().coulomb());
        }
    }
}
