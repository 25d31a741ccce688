package org.fermitrap.check.verdict;

import org.fermitrap.output.JunitReport;
import org.fermitrap.work.Status;

/** A test of several values together. */
public record JointVerdict(String name, Status status, String description) {
    public boolean agrees() {
        return status == Status.OK;
    }

    public JunitReport.Case testCase() {
        return JunitReport.Case.of(name, status, "bias", description);
    }
}
