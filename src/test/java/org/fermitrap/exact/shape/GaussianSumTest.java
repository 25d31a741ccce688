package org.fermitrap.exact.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;

class GaussianSumTest {
    private static final int FINE = 900;

    private static List<Bell> bells(Random random, int dimensions) {
        return Stream.generate(() -> Bell.of(
                        Ball.of(random.nextGaussian()), Ball.of(1.5 + 0.08 * random.nextDouble()), dimensions, FINE))
                .limit(12)
                .toList();
    }

    /** The series is cut early, so that only its bound on the rest keeps the sum of its bells in the ball. */
    @Property(seed = "1", tries = 60)
    void aShortSeriesStillEncloses(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int dimensions,
            @ForAll @IntRange(min = 0, max = 40) int cut) {
        Random random = new Random(seed);
        List<Bell> bells = bells(random, dimensions);
        BellSeries series = BellSeries.of(bells, Magnitude.powerOfTwo(-cut), 1000, 1000, dimensions, 200)
                .orElseThrow();
        GaussianTail tail = new GaussianTail(dimensions, FINE);
        Ball t = Ball.of(random.nextInt(4) * random.nextDouble());
        assertThat(series.error(true).isFinite()).isTrue();
        assertThat(series.at(t).contains(sum(bells.stream().map(bell -> bell.at(t, FINE)))))
                .isTrue();
        assertThat(series.beyond(t, tail).contains(sum(bells.stream().map(bell -> bell.beyond(t, tail, FINE)))))
                .isTrue();
    }

    private static Ball sum(Stream<Ball> terms) {
        return terms.reduce(Ball.ZERO, (a, b) -> a.plus(b, FINE));
    }

    @Property(seed = "1", tries = 100)
    void aBellIsNoLargerThanItsSize(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int dimensions) {
        Random random = new Random(seed);
        Bell bell = bells(random, dimensions).get(0);
        double t = Math.pow(10, 5 * random.nextDouble() - 2);
        assertThat(bell.at(Ball.of(t), 80).lower().isLessThan(bell.size(t, false)))
                .isTrue();
        assertThat(bell.beyond(Ball.of(t), new GaussianTail(dimensions, 80), 80)
                        .lower()
                        .isLessThan(bell.size(t, true)))
                .isTrue();
    }

    /** Many bins make it use series, and one term makes it go without. */
    @Property(seed = "1", tries = 30)
    void seriesAndSingleTermsAgreeTightly(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int dimensions) {
        Random random = new Random(seed);
        List<Gaussian> gaussians = IntStream.range(0, 40)
                .mapToObj(k -> new Gaussian(
                        Ball.of(random.nextDouble()).shift(-random.nextInt(200)), Ball.of(1 + Math.pow(0.5, k))))
                .toList();
        Bin bin = new Bin(dimensions > 1, Rational.of(random.nextInt(1200), 100), Rational.of(random.nextInt(3), 2));
        Ball together = new GaussianSum(gaussians, dimensions, Collections.nCopies(100, bin), 120).in(bin);
        Ball apart = sum(
                gaussians.stream().map(one -> new GaussianSum(List.of(one), dimensions, List.of(bin), 300).in(bin)));
        assertThat(together.contains(apart)).isTrue();
        assertThat(together.accuracy()).isGreaterThan(90);
    }
}
