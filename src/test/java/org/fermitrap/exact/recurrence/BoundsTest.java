package org.fermitrap.exact.recurrence;

import static org.fermitrap.arith.Enclosures.assertContains;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.HarmonicTrap;
import org.junit.jupiter.api.Test;

/** Starves one approximation at a time, so that only its own error term can keep the true value in the ball. */
class BoundsTest {
    private static final int BITS = Sample.BITS;

    @Property(seed = "1", tries = 60)
    void aShortRemainderStillEncloses(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int levels,
            @ForAll @IntRange(min = 4, max = 9) int terms) {
        Sample sample = Sample.of(new Random(seed), 40, 0.2, 0.6, "1", "0.5", "-0.01");
        int n = (int) sample.gas().particles();
        Assume.that(n > terms);
        sample.assertEncloses(new RecurrenceRun(sample.gas(), sample.b(), new CycleSum.Split(levels, terms, 0), 2, BITS)
                .excitation(n, 2));
    }

    @Property(seed = "1", tries = 20)
    void anOccupationThatIsCutShortStillEncloses(@ForAll long seed) {
        Sample sample = Sample.of(new Random(seed), 30, -0.5, 0.5, "-1", "1", "-0.7");
        Rings rings = sample.truth().rings();
        Ball factor = sample.b().b().pow(5, 4000);
        Sample.assertHolds(rings.occupation(factor, 8).round(BITS), rings.occupation(factor, 4000));
        Sample.assertHolds(rings.variance(factor, 8).round(BITS), rings.variance(factor, 4000));
    }

    @Test
    void aPowerOfBThatIsDroppedStaysInTheRadius() {
        // Every other operation here is exact. The term is −1/(2(1 − b²)).
        Ball b = Ball.ONE.shift(-150);
        RecurrenceRun run = new RecurrenceRun(
                new IdealGas(2, HarmonicTrap.of(1), Rational.of(-1), 1),
                new BoltzmannFactor(Ball.UNKNOWN, b),
                new CycleSum.Split(0, 2, 0),
                0,
                100);
        assertContains(
                run.term(2),
                new BigDecimal("-0.5")
                        .divide(BigDecimal.ONE.subtract(b.midpointDecimal().pow(2)), new MathContext(200)));
    }

    @Property(seed = "1", tries = 10)
    void ballsTakeOverFromResiduesThatAreOutgrown(@ForAll long seed) {
        Sample sample = Sample.of(new Random(seed), 30, -1.5, -1, "1", "-1");
        int n = (int) sample.gas().particles();
        sample.assertEncloses(
                new RecurrenceRun(sample.gas(), sample.b(), new CycleSum.Split(0, n, 3), 2, BITS).excitation(n, 2));
    }
}
