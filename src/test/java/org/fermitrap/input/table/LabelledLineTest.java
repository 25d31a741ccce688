package org.fermitrap.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelledLineTest {
    private static final Glossary GLOSSARY = new Glossary() {
        @Override
        public Role roleOf(String name) {
            return name.matches("E|E\\(N=2\\)|Free energy")
                    ? Role.RESULT
                    : name.matches("[NT]") ? Role.SETTING : Role.UNKNOWN;
        }

        @Override
        public Optional<String> settingOf(String name, String value) {
            return Optional.of(name).filter(known -> roleOf(known) == Role.SETTING);
        }

        @Override
        public boolean isUnit(String word) {
            return word.equals("K");
        }
    };

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N=10, Free energy: 20.05 +- 0.02 | N:10;Free energy:20.05 +- 0.02 | ,
            T = 30 K                         | T [K]:30                       | ''
            hbar = m = 1                     | hbar:1;m:1                     | ''
            E(N=2) = 6.77 per particle       | E(N=2) per particle:6.77       | ''
            E ...... 41.01 (exact)           | E:41.01                        | (exact)
            Results: N = 10                  | N:10                           | Results:
            as T -> 0                        | ''                             | as T -> 0
            """)
    void takesALineApart(String text, String cells, String rest) {
        LabelledLine line = LabelledLine.of(text, GLOSSARY);

        assertThat(line.cells().stream()
                        .map(cell -> cell.name() + ":" + cell.value())
                        .collect(Collectors.joining(";")))
                .isEqualTo(cells);
        assertThat(line.rest()).isEqualTo(rest);
    }

    @Test
    void aSheetKeepsTheNumbersOutsideItsRowsWithTheirPlace() {
        Sheet sheet = SheetParser.read("# seed = 7\nN E\n1 3.25\nand mine gave 3.31", GLOSSARY);

        assertThat(sheet.numbers())
                .containsExactly(
                        new LooseNumber(1, "seed", "seed", "7", true, 0),
                        new LooseNumber(4, "", "and mine gave ", "3.31", false, 1));
    }
}
