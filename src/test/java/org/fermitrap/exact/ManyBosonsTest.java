package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;

/** More bosons than have cycles of their own, or than one step of the recurrence reaches. */
class ManyBosonsTest {
    private static final String GAS = "thermo -n 30000 --statistics bose --format csv ";

    /** Deep in the condensate the excited levels are those of photons. These are Planck's sums, from mpmath. */
    @Test
    void aCondensateLeavesItsExcitationsFree() {
        Run run = Run.of(GAS + "--beta 0.1 -q U,C --digits 25").exits(0);

        assertThat(run.column("U")).containsExactly("81234.15081500602050883282");
        assertThat(run.column("C")).containsExactly("14102.00368829510982432675");
    }

    /** From the contour integral of the grand partition function, in long doubles. */
    @Test
    void aHotGasForgetsItsLongCycles() {
        assertThat(Run.of(GAS + "--scaled-temperature 3 -q U --digits 15")
                        .exits(0)
                        .column("U"))
                .containsExactly("8370084.12016704");
    }
}
