package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.run.Legend;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** Looks for a {@code --map} with which runs that are unclear or fail would pass, by trying each likely one. */
final class RunRemedies {
    /** Each trial reads the files again. This bounds the bytes of them all. */
    private static final long MOST_READ = 64 << 20;

    private static final int MOST_NAMES = 8;
    /** As for a table: the chance that a mean of any size lies within a relative 1 of a given one, and the limit. */
    private static final double DENSITY = 0.12;

    private static final double CHANCE = 0.01;

    private final RunExamination.Request request;
    private final ReadingOptions options;
    private final List<RunFile> files;

    RunRemedies(RunExamination.Request request, ReadingOptions options, List<RunFile> files) {
        this.request = request;
        this.options = options;
        this.files = files;
    }

    /** The lines of a remedy, or none. */
    List<String> find(RunExamination failed) {
        long bytes = files.stream()
                .mapToLong(file -> file.size().orElse(2 * MOST_READ))
                .sum();
        List<Remedy> named = failed.lastLegend().map(RunRemedies::byName).orElse(List.of());
        List<Remedy> blind = failed.lastLegend().map(RunRemedies::byValue).orElse(List.of());
        return Stream.concat(named.stream(), blind.stream())
                .limit(MOST_READ / Math.max(1, bytes))
                .flatMap(remedy -> trial(remedy)
                        .filter(found -> named.contains(remedy) || chance(found) * blind.size() < CHANCE)
                        .map(found -> remedy.lines(found.count()))
                        .stream())
                .findFirst()
                .orElse(List.of());
    }

    private Optional<RunExamination> trial(Remedy remedy) {
        RunExamination examination =
                new RunExamination(request, options.and(remedy.pairs(), remedy.columns()), (run, point) -> {});
        try {
            examination.read(files);
            return Optional.of(examination).filter(found -> found.verdict().status() == Status.OK);
        } catch (Refusal unclear) {
            return Optional.empty();
        }
    }

    /** That of the energy which fits worst. */
    private static double chance(RunExamination found) {
        return found.findings().stream()
                .filter(row -> row.quantity().isEnergy() && row.exact() != 0)
                .mapToDouble(row -> DENSITY
                        * Math.max(
                                row.estimate().error(), Math.abs(row.estimate().value() - row.exact()))
                        / Math.abs(row.exact()))
                .max()
                .orElse(1);
    }

    private static Stream<Remedy> each(String name, String... meanings) {
        return Arrays.stream(meanings).map(meaning -> Remedy.ofMap(name, meaning));
    }

    /** Readings that the file itself suggests. Any other column would do as a weight, by widening the error. */
    private static List<Remedy> byName(Legend legend) {
        List<Remedy> remedies = new ArrayList<>();
        for (String name : legend.unknownNames().stream().limit(MOST_NAMES).toList()) {
            if (EstimatorChoice.asEnergy(name).contains("*")) {
                each(name, "U*sign", name.matches("(?i)\\W*[vp].*") ? "V*sign" : "K*sign")
                        .forEach(remedies::add);
            }
            if (EstimatorChoice.LIKE_WEIGHT.matcher(name).matches()) {
                (name.matches("(?i)l.*")
                                ? each(name, "log_weight")
                                : name.matches("(?i)w.*") ? each(name, "weight") : each(name, "sign"))
                        .forEach(remedies::add);
            }
        }
        if (!legend.provenance().showsUnits()) {
            Stream.of(" [eV]", " [kcal/mol]", " [hartree]", "/N")
                    .map(ending -> forAllEnergies(legend, ending))
                    .forEach(remedies::add);
        }
        return remedies;
    }

    private static List<Remedy> byValue(Legend legend) {
        if (legend.estimators().stream()
                .anyMatch(estimator -> estimator.quantity().isEnergy())) {
            return Stream.of("/N", "*sign")
                    .map(ending -> forAllEnergies(legend, ending))
                    .toList();
        }
        return legend.unknownNames().stream()
                .limit(MOST_NAMES)
                .flatMap(name -> each(name, "U", name.matches("(?i)[vpu].*|.*pot.*") ? "V" : "K", "U/N"))
                .toList();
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
