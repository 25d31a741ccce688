package org.fermitrap.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that are said to be independent. With -Dcalibration.scale=40 it gives the rates in the manual. */
class IndependentCalibrationTest {
    private static final int RUNS = 500 * Integer.getInteger("calibration.scale", 1);
    private static final double TRUTH = 1000;

    /** The signs in each block, if there are signs. */
    private static final int BLOCK = 200;

    private static Random random(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static Series run(double[] noise) {
        return Series.of(Arrays.stream(noise).map(value -> TRUTH + value).toArray())
                .independent();
    }

    /** The value of a row goes with its sign, as an energy does, and its plain mean is therefore wrong. */
    private static Series run(Random random, Noise noise, int rows, double meanSign) {
        double[] values = noise.series(random, rows, 1);
        if (meanSign == 1) {
            return run(values);
        }
        double[] signs = new double[rows];
        Arrays.setAll(
                signs,
                row -> random.doubles(BLOCK)
                                .map(draw -> 2 * draw < 1 + meanSign ? 1 : -1)
                                .average()
                                .orElseThrow()
                        + 1e-9);
        Arrays.setAll(values, row -> (values[row] + 10 * (signs[row] - meanSign)) / signs[row]);
        return run(values).withSigns(signs);
    }

    private static long count(List<Series.Result> results, Series.Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    /** The promised rate, with 2.5 standard deviations of the count to spare. */
    private static double atMost(double rate) {
        return rate * RUNS + 2.5 * Math.sqrt(rate * RUNS);
    }

    @Test
    void theDeviationIsStudentsAndNeedsEightRows() {
        // The mean is 5 and its error sqrt(60/7/8). With 7 degrees of freedom, a t of 3.4995 has the chance 1%.
        double[] rows = {4, 9, 1, 6, 3, 8, 2, 7};
        Series.Result result = Series.of(rows).independent().check(5 - 3.4995 * Math.sqrt(60.0 / 56), 2);
        assertThat(result.sigmas()).isCloseTo(2.5758, within(1e-4));
        assertThat(result.status()).isEqualTo(Series.Status.FAIL);
        assertThat(run(rows).check(TRUTH + 5).status()).isEqualTo(Series.Status.OK);
        assertThat(run(rows).skipping(1).whyInconclusive(TRUTH + 5))
                .contains("there are fewer than 8 independent rows");
    }

    @Test
    void oneWildRowAmongFewDoesNotPassByItsError() {
        assertThat(run(new double[] {4, 9, 1, 90, 3, 8, 2, 7}).whyInconclusive(TRUTH))
                .contains(WhyInconclusive.SPIKES.words());
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN,8,1",
        "PLAIN,12,1",
        "PLAIN,20,1",
        "PLAIN,100,1",
        "SKEWED,8,1",
        "SKEWED,20,1",
        "SKEWED,100,1",
        "PLAIN,8,0.5",
        "PLAIN,20,0.2",
        "PLAIN,100,0.1"
    })
    void rightRunsPassAndABiasIsCaught(Noise noise, int rows, double meanSign) {
        IntFunction<Series> run = seed -> run(random(seed), noise, rows, meanSign);
        List<Series.Result> results = IntStream.range(0, RUNS)
                .mapToObj(seed -> run.apply(seed).check(TRUTH))
                .toList();
        // The bias is the one that a typical report promises to catch 95 times in 100.
        double bias = results.stream()
                .mapToDouble(Series.Result::detectableBias)
                .sorted()
                .toArray()[RUNS / 2];
        double trueError = Math.sqrt(results.stream()
                .mapToDouble(result -> Math.pow(result.mean() - TRUTH, 2))
                .average()
                .orElseThrow());
        List<Series.Result> biased = IntStream.range(0, RUNS)
                .mapToObj(seed -> run.apply(seed).check(TRUTH + (seed % 2 == 0 ? bias : -bias)))
                .toList();
        long undecided = count(results, Series.Status.INCONCLUSIVE);
        double outside = results.stream()
                .filter(result -> result.status() != Series.Status.INCONCLUSIVE && Math.abs(result.sigmas()) > 2)
                .count();
        System.out.printf(
                "| %s | %d | %s | %.1f%% | %.1f%% | %d | %.1f | %.1f%% | %.1f%% |%n",
                noise,
                rows,
                meanSign,
                100.0 * undecided / RUNS,
                100 * outside / (RUNS - undecided),
                count(results, Series.Status.FAIL),
                bias / trueError,
                100.0 * count(biased, Series.Status.FAIL) / RUNS,
                100.0 * count(biased, Series.Status.OK) / RUNS);
        // A few rows cannot show their skew or fix a weak sign, so the manual promises less for those.
        boolean plain = noise == Noise.PLAIN && meanSign == 1;
        assertThat((double) undecided).isLessThan(atMost(plain ? 0.01 : 0.05));
        assertThat(outside).isBetween(0.02 * RUNS, atMost(plain ? 0.05 : 0.09));
        assertThat((double) count(results, Series.Status.FAIL)).isLessThan(atMost(0.002));
        assertThat((double) count(biased, Series.Status.OK)).isLessThan(atMost(plain ? 0.05 : 0.15));
    }

    /** The last number is the least share of the runs that must be seen through, in per cent. */
    @ParameterizedTest
    @CsvSource({
        "8,3,0,1",
        "20,3,0,15",
        "100,1.5,0,15",
        "100,3,0,95",
        "8,20,0,5",
        "20,20,0,70",
        "100,20,0,99",
        "8,1,10,70",
        "20,1,5,90",
        "100,1,2,95"
    })
    void rowsThatAreCorrelatedOrDriftAreSeldomDecided(int rows, double tau, double drift, int leastPercent) {
        List<Series.Result> results = IntStream.range(0, RUNS)
                .mapToObj(seed -> {
                    double[] values = Noise.PLAIN.series(random(seed), rows, tau);
                    Arrays.setAll(values, i -> values[i] + drift * (i / (rows - 1.0) - 0.5));
                    return run(values).check(TRUTH);
                })
                .toList();
        long undecided = count(results, Series.Status.INCONCLUSIVE);
        System.out.printf(
                "| %d | %s | %.0f | %.1f%% | %.2f%% |%n",
                rows, tau, drift, 100.0 * undecided / RUNS, 100.0 * count(results, Series.Status.FAIL) / RUNS);
        assertThat(100 * undecided).isGreaterThanOrEqualTo((long) leastPercent * RUNS);
    }
}
