package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.fermitrap.Check;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Block means, through the command and {@link Check}. */
class IndependentTest {
    private static final String INDEPENDENT = MODEL + " --independent";

    private static String blocks(int rows, double bias, long seed) {
        return Runs.of("E", rows, seed, (row, random) -> cells(2 * HALF + bias + 0.01 * random.nextGaussian()));
    }

    @Test
    void eightRowsDecideOnlyWithTheOptionWhichAShortRunNames() {
        assertThat(Run.fed(blocks(8, 0, 1), "series -" + MODEL).exits(2).out()).contains("say so with --independent");
        assertThat(Run.fed(blocks(8, 0, 1), "series -" + INDEPENDENT).exits(0).out())
                .doesNotContain("--independent");
        assertThat(Run.fed(blocks(8, 0.1, 1), "series -" + INDEPENDENT).exits(1).out())
                .contains("the rows were taken to be independent");
        assertThat(series(blocks(7, 0, 1), INDEPENDENT).exits(2).column("hint"))
                .containsExactly("there are fewer than 8 independent rows");
    }

    @Test
    void theStepsOfAChainAreSeenThrough() {
        Run run = series(
                PathIntegral.run("none", 1, 600, 1),
                "-n 3 --dim 1 --beta 1 --beads 8 --statistics bose",
                "--independent",
                "--skip",
                100);
        assertThat(run.exits(2).column("hint")).isNotEmpty().allMatch(hint -> hint.contains("not independent"));
    }

    @Test
    void blocksOfUnequalLengthCountByTheirWeights() {
        // The light rows are too high by half as much again as the heavy ones are too low.
        String run = Runs.of("E w", 60, 2, (row, random) -> {
            boolean heavy = random.nextBoolean();
            return cells(2 * HALF + (heavy ? -0.01 : 0.015) + 0.002 * random.nextGaussian(), heavy ? 3 : 2);
        });
        Run weighted = series(run, INDEPENDENT + " --map w=weight").exits(0);
        assertThat(weighted.numbers("mean").get(0))
                .isLessThan(series(run, INDEPENDENT + " --map w=ignore")
                                .numbers("mean")
                                .get(0)
                        - 0.002);
    }

    @Test
    void aCopyOfAFewBlocksIsRefusedAndOtherBlocksArePooled(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(folder.resolve("a"), blocks(8, 0, 1));
        Run.of("series" + INDEPENDENT, first, Files.writeString(folder.resolve("b"), blocks(8, 0, 1)))
                .refuses("the same run");
        assertThat(Run.of(
                                "series --format csv" + INDEPENDENT,
                                first,
                                Files.writeString(folder.resolve("c"), blocks(9, 0, 2)))
                        .exits(0)
                        .column("samples"))
                .containsExactly("8", "9", "17");
    }

    @Test
    void javaTakesTheOptionToo() {
        Random random = new Random(1);
        Map<String, double[]> rows = Map.of(
                "E",
                DoubleStream.generate(() -> 2 * HALF + 0.01 * random.nextGaussian())
                        .limit(10)
                        .toArray());
        Check check = Check.asStated().with("particles", "1").with("dim", "1").with("beta", "1");
        assertThat(check.run(rows).passed()).isFalse();
        assertThat(check.with("independent", "true").run(rows).passed()).isTrue();
    }
}
