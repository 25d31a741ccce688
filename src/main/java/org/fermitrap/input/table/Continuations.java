package org.fermitrap.input.table;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts on one line what a log spreads over several. The lines after it keep their numbers. */
final class Continuations {
    private static final String NUMBER = "[+-]?+\\.?+\\d[\\d.eEdD+-]*+";
    private static final String LABEL = "(\\p{L}[^\\r\\n=:]{0,40}+)[=:]\\h*+";
    private static final String ENTRY = "\\w++: [^\\r\\n#]++$";

    /** A label over one lone number, as MATLAB prints. */
    private static final Pattern OVER_NUMBER = Pattern.compile("(?m)^\\h*+(#?+)\\h*+" + LABEL
            + "\\R(?:\\h*+\\R)?+\\h*+\\1\\h*+(" + NUMBER + ")\\h*+$(?!\\R\\h*+\\1\\h*+" + NUMBER + "\\h*+$)");

    /** A label with its mean, error and the like, after it or indented below. */
    private static final Pattern OVER_PARTS = Pattern.compile(
            "(?m)^( *+)" + LABEL + "((?i:mean|average|avg|value)\\h*+[=:].*+|(?:\\R\\1 ++" + ENTRY + "){1,100}+)");

    /** An item of a YAML list, whose results may come before their point. */
    private static final Pattern ITEM = Pattern.compile("(?m)^( *+)- (" + ENTRY + "(?:\\R\\1  " + ENTRY + "){1,100}+)");

    private final Glossary glossary;

    private Continuations(Glossary glossary) {
        this.glossary = glossary;
    }

    static String joined(String text, Glossary glossary) {
        if (text.indexOf(':') < 0 && text.indexOf('=') < 0) {
            return text;
        }
        Continuations joiner = new Continuations(glossary);
        String valued = join(text, OVER_NUMBER, joiner::withNumber);
        String gathered = join(valued, OVER_PARTS, joiner::withParts);
        return join(gathered, ITEM, item -> Optional.of(entries(item.group(2)).collect(Collectors.joining("; "))));
    }

    private static String join(String text, Pattern lines, Function<MatchResult, Optional<String>> asOneLine) {
        return lines.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(asOneLine
                        .apply(match)
                        .map(line ->
                                line + "\n".repeat((int) match.group().lines().count() - 1))
                        .orElse(match.group())));
    }

    private static Stream<String> entries(String lines) {
        return lines.lines().map(String::strip).filter(entry -> !entry.isEmpty());
    }

    private Optional<String> withNumber(MatchResult match) {
        return Optional.of(match.group(2).strip())
                .filter(name ->
                        glossary.roleOf(name) == Glossary.Role.RESULT || glossary.roleOf(name) == Glossary.Role.SETTING)
                .map(name -> match.group(1) + name + " = " + match.group(3));
    }

    private Optional<String> withParts(MatchResult match) {
        return Optional.of(match.group(2).strip())
                .filter(name -> glossary.roleOf(name) == Glossary.Role.RESULT)
                .filter(name ->
                        entries(match.group(3)).anyMatch(entry -> roleUnder(name, entry) == Glossary.Role.RESULT))
                .map(name -> entries(match.group(3))
                        .map(entry -> roleUnder(name, entry) == Glossary.Role.UNKNOWN ? entry : name + " " + entry)
                        .collect(Collectors.joining("; ")));
    }

    private Glossary.Role roleUnder(String name, String entry) {
        return glossary.roleOf(name + " " + entry.split("[=:]", 2)[0].strip());
    }
}
