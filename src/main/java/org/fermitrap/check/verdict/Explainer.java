package org.fermitrap.check.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.input.text.PrintedNumber;

/** Explains one failed value on its own. */
final class Explainer {
    /**
     * Why a value is off: by one of these mistakes, or as a remark on its digits says.
     *
     * @param again tries only the same cause on another value, which takes about one computation
     */
    record Explanation(List<Mistake> mistakes, String remark, Function<Explainer, Explanation> again) {
        static final Explanation NONE = of("");

        static Explanation of(String remark) {
            return new Explanation(List.of(), remark, other -> NONE);
        }

        boolean isEmpty() {
            return mistakes.isEmpty() && remark.isEmpty();
        }
    }

    private final Verdict verdict;
    private final PrintedNumber printed;
    private final Alternatives other;
    private final PrecisionHints precision;

    Explainer(Verdict verdict, Alternatives other, Tolerance rule) {
        this.verdict = verdict;
        this.other = other;
        printed = verdict.claim().printed();
        precision = new PrecisionHints(verdict, other, rule);
    }

    /** A zero would fit any mistake that makes the value small. */
    private boolean hasValue() {
        return verdict.exact().fitsBigDecimal()
                && printed.value().filter(value -> value.signum() != 0).isPresent();
    }

    Optional<Failure> failure() {
        return hasValue()
                ? other.here(verdict.claim().column().observable()).map(exact -> new Failure(other, exact))
                : Optional.empty();
    }

    /** Tries every known cause. */
    Explanation search() {
        Explanation evident = evident();
        Optional<Failure> failure = evident.isEmpty() ? failure() : Optional.empty();
        if (failure.isEmpty()) {
            return evident;
        }
        Explanation byMistake = by(failure.get().causes());
        return byMistake.isEmpty()
                ? precision.questions().stream()
                        .map(this::by)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(byMistake)
                : byMistake;
    }

    /** Tries only the causes that were found for these others. */
    Explanation asFor(List<Explanation> others) {
        Explanation found = evident();
        for (int i = 0; i < others.size() && found.isEmpty() && hasValue(); i++) {
            found = others.get(i).again().apply(this);
        }
        return found;
    }

    /** By those of the mistakes that give this value. */
    Explanation by(List<Mistake> mistakes) {
        return new Explanation(
                mistakes.stream()
                        .filter(mistake ->
                                hasValue() && other.explains(mistake.value().apply(other)))
                        .toList(),
                "",
                next -> next.by(mistakes));
    }

    private Explanation by(Function<PrecisionHints, Optional<String>> question) {
        return new Explanation(List.of(), question.apply(precision).orElse(""), next -> next.by(question));
    }

    /** What shows without a search. */
    private Explanation evident() {
        if (!verdict.exact().fitsBigDecimal()) {
            return Explanation.NONE;
        }
        if (!hasValue()) {
            return Explanation.of(withoutValue());
        }
        return printed.error().isPresent()
                        && verdict.digits() >= printed.value().orElseThrow().precision()
                ? Explanation.of("the value is right as printed, but has fewer digits than its error bar needs")
                : Explanation.NONE;
    }

    private String withoutValue() {
        if (printed.text().isEmpty() || printed.text().startsWith("*")) {
            return printed.text().isEmpty()
                    ? "the cell is empty, as some programs write NaN"
                    : "the number overflowed its field";
        }
        Optional<String> cancellation = precision.cancellation();
        return printed.value().isPresent()
                ? cancellation.orElse("")
                : "the value or its error bar is not finite"
                        + cancellation.map(hint -> "; " + hint).orElse("");
    }
}
