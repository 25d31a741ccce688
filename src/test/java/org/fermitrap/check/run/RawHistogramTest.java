package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs with a column for each bin. */
class RawHistogramTest {
    private static final TrappedPair PLAIN = new TrappedPair(false, "density", 12, 1, 1);
    private static final TrappedPair SIGNED = new TrappedPair(true, "density", 12, 1, 1);

    private static String text(TrappedPair pair, int rows, int block, long seed) {
        return TrappedPair.text(pair.columns(rows, block, new Random(seed)));
    }

    private static Run changed(TrappedPair pair, Consumer<Map<String, double[]>> change) {
        Map<String, double[]> columns = pair.columns(pair.fermions() ? 8000 : 2000, 1, new Random(1));
        change.accept(columns);
        return Run.fed(TrappedPair.text(columns), "series -" + pair.flags());
    }

    @Test
    void emptyAndRareBinsAreNamedAndDoNotStopAPass() {
        assertThat(changed(PLAIN, columns -> {}).exits(0).out())
                .contains("too few counts", "to density(r=5.75).")
                .doesNotContain("stands still", "wild");
        assertThat(changed(SIGNED, columns -> {}).exits(0).out()).contains("to density(r=5.75)*sign.");
    }

    @Test
    void reportsShowTheCoordinateButCsvKeepsItsColumns(@TempDir Path folder) throws IOException {
        String run = "# bin_width = 0.5\n" + text(SIGNED, 20, 2000, 1);
        String command = "series - -n 2 --beta 2 --independent --strict";
        assertThat(Run.fed(run, command, "--format", "json").exits(0).out()).contains("\"r\" : \"0.75\"");
        assertThat(Run.fed(run, command, "--format", "csv").out())
                .startsWith("file,quantity,estimator,samples,skipped,tau,mean,error,exact,sigmas,status,hint");
        Path plot = folder.resolve("plot.svg");
        assertThat(Run.fed(run, command, "--plot", plot).out())
                .containsPattern("density +0.75 ")
                .contains("bin-width 0.5");
        assertThat(Files.readString(plot)).contains("Residuals of density", "inconclusive");
    }

    @Test
    void aBinThatShouldBeWellFilledMustNotBeEmptyOrWild() {
        for (TrappedPair pair : List.of(PLAIN, SIGNED)) {
            assertThat(changed(pair, columns -> Arrays.fill(columns.get(pair.name(3)), 0))
                            .exits(2)
                            .out())
                    .contains(pair.name(3) + " is empty");
            assertThat(changed(pair, columns -> columns.get(pair.name(3))[1500] = 1e4)
                            .exits(2)
                            .out())
                    .contains(pair.name(3) + " rests on a few rows");
            assertThat(changed(pair, columns -> columns.get(pair.name(9))[1500] = -1e4)
                            .exits(2)
                            .out())
                    .contains(pair.name(9) + " rests on a few rows");
        }
    }

    @Test
    void aBinThatLostMostOfItsCountsOrGotAStrayOneDoesNotPass() {
        assertThat(changed(PLAIN, columns -> {
                            double[] bin = columns.get(PLAIN.name(3));
                            Arrays.setAll(bin, row -> row % 20 == 0 ? bin[row] : 0);
                        })
                        .exits(2)
                        .out())
                .contains("density(r=1.75) has no sure error");
        assertThat(changed(PLAIN, columns -> columns.get(PLAIN.name(11))[1500] = 0.005)
                        .exits(2)
                        .out())
                .contains("density(r=5.75) has no sure error");
    }

    @Test
    void theInnermostShellsOfFineBinsMayBeEmpty() {
        TrappedPair fine = new TrappedPair(false, "density", 200, 1, 1);
        Map<String, double[]> columns = fine.columns(20, 1000, new Random(3));
        assertThat(columns.get(fine.name(0))).containsOnly(0);
        series(TrappedPair.text(columns), fine.flags() + " --independent").exits(0);
        series(TrappedPair.text(columns).replace(fine.name(1), fine.name(0)), fine.flags())
                .refuses("two columns are called");
    }

    @Test
    void tailsAloneEarnNoPassEvenBesideASign() {
        assertThat(changed(SIGNED, columns -> IntStream.range(0, 7).forEach(bin -> columns.remove(SIGNED.name(bin))))
                        .exits(2)
                        .out())
                .contains("too much of density is undecided");
    }

    @Test
    void noiseMustNotHideAThirdOfTheParticles() {
        Random random = new Random(5);
        assertThat(changed(
                                PLAIN,
                                columns -> Arrays.setAll(columns.get(PLAIN.name(2)), row -> 2 * random.nextGaussian()))
                        .exits(2)
                        .out())
                .contains("too much of density is undecided");
    }

    @Test
    void aSignThatIsExactlyZeroGivesNoVerdict(@TempDir Path folder) {
        String run = Runs.of(
                "sign density(r=1)*sign", 100, 1, (row, random) -> cells(1 - row % 2 * 2, random.nextGaussian()));
        assertThat(series(run, "-n 2 --beta 0.1 --skip 0 --plot", folder.resolve("plot.svg"))
                        .column("mean")
                        .get(0))
                .isEqualTo("NaN");
    }

    @Test
    void aRunThatFreezesOrDriftsDoesSoInAllItsBins() {
        assertThat(changed(PLAIN, columns -> columns.values().forEach(bin -> Arrays.fill(bin, 1000, 1300, bin[1000])))
                        .exits(2)
                        .out())
                .doesNotContain(" ok");
        assertThat(changed(
                                PLAIN,
                                columns -> columns.values()
                                        .forEach(bin -> Arrays.setAll(bin, row -> bin[row] * (0.8 + 0.0002 * row))))
                        .exits(2)
                        .out())
                .contains("drifting");
    }

    @Test
    void aTransientIsFoundFromTheBinsAlone() {
        Map<String, double[]> columns = PLAIN.columns(3000, 1, new Random(1));
        new TrappedPair(false, "density", 12, 1, 3)
                .columns(300, 1, new Random(2))
                .forEach((name, start) -> System.arraycopy(start, 0, columns.get(name), 0, 300));
        assertThat(series(TrappedPair.text(columns), PLAIN.flags()).exits(0).numbers("skipped"))
                .allMatch(rows -> rows >= 300 && rows < 700);
    }

    @Test
    void aSmoothBiasThatNoFineBinShowsFailsByTheirMean() {
        TrappedPair fine = new TrappedPair(false, "density", 150, 1, 1.04);
        assertThat(series(text(fine, 200, 25, 1), fine.flags() + " --independent")
                        .exits(1)
                        .column("hint"))
                .anyMatch(hint -> hint.contains("bins disagrees, although none does alone"));
    }

    @Test
    void theUsualMistakesOfAHistogramAreNamed() {
        assertThat(changed(PLAIN, columns -> columns.values().forEach(bin -> Arrays.setAll(bin, row -> bin[row] / 2)))
                        .exits(1)
                        .out())
                .contains("normalised to 1");
        assertThat(Run.fed(text(PLAIN, 40, 10_000, 1), "series - -n 2 --beta 2 --statistics boltzmann --independent")
                        .exits(1)
                        .out())
                .contains("this is the mean over a bin", "each position was taken for a point");
    }

    @Test
    void aPoolDecidesBinsThatEachRunHasTooFewCountsFor(@TempDir Path folder) throws IOException {
        List<Object> files = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            files.add(Files.writeString(folder.resolve("run" + seed), text(PLAIN, 10, 30, seed)));
        }
        Run run = Run.of("series --format csv --independent" + PLAIN.flags(), files.toArray())
                .exits(0);
        // The sixth bin has about 20 counts a run. A pool of just the runs that have 40 would be far too high.
        assertThat(run.column("status").get(5)).isEqualTo("inconclusive");
        assertThat(run.column("status").get(40 * 12 + 5)).isEqualTo("ok");
        assertThat(run.column("samples").get(40 * 12 + 5)).isEqualTo("400");
        Run.of(
                        "series --independent" + PLAIN.flags(),
                        files.get(0),
                        Files.copy((Path) files.get(0), folder.resolve("copy")))
                .refuses("the same run");
    }

    /** One particle is in level n with the chance (1 − q)qⁿ. It is drawn at another q, and weighted back. */
    @Test
    void mappedOccupationsCountByTheirWeights() {
        String run = Runs.of("a b c w", 4000, 1, (row, random) -> {
            int level = (int) (-Math.log(random.nextDouble()) / 0.7);
            return cells(level == 0 ? 1 : 0, level == 1 ? 1 : 0, level == 20 ? 1 : 0, Math.exp(-0.3 * level));
        });
        String maps = MODEL + " --map a=occupation(level=0) --map b=occupation(level=1) --map c=occupation(level=20)";
        Run weighted = series(run, maps + " --map w=weight").exits(0);
        assertThat(weighted.column("status")).containsExactly("ok", "ok", "inconclusive");
        assertThat(weighted.numbers("exact").get(1)).isCloseTo(Math.exp(-1) - Math.exp(-2), withinPercentage(1e-8));
        series(run, maps + " --map w=ignore").exits(1);
        series(run, MODEL + " --map a=occupation").refuses("a bin such as density(r=0.5)");
    }

    /** Ten fermions in one dimension at β = 2, whose deep levels are nearly always full. */
    @Test
    void levelsThatAreAlwaysFullAreLikeBinsThatAreAlwaysEmpty() {
        String names = IntStream.range(0, 16)
                .mapToObj(level -> "occupation(level=" + level + ")")
                .collect(Collectors.joining(" "));
        String run = Runs.of(names, 3000, 1, (row, random) -> {
            // The gaps above the top j fermions are independent and geometric.
            double[] levels = new double[16];
            int lift = 0;
            for (int above = 10; above > 0; above--) {
                lift += (int) (-Math.log(random.nextDouble()) / (2 * above));
                levels[Math.min(15, 10 - above + lift)] = 1;
            }
            return levels;
        });
        assertThat(series(run, "-n 10 --dim 1 --beta 2").exits(0).column("status"))
                .startsWith("inconclusive")
                .contains("ok");
    }

    @Test
    void aBinThatHasNoValueHereIsSetAsideAndNamed() {
        String run = Runs.of(
                "E occupation(level=0) a b",
                300,
                1,
                (row, random) -> cells(2 * HALF + 0.1 * random.nextGaussian(), 5, 5, 5));
        Run report = Run.fed(run, "series - --beads 64 --map a=density(x=1,N=2) --map b=density(beta=1)" + MODEL)
                .exits(0);
        assertThat(report.out()).contains("not checked: occupation(level=0), a, b");
        assertThat(report.err()).contains("without coupling and beads", "another point", "does not say where");
    }
}
