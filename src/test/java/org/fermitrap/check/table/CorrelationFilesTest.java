package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationFilesTest {
    private static final String GAS = " -n 7+7 --rs 2 --theta 0.5";
    private static final double SIDE = 2 * Math.cbrt(56 * Math.PI / 3);
    private static final double FERMI_WAVE = Math.cbrt(9 * Math.PI / 4) / 2;
    private static final double BETA = 4 / (FERMI_WAVE * FERMI_WAVE);

    private static String rows(String header, Run exact, IntFunction<String> row) {
        return header + "\n"
                + IntStream.range(0, exact.column("N").size())
                        .mapToObj(i -> row.apply(i) + "\n")
                        .collect(Collectors.joining());
    }

    private static String cells(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "correlations --shell 1..3 --lag 0..1:4 -q structure,itcf,response|" + GAS,
                "correlations --shell 5 -q response|-n 3 --box 4 --beta 1 --energy-unit eV --length-unit nm",
                "correlations|-n 5 --rs 1 --temperature 0 --twist 0.1,-0.2,0.3 --wave 1,-1,0",
                "correlations|-n 3 --beta 1 --beads 6",
                "profile -q g,pair --r 0.5..3.5:4|--bin-width 0.5" + GAS,
                "thermo -q exchange,U,madelung|" + GAS
            })
    void aTableOfOurOwnPassesStrictlyAndNotWithAWrongDigit(String command, String model) {
        for (String format : List.of("csv", "text", "json")) {
            String table = Run.of(command + " --digits 12 --format " + format + " " + model)
                    .exits(0)
                    .out();
            String check = "compare - " + model + (command.startsWith("thermo") ? " --map method=ignore" : "");
            Run.fed(table, check + " --strict").exits(0);
            Matcher last = Pattern.compile("(?s)(.*\\.\\d{4})(\\d)(\\d{5}.*)").matcher(table);
            assertThat(last.matches()).isTrue();
            Run.fed(last.group(1) + (Integer.parseInt(last.group(2)) + 5) % 10 + last.group(3), check)
                    .exits(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"q,0", "q [1/angstrom],1", "q [2pi/L],2", "q/kF,3", "q (k_F),3"})
    void aWaveNumberGivesItsShell(String name, int unit) {
        double lowest = List.of(
                        2 * Math.PI / SIDE, 2 * Math.PI / SIDE / 0.529177210544, 1.0, 2 * Math.PI / SIDE / FERMI_WAVE)
                .get(unit);
        Run exact = Run.of("correlations -q structure,response --format csv" + GAS);
        String table = rows(
                name + ",S(q),chi",
                exact,
                i -> cells(
                        "%.3f,%.7f,%.7f",
                        lowest * Math.sqrt(exact.numbers("shell").get(i)),
                        exact.numbers("structure").get(i),
                        exact.numbers("response").get(i)));
        assertThat(Run.fed(table, "compare - --strict" + GAS).exits(0).out()).contains("20 of 20");
    }

    @Test
    void aWaveNumberOfNoShellOrOfTwoIsRefused() {
        Run.fed("q,S(q)\n0.900,0.5\n", "compare -" + GAS).refuses("not the wave number of any shell", "0.8086");
        Run.fed("q,S(q)\n2,0.5\n", "compare -" + GAS).refuses("fits the shells 4 and 5");
        Run.fed("shell,q,S(q)\n2,0.809,0.5\n", "compare -" + GAS).refuses("not the wave number of the shell 2");
        Run.fed("q,S(q)\n0,0.5\n", "compare -" + GAS).refuses("q = 0 is no wave");
        Run.fed("shell,S(q)\n7,0.5\n", "compare -" + GAS).refuses("shell 7 has no wave");
        Run.fed("k,S(q)\n7,0.5\n", "compare -" + GAS).refuses("needs a column shell or q");
        Run.fed("q,S(q)\n1,0.5\n", "compare - -n 3 --beta 1").refuses("belongs to a periodic box");
    }

    @Test
    void tauIsTheImaginaryTimeBesideACorrelation() {
        Run exact = Run.of("correlations -q itcf --shell 2 --lag 0..1:5 --format csv" + GAS);
        IntFunction<String> row =
                i -> cells("%.9f 2 %.7f", BETA * i / 4, exact.numbers("itcf").get(i));
        Run.fed(rows("tau shell itcf", exact, row), "compare - --strict" + GAS).exits(0);
        Run.fed(rows("", exact, row), "compare - --columns tau,shell,itcf" + GAS)
                .exits(0);
        Run path = Run.of("correlations -n 2 --beta 2 --beads 6 --format csv");
        String table = rows(
                "# dtau = 0.3333\ntau autocorrelation",
                path,
                i -> cells("%.3f %.9f", i / 3.0, path.numbers("autocorrelation").get(i)));
        assertThat(Run.fed(table, "compare - -n 2 --beta 2").exits(0).out()).contains("beads 6");
        Run.fed("tau autocorrelation\n0.51 1.0\n", "compare - -n 2 --beta 2 --beads 6")
                .refuses("between two of the 6 slices");
    }

    @Test
    void aRoundedTimeIsItsSimpleShareOfBetaAndARoundedLagGetsAHint() {
        Run exact = Run.of("correlations -q itcf --shell 2 --lag 1/12,1/6,1/3,1 --format csv" + GAS);
        Run.fed(
                        rows(
                                "tau itcf",
                                exact,
                                i -> cells(
                                        "%.4f %.9f",
                                        BETA * exact.numbers("lag").get(i),
                                        exact.numbers("itcf").get(i))),
                        "compare - --shell 2" + GAS)
                .exits(0);
        assertThat(Run.fed(
                                rows(
                                        "lag itcf",
                                        exact,
                                        i -> cells(
                                                "%.3f %.9f",
                                                exact.numbers("lag").get(i),
                                                exact.numbers("itcf").get(i))),
                                "compare - --shell 2" + GAS)
                        .exits(1)
                        .out())
                .contains("a rounded lag can explain it");
        // A time that is no simple share stays as it was printed.
        String value = Run.of("correlations -n 3 --box 4 --beta 1 -q itcf --shell 1 --lag 0.317 --format csv")
                .column("itcf")
                .get(0);
        Run.fed("tau itcf\n0.317 " + value + "\n", "compare - --shell 1 -n 3 --box 4 --beta 1")
                .exits(0);
    }

    @Test
    void sAndFAreCorrelationsWhereTheRowsDifferOnlyInTheirWave() {
        Run exact = Run.of("correlations -q structure,itcf --shell 1..3 --lag 0.5 --format csv --digits 9" + GAS);
        for (String wave : List.of("shell", "q")) {
            String table = rows(
                    wave + " lag S F",
                    exact,
                    i -> Stream.of(wave, "lag", "structure", "itcf")
                            .map(name -> exact.column(name).get(i))
                            .collect(Collectors.joining(" ")));
            assertThat(Run.fed(table, "compare - --strict" + GAS).exits(0).out())
                    .contains("6 of 6");
        }
        Run closed = Run.of("thermo -n 7,19 --rs 1 --theta 1 -q S --format csv");
        Run.fed(
                        rows(
                                "N shell S",
                                closed,
                                i -> closed.column("N").get(i) + " " + (i + 1) + " "
                                        + closed.column("S").get(i)),
                        "compare - --rs 1 --theta 1")
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "profile,density,-n 3 --beta 1 --r 0.5",
        "profile,g,-n 3 --rs 1 --beta 1 --r 0.5",
        "correlations,autocorrelation,-n 3 --beta 1 --lag 0.5"
    })
    void aCoordinateMayBeAnOption(String command, String name, String options) {
        String value = Run.of(command + " --format csv " + options).column(name).get(0);
        Run.fed(name + "\n" + value + "\n", "compare - --strict " + options).exits(0);
        Run.fed(name + "\n1" + value + "\n", "compare - --strict " + options).exits(1);
    }

    @Test
    void aCoordinateMayStandInTheName() {
        Run exact = Run.of("correlations -q structure,itcf --shell 1 --lag 0.5 --format csv --digits 9" + GAS);
        String table = "S(q=0.809)\tstructure(shell=1)\titcf(shell=1, lag=0.5)\n"
                + String.join(
                        "\t",
                        exact.column("structure").get(0),
                        exact.column("structure").get(0),
                        exact.column("itcf").get(0));
        assertThat(Run.fed(table + "\n", "compare - --strict" + GAS).exits(0).out())
                .contains("3 of 3");
    }

    /** These names were free before they were those of correlations, and elsewhere they still are. */
    @ParameterizedTest
    @ValueSource(strings = {"-n 3 --beta 1", "-n 3 --box 4 --beta 1"})
    void theirNamesMeanNothingWhereTheyDoNotFitTogether(String model) {
        String energy = Run.of("thermo -q U --format csv " + model).column("U").get(0);
        for (String names : List.of("g,q", "chi,lag", "autocorrelation,wave", "E(q),E_q2")) {
            assertThat(Run.fed("# g = 2\nU," + names + "\n" + energy + ",977,-531\n", "compare - " + model)
                            .exits(0)
                            .out())
                    .contains("1 of 1");
        }
    }

    @Test
    void hintsNameTheOtherNormalisationAndTheMadelungTerm() {
        Run g = Run.of("profile --r 1..3:5 --format csv" + GAS);
        assertThat(Run.fed(
                                rows(
                                        "r g(r)",
                                        g,
                                        i -> cells(
                                                "%s %.6f",
                                                g.column("r").get(i),
                                                g.numbers("g").get(i) * 14 / 13)),
                                "compare -" + GAS)
                        .exits(1)
                        .out())
                .contains("the other normalisation of g");
        Run energies = Run.of("thermo -q U,exchange,madelung --format csv" + GAS);
        double exchange = energies.numbers("exchange").get(0);
        assertThat(Run.fed(
                                cells(
                                        "exchange\n%.8f\n",
                                        exchange + energies.numbers("madelung").get(0)),
                                "compare -" + GAS)
                        .exits(1)
                        .out())
                .contains("includes the Madelung term");
        assertThat(Run.fed(cells("U\n%.8f\n", exchange + energies.numbers("U").get(0)), "compare -" + GAS)
                        .exits(1)
                        .out())
                .contains("Madelung term is missing");
    }

    @Test
    void aProbeTakesOnePlace() {
        String value = Run.of("correlations -q itcf --shell 2 --lag 0.25 --format csv" + GAS)
                .column("itcf")
                .get(0);
        Run.of("probe" + GAS + " -q itcf --shell 2 --lag 0.25 -- echo " + value).exits(0);
        assertThat(Run.of("probe" + GAS + " -q itcf --shell 3 --lag 0.25 -- echo " + value)
                        .exits(1)
                        .out())
                .contains("--shell 3");
        Run.of("probe" + GAS + " -q itcf --shell 2 -- echo " + value).refuses("many values", "--lag");
        Run.of("probe" + GAS + " --shell 2 -- echo " + value).refuses("--shell has no meaning");
    }
}
