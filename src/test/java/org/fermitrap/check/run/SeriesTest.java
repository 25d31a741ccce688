package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.fermitrap.Series;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real runs of a small path integral, with and without a planted bug. */
class SeriesTest {
    private static final String MODEL = " -n 3 --dim 1 --beta 1 --beads 8";
    private static final String BOSONS = MODEL + " --statistics bose";
    private static final String RIGHT = PathIntegral.run("none", 1, 8000, 1);

    @TempDir
    private Path folder;

    private static Run series(String run, String options, Object... more) {
        return Run.fed(run, "series - --format csv" + options, more);
    }

    @Test
    void aRightRunPassesAndSaysWhatItCouldHaveCaught() {
        Run run = series(RIGHT, BOSONS).exits(0);
        assertThat(run.out())
                .startsWith("file,quantity,estimator,samples,skipped,tau,mean,error,exact,sigmas,status,hint\n");
        assertThat(run.column("estimator")).containsExactly("V+K", "K", "V");
        assertThat(run.column("status")).containsOnly("ok");
        assertThat(run.numbers("skipped").get(0)).isBetween(2.0, 200.0);
        assertThat(run.err()).contains("would be caught 95 times in 100");
    }

    @Test
    void theSignReweightsItToFermions() {
        Run run = series(RIGHT, MODEL + " --map K=ignore").exits(0);
        assertThat(run.column("quantity")).containsExactly("V", "sign");
        assertThat(run.column("status")).containsOnly("ok");
        assertThat(series(RIGHT, MODEL + " --map K=ignore --map sign=ignore")
                        .exits(1)
                        .err())
                .contains("bosons");
    }

    @ParameterizedTest
    @CsvSource({"no-exchange,distinguishable", "half-potential,half its weight"})
    void aPlantedBugIsCaughtAndNamed(String bug, String cause) {
        assertThat(series(PathIntegral.run(bug, 2, 20_000, 1), BOSONS.replace("beta 1", "beta 2"))
                        .exits(1)
                        .toString())
                .contains(cause);
    }

    @Test
    void aShortRunNamesWhatItCannotExcludeAndAShorterOneDecidesNothing() {
        assertThat(series(firstRows(600), BOSONS).exits(0).err()).contains("too short to exclude \"no exchange");
        assertThat(series(firstRows(30), BOSONS).exits(2).column("status")).containsOnly("inconclusive");
    }

    private static String firstRows(int rows) {
        return RIGHT.lines().limit(rows + 1).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @CsvSource({"500,500", "10%,800", "0,0"})
    void skipOverridesTheTransient(String skip, double rows) {
        assertThat(series(RIGHT, BOSONS + " --skip " + skip).numbers("skipped")).containsOnly(rows);
    }

    @Test
    void severalRunsArePooledAndACopyIsNot() throws IOException {
        Path one = Files.writeString(folder.resolve("one"), RIGHT);
        Path two = Files.writeString(folder.resolve("two"), PathIntegral.run("none", 1, 8000, 2));
        Run run = Run.of("series --format csv" + BOSONS, one, two).exits(0);
        assertThat(run.column("file").subList(6, 9)).containsOnly("all");
        assertThat(run.numbers("error").get(6) / run.numbers("error").get(0)).isBetween(0.55, 0.9);
        Run.of("series" + BOSONS, one, Files.writeString(folder.resolve("copy"), firstRows(5000)))
                .refuses("the same run");
    }

    @Test
    void anUndecidedRunLeavesNoGreenReport() throws IOException {
        Path report = folder.resolve("report.xml");
        series(firstRows(30), BOSONS + " --junit", report).exits(2);
        assertThat(report).content().contains("<error", "inconclusive");
        Path plot = folder.resolve("run.svg");
        series(RIGHT, BOSONS + " --junit", report, "--plot", plot).exits(0);
        assertThat(report).content().doesNotContain("<error", "<failure");
        assertThat(plot).content().contains("Running mean", "Error against block size");
    }

    @Test
    void compareSendsARawRunHere() {
        assertThat(Run.fed(firstRows(30), "compare -" + BOSONS).exits(1).err()).contains("fermitrap series");
    }

    @Test
    void anErrorWiderThanTheExactValueDecidesNothingInJavaEither() {
        double[] noisy =
                new Random(1).doubles(400).map(u -> 41 + 8000 * (u - 0.5)).toArray();
        String rows = Arrays.stream(noisy).mapToObj(value -> value + "\n").collect(Collectors.joining());

        assertThat(Series.of(noisy).check(41.011).status()).isEqualTo(Series.Status.INCONCLUSIVE);
        assertThat(Series.of(noisy).whyInconclusive(41.011))
                .contains("the run would miss a bias as large as the exact value");
        assertThat(Series.of(new double[100]).check(0).status()).isEqualTo(Series.Status.INCONCLUSIVE);
        assertThat(Series.of(noisy).whyInconclusive(4100)).isEmpty();
        assertThat(series("E\n" + rows, " -n 10 --beta 1").exits(2).column("status"))
                .containsExactly("inconclusive");
    }

    @Test
    void theJavaApiGivesTheSameVerdicts() {
        double[] potentials = RIGHT.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(" ")[2]))
                .toArray();
        double[] signs = RIGHT.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(" ")[3]))
                .toArray();
        Run run = series(RIGHT, MODEL + " --map K=ignore --skip 100");
        Series.Result result = Series.of(potentials)
                .withSigns(signs)
                .skipping(100)
                .check(run.numbers("exact").get(0));
        assertThat(result.status()).isEqualTo(Series.Status.OK);
        assertThat(result.mean()).isCloseTo(run.numbers("mean").get(0), withinPercentage(1e-5));
        assertThat(Series.of(potentials).check(run.numbers("exact").get(0)).status())
                .isEqualTo(Series.Status.FAIL);
        assertThat(Series.of(new double[] {1, 2}).check(1.5).status()).isEqualTo(Series.Status.INCONCLUSIVE);
        assertThatThrownBy(() -> Series.of(new double[] {Double.NaN})).isInstanceOf(IllegalArgumentException.class);
    }
}
