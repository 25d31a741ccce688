package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HintsTest {
    private static Run compare(String table, String options) {
        return CompareTest.compare(table, options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--beta 0.7 --xi 1|U|--beta 0.7|bosons",
                "--beta 0.7|U|--beta 0.7 --xi 1|fermions",
                "--beta 0.7 --xi 0|C|--beta 0.7|distinguishable",
                "--beta 0.7 --dim 2|F|--beta 0.7|d = 2",
                "--beta 0.7 --coupling 0.1 --no-com|U|--beta 0.7 --coupling 0.1|centre-of-mass",
                "--temperature 0.7|U|--beta 0.7|swapped",
                "--beta 0.7 --beads 24|U|--beta 0.7|with 24 beads",
                "--beta 0.7 --omega 1.3|U|--beta 0.7|omega = 1.3",
                "--beta 2/3|U|--columns U|rounded temperature"
            })
    void aMistakenModelIsNamed(String mistake, String quantity, String intended, String hint) {
        String value = Run.of("thermo -n 6 --digits 10 --format csv -q " + quantity + " " + mistake)
                .column(quantity)
                .get(0);
        String setting = intended.contains("--beta") ? "" : "# beta=0.667~";
        assertThat(compare(setting + quantity + "~" + value, "-n 6 " + intended)
                        .exits(1)
                        .column("hint")
                        .get(0))
                .contains(hint)
                .doesNotContain("; or");
    }

    @Test
    void aBetaThatIsTheInverseOfThetaIsNamed() {
        String energy = Run.of("thermo -n 7 --rs 2 --theta 0.5 --digits 8 --format csv -q U")
                .column("U")
                .get(0);
        assertThat(compare("beta,U~2," + energy, "-n 7 --rs 2").exits(1).column("hint"))
                .singleElement()
                .asString()
                .contains("1/theta");
    }

    /** Three fermions on a line have the sign exp(-3 beta), and an energy that is a sum of three oscillators. */
    @Test
    void aLargerSignBesideRightEnergiesSuggestsDeterminants() {
        double energy = 4.5;
        for (int mode = 1; mode <= 3; mode++) {
            energy += mode / Math.expm1(mode * 0.25);
        }
        String table = "E,dE,sign,sign_err~" + (float) energy + ",0.01,0.83,0.001";
        assertThat(compare(table, "-n 3 --dim 1 --beta 0.25").exits(1).column("hint"))
                .satisfiesExactly(
                        ofEnergy -> assertThat(ofEnergy).isEmpty(),
                        ofSign -> assertThat(ofSign).contains("determinants"));
    }

    @ParameterizedTest
    @CsvSource({
        "U,4.101104,per particle",
        "E/N,41.01104,per particle",
        "U,26.01104,zero-point",
        "lnZ,-5.051598,zero-point",
        "U,41.34784,grand-canonical",
        "F,18.19747,grand-canonical",
        "F,-20.05160,sign is flipped",
        "potential,41.01104,total energy U",
        "F0,20.05160,canonical F",
        "kinetic,35.50552,too high by dN/(2 beta)",
        "kinetic,5.505520,too low by dN/(2 beta)",
        "U,41.0 ± 0.001,fewer digits",
        "U,20.50552,half the energy",
        "U,41.0110397,single precision",
        "U,41.01100000,padded zeros",
        "U,41.011040288,--rtol 1e-7"
    })
    void aMistakenQuantityIsNamed(String column, String value, String hint) {
        assertThat(compare(column + "~" + value, "-n 10 --beta 1")
                        .exits(1)
                        .column("hint")
                        .get(0))
                .contains(hint);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "N,beta,E,err~4,6,3.975,0.0056|--dim 2 --statistics bose --beads 72",
                "N,beta,U~10,1,40.94378453|--beads 72",
                "N,beta,U~1,1,2.163953414|--dim 3",
                "N,beta,U,err~2,0.58,10.54020,0.02149~6,1.28,18.80437,0.04031|''",
                "N,beta,U~10,3,32.7712|''"
            })
    void noHintIsAGuessOrDeniesWhatWasStated(String table, String options) {
        assertThat(compare(table, options).exits(1).column("hint")).containsOnly("");
    }

    @Test
    void aHintThatOtherRowsContradictIsOnlyAPerhaps() {
        List<String> hot = Run.of("thermo -n 4 --beta 0.2,0.3 --omega 1.3 -q U --digits 8 --format csv")
                .column("U");
        String sweep = "beta U~0.2 " + hot.get(0) + "~0.3 " + hot.get(1);

        assertThat(compare(sweep, "-n 4").exits(1).column("hint"))
                .allMatch(hint -> hint.startsWith("a wrong frequency"));
        // The ground state of four fermions has 9 quanta, so this row fits omega = 1 alone.
        assertThat(compare(sweep + "~40 9.0000000", "-n 4")
                        .exits(1)
                        .column("hint")
                        .subList(0, 2))
                .allMatch(hint -> hint.startsWith("perhaps a wrong frequency"));
    }

    @Test
    void aTemperatureOfOneDigitMayBeAThird() {
        assertThat(compare("T U~0.3 31.4539573798", "-n 10")
                        .exits(1)
                        .column("hint")
                        .get(0))
                .contains("at 1/3");
    }

    @Test
    void fixedPopulationsAreToldFromFreeSpin() {
        double each =
                Run.of("thermo -n 3 --beta 1 -q U --format csv").numbers("U").get(0);
        assertThat(compare("U~" + (float) (2 * each), "-n 6 --spin-states 2 --beta 1")
                        .exits(1)
                        .column("hint")
                        .get(0))
                .contains("fixed populations");
    }

    @Test
    void aLongTableGetsTheHintOfEachOfItsParts() {
        String request = "thermo -n 4 -q U --digits 10 --format csv ";
        String table = Run.of(request + "--xi 1 --beta 0.5..1:150").out()
                + Run.of(request + "--dim 2 --beta 1.5..2:150").out().split("\n", 2)[1];
        List<String> hints =
                compare(table.replaceAll(",[a-z]+\n", "~"), "").exits(1).column("hint");
        assertThat(hints.subList(0, 150)).allMatch(hint -> hint.endsWith("for bosons"));
        assertThat(hints.subList(150, 300)).allMatch(hint -> hint.endsWith("d = 2"));
    }

    /** One particle in one dimension at β = 1 has U = 1.0819767. */
    @ParameterizedTest
    @CsvSource({"0.5819767,the zero-point energy is missing", "0.58(3),''"})
    void aMistakeIsNamedOnlyIfChanceWouldNotFitIt(String value, String hint) {
        assertThat(compare("U~" + value, "-n 1 --dim 1 --beta 1").exits(1).column("hint"))
                .allMatch(given -> hint.isEmpty() ? given.isEmpty() : given.contains(hint));
    }
}
