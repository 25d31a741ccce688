package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTablesTest {
    private static final String GAS = " -n 7 --rs 1 --theta 1 --format csv --digits 6 ";

    @Test
    void aBoxHasItsFirstShellsAndATrapItsLags() {
        Run box = Run.of("correlations" + GAS);
        assertThat(box.out()).startsWith("N,theta,shell,q,structure\n");
        assertThat(box.column("shell")).containsExactly("1", "2", "3", "4", "5", "6", "8", "9", "10", "11");
        assertThat(box.numbers("q").get(3)).isCloseTo(4 * Math.PI / Math.cbrt(28 * Math.PI / 3), within(1e-5));
        assertThat(Run.of("correlations" + GAS + "--shell 6..8 --lag 0,1/2 -q itcf,response")
                        .out())
                .startsWith("N,theta,shell,q,lag,itcf,response\n")
                .hasLineCount(5);
        assertThat(Run.of("correlations" + GAS + "--dim 1,2 --shell 1..4").column("shell"))
                .containsExactly("1", "4", "1", "2", "4");
        assertThat(Run.of("correlations -n 3 --beta 1 --beads 4,8 --format csv").column("lag"))
                .startsWith("0", "0.25", "0.5", "0.75", "1")
                .hasSize(10);
        assertThat(Run.of("correlations -n 3 --beta 1 --beads 3 --lag 0..1:4 --format csv")
                        .column("lag")
                        .get(1))
                .isEqualTo("0.33333333333333333333");
        assertThat(Run.of("profile" + GAS).column("r")).hasSize(41).endsWith("1.54");
    }

    @Test
    void aPlotHasAPanelForEachQuantity(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("waves.svg");
        Run.of("correlations" + GAS + "--shell 1..3 -q structure,itcf --plot", plot)
                .exits(0);
        assertThat(Files.readString(plot)).contains("structure against q", "itcf against lag", "shell = 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "correlations -n 7 --rs 1 --theta 1 --shell 6,7|shell 7 has no wave",
                "correlations -n 7 --rs 1 --theta 1 --dim 1 --shell 2..3|shell 2..3 has no wave",
                "correlations -n 7 --rs 1 --theta 1 --shell 0|from 1 to",
                "correlations -n 7 --rs 1 --theta 1 --wave 0,0,0|from 1 to",
                "correlations -n 7 --rs 1 --theta 1 --wave 1,0.5,0|one whole number for each",
                "correlations -n 7 --rs 1 --theta 1 --wave 1,0|each of the 3 dimensions",
                "correlations -n 7 --rs 1 --theta 1 --wave 1,0,0 --shell 1|give one",
                "correlations -n 7 --rs 1 --theta 1 --lag 0.5|'--lag' has no meaning",
                "correlations -n 7 --rs 1 --theta 1 -q itcf --lag 1.01|from 0 to 1",
                "correlations -n 7 --rs 1 --theta 1 -q itcf --cutoff 9|no twist or cutoff",
                "correlations -n 7 --rs 1 --temperature 0 -q response|use T > 0",
                "correlations -n 7 --rs 1 --theta 1 -q autocorrelation|only in a harmonic trap",
                "correlations -n 7 --beta 1 -q structure|only in a periodic box",
                "correlations -n 7 --beta 1 --beads 8 --lag 0.3|between two of the 8 slices",
                "correlations -n 1000000 --rs 1 --theta 1 --dim 6 --shell 1000000|ask for less",
                "profile -n 7 --box 10 --beta 1 --r 5.000001|past half the side",
                "profile -n 7 --rs 1 --beta 1 --r 1.5 --bin-width 0.1|past half the side",
                "profile -n 7 --rs 1 --beta 1 --x 1|use --r",
                "profile -n 7 --rs 1 --beta 1 -q density|only in a harmonic trap",
                "profile -n 7 --temperature 0 --coupling 0.1|no coupling or aspect",
                "profile -n 7 --temperature 0 -q pair|use T > 0",
                "thermo -n 7 --rs 1 --theta 1 --dim 2 -q exchange|three dimensions",
                "thermo -n 7 --rs 1 --theta 1 -q madelung --method double|use an exact method",
                "thermo -n 1000000 --rs 1 --theta 0.5 -q exchange|ask for less"
            },
            quoteCharacter = '"')
    void whatDoesNotExistIsRefused(String command, String cause) {
        Run.of(command).refuses(cause);
    }
}
