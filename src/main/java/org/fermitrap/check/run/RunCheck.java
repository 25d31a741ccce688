package org.fermitrap.check.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.check.verdict.ExactMeans;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.input.run.Provenance;
import org.fermitrap.input.run.Recording;
import org.fermitrap.input.run.RunReader;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.SystemKind;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;

/** One run of {@code series}. Each file is reduced to its means as it is read. */
public final class RunCheck {
    public static final int MOST_FILES = 1000;
    public static final Option MAP = Option.of(
            "map",
            "NAME=MEANING",
            "",
            "What a column or a sum of columns is, such as Etot=U, "
                    + "a+b=U, s=sign or x=ignore; write --map=-c=K for a minus");
    public static final Usage USAGE = new Usage(
            "FILE... [OPTIONS]",
            "Check a raw simulation run against the exact means.%nIt reads the output of i-PI, LAMMPS, "
                    + "pimd-b and pimc, and any plain table. Several files are independent runs of one point.",
            Setting.OF_POINT,
            List.of(ReadingOptions.COLUMNS, ReadingOptions.STRICT, Skip.OPTION, Tolerance.SIGMAS),
            List.of(
                    "series run.dat -n 4 --beta 2 --beads 16 --statistics bose --plot run.png",
                    "series log.lammps.* -n 3 --statistics bose --omega 3meV --temperature 17.4K"));

    private final RunHeading heading;
    private final RunReader reader;
    private final Tolerance rule;
    private final Optional<Skip> skip;
    private final boolean ownUnits;
    private final boolean sketched;
    private final Budget budget;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Unused> unused = new LinkedHashMap<>();
    private final Map<List<?>, String> beginnings = new HashMap<>();
    private final Set<String> programs = new HashSet<>();
    private boolean hasEnergy;
    private Optional<ExactMeans> exactMeans = Optional.empty();

    /**
     * Checks the options.
     *
     * @param sketched whether a plot will be asked for
     */
    public RunCheck(Options options, List<String> maps, boolean sketched, Budget budget) {
        this.sketched = sketched;
        this.budget = budget;
        ReadingOptions reading = ReadingOptions.of(options, maps);
        heading = new RunHeading(reading);
        rule = Tolerance.of(options);
        skip = options.optional(Skip.OPTION, Skip::parse);
        ownUnits = !options.has(Setting.ENERGY_UNIT.option());
        reader = new RunReader(reading, this::analyse);
        options.requireAllUsed("series");
    }

    public void read(String file, InputStream in) throws IOException {
        reader.read(file, in);
    }

    private void analyse(Recording run) {
        RunHeading.Setup setup = heading.setup(run.words(), run.beads(), run.unused());
        if (exactMeans.isEmpty()) {
            exactMeans = Optional.of(new ExactMeans(setup.point(), rule, budget));
        } else if (!exactMeans.get().setup().point().equals(setup.point().point())) {
            throw new Refusal("this run is at another point or in another model than "
                    + findings.get(0).file() + "; several files must be runs of one point");
        }
        RunAnalysis analysis = new RunAnalysis(run, exactMeans.get());
        List<Finding> found = analysis.findings(skip, ownUnits, sketched);
        List<Double> fingerprint = analysis.fingerprint();
        String earlier = fingerprint.isEmpty() ? null : beginnings.putIfAbsent(fingerprint, run.file());
        if (earlier != null) {
            throw new Refusal(
                    "this is the same run as " + earlier + ", so their pool would claim too small an error; drop one");
        }
        String id = run.legend().provenance().id();
        for (Finding finding : id.isEmpty() ? List.<Finding>of() : found) {
            String twin = beginnings.putIfAbsent(List.of(id, poolOf(finding)), run.file());
            if (twin != null) {
                throw new Refusal("this is the same run as " + twin + ", by its PIMCID; drop one");
            }
        }
        findings.addAll(found);
        hasEnergy |= run.legend().hasEnergy();
        programs.add(run.legend().program());
        unused.put(run.file(), setup.unused().and(analysis.notes()));
    }

    /** The E of pimc's virial file is another estimator than that of its other file, and of the same paths. */
    private static List<Object> poolOf(Finding row) {
        return List.of(
                row.source().role(), row.estimator(), row.estimate().sign().isPresent());
    }

    /** The verdicts. */
    public RunReport finish() {
        reader.finish();
        if (findings.isEmpty()) {
            throw new Refusal(
                    "nothing was checked: that log holds no run; name the logs of the beads, as in log.lammps.*");
        }
        List<Finding> all = new ArrayList<>(findings);
        findings.stream()
                .collect(Collectors.groupingBy(RunCheck::poolOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(runs -> runs.size() > 1)
                .map(Finding::pooled)
                .forEach(all::add);
        return new RunReport(
                all,
                unused,
                exactMeans.orElseThrow(),
                rule.over(all.size()).sigmas(),
                hasEnergy,
                firstSuspects(exactMeans.orElseThrow().setup()));
    }

    /** What is most often left unsaid when a right run fails. */
    private List<String> firstSuspects(RowPoint setup) {
        if (setup.specification().kind() != SystemKind.TRAP) {
            return List.of();
        }
        if (!setup.point().model().hasBeads()) {
            return List.of("a path integral has a time-step error; give its number of beads with --beads");
        }
        return programs.contains(Provenance.PIMC) && !setup.stated().contains(Setting.ACTION)
                ? List.of("the default action of pimc is --action suzuki-chin")
                : List.of();
    }
}
