package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
    private static final String MODEL = " -n 6 --beta 1";
    private static final String BINS = " --bin-width 0.2";

    /** A histogram under this header, with a row made of each radius and its exact mean density. */
    private static String histogram(String header, BiFunction<Double, Double, String> row) {
        Run exact = Run.of("profile --r 0.1..2.9:15 --format csv" + MODEL + BINS);
        return header + "\n"
                + IntStream.range(0, 15)
                        .mapToObj(i -> row.apply(
                                        exact.numbers("r").get(i),
                                        exact.numbers("density").get(i)) + "\n")
                        .collect(Collectors.joining());
    }

    private static String cells(double r, double... values) {
        return String.format(Locale.ROOT, "%.1f", r)
                + Arrays.stream(values)
                        .mapToObj(value -> String.format(Locale.ROOT, ",%.6e", value))
                        .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile -n 4+2 --beta 1,2 --r 0..2:5 -q density,pair | --omega 2 --mass 3 --bin-width 0.2 --beads 8",
                "profile -n 3 --temperature 30K --length-unit nm | --dim 2 --omega 3meV --mass 0.067 --aspect 1,2",
                "thermo -n 3,4 --temperature 30K --length-unit angstrom -q r2,U | --omega 3meV --mass 4Da",
                "thermo -n 5 --theta 1,2 -q W2,superfluid | --rs 1",
                "occupations -n 5 --beta 1 --levels 0..3 -q variance | --xi=1"
            })
    void ourOwnTablesPassAndFailWithADigitChanged(String command, String model, @TempDir Path folder) throws Exception {
        String table = Run.of(command + " --digits 8 " + model).exits(0).out();
        Run.fed(table, "compare - " + model).exits(0);
        String wrong = table.replaceFirst("(?<=[1-9]\\.?\\d{3})([0-6])(?=\\d{2,4}(?:e-\\d+)?(?: +[a-z]+)?\\n)", "9");
        Run.fed(wrong, "compare - " + model).exits(1);
        Path golden = Files.writeString(
                folder.resolve("golden.csv"),
                Run.of(command + " --format golden " + model).out());
        Run.of("golden check", golden).exits(0);
    }

    @Test
    void aHistogramPassesAsADensityOrPerParticle() {
        Run.fed(histogram("r,density", (r, n) -> cells(r, n)), "compare -" + MODEL + BINS)
                .exits(0);
        Run.fed("# bin_width = 0.2\n" + histogram("r,density/N", (r, n) -> cells(r, n / 6)), "compare -" + MODEL)
                .exits(0);
    }

    @Test
    void theMistakesOfAHistogramAreNamed() {
        DoubleUnaryOperator shell = r -> 4 * Math.PI * (r * r + 0.04 / 12);
        Map.of(
                        "normalised to 1", histogram("r,density", (r, n) -> cells(r, n / 6)),
                        "weighted by the shell", histogram("r,density", (r, n) -> cells(r, n * shell.applyAsDouble(r))),
                        "per volume, and normalised",
                                histogram("r,density", (r, n) -> cells(r, n * shell.applyAsDouble(r) / 6)),
                        "lower edge", histogram("r,density", (r, n) -> cells(r - 0.1, n)),
                        "value at a point, and not",
                                Run.of("profile --r 0.1..2.9:15" + MODEL).out())
                .forEach((hint, table) -> assertThat(Run.fed(table, "compare -" + MODEL + BINS)
                                .exits(1)
                                .out())
                        .contains(hint));
        assertThat(Run.fed(histogram("r,density", (r, n) -> cells(r, n)), "compare -" + MODEL)
                        .exits(1)
                        .out())
                .contains("mean over a bin");
    }

    @Test
    void aNearMissBesideAProfileOrOccupationsBlocksThePass() {
        Run.fed(histogram("r,density,mine", (r, n) -> cells(r, n, 1.03 * n)), "compare -" + MODEL + BINS)
                .refuses("'mine' was not checked, but looks like density");
        List<Double> exact =
                Run.of("occupations --levels 0..11 --format csv" + MODEL).numbers("occupation");
        String rows = IntStream.range(0, 12)
                .mapToObj(level -> cells(level, exact.get(level), 1.03 * exact.get(level)))
                .collect(Collectors.joining("\n"));
        Run.fed("level,occupation,mine\n" + rows, "compare -" + MODEL)
                .refuses("'mine' was not checked, but looks like occupation");
    }

    @Test
    void aProfileUnderOtherNamesGetsItsReading() {
        assertThat(Run.fed(histogram("r,mine", (r, n) -> cells(r, n / 6)), "compare -" + MODEL + BINS)
                        .remedy())
                .containsExactly("--map", "mine=density/N");
        assertThat(Run.fed(
                                histogram("", (r, n) -> cells(r, n * (1 + 0.001 * Math.sin(20 * r)), n / 1000)),
                                "compare -" + MODEL + BINS)
                        .remedy())
                .containsExactly("--columns", "r,density,error");
    }

    /** U of two fermions at β = 1 stands beside names that mean something else here. */
    @ParameterizedTest
    @CsvSource({"density,0.8", "x,0.8", "r,0.8", "variance,0.8", "R2,0.998", "W2,0.8", "pair,0.8"})
    void theNewNamesNeedTheirContext(String name, String value) {
        String energy =
                Run.of("thermo -n 2 --beta 1 -q U --format csv").column("U").get(0);
        assertThat(Run.fed("N,beta,U," + name + "\n2,1," + energy + "," + value + "\n", "compare -")
                        .exits(0)
                        .out())
                .containsPattern("not checked: .*" + name);
    }

    @Test
    void aUnitOfTheWrongPowerIsRefused() {
        Run.fed("r [nm],density [1/nm^2]\n1,0.5\n", "compare - -n 2 --omega 3meV --mass 1 --temperature 9K")
                .refuses("no length to the power -3");
    }

    @Test
    void aZeroIsJudgedByItsNeighbours() {
        String compare = "compare -" + MODEL + BINS;
        Run.fed(histogram("r,density", (r, n) -> cells(r) + ",0"), compare).exits(1);
        Run.fed(histogram("r,density", (r, n) -> r < 2 ? cells(r, n) : cells(r) + ",0.0"), compare)
                .exits(1);
        Run.fed(histogram("r,density,err", (r, n) -> r < 2 ? cells(r, n, n / 200) : cells(r) + ",0,0"), compare)
                .exits(1);
        // One count adds 0.004 to a bin, so the last, where 0.01 is expected, may well be empty.
        Run.fed(
                        histogram(
                                "r,density,err",
                                (r, n) -> r < 2.8 ? cells(r, n, Math.sqrt(0.004 * n)) : cells(r, 0, 0)),
                        compare)
                .exits(0);
    }

    @Test
    void aReferenceOrALargeColumnIsNeverOfferedAsErrorBars() {
        for (String name : List.of("density_exact", "theory")) {
            assertThat(Run.fed(histogram("r,hist," + name, (r, n) -> cells(r, 0.6 * n, n)), "compare -" + MODEL + BINS)
                            .exits(2)
                            .err())
                    .doesNotContain("=error");
        }
    }

    @Test
    void aSecondProfileThatIsOffBlocksAPass() {
        Run.fed(histogram("r,density,other", (r, n) -> cells(r, n, 1.03 * n / 6)), "compare -" + MODEL + BINS)
                .refuses("looks like density/N");
    }

    @Test
    void aListWithBlanksIsReadWhole() {
        String round = Run.of("thermo -n 3 --beta 1,2 -q U --format csv").out();
        String flat = Run.of("thermo -n 3 --beta 1,2 -q U --format csv --aspect 1,1,2")
                .out();
        Run.fed("# aspect = 1 1 2\n" + flat, "compare -").exits(0);
        Run.fed("# aspect = 1.0 1.0 2.0\n" + round, "compare -").exits(1);
        Run.fed("# omega = 1 1 2\n" + round, "compare -").refuses("omega = 1, 1, 2");
        Run.fed("# anisotropic trap\n" + flat, "compare - --aspect 1,1,2").exits(0);
        Run.fed("# anisotropic trap\n" + round, "compare -").refuses("anisotropic");
    }

    @Test
    void theUnitOfThePositionsHoldsForTheDensityAndTheBins() {
        String model = " -n 3 --omega 3meV --mass 1Da";
        String table = Run.of(
                        "profile --temperature 20K --r 0.1..0.9:5 --bin-width 0.2 --length-unit angstrom --format csv"
                                + model)
                .out();
        assertThat(Run.fed(table.replace("T,r,", "T [K],r [angstrom],"), "compare - --bin-width 0.2" + model)
                        .exits(0)
                        .out())
                .contains("length-unit angstrom", "bin-width 0.2");
        Run.of("profile --temperature 20K --r 1angstrom --bin-width 0.2" + model)
                .refuses("the width of its bin has none");
    }
}
