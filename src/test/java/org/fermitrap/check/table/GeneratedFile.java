package org.fermitrap.check.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fermitrap.cli.Run;

/** A table or a run whose truth is known, with the command that checks it. */
record GeneratedFile(String text, String command, boolean isRight) {
    private static final String COMPARE = "compare - --format csv";
    private static final List<String> TITLES =
            List.of("Results", "Run 3 of 2026-01-02", "10 fermions in 3D", "seed = 42", "code v1.2.0 on 4 cores");
    private static final List<String> MESSAGES = List.of(
            "checkpoint written",
            "# restarted at step 100",
            "Finished 3 runs in 12.5 s",
            "Elapsed time: 0.873",
            "acceptance = 0.45, seed = 12",
            "step 10 of 20 took 1.5 s",
            "2026-01-02 12:00:01,123 INFO saving to disk",
            "WARNING: only 2 threads are in use");

    /** Each seed gives the same file for ever, since the verdicts of a release on them are on record. */
    static GeneratedFile of(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        FileForm table = pick(List.of(FileForm.values()), random);
        RunForm run = pick(List.of(RunForm.values()), random);
        return switch (seed % 10) {
            case 0 -> new GeneratedFile(table.write(pick(TITLES, random), FileForm.rightRows(random)), COMPARE, true);
            case 1 ->
                new GeneratedFile(withMessage(table.write("", FileForm.rightRows(random)), random), COMPARE, true);
            case 2 -> withWrongRow(table, random, line -> line);
            case 3, 4 -> withWrongRow(table, random, line -> StrayText.in(line, random));
            case 5, 6 -> withOwnNames(new SimulatedTable(seed), seed % 10 == 6);
            case 7 ->
                new GeneratedFile(withMessage(run.write(step -> run.row(step, 1, random)), random), run.command, true);
            case 8 -> new GeneratedFile(run.write(step -> run.row(step, 1.1, random)), run.command, false);
            default -> withWrongRows(run, random);
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    /** With a harmless line before its last one, or after it. */
    private static String withMessage(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.add(lines.size() - random.nextInt(2), pick(MESSAGES, random));
        return String.join("\n", lines) + "\n";
    }

    private static GeneratedFile withOwnNames(SimulatedTable table, boolean wrong) {
        table.withPoint(table.pick(List.of("N", "")), table.pick(List.of("beta", "")));
        if (table.pick(List.of(true, false))) {
            table.withResult("E", "U", false, "dE");
        }
        table.withResult("", table.pick(SimulatedTable.QUANTITIES), wrong, "")
                .withHarmless(table.pick(SimulatedTable.HARMLESS));
        return new GeneratedFile(table.text(), COMPARE + " " + table.model, !wrong);
    }

    /** A right table with one more row, whose U is far off and whose line is then changed. */
    static GeneratedFile withWrongRow(FileForm form, Random random, UnaryOperator<String> change) {
        String wrong = String.format(Locale.ROOT, "%.6f", 80 + 900 * random.nextDouble());
        List<List<String>> rows = new ArrayList<>(FileForm.rightRows(random));
        List<String> planted = new ArrayList<>(FileForm.rightRows(random).get(0));
        planted.set(2, wrong);
        rows.add(random.nextInt(rows.size() + 1), planted);
        String text = form.write("Results", rows)
                .lines()
                .map(line -> line.contains(wrong) ? change.apply(line) : line)
                .collect(Collectors.joining("\n", "", "\n"));
        return new GeneratedFile(text, COMPARE, false);
    }

    /** A right run in whose second half some rows are a thousand times too large, and have the same stray text. */
    static GeneratedFile withWrongRows(RunForm form, Random random) {
        int count = pick(List.of(1, 1, 5, RunForm.ROWS / 3), random);
        int first = RunForm.ROWS - count - pick(List.of(0, 1, 20), random);
        long text = random.nextLong();
        return new GeneratedFile(
                form.write(step -> step < first || step >= first + count
                        ? form.row(step, 1, random)
                        : StrayText.in(form.row(step, 1000, random), new Random(text))),
                form.command,
                false);
    }

    Run check(Object... more) {
        return Run.fed(text, command, more);
    }

    /** The exit code, the initial of each status, and after any try the exit code with it: "2 > 0" or "1 oFo". */
    String outcome() {
        Run run = check();
        String statuses = run.out().isEmpty()
                ? ""
                : run.column("status").stream()
                        .map(status -> status.substring(0, 1))
                        .collect(Collectors.joining("", " ", ""));
        return run.status()
                + statuses
                + (run.remedy().isEmpty()
                        ? ""
                        : " > " + check(run.remedy().toArray()).status());
    }
}
