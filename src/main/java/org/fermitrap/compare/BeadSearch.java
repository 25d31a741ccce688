package org.fermitrap.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * A number of beads that gives a failed value.
 *
 * @param sharp whether it fits so much better than its neighbours that this is no coincidence
 */
record BeadSearch(long beads, boolean sharp) {
    private static final long MOST_BEADS = 4096;
    private static final BigDecimal SHARPNESS = BigDecimal.valueOf(1000);

    /** Walks up in P, and bisects wherever the value is crossed. */
    static Optional<BeadSearch> of(Alternatives other) {
        Map<Long, Optional<BigDecimal>> values = new HashMap<>();
        Function<Long, Optional<BigDecimal>> at =
                p -> values.computeIfAbsent(p, beads -> other.in(model -> model.withBeads(beads)));
        Function<Long, Integer> side =
                p -> at.apply(p).map(value -> other.miss(value).signum()).orElse(0);
        for (long from = 1; from < MOST_BEADS && at.apply(from).isPresent(); from *= 2) {
            long low = from;
            long high = 2 * from;
            while (high - low > 1 && !side.apply(low).equals(side.apply(high))) {
                long middle = (low + high) / 2;
                if (side.apply(middle).equals(side.apply(low))) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
        }
        Function<Long, BigDecimal> distance =
                p -> at.apply(p).map(value -> other.miss(value).abs()).orElse(BigDecimal.ZERO);
        return new TreeSet<>(values.keySet())
                .stream()
                        .filter(p -> other.explains(at.apply(p)))
                        .min(Comparator.comparing(distance))
                        .map(p -> new BeadSearch(
                                p,
                                !other.explains(at.apply(p + 1))
                                        && distance.apply(p + 1)
                                                        .compareTo(distance.apply(p)
                                                                .multiply(SHARPNESS))
                                                > 0));
    }

    String hint() {
        return "time-step error: this is the value with " + (sharp ? "" : "about ") + beads
                + (beads == 1 ? " bead" : " beads");
    }
}
