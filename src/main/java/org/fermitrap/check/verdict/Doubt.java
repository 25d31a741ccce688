package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fermitrap.arith.Agreement;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.RowPoint;

/** Why a value that misses the exact one may still be right. It then neither passes nor fails. */
public enum Doubt {
    NO_BAR(
            "no error bar, and noise could explain the miss",
            "a value has no error bar in a row that has one, and noise could explain its miss; "
                    + "give it a bar, or leave it out with --map NAME=ignore"),
    FEW_COUNTS(
            "too few counts for its error bar to hold",
            "a bin has so few counts that its error bar is too small; leave out the far tail, or run longer"),
    IN_PROSE(
            "it stands in a sentence, and may be no result",
            "a value that does not agree stands in a sentence; if it is a result, give it a line of its own, "
                    + "and else put # before that line"),
    POINT_IN_DOUBT(
            "its point is in doubt",
            "a value that does not agree may belong to another point; give each result its point above "
                    + "it or on its line");

    /**
     * How many times noisier than the value with the bar another one of its row may be, each relative to its size. A
     * heat capacity is some ten to fifty times noisier than the energy of a few particles.
     */
    private static final double NOISE_RATIO = 20;

    private final String brief;
    private final String sentence;

    Doubt(String brief, String sentence) {
        this.brief = brief;
        this.sentence = sentence;
    }

    /** The words that stand beside the value. */
    String brief() {
        return brief;
    }

    /** The cause with its remedy. */
    String sentence() {
        return sentence;
    }

    /** The verdicts on one file, with the doubt about each miss that has one. */
    static List<Verdict> mark(List<Verdict> verdicts, Tolerance rule) {
        if (verdicts.stream().allMatch(Verdict::agrees)) {
            return verdicts;
        }
        Map<RowPoint.Location, List<Verdict>> withBars = verdicts.stream()
                .filter(Verdict::hasBar)
                .collect(
                        Collectors.groupingBy(verdict -> verdict.claim().setup().location()));
        return verdicts.stream()
                .map(verdict -> about(
                                verdict,
                                withBars.getOrDefault(verdict.claim().setup().location(), List.of()),
                                rule)
                        .map(verdict::withDoubt)
                        .orElse(verdict))
                .toList();
    }

    private static Optional<Doubt> about(Verdict verdict, List<Verdict> barsOfRow, Tolerance rule) {
        if (!verdict.agrees() && verdict.claim().footing() != Claim.Footing.FIRM) {
            return Optional.of(verdict.claim().footing() == Claim.Footing.IN_PROSE ? IN_PROSE : POINT_IN_DOUBT);
        }
        if (verdict.agrees() || !verdict.isFinite()) {
            return Optional.empty();
        }
        if (verdict.hasBar()) {
            return Optional.of(FEW_COUNTS).filter(doubt -> Math.abs(verdict.pullOfCounts(rule)) < rule.sigmas());
        }
        boolean noisy = !rule.isCustom()
                && !verdict.claim().isReference()
                && barsOfRow.stream()
                        .anyMatch(other -> Agreement.log10(verdict.deviation())
                                < Math.log10(rule.sigmas()) + log10OfNoise(verdict, other));
        return Optional.of(NO_BAR).filter(doubt -> noisy);
    }

    /** The noise that the bar of another value suggests. An energy near zero is still as noisy as the others. */
    private static double log10OfNoise(Verdict verdict, Verdict other) {
        double bar = Agreement.log10(other.printedBar());
        BigDecimal size = other.exact().toBigDecimal();
        double relative = size.signum() == 0
                ? Double.NEGATIVE_INFINITY
                : bar - Agreement.log10(size) + Agreement.log10(verdict.exact().toBigDecimal());
        Claim own = verdict.claim();
        Claim theirs = other.claim();
        double absolute = own.column().observable().isEnergy()
                        && theirs.column().observable().isEnergy()
                ? bar + Math.log10(own.factor().over(theirs.factor()).abs().toDouble())
                : Double.NEGATIVE_INFINITY;
        return Math.max(relative + Math.log10(NOISE_RATIO), absolute);
    }
}
