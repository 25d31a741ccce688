package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.output.Table;
import org.fermitrap.textbook.HardwareRun;
import org.fermitrap.textbook.SoftwareRun;

/** Turns the worst row of a sign table into plain advice. */
final class SignAdvice {
    private SignAdvice() {}

    static List<String> of(Table table, int target) {
        List<String> sentences = new ArrayList<>();
        List<String> names = table.names();
        if (names.contains(SignTable.DIGITS_AT_RISK)) {
            double risk = table.cells(SignTable.DIGITS_AT_RISK).stream()
                    .mapToDouble(Double::parseDouble)
                    .max()
                    .orElse(0);
            if (risk >= 0.5) {
                sentences.add("A path-integral run needs " + (table.rows().size() > 1 ? "up to " : "") + "about 10^"
                        + Math.round(2 * risk) + " times the samples of a sign-free one.");
            }
        }
        if (names.contains(SignTable.BITS_NEEDED)) {
            int bits = table.cells(SignTable.BITS_NEEDED).stream()
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElse(0);
            boolean doublesReach = !names.contains(SignTable.DOUBLE_DIGITS)
                    || table.cells(SignTable.DOUBLE_DIGITS).stream()
                            .allMatch(digits -> Integer.parseInt(digits) >= target);
            sentences.add("Advice for " + target + " digits of U"
                    + (table.rows().size() > 1 ? " at every point" : "") + ": " + remedy(bits, doublesReach));
        }
        return sentences;
    }

    private static String remedy(int bits, boolean doublesReach) {
        if (bits <= HardwareRun.DOUBLE_BITS) {
            return doublesReach
                    ? "doubles suffice."
                    : "a double has enough bits but Z leaves its range, so rescale Z at each step.";
        }
        if (bits <= SoftwareRun.QUAD_BITS) {
            return "doubles are not enough; use quad precision (" + bits + " of its 113 bits are needed).";
        }
        return "not even quad precision is enough; work with " + (int) Math.ceil(bits * Math.log10(2)) + " digits ("
                + bits + " bits), or use a sign-free method such as thermo --method projection.";
    }
}
