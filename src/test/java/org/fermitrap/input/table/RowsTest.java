package org.fermitrap.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is shaped like a row is read or refused, and a refusal names what was seen. A ~ ends a line. */
class RowsTest {
    private static final String BAR = " 67%|██████▋   | 2/3 [00:10<00:05,  5.01s/it]";

    private static Run compare(String table, String options) {
        return Run.fed(table.replace("~", "\n").replace("BAR", BAR), "compare - -n 10 --format csv " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta E~1 41.01104~BAR3 32.397576                          |                  | 3
            beta E~BAR3 32.397576~1 41.01104                          |                  | 2
            BAR3 32.397576~1 41.01104                                 | --columns beta,U | 1
            1 41.01104~BAR3 32.397576                                 | --columns beta,U | 2
            beta E~1 41.01104~BAR3 nan                                |                  | 3
            beta E~1 41.01104~[rank=0] writing the next point 3 32.4  |                  | 3
            beta E~1 41.01104~dim=3 3 32.397576                       |                  | 3
            beta E~1 41.01104~3 was slow to converge and got 32.39758 |                  | 3
            note beta E~ok 1 41.01104~rerun ! 3 32.397576             |                  | 3
            """)
    void aRowAmongOtherTextIsRefusedWithItsLine(String table, String options, int line) {
        compare(table, Objects.toString(options, "")).refuses("line " + line + ": the numbers of a row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rerun !", "run #2", "50 % done"})
    void aMarkInACellIsNoComment(String cell) {
        assertThat(compare("note,beta,E~ok,1,41.01104~" + cell + ",3,32.397576", "")
                        .exits(1)
                        .column("status"))
                .containsExactly("ok", "FAIL");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BAR",
                "Finished 2026-01-02 10:15:01 after 12.5 s",
                "version 1.2.3, built 3/4/2025",
                "# 3 32.397576"
            })
    void otherTextAmongTheRowsChangesNothing(String line) {
        assertThat(compare("beta E~1 41.01104~" + line + "~3 31.453957", "")
                        .exits(0)
                        .column("status"))
                .hasSize(2);
    }

    @Test
    void aSpectrumLosesNoLevel() {
        String request = "thermo -n 2 --beta 1 -q U --digits 8 --format csv ";
        List<String> whole = Run.of(request + "--energies 0.5,1.5x3,2.5x6").column("U");

        assertThat(Run.fed(
                                "label,energy,states\nlevel 1,0.5,1\nlevel #2,1.5,3\nlevel 3,2.5,6 # top",
                                request + "--spectrum -")
                        .column("U"))
                .isEqualTo(whole);
        Run.fed("[{\"energy\":0.5},{\"energy\":1},{\"enrgy\":1.5}]", request + "--spectrum -")
                .refuses("'enrgy' belongs to no level");
        assertThat(Run.fed("label,energy\na,0.5\nb,1.5\nTotal,2", request + "--spectrum -")
                        .exits(2)
                        .err())
                .contains("line 4: this row sums");
        Run.fed("0.5 1\nlevel #2 1.5 3\n2.5 6", request + "--spectrum -").refuses("line 2");
        Run.fed("energy\n0.5\nsecond ! 1.5\n2.5", request + "--spectrum -").refuses("line 3");
        assertThat(Run.fed("energy,states\n0.5,2\n#1.5,3", request + "--spectrum -")
                        .exits(0)
                        .err())
                .contains("line 3", "commented out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# N, beta, U~10 1 41.011",
                "# Columns: T, E/N~1 4.1011",
                "# beta; E; err~1\t41.01\t0.01",
                "| beta | E |~|---|---|~| 1 | 41.011 |~~The beta values with energy and time per sweep~1 31.2 7"
            })
    void aHeaderNeedNotBeSeparatedAsItsRowsAre(String table) {
        compare(table, "").exits(0);
        compare(table.replace("1.01", "2.01").replace("1011", "2011"), "").exits(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta E F~1 41.011~20.052               | line 2: this row is wrapped
            beta E F~1 41.011~3 31.454             | line 2: the row has 2 cells
            beta = 1~Z(10) = 1.9575e-9             | line 2 has numbers, 'Z(10) = 1.9575e-9'
            (β, E) = (1.0, 41.011)                 | write one row for each point
            beta,2,10~1,6.7714,41.011              | line 1 has numbers, 'beta,2,10'
            Nothing to see                         | holds no results
            N,beta,E~10,1,41.011~,3,31.454         | write it in every row
            """)
    void aShapeThatIsNotReadIsNamedForWhatItIs(String table, String cause) {
        compare(table, "").refuses(cause);
    }

    @Test
    void oneAxisIsNotTheWholeTrap() {
        String doubled = "~beta E~0.5 82.02208";

        compare("# omega_z = 2" + doubled, "").refuses("'omega_z' is the frequency of one axis");
        compare("beta omega_x omega_y E~0.5 2 2 82.02208", "").refuses("one axis");
        compare("# omega_z = 2" + doubled, "--omega 2").exits(0);
        compare("# omega_x = 2, omega_y = 2, omega_z = 2" + doubled, "").exits(0);
        compare("# omega_z = 1~beta E~1 41.011", "").exits(0);
        // Ten fermions in one dimension have a ground state of 50 quanta.
        compare("# omega_z = 2~beta E~50 100.000", "--dim 1").exits(0);
    }
}
