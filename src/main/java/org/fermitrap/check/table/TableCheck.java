package org.fermitrap.check.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.check.advice.Diagnosis;
import org.fermitrap.check.advice.ReadingSearch;
import org.fermitrap.check.advice.Suggester;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.run.Programs;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.input.text.InputText;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** One run of {@code compare}: files are read first, so that a bad one stops it before any work. */
public final class TableCheck {

    public static final Option MAP =
            Option.of("map", "NAME=MEANING", "", "What an unusual header means, such as Etot=U, dE=error or x=ignore");

    public static final Usage USAGE = new Usage(
            "FILE... [OPTIONS]",
            "Check your own table against exact values, and explain what differs."
                    + "%nIt reads CSV, aligned columns, logs, LaTeX, Markdown "
                    + "and JSON. Options supply what the file lacks.",
            Setting.OF_POINT,
            List.of(
                    ReadingOptions.COLUMNS,
                    ReadingOptions.QUANTITY,
                    Setting.RADIUS.option().withHelp("The radius of a profile, if the file lacks it"),
                    Setting.POSITION.option().withHelp("In place of --r, its position on the first axis"),
                    Setting.BIN_WIDTH.option().withHelp("The width of the bins, if the profile is a histogram"),
                    Setting.SHELL.option().withHelp("The |n|^2 of a correlation in a box, if the file lacks it"),
                    Setting.WAVE.option().withHelp("Its one wave, if it is no mean over a shell"),
                    Setting.LAG.option().withHelp("Its imaginary time over beta, if the file lacks it"),
                    ReadingOptions.STRICT,
                    Tolerance.RELATIVE,
                    Tolerance.ABSOLUTE,
                    Tolerance.SIGMAS,
                    ReadingOptions.BLOCKS),
            List.of(
                    "compare results.csv",
                    "compare energies.dat -n 10 --columns beta,U,error --beads 32 --strict --junit report.xml"));

    private static final String IF_RAW = "if the rows are the samples of a raw run, check them with fermitrap series";
    private static final int LEAST_SAMPLES = 10;

    /** A reading that is a mere possibility may take about this long. */
    private static final double TRIAL_SECONDS = 20;

    private final Tolerance givenRule;
    private final ReadingOptions reading;
    /** The text of each file is kept, since a trial of other options reads it again. */
    private final Map<String, SheetSource> texts = new LinkedHashMap<>();

    /**
     * Checks the options.
     *
     * @param maps the {@code NAME=MEANING} pairs
     *
     */
    public TableCheck(Options options, List<String> maps) {
        givenRule = Tolerance.of(options);
        reading = ReadingOptions.of(options, maps);

        options.requireAllUsed("compare");
    }

    /** Puts columns that have no order, such as those of a map, so that each error bar follows its value. */
    public List<String> inOrder(Set<String> names) {
        return reading.inOrder(names);
    }

    public void add(String file, byte[] bytes) {
        try {
            texts.put(file, new SheetSource.Text(InputText.decode(bytes)));
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    public void add(String name, ArrayTable arrays) {
        texts.put(name, new SheetSource.Columns(arrays));
    }

    private ClaimReader.Reading read(String file, SheetSource text, ReadingOptions options) {
        List<String> head = text instanceof SheetSource.Text whole
                ? whole.text()
                        .substring(0, Math.min(whole.text().length(), 1 << 14))
                        .lines()
                        .toList()
                : List.of();
        Programs.writerOf(head).ifPresent(program -> {
            throw new Refusal(file + ": this is a raw run of " + program
                    + ", whose rows are samples and not results; check it with fermitrap series");
        });
        ClaimReader reader = new ClaimReader(options);
        try {
            return reader.read(file, text);
        } catch (Refusal refusal) {
            boolean stepped = head.stream()
                    .limit(20)
                    .anyMatch(line -> line.matches("(?i)\\W*(?:step|sweep|iter\\w*)[\\s,;]+\\D*"));
            throw (stepped ? new Refusal(refusal.withFlags() + "; " + IF_RAW, refusal) : refusal).at(file);
        }
    }

    private Examination examine(Collection<String> files, Remedy remedy, Job job) {
        ReadingOptions options = reading.and(remedy.pairs(), remedy.columns());
        List<ClaimReader.Reading> readings = files.stream()
                .map(file -> read(file, Objects.requireNonNull(texts.get(file)), options))
                .toList();
        if (files.size() == texts.size()) {
            options.maps().requireUsed();
        }
        return Examination.of(readings, givenRule, job);
    }

    /** Whether these files pass with further options. */
    private boolean passes(String file, Remedy remedy, Job job) {
        try {
            return examine(List.of(file), remedy, job).passed();
        } catch (Refusal unclear) {
            return false;
        }
    }

    public Report run(Job job) {
        Examination examination;
        try {
            examination = examine(texts.keySet(), Remedy.NONE, job);
        } catch (Refusal refusal) {
            throw refusal.followedBy(texts.keySet().stream()
                    .filter(file -> texts.size() == 1 || !passes(file, Remedy.NONE, job))
                    .findFirst()
                    .map(file -> remedy(file, true, job))
                    .orElse(List.of()));
        }
        List<FileVerdict> failed =
                examination.files().stream().filter(file -> !file.passed()).toList();
        failed.forEach(file -> file.requireFailsWithoutGuesses(remedy -> passes(file.file(), remedy, job)));
        ExactValues values = Diagnosis.valuesFor(examination.verdicts());
        List<Verdict> verdicts = examination.files().stream()
                .flatMap(file -> file.passed()
                        ? file.verdicts().stream()
                        : new Diagnosis(file.verdicts(), Circumstances.of(file.verdicts()), examination.rule(), values)
                                .hinted().stream())
                .toList();
        return TableReport.of(
                examination,
                verdicts,
                failed.stream()
                        .filter(TableCheck::looksRaw)
                        .map(file -> file.file() + ": " + IF_RAW)
                        .toList(),
                failed.isEmpty() ? List.of() : remedy(failed.get(0).file(), false, job));
    }

    private List<String> remedy(String file, boolean unclear, Job job) {
        Job brief =
                Job.unwatched(new Budget(Math.min(TRIAL_SECONDS, job.budget().seconds())));
        return Suggester.lines(
                ReadingSearch.proposals(Objects.requireNonNull(texts.get(file)), reading, givenRule, unclear),
                remedy -> Optional.of(examine(texts.keySet(), remedy, brief))
                        .filter(Examination::passed)
                        .map(found -> new Suggester.Pass(found.verdicts(), found.count())));
    }

    /** Many failed values of one point, with no error bars, are probably the samples of a raw run. */
    private static boolean looksRaw(FileVerdict file) {
        return file.verdicts().stream()
                .filter(verdict -> !verdict.agrees() && !verdict.hasBar())
                .collect(Collectors.groupingBy(verdict -> verdict.claim().subject(), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count >= LEAST_SAMPLES);
    }
}
