package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A way to go wrong. None denies a number that the user has stated, unless programs differ in what they mean by it.
 *
 * @param weight how often it is made, against 1 for the commonest
 * @param value what it would give, in the model's units; nothing where it does not apply
 */
record Mistake(Kind kind, double weight, Function<Case, String> hint, Function<Case, Optional<BigDecimal>> value) {
    static final double RARE = 0.15;

    /** The catalogue. */
    static final List<Mistake> ALL = Stream.of(
                    ModelMistakes.all(), BookkeepingMistakes.all(), ProfileMistakes.all(), SetupMistakes.all())
            .flatMap(List::stream)
            .toList();

    /** What a mistake spoils. */
    enum Kind {
        /** It spoils every value of a file. */
        MODEL,
        /** It spoils one column. */
        BOOKKEEPING,
        /** It spoils one column or more, and a longer run would not show it any better. */
        SETUP
    }

    static Mistake of(Kind kind, String hint, Function<Case, Optional<BigDecimal>> value) {
        return new Mistake(kind, RARE, any -> hint, value);
    }

    Mistake common() {
        return new Mistake(kind, 1, hint, value);
    }

    Mistake where(Predicate<Case> applies) {
        return new Mistake(kind, weight, hint, at -> applies.test(at) ? value.apply(at) : Optional.empty());
    }

    /** Gives the same mistake, with a hint whose words depend on the value. */
    Mistake saying(Function<Case, String> words) {
        return new Mistake(kind, weight, words, value);
    }

    boolean explains(Case failure) {
        return value.apply(failure).filter(failure::isGivenBy).isPresent();
    }
}
