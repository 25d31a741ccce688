package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise that a script or a program written against a release keeps working. */
class CompatibilityTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    static Stream<Arguments> requests() throws IOException {
        return Arrays.stream(Files.readString(RELEASED.resolve("requests.txt")).split("(?m)^\\$ "))
                .skip(1)
                .map(entry -> entry.split("\n", 3))
                .map(parts -> Arguments.of(parts[0], Integer.parseInt(parts[1].substring("exit ".length())), parts[2]));
    }

    /** Wording, the route that auto picks and the solver's last bits are no part of the promise. */
    private static boolean mayChange(String request, String column) {
        return column.equals("hint")
                || (column.equals("method") && !request.contains("--method"))
                || (request.startsWith("verify") && column.endsWith("_digits"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("requests")
    void aRequestGivesWhatItGave(String request, int status, String output) {
        Run run = Run.of(request).exits(status);
        if (output.isEmpty() || !request.contains("--format csv")) {
            assertThat(run.out()).isEqualTo(output);
            return;
        }
        String header = output.lines().findFirst().orElseThrow();
        assertThat(run.out()).startsWith(header + "\n");
        Run released = new Run(status, output, "");
        for (String column : header.split(",")) {
            if (!mayChange(request, column)) {
                assertThat(run.column(column)).as(column).isEqualTo(released.column(column));
            }
        }
    }

    static Stream<String> goldenFiles() throws IOException {
        return requests()
                .map(request -> (String) request.get()[2])
                .filter(output -> output.startsWith("# fermitrap golden"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("goldenFiles")
    void aGoldenFileThatItWroteStillPasses(String file, @TempDir Path folder) throws IOException {
        Run.of("golden check", Files.writeString(folder.resolve("table.csv"), file))
                .exits(0);
    }

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        for (String line : Files.readAllLines(RELEASED.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            // The help leaves out an option that a command knows only so as to refuse it.
            for (String option : words.subList(1, words.size())) {
                assertThat(Run.of(words.get(0), "--help", option).err()).doesNotContain("is no option");
            }
            Run.of(words.get(0), "--help", "--unheard-of").refuses("is no option");
        }
    }

    @Test
    void filesKeepTheirNames(@TempDir Path folder) {
        Run.of("compare", RELEASED.resolve("right.csv"), "--debug", "--junit", folder.resolve("report.xml"))
                .exits(0);
        Run.of("ground -n 1..4 -q E0 --plot", folder.resolve("e.svg"), "--output", folder.resolve("e.json"))
                .exits(0);
        assertThat(folder.resolve("report.xml")).content().contains("<testsuites", "<testcase", "failures=\"0\"");
        assertThat(folder.resolve("e.svg")).content().contains("<svg");
        assertThat(folder.resolve("e.json")).content().contains("\"E0\" : \"9\"");
    }

    @Test
    void theApiKeepsItsSignatures() throws IOException {
        List<String> signatures = new ArrayList<>();
        for (Class<?> type : List.of(
                Check.class,
                CheckReport.class,
                Fermitrap.class,
                Gas.class,
                Positions.class,
                Series.class,
                Series.Result.class,
                Series.Status.class,
                Temperature.class,
                Thermodynamics.class,
                Trap.class)) {
            signatures.add(type.toGenericString());
            Arrays.stream(type.getMethods()).map(Method::toGenericString).forEach(signatures::add);
            Arrays.stream(type.getConstructors())
                    .map(Constructor::toGenericString)
                    .forEach(signatures::add);
            Arrays.stream(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
        }
        assertThat(signatures).containsAll(Files.readAllLines(RELEASED.resolve("api.txt")));
    }
}
