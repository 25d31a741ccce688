package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

/** Runs with S(q), g(r), imaginary times and Coulomb energies. */
class CorrelationRunTest {
    private static final Map<String, double[]> RIGHT = FreeFermions.run("none", 2000, 100, 1);

    /** The rows of one quantity, beside the sign. */
    private static Run only(String quantity, Map<String, double[]> columns) {
        Map<String, double[]> some = new LinkedHashMap<>(columns);
        some.keySet().removeIf(name -> !name.equals("sign") && !name.startsWith(quantity + "("));
        return series(TrappedPair.text(some), FreeFermions.MODEL);
    }

    private static Set<String> failed(Run run) {
        List<String> statuses = run.column("status");
        List<String> quantities = run.column("quantity");
        return IntStream.range(0, statuses.size())
                .filter(row -> statuses.get(row).equals("FAIL"))
                .mapToObj(quantities::get)
                .collect(Collectors.toSet());
    }

    @Test
    void aRealRunWithASignPasses() {
        Run run = series(TrappedPair.text(RIGHT), FreeFermions.MODEL).exits(0);
        assertThat(run.column("quantity")).contains("g", "structure", "itcf", "sign");
        assertThat(run.numbers("exact").get(run.column("quantity").indexOf("sign")))
                .isLessThan(0.6);
    }

    @Test
    void plantedBugsAreCaught() {
        // The mean sign is still right, so only the correlations can show this one.
        Run stale = series(TrappedPair.text(FreeFermions.run("stale-sign", 2000, 100, 1)), FreeFermions.MODEL);
        assertThat(failed(stale.exits(1))).contains("structure", "g").doesNotContain("sign");
        Run normalised = only("g", FreeFermions.run("g-norm", 2000, 100, 1)).exits(1);
        assertThat(normalised.column("hint")).anyMatch(hint -> hint.contains("N - 1"));
    }

    @Test
    void waveNumbersAndTimesNameTheSameBins() {
        String text = TrappedPair.text(RIGHT);
        String renamed = "# tau = 0.25\n"
                + text.replace("structure(shell=1)", "S(q=1.571)")
                        .replace("structure(shell=2)", "structure(q=2.221)")
                        .replace("itcf(shell=1,lag=0.5)", "itcf(q=1.571,tau=0.5)");
        assertThat(series(renamed, FreeFermions.MODEL).exits(0).column("exact"))
                .isEqualTo(series(text, FreeFermions.MODEL).column("exact"));
        series(text.replace("structure(shell=3)", "structure(shell=7)"), FreeFermions.MODEL)
                .refuses("7");
        assertThat(series(text.replace("(shell=2)", "(wave=0,1,-1)"), FreeFermions.MODEL)
                        .exits(0)
                        .column("exact"))
                .containsExactlyInAnyOrderElementsOf(
                        series(text, FreeFermions.MODEL).column("exact"));
        series("# tau = 0.25\n" + text, FreeFermions.MODEL).exits(0);
    }

    @Test
    void aShellThatWasNeverMeasuredDoesNotPass() {
        Map<String, double[]> columns = new LinkedHashMap<>(RIGHT);
        columns.put("structure(shell=4)*sign", new double[2000]);
        assertThat(only("structure", columns).exits(2).err()).contains("structure(shell=4)*sign is empty");
    }

    /** Seven electrons at r_s = Θ = 1, whose exchange energy HANDE samples as −0.801625(143) with a cutoff. */
    @Test
    void coulombEnergiesAreEstimatorsInABoxAndUnknownInATrap() {
        double madelung = -3.5 * 2.837297479 / Math.cbrt(28 * Math.PI / 3);
        String gas = "-n 7 --rs 1 --theta 1 --cutoff 20";
        String run = Runs.of(
                "exchange madelung",
                400,
                1,
                (row, random) -> cells(-0.801625 + 0.02 * random.nextGaussian(), madelung));
        assertThat(series(run, gas).exits(0).column("status")).containsExactly("ok", "ok");
        assertThat(series(run, gas.replace("--rs 1", "--rs 1.02")).exits(1).column("status"))
                .containsOnly("FAIL");
        String trapped = Runs.of(
                "E exchange", 400, 1, (row, random) -> cells(2 * HALF + 0.1 * random.nextGaussian(), Double.NaN));
        assertThat(series(trapped, MODEL).exits(0).err()).contains("not checked: exchange");
    }

    @Test
    void aCoordinateThatAllColumnsShareMayBeAnOption() {
        String gas = " -n 3 --rs 1 --theta 0.3";
        double exact = Run.of("correlations -q itcf --wave 1,1,0 --lag 0.25 --format csv" + gas)
                .numbers("itcf")
                .get(0);
        Random noise = new Random(1);
        String rows = noise.doubles(30, -0.001, 0.001)
                .mapToObj(miss -> exact + miss + "\n")
                .collect(Collectors.joining());
        for (String check : List.of(
                "itcf(lag=0.25) --wave 1,1,0",
                "itcf(lag=0.25) --shell 2",
                "itcf(shell=2) --lag 0.25",
                "F(shell=2) --lag 0.25",
                "itcf --shell 2 --lag 0.25")) {
            String[] parts = check.split(" ", 2);
            Run.fed(parts[0] + "\n" + rows, "series - --independent --strict " + parts[1] + gas)
                    .exits(0);
        }
        Run.fed("itcf(lag=0.25)\n" + rows, "series - --independent --shell 1" + gas)
                .exits(1);
    }
}
