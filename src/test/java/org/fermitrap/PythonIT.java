package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.opentest4j.TestAbortedException;

/** Runs the tests of the Python module against the built jar, where there is a python3. */
@DisabledOnOs(OS.WINDOWS)
class PythonIT {
    @Test
    void theModulePassesItsTests() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("python3", "-m", "unittest", "discover", "-s", "src/python/tests")
                .redirectErrorStream(true);
        builder.environment()
                .put("PYTHONPATH", Path.of("src/python").toAbsolutePath().toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("FERMITRAP_JAR");
        Process python;
        try {
            python = builder.start();
        } catch (IOException missing) {
            throw new TestAbortedException("there is no python3", missing);
        }
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(python.waitFor()).as(output).isZero();
        assertThat(output).containsPattern("Ran [1-9]\\d+ tests");
    }
}
