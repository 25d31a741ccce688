package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
    private static final Pattern ENTRY = Pattern.compile("\"(\\w+)\": \"([^\"]+)\"");

    @ParameterizedTest
    @CsvSource({
        "fermions,''",
        "fermions,--method polynomial",
        "fermions,--method recurrence",
        "fermions,--method projection",
        "large,''",
        "models,''",
        "sign,''"
    })
    void everyDigitMatchesMpmath(String file, String method) throws Exception {
        List<String> cases = Files.readAllLines(Path.of("src/test/resources/reference", file + ".jsonl"));
        assertThat(cases).isNotEmpty();
        for (String line : cases) {
            Map<String, String> entries = ENTRY.matcher(line)
                    .results()
                    .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
            Run run = Run.of(entries.remove("args") + " --digits 30 --format csv " + method)
                    .exits(0);
            entries.forEach((name, value) -> assertThat(
                            new BigDecimal(run.column(name).get(0)))
                    .as("%s in %s", name, line)
                    .isEqualTo(new BigDecimal(value).round(new MathContext(30, RoundingMode.HALF_EVEN))));
        }
    }

    @Test
    void verifyPassesAndCanFail() {
        assertThat(Run.of("verify").exits(0).out())
                .contains("Table II: all 120 entries agree", "10000    projection", "PASS");
        assertThat(Run.of("verify -n 3 --beta 1 --tolerance 1e-30").exits(1).out())
                .contains("FAIL");
        assertThat(Run.of("verify -n 4 --omega 3meV --coupling 0.1 --format csv")
                        .exits(0)
                        .column("status"))
                .containsExactly("ok");
    }
}
