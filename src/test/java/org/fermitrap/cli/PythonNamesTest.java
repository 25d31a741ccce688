package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PythonNamesTest {
    @Test
    void theGeneratedFilesFollowFromTodaysDefinitions() throws IOException {
        PythonNames names = new PythonNames();
        for (Map.Entry<String, String> generated :
                Map.of("_names.py", names.data(), "__init__.pyi", names.types()).entrySet()) {
            Path file = Path.of("src/python/fermitrap", generated.getKey());
            if (Boolean.getBoolean("regenerate")) {
                Files.writeString(file, generated.getValue());
            }
            assertThat(file)
                    .as("%s is stale; run %s", file, PythonNames.REGENERATE)
                    .usingCharset("UTF-8")
                    .hasContent(generated.getValue());
        }
    }
}
