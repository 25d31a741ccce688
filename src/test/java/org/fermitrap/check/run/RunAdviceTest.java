package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a right run that fails because it was described or set up wrongly. */
class RunAdviceTest {
    private static final String IPI = "series examples/runs/ipi/run.out --format csv -n 3 --beads 4 "
            + "--statistics bose --spring-constant 1.21647924e-8 ";

    private static String potential(double mean) {
        return Runs.of("potential", 400, 1, (row, noise) -> cells(mean + 0.02 * noise.nextGaussian()));
    }

    private static List<String> hints(Run run) {
        return run.exits(1).column("hint").stream()
                .filter(hint -> !hint.isEmpty())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--mass 1 --temperature 40K; another temperature: the run's column 'temperature' averages 17.",
                "--mass 1 --temperature 17.4; a unit is missing: this is the value with --temperature in K"
            })
    void aTemperatureIsNotBlamedOnThePotential(String options, String hint) {
        assertThat(hints(Run.of(IPI + options))).isNotEmpty().allMatch(given -> given.startsWith(hint));
    }

    @Test
    void aForgottenMassIsSuspected() {
        String model = "-n 1 --dim 1 --spring-constant 4 --beta 1";

        series(potential(HALF), model + " --mass 4").exits(0);
        assertThat(series(potential(HALF), model).exits(1).err()).contains("give another with --mass");
    }

    @Test
    void fixcomIsSuspectedOnlyOfAProgramThatHasItAndOnlyIfItFits() {
        String header = "# column 1 --> step\n# column 2 --> potential\n";
        String pinned = potential(HALF - 0.5);

        assertThat(series(pinned.replace("step potential\n", header), MODEL)
                        .exits(1)
                        .out())
                .contains("fixcom");
        assertThat(series(pinned, MODEL).exits(1).out()).doesNotContain("fixcom");
        assertThat(series(potential(HALF - 0.2).replace("step potential\n", header), MODEL)
                        .exits(1)
                        .out())
                .doesNotContain("fixcom");
    }

    @Test
    void aProductWithTheSignIsNotMultipliedAgain() {
        // Two fermions in one dimension at β = 1, whose sign is exp(−β).
        double energy = 2 + 1 / Math.expm1(1) + 2 / Math.expm1(2);
        String run = Runs.of("E*sign sign", 400, 1, (row, noise) -> {
            double sign = Math.exp(-1) + 0.05 * noise.nextGaussian();
            return cells(sign * energy + 0.05 * noise.nextGaussian(), sign);
        });
        Run unclear = series(run, "-n 2 --dim 1 --beta 1").exits(2);

        assertThat(unclear.remedy()).containsExactly("--map", "E*sign=U*sign");
        series(run, "-n 2 --dim 1 --beta 1", unclear.remedy().toArray()).exits(0);
    }

    @Test
    void logarithmsAreNotTakenForWeights() {
        String run = Runs.of(
                "potential lw",
                400,
                1,
                (row, noise) -> cells(HALF + noise.nextGaussian() / 9, noise.nextGaussian() / 9 - 2000));

        series(run, MODEL + " --map lw=weight").refuses("log_weight");
        series(run, MODEL + " --map lw=log_weight").exits(0);
    }

    @Test
    void aRemedyIsOfferedOnlyIfItPasses() {
        assertThat(series(potential(2 * HALF).replace(" potential\n", " foo\n"), MODEL)
                        .exits(2)
                        .remedy())
                .containsExactly("--map", "foo=U");
        assertThat(series(potential(3 * HALF).replace(" potential\n", " foo\n"), MODEL)
                        .exits(2)
                        .remedy())
                .isEmpty();
    }
}
