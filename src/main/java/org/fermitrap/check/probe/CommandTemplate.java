package org.fermitrap.check.probe;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.request.Option;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.sweep.Grid;
import org.fermitrap.work.Refusal;

/** The user's command, in which {NAME} stands for the value of a setting at a point. */
final class CommandTemplate {
    /** ${NAME} belongs to a shell script. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{([A-Za-z][\\w-]*+)}");
    /** In any other word, braces may be part of a script that is given inline. */
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w{}=:,./+-]*+");
    /** More than a quad holds, for a value such as 1/3. */
    private static final int DIGITS = 40;

    private final List<String> words;
    private final Grid grid;
    private final Map<String, Setting> names = new HashMap<>();

    CommandTemplate(List<String> words, Grid grid) {
        if (words.isEmpty()) {
            throw new Refusal("probe needs a program; give it after --, as in -- ./mycode {N} {beta}");
        }
        this.words = words;
        this.grid = grid;
        for (Setting setting : Setting.OF_POINT) {
            if (setting != Setting.ENERGIES && grid.value(setting, 0).isPresent()) {
                Option option = setting.option();
                Stream.of(setting.column(), option.name(), option.name().replace('-', '_'), option.letter())
                        .forEach(name -> names.put(name, setting));
            }
        }
        words.stream()
                .filter(word -> PLAIN_WORD.matcher(word).matches())
                .flatMap(CommandTemplate::placeholders)
                .filter(name -> !names.containsKey(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal("{" + name + "} is no setting of this grid; use "
                            + grid.extents().keySet().stream()
                                    .map(key -> "{" + key.column() + "}")
                                    .collect(Collectors.joining(", "))
                            + ", or give that option");
                });
    }

    private static Stream<String> placeholders(String word) {
        return PLACEHOLDER.matcher(word).results().map(match -> match.group(1));
    }

    /** Whether the program is told this setting. */
    boolean passes(Setting setting) {
        return words.stream()
                .flatMap(CommandTemplate::placeholders)
                .map(names::get)
                .anyMatch(named -> named != null && named.slot() == setting.slot());
    }

    List<String> at(int point) {
        return words.stream()
                .map(word -> PLACEHOLDER.matcher(word).replaceAll(match -> {
                    Setting setting = names.get(match.group(1));
                    return Matcher.quoteReplacement(setting == null ? match.group() : text(setting, point));
                }))
                .toList();
    }

    /** Writes the value of a setting in the unit in which it was typed, without that unit. */
    private String text(Setting setting, int point) {
        Value value = grid.value(setting, point).orElseThrow();
        return setting == Setting.STATISTICS && value.number().isInteger()
                ? List.of("fermi", "boltzmann", "bose").get(value.number().signum() + 1)
                : setting.syntax().print(value, DIGITS);
    }

    /** The program's own command at a point, for a shell. */
    String typedAt(int point) {
        return typed(at(point));
    }

    /** The probe of this one point, for a shell, given the options that span the grid and judge it. */
    String probeAt(int point, Map<Option, String> options) {
        Map<Option, String> single = new LinkedHashMap<>(options);
        for (Setting key : grid.extents().keySet()) {
            single.put(
                    key.option(),
                    key == Setting.STATISTICS
                            ? text(key, point)
                            : key.typed(grid.value(key, point).orElseThrow()));
        }
        StringJoiner command = new StringJoiner(" ", "fermitrap probe ", " -- " + typed(words));
        single.forEach((option, value) -> command.add(
                option.isFlag()
                        ? option.flag()
                        : Remedy.option(option.letter().isEmpty() ? option.flag() : "-" + option.letter(), value)));
        return command.toString();
    }

    private static String typed(List<String> command) {
        return command.stream().map(Remedy::quoted).collect(Collectors.joining(" "));
    }
}
