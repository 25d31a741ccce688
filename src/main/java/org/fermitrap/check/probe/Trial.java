package org.fermitrap.check.probe;

import java.util.List;
import org.fermitrap.check.verdict.Verdict;

/**
 * What the program did at one point.
 *
 * @param verdicts one for each quantity
 * @param fault how it crashed, hung or gave no numbers, or empty
 * @param errors the end of its standard error
 * @param warning why its verdicts may mislead, or empty
 */
record Trial(int point, List<Verdict> verdicts, String fault, boolean timedOut, String errors, String warning) {
    Trial withWarning(String other) {
        return new Trial(point, verdicts, fault, timedOut, errors, other);
    }

    boolean passed() {
        return verdicts.stream().allMatch(Verdict::agrees);
    }

    boolean gaveNumber() {
        return verdicts.stream().anyMatch(verdict -> verdict.agrees() || isFinite(verdict));
    }

    static boolean isFinite(Verdict verdict) {
        return verdict.claim().printed().value().isPresent();
    }

    /**
     * Whether only values with error bars failed, and by under twice their tolerance, as right ones now and then do.
     */
    boolean mayHaveFailedByChance() {
        return !passed()
                && verdicts.stream()
                        .allMatch(
                                verdict -> verdict.agrees() || (verdict.hasBar() && Math.abs(verdict.residual()) < 2));
    }

    /**
     * Why a value failed: the fault, or else this hint. Where there is no number, the program's own last words follow.
     */
    String cause(Verdict verdict, String hint) {
        String cause = fault.isEmpty() ? hint : fault;
        return verdict.agrees() || isFinite(verdict) || errors.isEmpty()
                ? cause
                : (cause.isEmpty() ? "" : cause + "; ") + "its standard error ends: " + errors;
    }

    int fewestDigits() {
        return verdicts.stream().mapToInt(Verdict::digits).min().orElseThrow();
    }
}
