package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.fermitrap.arith.Rational;
import org.fermitrap.request.Setting;

/**
 * Mistakes that differ by one number, with which the value changes steadily. Such a number can be tuned to fit.
 *
 * @param member the mistake with an index from 0 to {@code size} − 1
 */
record MistakeFamily(Setting setting, int size, IntFunction<Mistake> member) {
    /** Any number of beads up to 4096, and any frequency of two digits from 0.1 to 99. */
    static final List<MistakeFamily> ALL = List.of(
            new MistakeFamily(
                    Setting.BEADS,
                    4096,
                    i -> ModelMistakes.in(
                                    "time-step error: this is the value with " + (i + 1)
                                            + (i == 0 ? " bead" : " beads"),
                                    model -> model.withBeads(i + 1L))
                            .common()),
            new MistakeFamily(Setting.OMEGA, 270, i -> {
                Rational omega = Rational.of(BigDecimal.valueOf(10 + i % 90, 2 - i / 90));
                return ModelMistakes.in(
                        "a wrong frequency: this is the value with omega = " + omega.toDecimalString(2),
                        model -> model.withOmega(omega));
            }));

    /**
     * The member nearest to a value.
     *
     * @param spacing from its value to its neighbour's, in units of the claim's resolution
     */
    record Nearest(Mistake mistake, double spacing) {}

    /** Walks up the family, and bisects wherever the value is crossed. Nothing is tried that the user has stated. */
    Optional<Nearest> nearest(Case other) {
        if (other.isStated(setting)) {
            return Optional.empty();
        }
        Map<Integer, Double> distances = new HashMap<>();
        Set<Integer> tried = new TreeSet<>();
        IntToDoubleFunction at = index -> distances.computeIfAbsent(
                index,
                key -> member.apply(key)
                        .value()
                        .apply(other)
                        .map(other::distance)
                        .orElse(Double.NaN));
        for (int from = 0; from < size - 1; from = 2 * from + 1) {
            int low = from;
            int high = Math.min(size - 1, 2 * from + 1);
            while (high - low > 1 && at.applyAsDouble(low) * at.applyAsDouble(high) < 0) {
                int middle = (low + high) / 2;
                if (at.applyAsDouble(middle) * at.applyAsDouble(low) > 0) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            tried.addAll(List.of(low, high));
        }
        return tried.stream()
                .filter(index -> !Double.isNaN(at.applyAsDouble(index)))
                .min(Comparator.comparingDouble(index -> Math.abs(at.applyAsDouble(index))))
                .map(index -> new Nearest(
                        member.apply(index),
                        Math.abs(at.applyAsDouble(index)
                                - at.applyAsDouble(index == size - 1 ? index - 1 : index + 1))));
    }
}
