package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fermitrap.cli.Run;
import org.fermitrap.output.SafeText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/**
 * Exact values here are from the reference files: for 10 fermions at β = 1, U = 41.01103987774 and F = 20.05159817509.
 */
class CompareTest {
    static Run compare(String table, String options, Object... more) {
        return Run.fed(table.replace("~", "\n"), "compare - --format csv " + options, more);
    }

    /** The file states another model than ten fermions in the default trap. That fails, or is the cause named. */
    static void assertBlamesTheModel(Run run) {
        if (run.status() == 1) {
            boolean otherModel = !run.err()
                    .contains("fermions (default), dim 3 (default), spin-states 1 (default), "
                            + "omega 1 (default), coupling 0 (default), exact time (default)");
            assertThat(run.column("status")).contains("FAIL");
            assertThat(otherModel || !run.column("N").contains("10"))
                    .as(run.err())
                    .isTrue();
        } else {
            run.refuses("fermitrap: -: ");
            assertThat(run.err()).containsPattern("speaks of|rules out|conflict|what was guessed|the setting on line");
        }
    }

    @Test
    void blocksOfEnergiesAndOccupations() {
        String file = """
                #beta       E
                1.0    4.10110399E+01
                3.0    3.14539574E+01

                #beta       F
                1.0    2.00515982E+01

                #beta=1.0
                #  k             e(k)          n(e(k))   degen
                   2   3.50000000E+00   4.18380719E-01       6
                # Sum of energies:  8.78599511E+00
                """;
        Run plain = compare(file, "-n 10").exits(0);
        assertThat(plain.column("quantity")).containsExactly("U", "U", "F");
        assertThat(plain.err()).contains("a block of 1 rows", "n(e(k))", "(line 9)");
        Run mapped =
                compare(file, "-n 10 --map k=level --map n(e(k))=occupation").exits(0);
        assertThat(mapped.column("quantity")).containsExactly("U", "U", "F", "occupation");
        assertThat(mapped.err()).contains("'e(k)' (line 9), 'degen' (line 9)");
    }

    @Test
    void alignedColumnsWithLargeN() {
        Run run = compare("#     N   beta   E~   1000   1.0    1.39179403E+04~  10000   0.1    4.02970637E+05~", "")
                .exits(1);
        assertThat(run.out())
                .startsWith("file,line,N,beta,quantity,value,exact,digits,status,hint\n")
                .contains("-,3,10000,0.1,U,402970.637,402966.622937,5,FAIL,\n");
        assertThat(run.column("status")).containsExactly("ok", "FAIL");
    }

    @Test
    void aValueOnceTaughtAsExactFails() {
        Run run = compare("N,T [K],E [hartree]~3,30,0.000912~3,30,0.001053~", "--omega 3meV")
                .exits(1);
        assertThat(run.column("status")).containsExactly("FAIL", "ok");
        assertThat(run.column("exact").get(0)).startsWith("0.00105287");
    }

    @Test
    void theRecurrenceInDoublesIsToldOfCancellation() {
        Run run = compare(
                        "N,beta,U~10,0.5,64.73087290191563~10,1,41.0110398777398~10,2,"
                                + "33.14631813834875~10,3,20.0~10,5,NaN~10,1,41.2000000~",
                        "")
                .exits(1);
        assertThat(run.column("status")).containsExactly("ok", "ok", "FAIL", "FAIL", "FAIL", "FAIL");
        assertThat(run.column("hint").stream().map(hint -> hint.contains("cancellation")))
                .containsExactly(false, false, true, true, true, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "41.02|''|0",
                "41.00|''|1",
                "41.01103990000|''|0",
                "41.01103995000|''|1",
                "41|--rtol 1e-6|1",
                "41.2|--rtol 1e-2|0",
                "41.2|--atol 0.2|0",
                "41|--atol 0.01|1",
                "41.011039877739468653274598120991950320808|--rtol 1e-40|0",
                "41.011039877739468653274598120991950320908|--rtol 1e-40|1",
                "41.09(2)|''|0",
                "41.11(2)|''|0",
                "41.12(2)|''|1",
                "41.10 ± 0.0200|''|1",
                "41.12(2)|--blocks 5|0",
                "41|''|0",
                "42|''|1",
                "40|''|1",
                "5e1|''|1",
                "41.11^{+0.01}_{-0.10}|''|0",
                "41.11^{+0.10}_{-0.01}|''|1",
                "41.09 ± 0.02|--sigmas 3|1",
                "41.011 ± nan|''|1",
                "NaN|''|1",
                "-Inf|''|1",
                "*****|''|1",
                "''|''|1",
                "1e+20|''|1",
                "1e999999999|''|1",
                "0e9|''|1",
                "4e1|''|0"
            })
    void verdictsFollowTheRule(String value, String options, int status) {
        compare("N,beta,U~10,1," + value + "~", options).exits(status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta  E  status~1  99.123  not converged~2  33.14640  ok",
                "beta E status~1 99.123 not converged~2 33.14640 ok",
                "method       beta  E~Direct PIMC  1  99.123~RPIMC  2  33.14640",
                "beta E~1 41.01104~beta=2 E=99.12345~3 31.454",
                "beta = 1.0~Energy = 99.12345~block sign~1 0.000236",
                "# number of beads: 8~beta E~1 41.01104",
                "# 8 beads~beta E~1 41.01104",
                "beta E~1 41.011~E(beta=1) = 99.1",
                "beta,sign~3,1",
                "beta = 1~Kinetic energy = 41.01104",
                "# beta 1~E~41.01104~~# beta 2~E~41.01104",
                "# fermions~beta E~1 41.01104~# bosons~1 41.01104",
                "# beta=1~E~41.01104~\"\"",
                "beta E C~1.0000 41.01104 19.39962~2.0000****************"
            })
    void aWrongValueIsFoundWhereverItStands(String table) {
        assertThat(compare(table, "-n 10").exits(1).column("status")).contains("FAIL");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run,beta,E~#1,2,99.123~2,1,41.011|line 2",
                "beta E~(in joules)~1 41.011|line 2",
                "# g = 2~beta E~1 41.011|applied: 'g'",
                "beta Z~3 0.000E+00|no right digit",
                "beta,E,error~1,41.011039879000000,1.260531e-9|its deviations",
                "beta,E,err~1,41.0,0.1~3,20,1e3|check nothing",
                "Made today~beta E~1 41.011|prose, in whole or in part: line 1",
                "# bosons in 3D~beta,xi,E~1,1,28(9)~1,-1,41.011|bosons or fermions",
                "beta,P,E~1,0.37,41.011|'P'",
                "beta,tau,E~1,3.7,41.011|tau",
                "beta,V,E~1,5,41.011|'V'",
                "beta,E,E_exact~1,41.011,7|'E_exact'",
                "beta=1 E=41.011 Exchange energy = 7.5|'Exchange energy'"
            })
    void aPassSaysWhatItLeftOut(String table, String remark) {
        assertThat(compare(table, "-n 10").exits(0).err()).contains(remark);
    }

    @Test
    void theEdgeOfAToleranceIsDecidedExactly() {
        // U = 75 + 2e-85.
        assertThat(compare("N,beta,U~20,200,75.1~20,200,74.9~", "").column("status"))
                .containsExactly("ok", "FAIL");
    }

    @Test
    void chiSquareCatchesABiasThatNoRowShows() {
        Run biased =
                compare("N,beta,E,err~" + "10,1,41.061,0.02~".repeat(20), "").exits(1);
        assertThat(biased.column("status")).containsOnly("ok");
        assertThat(biased.err()).contains("chi-square", "FAIL");
        compare("N,beta,E,err~" + "10,1,41.031,0.02~10,1,40.991,0.02~".repeat(10), "")
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n;Β;ENERGY~10;1;41,011|''|1",
                "N beta E/N Cv~1.0e+01 1 0.41011D+01 19.400|''|2",
                "T,F,dF,U,error~1,20.1,0.1,41.1,0.1|-n 10|2",
                "U,F,U_err~41.1,20.052,0.1|-n 10 --beta 1|2",
                "# N beta E dE~10 1 41.03 +/- 0.02|''|1",
                "10 1 x 41.011|--columns N,beta,-,U|1",
                "\"beta\" \"E\"~\"1\" 1 41.01104|-n 10|1",
                "beta E lnZ~1.0000 41.01104-20.051598|-n 10|2",
                "# 1:beta 2:E 3:dE~1 41.03 0.02~STOP 0|-n 10|1",
                "beta E~1 41.011~Elapsed 12.5~mean E = 35.2|-n 10|1",
                "N=10 beta=1.0 E=41.01104~N=10 beta=3 E = 31.45 +/- 0.01|''|2",
                "beta,E,E~,mean,std~1,41.03,0.02|-n 10|1",
                "{\"N\":10,\"beta\":1,\"E\":{\"mean\":41.03,\"error\":0.02}}|''|1",
                "N,E~,mHa~3,1.05287|--omega 3meV --temperature 30K|1",
                "# energy_unit = mHa~N,E~3,1.05287|--omega 3meV --temperature 30K|1",
                "# dimensions = 1D~beta,E (per particle)~50,5.0000|-n 10|1",
                "N = 10~beta = 1~Total energy = 41.01104~Free energy = 20.0516|''|2",
                "N: 10~Inverse temperature: 1~E = 41.03~error = 0.02~Kinetic energy: 20.50 +- 0.01|''|2",
                "N=10 beta=1 E=41.03 (2) <s>=2.3593e-4 ln(Z)=-20.0516~Cv = 19.3996|''|4",
                "E = 41.011~N = 10~beta = 1|''|1",
                "K 20.51 0.01 0.05~V 20.50 0.01 0.05~E_mu 7.0 0.1 1.4~E 41.02 0.02 0.05|-n 10 --beta 1|3",
                "beta 1 3~U 41.011 31.454~F 20.052 29.357|-n 10|4",
                "beta,quantity,value,error~1,U,41.03,0.02~1,Free energy,20.05,0.01~1,foo,3,1|-n 10|2",
                "name,value~N,10~beta,1~E,41.011|''|1",
                "beta,U(N=1),U(N=10)~1,3.2459,41.011|''|2",
                "beta E_P8 err~1 40.9438 0.0001|-n 10|1",
                "beta N=1 N=10~1 3.2459 41.011|--quantity U|2",
                "# N beta U~10,1,41.011|''|1",
                "N,beta,tau,E~10,1,0.125,40.9438|''|1",
                "beta,K,U,E~1,20.5055,20.5055,41.011|-n 10|3",
                "k,occupation~2,0.41838|-n 10 --beta 1|1",
                "t,T,E~17.5,1,41.011|-n 10|1",
                "beta,average energy / hw,standard deviation~1,41.03,0.02|-n 10|1",
                "beta,Q,x,Err_Q~1,41.03,7,0.02|-n 10 --map Q=U|1",
                "beta,E,err,blocks~1,41.12,0.02,5|-n 10|1",
                "beta,E,std,samples~1,41.03,0.02,100|-n 10 --map std=error|1",
                "'       N       U~beta            ~1.0   10  41.011'|''|1",
                "{{\"N\", \"beta\", \"Z\"}, {10, 1., 1.957499`7.*^-9}}|''|1",
                "'[{''N'': 10, ''beta'': np.float64(1.0), ''U'': 41.011, ''ok'': True}]'|''|1",
                "[(10, 1.0, 41.011), (10, 3.0, 31.454)]|--columns N,beta,U|2",
                "{\"N\":10}~{\"beta\":1,\"U\":41.011}|''|1",
                "{\"N=10\":{\"beta\":[1,3],\"U\":[41.011,31.454]}}|''|2",
                "Here it is:~```json~{\"N\":10,\"beta\":1,\"U\":41.011}~```|''|1",
                "# not bosons; b = 20 blocks~beta U~1 41.011|-n 10|1",
                "# bosons against fermions~beta U~1 41.011|-n 10|1",
                "# 2D bosons~beta U~1 41.011|-n 10 --dim 3 --xi -1|1",
                "# mpirun -n 4 ./run --beta 1~U~41.011|-n 10|1",
                "N,beta,Q~10,1,41.011|--map q=U|1",
                "N = 10~# beta=1~U~41.011~# T = 1/3~31.454|''|2",
                "# beta=3~U~31.454~~beta,U~1,41.011|-n 10|2",
                "beta E~1 41.011~~# high T~0.2 151.158|-n 10|2",
                "N,T,beta,U~10,0.333333,3,31.4539574|''|1",
                "N,beta,xi,beads,U~14,16.58,0.6,2,4.925268|''|1",
                "N,beta,<s>~10,1,2.3593e-4|''|1",
                "N,T (K),E (mHa)~3,30,1.0529|--omega 3meV|1",
                "# omega = 3 meV~N,T/K,E_hartree~3,30,0.0010529|''|1",
                "N,T [hbar omega],E [hbar omega]~10,1,41.011|--omega 7|1",
                "{\"N\":10,\"rows\":[{\"T\":1,\"E\":41.011}]}|''|1",
                "{\"columns\":[\"N\",\"beta\",\"U\"],\"data\":[[10,1,41.011]]}|''|1",
                "# N=10~{\"beta\":1,\"U\":41.011}~# N=1~{\"beta\":1,\"U\":3.2459}|''|2"
            })
    void tablesAsPeopleHaveThem(String table, String options, int values) {
        assertThat(compare(table, options).exits(0).column("status")).hasSize(values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|''|nothing was checked",
                "a,b2~1,2|''|nothing was checked",
                "10 1 41.011|''|--columns",
                "10 1 41.011|--columns N,U|names 2 columns",
                "N,beta,F~10,1,41.011|--columns N,beta,U|conflict",
                "beta,U~1,41.011|''|line 2: nothing gives N",
                "N,U~10,41.011|''|nothing gives the temperature",
                "N,beta,U~10,1,41.011|-n 11|conflict",
                "N,beta,U~10,1,41.011|--temperature 2|conflict",
                "N,beta,U~10,1.2,41.011|--beta 1.24|conflict",
                "# N=11~N,beta,U~10,1,41.011|''|conflict",
                "N,beta,xi,U~10,1,-1,41.011|--statistics bose|conflict",
                "N,beta,U~10,1,41.011~10,2|''|line 3",
                "N,beta,U~10,1,41.011~10;2;33.1|''|line 3",
                "N,beta,U~10,1,41.011~10,2,oops|''|line 3",
                "N,beta,U~10,1,41.011~ten,2,33.1|''|line 3",
                "N,beta,U~10,1,41.011~10,1e9,30|''|line 3: beta w",
                "N\tbeta\tU~10\t1\t41,011|''|could be",
                "N,T [K],E~3,30,9.5|''|omega has none",
                "N,beta,E [J]~3,1,9.5|''|no known unit",
                "[{\"N\":10,|''|JSON is damaged",
                "[{\"N\":10 @}]|''|character '@'",
                "N,beta,U~10,1,\"4\"1.011|''|line 2",
                "N beta U~10 1 41.011~2*2 9.5936|''|line 3",
                "10 3 99~N beta U~10 1 41.011|''|no header",
                "N beta U~10 1 41.011~...~10 3 31.454|''|left out",
                "N beta U~10 1 41.011~The energy came out as 99.1|''|line 3",
                "N=10 beta=1 F=20.052 E=(20.0+0j)|''|not a number",
                "N=10 beta=1 F=20.052 E=failed|''|not a number",
                "N=10 beta=1 E=41.011 99.0|''|more than one value",
                "{\"N\":10,\"beta\":1,\"U\":[41.2,0.1]}|''|pair of numbers",
                "N beta U F~10 1 41.011~20.052|''|wrapped",
                "N beta U  \\~0 10 1 41.011|''|wrapped",
                "1.0e+03 *~0.01 0.001 0.041|''|MATLAB scale factor",
                "# omega = [1, 1, 2]~N beta U~10 1 41.011|''|line 1",
                "# fermions: false~N beta U~10 1 41.011|''|rules out",
                "# in 2D~N beta dim U~10 1 3 41.011|''|line 1",
                "beta,E,error~1,45.0,3.98896~3,20.0,11.45396|-n 10|deviation",
                "beta,E,error~1,45.0,9.7266~3,20.0,36.415|-n 10|deviation",
                "beta,E,E_std,n_samples~1,45.0,4.4,1000|-n 10|spread",
                "# samples = 1000~beta,E,std~1,45.0,4.4|-n 10|spread",
                "beta,E,err~1,20,1e3|-n 10|nothing was checked",
                "beta,E,seed~1,41.011,7|-n 10 --strict|line 1: 'seed'",
                "beta,E~1,41.011|-n 10 --map Etot=U|called 'Etot'",
                "beta N=1 N=10~1 3.2459 41.011|''|--quantity"
            })
    void whatIsUnclearIsRefused(String table, String options, String cause) {
        compare(table, options).refuses(cause);
    }

    @Test
    void reportsKeepAUsersTextAsText(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("a<b>&\u001b[2J.csv"), "N,beta,U,\u001b]0;x\u0007\n10,1,41.011,1\n10,1,50.0,1\n");
        Path junit = folder.resolve("report.xml");
        Path plot = folder.resolve("residuals.svg");
        Run run = Run.of("compare", file, "--junit", junit, "--plot", plot).exits(1);
        assertThat(run.out() + run.err()).doesNotContain("\u001b", "\u0007").contains("\\u001b");
        Document report =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(report.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(report.getElementsByTagName("skipped").getLength()).isEqualTo(1);
        assertThat(report.getElementsByTagName("failure").getLength()).isEqualTo(1);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(plot.toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("a<b>&");
        assertThat(SafeText.cell("=cmd()")).isEqualTo("'=cmd()");
        Run.of("compare", file, "-o", file).refuses("would overwrite");
    }
}
