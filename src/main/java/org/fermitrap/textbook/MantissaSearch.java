package org.fermitrap.textbook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Rounding;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.model.Point;
import org.fermitrap.work.Cost;

/** Finds how wide a mantissa the textbook recurrence needs at one point, by running it at several widths. */
public record MantissaSearch(Point point, BigDecimal exactEnergy) {

    /** The runs that a search for the mantissa usually takes. */
    private static final int SEARCH_RUNS = 12;
    /** This many widths in a row do not pass by luck. */
    private static final int STEADY_WIDTHS = 6;

    private Optional<BigDecimal> run(int bits) {
        return new SoftwareRun(point, bits).energy(SoftwareRun.ANY_EXPONENT);
    }

    private boolean reaches(Optional<BigDecimal> energy, int target) {
        return energy.isPresent() && Agreement.wholeDigits(energy.get(), exactEnergy, target) >= target;
    }

    private static int safeBits(Point point, int target) {
        return (int) Math.min(1e9, Rounding.bitsFor(target) + 24 + MeanSign.roughLostBits(point));
    }

    public static Cost cost(Point point, int target) {
        int bits = safeBits(point, target);
        return new Cost(
                SEARCH_RUNS * SoftwareRun.seconds(point, bits),
                3 * BallCosts.bytes(bits) * point.model().particles());
    }

    /**
     * The mantissa from which the target is steadily reached, with exponents of any size. One bit less fails; a shorter
     * one that passes by luck does not count, which also keeps the answer independent of where the search starts.
     */
    public int bitsNeeded(int target, Supplier<HardwareRun> doubleRun) {
        Map<Integer, Boolean> tried = new HashMap<>();
        IntPredicate suffices = bits -> tried.computeIfAbsent(bits, width -> reaches(run(width), target));
        int failing = Rounding.bitsFor(target) - 1;
        if (failing < HardwareRun.DOUBLE_BITS) {
            // Settling the double first keeps the answer in step with the column that measures it.
            HardwareRun inDoubles = doubleRun.get();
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
