package org.fermitrap.check.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogGamma;
import org.fermitrap.stats.Significance;

/** Looks for one mistake that explains several failed values of a file, none of which would show it alone. */
final class CommonCause {
    /** A product of chances is small more often than it says, so the limit is well under 1%. */
    private static final double CHANCE = 0.002;

    private static final int MOST_TUNED = 2;
    private static final int ENOUGH_ROWS = 3;

    private final List<Failure> failures;
    private final List<Alternatives> passes;

    /** A mistake, and how many others were tried in effect. */
    private record Candidate(Mistake mistake, double tried) {}

    /** With failures at different points, and a few values that agree. */
    CommonCause(List<Failure> failures, List<Alternatives> passes) {
        this.failures = failures;
        this.passes = passes;
    }

    /** The mistake that fits best, if it fits too well for chance. */
    Optional<Mistake> find() {
        if (failures.size() < 2) {
            return Optional.empty();
        }
        List<Candidate> candidates = new ArrayList<>();
        ClassicMistakes.ALL.forEach(
                mistake -> candidates.add(new Candidate(mistake, ClassicMistakes.ALL.size() / 2.0)));
        // The largest failures fix a free number best.
        for (Failure failure : failures.stream()
                .sorted(Comparator.comparingDouble(Failure::size).reversed())
                .limit(MOST_TUNED)
                .toList()) {
            for (MistakeFamily family : MistakeFamily.ALL) {
                family.nearest(failure.other())
                        .ifPresent(nearest -> candidates.add(new Candidate(
                                nearest.mistake(),
                                MOST_TUNED
                                        * MistakeFamily.ALL.size()
                                        * Math.max(
                                                1,
                                                Math.min(1, 2 / nearest.spacing())
                                                        / failure.chance(1, failure.size())))));
            }
        }
        return candidates.stream()
                .map(candidate -> Map.entry(candidate.mistake(), logChance(candidate)))
                .filter(entry -> entry.getValue() < Math.log(CHANCE))
                .filter(entry -> 2
                                * passes.stream()
                                        .filter(other -> other.explains(
                                                entry.getKey().value().apply(other)))
                                        .count()
                        >= passes.size())
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private double logChance(Candidate candidate) {
        double log = Math.log(candidate.tried());
        double squares = 0;
        int fitting = 0;
        for (Failure failure : failures) {
            OptionalDouble miss = failure.miss(candidate.mistake());
            if (miss.isPresent()) {
                log += Math.log(failure.chance(Math.max(1, miss.getAsDouble()), failure.size()));
                squares += miss.getAsDouble() * miss.getAsDouble();
                fitting++;
            }
        }
        if (fitting < 2 || Significance.chiSquareChance(squares, fitting) < 1e-3) {
            return 0;
        }
        log += LogGamma.value(failures.size() + 1.0)
                - LogGamma.value(fitting + 1.0)
                - LogGamma.value(failures.size() - fitting + 1.0);
        // Explaining every failure is evidence enough, even where each is small.
        return fitting == failures.size() && fitting >= ENOUGH_ROWS
                ? Math.min(log, Math.log(CHANCE / 2) + log / 100)
                : log;
    }
}
