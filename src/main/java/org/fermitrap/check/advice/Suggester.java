package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.work.Refusal;

/** Finds the options after {@code try:}. It reads the files again with each proposal, and offers one that passes. */
public final class Suggester {
    /** The chance that a number of any size lies within a relative 1 of a given one. */
    static final double DENSITY = 0.12;

    /** As for a hint, a chance fit to any of the readings that were tried must be under 1% likely. */
    static final double CHANCE = 0.01;

    private Suggester() {}

    /**
     * Another way to read some files. None sets a unit that they do not state, or drops a setting.
     *
     * @param rivals how many readings it was picked from by its values alone; 0 if a name speaks for it
     */
    public record Proposal(Remedy remedy, int rivals) {}

    /**
     * A check that has passed.
     *
     * @param count such as "3 of 3 values agree"
     */
    public record Pass(List<Verdict> verdicts, String count) {}

    /** The last two lines of standard error, or none. A trial that is refused is no pass. */
    public static List<String> lines(Stream<Proposal> proposals, Function<Remedy, Optional<Pass>> trial) {
        for (Iterator<Proposal> all = proposals.iterator(); all.hasNext(); ) {
            Proposal proposal = all.next();
            Optional<Pass> pass = attempt(proposal.remedy, trial)
                    .filter(found -> proposal.rivals * chance(found.verdicts, proposal.remedy) < CHANCE);
            if (pass.isPresent()) {
                return List.of(
                        "the values suggest other options; with them, " + pass.get().count,
                        "try: " + proposal.remedy.options());
            }
        }
        return List.of();
    }

    private static Optional<Pass> attempt(Remedy remedy, Function<Remedy, Optional<Pass>> trial) {
        try {
            return trial.apply(remedy);
        } catch (Refusal unclear) {
            return Optional.empty();
        }
    }

    /** The chance that the values which a remedy names agree by accident. If it names none, all values count. */
    private static double chance(List<Verdict> verdicts, Remedy remedy) {
        List<Verdict> named = verdicts.stream()
                .filter(verdict -> remedy.pairs().stream()
                        .anyMatch(pair -> pair.startsWith(verdict.claim().name().text() + "=")))
                .toList();
        return (named.isEmpty() ? verdicts : named)
                .stream()
                        .filter(verdict -> verdict.isFinite()
                                && verdict.exact().toBigDecimal().signum() != 0)
                        .collect(Collectors.toMap(
                                verdict -> verdict.claim().setup().location(), Suggester::chance, Math::max))
                        .values()
                        .stream()
                        .reduce(1.0, (one, other) -> one * other);
    }

    private static double chance(Verdict verdict) {
        BigDecimal resolution = verdict.hasBar()
                ? verdict.printedBar()
                : verdict.claim().printed().value().orElseThrow().ulp();
        double relative = Agreement.log10(resolution.max(verdict.deviation().abs()))
                - Agreement.log10(verdict.exact().toBigDecimal());
        return Math.min(1, DENSITY * Math.pow(10, relative));
    }
}
