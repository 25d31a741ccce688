package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.JointVerdict;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.check.verdict.ValuePlot;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.input.meaning.Guess;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.input.meaning.Unused;
import org.fermitrap.output.JunitReport;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;

/** Puts the outcome of {@code compare} into a report. */
final class TableReport {

    private static final int MOST_TESTS = 12;

    private TableReport() {}

    /**
     * Builds the report from the hinted verdicts, the warnings that belong to no one file, and the lines of a remedy.
     */
    static Report of(Examination examination, List<Verdict> verdicts, List<String> warnings, List<String> remedy) {
        Map<String, Unused> unused = new LinkedHashMap<>();
        examination.files().forEach(file -> unused.put(file.file(), file.unused()));
        return new Report(
                "compare",
                examination.assessment().status(),
                listing(verdicts, unused.size(), examination.rule()),
                findings(examination),
                examination.count(),
                unused,
                warnings,
                remedy,
                examination.files().stream().map(file -> suite(file, verdicts)).toList(),
                () -> ValuePlot.of(verdicts, examination.rule()));
    }

    private static Listing<Verdict> listing(List<Verdict> verdicts, int files, Tolerance rule) {
        Listing<Verdict> listing = new Listing<>(verdicts)
                .withFile(verdict -> verdict.claim().file(), files)
                .with("line", verdict -> Integer.toString(verdict.claim().line()))
                .asKey()
                .with(
                        "N",
                        verdict -> verdict.claim().point().model().populations().toString());
        Function<Verdict, StatedSetting> temperature =
                verdict -> verdict.claim().setup().temperature();
        // Files that give the temperature differently each get its column.
        verdicts.stream()
                .map(temperature.andThen(StatedSetting::setting))
                .distinct()
                .forEach(scale -> listing.with(
                        scale.column(),
                        temperature.andThen(
                                own -> own.setting() == scale ? own.value().toDecimalString(20) : "")));
        for (Setting coordinate : Setting.OF_PLACE) {
            Function<Verdict, Optional<Value>> value =
                    verdict -> verdict.claim().question().place().find(coordinate);
            if (coordinate != Setting.BIN_WIDTH && verdicts.stream().map(value).anyMatch(Optional::isPresent)) {
                listing.withIfAny(
                        coordinate.column(),
                        value.andThen(own ->
                                own.map(at -> coordinate.syntax().print(at, 20)).orElse("")));
            }
        }
        return listing.with("quantity", verdict -> verdict.claim().column().label())
                .withVerdict(verdict -> verdict, rule);
    }

    private static List<String> findings(Examination examination) {
        List<String> lines = new ArrayList<>();
        for (FileVerdict file : examination.files()) {
            String name = examination.files().size() > 1 ? file.file() + ": " : "";
            lines.add(name + file.model());
            if (!file.guesses().isEmpty()) {
                lines.add(name + Guess.describe(file.guesses()));
            }
            // Failures first, in case there are too many to list.
            file.assessment().tests().stream()
                    .sorted(Comparator.comparing(JointVerdict::agrees))
                    .limit(MOST_TESTS)
                    .forEach(test -> lines.add(name + test.description()));
        }
        lines.addAll(examination.assessment().conclusions(examination.rule()));
        return lines;
    }

    private static JunitReport.Suite suite(FileVerdict file, List<Verdict> verdicts) {
        return new JunitReport.Suite(
                file.file(),
                () -> Stream.concat(
                        verdicts.stream()
                                .filter(verdict -> verdict.claim().file().equals(file.file()))
                                .map(verdict -> verdict.testCase(
                                        "line " + verdict.claim().line() + ": "
                                                + verdict.claim().column().label() + " at "
                                                + verdict.claim().point().describe())),
                        file.assessment().tests().stream().map(JointVerdict::testCase)),
                file.model());
    }
}
