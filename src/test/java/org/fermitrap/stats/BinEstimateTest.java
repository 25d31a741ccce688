package org.fermitrap.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.fermitrap.work.Status;
import org.junit.jupiter.api.Test;

/** Bins whose rows are single counts, against Poisson's law. */
class BinEstimateTest {
    private static final int ROWS = 100_000;

    private static BinEstimate bin(int counts, double expected) {
        double[] rows = new double[ROWS];
        new Random(1).ints(0, ROWS).distinct().limit(counts).forEach(row -> rows[row] = 1);
        return new Weights(new double[0], new double[0], Sampling.INDEPENDENT)
                .estimateBin(rows, new double[0], expected / ROWS);
    }

    @Test
    void aLowBinHasTheVarianceOfItsExpectedCount() {
        BinEstimate low = bin(400, 484);
        assertThat(low.events()).isCloseTo(400, withinPercentage(1));
        // The deviation is 84/22, less the 6% that the skew of 400 counts takes off.
        assertThat(low.judged().sigmas()).isCloseTo(-84.0 / 22 * (1 - 84.0 / 22 / 20 / 3), withinPercentage(1));
        assertThat(bin(400, 600).judged().status(4)).isEqualTo(Status.FAIL);
    }

    @Test
    void oneCountWhereTenAreDueIsNoFailure() {
        assertThat(bin(1, 10).judged().whyInconclusive(4)).contains(WhyInconclusive.FEW_COUNTS);
    }
}
