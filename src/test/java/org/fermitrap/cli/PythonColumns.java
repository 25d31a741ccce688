package org.fermitrap.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.input.text.ArrayColumn;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.output.Table;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.TableKind;
import picocli.CommandLine;

/**
 * The columns of each command, and what they hold. A setting and a quantity say so themselves. Any other column is
 * known by its cells in the examples of the commands' help.
 */
final class PythonColumns {
    static final String REPORT = "report";

    private static final String LISTED = "From ";
    private static final Terminal QUIET = new Terminal(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(Writer.nullWriter()),
            () -> false,
            () -> false);

    /** What a column holds. */
    enum Type {
        COUNT,
        REAL,
        WORD,
        /** A number or text, as N may be 33+33. */
        MIXED
    }

    private final Map<String, Set<String>> names = new LinkedHashMap<>();
    private final Map<String, List<String>> cells = new LinkedHashMap<>();

    PythonColumns() {
        for (TableKind kind : TableKind.values()) {
            String command = kind.command();
            addSettings(command, command);
            names.get(command).addAll(quantities(command));
            for (String example : kind.usage().examples()) {
                String[] words = example.substring(command.length()).strip().split(" ", -1);
                Invocation run =
                        new Invocation(new CommandLine(Commands.spec(command)).parseArgs(words), QUIET, new Call());
                add(command, run.watch(job -> kind.request(run.options()).compute(job, Routing.CHEAPEST)));
            }
        }
        Random noise = new Random(1);
        addSettings(REPORT, "compare");
        Setting.OF_PLACE.forEach(setting -> names.get(REPORT).add(setting.column()));
        addReport("compare data -n 10 --beta 3", 20.0);
        addReport(
                "series data -n 1 --beta 100",
                DoubleStream.generate(() -> noise.nextGaussian(1.5, 1))
                        .limit(2000)
                        .toArray());
    }

    /** Those of the catalogue, and any others that its -q lists. */
    static List<String> quantities(String command) {
        Stream<String> listed = PythonKeyword.ofCommand(command).stream()
                .filter(keyword -> keyword.name().equals("quantities"))
                .map(PythonKeyword::help)
                .filter(help -> help.startsWith(LISTED))
                .flatMap(help -> Stream.of(
                        help.substring(LISTED.length()).split(" \\(|[.;]", 2)[0].split(", ", -1)));
        return Stream.concat(Quantity.columnsOf(command).stream(), listed)
                .distinct()
                .toList();
    }

    private void addSettings(String owner, String command) {
        names.put(owner, new LinkedHashSet<>());
        PythonKeyword.ofCommand(command).stream()
                .filter(keyword -> !keyword.hidden() && keyword.kind() != PythonKeyword.Kind.FLAG)
                .flatMap(keyword -> keyword.setting().stream())
                .filter(setting -> owner.equals(command) || setting.scale().isPresent())
                .forEach(setting -> names.get(owner).add(setting.column()));
    }

    private void addReport(String command, double... energies) {
        Call call = new Call();
        call.arrays.put("data", new ArrayTable(Map.of("E", new ArrayColumn(energies))));
        Main.dispatch(List.of(command.split(" ", -1)), QUIET, call);
        add(REPORT, call.report.orElseThrow().table(Listing.View.NAMED));
    }

    private void add(String owner, Table table) {
        names.get(owner).addAll(table.names());
        for (String name : table.names()) {
            table.cells(name).stream()
                    .filter(cell -> !cell.isEmpty())
                    .forEach(cells.computeIfAbsent(name, absent -> new ArrayList<>())::add);
        }
    }

    /** Of a command, or of a report, those of one type. */
    List<String> of(String owner, Type type) {
        return names.get(owner).stream().filter(name -> type(name) == type).toList();
    }

    List<String> all(Type type) {
        return names.keySet().stream()
                .flatMap(owner -> of(owner, type).stream())
                .distinct()
                .toList();
    }

    private Type type(String name) {
        for (Setting setting : Setting.values()) {
            if (setting.column().equals(name)) {
                Syntax syntax = setting.syntax();
                return syntax instanceof Syntax.Count
                        ? Type.COUNT
                        : syntax instanceof Syntax.Real || syntax == Syntax.Word.STATISTICS ? Type.REAL : Type.MIXED;
            }
        }
        List<String> seen = cells.getOrDefault(name, List.of());
        if (seen.isEmpty()
                || Stream.of(Quantity.values()).anyMatch(any -> any.column().equals(name))) {
            return Type.REAL;
        }
        if (seen.stream().allMatch(cell -> cell.matches("-?\\d+"))) {
            return Type.COUNT;
        }
        return seen.stream().anyMatch(cell -> cell.matches("-?\\d[\\d.e+-]*")) ? Type.REAL : Type.WORD;
    }
}
