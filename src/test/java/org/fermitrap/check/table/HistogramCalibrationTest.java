package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Right histograms whose bins are correlated, as those of one run are. With -Dcalibration.scale=20 it gives the rates
 * in the manual.
 */
class HistogramCalibrationTest {
    private static final int SCALE = Integer.getInteger("calibration.scale", 1);
    private static final String COMPARE = "compare - -n 1 --dim 1 --beta 1 --format csv";

    /** One particle in one dimension has a Gaussian density. */
    private static double density(double x) {
        double width = Math.tanh(0.5);
        return Math.sqrt(width / Math.PI) * Math.exp(-width * x * x);
    }

    /** With bars of 1%, and each bin off by so many of them. */
    private static String histogram(int bins, IntToDoubleFunction pull) {
        return IntStream.range(0, bins)
                .mapToObj(bin -> {
                    double x = (bin + 0.5) / 16;
                    double bar = density(x) / 100;
                    return x + "," + (float) (density(x) + bar * pull.applyAsDouble(bin)) + "," + (float) bar + "\n";
                })
                .collect(Collectors.joining("", "x,density,err\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"16,0.5", "16,0.9", "16,0.99", "40,0.9"})
    void aRightHistogramHardlyEverFailsAndMostlyPasses(int bins, double correlation) {
        Random random = new Random(bins + Math.round(100 * correlation));
        int histograms = 300 * SCALE;
        int[] exits = new int[3];
        for (int i = 0; i < histograms; i++) {
            double[] pulls = new double[bins];
            pulls[0] = random.nextGaussian();
            for (int bin = 1; bin < bins; bin++) {
                pulls[bin] =
                        correlation * pulls[bin - 1] + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            }
            exits[Run.fed(histogram(bins, bin -> pulls[bin]), COMPARE).status()]++;
        }
        System.out.printf(
                "%d bins, correlation %s: %d pass, %d fail, %d undecided%n",
                bins, correlation, exits[0], exits[1], exits[2]);
        // A count at the promised rate is over this once in a hundred tries.
        double promised = histograms / 2000.0;
        assertThat((double) exits[1]).isLessThanOrEqualTo(promised + 2.5 * Math.sqrt(promised));
        assertThat(exits[0]).isGreaterThanOrEqualTo(histograms * 9 / 10);
    }

    @Test
    void aSmallBiasOfAllBinsNeverPassesAndALargeOneFails() {
        Run.fed(histogram(16, bin -> 2.5 + 0.1 * (bin % 3)), COMPARE).exits(2);
        Run.fed(histogram(16, bin -> 5 + 0.1 * (bin % 3)), COMPARE).exits(1);
    }

    @Test
    void separateRunsAreIndependentThoughTheirBinsAreNot() {
        String runs = IntStream.range(0, 6)
                .mapToObj(run -> histogram(4, bin -> (run % 2 == 0 ? 1 : -1) * (2.8 + 0.1 * run)))
                .collect(Collectors.joining());
        Run.fed(runs, COMPARE).exits(1);
    }

    /** One count where six are due comes once in sixty times, and yet lies five of its own bars low. */
    @ParameterizedTest
    @CsvSource({"1,6,2", "100,600,1", "6,6.5,0"})
    void theBarOfAFewCountsIsNoCauseToFail(int counts, double due, int exit) {
        double one = density(3) / due;
        Run.fed(
                        histogram(4, bin -> 0.3) + "3," + (float) (counts * one) + ","
                                + (float) (Math.sqrt(counts) * one),
                        COMPARE)
                .exits(exit);
    }
}
