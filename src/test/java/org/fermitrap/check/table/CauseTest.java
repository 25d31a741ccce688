package org.fermitrap.check.table;

import org.fermitrap.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table passes only on evidence, and fails only for cause. */
class CauseTest {
    /** One particle in one dimension has Z = 1/(2 sinh(β/2)): 0.96 at β = 1, 0.425 at 2, 0.082 at 5 and 0.030 at 7. */
    @ParameterizedTest
    @CsvSource({"1,0,1", "2,0,0", "2,0.0,1", "5,0.0,1", "5,-0.0,1", "7,0.0,0", "1,0.9,0"})
    void aZeroAgreesOnlyWithWhatRoundsToIt(int beta, String printed, int exit) {
        Run.fed("beta,Z\n" + beta + "," + printed, "compare - -n 1 --dim 1").exits(exit);
    }
}
