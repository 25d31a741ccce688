package org.fermitrap.check.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.check.verdict.Hints;
import org.fermitrap.check.verdict.Judge;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.run.Programs;
import org.fermitrap.input.text.InputText;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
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
                    ReadingOptions.STRICT,
                    Tolerance.RELATIVE,
                    Tolerance.ABSOLUTE,
                    Tolerance.SIGMAS,
                    ReadingOptions.BLOCKS),
            List.of(
                    "compare results.csv",
                    "compare energies.dat -n 10 --columns beta,U,error --beads 32 --junit report.xml"));

    private static final String IF_RAW = "if the rows are the samples of a raw run, check them with fermitrap series";
    private static final int LEAST_SAMPLES = 10;

    private final Tolerance givenRule;
    private final ReadingOptions reading;
    private final ClaimReader reader;

    private final List<ClaimReader.Reading> readings = new ArrayList<>();

    /**
     * Checks the options.
     *
     * @param maps the {@code NAME=MEANING} pairs
     *
     */
    public TableCheck(Options options, List<String> maps) {
        givenRule = Tolerance.of(options);
        reading = ReadingOptions.of(options, maps);
        reader = new ClaimReader(reading);
        options.requireAllUsed("compare");
    }

    public void read(String file, byte[] bytes) {
        List<String> head = new String(bytes, 0, Math.min(bytes.length, 1 << 14), StandardCharsets.UTF_8)
                .lines()
                .toList();
        try {
            Programs.writerOf(head).ifPresent(program -> {
                throw new Refusal("this is a raw run of " + program
                        + ", whose rows are samples and not results; check it with fermitrap series");
            });
            readings.add(reader.read(file, InputText.decode(bytes)));
        } catch (Refusal refusal) {
            boolean stepped = head.stream()
                    .limit(20)
                    .anyMatch(line -> line.matches("(?i)\\W*(?:step|sweep|iter\\w*)[\\s,;]+\\D*"));
            throw (stepped && !refusal.withFlags().contains("series")
                            ? new Refusal(refusal.withFlags() + "; " + IF_RAW, refusal)
                            : refusal)
                    .at(file);
        }
    }

    public TableReport run(Job job) {
        reading.maps().requireUsed();
        readings.replaceAll(reading -> reading.inBox()
                .filter(box -> !mostlyAgrees(reading, job))
                .map(Supplier::get)
                .orElse(reading));
        List<Claim> claims =
                readings.stream().flatMap(reading -> reading.claims().stream()).toList();
        Tolerance rule = givenRule.over(claims.stream()
                .filter(claim -> claim.printed().error().isPresent())
                .count());
        List<String> remarks = new ArrayList<>();
        List<Verdict> verdicts = Hints.add(new Judge(rule, job).judge(claims), rule, job, remarks::add);
        List<List<Verdict>> byFile = new ArrayList<>();
        int start = 0;
        for (ClaimReader.Reading reading : readings) {
            byFile.add(verdicts.subList(start, start + reading.claims().size()));
            start += reading.claims().size();
        }
        List<List<BarColumn>> columns = byFile.stream().map(BarColumn::of).toList();
        long allColumns = columns.stream().mapToLong(List::size).sum();
        long allRepeats = columns.stream()
                .flatMap(List::stream)
                .mapToLong(column -> column.repeats().size())
                .sum();
        List<FileVerdict> files = IntStream.range(0, readings.size())
                .mapToObj(i ->
                        FileVerdict.of(readings.get(i), byFile.get(i), columns.get(i), rule, allColumns, allRepeats))
                .toList();
        files.stream().filter(TableCheck::looksRaw).forEach(file -> remarks.add(file.file() + ": " + IF_RAW));
        return new TableReport(files, verdicts, rule.sigmas(), remarks);
    }

    private boolean mostlyAgrees(ClaimReader.Reading reading, Job job) {
        return 2
                        * new Judge(givenRule, job)
                                .judge(reading.claims()).stream()
                                        .filter(Verdict::agrees)
                                        .count()
                > reading.claims().size();
    }

    /** Many failed values of one point, with no error bars. */
    private static boolean looksRaw(FileVerdict file) {
        return file.verdicts().stream()
                .filter(verdict -> !verdict.agrees() && !verdict.hasBar())
                .collect(Collectors.groupingBy(
                        verdict ->
                                List.of(verdict.claim().point(), verdict.claim().question()),
                        Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count >= LEAST_SAMPLES);
    }
}
