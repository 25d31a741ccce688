package org.fermitrap.input.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One particle in one dimension at beta = 1, where K = V = coth(1/2)/4, in the forms that programs print. */
class ReadingTest {
    private static final double HALF = 0.25 / Math.tanh(0.5);
    private static final String MODEL = " -n 1 --dim 1 --beta 1";
    private static final int ROWS = 400;

    @TempDir
    private Path folder;

    /** In the form, S is the step and each @ a noisy K or V, which a factor may follow. */
    private static String rows(String form, int from, int to, long seed) {
        Random random = new Random(seed);
        return IntStream.range(from, to)
                .mapToObj(step -> Pattern.compile("@(?:\\*([-\\d.]+))?")
                                .matcher(form.replace("S", "" + step))
                                .replaceAll(cell -> String.format(
                                        Locale.ROOT,
                                        "%.6e",
                                        HALF
                                                * (1 + 0.1 * random.nextGaussian())
                                                * Double.parseDouble(Objects.toString(cell.group(1), "1"))))
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String run(String header, String form) {
        return header.replace("~", "\n") + "\n" + rows(form, 0, ROWS, 1);
    }

    private static Run series(String text, String options) {
        return Run.fed(text, ("series - --format csv" + MODEL + " " + options).strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    step K V                      | S @ @       |                        | V+K K V
    `# step kinetic potential`    | S @ @       |                        | potential+kinetic kinetic potential
    ,E,E_virial,label             | S,@*2,@*2,a |                        | E E_virial
    "time";"E_kin";"E_pot";       | S;@;@;      |                        | E_pot+E_kin E_kin E_pot
    t T E                         | S @ @*2     |                        | E
    a b c                         | @ @ @*-1    | --map a+b=U --map=-c=K | a+b '-c
    `# no header`                 | S @ @       | --columns step,K,-     | K
    N beta E/N                    | 1 1.0 @*2   | --strict               | E/N
    step kinetic ext_pot virial   | S @ @ @     | --strict               | kinetic virial
    `# PIMCID: 1~# K V E P`       | @ @ @*2 @   |                        | E V+K K V
    `# cols. 1-2 --> x~# column 3 --> virial_fq~# column 4 --> kinetic_td(B)` | S 0 @*-1 9 | | '-virial_fq
    """)
    void findsTheEstimatorsAndFailsThemWhenTheyAreOff(String header, String form, String options, String estimators) {
        String more = Objects.toString(options, "");
        Run run = series(run(header, form), more).exits(0);
        assertThat(String.join(" ", run.column("estimator"))).isEqualTo(estimators);
        assertThat(run.column("status")).containsOnly("ok");
        assertThat(series(run(header, form), (more + " --omega 2").strip())
                        .exits(1)
                        .column("status"))
                .containsOnly("FAIL");
    }

    @Test
    void spellingsOfOneRunGiveOneResult() throws IOException {
        String plain = run("step K V", "S @ @");
        String expected = series(plain, "").exits(0).out();
        for (String other : List.of(
                plain.replace("\n", "\r\n"),
                plain.replace("\n", "\r"),
                "\uFEFF" + plain,
                plain.replace("e-", "D-"),
                plain.replace(' ', ';').replace('.', ','),
                plain.replace(' ', '\t'),
                plain.strip(),
                plain + "400 5.4e-01",
                plain + "400 5.4e-01 5.4",
                plain + "400 5.4e-01 5.4e-",
                plain + "done\n",
                plain + plain,
                plain.replace("\n200 ", "\nstep K V\n200 "))) {
            assertThat(series(other, "").out())
                    .as(other.substring(other.length() - 30))
                    .isEqualTo(expected);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain.getBytes(StandardCharsets.UTF_16));
        }
        assertThat(Run.fed(packed.toByteArray(), "series - --format csv" + MODEL)
                        .out())
                .isEqualTo(expected);
    }

    @Test
    void aRestartDropsTheStepsItRepeatsAndARerunHasItsOwnTransient() {
        String first = run("step K V", "S @ @");
        assertThat(series(first + "400 5.4step K V\n" + rows("S @ @", 300, 500, 2), "--skip 0")
                        .exits(0)
                        .numbers("samples"))
                .containsOnly(500.0);
        Run rerun = series(first + "step K V\n" + rows("S @*50 @*50", 0, 5, 2) + rows("S @ @", 5, ROWS, 3), "")
                .exits(0);
        assertThat(rerun.numbers("skipped").get(0)).isBetween(5.0, 60.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    400 nan 0.5      | line 402: 'K' is 'nan'
    400 0.5 *****    | blown up
    400 0.5          | line 402: this row has 2 numbers
    400 0.5x 0.5     | no number
    step V K         | other columns

    """)
    void whatCannotBeReadIsRefusedWithItsLine(String line, String message) {
        series(run("step K V", "S @ @") + line + "\n" + rows("S @ @", 401, 500, 2), "")
                .refuses(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"average 0.5 0.5", "50% done", "checkpoint 1000", "Seconds: 12.3"})
    void wordsAmongTheRowsAreNamed(String line) {
        Run run = series(run("step K V", "S @ @") + line + "\n" + rows("S @ @", 400, 500, 2), "--skip 0")
                .exits(0);
        assertThat(run.numbers("samples")).containsOnly(500.0);
        assertThat(run.err()).contains("402");
    }

    @Test
    void stepsThatOnlySeemToGoBackLoseNoRows() {
        String grouped = Pattern.compile("(?m)^1(\\d{3}) ")
                .matcher("step E\n" + rows("S @*2", 900, 1300, 1))
                .replaceAll("1,$1 ");
        for (String text :
                List.of(grouped, run("E step", "@*2 @"), run("step E", "S @*2").replaceAll("(?m)^3\\d\\d ", "*** "))) {
            assertThat(series(text, "--skip 0").exits(0).numbers("samples")).containsOnly(400.0);
        }
        assertThat(series(run("step E", "S @*2") + "40\n" + rows("S @*2", 350, 450, 2), "--skip 0")
                        .numbers("samples"))
                .containsOnly(450.0);
    }

    @Test
    void aRunThatBlowsUpOrFreezesIsNotDecided() {
        String high = run("step K V", "S @*1.3 @");
        assertThat(series(high + "400 900 0.5\n", "").exits(2).column("hint")).allMatch(hint -> hint.contains("wild"));
        series(run("step E", "S @*2") + rows("S 1.082", 400, 600, 1), "").exits(2);
        series(run("step E V", "S @*2 @*2"), "").exits(1);
        series(run("step Es sign", "S @*2 1"), "").refuses("may be the energy", "Es=U*sign");
    }

    @Test
    void aPairMeansForARunWhatItMeansForATable() {
        series(run("step a", "S @*2"), "--map a=U(N=1)").exits(0);
        series(run("step a", "S @*2"), "--map a=U(N=10)").refuses("conflict");
        series(run("# nat = 1~step E", "S @*2"), "--map nat=N").exits(0);
        assertThat(series(run("step E E_cv", "S @*2 @*2"), "").column("estimator"))
                .containsExactly("E", "E_cv");
        Run.fed("E_cv\n1.08198", "compare -" + MODEL).exits(0);
    }

    @Test
    void aRunningMeanIsSetAside() {
        StringBuilder text = new StringBuilder("E E_avg\n");
        double sum = 0;
        List<String> energies = rows("@*2", 0, ROWS, 1).lines().toList();
        for (int row = 0; row < ROWS; row++) {
            sum += Double.parseDouble(energies.get(row));
            text.append(energies.get(row) + " " + sum / (row + 1) + "\n");
        }
        assertThat(series(text.toString(), "").exits(0).column("estimator")).containsExactly("E");
    }

    @Test
    void asksWhereItCannotKnow() {
        series(run("step x y", "S @ @"), "").refuses("--map");
        series(run("step E s", "S @*2 1"), "").refuses("may be the sign");
        series(run("step E x", "S @*2 1"), "--strict").refuses("'x'");
        series(run("step E", "S @*2"), "--map x=U").refuses("--map", "'x'");
        series(run("beta E", "S @*2"), "").refuses("changes");
        series(run("# beta = 2~step E", "S @*2"), "").refuses("conflict");
        Run.fed(run("step T E", "S @ @*2"), "series - -n 1").refuses("nothing gives the temperature");
        Run.fed(run("# dim = 1~step E", "S @*2") + "# dim = 2\n", "series - -n 1 --beta 1")
                .refuses("line 403");
    }

    @Test
    void onlyEstimatorsThatHoldUnderAFourthOrderActionCountThere() {
        assertThat(series(run("# PIMCID: 1~# K_cv V_op E E_th", "@ @ @*2 @*2"), "--beads 8 --action suzuki-chin")
                        .exits(0)
                        .column("estimator"))
                .containsExactly("E", "E_th");
    }

    @Test
    void theUnitsOfIpiAreConverted() {
        String text = run(
                "# column 1 --> potential{millielectronvolt} : v~# column 2 --> kinetic_cv{kelvin} : k",
                "@ @*11.604518");
        assertThat(Run.fed(text, "series - --format csv -n 1 --dim 1 --omega 1meV --beta 1/meV")
                        .exits(0)
                        .column("status"))
                .containsExactly("ok", "ok", "ok");
    }

    /** With two beads K = V = 9/17, and each log has its own share of the potential. */
    private Path log(String name, int bead, String fix) throws IOException {
        double scale = 9.0 / 17 / HALF;
        String script = """
    LAMMPS (4 Feb 2025)
    Processor partition = %d
    units electron
    variable b uloop 2
    velocity all create 1 ${b}
    velocity all create 1 %d
    fix trap all spring/self 1
    fix_modify trap energy yes
    variable prim equal f_ring[5]
    """.formatted(bead, bead);
        String table = "Per MPI rank memory allocation\nStep PotEng v_prim\n";
        String form = "S @*" + scale * (bead == 0 ? 0.5 : 1.5) + " @*" + scale;
        return Files.writeString(
                folder.resolve(name + "." + bead),
                script + table + rows("S @*9 @*9", 0, 100, 1) + "Loop time\nfix ring all " + fix + "\n" + table
                        + rows(form, 100, 301, 2) + "WARNING: slow\nLoop time\nrun 200\n" + table
                        + rows(form, 300, 500 + bead, 3));
    }

    @Test
    void theLogsOfTheBeadsAreOneRun() throws IOException {
        Path zero = log("log", 0, "pimd/langevin");
        Path one = log("log", 1, "pimd/langevin");
        Run run = Run.of("series --format csv --skip 0" + MODEL, one, zero).exits(0);
        assertThat(run.column("estimator")).containsExactly("PotEng+v_prim", "v_prim", "PotEng");
        assertThat(run.numbers("samples")).containsOnly(400.0);
        assertThat(run.numbers("exact").get(2)).isCloseTo(9.0 / 17, withinPercentage(1e-8));
        Run.of("series" + MODEL, one).refuses("bead 0 is missing");
        Run.of("series --beads 4" + MODEL, zero, one).refuses("bead 2 is missing");
        Run.of("series" + MODEL, zero, log("other", 1, "pimd/langevin temp 2")).refuses("different runs");
        Run.of("compare" + MODEL, zero).refuses("series");
        String shared = "pimd/langevin/bosonic esynch no";
        assertThat(Run.of("series --format csv" + MODEL, log("shared", 0, shared), log("shared", 1, shared))
                        .exits(1)
                        .numbers("mean")
                        .get(1))
                .isCloseTo(2 * 9.0 / 17, withinPercentage(2));
    }

    @Property(seed = "1", tries = 150)
    void damageCausesNoFault(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(List.of(
                                "step K V",
                                "# step,K,V",
                                "LAMMPS (1)\nStep PotEng x",
                                "# PIMCID\n# K V E",
                                "# column 1 --> step\n# cols. 2-3 --> potential")
                        .get(random.nextInt(5))
                + "\n" + rows("S @ @", 0, random.nextInt(80), seed));
        for (int edit = random.nextInt(4); edit > 0; edit--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(40, text.length()));
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of("\n", "#", ",", "\"", "e99", "nan", " ", "\nStep\n", "=", "\0", "-")
                            .get(random.nextInt(11)));
        }
        Run run = series(text.toString(), "");
        assertThat(run.status()).as(run.err()).isBetween(0, 2);
    }
}
