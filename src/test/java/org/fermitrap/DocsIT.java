package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples of the manual against the built jar. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/fermitrap.jar").toAbsolutePath().toString();

    @TempDir
    private Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private String output(String... command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @Execution(ExecutionMode.CONCURRENT)
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/command-line.md",
                "docs/model.md",
                "docs/checking.md",
                "docs/series.md",
                "docs/golden.md",
                "docs/sign-problem.md"
            })
    void everyCommandPrintsWhatThePageShows(String page) throws Exception {
        List<String> blocks = blocks(page, "console");
        assertThat(blocks).isNotEmpty();
        assumeTrue(!blocks.toString().contains("python3")
                || !output("sh", "-c", "command -v python3").isEmpty());
        Files.createSymbolicLink(folder.resolve("examples"), Path.of("examples").toAbsolutePath());
        Files.createSymbolicLink(folder.resolve("golden"), Path.of("golden").toAbsolutePath());
        for (String program : blocks(page, "c")) {
            assumeTrue(!output("sh", "-c", "command -v cc").isEmpty());
            Files.writeString(folder.resolve("reader.c"), program);
        }
        for (String step : String.join("", blocks).substring(2).split("(?m)^\\$ ")) {
            String[] parts = step.split("\n", 2);
            if (parts[0].startsWith("cat ")) {
                Files.writeString(folder.resolve(parts[0].substring(4)), parts[1]);
            } else {
                assertThat(output(
                                "sh",
                                "-c",
                                "jvm=$0 jar=$1; java() { \"$jvm\" \"$@\"; }; "
                                        + "fermitrap() { java -XX:TieredStopAtLevel=1 -jar \"$jar\" \"$@\"; }; "
                                        + parts[0],
                                JAVA,
                                JAR))
                        .as(parts[0])
                        .isEqualTo(parts[1]);
            }
        }
    }

    @Test
    void theJavaExamplePrintsItsComment() throws Exception {
        String example = blocks("docs/testing.md", "java").get(0);
        Files.writeString(folder.resolve("Example.java"), example);
        assertThat(example)
                .contains("// " + output(JAVA, "-cp", JAR, "Example.java").strip() + "\n");
    }
}
