package org.fermitrap.golden;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoldenTest {
    @TempDir
    private Path folder;

    private Path written(String request) {
        Path file = folder.resolve("table.csv");
        Run.of(request + " --format golden -o", file).exits(0);
        return file;
    }

    @Test
    void theShippedTablesAgree() {
        assertThat(Run.of("golden check golden").exits(0).out()).contains("table2.csv: 120 rows", "by another route");
    }

    @Test
    void formatOneStillOpens() {
        Run.of("golden check src/test/resources/golden-format-1").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "poly -n 1..4 --xi -1,1",
                "ground -n 1..9 --coupling 0.01",
                "occupations -n 4 --b 1/3 --levels 0..2",
                "thermo -n 2,2 --temperature 0..30:3K --omega 3meV --energy-unit hartree --no-com --coupling 0.1",
                "thermo -n 3 --b 1/3 --exact",
                "sign -n 4 --beta 1..9:3:log",
                "sign -n 4 --beta 2 --terms",
                "sign -n 2 --frontier"
            })
    void anyTableSurvivesCheckUpdateAndCrlf(String request) throws Exception {
        Path file = written(request);
        String text = Files.readString(file);
        assertThat(Run.of(request + " --format golden").out()).isEqualTo(text);
        Files.writeString(file, "\uFEFF" + text.replace("\n", ",,\r\n"));
        Run.of("golden check", folder).exits(0);
        Run.of("golden update", file).exits(0);
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "41\\.011|41.012|U changed at character 6",
                "41\\.011|41.0110|U changed",
                "10,1,.*\\n|''|missing row N = 10, beta = 1",
                "(10,1,.*\\n)|$1$1|extra row N = 10, beta = 1",
                "10,3,.*|10,3|damaged row",
                "N,beta,U|N,beta,F|the columns should be",
                "dim: 3|dim: 2|U changed"
            })
    void aChangeIsReportedAndUpdateMendsIt(String pattern, String replacement, String report) throws Exception {
        Path file = written("thermo -n 10 --beta 1,3 -q U --digits 5");
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
        assertThat(Run.of("golden check", file).exits(1).out()).contains(report);
        Run.of("golden update", file).exits(0);
        Run.of("golden check", file).exits(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format 1|format 2|upgrade",
                "# dim: 3|# output: x.txt|no meaning",
                "command: thermo|command: rm -rf|no table command",
                "# dim: 3|# digits: 4|second time",
                "# fermitrap golden format 1|#|no golden file"
            })
    void aHeaderIsOnlyData(String old, String replacement, String cause) throws Exception {
        Path file = written("thermo -n 2 --beta 1");
        String damaged = Files.readString(file).replace(old, replacement);
        Files.writeString(file, damaged);
        Run.of("golden check", folder).refuses(cause);
        Run.of("golden update", folder).refuses(cause);
        assertThat(Files.readString(file)).isEqualTo(damaged);
    }

    @Test
    void thePapersTablesAreCheckedButNeverRewritten() throws Exception {
        String wrong = Files.readString(Path.of("golden/paper/table2.csv")).replace("10,16,57", "10,16,58");
        Path copy = Files.writeString(folder.resolve("table2.csv"), wrong);
        assertThat(Run.of("golden check", copy).exits(1).out()).contains("power = 16");
        Run.of("golden update", copy).refuses("never rewritten");
        written("ground -n 3");
        Run.of("golden update", folder).exits(0);
        assertThat(Files.readString(copy)).isEqualTo(wrong);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",-|,−", ",recurrence|,", "',(method|recurrence)'|''", "6\\.77|６.７７"})
    void typographyAndTheMethodAreNoDifference(String pattern, String replacement) throws Exception {
        Path file = written("thermo -n 2 --beta 0.5,3 -q U,F --digits 12 --method recurrence");
        String right = Files.readString(file).replaceAll(pattern, replacement);

        Run.of("golden check", Files.writeString(file, right)).exits(0);
        Run.of("golden check", Files.writeString(file, right.replace("713025", "713026")))
                .exits(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "N,beta|Energies\\nN,beta|line 13 is no row",
                "\\z|Total|line 16 is no row",
                "4\\.17|4 .17|line 15: '4 .17"
            })
    void whatIsNotUnderstoodIsRefusedAndNotFailed(String pattern, String replacement, String cause) throws Exception {
        Path file = written("thermo -n 2 --beta 0.5,3 -q U,F --digits 12");
        Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement.replace("\\n", "\n")));

        Run.of("golden check", file).refuses(cause);
    }

    @Test
    void anEmptyFolderIsNoPass() {
        Run.of("golden check", folder).refuses("no golden file");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", ","})
    void aFileThatASpreadsheetSavedIsCheckedInAnyOrderOfColumns(String separator) throws Exception {
        Path file = written("thermo -n 2,10 --beta 0.5,3 -q U,F --digits 8");
        StringBuilder saved = new StringBuilder();
        for (String line : Files.readAllLines(file)) {
            List<String> cells = Arrays.asList(line.split(","));
            if (!line.startsWith("#")) {
                Collections.reverse(cells);
                cells.replaceAll(cell -> separator.equals(";") ? cell.replace('.', ',') : cell);
            }
            saved.append('"')
                    .append(String.join('"' + separator + '"', cells))
                    .append('"')
                    .append(separator)
                    .append('\n');
        }
        Run.of("golden check", Files.writeString(file, saved)).exits(0);
        assertThat(Run.of(
                                "golden check",
                                Files.writeString(file, saved.toString().replace("453957", "453958")))
                        .exits(1)
                        .out())
                .contains("U changed");
        Run.of(
                        "golden check",
                        Files.writeString(file, saved.toString().replace("\"method\"", "mine" + separator + "method")))
                .refuses("more columns");
    }

    @Test
    void aQuotedCellIsOneCell(@TempDir Path own) throws Exception {
        Path file = own.resolve("table.csv");
        String written = Run.of("thermo -n 1000 --beta 1.5,2 -q U,S --digits 9 --format golden")
                .exits(0)
                .out();
        String[] parts = written.split("(?<=method\n)");
        Files.writeString(file, parts[0] + parts[1].replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""));
        Run.of("golden check", file).exits(0);
        Files.writeString(file, parts[0] + parts[1].replaceAll("(?<![.\\d])(\\d+)(\\d{3}(\\.\\d+)?),", "\"$1,$2\","));
        assertThat(file).content().contains("\"1,000\",1.5,");
        Run.of("golden check", file).exits(0);
        Files.writeString(file, parts[0] + parts[1].replaceAll("(\\d+\\.\\d+),(\\d+\\.\\d+),(?=[a-z])", "\"$1,$2\","));
        Run.of("golden check", file).refuses("is not written as");
    }
}
