package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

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

    /** As one of the few mistakes that are made most often. */
    Mistake common() {
        return new Mistake(hint, 1, value);
    }
}
