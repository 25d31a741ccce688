package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    private static final double[] BETAS = {1, 3};
    /** Of ten fermions, from mpmath. */
    private static final double[] ENERGIES = {41.011039877739469, 31.453957379835};

    private static final Check TEN = Check.against(Trap.fermions(10));

    @Test
    void rightArraysPass() {
        CheckReport report = TEN.table(Map.of("beta", BETAS, "E", ENERGIES));
        report.require();
        assertThat(report.rows()).extracting(row -> row.get("status")).containsExactly("ok", "ok");
        assertThat(report.toString()).endsWith("PASS: 2 of 2 values agree.");
        assertThat(report).isEqualTo(TEN.table(Map.of("beta", BETAS, "E", ENERGIES)));
        Check.asStated()
                .table(Map.of(
                        "N",
                        new double[] {10, 10},
                        "xi",
                        new double[] {-1, -1},
                        "coupling",
                        new double[] {0, 0},
                        "beta",
                        BETAS,
                        "E",
                        ENERGIES))
                .require();
    }

    @ParameterizedTest
    @ValueSource(doubles = {31.5, 31, 30, 0, Double.NaN, Double.POSITIVE_INFINITY})
    void aDoubleHasAllItsDigits(double energy) {
        CheckReport report = TEN.at(Temperature.beta(3)).table(Map.of("E", new double[] {energy}));
        assertThat(report.status()).isEqualTo(Series.Status.FAIL);
        assertThatThrownBy(report::require).isInstanceOf(AssertionError.class).hasMessageContaining("31.453957379");
    }

    @Test
    void aZeroIsNoTinyValue() {
        assertThat(TEN.at(Temperature.beta(3))
                        .table(Map.of("Z", new double[] {0}))
                        .passed())
                .isFalse();
    }

    /** Such a map has another order in each run of Java. */
    @Test
    void aBarBelongsToItsValueInAMapWithoutOrder() {
        Map<String, double[]> columns = new HashMap<>(
                Map.of("beta", BETAS, "E", new double[] {41.03, 31.44}, "error", new double[] {0.02, 0.02}));
        for (Comparator<String> order :
                List.<Comparator<String>>of(Comparator.naturalOrder(), Comparator.reverseOrder())) {
            Map<String, double[]> sorted = new TreeMap<>(order);
            sorted.putAll(columns);
            TEN.table(sorted).require();
        }
        columns.put("C", new double[] {19.41, 9.02});
        assertThatThrownBy(() -> TEN.table(columns)).hasMessageContaining("E_err");
    }

    @Test
    void aFileMustNotContradictTheModel(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("mine.csv"), "# statistics = bose\nbeta,mine\n1,41.011\n3,31.454\n");
        assertThatThrownBy(() -> TEN.with("map", "mine=U").table(file))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("conflict");
        Files.writeString(file, "beta,mine\n1,41.011\n3,31.454\n");
        assertThatThrownBy(() -> TEN.table(file)).hasMessageEndingWith("try: --map mine=U");
        TEN.with("map", "mine=U").table(file).require();
        assertThat(TEN.with("map", "mine=U").with("rtol", "1e-9").table(file).passed())
                .isFalse();
        assertThatThrownBy(() -> TEN.table(folder.resolve("none.csv"))).hasMessageContaining("cannot read");
        assertThatThrownBy(() -> TEN.with("rtoll", "1").table(file)).hasMessageContaining("rtoll");
        assertThatThrownBy(() -> TEN.table(Map.of("beta", BETAS, "E", new double[1])))
                .hasMessageContaining("'E' has 1 values");
    }

    @Test
    void everySettingReachesTheCheckExactly() {
        Temperature third = Temperature.beta("1/3/meV");
        Trap trap = Trap.bosons(1)
                .withPopulations(2, 1)
                .withDimensions(2)
                .withAspect("1,2/3")
                .withOmega("7/3meV")
                .withEnergyUnit("K")
                .withBeads(4, "suzuki-chin");
        Gas band = Gas.onLevels("-1/3meVx2,1meVx3", 2).withExchangeWeight("1/7");
        Check strict = Check.against(trap).at(third).with("rtol", "1e-15");
        strict.table(Map.of("U", new double[] {
                    Fermitrap.thermodynamics(trap, third, 20).energy().doubleValue()
                }))
                .require();
        Check.against(band)
                .at(third)
                .table(Map.of("F", new double[] {
                    Fermitrap.thermodynamics(band, third, 20).freeEnergy().doubleValue()
                }))
                .require();
        Check.against(Gas.atDensity("2", 33, 33))
                .at(Temperature.theta(0.5))
                .table(Map.of("U", new double[] {30.9258174763}))
                .require();
    }

    @Test
    void aRunHasThreeAnswers(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        double[] samples = DoubleStream.generate(() -> ENERGIES[0] + random.nextGaussian())
                .limit(10_000)
                .toArray();
        Check check = TEN.at(Temperature.beta(1));
        check.run(Map.of("E", samples)).require();
        assertThat(TEN.at(Temperature.beta(1.1)).run(Map.of("E", samples)).status())
                .isEqualTo(Series.Status.FAIL);
        CheckReport tooShort = check.run(Map.of("E", Arrays.copyOf(samples, 10)));
        assertThat(tooShort.status()).isEqualTo(Series.Status.INCONCLUSIVE);
        assertThatThrownBy(tooShort::require).isInstanceOf(AssertionError.class);
        Path file = Files.writeString(
                folder.resolve("run.dat"),
                Arrays.stream(samples).mapToObj(Double::toString).collect(Collectors.joining("\n", "E\n", "\n")));
        assertThat(check.run(file).rows().get(0).get("mean"))
                .isEqualTo(check.run(Map.of("E", samples)).rows().get(0).get("mean"));
    }

    /** As CSV, a header that looks like a number was one more sample. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "1e3", "nan", "a, b", "x = 2"})
    void theNameOfAnArrayIsNeverData(String name) {
        Random random = new Random(1);
        double[] samples = DoubleStream.generate(() -> ENERGIES[0] + random.nextGaussian())
                .limit(500)
                .toArray();
        Check check = TEN.at(Temperature.beta(1)).with("map", name + "=U");
        assertThat(check.with("skip", "0").run(Map.of(name, samples)).rows().get(0))
                .containsEntry("samples", "500")
                .containsEntry("status", "ok");
        assertThat(check.table(Map.of(name, new double[] {ENERGIES[0]})).rows())
                .extracting(row -> row.get("status"))
                .containsExactly("ok");
        samples[300] = Double.NaN;
        assertThatThrownBy(() -> check.run(Map.of(name, samples))).hasMessageContaining("line 302");
    }
}
