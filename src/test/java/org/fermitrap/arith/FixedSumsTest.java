package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FixedSumsTest {
    @Property(seed = "1", tries = 50)
    void aSumHoldsTheSumsOfTheEndsOfItsTerms(@ForAll long seed) {
        Random random = new Random(seed);
        FixedSums sums = new FixedSums(3, 12, random.nextInt(120));
        BigDecimal[] ends = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        boolean exact = random.nextBoolean();
        // So many large counts would overflow a limb that was never carried.
        for (int i = 0; i < 2000; i++) {
            Ball term = exact ? Enclosures.exactBall(random, 200, 8) : Enclosures.ball(random, 200, 8);
            int times = 1 + random.nextInt(Integer.MAX_VALUE);
            sums.add(1, sums.term(term), times);
            List<BigDecimal> points = Enclosures.points(term);
            Arrays.setAll(ends, end -> ends[end].add(points.get(end).multiply(BigDecimal.valueOf(times))));
        }
        Arrays.stream(ends).forEach(end -> Enclosures.assertContains(sums.get(1), end));
        assertThat(sums.get(0).isExactZero()).isTrue();
    }

    @Test
    void aTermThatDoesNotFitMakesTheSumUnknown() {
        FixedSums sums = new FixedSums(1, 4, 30);
        sums.add(0, sums.term(Ball.ONE.shift(100)), 1);
        assertThat(sums.get(0).radius().isFinite()).isFalse();
    }
}
