package org.fermitrap.check.advice;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.input.run.Legend;
import org.fermitrap.input.run.RunFile;

/** The other ways to read the columns of a run. */
public final class RunReadings {
    /** Each trial reads the files again. This bounds the bytes of them all. */
    private static final long MOST_READ = 64 << 20;

    private static final int MOST_NAMES = 8;

    private RunReadings() {}

    public static Stream<Suggester.Proposal> proposals(Legend legend, List<RunFile> files) {
        long bytes = files.stream()
                .mapToLong(file -> file.size().orElse(2 * MOST_READ))
                .sum();
        List<String> names = legend.unknownNames().stream().limit(MOST_NAMES).toList();
        List<Remedy> blind = legend.estimators().stream()
                        .anyMatch(estimator -> estimator.quantity().isEnergy())
                ? List.of(forAllEnergies(legend, "/N"), forAllEnergies(legend, "*sign"))
                : names.stream()
                        .flatMap(name -> each(name, "U", mayBePotential(name) ? "V" : "K", "U/N"))
                        .toList();
        return Stream.concat(
                        names.stream().flatMap(RunReadings::byName).map(remedy -> new Suggester.Proposal(remedy, 0)),
                        blind.stream().map(remedy -> new Suggester.Proposal(remedy, blind.size())))
                .limit(MOST_READ / Math.max(1, bytes));
    }

    /** In a trap K and V are equal, so only the name can tell them apart. */
    static boolean mayBePotential(String name) {
        return name.matches("(?i)\\W*[uvp].*|.*pot.*");
    }

    private static Stream<Remedy> each(String name, String... meanings) {
        return Arrays.stream(meanings).map(meaning -> Remedy.ofMap(name, meaning));
    }

    /**
     * Only readings that the name suggests are tried, since any column could pass as a weight by widening the error.
     */
    private static Stream<Remedy> byName(String name) {
        String weight = name.matches("(?i)l.*") ? "log_weight" : name.matches("(?i)w.*") ? "weight" : "sign";
        return Stream.concat(
                Legend.asEnergy(name).equals("U")
                        ? Stream.empty()
                        : each(name, "U*sign", mayBePotential(name) ? "V*sign" : "K*sign"),
                Legend.mayBeWeight(name) ? each(name, weight) : Stream.empty());
    }

    private static Remedy forAllEnergies(Legend legend, String ending) {
        return new Remedy(
                legend.estimators().stream()
                        .filter(estimator -> estimator.quantity().isEnergy())
                        .map(estimator ->
                                estimator.name() + "=" + estimator.quantity().column() + ending)
                        .toList(),
                List.of());
    }
}
