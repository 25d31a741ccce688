package org.fermitrap.check.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/**
 * The one rule for the rows of all files together. A pass needs a decision on everything that the files hold.
 *
 * @param gap what is missing for a pass, if no row fails
 */
record RunVerdict(Status status, Optional<String> gap) {
    /** Decides on the rows of all files. If any file has a column of energies, checked or not, an energy must agree. */
    static RunVerdict of(List<Finding> all, boolean hasEnergy, double sigmas) {
        if (all.stream().anyMatch(row -> row.status(sigmas) == Status.FAIL)) {
            return new RunVerdict(Status.FAIL, Optional.empty());
        }
        // V in a box is zero whatever the run does.
        List<Finding> rows = all.stream()
                .filter(row -> row.exact() != 0 || row.quantity() != Quantity.V)
                // A bin answers to its histogram, unless the whole run is flawed.
                .filter(row -> row.bin().isEmpty() || row.status(sigmas) == Status.OK)
                .toList();
        List<Histogram> histograms = Histogram.in(all);
        Set<Quantity> decided = rows.stream()
                .filter(row -> row.status(sigmas) == Status.OK)
                .map(Finding::quantity)
                .collect(Collectors.toSet());
        Optional<String> gap = rows.stream()
                .filter(row -> !decided.contains(row.quantity()))
                .findFirst()
                .map(row -> "no estimator decides " + row.quantity().column())
                .or(() -> histograms.stream()
                        .flatMap(one -> one.suspicion(sigmas).stream())
                        .findFirst())
                .or(() -> histograms.stream()
                        .map(Histogram::kind)
                        .filter(kind ->
                                histograms.stream().noneMatch(one -> one.kind().equals(kind) && one.isDecided(sigmas)))
                        .findFirst()
                        .map(kind -> "too much of " + kind.quantity().column()
                                + " is undecided, so run longer or use wider bins"))
                .or(() -> Optional.of("no energy was decided")
                        .filter(why -> (hasEnergy || decided.isEmpty())
                                && decided.stream().noneMatch(Quantity::isPartOfU)))
                .or(() -> rows.stream()
                        .flatMap(row -> row
                                .estimate()
                                .noise()
                                .flaw()
                                .filter(WhyInconclusive::isFault)
                                .map(fault -> "in " + row.file() + " " + fault.words())
                                .stream())
                        .findFirst())
                .or(() -> rows.stream()
                        .filter(row -> row.status(sigmas) == Status.INCONCLUSIVE
                                && !row.source().isBin()
                                && row.estimate().isFarOff())
                        .findFirst()
                        .map(row -> "the exact value lies far outside the scatter of " + row.name()));
        return new RunVerdict(gap.isPresent() ? Status.INCONCLUSIVE : Status.OK, gap);
    }
}
