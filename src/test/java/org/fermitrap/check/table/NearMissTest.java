package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten fermions have U = 41.011040, 33.146396, 31.453957 and F = 20.051598, 27.959249, 29.356712 at β = 1, 2, 3. */
class NearMissTest {
    private static Run compare(String table, String options) {
        return CompareTest.compare(table, "-n 10 " + Objects.toString(options, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            beta,E,E_new~1,41.01104,@ | 'E_new'
            beta,E,E_virial~1,41.01104,@ | 'E_virial'
            beta,E,x~2,33.146396,33.146396~1,41.01104,@ | line 3: 'x'
            beta = 1~E = 41.01104~Final result: @ | 'Final result'
            beta = 1~mine: @ after a long run~E = 41.01104 | 'mine'
            beta = 1~E = 41.01104, and the sampler gave @ | a number in the text
            {"beta":1,"E":41.01104,"pimc":{"estimate":@}} | 'estimate'
            beta,quantity,value~1,E,41.01104~1,mine,@ | 'mine'
            beta E~1 41.01104~2 33.146396~~beta  mine~1  @ | 'mine'
            beta,E,dE,x,x_err~1,41.2,0.5,@,0.01 | 'x'
            beta,E,x,error~1,41.01104,@,1.23033~2,33.1464,34.1408,0.9944 | 'x'
            """)
    void aWrongNumberBesideARightOneBlocksThePass(String table, String name) {
        compare(table.replace("@", "42.241371"), "").refuses(name, "looks like U and is off by 3.0%");
        if (!table.contains("34.1408")) {
            compare(table.replace("@", "41.011040"), "").exits(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E_pimc | 41.01104,33.146396 | 0
            E_pimc | 82.02208,66.29279  | 2
            E_pimc | 41.01104,-1e9      | 2
            E_pimc | NaN,NaN            | 2
            E_cv   | 4.101104,3.3146396 | 2
            K      | 20.51,16.57        | 0
            K      | 10.25,8.29         | 2
            K      | 20.51,NaN          | 2
            V      | 10.25,8.29         | 2
            K      | 10.25,10.25        | 0
            K      | 1,2                | 0
            E_ref  | 82.02208,66.29279  | 0
            """)
    void aNameThatWeKnowIsNotExcusedByDistance(String name, String values, int exit) {
        String table = ("beta,E," + name + "~1,41.01104,%s~2,33.146396,%s").formatted((Object[]) values.split(","));
        compare(table, "").exits(exit);
        compare(table, "--map " + name + "=ignore").exits(0);
    }

    @Test
    void theMessageGivesBothChoicesAndEachWorks() {
        String table = "beta,E,my value~1,41.01104,42.241371";

        compare(table, "").refuses("--map 'my value=U'", "--map 'my value=ignore'");
        CompareTest.compare(table, "-n 10 --map", "my value=U").exits(1);
        CompareTest.compare(table, "-n 10 --map", "my value=ignore").exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "20.653146,28.798026,30.237413,F",
        "4.22414,3.21520,3.23976,U/N",
        "20.051598,27.959249,-1e5,F",
        "20.051598,27.959249,nan,F",
        "26.067077,36.347024,38.163726,F"
    })
    void aColumnThatFollowsAnotherQuantityBlocksToo(String hot, String warm, String cold, String quantity) {
        compare("beta,E,x~1,41.01104," + hot + "~2,33.146396," + warm + "~3,31.453957," + cold, "")
                .refuses("looks like " + quantity + " and");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            beta,E,dE,x~1,41.02,0.02,41.06 |
            beta,E,x~1,41.01104,41.347838 |
            beta,E,steps,seed~1,41.01104,40,42 |
            beta = 1~E = 41.01104~Elapsed: 42.37 s |
            # mine: 42.241371~beta,E~1,41.01104 |
            cut = 42.24~beta E~1 41.01104~2 33.146396 |
            beta,E,limit~1,40.9438,41.01104 | --beads 8
            beta,E,E_exact~1,41.01104,42.241371 |
            beta,E,E_ref~1,41.01104,42.241371 |
            beta,E_MC,E_exact~1,40.9438,41.01104 | --beads 8
            beta,E,Cest,Cerr~1,41.01104,19.51,0.1~2,33.146396,11.41,0.1~3,31.453957,9.11,0.1 |
            {"beta":1,"E":41.02,"dE":0.02,"trace":[41.52,40.71,41.33,40.58]} |
            """)
    void aNumberThatAgreesOrIsNoResultBlocksNothing(String table, String options) {
        compare(table, options).exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta,PIMC,E_exact~1,@,41.01104",
                "beta = 1~E_exact = 41.01104~Final result: @",
                "beta = 1~E = 41.01104 (exact), @ (PIMC)",
                "{\"beta\":1,\"exact\":{\"E\":41.01104},\"pimc\":{\"estimate\":@}}"
            })
    void aReferenceEarnsNoPassForTheNumberBesideIt(String table) {
        for (String own : List.of("41.01104", "82.02208", "-512.25", "4.224")) {
            compare(table.replace("@", own), "").refuses(own.equals("4.224") ? "" : "could be your own result");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"beta\":1,\"E_exact\":41.011,\"result\":\"43.06 Ha\"}",
                "beta,E_exact,pimc~1,41.011,43.06*",
                "beta,E_exact,pimc,err~1,41.011,45,1",
                "beta,E_exact,pimc~1,41.011,0.0",
                "beta,E_exact,Cv,mine~1,41.011,19.3996,57.4155"
            })
    void howeverThatNumberIsWritten(String table) {
        compare(table, "").refuses("'", "--map");
    }

    @Test
    void aReferenceAloneIsChecked() {
        compare("beta,E_exact,wall_time_s,seconds~1,41.01104,12.37,7.25", "").exits(0);
        compare("beta,E_exact,steps,residual~1,41.01104,1000,3.1e-9", "").exits(0);
        compare("beta,E_exact~1,42.241371", "").exits(1);
        compare("beta,E,F_exact~1,41.01104,21.05", "").exits(1);
    }

    @Test
    void anOptionIsNeverOverruled() {
        // Two bosons at beta = 1 have their U from the sum over their two cycles.
        double one = 1 / Math.pow(2 * Math.sinh(0.5), 3);
        double two = 1 / Math.pow(2 * Math.sinh(1), 3);
        double bosons = (3 * one * one / Math.tanh(0.5) + 3 * two / Math.tanh(1)) / (one * one + two);
        String table = "N,beta,E_fermi,E_bose~2,1,6.771365," + bosons;

        assertThat(CompareTest.compare(table, "").exits(0).column("value")).hasSize(2);
        Run fermions = CompareTest.compare(table, "--statistics fermi").exits(0);
        assertThat(fermions.column("value")).containsExactly("6.771365");
        assertThat(fermions.err()).contains("not checked: E_bose").doesNotContain("bosons");
        CompareTest.compare(table.replace("6.77", "6.97"), "--statistics fermi").exits(1);
        CompareTest.compare("N,beta,E_bose~2,1," + bosons, "--statistics fermi")
                .refuses("not for the model of the options");
        compare("beta,U(N=10),U(N=1)~1,41.01104,9.99", "").refuses("'U(N=1)'", "drop the option");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# later: repeat for bosons~beta,E~1,@' | statistics = bose
            '# Phys. Rev. E 55, p = 3~beta,E~1,@' | p = 3
            beta,E,tau~1,@,1.0 | tau as beta over the beads
            '# as in 2D, with bosons~beta,E~1,@' | dim = 2
            """)
    void aGuessNeverFailsAFile(String table, String guess) {
        String right = table.replace("@", "41.01104");
        Run run = compare(right, "");

        run.refuses("line 1: the values fail with", guess);
        assertThat(run.remedy()).isEmpty();
        compare(right, run.err().replaceFirst("(?s).*leave it out with (.*)\n", "$1"))
                .exits(0);
        assertThat(compare(table.replace("@", "47.01104"), "").exits(1).err())
                .contains("guessed: ", "'" + guess + "' (line 1)");
    }
}
