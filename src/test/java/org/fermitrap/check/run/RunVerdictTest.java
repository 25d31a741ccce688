package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One row that is ok does not make a pass. */
class RunVerdictTest {
    /** Two fermions in one dimension have the mean sign e^−β. */
    private static double sign(Random random) {
        return random.nextDouble() < (1 + Math.exp(-1)) / 2 ? 1 : -1;
    }

    @Test
    void eachQuantityNeedsARowThatIsOk() {
        Run run = series(
                Runs.of(
                        "K V",
                        400,
                        1,
                        (row, noise) -> cells(HALF + 9 * noise.nextGaussian(), HALF + 0.1 * noise.nextGaussian())),
                MODEL);

        assertThat(run.exits(2).column("status")).containsExactly("inconclusive", "inconclusive", "ok");
        assertThat(run.err()).contains("inconclusive: 1 of 3", "no estimator decides U");
    }

    @Test
    void oneEstimatorOfAQuantityIsEnough() {
        String run = Runs.of(
                "E E_virial",
                400,
                1,
                (row, noise) -> cells(2 * HALF + 9 * noise.nextGaussian(), 2 * HALF + 0.1 * noise.nextGaussian()));

        assertThat(series(run, MODEL).exits(0).column("status")).containsExactly("inconclusive", "ok");
    }

    @Test
    void aSignPassesAloneOnlyIfThereIsNoEnergy() {
        String model = "-n 2 --dim 1 --beta 1";
        String withEnergy = Runs.of("E sign", 4000, 1, (row, noise) -> cells(99 + noise.nextGaussian(), sign(noise)));

        series(Runs.of("sign", 4000, 1, (row, noise) -> cells(sign(noise))), model)
                .exits(0);
        assertThat(series(withEnergy, model + " --map E=ignore").exits(2).err()).contains("no energy was decided");
        series(withEnergy, model + " --columns step,-,sign").exits(2);
    }

    @Test
    void theZeroPotentialOfABoxDecidesNothing() {
        // A hot particle in a box has K = T/2 on each axis.
        String box = "-n 1 --dim 1 --box 100 --beta 1";

        assertThat(series(Runs.of("potential", 400, 1, (row, noise) -> cells(0)), box)
                        .exits(2)
                        .column("hint")
                        .get(0))
                .contains("by construction");
        series(Runs.of("K V", 400, 1, (row, noise) -> cells(0.5 + 0.1 * noise.nextGaussian(), 0)), box)
                .exits(0);
    }

    @Test
    void noFileOfAPoolMayDrift(@TempDir Path folder) throws IOException {
        Path steady = Files.writeString(
                folder.resolve("steady"),
                Runs.of("E", 400, 1, (row, noise) -> cells(2 * HALF + 0.1 * noise.nextGaussian())));
        Path drifting = Files.writeString(
                folder.resolve("drifting"),
                Runs.of("E", 400, 2, (row, noise) -> cells(row / 100.0 + 0.1 * noise.nextGaussian())));
        Path report = folder.resolve("report.xml");

        assertThat(Run.of("series" + MODEL, steady, drifting, "--junit", report)
                        .exits(2)
                        .out())
                .contains("drifting the run is still drifting");
        assertThat(report).content().contains("<error");
    }

    /** A slow estimator cannot be decided, since it has too few independent rows. */
    @ParameterizedTest
    @CsvSource({"2,0", "2.02,0", "4,2"})
    void anUndecidedEstimatorBlocksIfItsRowsNeverComeNear(double halves, int exit) {
        String run = Runs.of(
                "E E_vir",
                400,
                1,
                (row, noise) ->
                        cells(2 * HALF + 0.1 * noise.nextGaussian(), halves * HALF + 0.05 * Math.cos(row / 16.0)));
        assertThat(series(run, MODEL).exits(exit).column("status")).containsExactly("ok", "inconclusive");
    }

    @ParameterizedTest
    @CsvSource({"2,0", "2.06,2", "40,2", "NaN,2"})
    void aColumnThatAProgramDoesNotWriteBlocksIfItsNameIsKnown(double halves, int exit) {
        String run = Runs.of(
                "kinetic potential virial energy",
                400,
                1,
                (row, noise) -> DoubleStream.of(1, 1, 1, halves)
                        .map(share -> share * HALF + 0.05 * noise.nextGaussian())
                        .toArray());
        assertThat(series(run, MODEL).exits(exit).err()).contains("'energy'");
        series(run, MODEL + " --map energy=ignore").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"2,0", "4,2"})
    void soDoesARunningMean(double halves, int exit) {
        double[] sum = {0};
        String run = Runs.of("E E_avg", 400, 1, (row, noise) -> {
            double scatter = 0.1 * noise.nextGaussian();
            sum[0] += halves * HALF + scatter;
            return cells(2 * HALF + scatter, sum[0] / (row + 1));
        });
        assertThat(series(run, MODEL).exits(exit).err()).contains("'E_avg'");
    }

    /** Two fermions in one dimension have the ground-state energy 2ω, which is 2/3 here. */
    @ParameterizedTest
    @CsvSource({"0.6666667,50,0", "0.6666666,5,0", "0.667,50,0", "0.6666700,50,1", "0.665,5,1", "1.3333333,50,1"})
    void atZeroTemperatureAConstantIsJudgedByItsDigits(String energy, int rows, int exit) {
        series("energy\n" + (energy + "\n").repeat(rows), "-n 2 --dim 1 --omega 1/3 --temperature 0")
                .exits(exit);
    }
}
