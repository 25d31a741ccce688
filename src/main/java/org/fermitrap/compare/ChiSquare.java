package org.fermitrap.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * χ² over the values of one file that have error bars, taken as independent.
 *
 * @param chance of a χ² at least this large if they are unbiased
 * @param meanPull the mean of (value − exact)/σ
 */
record ChiSquare(String file, int count, double sum, double chance, double meanPull, boolean agrees) {
    /** It fails when it is as unlikely as one value outside the allowed number of σ. One value is its own test. */
    static Optional<ChiSquare> of(String file, List<Verdict> verdicts, double sigmas) {
        double[] pulls = verdicts.stream()
                .filter(verdict -> verdict.claim().printed().error().isPresent() && !Double.isNaN(verdict.residual()))
                .mapToDouble(verdict -> verdict.residual() * sigmas)
                .toArray();
        if (pulls.length < 2) {
            return Optional.empty();
        }
        double sum = Arrays.stream(pulls)
                .map(pull -> Math.min(pull * pull, 1e300 / pulls.length))
                .sum();
        double chance = RegularizedGamma.Q.value(pulls.length / 2.0, sum / 2);
        return Optional.of(new ChiSquare(
                file,
                pulls.length,
                sum,
                chance,
                Arrays.stream(pulls).average().orElseThrow(),
                chance >= Erfc.value(sigmas / Math.sqrt(2))));
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "chi-square = %.4g over %d values with error bars (p = %.2g, mean deviation %+.2g sigma): %s",
                sum,
                count,
                chance,
                meanPull,
                agrees ? "ok" : "FAIL, the values are biased or the error bars too small");
    }
}
