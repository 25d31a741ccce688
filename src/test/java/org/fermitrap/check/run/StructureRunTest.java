package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

class StructureRunTest {
    private static final String BOX = " -n 16 --xi=1 --box 5 --beta ";

    private static double exact(String quantity, String model) {
        return Run.of("thermo --format csv -q " + quantity + model)
                .numbers(quantity)
                .get(0);
    }

    /** A noisy energy beside a winding that is 1 with this chance, and that is drawn anew in one row of five. */
    private static String winding(Random random, double energy, double chance, int rows) {
        StringBuilder text = new StringBuilder("E W2\n");
        int winding = 0;
        for (int row = 0; row < rows; row++) {
            winding = random.nextInt(5) > 0 ? winding : random.nextDouble() < chance ? 1 : 0;
            text.append((float) (energy + random.nextGaussian()))
                    .append(' ')
                    .append(winding)
                    .append('\n');
        }
        return text.toString();
    }

    @Test
    void aWindingIsChecked() {
        double energy = exact("U", BOX + 1);
        double chance = exact("W2", BOX + 1);
        assertThat(Run.fed(winding(new Random(1), energy, chance, 20_000), "series -" + BOX + 1)
                        .exits(0)
                        .out())
                .contains("W2");
        assertThat(Run.fed(winding(new Random(1), energy, chance / 3, 20_000), "series -" + BOX + 1)
                        .exits(1)
                        .out())
                .contains("one axis");
    }

    @Test
    void windingsThatAreTooRareDecideNothingAndHideNoWrongEnergy() {
        for (String beta : List.of("0.3", "0.6")) {
            double energy = exact("U", BOX + beta);
            double chance = exact("W2", BOX + beta);
            for (int seed = 0; seed < 10; seed++) {
                Run.fed(winding(new Random(seed), energy, chance, 3000), "series -" + BOX + beta)
                        .exits(2);
            }
            Run.fed(winding(new Random(1), energy + 1, chance, 3000), "series -" + BOX + beta)
                    .exits(1);
        }
    }

    @Test
    void aRadiusIsCheckedInItsUnit() {
        String model = " -n 3 --xi=1 --beads 8 --omega 3meV --mass 4Da --temperature 30K";
        double square = exact("r2", model + " --length-unit angstrom");
        DoubleFunction<String> run = factor -> "step,r2 [angstrom^2]\n"
                + IntStream.range(0, 4000)
                        .mapToObj(row -> row + ","
                                + factor * square * (1 + 0.2 * new SplittableRandom(row).nextGaussian()) + "\n")
                        .collect(Collectors.joining());
        assertThat(Run.fed(run.apply(1), "series -" + model).exits(0).out()).contains("angstrom^2");
        assertThat(Run.fed(run.apply(3), "series -" + model).exits(1).out()).contains("the sum over the particles");
        Run.fed(run.apply(1), "series -" + model.replace(" --mass 4Da", "")).refuses("lengths need a mass");
    }

    @Test
    void anEstimatorThatIsSetAsideIsNamedInTheLastLine() {
        String model = " -n 3 --xi=1 --beta 1 --beads 8 --action suzuki-chin";
        double energy = exact("U", model);
        Random random = new Random(1);
        String run = "E r2\n"
                + Stream.generate(() -> energy + random.nextGaussian() + " " + random.nextDouble() + "\n")
                        .limit(2000)
                        .collect(Collectors.joining());
        assertThat(Run.fed(run, "series -" + model).exits(0).out()).endsWith("not checked: r2\n");
    }
}
