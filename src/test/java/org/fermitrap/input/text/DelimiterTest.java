package org.fermitrap.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelimiterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            SPACES                   ! 1  41.03 ± 0.02  7 [K]  ! 1~41.03 ± 0.02~7 [K]
            SPACES                   ! 41.03 (2) 1.0-20.5      ! 41.03 (2)~1.0~-20.5
            SPACES                   ! 1.0*****2.0             ! 1.0~*****~2.0
            SPACES_AROUND_PLUS_MINUS ! 41.03 +/- 0.02          ! 41.03~0.02
            COMMA                    ! a, "b,c" ,,d            ! a~b,c~~d
            COMMA                    ! "4"1.0,2                ! "4"1.0~2
            SEMICOLON                ! 1,5; 2                  ! 1,5~2
            PIPE                     ! | 1 | 2 |               ! ~1~2~
            """)
    void splitsARow(Delimiter delimiter, String line, String cells) {
        assertThat(String.join("~", delimiter.split(line))).isEqualTo(cells);
    }

    @Test
    void namesWithSpacesAreTwoSpacesApart() {
        assertThat(Delimiter.WIDE_SPACES.splitHeader(" beta  heat capacity")).containsExactly("beta", "heat capacity");
    }
}
