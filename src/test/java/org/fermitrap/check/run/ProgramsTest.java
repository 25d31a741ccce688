package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each program's columns mean, on made-up rows under its header. */
class ProgramsTest {
    @TempDir
    private Path folder;

    /** Rows of a step and then of these means, with 5% noise. */
    private static String rows(long seed, double... means) {
        return Runs.of(
                        "",
                        400,
                        seed,
                        (row, noise) -> Arrays.stream(means)
                                .map(mean -> mean * (1 + 0.05 * noise.nextGaussian()))
                                .toArray())
                .split("\n", 2)[1];
    }

    private static String ipi(String names, double... means) {
        List<String> all = List.of(("step " + names).split(" "));
        return IntStream.range(0, all.size())
                        .mapToObj(i -> "# column " + (i + 1) + " --> " + all.get(i) + "\n")
                        .collect(Collectors.joining())
                + rows(1, means);
    }

    @Test
    void aHeaderMayHaveBeenCopiedFromATerminalOrAPage() {
        String run = ipi("potential", HALF);

        series(run.replace("# column 2 --> potential", "\033[32m# column 2 --> potential\033[0m"), MODEL)
                .exits(0);
        series(run.replace("# column 2", "#\u00a0column\u00a02"), MODEL).exits(0);
    }

    @Test
    void theSignOfIpiIsForFermionsAlone() {
        series(ipi("potential fermionic_sign", HALF, 1), MODEL + " --xi=-0.5").refuses("xi = -1");
    }

    @Test
    void aSuzukiChinEstimatorAsksForItsAction() {
        String run = ipi("potential_tdsc kinetic_prsc", HALF, HALF);

        series(run, MODEL + " --beads 16").refuses("'potential_tdsc'", "--action suzuki-chin");
        assertThat(series(run, MODEL + " --beads 16 --action suzuki-chin --strict")
                        .exits(0)
                        .column("quantity"))
                .containsExactly("U", "K", "V");
    }

    @Test
    void aColumnIsShownInItsOwnUnit() {
        assertThat(Run.fed(
                                ipi("potential{millielectronvolt}", 1000 * HALF),
                                "series - -n 1 --dim 1 --omega 1eV --beta 1/eV")
                        .exits(0)
                        .out())
                .contains("mean [meV]", " 540.9");
        series(ipi("potential{ase}", HALF), "-n 1 --dim 1 --omega 1000meV --beta 1/eV")
                .exits(0);
    }

    /**
     * Two beads x and y of a primitive run at β = 2 have the action (x − y)² + (x² + y²)/2. The weight is pimd-b's,
     * with the force term on x.
     */
    @Test
    void theWeightOfPimdBServesOnlyItsOwnPotential() {
        String run = Runs.of("kinetic potential virial w_gsf pot_gsf", 20_000, 1, (row, noise) -> {
            double centre = noise.nextGaussian() / Math.sqrt(2);
            double half = noise.nextGaussian() / Math.sqrt(10);
            double onX = (centre + half) * (centre + half) / 2;
            double onY = (centre - half) * (centre - half) / 2;
            return cells(0.5 - 2 * half * half, (onX + onY) / 2, (onX + onY) / 2, -(onX - onY) / 3 - 2 * onX / 9, onY);
        });
        String model = "-n 1 --dim 1 --beta 2 --beads 2";

        assertThat(series(run, model).exits(0).column("estimator"))
                .contains("potential")
                .doesNotContain("pot_gsf");
        assertThat(series(run, model + " --action suzuki-chin").exits(0).column("estimator"))
                .containsExactly("pot_gsf");
        series(run, model + " --map w_gsf=log_weight").refuses("--action suzuki-chin");
    }

    private Path pimc(String id, String names, long seed, double... means) throws IOException {
        return Files.writeString(
                folder.resolve(id + seed), "# PIMCID: " + id + "\n# N " + names + "\n" + rows(seed, means));
    }

    @Test
    void theFilesOfOnePimcRunAreNoPool() throws IOException {
        Path estimator = pimc("a", "E N^2 density diagonal", 1, 2 * HALF, 1, 1, 1);
        Path virial = pimc("a", "E E_th", 2, 2 * HALF, 2 * HALF);

        assertThat(Run.of("series --format csv --strict" + MODEL, estimator, virial)
                        .exits(0)
                        .column("file"))
                .doesNotContain("all");
        assertThat(Run.of("series --format csv" + MODEL, estimator, pimc("b", "E", 3, 2 * HALF))
                        .exits(0)
                        .column("file"))
                .contains("all");
        Run.of("series" + MODEL, estimator, pimc("a", "E", 4, 2 * HALF)).refuses("PIMCID");
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1.3,1"})
    void theThirdElementOfLangevinIsThePotential(double factor, int status) {
        String log = "LAMMPS (2 Apr 2025)\nunits electron\nfix 1 all pimd/langevin fixcom no\nStep f_1[3]\n"
                + rows(1, 0.5 * factor);

        assertThat(series(log, MODEL).exits(status).column("quantity")).containsExactly("V");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index kx level", "index kx energy", "level energy"})
    void aTableBeforeTheRunIsPassedOver(String names) {
        String levels = IntStream.range(0, 300)
                .mapToObj(i -> (i + " 1 0.5\n").replace(names.contains("kx") ? "~" : " 1 ", " "))
                .collect(Collectors.joining());
        String file = "Build | debug\n8 MPI processors\nN = 1\n\n" + names + "\n" + levels + "\n# step E\n"
                + rows(1, 2 * HALF) + "\nWall time: 3.2\n";

        assertThat(series(file, "--dim 1 --beta 1 --skip 0").exits(0).numbers("samples"))
                .containsExactly(400.0);
        series(file, "--dim 1 --beta 2").exits(1);
    }
}
