package org.fermitrap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Coordinate;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option as the Python module sees it.
 *
 * @param aliases its other names there
 * @param spellings what a user's file may call it, and so what a user may try
 * @param hidden whether it is taken only so as to say why it does not apply
 */
record PythonKeyword(
        String name, Kind kind, List<String> aliases, List<String> spellings, String help, boolean hidden) {
    /** What a sequence or a mapping means as its value. */
    enum Kind {
        FLAG,
        INPUT,
        OUTPUT,
        VECTOR,
        SPECTRUM,
        POPULATIONS,
        COORDINATE,
        PAIRS,
        PLAIN
    }

    static List<PythonKeyword> ofCommand(String command) {
        return Commands.spec(command).options().stream()
                .filter(option -> !option.longestName().equals(CommandSpecBuilder.HELP))
                .map(PythonKeyword::of)
                .toList();
    }

    /** The settings that may tell the bins of a histogram apart. */
    static List<PythonKeyword> coordinates() {
        return Stream.of(Coordinate.values())
                .flatMap(coordinate -> coordinate.alternatives().stream())
                .distinct()
                .map(setting -> of(OptionSpec.builder(setting.option().flag())
                        .type(String.class)
                        .description(setting.option().help() + ".")
                        .build()))
                .filter(keyword -> keyword.kind == Kind.COORDINATE)
                .toList();
    }

    static String nameOf(Setting setting) {
        return setting.option().name().replace('-', '_');
    }

    Optional<Setting> setting() {
        return setting(name);
    }

    private static Optional<Setting> setting(String name) {
        return Stream.of(Setting.values())
                .filter(setting -> nameOf(setting).equals(name))
                .findFirst();
    }

    private static PythonKeyword of(OptionSpec option) {
        String name = option.longestName().substring(2).replace('-', '_');
        Optional<Setting> setting = setting(name);
        Kind kind = kind(option, setting);
        List<String> aliases = new ArrayList<>();
        if (!option.shortestName().equals(option.longestName())) {
            aliases.add(option.shortestName().substring(1));
        }
        // One value of these is more naturally called as its column is: N=2, level=1.
        setting.filter(any -> kind == Kind.POPULATIONS || kind == Kind.COORDINATE)
                .map(Setting::column)
                .filter(column -> !column.equals(name))
                .ifPresent(aliases::add);
        return new PythonKeyword(
                name,
                kind,
                aliases,
                setting.map(Setting::spellings).orElse(List.of()),
                String.join(" ", option.description()),
                option.hidden());
    }

    private static Kind kind(OptionSpec option, Optional<Setting> setting) {
        if (option.type() == boolean.class) {
            return Kind.FLAG;
        }
        if (option.paramLabel().equals("FILE")) {
            return option.userObject() == HelpGroup.OUTPUT ? Kind.OUTPUT : Kind.INPUT;
        }
        if (setting.isEmpty()) {
            return option.paramLabel().contains("=") ? Kind.PAIRS : Kind.PLAIN;
        }
        if (setting.get().syntax() instanceof Syntax.Compound compound) {
            return switch (compound) {
                case VECTOR -> Kind.VECTOR;
                case LEVELS -> Kind.SPECTRUM;
                case POPULATIONS -> Kind.POPULATIONS;
            };
        }
        return Stream.of(Coordinate.values()).anyMatch(any -> any.alternatives().contains(setting.get()))
                ? Kind.COORDINATE
                : Kind.PLAIN;
    }
}
