package org.fermitrap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fermitrap.check.run.RunCheck;
import org.fermitrap.check.table.TableCheck;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/**
 * Checks a table of results or a raw run, as the commands {@code compare} and {@code series} do. Immutable.
 *
 * <pre>{@code
 * Check check = Check.against(Trap.fermions(10).withBeads(32)).with("strict", "true");
 * check.table(Map.of("beta", betas, "E", mine, "E_err", bars)).require();
 * }</pre>
 *
 * <p>Data that is unclear gives an {@link IllegalArgumentException}, as it gives those commands the exit code 2. Where
 * a message advises an option such as {@code --map a=U}, pass it to {@link #with}.
 */
public final class Check {
    /** What a report calls data that came as arrays. */
    private static final String ARRAYS = "data";

    private final Map<String, String> options;
    private final List<String> maps;
    private final Budget budget;

    private Check(Map<String, String> options, List<String> maps, Budget budget) {
        this.options = options;
        this.maps = maps;
        this.budget = budget;
    }

    /** Against this trap. The data may add beads and temperatures, but must not contradict it. */
    public static Check against(Trap trap) {
        return of(trap.request());
    }

    /** The same in a box, or on listed levels. */
    public static Check against(Gas gas) {
        return of(gas.request());
    }

    /** Against the model that the data or a run's deck states, and whatever {@link #with} adds. */
    public static Check asStated() {
        return new Check(Map.of(), List.of(), Request.EMPTY.budget());
    }

    private static Check of(Request request) {
        return new Check(request.options(), List.of(), request.budget());
    }

    /** At this temperature, for data that states none. */
    public Check at(Temperature temperature) {
        Setting scale = temperature.setting();
        return with(scale.option().name(), Request.naming("temperature", () -> scale.typed(temperature.value())));
    }

    /**
     * With an option of the command, by its long name without dashes: {@code with("rtol", "1e-6")} or {@code
     * with("independent", "true")}. Only {@code "map"} adds to an earlier value.
     */
    public Check with(String option, String value) {
        if (option.equals(TableCheck.MAP.name())) {
            return new Check(
                    options, Stream.concat(maps.stream(), Stream.of(value)).toList(), budget);
        }
        Map<String, String> more = new LinkedHashMap<>(options);
        more.put(option, value);
        return new Check(more, maps, budget);
    }

    /** Checks files of results. */
    public CheckReport table(Path... files) {
        return table(check -> distinct(files)
                .forEach(file ->
                        check.add(file.toString(), RunFile.bytes(file.toString(), () -> Files.newInputStream(file)))));
    }

    /**
     * Checks columns of results, under the names that a file would give them. A double counts as its shortest decimal,
     * and has all its digits: 31.5 is not a value of three.
     */
    public CheckReport table(Map<String, double[]> columns) {
        return table(check -> check.add(
                ARRAYS,
                arrays(
                        columns instanceof LinkedHashMap ? columns.keySet() : check.inOrder(columns.keySet()),
                        columns)));
    }

    private CheckReport table(Consumer<TableCheck> data) {
        return report(() -> {
            TableCheck check = new TableCheck(new Options(options), maps);
            data.accept(check);
            return check.run(Job.unwatched(budget));
        });
    }

    /** Checks the files of raw runs at one point. One of them may be the run's own input. */
    public CheckReport run(Path... files) {
        return run(distinct(files).stream()
                .map(file -> RunFile.of(file.toString(), Optional.of(file), () -> Files.newInputStream(file)))
                .toList());
    }

    /** Checks columns of samples, such as "E" and "sign". */
    public CheckReport run(Map<String, double[]> columns) {
        return run(List.of(RunFile.ofArrays(
                ARRAYS,
                arrays(
                        columns instanceof LinkedHashMap ? columns.keySet() : new TreeSet<>(columns.keySet()),
                        columns))));
    }

    private CheckReport run(List<RunFile> files) {
        return report(() -> new RunCheck(new Options(options), maps).run(files, false, budget));
    }

    private static List<Path> distinct(Path... files) {
        if (files.length == 0) {
            throw new Refusal("a check needs a file");
        }
        return Stream.of(files).distinct().toList();
    }

    private static ArrayTable arrays(Collection<String> order, Map<String, double[]> columns) {
        Map<String, ArrayColumn> named = new LinkedHashMap<>();
        order.forEach(name -> named.put(name, new ArrayColumn(Objects.requireNonNull(columns.get(name)))));
        return new ArrayTable(named);
    }

    private static CheckReport report(Supplier<Report> check) {
        try {
            return new CheckReport(check.get());
        } catch (Refusal refusal) {
            throw new Refusal(
                    String.join(
                            "\n",
                            Stream.concat(Stream.of(refusal.withFlags()), refusal.afterword().stream())
                                    .toList()),
                    refusal);
        }
    }

    @Override
    public String toString() {
        return "Check" + options + (maps.isEmpty() ? "" : " with " + maps);
    }
}
