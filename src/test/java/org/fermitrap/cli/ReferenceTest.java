package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
        "sign,''",
        "boxes,''",
        "extras,''",
        "structure,''",
        "correlations,''"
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
                    .isEqualTo(
                            name.equals("degeneracy")
                                    ? new BigDecimal(value).setScale(0)
                                    : new BigDecimal(value).round(new MathContext(30, RoundingMode.HALF_EVEN))));
        }
    }

    @Test
    void publishedValuesAreMet() {
        // HANDE's ideal kinetic energy, and the free energy in Xie, Zhang and Wang's CoulombGas, each with its error.
        assertThat(Run.of("thermo -n 7 --rs 1 --theta 1 --cutoff 20 -q K --format csv")
                        .numbers("K")
                        .get(0))
                .isCloseTo(34.251, within(2 * 0.007));
        assertThat(Run.of("thermo -n 13 --dim 2 --rs 1 --theta 0.15 --twist "
                                + "1/4,1/4 --cutoff 25 --energy-unit Ry --format csv")
                        .numbers("F")
                        .get(0))
                .isCloseTo(24.81102, within(0.00004));
    }

    @Test
    void verifyPassesAndCanFail() {
        assertThat(Run.of("verify").exits(0).out())
                .contains("Table II: all 120 entries agree", "projection in a box", "PASS");
        assertThat(Run.of("verify -n 3 --beta 1 --tolerance 1e-30").exits(1).out())
                .contains("FAIL");
        assertThat(Run.of("verify -n 4 --omega 3meV --coupling 0.1 --format csv")
                        .exits(0)
                        .column("status"))
                .containsExactly("ok");
    }
}
