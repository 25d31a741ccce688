package org.fermitrap.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;

/** Starves each sum over a box or a list, so that only its own error term can keep the true value in the ball. */
class BoundsTest {
    private static final MathContext FINE = new MathContext(70);
    private static final int BITS = 200;

    private static BigDecimal weight(Rational quanta, BigDecimal y) {
        return BigDecimalMath.exp(quanta.round(80).multiply(y).negate(), FINE);
    }

    private static BoltzmannFactor factor(BigDecimal x) {
        return new BoltzmannFactor(Ball.of(x, BITS), Exponential.exp(Ball.of(x.negate(), BITS), BITS));
    }

    @Property(seed = "1", tries = 40)
    void aShortThetaSeriesStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int cutBits) {
        Random random = new Random(seed);
        Rational twist = Rational.of(random.nextInt(6), 10);
        BigDecimal y = BigDecimal.valueOf(50 + random.nextInt(500), 2);
        Ball[] sums = new ThetaSeries(twist, BITS, cutBits).at(Ball.of(y, BITS));
        BigDecimal[] right = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        for (int n = -19; n <= 19; n++) {
            Rational quanta = Rational.of(n).times(Rational.of(n).plus(twist).plus(twist));
            BigDecimal weight = weight(quanta, y);
            Arrays.setAll(right, j -> right[j].add(quanta.round(80).pow(j).multiply(weight)));
        }
        for (int j = 0; j < 3; j++) {
            assertContains(sums[j], right[j]);
            assertThat(sums[j].accuracy()).isGreaterThan(cutBits - 6L);
        }
    }

    /** The three sums of term k over the levels from an edge, one at a time. */
    private static BigDecimal[] plain(Spectrum spectrum, LevelRange range, BigDecimal y) {
        BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        for (long level = range.edge(); level >= 0 && level < spectrum.levelCount(); level += range.rising() ? 1 : -1) {
            Rational fromEdge =
                    spectrum.quanta(level).minus(spectrum.quanta(range.edge())).abs();
            if (fromEdge.toDouble() * y.doubleValue() > 175) {
                break;
            }
            BigDecimal term = weight(fromEdge, y).multiply(new BigDecimal(spectrum.states(level)));
            BigDecimal distance =
                    spectrum.quanta(level).minus(range.origin()).abs().round(80);
            Arrays.setAll(sums, j -> sums[j].add(term.multiply(distance.pow(j)), FINE));
        }
        return sums;
    }

    private static void assertEncloses(Ball[][] sums, Spectrum spectrum, LevelRange range, BigDecimal x) {
        for (int k = 1; k <= sums[0].length; k++) {
            BigDecimal[] right = plain(spectrum, range, x.multiply(BigDecimal.valueOf(k)));
            for (int j = 0; j < 3; j++) {
                assertContains(sums[j][k - 1], right[j]);
            }
        }
    }

    private static PeriodicBox box(Random random) {
        List<Rational> twist = Collections.nCopies(1 + random.nextInt(3), Rational.of(random.nextInt(2), 2));
        return new PeriodicBox(
                new PeriodicBox.Shape(twist, OptionalLong.empty()), new PeriodicBox.Size(Rational.ONE, false));
    }

    @Property(seed = "1", tries = 15)
    void aShortListOfFarLevelsStillEncloses(@ForAll long seed, @ForAll @IntRange(min = 0, max = 2) int subtracted) {
        Random random = new Random(seed);
        PeriodicBox box = box(random);
        LevelRange range = new LevelRange(2 + random.nextInt(5), true, box.quanta(random.nextInt(3)), Ball.ONE);
        BigDecimal x = BigDecimal.valueOf(15 + random.nextInt(20), 1);
        assertEncloses(box.endlessSums().above(range, factor(x), 3, subtracted, 1, BITS), box, range, x);
    }

    @Property(seed = "1", tries = 10)
    void aBlurredTemperatureSurvivesTheSubtraction(@ForAll long seed, @ForAll boolean colder) {
        Random random = new Random(seed);
        PeriodicBox box = box(random);
        LevelRange range = new LevelRange(6, true, box.quanta(4), Ball.ONE);
        Ball x = Ball.of(2).widen(Magnitude.powerOfTwo(-30));
        Ball[][] sums = box.endlessSums()
                .above(range, new BoltzmannFactor(x, Exponential.exp(x.negate(), BITS)), 3, 3, BITS, BITS);
        assertEncloses(sums, box, range, new BigDecimal(colder ? "2.0000000009" : "1.9999999991"));
        assertThat(sums[2][2].accuracy()).isGreaterThan(20);
    }

    @Property(seed = "1", tries = 10)
    void levelsOfAListThatAreNotVisitedStayInTheRadius(
            @ForAll boolean rising, @ForAll @IntRange(min = 1, max = 3) int origin) {
        // All the states lie just past the levels that this precision makes worth listing.
        List<ListedSpectrum.Level> levels = Stream.of(0, 1, 2, 3, 4, 5, 200, 201)
                .map(energy -> new ListedSpectrum.Level(
                        Rational.of(rising ? energy : -energy), energy > 5 ? 1_000_000_000_000L : 1))
                .toList();
        Spectrum list = new ListedSpectrum(levels, Rational.ONE);
        long edge = rising ? 3 : 4;
        LevelRange range = new LevelRange(edge, rising, list.quanta(rising ? origin : 7 - origin), Ball.ONE);
        BigDecimal x = new BigDecimal("0.5");
        assertEncloses(
                list.sums(range, new BoltzmannFactor(Ball.of(0.5), Exponential.exp(Ball.of(-0.5), BITS)), 1, 50),
                list,
                range,
                x);
        assertEncloses(
                new PlainSums(list, range, factor(x), BITS)
                        .over(3, Collections.nCopies(3, Magnitude.powerOfTwo(60)), 0, 2),
                list,
                range,
                x);
    }

    @Property(seed = "1", tries = 30)
    void theLevelsOfABoxAreThoseOfItsVectors(@ForAll long seed, @ForAll boolean cut) {
        Random random = new Random(seed);
        int parts = List.of(1, 2, 3, 100).get(random.nextInt(4));
        List<Rational> twist = Stream.generate(() -> Rational.of(random.nextInt(2 * parts) - parts, parts))
                .limit(2)
                .toList();
        Spectrum box = new PeriodicBox(
                new PeriodicBox.Shape(twist, cut ? OptionalLong.of(50) : OptionalLong.empty()),
                new PeriodicBox.Size(Rational.ONE, false));
        Map<Rational, Long> states = new TreeMap<>();
        for (int a = -20; a <= 20; a++) {
            for (int b = -20; b <= 20; b++) {
                Rational first = twist.get(0).plus(Rational.of(a));
                Rational second = twist.get(1).plus(Rational.of(b));
                if (!cut || a * a + b * b <= 50) {
                    states.merge(first.times(first).plus(second.times(second)), 1L, Long::sum);
                }
            }
        }
        List<Rational> energies = states.keySet().stream()
                .filter(energy -> cut || energy.toDouble() < 300)
                .toList();
        for (int level = 0; level < energies.size(); level++) {
            assertThat(box.quanta(level).plus(box.zeroPoint())).isEqualTo(energies.get(level));
            assertThat(box.states(level).longValue()).isEqualTo(states.get(energies.get(level)));
        }
        assertThat(box.levelCount()).isEqualTo(cut ? energies.size() : Spectrum.ENDLESS);
    }

    @Property(seed = "1", tries = 10)
    void theWeightOfAFarRangeBoundsItsSums(@ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int level) {
        PeriodicBox box = box(new Random(seed));
        BigDecimal y = BigDecimal.valueOf(2 / box.roughQuanta(level));
        List<Magnitude> weights = box.endlessSums().weightFrom(level, Ball.of(y, BITS));
        BigDecimal[] right = plain(box, new LevelRange(level, true, Rational.ZERO, Ball.ONE), y);
        for (int j = 0; j < 3; j++) {
            assertContains(Ball.ZERO.widen(weights.get(j)), right[j]);
        }
    }

    @Property(seed = "1")
    void unlistedLevelsCountWithTheirStatesAndTheirDistance(@ForAll boolean rising) {
        long far = 1_000_000_000_000_000_000L;
        List<ListedSpectrum.Level> levels = Stream.of(0L, 1L, 2L, 3L, far, far + 1)
                .map(energy -> new ListedSpectrum.Level(
                        Rational.of(rising ? energy : -energy), energy > 3 ? 1_000_000_000_000L : 1))
                .toList();
        Spectrum list = new ListedSpectrum(levels, Rational.ONE);
        long edge = rising ? 0 : 5;
        LevelRange range = new LevelRange(edge, rising, list.quanta(edge), Ball.ONE);
        BigDecimal x = new BigDecimal("9.6e-17");
        assertEncloses(new PlainSums(list, range, factor(x), 50).overAll(1), list, range, x);
    }

    @Property(seed = "1", tries = 2000)
    void levelsThatAreDroppedStayInTheRadius(@ForAll long seed, @ForAll @IntRange(min = 6, max = 12) int bits) {
        // At b = ½ only the sum itself rounds, and a dropped level can carry it past that one unit.
        Random random = new Random(seed);
        int[] energies = {0, 1, bits + 3, bits + 4};
        int[] states = random.ints(4, 1, 1 << (bits + 1)).toArray();
        Spectrum list = new ListedSpectrum(
                IntStream.range(0, 4)
                        .mapToObj(i -> new ListedSpectrum.Level(Rational.of(energies[i]), states[i]))
                        .toList(),
                Rational.ONE);
        Ball[][] sums = new PlainSums(list, LevelRange.ALL, new BoltzmannFactor(Ball.UNKNOWN, Ball.of(0.5)), bits)
                .over(4, List.of(), 0, 3);
        for (int k = 1; k <= 3; k++) {
            for (int j = 0; j < 3; j++) {
                BigDecimal right = BigDecimal.ZERO;
                for (int i = 0; i < 4; i++) {
                    right = right.add(
                            new BigDecimal(Math.scalb(states[i] * Math.pow(energies[i], j), -k * energies[i])));
                }
                assertContains(sums[j][k - 1], right);
            }
        }
    }
}
