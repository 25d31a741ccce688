package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.check.advice.Diagnosis;
import org.fermitrap.check.verdict.Assessment;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Provenance;
import org.fermitrap.model.Model;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.stats.Mean;
import org.fermitrap.stats.Sampling;
import org.fermitrap.stats.WhyInconclusive;
import org.fermitrap.work.Status;

/** Says why a run failed, and what one that did not fail could have shown. */
final class RunAdvice {
    private static final int MOST_RIVALS = 4;

    /** A mistake may show in the flank of a histogram and not in its sharpest bin, so a few more are tried. */
    private static final int MOST_TRIED_BINS = 6;

    /** A few independent rows seldom seem to have a longer correlation time. */
    private static final double SHORT_MEMORY = 5;

    private final Map<Finding, Verdict> verdicts = new HashMap<>();
    private final Map<String, Circumstances> circumstances;
    private final RunExamination examination;
    private final Tolerance rule;
    private final double sigmas;
    private final ExactValues values;

    /**
     * What may explain the failures of one run.
     *
     * @param unproven the mistakes that fit too loosely for a hint, if no row has one
     */
    record Hints(Map<Finding, String> byRow, List<String> unproven) {}

    /** With what each file shows of its run. */
    RunAdvice(RunExamination examination, Map<String, Circumstances> circumstances) {
        this.examination = examination;
        this.circumstances = circumstances;
        rule = examination.rule();
        sigmas = rule.sigmas();
        examination.findings().forEach(row -> row.verdict(sigmas).ifPresent(verdict -> verdicts.put(row, verdict)));
        values = Diagnosis.valuesFor(List.copyOf(verdicts.values()));
    }

    /** A pool goes by its first run. */
    private Circumstances circumstancesOf(String file) {
        return circumstances.getOrDefault(
                file, circumstances.values().iterator().next());
    }

    private Diagnosis diagnosis(List<Finding> run) {
        Circumstances shown = circumstancesOf(run.get(0).file());
        List<Verdict> bins = run.stream()
                .filter(row -> row.source().isBin())
                .map(row -> row.plotted(sigmas))
                .toList();
        return new Diagnosis(
                run.stream().map(verdicts::get).filter(Objects::nonNull).toList(),
                new Circumstances(
                        shown.pinsCentre(),
                        shown.temperature(),
                        shown.scale(),
                        Circumstances.of(bins).binStep()),
                rule,
                values);
    }

    /** Finds the hints for the decided rows of one run. */
    Hints hints(List<Finding> run) {
        Diagnosis diagnosis = diagnosis(run);
        Iterator<Verdict> hinted = diagnosis.hinted().iterator();
        Map<Finding, String> hints = new HashMap<>();
        run.stream()
                .filter(verdicts::containsKey)
                .forEach(row -> hints.put(row, hinted.next().hint()));
        return new Hints(hints, hints.values().stream().allMatch(String::isEmpty) ? diagnosis.unproven() : List.of());
    }

    /** What a failure takes for granted, and what is most often left unsaid when a right run fails. */
    List<String> assumptions(List<String> unproven) {
        RowPoint setup = examination.setup();
        Model model = setup.point().model();
        List<String> lines = new ArrayList<>();
        unproven.forEach(mistake -> lines.add("too short to tell chance from \"" + mistake + "\", which fits"));
        lines.add(
                examination.sampling() == Sampling.INDEPENDENT
                        ? "the rows were taken to be independent; blocks that are too short give too small an error"
                        : "the run was taken to have no mode that is slower than itself");
        if (examination.findings().stream()
                .map(Finding::question)
                .anyMatch(bin -> bin.observable().coordinates().contains(Setting.BIN_WIDTH)
                        && bin.place().find(Setting.BIN_WIDTH).isEmpty())) {
            lines.add("each position was taken for a point; for a histogram, give --bin-width");
        }
        examination.deck().ifPresent(deck -> lines.addAll(deck.cautions()));
        if (model.isTrap() && circumstancesOf(Finding.POOL).pinsCentre().isEmpty()) {
            lines.add("the centre of mass was taken to be free; " + Circumstances.FIXCOM);
        }
        if (model.isTrap() && !model.hasBeads()) {
            lines.add("time was taken to be exact; for a path integral, give its number of beads with --beads");
        } else if (examination.programs().contains(Provenance.PIMC)
                && !setup.stated().contains(Setting.ACTION)
                && model.isTrap()) {
            lines.add("the action was taken to be primitive; the default of pimc is --action suzuki-chin");
        }
        if (setup.unit().isPresent()
                && Specification.uses(Setting.MASS, setup.stated()::contains)
                && Stream.of(Setting.MASS, Setting.RS).noneMatch(setup.stated()::contains)) {
            lines.add("the mass was taken to be that of an electron; give another with --mass");
        }
        return lines;
    }

    /** Names the option that may decide a short run, unless its rows show a memory. */
    Optional<String> shortcut() {
        List<Mean> tooShort = examination.findings().stream()
                .filter(row -> row.estimate().whyInconclusive(sigmas).equals(Optional.of(WhyInconclusive.TOO_SHORT)))
                .map(row -> row.estimate().noise())
                .toList();
        return Optional.of("if the rows are independent, as block means or separate runs are, say so with "
                        + RunCheck.INDEPENDENT.flag())
                .filter(line ->
                        tooShort.stream().mapToDouble(Mean::tau).average().orElse(SHORT_MEMORY) < SHORT_MEMORY);
    }

    /** The plain estimators share one line on their power. The sign has its own, and so has each histogram. */
    private static Quantity lineOf(Finding row) {
        return row.source().isBin() || row.quantity() == Quantity.SIGN ? row.quantity() : Quantity.U;
    }

    private double share(Finding finding) {
        return finding.estimate().detectableBias(sigmas) / Math.abs(finding.exact());
    }

    /** The least bias that these rows would have caught, and the mistakes that are smaller. */
    List<String> power(List<Finding> rows) {
        Map<Quantity, List<Finding>> byLine = rows.stream()
                .filter(row -> row.status(sigmas) == Status.OK && Double.isFinite(share(row)) && share(row) > 0)
                .collect(Collectors.groupingBy(RunAdvice::lineOf, TreeMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        List<Finding> tried = new ArrayList<>();
        for (List<Finding> alike : byLine.values()) {
            Finding best = Collections.min(alike, Comparator.comparingDouble(this::share));
            lines.add("a bias of " + (best.shown(best.estimate().detectableBias(sigmas), 2) + " " + best.unit()).strip()
                    + " (" + Assessment.roundedUp(100 * share(best)) + "%) in " + best.name() + Assessment.CAUGHT);
            tried.add(best);
            tried.addAll(best.source().isBin() ? TablePlot.thinned(alike, MOST_TRIED_BINS) : List.of());
        }
        Diagnosis diagnosis = diagnosis(rows);
        Map<String, Double> longer = new LinkedHashMap<>();
        for (Finding row : tried) {
            double bias = row.estimate().detectableBias(sigmas);
            for (Diagnosis.Rival rival : diagnosis.rivals(Objects.requireNonNull(verdicts.get(row)))) {
                double gap = rival.gap() / row.factor().toDouble();
                if (gap > 1e-12 * Math.abs(row.exact())) {
                    longer.merge(rival.hint(), Math.pow(bias / gap, 2), Math::min);
                }
            }
        }
        longer.entrySet().stream()
                .filter(mistake -> mistake.getValue() > 1)
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_RIVALS)
                .forEach(mistake -> lines.add("too short to exclude \""
                        + mistake.getKey().replace("this is the value", "the value") + "\"; that takes a run "
                        + Assessment.roundedUp(mistake.getValue()) + " times as long"));
        if (!byLine.isEmpty() && lines.size() == byLine.size()) {
            lines.add("it is long enough to exclude each classic mistake that changes these values");
        }
        return lines;
    }
}
