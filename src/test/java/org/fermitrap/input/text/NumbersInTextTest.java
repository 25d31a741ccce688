package org.fermitrap.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersInTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E = -41.03(2), then 1.5D+03 and .5       | -41.03(2);1.5D+03;.5
            gave 41.03 +/- 0.02.                     | 41.03 +/- 0.02
            it]3 nan                                 | 3;nan
            10:15:01 on 2026-01-02, 2/3 of v1.2.3    | ''
            5.01s and 67%                            | ''
            infinite banana                          | ''
            """)
    void findsNumbersButNoTimesDatesOrVersions(String text, String numbers) {
        assertThat(NumbersInText.all(text).stream().map(MatchResult::group).collect(Collectors.joining(";")))
                .isEqualTo(numbers);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {"x 1 2.5 3 y 4.5!3", "1,2.5;3|4&5!5", "1 2 3!0", "1.5 and 2.5!1", "1 2 3 or 0.5 4!2"})
    void aRunIsNumbersWithOnlySeparatorsBetween(String text, int length) {
        assertThat(NumbersInText.longestRun(text)).isEqualTo(length);
    }
}
