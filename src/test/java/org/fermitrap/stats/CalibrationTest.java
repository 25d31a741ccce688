package org.fermitrap.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated runs with a known truth. With -Dcalibration.scale=40 it gives the rates in the manual. */
class CalibrationTest {
    private static final int RUNS = 100 * Integer.getInteger("calibration.scale", 1);

    /** The noise has variance 1, so this is far from zero. */
    private static final double TRUTH = 1000;

    private static Series run(double[] noise, double[] signs) {
        Series run = Series.of(Arrays.stream(noise).map(value -> TRUTH + value).toArray());
        return signs.length == 0 ? run : run.withSigns(signs);
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN,1,300,0,1",
        "PLAIN,10,1500,0,1",
        "PLAIN,100,15000,0,1",
        "PLAIN,10,3000,100,1",
        "PLAIN,3,1000,3,1",
        "RINGING,5,4000,0,1",
        "HEAVY,5,1500,0,1",
        "SKEWED,5,1500,0,1",
        "TWO_TIMES,50,10000,0,1",
        "PLAIN,5,5000,0,0.5",
        "PLAIN,1,20000,0,0.1"
    })
    void rightRunsPassAndABiasIsCaught(Noise noise, double tau, int rows, double startsOff, double meanSign) {
        simulate(noise, tau, rows, startsOff, meanSign, RUNS);
    }

    @Test
    void aSignOfOnePerCentNeedsMillionsOfRowsAndThenHolds() {
        Random random = new Random(1);
        assertThat(run(Noise.PLAIN.series(random, 20_000, 1), signs(random, 20_000, 1, 0.01))
                        .check(TRUTH)
                        .status())
                .isEqualTo(Series.Status.INCONCLUSIVE);
        if (RUNS > 200) {
            simulate(Noise.PLAIN, 1, 2_000_000, 0, 0.01, RUNS / 10);
        }
    }

    /** The worst case: the value is the logarithm of its weight, so all of the weighted mean comes from the tail. */
    @ParameterizedTest
    @CsvSource({
        "0.5,1,1000,95",
        "1,5,10000,95",
        "1.5,1,10000,0",
        "1.5,1,40000,50",
        "1.5,5,3000,0",
        "2,1,10000,0",
        "3,1,10000,0"
    })
    void weightedRunsPassOrAreNotDecided(double spread, double tau, int rows, int leastPercentDecided) {
        List<Series.Result> decided = IntStream.range(0, RUNS)
                .mapToObj(seed -> {
                    double[] logs = Noise.PLAIN.series(new Random(new SplittableRandom(seed).nextLong()), rows, tau);
                    return run(Arrays.stream(logs).map(log -> log - spread).toArray(), new double[0])
                            .withWeights(Arrays.stream(logs)
                                    .map(log -> Math.exp(spread * log))
                                    .toArray())
                            .check(TRUTH);
                })
                .filter(result -> result.status() != Series.Status.INCONCLUSIVE)
                .toList();
        long failed = decided.stream()
                .filter(result -> result.status() == Series.Status.FAIL)
                .count();
        long outside =
                decided.stream().filter(result -> Math.abs(result.sigmas()) > 2).count();

        System.out.printf(
                "| weights %.1f | %.0f | %d | %d decided | %d outside | %d fail |%n",
                spread, tau, rows, decided.size(), outside, failed);
        assertThat(100 * decided.size()).isGreaterThanOrEqualTo(leastPercentDecided * RUNS);
        assertThat((double) outside)
                .isLessThanOrEqualTo(0.08 * decided.size() + 2.5 * Math.sqrt(0.08 * decided.size()));
        assertThat((double) failed).isLessThan(RUNS / 500.0 + 2.5 * Math.sqrt(0.002 * RUNS));
    }

    private static double[] signs(Random random, int rows, double tau, double mean) {
        double edge = Significance.sigmas(1 - mean);
        return mean == 1
                ? new double[0]
                : Arrays.stream(Noise.PLAIN.series(random, rows, tau))
                        .map(z -> z < edge ? 1 : -1)
                        .toArray();
    }

    private static void simulate(Noise noise, double tau, int rows, double startsOff, double meanSign, int runs) {
        IntFunction<Series> run = seed -> {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            double[] values = noise.series(random, rows, tau);
            Arrays.setAll(values, i -> values[i] + startsOff * Math.exp(-i / (3 * tau)));
            return run(values, signs(random, rows, tau, meanSign));
        };
        List<Series.Result> results = IntStream.range(0, runs)
                .mapToObj(seed -> run.apply(seed).check(TRUTH))
                .toList();
        double trueError = Math.sqrt(results.stream()
                .mapToDouble(result -> Math.pow(result.mean() - TRUTH, 2))
                .average()
                .orElseThrow());
        int decided = 0;
        int outside = 0;
        int failed = 0;
        int caught = 0;
        for (int seed = 0; seed < runs; seed++) {
            Series.Result result = results.get(seed);
            if (result.status() != Series.Status.INCONCLUSIVE) {
                decided++;
                outside += Math.abs(result.sigmas()) > 2 ? 1 : 0;
                failed += result.status() == Series.Status.FAIL ? 1 : 0;
                double bias = (seed % 2 == 0 ? 8 : -8) * trueError;
                caught += run.apply(seed).check(TRUTH + bias).status() == Series.Status.FAIL ? 1 : 0;
            }
        }
        System.out.printf(
                "| %s | %.0f | %d | %.0f | %s | %.1f%% | %.1f%% | %d of %d | %.1f%% |%n",
                noise,
                tau,
                rows,
                startsOff,
                meanSign,
                100.0 * (runs - decided) / runs,
                100.0 * outside / decided,
                failed,
                decided,
                100.0 * caught / runs);
        // Each limit is the promised rate, with 2.5 standard deviations of the count to spare.
        DoubleUnaryOperator spare = rate -> 2.5 * Math.sqrt(rate * runs);
        assertThat((double) outside)
                .isBetween(0.02 * decided - spare.applyAsDouble(0.02), 0.08 * decided + spare.applyAsDouble(0.08));
        assertThat((double) failed).isLessThan(runs / 500.0 + spare.applyAsDouble(0.002));
        assertThat((double) caught).isGreaterThan(0.95 * runs - spare.applyAsDouble(0.05));
    }

    @ParameterizedTest
    @CsvSource({"100,300,0", "100,1000,0", "5,3000,1", "5,3000,10", "5,3000,1000"})
    void aShortRunOrADriftIsNotDecided(double tau, int rows, double drift) {
        Random random = new Random(rows);
        int decided = 0;
        for (int run = 0; run < RUNS; run++) {
            double[] values = Noise.PLAIN.series(random, rows, tau);
            Arrays.setAll(values, i -> values[i] + drift * i / rows);
            decided += run(values, new double[0]).check(TRUTH).status() == Series.Status.INCONCLUSIVE ? 0 : 1;
        }
        System.out.printf("tau %.0f, %d rows, drift %.0f: %d of %d are decided%n", tau, rows, drift, decided, RUNS);
        assertThat(decided).isLessThanOrEqualTo(RUNS / 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 7, 100})
    void tauIsThatOfTheProcessAndTheErrorThatOfBlocking(double tau) {
        double[] series = Noise.PLAIN.series(new Random(3), 1_000_000, tau);
        Mean mean = Mean.of(series, Sampling.CHAIN);
        assertThat(mean.tau()).isCloseTo(tau, withinPercentage(15));
        assertThat(mean.standardError()).isCloseTo(Blocks.naiveError(Blocks.means(series, 2000)), withinPercentage(10));
    }

    @Test
    void poolingEqualRunsDividesTheErrorByTheRootOfTheirNumber() {
        Mean pool = Mean.pooled(List.of(
                new Mean(100, 1, 0.2, 3, 10, 0, Optional.empty(), Sampling.CHAIN),
                new Mean(100, 2, 0.2, 5, 10, 0, Optional.empty(), Sampling.CHAIN)));
        assertThat(pool.value()).isEqualTo(1.5);
        assertThat(pool.standardError()).isCloseTo(0.2 / Math.sqrt(2), withinPercentage(1e-10));
        assertThat(pool.freedom()).isEqualTo(20);
    }
}
