package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fermitrap.output.OutputFile;
import org.fermitrap.work.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-n 2..4,7 --beta 1|N|2 3 4 7",
                "-n 10..1000:5:log --beta 0.01|N|10 32 100 316 1000",
                "-n 1..3:9 --beta 1|N|1 2 3",
                "-n 1 --beta 0.1..1:4|beta|0.1 0.4 0.7 1",
                "-n 1 --beta 1..2:4|beta|1 1.33333 1.66667 2",
                "-n 1 --beta 100..0.01:5:log|beta|100 10 1 0.1 0.01",
                "-n 1 --b 1/3|b|0.33333333333333333333",
                "-n 1 --omega 3meV --temperature 0,10..30:3K|T|0 10 20 30",
                "-n 1 --beta 1 --xi -1..1:3|xi|-1 0 1",
                "-n 1 --scaled-temperature 2 --beads 1,8|beads|1 8"
            })
    void listsAndRangesExpand(String options, String column, String values) {
        assertThat(Run.of("thermo -q U --format csv " + options).exits(0).column(column))
                .containsExactly(values.split(" "));
    }

    @Test
    void aSweepKeepsItsOrderAndEachRowIsItsOwnPoint() {
        List<String> lines = Run.of("thermo -n 1..6 --beta 0.5,2 --xi -1,1 --beads 2,3 -q U,S --format csv")
                .exits(0)
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(49).startsWith("N,beta,xi,beads,U,S,method");
        assertThat(lines.get(2)).startsWith("1,0.5,-1,3,");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            Run alone = Run.of(
                    "thermo -q U,S --format csv -n",
                    cells[0],
                    "--beta",
                    cells[1],
                    "--xi",
                    cells[2],
                    "--beads",
                    cells[3]);
            assertThat(alone.column("U")).containsExactly(cells[4]);
            assertThat(alone.column("S")).containsExactly(cells[5]);
        }
    }

    @Test
    void everyFormatHasItsShape() {
        assertThat(Run.of("poly -n 2 --format csv").out()).isEqualTo("N,power,coefficient\n2,1,3\n2,3,1\n");
        assertThat(Run.of("poly -n 2,3 --format latex").out())
                .contains("z_{2} &= 3b + b^{3} \\\\", "7b^{6} + 3b^{7} + b^{9}");
        assertThat(Run.of("ground -n 35 --format csv").out())
                .isEqualTo("N,L,N_F,U_F,M_N,E0\n35,4,35,157.5,105,157.5\n");
        assertThat(Run.of("ground -n 35 -q E0 --format json").out())
                .isEqualToIgnoringWhitespace("[{\"N\":\"35\",\"E0\":\"157.5\"}]");
        assertThat(Run.of("occupations -n 10 --beta 1 --levels 2 --digits 5 --format csv")
                        .out())
                .isEqualTo("N,beta,level,energy,degeneracy,occupation\n10,1,2,3.5,6,0.41838\n");
        assertThat(Run.of("thermo -n 2 --b 1/2 --exact -q U --format csv").column("U"))
                .containsExactly("119/13");
        assertThat(Run.of("thermo -n 11 --temperature 0 --digits 4 --format csv")
                        .out())
                .endsWith("11,0,-Infinity,34.50,34.50,2.303,0,ground\n");
        assertThat(Run.of("thermo -n 3 --omega 3meV --temperature 30K --energy-unit hartree -q U --digits 6")
                        .out())
                .contains("T [K]", "U [hartree]", "0.00105287");
        assertThat(Run.of("thermo -n 10 --beta 1 -q Z --method double --digits 8 --format csv")
                        .out())
                .endsWith("1.9574990e-9,double\n");
    }

    @Test
    void theGroundStateMovesItsCentreOfMass() {
        // w = ½: two fermions have 2.5 quanta at w and 1.5 at Ω. With w = √½ it is 1.5 + 2.5/√2.
        assertThat(Run.of("ground -n 2 --coupling 3/8 --format csv").column("E0"))
                .containsExactly("2.75");
        assertThat(Run.of("ground -n 2 --coupling 1/4 --digits 8 --format csv").column("E0"))
                .containsExactly("3.2677670");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|no command",
                "termo|did you mean thermo",
                "thermo -n 3 --bta 1|did you mean --beta",
                "thermo -n 3 --temp 1|did you mean --temperature",
                "thermo --beta 1|give -n",
                "thermo -n 3|temperature is missing",
                "thermo -n 3 --beta|Missing required parameter",
                "thermo -n 3 --beta 1 --b 0.5|given twice",
                "thermo -n 3 --beta 1 --beta 2|only once",
                "thermo -n 0 --beta 1|N must be",
                "thermo -n 2.5 --beta 1|whole number",
                "thermo -n 3 --beta abc|not a number",
                "thermo -n 3 --beta 1,,2|not a number",
                "thermo -n 3 --beta -1|positive",
                "thermo -n 3 --b 1|below 1",
                "thermo -n 3 --beta 0.1..2|number of points",
                "thermo -n 3 --beta 0..2:5:log|positive ends",
                "thermo -n 3 --beta 1,10001|outside the limits",
                "thermo -n 3 --temperature 0..0.01:1000|outside the limits",
                "thermo -n 3 --beta 1e999999999|out of range",
                "thermo -n 10000001 --beta 1|at most 10000000",
                "thermo -n 10001 --beta 1 --xi -1,-0.5|at most 10000",
                "thermo -n 1000001 --beta 1 --xi -1,1|at most 1000000",
                "thermo -n 1..1001 --beta 1..2:1000|more than 1000000 points",
                "thermo -n 3 --beta 1 --digits 10001|--digits",
                "thermo -n 3 --beta 1 --dim 7|--dim",
                "thermo -n 3 --beta 1 --xi 2|xi must be",
                "thermo -n 3 --beta 1 --xi 1 --statistics bose|give one",
                "thermo -n 4 --beta 1 --coupling 0.25|unbinds",
                "thermo -n 3 --beta 1 --beads 0|--beads",
                "thermo -n 3 --temperature 0 --beads 4|beads",
                "thermo -n 3 --temperature 30K|omega has none",
                "thermo -n 3 --temperature 30 --omega 3meV|temperature has none",
                "thermo -n 3 --temperature 30K --omega 3MeV|known unit",
                "thermo -n 3 --beta 1 --energy-unit eV|needs a unit on omega",
                "thermo -n 3 --beta 1 -q X|not known",
                "thermo -n 3 --beta 1 -q sign|not known",
                "thermo -n 3 --beta 1 --dim 2..7|--dim",
                "thermo -n 2,4 --beta 1 --coupling 0..0.3:4|unbinds",
                "thermo -n 3 --beta 1 --omega 1,20000|outside the limits",
                "thermo -n 3 --temperature 1K --omega 1Mev|known unit",
                "poly -n 3 --coupling 0,0.1|does not depend",
                "thermo -n 3 --beta 1 --xi 1 -q mu|fermions only",
                "thermo -n 3 --beta 1 --xi 1 --method projection|fermions only",
                "thermo -n 3 --beta 1 --xi 1 --method double|fermions only",
                "thermo -n 3 --beta 1 --xi 0.5 --method polynomial|xi = -1 or 1",
                "thermo -n 3 --beta 1 --exact|rational b",
                "thermo -n 3 --beta 9 --xi -0.7|Z is negative",
                "thermo -n 3 --beta 1 --format html|--format",
                "thermo -n 3 --beta 1 --method double --format golden|certified",
                "thermo -n 3 --beta 1 --plot x.gif|.svg or .png",
                "thermo -n 3 --beta 1 -o no/such/folder/x.csv|does not exist",
                "thermo -n 1000000 --beta 0.02 --digits 10000|--force",
                "thermo -n 10000000 --beta 1 --method recurrence --force|-Xmx",
                "poly -n 301|at most 300",
                "poly -n 3 --beads 4|does not depend",
                "occupations -n 3 --beta 1 --coupling 0.1|without coupling",
                "ground -n 3 --beads 4|no ground state",
                "ground -n 3 --xi 1 -q L|only fermions",
                "ground -n 1e18 -q degeneracy|million digits",
                "sign -n 10001 --beta 0.01|at most 10000",
                "sign -n 3 --beta 1 --frontier|no meaning",
                "verify --tolerance 0|positive",
                "golden check|needs an action"
            })
    void badInputGetsOneLineThatNamesTheCause(String command, String cause) {
        Run.of(command).refuses(cause);
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(Run.of("thermo -n 0 --beta 1 --debug").exits(2).err()).contains("    at org.fermitrap");
    }

    @Test
    void everyCommandHasHelpAndCompletion() {
        String completion = Run.of("completion").exits(0).out();
        assertThat(completion).contains("--scaled-temperature");
        for (String name : Commands.NAMES) {
            assertThat(Run.of(name + " --help").exits(0).out()).contains("Examples:");
            assertThat(Run.of("--help").out()).contains(name);
            assertThat(completion).contains(name);
        }
        assertThat(Run.of("--version").out()).matches("fermitrap \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void aFileIsWrittenWholeOrNotAtAll(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("table.csv");
        Run.of("ground -n 4 -q E0 -o", file).exits(0);
        Run.of("thermo -n 3 --beta 0.1,9 --xi -0.7 -o", file).exits(2);
        assertThatThrownBy(() -> OutputFile.of(file).write(out -> {
                    out.write('x');
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("N,E0\n4,9\n");
        assertThat(folder.toFile().list()).containsExactly("table.csv");
    }

    @Test
    void everyNumberOfAModelSweeps() {
        Run sweep = Run.of(
                        "thermo -n 2..5 --temperature 9K -q U --format csv --beads 3,4 --dim 1..2 --spin-states 1,3",
                        "--omega",
                        "1,2meV",
                        "--coupling",
                        "0..0.1:2")
                .exits(0);
        List<String> lines = sweep.out().lines().toList();
        assertThat(lines).hasSize(129).startsWith("N,T,dim,spin_states,omega,coupling,beads,U,method");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            String alone = "thermo -q U --format csv -n %s --temperature %sK --dim %s"
                    + " --spin-states %s --omega %smeV --coupling %s --beads %s";
            assertThat(Run.of(alone.formatted((Object[]) cells)).column("U")).containsExactly(cells[7]);
        }
        assertThat(Run.of("poly -n 2 --dim 1,2 --format latex").out()).contains("z_{2}^{\\text{dim}=2} &= 2b");
    }

    @Test
    void quantitiesGoByTheNamesThatCompareKnows() {
        assertThat(Run.of("thermo -n 2 --beta 1 --format csv -q E,Cv,free_energy,U")
                        .out())
                .startsWith("N,beta,U,C,F,method\n");
        assertThat(Run.of("sign -n 2 --beta 1 --format csv -q <s>,energy").out())
                .startsWith("N,beta,sign,U\n");
    }

    @Test
    void everyTableHasALatexForm() {
        assertThat(Run.of("thermo -n 10 --beta 1 -q Z,lnZ --digits 3 --method recurrence --format latex")
                        .out())
                .contains(
                        "$N$ & $\\beta$ & $Z$ & $\\ln Z$ & method \\\\",
                        "10 & 1 & $1.96 \\times 10^{-9}$ & $-20.1$ & recurrence \\\\");
        for (String request :
                List.of("ground -n 3", "sign -n 3 --beta 1", "occupations -n 3 --beta 1", "verify -n 2")) {
            assertThat(Run.of(request + " --format latex").exits(0).out())
                    .startsWith("\\begin{tabular}")
                    .contains("\\end{tabular}")
                    .doesNotContainPattern("[^\\\\]_");
        }
    }
}
