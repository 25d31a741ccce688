package org.fermitrap.textbook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Rounding;
import org.fermitrap.arith.Timing;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.model.Point;
import org.fermitrap.work.Cost;

/** What the textbook recurrence makes of one point, measured against the exact U. */
public record Measurement(Point point, BigDecimal exactEnergy) {
    private static final int FLOAT_DIGITS = 7;
    private static final int DOUBLE_DIGITS = 16;
    /** The runs that a search for the mantissa usually takes. */
    private static final int SEARCH_RUNS = 12;
    /** This many widths in a row do not pass by luck. */
    private static final int STEADY_WIDTHS = 6;

    /** The right digits of U in doubles. */
    public int doubleDigits() {
        return digits(HardwareRun.of(point, false), DOUBLE_DIGITS);
    }

    public int floatDigits() {
        return digits(HardwareRun.of(point, true), FLOAT_DIGITS);
    }

    private int digits(HardwareRun run, int most) {
        return run.finiteEnergy()
                .map(energy -> Agreement.wholeDigits(energy, exactEnergy, most))
                .orElse(0);
    }

    private Optional<BigDecimal> run(int bits) {
        return new SoftwareRun(point, bits).energy(SoftwareRun.ANY_EXPONENT);
    }

    private boolean reaches(Optional<BigDecimal> energy, int target) {
        return energy.isPresent() && Agreement.wholeDigits(energy.get(), exactEnergy, target) >= target;
    }

    private static int safeBits(Point point, int target) {
        return (int) Math.min(1e9, Rounding.bitsFor(target) + 24 + MeanSign.roughLostBits(point));
    }

    public static Cost searchCost(Point point, int target) {
        int bits = safeBits(point, target);
        return new Cost(
                SEARCH_RUNS * SoftwareRun.seconds(point, bits),
                3 * Timing.bytes(bits) * point.model().particles());
    }

    /**
     * The mantissa from which the target is steadily reached, with exponents of any size. One bit less fails; a shorter
     * one that passes by luck does not count, which also keeps the answer independent of where the search starts.
     */
    public int bitsNeeded(int target) {
        Map<Integer, Boolean> tried = new HashMap<>();
        IntPredicate suffices = bits -> tried.computeIfAbsent(bits, width -> reaches(run(width), target));
        int failing = Rounding.bitsFor(target) - 1;
        if (failing < HardwareRun.DOUBLE_BITS) {
            // Settling the double first keeps the answer in step with the column that measures it.
            HardwareRun inDoubles = HardwareRun.of(point, false);
            if (reaches(inDoubles.finiteEnergy(), target)
                    || (!inDoubles.inRange() && suffices.test(HardwareRun.DOUBLE_BITS))) {
                return Math.min(
                        HardwareRun.DOUBLE_BITS, search(suffices, failing, HardwareRun.DOUBLE_BITS, failing + 2));
            }
            failing = HardwareRun.DOUBLE_BITS;
        }
        int passing = Math.max(failing + 1, safeBits(point, target));
        Optional<BigDecimal> energy = run(passing);
        while (!reaches(energy, target)) {
            failing = passing;
            passing *= 2;
            energy = run(passing);
        }
        // The error halves with each bit, and a wider run shows how large it is here.
        double spareDigits =
                Agreement.digits(energy.orElseThrow(), run(passing + 32).orElse(exactEnergy), exactEnergy) - target;
        return search(suffices, failing, passing, (int) Math.max(failing, passing - spareDigits / Math.log10(2)));
    }

    /** Gallops from the guess, bisects once a boundary is enclosed, and then climbs past any lucky widths. */
    private static int search(IntPredicate suffices, int knownFailing, int knownPassing, int guess) {
        int failing = knownFailing;
        int passing = knownPassing;
        int next = guess;
        for (int stride = 1; passing - failing > 1; stride = Math.min(2 * stride, knownPassing)) {
            int bits = next > failing && next < passing ? next : (failing + passing) >>> 1;
            if (suffices.test(bits)) {
                passing = bits;
                next = bits - stride;
            } else {
                failing = bits;
                next = bits + stride;
            }
        }
        for (int bits = passing + 1; bits < passing + STEADY_WIDTHS; bits++) {
            passing = suffices.test(bits) ? passing : bits + 1;
        }
        return passing;
    }
}
