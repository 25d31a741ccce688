package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** The legend of a table that no known program wrote, from the usual meanings of its names. */
final class PlainTable {
    private static final Pattern STEP = Pattern.compile(
            "(?i)(?:mc|md|n|i)?[ _]?(?:steps?|sweeps?|iter|iterations?|time[ _]?step|sample|block|bin|frame)");
    private static final Pattern TIME = Pattern.compile("(?i)(?:time|t|index|i|step)(?:\\W.*)?|");

    private PlainTable() {}

    /** With the names of {@code --columns}, or none. */
    static Legend legend(RunHeading.Heading heading, List<String> declared) {
        if (!declared.isEmpty()) {
            ReadingOptions.requireAllDeclared(declared, heading.names().size());
        }
        List<Channel> channels = new ArrayList<>();
        Map<Integer, Meaning.Given> settings = new TreeMap<>();
        for (int i = 0; i < heading.names().size(); i++) {
            String name =
                    (declared.isEmpty() ? heading.names() : declared).get(i).strip();
            String bare = name.replaceFirst("^\\d+[:)]\\s*", "");
            List<String> cells = heading.samples().get(i);
            boolean constant = Set.copyOf(cells).size() == 1;
            Meaning meaning = (declared.isEmpty() ? heading.meanings().get(i) : RunHeading.declared(name))
                    .orElse(Meaning.Other.VALUE);
            Channel.Role role = meaning instanceof Meaning.Result result
                            && !result.conditions().isEmpty()
                            && !RunHeading.isBin(result)
                    ? Channel.Role.UNKNOWN
                    : ColumnMaps.role(meaning, name);
            if (!declared.isEmpty()
                    && heading.meanings()
                            .get(i)
                            .filter(own -> !name.equals("-")
                                    && own instanceof Meaning.Result
                                    && ColumnMaps.role(own, "") != ColumnMaps.role(meaning, ""))
                            .isPresent()) {
                throw new Refusal("conflict: --columns calls column " + (i + 1) + " " + Refusal.quote(name)
                        + " but the header calls it "
                        + Refusal.quote(heading.names().get(i)) + "; drop --columns, or use --map");
            }
            if (meaning instanceof Meaning.Given given && isOfPoint(given, name, constant)) {
                settings.put(i, given);
                role = Channel.Role.SETTING;
            } else if (meaning instanceof Meaning.Given given
                    && given.setting() == Setting.TEMPERATURE
                    && !name.equals("t")) {
                channels.add(
                        Channel.of(name, Channel.Role.TEMPERATURE, new Channel.Scale(given.unit(), 1, false, false)));
                continue;
            } else if (STEP.matcher(bare).matches() && rises(cells)) {
                role = Channel.Role.STEP;
            } else if (name.equals("-")
                    || meaning instanceof Meaning.Given
                    || (TIME.matcher(name).matches() && (i == 0 || !name.isEmpty()))) {
                role = heading.meanings()
                        .get(i)
                        .filter(own -> name.equals("-"))
                        .map(own -> ColumnMaps.role(own, "").ignored())
                        .orElse(Channel.Role.IDLE);
            }
            channels.add(Channel.of(
                            name.isEmpty() || name.equals("-") ? "column " + (i + 1) : name, role, Channel.Scale.NONE)
                    .holding(meaning, role, ColumnMaps.scale(meaning, Channel.Scale.NONE)));
        }
        return new Legend(Provenance.of(""), channels, List.of(), settings);
    }

    /** A column called step may also be the size of a move. */
    private static boolean rises(List<String> cells) {
        double[] steps = cells.stream()
                .mapToDouble(cell ->
                        cell.matches("\\+?\\d+\\.?\\d*(?:[eE][+-]?\\d+)?") ? Double.parseDouble(cell) : Double.NaN)
                .toArray();
        long up = IntStream.range(1, steps.length)
                .filter(row -> steps[row] > steps[row - 1])
                .count();
        return 10 * up >= 9L * (steps.length - 1) && !Double.isNaN(steps[0]);
    }

    /** A temperature that changes is instantaneous, and t, P or n is then a time, a pressure or an index. */
    private static boolean isOfPoint(Meaning.Given given, String name, boolean constant) {
        Setting setting = given.setting();
        return !Setting.OF_PLACE.contains(setting)
                && (constant
                        || name.equals("N")
                        || (name.length() > 1
                                && setting != Setting.TEMPERATURE
                                && setting != Setting.TIME_STEP
                                && setting != Setting.THETA));
    }
}
