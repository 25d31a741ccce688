package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A failed value, and the chance that a mistake fits it by coincidence.
 *
 * <p>An error of unknown cause is taken to be equally likely in the logarithm of its size, on either side, from a third
 * to three times the one seen. Distances are in units of the value's resolution.
 */
final class Failure {
    /** The shares of the 1% that a chance fit may have. */
    private static final double CLASSIC_CHANCE = 0.008;

    private static final double FAMILY_CHANCE = 0.001;
    private static final double RANGE = 3;

    private final Alternatives other;
    private final double exactDistance;

    Failure(Alternatives other, BigDecimal exact) {
        this.other = other;
        exactDistance = other.distance(exact);
    }

    Alternatives other() {
        return other;
    }

    /** How far the value is from the exact one. */
    double size() {
        return Math.abs(exactDistance);
    }

    /** How far it is from what a mistake gives, if that is within its tolerance. */
    OptionalDouble miss(Mistake mistake) {
        Optional<BigDecimal> value = mistake.value().apply(other);
        return other.explains(value)
                ? OptionalDouble.of(Math.abs(other.distance(value.orElseThrow())))
                : OptionalDouble.empty();
    }

    /** The chance of coming this near to one given value that lies this far from the exact one. */
    double chance(double miss, double deviation) {
        // Mistakes that make a value small crowd round zero, over about four decades.
        double ofValue = Math.abs(other.distance(BigDecimal.ZERO)) * Math.log(1e4);
        return Math.min(1, 2 * miss / Math.min(deviation * 4 * Math.log(RANGE), ofValue));
    }

    /** A value cannot be known to fit better than this, however near it happens to lie. */
    private static double atLeastHalf(double miss) {
        return Math.max(miss, 0.5);
    }

    /** The mistakes in the physics or the bookkeeping that give this value, if there is evidence for any. */
    List<Mistake> causes() {
        List<Mistake> classic = classicMistakes();
        if (!classic.isEmpty()) {
            return classic;
        }
        // Only a large failure can single out one member of a family.
        return MistakeFamily.ALL.stream()
                .filter(family -> size() > 100)
                .flatMap(family -> family.nearest(other).stream())
                .filter(this::singlesOut)
                .limit(1)
                .map(MistakeFamily.Nearest::mistake)
                .toList();
    }

    /** The classic mistakes that fit too well for chance, counting all that could have. */
    private List<Mistake> classicMistakes() {
        // By their distance from the exact value, in which mistakes that give the same value count once.
        Map<Double, Double> rivals = new HashMap<>();
        for (Mistake mistake : ClassicMistakes.ALL) {
            mistake.value()
                    .apply(other)
                    .map(value -> Math.rint(other.distance(value) - exactDistance))
                    .filter(deviation -> Math.abs(deviation) * RANGE > size() && Math.abs(deviation) < RANGE * size())
                    .ifPresent(deviation -> rivals.merge(deviation, mistake.weight(), Math::max));
        }
        return ClassicMistakes.ALL.stream()
                .filter(mistake -> !rivals.isEmpty()
                        && miss(mistake).stream()
                                .anyMatch(miss ->
                                        chanceOfAny(rivals, atLeastHalf(miss)) < CLASSIC_CHANCE * mistake.weight()))
                .toList();
    }

    private double chanceOfAny(Map<Double, Double> rivals, double miss) {
        return rivals.entrySet().stream()
                .mapToDouble(rival -> rival.getValue() * chance(miss, Math.abs(rival.getKey())))
                .sum();
    }

    /** Whether the nearest member of a family fits so much better than the next that it is no coincidence. */
    boolean singlesOut(MistakeFamily.Nearest nearest) {
        return miss(nearest.mistake()).stream()
                .anyMatch(miss -> 2 * atLeastHalf(miss) < FAMILY_CHANCE * Math.min(nearest.spacing(), 4 * size()));
    }
}
