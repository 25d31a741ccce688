package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.NameMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A table passes only on evidence, and fails only for cause. */
class CauseTest {
    /** One particle in one dimension has Z = 1/(2 sinh(β/2)): 0.96 at β = 1, 0.425 at 2, 0.082 at 5 and 0.030 at 7. */
    @ParameterizedTest
    @CsvSource({"1,0,1", "2,0,0", "2,0.0,1", "5,0.0,1", "5,-0.0,1", "7,0.0,0", "1,0.9,0"})
    void aZeroAgreesOnlyWithWhatRoundsToIt(int beta, String printed, int exit) {
        Run.fed("beta,Z\n" + beta + "," + printed, "compare - -n 1 --dim 1").exits(exit);
    }

    /** At β = 1 that particle has U = 1.08198, K = U/2 and C = 0.92067. */
    @ParameterizedTest
    @CsvSource({
        "1.0825(10),0.5410,0.9207,'',0",
        "1.0825(10),0.5422,0.9207,'',2",
        "1.0825(10),0.5410,0.9391,'',2",
        "1.0825(10),0.2705,0.9207,'',1",
        "1.0825(10),0.5422,0.4603,'',1",
        "1.0825(10),NaN,0.9207,'',1",
        "1.0925(10),0.5422,0.9207,'',1",
        "1.0820,0.5422,0.9207,'',1",
        "1.0825(10),0.5422,0.9207,--rtol 1e-3,1"
    })
    void aMissThatTheNoiseOfItsRowCouldExplainHasNoVerdict(String u, String k, String c, String options, int exit) {
        Run run = Run.fed("E kinetic C\n" + u + " " + k + " " + c, "compare - -n 1 --dim 1 --beta 1 " + options)
                .exits(exit);
        assertThat(run.out().contains("\ninconclusive: 2 of 3 values agree; 1 cannot be decided"))
                .isEqualTo(exit == 2);
    }

    @Test
    void theBarOfAnotherRowExcusesNothing() {
        Run.fed("beta E\n2 0.6567(10)\n1 1.0831", "compare - -n 1 --dim 1").exits(1);
    }

    @Test
    void aProgramIsHeldToTheSameRule() {
        String probe = "probe -n 1 --dim 1 --beta 1 -q U,C -- echo 1.0825(10)";
        assertThat(Run.of(probe, "0.9391").exits(2).out()).contains("no error bar");
        Run.of(probe, "0.4603").exits(1);
    }

    @Test
    void aTableWithNoVerdictIsNotGreenInJunit(@TempDir Path folder) {
        Path report = folder.resolve("report.xml");
        Run.fed("E C\n1.0825(10) 0.9391", "compare - -n 1 --dim 1 --beta 1 --junit", report)
                .exits(2);
        assertThat(report).content().contains("failures=\"0\"", "errors=\"1\"", "noise could explain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            At beta = 1 the classical limit would be E = 1.0000.~beta=1 E=1.0820          | 2 | sentence
            At beta = 1 the mean came out as E = 1.0820.                                  | 0 | PASS
            At beta = 1 the energy is 1.0000.                                             | 2 | sentence
            beta E~1 1.0820~2 0.6565~C(beta=3) = 0.9207                                   | 1 | FAIL
            INFO finished run beta=1 E=1.0000                                             | 1 | FAIL
            E = 1.0820(2)~beta = 1~E = 0.6565(2)~beta = 2~E = 0.5524(2)~beta = 3          | 2 | another point
            beta = 2~E = 1.0820~beta = 3~E = 0.6565                                       | 1 | FAIL
            beta E~1 1.0820~2 0.6565~C = 0.9207                                           | 2 | another point
            beta E~2 0.6565~C = 0.9207                                                    | 1 | FAIL
            """)
    void aNumberInProseOrAtADoubtfulPointIsNoCauseToFail(String file, int exit, String says) {
        assertThat(Run.fed(file.replace('~', '\n'), "compare - -n 1 --dim 1")
                        .exits(exit)
                        .out())
                .contains(says);
    }

    @ParameterizedTest
    @EnumSource
    void eachQuantityHasABarUnderEachOfItsNames(Quantity quantity) {
        for (String name : quantity.spellings()) {
            for (String bar : List.of("%s_err", "%s_error", "%s_stderr", "%s err", "err_%s", "sigma_%s", "d_%s")) {
                assertThat(new NameMap(List.of("a=" + bar.formatted(name)))
                                .meanings()
                                .get("a"))
                        .as(bar, name)
                        .isEqualTo(new Meaning.Bars(name, "", 0, false));
            }
        }
    }

    /** That particle has ln Z = −0.04132 at β = 1. */
    @Test
    void aMinusSignInANameIsNeverDropped() {
        String compare = "compare - -n 1 --dim 1 --beta 1";
        Run.fed("x\n0.04132", compare + " --map x=-lnZ").refuses("'-lnZ' means nothing");
        Run.fed("-lnZ\n0.04132", compare).refuses("no column");
        Run.fed("-lnZ\n-0.04132", compare).refuses("no column");
    }
}
