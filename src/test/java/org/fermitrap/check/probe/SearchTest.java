package org.fermitrap.check.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Decimal;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Options;
import org.fermitrap.work.Progress;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static Trial trial(int point, boolean right) {
        RowPoint setup = new Points(new Options(Map.of("particles", "1", "beta", "1")), 1, 1).setup(0);
        Claim claim = Claim.of(
                "", 0, ColumnName.ofKey("U"), setup, Meaning.Result.of(Quantity.U), PrintedNumber.of(BigDecimal.ONE));
        return new Trial(
                point,
                List.of(new Verdict(claim, Decimal.of(BigDecimal.ONE, 1), right, 0, 0, Optional.empty(), "")),
                "",
                false,
                "",
                "");
    }

    private static Optional<Integer> smallest(Points points, IntPredicate fails, boolean parallel) {
        Search search = new Search(points, point -> trial(point, !fails.test(point)), parallel, new Progress());
        search.explore();
        return search.shrink().map(Trial::point);
    }

    @Property(seed = "1", tries = 60)
    void noEarlierPointOnAnyAxisFails(@ForAll long seed, @ForAll boolean parallel) {
        Random random = new Random(seed);
        double share = random.nextDouble();
        Set<Integer> failing = IntStream.range(0, 7 * 9 * 3)
                .filter(point -> random.nextDouble() < share * point / 189)
                .boxed()
                .collect(Collectors.toSet());
        Points points = new Points(new Options(Map.of("particles", "1..7", "beta", "1..9", "dim", "1..3")), 15, seed);
        Optional<Integer> found = smallest(points, failing::contains, parallel);
        assertThat(found.isPresent()).isEqualTo(points.sample().stream().anyMatch(failing::contains));
        found.ifPresent(point -> {
            assertThat(failing).contains(point);
            IntStream.range(0, point / 27).forEach(n -> assertThat(failing).doesNotContain(27 * n + point % 27));
            IntStream.range(0, point / 3 % 9)
                    .forEach(beta -> assertThat(failing).doesNotContain(point / 27 * 27 + 3 * beta + point % 3));
            IntStream.range(0, point % 3).forEach(dim -> assertThat(failing).doesNotContain(point / 3 * 3 + dim));
        });
    }

    @Test
    void theCornersComeFirstAndTheSeedPicksTheRest() {
        Options options = new Options(Map.of("particles", "1..10", "beta", "1..10"));
        List<Integer> sample = new Points(options, 30, 1).sample();
        assertThat(sample)
                .hasSize(30)
                .doesNotHaveDuplicates()
                .isEqualTo(new Points(options, 30, 1).sample())
                .isNotEqualTo(new Points(options, 30, 2).sample());
        assertThat(sample.subList(0, 4)).containsExactlyInAnyOrder(0, 9, 90, 99);
        assertThat(new Points(options, 200, 1).sample()).hasSize(100);
    }

    @Test
    void aLongAxisIsShrunkInFewRuns() {
        AtomicInteger runs = new AtomicInteger();
        Points points = new Points(new Options(Map.of("particles", "1..100000", "beta", "1")), 5, 1);
        assertThat(smallest(points, point -> runs.incrementAndGet() > 0 && point >= 61_234, false))
                .contains(61_234);
        assertThat(runs.get()).isLessThan(2 * Search.MOST_ALONG_AXIS);
    }

    @Test
    void theFewestParticlesComeFirstHoweverTheyAreListed() {
        Points points = new Points(new Options(Map.of("particles", "9,2,5", "beta", "1")), 5, 1);
        assertThat(smallest(points, point -> point != 1, false).map(points::describe))
                .contains("N = 5, beta = 1");
    }
}
