package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.check.advice.RunReadings;
import org.fermitrap.check.advice.Suggester;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.run.Deck;
import org.fermitrap.input.run.DeckOptions;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Usage;
import org.fermitrap.stats.Sampling;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;

/** One run of {@code series}. */
public final class RunCheck {
    private static final int MOST_FILES = 1000;
    public static final Option MAP = Option.of(
            "map",
            "NAME=MEANING",
            "",
            "What a column or a sum of columns is, such as Etot=U, " + "a+b=U, s=sign, w=weight, lw=log_weight, "
                    + "p=U*sign or x=ignore; write --map=-c=K for a minus");
    static final Option INDEPENDENT = Option.flag(
            "independent", "The rows are independent, as block means or separate runs are; 8 are then enough");
    public static final Usage USAGE = new Usage(
            "FILE... [OPTIONS]",
            "Check a raw simulation run against the exact means.%nIt reads the output of i-PI, LAMMPS, "
                    + "pimd-b and pimc, and any plain table. Several files are independent runs of one point. "
                    + "The input of i-PI or pimd-b, or the log of pimc, gives the model.",
            Setting.OF_POINT,
            List.of(
                    ReadingOptions.COLUMNS,
                    Setting.BIN_WIDTH.option().withHelp("The width of the bins in columns such as density(r=0.125)"),
                    Setting.SHELL.option().withHelp("The |n|^2 of columns such as itcf(lag=0.5)"),
                    Setting.WAVE.option().withHelp("In place of --shell, their one wave"),
                    Setting.LAG.option().withHelp("The lag of columns such as itcf(shell=1)"),
                    ReadingOptions.STRICT,
                    Skip.OPTION,
                    INDEPENDENT,
                    Tolerance.SIGMAS),
            List.of(
                    "series run.out input.xml",
                    "series run.dat -n 4 --beta 2 --beads 16 --statistics bose --plot run.png",
                    "series log.lammps.* -n 3 --statistics bose --omega 3meV --temperature 17.4K"));

    private final ReadingOptions given;
    private final Tolerance rule;
    private final Optional<Skip> skip;
    private final Sampling sampling;
    private final boolean ownUnits;

    /** Checks the options. */
    public RunCheck(Options options, List<String> maps) {
        given = ReadingOptions.of(options, maps);
        rule = Tolerance.of(options);
        skip = options.optional(Skip.OPTION, Skip::parse);
        sampling = options.flag(INDEPENDENT) ? Sampling.INDEPENDENT : Sampling.CHAIN;
        ownUnits = !options.has(Setting.ENERGY_UNIT.option());
        options.requireAllUsed("series");
    }

    /**
     * Checks the outputs among these files, in the model of any deck among them.
     *
     * @param sketched whether a plot will be asked for
     */
    public Report run(List<RunFile> files, boolean sketched, Budget budget) {
        if (files.size() > MOST_FILES) {
            throw new Refusal("that is past the limit of " + MOST_FILES + " files; give fewer");
        }
        List<Deck> decks = new ArrayList<>();
        List<RunFile> outputs = new ArrayList<>();
        files.forEach(file -> Deck.in(file).ifPresentOrElse(decks::add, () -> outputs.add(file)));
        Optional<Deck> deck = oneOf(decks);
        if (outputs.isEmpty()) {
            throw new Refusal(
                    "nothing was checked: " + files.get(0).name() + " is a deck; name the output of its run too");
        }
        Optional<DeckOptions> joined = deck.map(found -> new DeckOptions(found, given.settings()));
        ReadingOptions options =
                joined.map(both -> given.withSettings(both.settings())).orElse(given);
        RunExamination.Request request = new RunExamination.Request(
                deck,
                joined.filter(DeckOptions::reweights).isPresent(),
                rule,
                skip,
                sampling,
                ownUnits,
                sketched,
                budget);
        Map<String, Circumstances> circumstances = new LinkedHashMap<>();
        RunExamination examination = new RunExamination(
                request, options, (run, point) -> circumstances.put(run.file(), Circumstances.of(run, deck, point)));
        Supplier<List<String>> remedy = () -> Suggester.lines(
                examination.lastLegend().stream().flatMap(legend -> RunReadings.proposals(legend, outputs)),
                other -> trial(request, options.and(other.pairs(), other.columns()), outputs));
        try {
            examination.read(outputs);
        } catch (Refusal refusal) {
            throw refusal.followedBy(remedy.get());
        }
        return new RunReport(examination, new RunAdvice(examination, circumstances))
                .with(
                        deck.map(RunCheck::remarks).orElse(List.of()),
                        examination.verdict().status() == Status.FAIL ? remedy.get() : List.of());
    }

    private static Optional<Suggester.Pass> trial(
            RunExamination.Request request, ReadingOptions options, List<RunFile> files) {
        RunExamination examination = new RunExamination(request, options, (run, point) -> {});
        examination.read(files);
        List<Verdict> verdicts = examination.findings().stream()
                .flatMap(row -> row.verdict(examination.sigmas()).stream())
                .toList();
        return Optional.of(new Suggester.Pass(verdicts, examination.count()))
                .filter(any -> examination.verdict().status() == Status.OK);
    }

    private Optional<Deck> oneOf(List<Deck> decks) {
        for (Deck deck : decks) {
            if (!deck.agreesWith(decks.get(0))) {
                throw new Refusal(deck.file() + " gives other settings than "
                        + decks.get(0).file() + "; name one deck, and runs of one point");
            }
            if (given.strict() && !deck.unknownKeys().isEmpty()) {
                throw new Refusal(deck.file() + ": "
                        + Refusal.quote(deck.unknownKeys().get(0)) + " is not understood, which --strict forbids");
            }
        }
        return decks.stream().findFirst();
    }

    private static List<String> remarks(Deck deck) {
        return Stream.concat(
                        deck.unknownKeys().stream()
                                .limit(20)
                                .map(key -> "not understood, and so not applied: " + Refusal.quote(key)),
                        Stream.of("warning: " + Circumstances.FIXCOM).filter(warning -> deck.pinsCentre()))
                .map(remark -> deck.file() + ": " + remark)
                .toList();
    }
}
