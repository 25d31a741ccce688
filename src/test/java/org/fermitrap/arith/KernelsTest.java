package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.modular.ResidueConvolution;
import org.fermitrap.arith.word.PositiveSeries;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

/** The sums on machine words and in residues hold the true value, and are as tight as they claim. */
class KernelsTest {
    private static final int EXACT = 1 << 20;

    @Property(seed = "1", tries = 300)
    void aPositiveSeriesHoldsItsSumsAndIsTight(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = PositiveSeries.MOST_WORDS) int words) {
        Random random = new Random(seed);
        int longest = 1 + random.nextInt(1200);
        List<BigInteger> coefficients = IntStream.range(0, 1 + random.nextInt(60))
                .mapToObj(i -> i > 0 && random.nextInt(5) == 0
                        ? BigInteger.ZERO
                        : random.nextBoolean()
                                ? BigInteger.ONE
                                        .shiftLeft(1 + random.nextInt(longest))
                                        .subtract(BigInteger.ONE)
                                : new BigInteger(longest, random).setBit(0))
                .toList();
        int length = 1 + random.nextInt(58 * words + 30);
        Ball middle = Ball.of(new BigInteger(length, random).setBit(length - 1))
                .shift(-length - random.nextInt(random.nextBoolean() ? 1 : 40));
        Magnitude radius =
                random.nextBoolean() ? Magnitude.ZERO : middle.upper().shift(-20 - random.nextInt(58 * words));
        Ball[] sums = new PositiveSeries(coefficients, words).sums(middle.widen(radius), 2, 1000);
        for (int side : new int[] {-1, 1}) {
            Ball x = middle.plus(radius.toBall().times(side, EXACT), EXACT);
            for (int moment = 0; moment <= 2; moment++) {
                Ball exact = Ball.ZERO;
                for (int i = coefficients.size() - 1; i >= 0; i--) {
                    exact = exact.times(x, 3000)
                            .plus(
                                    Ball.of(coefficients
                                            .get(i)
                                            .multiply(BigInteger.valueOf(i).pow(moment))),
                                    3000);
                }
                assertThat(sums[moment].contains(exact)).isTrue();
            }
        }
        if (radius.isZero()) {
            assertThat(sums[0].accuracy()).isGreaterThan(58L * words - 30);
        }
    }

    @Property(seed = "1", tries = 100)
    void aResidueConvolutionHoldsItsSumsAndIsTight(@ForAll long seed, @ForAll @IntRange(min = 8, max = 1500) int bits) {
        Random random = new Random(seed);
        boolean exact = random.nextBoolean();
        boolean positive = random.nextBoolean();
        Supplier<Ball> any = () -> {
            Ball middle = Ball.of(new BigInteger(bits + 100, random).setBit(bits + 100))
                    .shift(random.nextInt(20) - bits - 100L);
            return (positive || random.nextBoolean() ? middle : middle.negate())
                    .widen(exact ? Magnitude.ZERO : Magnitude.powerOfTwo(-random.nextInt(bits)));
        };
        Ball[] kernel = Stream.generate(any).limit(2 + random.nextInt(70)).toArray(Ball[]::new);
        Ball[] y = Stream.generate(any).limit(kernel.length + 2L).toArray(Ball[]::new);
        ResidueConvolution sums = new ResidueConvolution(kernel, 21, bits);
        for (int n = 1; n <= y.length; n++) {
            Ball sum = sums.next(y[n - 1], 3 * bits + 100);
            Ball corner = Ball.ZERO;
            for (int k = 1; k <= Math.min(n, kernel.length - 1); k++) {
                corner = corner.plus(edge(kernel[k]).times(edge(y[n - k]), EXACT), EXACT);
            }
            assertThat(sum.contains(corner)).isTrue();
            if (exact && positive) {
                assertThat(sum.accuracy()).isGreaterThan(bits);
            }
        }
        assertThat(sums.takes(Ball.ONE.shift(21))).isFalse();
    }

    @Test
    void theRoundingOfManyPowersAndTheErrorOfAFarFirstOneCount() {
        Ball x = Ball.ONE.minus(Ball.of(1_234_567_891).shift(-50), EXACT);
        Ball geometric = Ball.ONE.minus(x.pow(400_000, 500), 500).over(Ball.ONE.minus(x, 500), 500);
        assertThat(new PositiveSeries(
                                Collections.nCopies(
                                        400_000, BigInteger.ONE.shiftLeft(58).subtract(BigInteger.ONE)),
                                1)
                        .sums(x, 0, 500)[0].contains(geometric.times((1L << 58) - 1, 500)))
                .isTrue();
        List<BigInteger> far = new ArrayList<>(Collections.nCopies(300, BigInteger.ZERO));
        far.set(0, BigInteger.ONE);
        far.add(BigInteger.ONE.shiftLeft(5000));
        Ball wide = Ball.ONE.widen(Magnitude.powerOfTwo(-30));
        assertThat(new PositiveSeries(far, 2)
                        .sums(wide, 0, 500)[0].contains(edge(wide).pow(300, 500).shift(5000)))
                .isTrue();
        // With its terms far from the first, the ball's width enters mostly through the first power.
        far.set(0, BigInteger.ZERO);
        Ball half = wide.shift(-1);
        assertThat(new PositiveSeries(far, 2)
                        .sums(half, 0, 500)[0].contains(edge(half).pow(300, 500).shift(5000)))
                .isTrue();
    }

    @Test
    void aWidePointMovesTheLastTermByMoreThanItsLinearPart() {
        List<BigInteger> rising = IntStream.range(0, 200)
                .mapToObj(i -> BigInteger.ONE.shiftLeft(i == 199 ? 30 : 0))
                .toList();
        Ball wide = Ball.ONE.widen(Magnitude.of(1.2, -10));
        Ball sum = new PositiveSeries(rising, 2).sums(wide, 0, 500)[0];
        assertThat(sum.contains(edge(wide).pow(199, 500).shift(30))).isTrue();
    }

    @Test
    void onlyTheSmallFirstTermsAreSkipped() {
        List<BigInteger> late = new ArrayList<>(Collections.nCopies(50, BigInteger.ONE));
        late.add(BigInteger.ONE.shiftLeft(400));
        Ball x = Ball.of(0.99);
        assertThat(new PositiveSeries(late, 2)
                        .sums(x, 0, 500)[0].contains(x.pow(50, 500).shift(400)))
                .isTrue();
    }

    @Property(seed = "1", tries = 100)
    void aPositiveSeriesGivesTheBitsThatItsWordsWereChosenFor(
            @ForAll @IntRange(min = 10, max = 800) int bits, @ForAll @IntRange(min = 1, max = 3000) int terms) {
        int words = PositiveSeries.wordsFor(bits, terms);
        Ball x = Ball.of(Rational.of(999, 1000), 1000);
        assertThat(new PositiveSeries(Collections.nCopies(terms, BigInteger.TEN), words).sums(x, 0, 1000)[0].accuracy())
                .isBetween(bits - 3L, bits + 62L);
    }

    @Test
    void theLimbsOfAVeryLongNumberDoNotOverflowTheirLanes() {
        int bits = 40_000;
        Ball ones = Ball.ONE.minus(Ball.ONE.shift(-bits), EXACT);
        Ball sum = new ResidueConvolution(new Ball[] {ones, ones}, 2, bits).next(ones, bits);
        assertThat(sum.contains(ones.squared(EXACT))).isTrue();
    }

    @Test
    void manyEqualProductsDoNotOverflowTheirLanes() {
        Ball third = Ball.ONE.over(3, 300).midpoint();
        ResidueConvolution sums =
                new ResidueConvolution(Collections.nCopies(3001, third).toArray(Ball[]::new), 1, 300);
        Ball last = Ball.ZERO;
        for (int n = 1; n <= 3000; n++) {
            last = sums.next(third, 1000);
        }
        assertThat(last.contains(third.squared(EXACT).times(3000, EXACT))).isTrue();
    }

    private static Ball edge(Ball ball) {
        return ball.midpoint().plus(ball.radius().toBall(), EXACT);
    }

    @Test
    void aLongSweepAndALongRecurrenceGiveTheDigitsOfTheProjection() {
        for (String request : List.of(
                "-n 12 --beta 0.01..30:200:log --digits 50 --method polynomial",
                "-n 400 --beta 0.3 --digits 60 --method recurrence")) {
            Run fast = Run.of("thermo --format csv " + request).exits(0);
            Run other = Run.of("thermo --format csv " + request.replaceFirst("\\w+$", "projection"))
                    .exits(0);
            for (String quantity : List.of("lnZ", "U", "S", "C")) {
                assertThat(fast.column(quantity)).isEqualTo(other.column(quantity));
            }
        }
    }
}
