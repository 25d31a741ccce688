package org.fermitrap.check.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.check.table.CompareTest.compare;

import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables about the box, populations, actions and cycles. The values are from an independent program in mpmath. */
class OtherSystemsTest {
    /** N = 33 at rs = 1 and theta = 1, where L = 5.17052 and beta = 0.342075. */
    private static final String GAS = "163.238384128";

    private static final String TRAP = "N beta E~10 1 41.01103988~";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N,rs,theta,U~33,1,1,@",
                "# r_s = 1~# Theta = 1~N kinetic~33 @",
                "# uniform electron gas, 33 electrons~rs=1 theta=1 E=@",
                "N,rs,L,theta,beta,E [Ha]~33,1,5.17052,1,0.342075,@",
                "{'N':33,'rs':1.0,'theta':1.0,'energy':@,'M':8}",
                "N_up N_down rs theta E~33 0 1 1 @",
                "N,rs [bohr],theta,m,E~33,1,1,1,@"
            })
    void readsTheBox(String file) {
        compare(file.replace("@", GAS), "").exits(0);
        compare(file.replace("@", "163.248384128"), "").exits(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N rs theta U~33+33 2 0.5 @",
                "N,N_up,N_down,rs,theta,U~66,33,33,2,0.5,@",
                "# 66 unpolarised electrons~# N_up = 33~# N_down = 33~rs theta U~2 0.5 @",
                "# N = 33+33~rs theta U~2 0.5 @",
                "# 33 up and 33 down~N rs theta U~66 2 0.5 @"
            })
    void readsPopulationsAndTellsThemFromFreeSpin(String file) {
        assertThat(compare(file.replace("@", "30.9258174763"), "").exits(0).column("N"))
                .containsExactly("33+33");
        assertThat(compare(file.replace("@", "30.9936342347"), "").exits(1).out())
                .contains("free spin");
    }

    @Test
    void namesFixedPopulationsWhereSpinIsFree() {
        assertThat(compare("N rs theta U~66 2 0.5 30.9258174763", "--spin-states 2")
                        .exits(1)
                        .out())
                .contains("fixed populations");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rs = 2",
                "box = 5",
                "periodic box, L = 5",
                "ideal electron gas",
                "N_up = 5",
                "5 up, 5 down",
                "spring constant = 2",
                "beads = 8, Suzuki-Chin action"
            })
    void anotherSystemNeverPassesAsTheTrap(String comment) {
        CompareTest.assertBlamesTheModel(compare("# " + comment + "~" + TRAP, ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "L = 20",
                "harmonic trap~# box = 20 sigma",
                "omega = 1~# spring constant = 64",
                "mass = 4 kg",
                "cutoff = 2.5 sigma",
                "theta = 30 deg",
                "length = 2.5",
                "M = 3",
                "probability: high",
                "tau = 0.3",
                "action = run"
            })
    void whatHasNoPartInATrapIsOnlyNamed(String comment) {
        assertThat(compare("# " + comment + "~" + TRAP, "").exits(0).err()).containsPattern("not understood|not used");
    }

    @Test
    void aBareSideIsABoxUnlessTheValuesAreThoseOfTheTrap() {
        // One particle in one dimension with (2π/L)²/2m = 1, so Z = Σ exp(−βn²).
        double z = 1 + 2 * (Math.exp(-3) + Math.exp(-12) + Math.exp(-27));
        compare("N L beta Z~1 " + Math.PI * Math.sqrt(2) + " 3 " + z, "--dim 1").exits(0);
    }

    @Test
    void refusesSizesAndPopulationsThatDisagree() {
        compare("N,rs,L,theta,E~33,1,5.27,1," + GAS, "").refuses("conflict");
        compare("N,N_up,N_down,rs,theta,E~33,33,33,1,1," + GAS, "").refuses("conflict");
        compare("N,theta,E~33,1," + GAS, "").refuses("only in a box");
    }

    @ParameterizedTest
    @ValueSource(strings = {"length probability", "k P(k)", "l prob"})
    void checksCycles(String header) {
        compare(header + "~2 -3.239586069", "-n 10 --beta 1 --beads 8").exits(0);
        compare(header + "~3 -3.239586069", "-n 10 --beta 1 --beads 8").exits(1);
    }

    @Test
    void leavesTheVirialUncheckedUnderAFourthOrderAction() {
        compare("N beta E_virial~10 1 41.0", "--beads 8 --action suzuki-chin").refuses("nothing was checked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "thermo -n 7+7,3+2 --rs 1,2 --theta 0.5,1 --dim 2,3",
                "thermo -n 5 --box 3nm --mass 2Da --beta 3e5",
                "thermo -n 5 --box 3 --twist 0.1,0.2,0.3 --cutoff 9 --beta 1,2",
                "thermo -n 3 --energies=-4,-2x4,0x6 --beta 1,2",
                "thermo -n 3 --beads 4,8 --action suzuki-chin,takahashi-imada --beta 2 -q U,K,V",
                "cycles -n 4 --rs 1 --theta 1",
                "occupations -n 7 --rs 1 --theta 1 --levels 0..3",
                "thermo -n 3 --spring-constant 2,3 --mass 2 --beta 1"
            })
    void passesWhatItPrints(String request) {
        String table = Run.of(request + " --format csv").exits(0).out();
        String fixed = request.replaceFirst("^\\w+", "")
                .replaceAll(" -(?:-beta|-levels|q) \\S+| (?!--twist)-\\S+ [^ -]\\S*,\\S*", "");
        compare(table, fixed.strip()).exits(0);
    }
}
