package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    private Path folder;

    @Test
    void theModelIsNamedWithItsDefaults() {
        assertThat(Run.fed("# 2D\nN,beta,U\n1,1,2.163953", "compare - --xi 1")
                        .exits(0)
                        .out())
                .contains(
                        "checked against bosons, dim 2, spin-states 1 (default), omega 1 (default)",
                        "exact time (default)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--no-such-option", "-n 11", "missing.csv", "-o no/such/folder/x.csv"})
    void anOldGreenReportNeverSurvivesARefusal(String fault) {
        Path report = folder.resolve("report.xml");
        Run.fed("N,beta,U\n10,1,41.011", "compare - --junit", report).exits(0);
        assertThat(report).content().contains("errors=\"0\"", " time=\"");
        Run.fed("N,beta,U\n10,1,41.011", "compare - " + fault + " --junit=" + report)
                .exits(2);
        assertThat(report).content().contains("errors=\"1\"", "type=\"refusal\"");
    }

    @Test
    void aTableNamedAsTheReportIsLeftAlone() throws IOException {
        Path table = Files.writeString(folder.resolve("table.csv"), "N,beta,U\n10,1,41.011\n");
        Run.of("compare --junit", table).exits(2);
        Run.of("compare", table, "--junit", table).refuses("would overwrite");
        assertThat(table).content().startsWith("N,beta");
    }

    @Test
    void aStackTraceHoldsNoControlCharacter() {
        assertThat(Run.fed("N,beta,U\n10,1,4\u001b[2J", "compare - --debug")
                        .exits(2)
                        .err())
                .contains("Caused by")
                .doesNotContain("\u001b");
    }

    @Test
    void theLastLineCountsWhatWasNotChecked() {
        assertThat(Run.fed("N,beta,E,acceptance,seconds\n10,1,41.011,0.43,7.25", "compare -")
                        .exits(0)
                        .out())
                .endsWith("\nPASS: 1 of 1 values agree; not checked: acceptance, seconds\n");
        assertThat(Run.fed("N,beta,E,F\n10,1,41.011,7", "compare - --map F=ignore")
                        .exits(0)
                        .out())
                .endsWith("\nPASS: 1 of 1 values agree; not checked: F\n");
        assertThat(Run.fed("N,beta,E\n10,1,41.011", "compare -").out()).endsWith("\nPASS: 1 of 1 values agree.\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {"csv;,'-<E>,", "json;\"-<E>\"", "latex;& -\\textless{}E\\textgreater{} &"})
    void eachFormatGuardsAUsersWordsInItsOwnWay(String format, String cell) {
        assertThat(Run.fed("<E>\n-41.0\n-41.1\n", "series - -n 10 --beta 1 --map=-<E>=U --format", format)
                        .out())
                .contains(cell);
    }

    @Test
    void repeatedPointsArePooled() {
        // Each is two bars high, which chi-square lets pass.
        Run run = Run.fed(
                        "E,err\n41.0511,0.0200\n41.0502,0.0200\n41.0523,0.0200\n41.0515,0.0200\n41.0509,0.0200",
                        "compare - -n 10 --beta 1")
                .exits(1);
        assertThat(run.out()).contains("pooled over 5 rows, is off by +4.5 sigma: FAIL", "times the scatter");
    }

    @Test
    void gzipIsReadAndOtherFormatsAreNamed() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("N,beta,U\n10,1,41.011\n".getBytes(StandardCharsets.UTF_8));
        }
        Run.fed(packed.toByteArray(), "compare -").exits(0);
        Run.fed(Arrays.copyOf(packed.toByteArray(), packed.size() - 6), "compare -")
                .refuses("cut short");
        Run.fed("PK\3\4\0\0", "compare -").refuses("workbook", "CSV");
    }

    @Test
    void aFilePastALimitIsRefusedByItsName() {
        Run.fed("{\"U\":1}\n".repeat(1_000_001), "compare -").refuses("limit of 1000000 rows");
        Run.fed("U\n" + "1\n".repeat(1_000_001), "compare -").refuses("limit of 1000000 rows");
        Run.fed("U\n" + "1 ".repeat(600_000), "compare -").refuses("line 2", "characters a line");
        Run.fed("1 ".repeat(10_001), "compare -").refuses("10000 columns");
        Run.fed("[".repeat(33) + "]".repeat(33), "compare -").refuses("32 levels");
        Run.fed("{".repeat(33) + "}".repeat(33), "compare -").refuses("32 levels");
    }

    @Test
    void eachCaseOfJunitHasANameOfItsOwn() throws IOException {
        Path report = folder.resolve("report.xml");
        Run.fed("N,beta,E,energy\n10,1,41.011,99.1", "compare - --junit", report)
                .exits(1);
        assertThat(Pattern.compile("<testcase [^>]* name=\"([^\"]*)")
                        .matcher(Files.readString(report))
                        .results())
                .extracting(found -> found.group(1))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    /**
     * One particle in one dimension has the density 0.241605 at x = 1. A bar counts as large as its rounding allows.
     */
    @Test
    void aValueIsShownWithItsPlaceItsBarAndItsDeviation() {
        String table = "x density err\n0 0.38353 0.00100\n1 0.24361 0.00100";
        String compare = "compare - -n 1 --dim 1 --beta 1";
        assertThat(Run.fed(table, compare).exits(0).out().replaceAll(" +", " "))
                .contains("line N beta x quantity value error exact sigmas digits status hint")
                .containsPattern("3 1 1 1 density 0.24361 0.00100 0.2416\\d+ 1.99 ");
        assertThat(Run.fed(table, compare + " --format json").out())
                .contains("\"x\" : \"1\"", "\"error\" : \"0.00100\"", "\"sigmas\" : \"1.99");
        assertThat(Run.fed(table, compare + " --format csv").out())
                .startsWith("file,line,N,beta,quantity,value,exact,digits,status,hint\n");
    }

    @Test
    void aFailureSaysWhatItAssumed() {
        assertThat(Run.fed("E\n41.5", "compare - -n 10 --beta 1").exits(1).out())
                .contains("no error bar")
                .doesNotContain("standard error");
        assertThat(Run.fed("E\n41.50(5)", "compare - -n 10 --beta 1").exits(1).out())
                .contains("one standard error")
                .doesNotContain("no error bar");
    }

    /** The bias that a pass names is planted in tables with honest bars. */
    @ParameterizedTest
    @ValueSource(ints = {0, 10})
    void aPassIsWorthWhatItSays(int blocks) {
        String compare = "compare - -n 10 --beta 1" + (blocks == 0 ? "" : " --blocks " + blocks);
        double bias = Double.parseDouble(Run.fed("E err\n41.0110 0.1000", compare)
                        .exits(0)
                        .out()
                        .replaceFirst("(?s).*a bias of (\\S+)% in U would be caught 95 times in 100.*", "$1"))
                / 100;
        Random random = new Random(blocks);
        long caught = IntStream.range(0, 200)
                .filter(table -> {
                    double spread = DoubleStream.generate(() -> Math.pow(random.nextGaussian(), 2))
                            .limit(Math.max(0, blocks - 1))
                            .average()
                            .orElse(1);
                    double value = 41.01104 * (1 + bias) + 0.1 * random.nextGaussian();
                    return Run.fed(
                                            String.format(
                                                    Locale.ROOT, "E err%n%.4f %.4f", value, 0.1 * Math.sqrt(spread)),
                                            compare)
                                    .status()
                            == 1;
                })
                .count();
        // With 95 in 100, the count is 190 ± 3. A bias that is always caught would understate the pass.
        assertThat(caught).isBetween(183L, 199L);
    }
}
