package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values next to a tie, to zero or to infinity, which a finite spectrum makes ordinary. Each has a closed form. */
class FiniteSpectrumTest {
    @Test
    void theTermsOfAFullBandStillDependOnTheTemperature() {
        // Term 3 is (1 + 3b)(1 + 3b³)/4 and term 4 is −(1 + 3b⁴)/4, so neither is a tie.
        Run run = Run.of("sign -n 4 --energies 0,1x3 --beta 1000 --terms --digits 1 --format csv")
                .exits(0);
        assertThat(run.column("term").subList(2, 4)).containsExactly("0.3", "-0.3");
    }

    @Test
    void aTinySumIsNotTakenForZero() {
        assertThat(Run.of("sign -n 3 --energies 1000x2,1000.000000001 --beta 10 --terms --digits 3 --format csv")
                        .exits(0)
                        .column("partial_sum"))
                .element(1)
                .isEqualTo("-1.46e-13045");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    -n 2 --box 1 --statistics bose           | 1.0      | 0
    -n 2 --energies 0x6,1                    | 15       | 2.7
    -n 2 --energies=-1x3,1                   | Infinity | Infinity
    -n 2 --energies=-1,1,5                   | 1.0      | 0
    -n 2 --energies 0,1                      | 0        | -Infinity
    """)
    void zAtZeroFollowsTheSignOfTheGroundEnergy(String model, String z, String logZ) {
        Run run = Run.of("thermo " + model + " --temperature 0 -q Z,lnZ --digits 2 --format csv")
                .exits(0);
        assertThat(run.column("Z")).containsExactly(z);
        assertThat(run.column("lnZ")).containsExactly(logZ);
    }

    @Test
    void positiveWeightsKeepUAboveATiedGroundEnergy() {
        assertThat(Run.of("thermo -n 2 --xi 0.5 --energies 0.125,1 --beta 1e6 -q U --digits 1 --format csv")
                        .exits(0)
                        .column("U"))
                .containsExactly("0.3");
    }
}
