package org.fermitrap.check.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerLineTest {
    private static String read(String line, int quantities) {
        return new AnswerLine(line, quantities)
                .read()
                .map(numbers -> numbers.stream()
                        .map(number ->
                                number.value().map(BigDecimal::toPlainString).orElse("none")
                                        + number.error()
                                                .map(bar -> "~" + bar.above().toPlainString())
                                                .orElse(""))
                        .collect(Collectors.joining(" ")))
                .orElse("unread");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "41.03 | 1 | 41.03",
                "0.4103D+02 | 1 | 41.03",
                "U = 41.03 | 1 | 41.03",
                "r2: 4.1 | 1 | 4.1",
                "41.03 +- 0.02 | 1 | 41.03~0.02",
                "41.03±0.02 | 1 | 41.03~0.02",
                "41.03(2) | 1 | 41.03~0.02",
                "41.03 0.02 | 1 | 41.03~0.02",
                "41.03 0.02 19.4 0.3 | 2 | 41.03~0.02 19.4~0.3",
                "41.03 +/- 0.02, 19.4 | 2 | 41.03~0.02 19.4",
                "[41.03, 19.4] | 2 | 41.03 19.4",
                "(np.float64(41.03), np.float64(19.4)) | 2 | 41.03 19.4",
                "41.03,-19.4 | 2 | 41.03 -19.4",
                "U=41.8 time=0.8 | 1 | 41.8",
                "U=41.8 time=12.5 | 1 | 41.8",
                "mine 41.8 dt 0.8 | 1 | 41.8",
                "41.8 0.8 s | 1 | 41.8",
                "U=41.8 err=0.8 | 1 | 41.8~0.8",
                "E: 41.8 dE: 0.8 | 1 | 41.8~0.8",
                "41.8 meV 0.8 meV | 1 | 41.8~0.8",
                "(np.float64(41.8), np.float64(0.8)) | 1 | 41.8~0.8",
                "[1] 3.24 | 1 | 3.24",
                "[1] 41.03 19.40 | 2 | 41.03 19.40",
                "[1] | 1 | 1",
                "-nan | 1 | none",
                "***** | 1 | none",
                "done | 1 | unread",
                "finished in 3 s | 1 | unread",
                "U = 3 | 1 | 3",
                "the energy is 41.03 meV | 1 | 41.03",
                "41.03 | 2 | unread",
                "1.5 2.5 3.5 | 1 | unread",
                "41.03.2 | 1 | unread"
            })
    void itReadsWhatProgramsPrint(String line, int quantities, String expected) {
        assertThat(read(line, quantities)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "41.03 19.4",
                "41,03",
                "10 0.5",
                "1.0 41.03",
                "41.03 -0.02",
                "41.03(2) 0.02",
                "U=41.03 C=0.9",
                "time=0.8 mine=41.03"
            })
    void aSecondNumberThatMayBeNoErrorBarIsRefused(String line) {
        assertThatThrownBy(() -> read(line, 1)).hasMessageContaining("two numbers for each quantity");
    }
}
