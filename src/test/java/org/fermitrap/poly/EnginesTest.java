package org.fermitrap.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.work.Progress;
import org.junit.jupiter.api.Test;

class EnginesTest {
    @Provide
    Arbitrary<ReducedPartition> small() {
        return Combinators.combine(
                        Arbitraries.integers().between(1, 18),
                        Arbitraries.integers().between(1, 6),
                        Arbitraries.of(-1, 1),
                        Arbitraries.of(1, 1, 2, 3, 1_000_000))
                .as(ReducedPartition::new);
    }

    private static Polynomial fast(ReducedPartition z) {
        return ModularEngine.expand(z, new Progress());
    }

    @Property(seed = "1", tries = 80)
    void theFastEngineMatchesThePlainOne(@ForAll("small") ReducedPartition z) {
        assertThat(fast(z)).isEqualTo(PlainEngine.expand(z));
    }

    @Property(seed = "1", tries = 80)
    void theKnownFactsHold(@ForAll("small") ReducedPartition z) {
        int n = z.particles();
        int d = z.dimensions();
        int top = d * n * (n - 1) / 2;
        Polynomial p = PlainEngine.expand(z);
        BigInteger factorial =
                LongStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
        assertThat(p.coefficients()).allMatch(c -> c.signum() >= 0);
        assertThat(p.degree()).isLessThanOrEqualTo(top);
        assertThat(p.coefficients().stream().reduce(BigInteger.ZERO, BigInteger::add))
                .isEqualTo(factorial
                        .pow(d - 1)
                        .multiply(BigInteger.valueOf(z.spinStates()).pow(n)));
        Ground ground =
                new Ground(Model.of(n, Rational.of(z.xi())).withDimensions(d).withSpinStates(z.spinStates()));
        assertThat(p.lowest()).isEqualTo(ground.quanta().numerator().intValueExact());
        assertThat(p.coefficients().get(0)).isEqualTo(ground.degeneracy());
        Polynomial mirror = fast(new ReducedPartition(n, d, d % 2 == 0 ? z.xi() : -z.xi(), z.spinStates()));
        IntStream.rangeClosed(0, top)
                .forEach(i -> assertThat(mirror.coefficient(top - i)).isEqualTo(p.coefficient(i)));
    }

    @Property(seed = "1", tries = 40)
    void theSeriesCountsSlaterStates(
            @ForAll @IntRange(min = 1, max = 5) int n,
            @ForAll @IntRange(min = 1, max = 3) int d,
            @ForAll @IntRange(min = 1, max = 2) int g,
            @ForAll boolean bosons) {
        int most = 10;
        List<Integer> orbitals = new ArrayList<>();
        for (int code = 0; code < Math.pow(most + 1, d) * g; code++) {
            int quanta = 0;
            for (int axis = 0, rest = code / g; axis < d; axis++, rest /= most + 1) {
                quanta += rest % (most + 1);
            }
            orbitals.add(quanta);
        }
        Collections.sort(orbitals);
        long[] counted = new long[most + 1];
        place(orbitals, 0, n, 0, bosons, counted);
        Polynomial z = fast(new ReducedPartition(n, d, bosons ? 1 : -1, g));
        long[] series = IntStream.rangeClosed(0, most)
                .mapToLong(i -> z.coefficient(i).longValueExact())
                .toArray();
        for (int factor = 0; factor < n * d; factor++) {
            for (int j = 1 + factor / d, i = j; i <= most; i++) {
                series[i] += series[i - j];
            }
        }
        assertThat(series).isEqualTo(counted);
    }

    private static void place(List<Integer> orbitals, int from, int left, int quanta, boolean shared, long[] counts) {
        if (left == 0) {
            counts[quanta]++;
            return;
        }
        for (int i = from; i < orbitals.size() && quanta + left * orbitals.get(i) < counts.length; i++) {
            place(orbitals, shared ? i : i + 1, left - 1, quanta + orbitals.get(i), shared, counts);
        }
    }

    @Test
    void theLargestNInOneDimensionIsTheQMultinomialSum() {
        // Two spin states give Σ_k [N choose k]_b, the Rogers-Szegő polynomial, whose series begins N + 1, N − 1.
        Polynomial z = fast(new ReducedPartition(300, 1, 1, 2));
        assertThat(z.degree()).isEqualTo(150 * 150);
        assertThat(z.coefficients().subList(0, 2)).containsExactly(BigInteger.valueOf(301), BigInteger.valueOf(299));
    }

    @Test
    void theSelfCheckCatchesAWrongPolynomial() {
        ReducedPartition z = new ReducedPartition(3, 3, -1, 1);
        List<BigInteger> right = fast(z).coefficients();
        List<BigInteger> swapped = new ArrayList<>(right);
        Collections.swap(swapped, 0, 1);
        List<BigInteger> offByThePrime = new ArrayList<>(right);
        offByThePrime.set(0, right.get(0).add(BigInteger.valueOf(Integer.MAX_VALUE)));
        for (List<BigInteger> wrong : List.of(swapped, offByThePrime)) {
            assertThatThrownBy(() -> SelfCheck.require(z, new Polynomial(2, wrong)))
                    .isInstanceOf(IllegalStateException.class);
        }
    }
}
