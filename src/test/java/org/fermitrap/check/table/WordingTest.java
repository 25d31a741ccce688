package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.table.CompareTest.compare;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The many ways to state a model or a result, and words that only look like one. A ~ ends a line. */
class WordingTest {
    private static final String RIGHT = "41.01103988";
    private static final String TABLE = "N beta E~10 1 " + RIGHT + "~10 2 33.14639637~";
    private static final String LOG = "N=10 beta=1 F=20.0515982~";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BE statistics",
                "fermion = F",
                "classical particles",
                "exchange: off",
                "anyons",
                "bosons, as in Hirshberg et al., PNAS 116, 21445 (2019)",
                "ten 1D oscillators",
                "dim -> 2",
                "n_dimensions = 2",
                "quasi-2D",
                "M = 8 time slices",
                "8-bead ring polymer",
                "N=10, 8 beads",
                "beads per particle: 8",
                "trap_freq = 2",
                "anisotropic trap",
                "two-component Fermi gas",
                "polarized = false",
                "Coulomb interaction",
                "Number of fermions: 12",
                "12-particle system",
                "./pimc -P 8",
                "<dim>2</dim>",
                "dim <- 2",
                "config.dim = 2",
                "sim_dim = 2",
                "the dimension was set to 2",
                "dim:~#   2"
            })
    void anotherModelInACommentNeverPasses(String comment) {
        CompareTest.assertBlamesTheModel(compare("# " + comment + "~" + TABLE, ""));
        CompareTest.assertBlamesTheModel(compare(TABLE + "# " + comment, ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameter value~dim 2~~" + TABLE,
                "dim beads seed~2 8 1~~" + TABLE,
                "quantity,value~N,10~beta,1~E," + RIGHT + "~dim,2",
                "N,beta,E,stat~10,1," + RIGHT + ",bose",
                "N,beta,E,spin~10,1," + RIGHT + ",0.5",
                "N,beta,E,params_beads~10,1," + RIGHT + ",8",
                "{'N':10,'beta':1,'E':" + RIGHT + ",'argv':['run','--dim','2']}",
                "{'N':10,'beta':1,'E':" + RIGHT + ",'beads':{'count':8}}",
                "{'N':10,'beta':1,'E':" + RIGHT + ",'config':[{'name':'dim','value':2}]}"
            })
    void anotherModelInDataNeverPasses(String file) {
        CompareTest.assertBlamesTheModel(compare(file, ""));
    }

    @Test
    void aStatusIsNoStatisticsAndALimitNoSetting() {
        compare("N,beta,E,stat~10,1," + RIGHT + ",ok", "").exits(0);
        compare("# E -> 30 as T -> 0~" + TABLE, "").exits(0);
    }

    @Test
    void anOptionSettlesAModelThatCannotBeApplied() {
        compare("# anisotropic trap~" + TABLE, "").refuses("line 1", "omega");
        compare("# anisotropic trap~" + TABLE, "--omega 1").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta = 1/kT",
                "beta = 1:2",
                "E = <H>",
                "potential: harmonic",
                "2D array of results",
                "Fig. 1d",
                "Eq. (2d)",
                "MC steps N = 100000",
                "levels up to n = 200",
                "thermostat tau = 0.1",
                "P = 1 atm",
                "k_Boltzmann = 1",
                "Author: S. Bose",
                "each particle is three 1D oscillators",
                "Hirshberg et al., Path integral molecular dynamics for bosons, PNAS 116, 21445 (2019)",
                "the limit T -> 0 is not shown",
                "statistics: 1000 samples",
                "output frequency 100",
                "Energy converged to 1.0e-8",
                "no Coulomb interaction",
                "parameter value~dim 3~"
            })
    void wordsThatStateNoOtherModelChangeNothing(String text) {
        compare(text + "~" + TABLE, "").exits(0);
        compare(TABLE + "# " + text.replace("~", "~# "), "").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'output':{'frequency':100}", "'mpi':{'np':4}", "'log':{'level':2}", "'potential':'harmonic'"})
    void norDoKeysAboutTheRun(String entry) {
        compare("{'N':10,'beta':1,'E':" + RIGHT + "," + entry + "}", "").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N = 10~beta =~~     1~~E =~~   @",
                "- E: 33.14639637~  N: 10~  beta: 2~- E: @~  N: 10~  beta: 1",
                LOG + "energy:~  error: 0.001~  mean: @",
                LOG + "Energy: mean = @, error = 0.001",
                LOG + "Energy of the system: @",
                LOG + "results.energy = @",
                LOG + "Energy was @",
                LOG + "$E \\approx @$",
                LOG + "[1] \"E = @\"",
                "# N = 10~#! FIELDS beta E~1 @",
                "N,beta,E_exact,E_sim~10,1," + RIGHT + ",@",
                "{'N':10,'beta':1,'F':20.0515982,'observables':[{'name':'E','value':@}]}"
            })
    void aResultIsCheckedHoweverItIsLaidOut(String file) {
        compare(file.replace("@", RIGHT), "").exits(0);
        compare(file.replace("@", "45.01103988"), "").exits(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOG + "U 45.01 converged",
                LOG + "45.01 = E",
                LOG + "U came out as 45.01",
                LOG + "E = " + RIGHT + " -> 45.01",
                TABLE + "WARNING: slow convergence 10 1 45.01",
                "N,beta,E_exact,E_mine~10,1," + RIGHT + ",45.01"
            })
    void aResultThatIsNotReadBarsAPass(String file) {
        compare(file, "").exits(2);
    }

    @Test
    void joinedLinesKeepTheNumbersOfThoseBelow() {
        assertThat(compare("N = 10~beta =~~  1~energy:~  mean: " + RIGHT + "~F = 20.0515982", "")
                        .column("line"))
                .containsExactly("5", "7");
    }

    @Test
    void aLastSettingWithNoResultSaysSo() {
        compare(LOG + "beta = 2~<energy>33.1</energy>", "").refuses("line 2", "no readable result follows");
    }
}
