package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemTablesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thermo -n 3 --theta 1|no meaning in a trap",
                "thermo -n 3 --rs 1 --beta 1 --coupling 0.1|no meaning in a box",
                "thermo -n 3 --rs 1 --b 0.5|no meaning in a box",
                "thermo -n 3 --rs 1 --box 2 --beta 1|give one",
                "thermo -n 3 --omega 1 --spring-constant 2 --beta 1|give one",
                "thermo -n 3 --energies 0,1 --box 2 --beta 1|listed spectrum",
                "thermo -n 3 --beta 1 --twist 0.1,0,0|--box or --rs",
                "thermo -n 3 --box 2 --beta 1 --twist 0.1,0|2 parts",
                "thermo -n 3 --beta 1 --beads 2..4 --action suzuki-chin|even number",
                "thermo -n 3 --beta 1 --action suzuki-chin|--beads",
                "thermo -n 3 --beta 1 --beads 2 --action chin|no action",
                "thermo -n 4 --energies 0,1x2 --beta 1|do not fit",
                "thermo -n 8+2 --rs 1 --cutoff 1 --theta 1|do not fit",
                "thermo -n 3 --energies 0,1x2 --beta 1 -q mu|full band",
                "thermo -n 2 --energies 0,1x0 --beta 1|number of states",
                "thermo -n 1 --energies 0,1 --beta 1 -q K|kinetic",
                "thermo -n 3+2 --beta 1 -q mu|unequal",
                "thermo -n 3+ --beta 1|not a number",
                "thermo -n 1000001 --rs 1 --theta 1|at most 1000000",
                "thermo -n 3 --box 1 --beta 1000|1e-7 to 1e4",
                "thermo -n 3 --box -1 --beta 1|positive",
                "thermo -n 3 --box 3eV --beta 1|bohr",
                "poly -n 3 --box 2|only in a harmonic trap",
                "poly -n 3+3|one species",
                "thermo -n 3 --box 2 --beta 1 --method polynomial|only in a harmonic trap",
                "occupations -n 1 --energies 0,1 --beta 1 --levels 2|no level 2",
                "cycles -n 3 --temperature 0|T > 0",
                "cycles -n 3+2 --beta 1|unequal"
            })
    void aCombinationWithNoMeaningGetsOneLine(String command, String cause) {
        Run.of(command).refuses(cause);
    }

    @Test
    void everySystemSweeps() {
        assertThat(Run.of("thermo -n 7+7,1..2 --theta 1,2 --rs 1..2 --mass 1,2 --cutoff 9,10 -q U --format csv")
                        .exits(0)
                        .out()
                        .lines())
                .hasSize(49)
                .startsWith("N,theta,rs,mass,cutoff,U,method")
                .element(1)
                .asString()
                .startsWith("7+7,1,1,1,9,");
        assertThat(Run.of("thermo -n 2 --beta 1 --beads 2 --action primitive,suzuki-chin --format csv")
                        .column("action"))
                .containsExactly("primitive", "suzuki-chin");
        assertThat(Run.of("ground -n 7+7,8+8 --box 3 -q L,N_F,M_N,degeneracy --format csv")
                        .out())
                .endsWith("7+7,1,14,12,1\n8+8,1,14,16,144\n");
        Run.of("thermo -n 7+7,19+19,33+33 --rs 1 --theta 1 -q U --plot", folder.resolve("n.svg"))
                .exits(0);
        Run.of("cycles -n 5,9 --rs 1 --theta 1 --xi 1 --plot", folder.resolve("cycles.svg"))
                .exits(0);
    }

    @Test
    void beadsChangeNothingInABoxAndUnitsAreAtomic() {
        // One particle far hotter than the spacing has 3T/2, whatever its mass.
        assertThat(Run.of("thermo -n 1 --box 3nm --mass 4Da --temperature 300K "
                                + "--beads 8 --energy-unit K -q U,V --digits 9 --format csv")
                        .out())
                .contains("450.000000,0,");
        assertThat(Run.of("thermo -n 1 --box 100 --temperature 2 --energy-unit Ry -q U --digits 9 --format csv")
                        .column("U"))
                .containsExactly("6.00000000");
    }

    @Test
    void theRecurrenceIsMeasuredInABoxToo() {
        Run run = Run.of("sign -n 19+7 --rs 1 --theta 8,0.0625 --format csv").exits(0);
        assertThat(run.numbers("double_digits").get(0)).isGreaterThan(13);
        assertThat(run.numbers("double_digits").get(1)).isZero();
        assertThat(run.numbers("bits_needed").get(1)).isGreaterThan(113);
        Run frontier = Run.of("sign -n 3 --energies 0,1x3,2x6 --frontier --target-digits 5 --format csv")
                .exits(0);
        assertThat(frontier.numbers("T_quad").get(0))
                .isPositive()
                .isLessThan(frontier.numbers("T_double").get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "energy,states\n-1,1\n0.5,3\n",
                "# a ring\n-1 1\n0.5 3\n",
                "0.5\n-1\n0.5\n0.5\n",
                "k;Degeneracy;Energy\n0;1;-1,0\n1;3;0,5\n",
                "[{\"energy\": -1, \"states\": 1}, {\"energy\": 0.5, \"states\": 3}]"
            })
    void aSpectrumFileIsReadAsAnyTableAndAGoldenHeaderHoldsItsEnergies(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("levels.txt"), table);
        String golden = Run.of("thermo -n 2 --beta 1 -q U --format golden --spectrum", file)
                .exits(0)
                .out();
        assertThat(golden)
                .contains(
                        "# energies: ",
                        Run.of("thermo -n 2 --beta 1 -q U --format csv --energies=-1,0.5x3")
                                .column("U")
                                .get(0))
                .doesNotContain("levels.txt");
        Run.of("golden check", Files.writeString(file, golden)).exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "energy,states\n0,1\n1,2.5\n",
                "energy,states\n0,1\nx,2\n",
                "energy states\n0 1\n1\n",
                "energy\n0\nNaN\n",
                "0\n1\n2..5\n",
                "0 1\n1 3\n2 x\n",
                "energy\n0\noops\n2\n"
            })
    void aBadRowOfASpectrumIsRefusedWithItsLine(String table) {
        Run.fed(table, "thermo -n 1 --beta 1 --spectrum -").refuses("line 3");
    }
}
