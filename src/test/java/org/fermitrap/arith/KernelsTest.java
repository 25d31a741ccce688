package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.modular.ResidueConvolution;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

/** The sums in residues hold the true value, and are as tight as they claim. */
class KernelsTest {
    private static final int EXACT = 1 << 20;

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
