package org.fermitrap.check.verdict;

import org.fermitrap.output.JunitReport;

/** A test of several values together. */
public record JointVerdict(String name, boolean agrees, String description) {
    public JunitReport.Case testCase() {
        return new JunitReport.Case(
                name, agrees ? JunitReport.Outcome.PASSED : JunitReport.Outcome.FAILURE, "bias", description);
    }
}
