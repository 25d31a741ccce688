package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fermitrap.check.run.Runs.HALF;
import static org.fermitrap.check.run.Runs.MODEL;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import java.util.List;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A normal x, weighted by e^(ax), has the mean a. */
class WeightsTest {
    /** Two fermions in one dimension at β = 1: their two modes have the spacings 1 and 2, above a ground state of 2. */
    private static final double FERMI_U = 2 + 1 / Math.expm1(1) + 2 / Math.expm1(2);

    private static final double SIGN = Math.exp(-1);
    private static final String FERMIONS = "-n 2 --dim 1 --beta 1";

    private static String tilted(double tilt) {
        return Runs.of("E w lw", 4000, 1, (row, noise) -> {
            double x = noise.nextGaussian();
            return cells(2 * HALF + 0.2 * (x - tilt), Math.exp(tilt * x), 900 + tilt * x);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"--map w=weight", "--map lw=log_weight", "--columns step,E,weight,-"})
    void weightsCountForAnyStatistics(String options) {
        series(tilted(0.5), MODEL + " --statistics bose").exits(1);
        assertThat(series(tilted(0.5), MODEL + " --statistics bose " + options)
                        .exits(0)
                        .numbers("mean")
                        .get(0))
                .isCloseTo(2 * HALF, within(0.015));
    }

    @Test
    void tooFewEffectiveSamplesDecideNothing() {
        assertThat(series(tilted(3), MODEL + " --map lw=log_weight")
                        .exits(2)
                        .column("hint")
                        .get(0))
                .contains("effective samples");
    }

    @Test
    void aProductGetsNoSecondSign() {
        String run = Runs.of("E prod sign", 4000, 1, (row, noise) -> {
            double sign = SIGN + 0.1 * noise.nextGaussian();
            double energy = FERMI_U + 0.2 * noise.nextGaussian();
            return cells(energy, energy * sign, sign);
        });

        List<Double> means =
                series(run, FERMIONS + " --map prod=U*sign").exits(0).numbers("mean");
        assertThat(means.get(1)).isCloseTo(means.get(0), within(1e-6));
        series(run, FERMIONS + " --map prod=U").exits(1);
        series(run, FERMIONS + " --map prod=U*sign --map sign=ignore").refuses("needs a column of the sign");
        Run.fed(run, "compare - --map prod=U*sign").refuses("series");
    }

    @Test
    void aSignIsWeightedToo() {
        String run = Runs.of("E sign w", 4000, 1, (row, noise) -> {
            double x = noise.nextGaussian();
            return cells(FERMI_U + 0.2 * noise.nextGaussian(), SIGN + 0.1 * (x - 0.5), Math.exp(0.5 * x));
        });

        assertThat(series(run, FERMIONS).exits(1).column("status")).containsExactly("ok", "FAIL");
        assertThat(series(run, FERMIONS + " --map w=weight").exits(0).column("status"))
                .containsExactly("ok", "ok");
    }
}
