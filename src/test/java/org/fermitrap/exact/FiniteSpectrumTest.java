package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private static String thermo(String options) {
        return Run.of("thermo --format csv " + options)
                .exits(0)
                .out()
                .lines()
                .toList()
                .get(1);
    }

    /** The values are sums over all occupations, in exact fractions and mpmath. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    -n 3 --energies 0,1,2,1000000 --beta 1                     | 3.0000,3.6619e-434288,3.6619e-434282
    -n 1 --energies 0,1 --beta 1e9                             | -1.2495e-434294491,1.2495e-434294473,1.2495e-434294464
    -n 3 --xi 1 --energies 0,1x2,1.00001 --beta 1e5            | -8.4366e-43435,8.4367e-43425,8.4367e-43420
    -n 3 --energies 0,0.00001x2,1,1.00002x3 --beta 1e5         | 3.2244e-43424,3.2244e-43419
    -n 4 --xi 0 --energies 0x2,1 --beta 1e6                    | 4.0547e-7,-0.40547,6.5937e-434283
    -n 6 --xi=-2/3 --energies 0x2,1x2,2,3 --beta 1e6           | 3.0000,-2.4328,1.4836e-434282
    """)
    void aColdGasKeepsTheDigitsOfItsExcitations(String model, String values) {
        assertThat(thermo(model + " -q F,S,C --digits 5")).contains("," + values + ",");
    }

    @Test
    void aFractionalSpinMayFillWholeLevels() {
        String levels = IntStream.range(0, 12).mapToObj(level -> level + "x2").collect(Collectors.joining(","));

        // Three to a level: ln Z = −13500 + 30 ln(2/3).
        assertThat(thermo("-n 30 --xi=-2/3 --beta 100 -q lnZ --digits 12 --energies " + levels))
                .contains(",-13512.1639532,");
        // The first level that is not whole takes all the rest. C is a sum over all occupations.
        assertThat(thermo("-n 14 --xi=-2/3 --energies 0x2,1x2,2x2,3,4x2 --beta 300 -q U,C --digits 5"))
                .contains(",24.000,-3.5909e-125,");
    }

    @Test
    void levelsThatAreEqualAsDoublesMayStraddleTheFermiLevel() {
        assertThat(thermo("-n 3 --energies=-2,-1,-1e-16,1e-16,1,3 --beta 20 -q mu"))
                .contains(",4.2483542115090356331e-19,");
        // μ is smooth in the twist.
        assertThat(thermo("-n 23 --rs 1 --theta 0.01 -q mu --twist 1e-20,0,0"))
                .isEqualTo(thermo("-n 23 --rs 1 --theta 0.01 -q mu"));
    }

    /** These are C(10⁷, N). */
    @ParameterizedTest
    @CsvSource({"9999999,1.0000e+7", "50000,1.2557e+136709", "9950000,1.2557e+136709"})
    void aHugeDegeneracyIsRoundedWithoutBeingWrittenOut(long particles, String z) {
        assertThat(thermo("--energies 0x10000000 --temperature 0 -q Z --digits 5 -n " + particles))
                .contains("," + z + ",");
    }

    @Test
    void aZPastAnyExponentPointsToItsLogarithm() {
        Run.of("thermo -n 200001 --dim 1 --box 1 --beta 500 -q Z").refuses("lnZ");
    }

    /** dNT/2 and dN/2 are ties here. By Poisson's sum U is below and C above, and a twist of ½ swaps the sides. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    -n 1 --box 100 --temperature 1.51429 --digits 6                 | 2.27143,1.50000
    -n 1 --box 1000 --temperature 1 --digits 1                      | 1,2
    -n 1 --box 1000 --temperature 1 --digits 1 --twist 0.5,0.5,0.4  | 2,1
    -n 5 --xi 0 --dim 1 --box 1000 --beta 1 --digits 1              | 2,3
    -n 1 --box 10 --temperature 1 --digits 1                        | 1,2
    -n 1 --box 10 --temperature 1 --digits 1 --twist 0.5,0.5,0.4    | 2,1
    """)
    void aHotBoxApproachesEquipartitionFromOneSide(String model, String values) {
        assertThat(thermo(model + " -q U,C")).contains("," + values + ",");
    }

    @Test
    void positiveWeightsKeepUAboveATiedGroundEnergy() {
        assertThat(Run.of("thermo -n 2 --xi 0.5 --energies 0.125,1 --beta 1e6 -q U --digits 1 --format csv")
                        .exits(0)
                        .column("U"))
                .containsExactly("0.3");
    }
}
