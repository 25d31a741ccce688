package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.PythonColumns.Type;
import org.fermitrap.cli.PythonKeyword.Kind;
import org.fermitrap.request.Setting;
import org.fermitrap.sweep.TableKind;

/** Writes all that the Python module knows of commands, keywords, quantities and columns, as data and as types. */
final class PythonNames {
    static final String REGENERATE = "mvn -q test -Dtest=PythonNamesTest -Dregenerate";

    private static final String HEADER = "# Generated from the definitions in Java by `" + REGENERATE + "`.\n";
    private static final List<String> CHECKS = List.of("compare", "series");
    private static final String EXACT = "exact";
    private static final String DIGITS = "digits";
    private static final int WIDTH = 120;

    private final PythonColumns columns = new PythonColumns();
    /** By table command, and by function for the others. */
    private final Map<String, List<PythonKeyword>> keywords = new LinkedHashMap<>();

    PythonNames() {
        TableKind.commands().forEach(command -> keywords.put(command, PythonKeyword.ofCommand(command)));
        CHECKS.forEach(check -> keywords.put(check, PythonKeyword.ofCommand(check)));
        // One value needs no table, so nothing that picks its columns or steers its output.
        List<String> ofTables = List.of("quantities", "format", "debug");
        keywords.put(
                EXACT,
                distinct(TableKind.commands().stream()
                        .flatMap(command -> keywords.get(command).stream())
                        .filter(one -> !one.hidden() && one.kind() != Kind.OUTPUT && !ofTables.contains(one.name()))));
    }

    private static List<PythonKeyword> distinct(Stream<PythonKeyword> all) {
        return List.copyOf(all.collect(Collectors.toMap(
                        PythonKeyword::name, Function.identity(), (first, later) -> first, LinkedHashMap::new))
                .values());
    }

    /** The text of _names.py. */
    String data() {
        StringBuilder text = new StringBuilder(HEADER).append("""
                ""\"The names of commands, keywords, quantities and columns.""\"

                # What each table is, and the quantities that it can hold.
                TABLES: dict[str, tuple[str, list[str]]] = {
                """);
        for (TableKind kind : TableKind.values()) {
            String summary = kind.usage().description().split("%n", 2)[0];
            text.append(entry(kind.command(), sentence(summary), list(PythonColumns.quantities(kind.command()))));
        }
        text.append("""
                }

                # What exact computes: the keywords that locate each quantity, and its other names.
                QUANTITIES: dict[str, tuple[list[str], list[str]]] = {
                """);
        for (Quantity quantity : Quantity.values()) {
            List<String> places = Stream.of(Setting.values())
                    .filter(any ->
                            quantity.dependsOn(any) || quantity.coordinates().contains(any))
                    .map(PythonKeyword::nameOf)
                    .toList();
            text.append(entry(quantity.column(), list(places), list(quantity.spellings())));
        }
        ofGround().forEach(name -> text.append(entry(name, list(List.of()), list(List.of()))));
        text.append("""
                }

                # Each keyword's kind, the other names that it has, those that a user may try, and its help.
                KEYWORDS: dict[str, tuple[str, list[str], list[str], str]] = {
                """);
        for (PythonKeyword one : distinct(Stream.concat(
                keywords.values().stream().flatMap(List::stream), PythonKeyword.coordinates().stream()))) {
            List<String> kind = List.of(quoted(one.kind().name().toLowerCase(Locale.ROOT)));
            text.append(entry(one.name(), kind, list(one.aliases()), list(one.spellings()), sentence(one.help())));
        }
        text.append("""
                }

                # The keywords that apply to each table and to each other function.
                TAKES: dict[str, list[str]] = {
                """);
        keywords.forEach((name, own) -> text.append(lines(
                "    " + quoted(name) + ": [",
                items(own.stream()
                        .filter(one -> !one.hidden())
                        .map(one -> quoted(one.name()))
                        .toList()),
                "],")));
        List<String> counts = new ArrayList<>(List.of(Setting.PARTICLES.column()));
        counts.addAll(columns.all(Type.COUNT));
        return text.append("}\n\n# A result may happen to print as a whole number, so only these columns become int.\n")
                .append(lines("COUNTS = {", items(quoted(counts)), "}"))
                .append("\n# These columns stay text, whatever they look like.\n")
                .append(lines("WORDS = {", items(quoted(columns.all(Type.WORD))), "}"))
                .toString();
    }

    private static List<String> ofGround() {
        return PythonColumns.quantities(TableKind.GROUND.command());
    }

    /** The text of __init__.pyi. Each keyword is spelt out, since not every editor completes an unpacked dict. */
    String types() {
        StringBuilder text = new StringBuilder(HEADER).append("""
                from collections.abc import Iterable, Mapping
                from decimal import Decimal
                from fractions import Fraction
                from os import PathLike
                from typing import Any, Generic, Literal, SupportsFloat, SupportsIndex, TypeVar, Union, overload

                from ._report import Report as Report
                from ._words import Refusal as Refusal

                __all__ = ["Refusal", "Report", "compare", "exact", "series", "table"]
                __version__: str

                _Real = TypeVar("_Real")
                _One = Union[float, str, Decimal, Fraction, None]
                _Many = Union[SupportsFloat, str, Iterable[Any], None]
                _Flag = Union[bool, None]
                _Path = Union[str, PathLike[str], None]
                _Pairs = Union[str, Mapping[str, str], Iterable[str], None]
                """);
        List<String> quantities = Stream.concat(Stream.of(Quantity.values()).map(Quantity::column), ofGround().stream())
                .toList();
        text.append(lines("_Quantity = Literal[", items(quoted(quantities)), "]"));
        text.append(dictionary("_Row(dict[str, Any])", PythonColumns.REPORT, "%s", "float | None"));
        for (String command : TableKind.commands()) {
            text.append(dictionary(
                    className(command) + "(dict[str, list[Any]], Generic[_Real])", command, "list[%s]", "_Real"));
        }
        String quantity = "quantity: _Quantity | str, /, *";
        text.append(function(EXACT, quantity, parameters(EXACT, "_One", "None = ..."), "float"))
                .append(function(EXACT, quantity, parameters(EXACT, "_One", "int"), "Decimal"))
                .append(function(EXACT, quantity, parameters(EXACT, "_Many", "_Many = ..."), "Any"));
        for (String command : TableKind.commands()) {
            String first = "command: Literal[" + quoted(command) + "], /, *";
            String result = className(command);
            text.append(function("table", first, parameters(command, "_Many", "None = ..."), result + "[float]"));
            if (keywords.get(command).stream().anyMatch(one -> one.name().equals(DIGITS))) {
                text.append(
                        function("table", first, parameters(command, "_Many", "SupportsIndex"), result + "[Decimal]"));
            }
        }
        text.append(function("table", "command: str, /", List.of("**options: Any"), "dict[str, list[Any]]"));
        for (String check : CHECKS) {
            text.append(function(check, "*data: Any", parameters(check, "_Many", ""), "Report")
                    .replace("@overload\n", ""));
        }
        return text.toString();
    }

    private static String className(String command) {
        return "_" + Character.toUpperCase(command.charAt(0)) + command.substring(1);
    }

    /** A plain dict, of which an editor knows the keys. */
    private String dictionary(String declaration, String owner, String form, String real) {
        StringBuilder text = new StringBuilder("\n\nclass " + declaration + ":\n");
        Map<Type, String> types = Map.of(Type.COUNT, "int", Type.REAL, real, Type.WORD, "str", Type.MIXED, "Any");
        for (Type type : Type.values()) {
            List<String> names = quoted(columns.of(owner, type));
            if (!names.isEmpty()) {
                text.append("    @overload\n")
                        .append(lines(
                                "    def __getitem__(self, key: Literal[",
                                items(names),
                                "], /) -> " + form.formatted(types.get(type)) + ": ..."))
                        .append('\n');
            }
        }
        return text + "    @overload\n    def __getitem__(self, key: str, /) -> " + form.formatted("Any") + ": ...\n";
    }

    private List<String> parameters(String owner, String value, String digits) {
        List<String> parameters = new ArrayList<>();
        Stream<PythonKeyword> bins = CHECKS.contains(owner) ? PythonKeyword.coordinates().stream() : Stream.empty();
        for (PythonKeyword one :
                distinct(Stream.concat(keywords.get(owner).stream().filter(any -> !any.hidden()), bins))) {
            String type = switch (one.kind()) {
                case FLAG -> owner.equals(EXACT) && value.equals("_Many") ? value : "_Flag";
                case INPUT, OUTPUT -> "_Path";
                case VECTOR, SPECTRUM -> "_Many";
                case PAIRS -> "_Pairs";
                default -> value;
            };
            Stream.concat(one.aliases().stream(), Stream.of(one.name()))
                    .forEach(name -> parameters.add(name + ": " + (name.equals(DIGITS) ? digits : type + " = ...")));
        }
        return parameters;
    }

    private static String function(String name, String first, List<String> parameters, String result) {
        List<String> all = Stream.concat(Stream.of(first), parameters.stream()).toList();
        return "\n\n@overload\n" + lines("def " + name + "(", items(all), ") -> " + result + ": ...");
    }

    @SafeVarargs
    private static String entry(String key, List<String>... fields) {
        List<String> words = new ArrayList<>();
        for (List<String> field : fields) {
            if (!words.isEmpty()) {
                words.add(words.remove(words.size() - 1) + ",");
            }
            words.addAll(field);
        }
        return lines("    " + quoted(key) + ": (", words, "),");
    }

    /** In pieces that Python joins, so that a long one fits the lines. */
    private static List<String> sentence(String text) {
        return Pattern.compile(".{1,108}(?: |$)")
                .matcher(text.replace("%%", "%"))
                .results()
                .map(piece -> quoted(piece.group()))
                .toList();
    }

    /** A list is kept on one line if it can be. */
    private static List<String> list(Collection<String> names) {
        List<String> words = new ArrayList<>(items(quoted(names)));
        if (String.join(" ", words).length() < WIDTH - 12) {
            return List.of("[" + String.join(" ", words) + "]");
        }
        return List.of(lines("        [", words, "]").strip());
    }

    private static List<String> items(List<String> items) {
        List<String> words = new ArrayList<>();
        items.forEach(item -> words.add(words.size() + 1 < items.size() ? item + "," : item));
        return words;
    }

    /** On one line if they fit, and else filled into indented lines between the opening and the closing. */
    private static String lines(String opening, List<String> words, String closing) {
        String single = opening + String.join(" ", words) + closing;
        if (single.length() <= WIDTH) {
            return single + "\n";
        }
        String margin = " ".repeat(opening.length() - opening.stripLeading().length());
        StringBuilder text = new StringBuilder(opening);
        int column = WIDTH;
        for (String word : words) {
            if (column + 1 + word.length() > WIDTH) {
                text.append('\n').append(margin).append("   ");
                column = margin.length() + 3;
            }
            text.append(' ').append(word);
            column += 1 + word.length();
        }
        return text + "\n" + margin + closing + "\n";
    }

    private static List<String> quoted(Collection<String> texts) {
        return texts.stream().map(PythonNames::quoted).toList();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
