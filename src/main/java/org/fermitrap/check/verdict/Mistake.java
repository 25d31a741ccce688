package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A way to go wrong.
 *
 * @param weight its share of the chance that a hint may have of being a coincidence
 * @param value what it would give for a claim, in the model's units; nothing where it does not apply
 */
record Mistake(String hint, double weight, Function<Alternatives, Optional<BigDecimal>> value) {
    private static final double RARE = 0.15;

    Mistake(String hint, Function<Alternatives, Optional<BigDecimal>> value) {
        this(hint, RARE, value);
    }

    /** The hint of mistakes that all give one value. */
    static String hintOf(List<Mistake> mistakes) {
        return mistakes.stream().map(Mistake::hint).distinct().collect(Collectors.joining("; or "));
    }

    /** As one of the few mistakes that are made most often. */
    Mistake common() {
        return new Mistake(hint, 1, value);
    }
}
