package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Budget;

/** The means that mistakes would give at the point of a run, in the model's units. */
public final class ExactMeans {
    /** Advice is left out where it would take longer than the run's check. */
    private static final Budget ONE_COMPUTATION = new Budget(0.5);

    private final RowPoint setup;
    private final Tolerance rule;
    private final Map<Quantity, List<Rival>> rivals = new EnumMap<>(Quantity.class);

    /**
     * What a classic mistake would give.
     *
     * @param common whether it is one of the few that are made most often
     */
    public record Rival(String hint, boolean common, double value) {}

    public ExactMeans(RowPoint setup, Tolerance rule) {
        this.setup = setup;
        this.rule = rule;
    }

    private Alternatives alternatives(Quantity observable, Rational factor, PrintedNumber printed) {
        Claim claim = new Claim(
                "",
                0,
                ColumnName.ofKey(""),
                setup,
                Meaning.Result.of(observable),
                factor,
                printed,
                0,
                0,
                Claim.Footing.FIRM);
        return new Alternatives(claim, Optional.empty(), rule, ONE_COMPUTATION);
    }

    private static PrintedNumber rounded(double value, int digits) {
        return PrintedNumber.of(Decimal.of(new BigDecimal(value), digits).toBigDecimal());
    }

    public List<Rival> rivals(Quantity observable) {
        return rivals.computeIfAbsent(observable, key -> {
            Alternatives other = alternatives(observable, Rational.ONE, PrintedNumber.of(new BigDecimal("1.0")));
            return ClassicMistakes.ALL.stream()
                    .flatMap(mistake -> mistake
                            .value()
                            .apply(other)
                            .map(value -> new Rival(mistake.hint(), mistake.weight() == 1, value.doubleValue()))
                            .stream())
                    .toList();
        });
    }

    /**
     * The cause of a failed mean, by the rule for a table.
     *
     * @param factor into the unit in which the run printed it
     */
    public Optional<String> cause(Quantity observable, double mean, double error, Rational factor) {
        Alternatives other = alternatives(
                observable,
                factor,
                rounded(mean * factor.toDouble(), 10)
                        .withErrorBar(rounded(Math.max(error, 1e-7 * Math.abs(mean)) * factor.toDouble(), 3)));
        return other.here(observable)
                .filter(value -> mean != 0)
                .map(value -> Mistake.hintOf(new Failure(other, value).causes()))
                .filter(hint -> !hint.isEmpty());
    }
}
