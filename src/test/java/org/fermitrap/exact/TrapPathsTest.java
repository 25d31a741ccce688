package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The autocorrelation of a path in a trap, and where the particles of its ground state are. */
class TrapPathsTest {
    private static List<Double> numbers(String command, String column) {
        return Run.of(command + " --format csv --digits 17").exits(0).numbers(column);
    }

    /** One oscillator has cosh(ω(β/2 − τ))/(2mω·sinh(βω/2)) on each axis, whatever the pair force. */
    @ParameterizedTest
    @ValueSource(strings = {"", " --coupling 0.9", " --coupling=-3"})
    void oneParticleFollowsItsOscillator(String coupling) {
        assertThat(numbers("correlations -n 1 --omega 2 --mass 3 --beta 1.5 --lag 0.2" + coupling, "autocorrelation")
                        .get(0))
                .isCloseTo(3 * Math.cosh(2 * (0.75 - 0.3)) / (12 * Math.sinh(1.5)), within(1e-15));
    }

    /** Two particles of P beads are two rings of P or one of 2P, whose normal modes are summed here. */
    @ParameterizedTest
    @CsvSource({"1,0", "1,2", "-1,3", "-1,5"})
    void twoRingPolymersFollowTheirNormalModes(int xi, int slices) {
        double step = 2.0 / 5;
        double[] weight = {1, 1};
        double[] covariance = {0, 0};
        for (int ring = 0; ring < 2; ring++) {
            int beads = 5 * (ring + 1);
            for (int mode = 0; mode < beads; mode++) {
                double stiffness = 4 * Math.pow(Math.sin(Math.PI * mode / beads), 2) + step * step;
                weight[ring] /= Math.sqrt(stiffness);
                covariance[ring] += step * Math.cos(2 * Math.PI * mode * slices / beads) / (beads * stiffness);
            }
        }
        double apart = weight[0] * weight[0];
        assertThat(numbers(
                                "correlations -n 2 --dim 1 --beta 2 --beads 5 --xi=" + xi + " --lag " + slices + "/5",
                                "autocorrelation")
                        .get(0))
                .isCloseTo(
                        (apart * covariance[0] + xi * weight[1] * covariance[1]) / (apart + xi * weight[1]),
                        within(1e-14));
    }

    /** At β = 200 the thermal values, which come from the rings, lie within e^(−50) of the ground state's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile -n 12 --r 0,1.3,7|density",
                "profile -n 7+2 --dim 2 --spin-states 2 --omega 0.5 --mass 3 --r 0.1,2 --bin-width 0.5|density",
                "profile -n 9 --dim 4 --xi=-0.5 --x=-0.1,2 --bin-width 0.5|density",
                "profile -n 7 --dim 1 --x 0.4,3|density",
                "profile -n 30 --xi 0.5 --dim 5 --spring-constant 2 --x 1|density",
                "profile -n 5 --dim 2 --xi=-0.4 --r 0.7|density",
                "thermo -n 7+3 --aspect 1,2,0.5 --omega 2 --mass 3 -q r2|r2",
                "thermo -n 9 --dim 2 --aspect 1,1.5 --spin-states 2 -q r2|r2",
                "thermo -n 4 --statistics bose --dim 2 --aspect 3,1.5 -q r2|r2",
                "thermo -n 5 --coupling 0.1 --no-com -q r2|r2",
                "thermo -n 5 --coupling=-0.3 --spring-constant 3 -q r2|r2"
            })
    void theGroundStateIsTheColdLimit(String command, String column) {
        assertThat(Run.of(command + " --temperature 0 --format csv --digits 15")
                        .exits(0)
                        .column(column))
                .isEqualTo(
                        Run.of(command + " --beta 200 --format csv --digits 15").column(column));
    }

    /** The cancellation grows with the number of levels. Hermite's functions give the density on a line directly. */
    @Test
    void aLongChainOfFermionsHasTheDensityOfItsOrbitals() {
        double x = 17.3;
        double before = 0;
        double orbital = Math.exp(-x * x / 2) / Math.pow(Math.PI, 0.25);
        double density = 0;
        for (int n = 0; n < 400; n++) {
            density += orbital * orbital;
            double next = (x * Math.sqrt(2) * orbital - Math.sqrt(n) * before) / Math.sqrt(n + 1);
            before = orbital;
            orbital = next;
        }
        assertThat(numbers("profile -n 400 --dim 1 --temperature 0 --x 17.3", "density")
                        .get(0))
                .isCloseTo(density, within(1e-11));
    }
}
