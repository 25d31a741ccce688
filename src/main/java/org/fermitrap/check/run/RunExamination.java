package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Deck;
import org.fermitrap.input.run.Estimator;
import org.fermitrap.input.run.Legend;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.input.run.RunReader;
import org.fermitrap.stats.Sampling;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** The means of some runs under one set of options. Each file is reduced to them as it is read. */
final class RunExamination {
    private final Request request;
    private final ReadingOptions options;
    private final RunHeading heading;
    private final RunReader reader;
    private final BiConsumer<Recording, RowPoint> witness;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Unused> unused = new LinkedHashMap<>();
    private final Map<List<Double>, String> beginnings = new HashMap<>();
    private final Map<Part, String> parts = new HashMap<>();
    private final Set<String> programs = new HashSet<>();
    private int tests;
    private boolean hasEnergy;
    private Optional<String> dissent = Optional.empty();
    private Optional<Estimator> ofUnknownUnit = Optional.empty();
    private Optional<RunPoint> runPoint = Optional.empty();

    /**
     * What a command asks for, apart from how its files are read.
     *
     * @param needsSign whether its statistics are not those of the deck
     * @param ownUnits whether to show each mean in the unit of its column
     */
    record Request(
            Optional<Deck> deck,
            boolean needsSign,
            Tolerance rule,
            Optional<Skip> skip,
            Sampling sampling,
            boolean ownUnits,
            boolean sketched,
            Budget budget) {}

    /** The witness is shown each run and its point while the rows are in memory. */
    RunExamination(Request request, ReadingOptions options, BiConsumer<Recording, RowPoint> witness) {
        this.witness = witness;
        this.request = request;
        this.options = options;
        heading = new RunHeading(options);
        reader = new RunReader(options, request.deck, this::analyse);
    }

    /** Refuses a file that is unclear. */
    void read(List<RunFile> files) {
        files.forEach(reader::read);
        reader.finish();
        if (findings.isEmpty()) {
            throw new Refusal(
                    "nothing was checked: that log holds no run; name the logs of the beads, as in log.lammps.*");
        }
        findings.addAll(findings.stream()
                .collect(Collectors.groupingBy(RunExamination::poolOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(runs -> runs.size() > 1)
                .map(Finding::pooled)
                .toList());
        tests = findings.size();
        dropMeansOfBins();
        if (verdict().status() == Status.OK && dissent.isPresent()) {
            throw new Refusal(dissent.get());
        }
        if (verdict().status() == Status.FAIL && ofUnknownUnit.isPresent()) {
            Estimator column = ofUnknownUnit.get();
            throw new Refusal(findings.get(0).file() + ": the log has no units line, so it does not show the unit of "
                    + Refusal.quote(column.name()) + " or whether that is per atom; say so, as in "
                    + Remedy.ofMap(column.name(), column.quantity().column() + " [eV]")
                            .options());
        }
    }

    /** A mean of neighbouring bins gets a row only if nothing else fails, and it is the worst that does. */
    private void dropMeansOfBins() {
        List<Finding> means =
                findings.stream().filter(row -> row.source().span() > 1).toList();
        findings.removeIf(row -> row.source().span() > 1);
        if (count(Status.FAIL) == 0) {
            List<Histogram> histograms = Histogram.in(findings);
            means.stream()
                    .filter(mean -> mean.status(sigmas()) == Status.FAIL
                            && histograms.stream().anyMatch(histogram -> histogram.vouchesFor(mean)))
                    .max(Comparator.comparingDouble(
                            mean -> Math.abs(mean.estimate().sigmas())))
                    .ifPresent(findings::add);
        }
    }

    private void analyse(Recording run) {
        RunHeading.Setup setup = heading.setup(
                run.words(), run.beads(), run.unused(), run.legend().bins());
        if (runPoint.isEmpty()) {
            runPoint = Optional.of(new RunPoint(setup.point(), request.budget));
        } else if (!runPoint.get().setup().point().equals(setup.point().point())) {
            throw new Refusal("this run is at another point or in another model than "
                    + findings.get(0).file() + "; several files must be runs of one point");
        }
        RunAnalysis analysis = new RunAnalysis(run, runPoint.get(), setup.bins(), request.sampling);
        if (request.needsSign && !analysis.isReweightedBySign()) {
            throw new Refusal(
                    "the statistics contradict " + request.deck.orElseThrow().file()
                            + ", and this run has no sign to reweight it by; drop the option");
        }
        List<Finding> found = analysis.findings(request.skip, request.ownUnits, request.sketched);
        witness.accept(run, setup());
        dissent = dissent.or(() -> analysis.dissent(request.rule.sigmas()).map(why -> run.file() + ": " + why));
        if (!run.legend().provenance().showsUnits() && request.ownUnits) {
            ofUnknownUnit = ofUnknownUnit.or(() -> run.legend().estimators().stream()
                    .filter(one -> !options.maps().meanings().containsKey(one.name()))
                    .findFirst());
        }
        List<Double> fingerprint = analysis.fingerprint();
        String earlier = fingerprint.isEmpty() ? null : beginnings.putIfAbsent(fingerprint, run.file());
        if (earlier != null) {
            throw new Refusal(
                    "this is the same run as " + earlier + ", so their pool would claim too small an error; drop one");
        }
        String id = run.legend().provenance().id();
        for (Finding finding : id.isEmpty() ? List.<Finding>of() : found) {
            String twin = parts.putIfAbsent(new Part(id, poolOf(finding)), run.file());
            if (twin != null) {
                throw new Refusal("this is the same run as " + twin + ", by its PIMCID; drop one");
            }
        }
        findings.addAll(found);
        hasEnergy |= run.legend().hasEnergy();
        programs.add(run.legend().program());
        unused.put(run.file(), setup.unused().and(analysis.unused()));
    }

    /** The E of pimc's virial file is another estimator than that of its other file, and of the same paths. */
    private record Pool(Channel.Role role, String estimator, boolean isReweighted, Question question) {}

    /** One estimator of the run that has this PIMCID. */
    private record Part(String id, Pool pool) {}

    private static Pool poolOf(Finding row) {
        return new Pool(
                row.source().role(), row.estimator(), row.estimate().sign().isPresent(), row.question());
    }

    /** The rows of the runs, and then those of their pool. */
    List<Finding> findings() {
        return findings;
    }

    Map<String, Unused> unused() {
        return unused;
    }

    Optional<Legend> lastLegend() {
        return reader.lastLegend();
    }

    RowPoint setup() {
        return runPoint.orElseThrow().setup();
    }

    Tolerance rule() {
        return request.rule.over(tests);
    }

    double sigmas() {
        return rule().sigmas();
    }

    RunVerdict verdict() {
        return RunVerdict.of(findings, hasEnergy, sigmas());
    }

    long count(Status status) {
        return findings.stream().filter(row -> row.status(sigmas()) == status).count();
    }

    /** Such as "2 of 3 means agree". */
    String count() {
        return count(Status.OK) + " of " + findings.size() + " means agree";
    }

    Sampling sampling() {
        return request.sampling;
    }

    Optional<Deck> deck() {
        return request.deck;
    }

    /** The programs that wrote the files. */
    Set<String> programs() {
        return programs;
    }
}
