package org.fermitrap.table.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds {@code name=value} pairs in titles and comments, and keeps the latest of each. */
final class Settings {
    /** The value runs to the next pair, a space that no unit follows, or a comma that no digit follows. */
    private static final Pattern PAIR = Pattern.compile(
            "(?<![\\p{L}\\d_/*-])([\\p{L}][\\p{L}\\d_-]*+(?:\\h*+\\[[^\\]\\[]{1,20}+\\])?+)\\h*+=\\h*+((?:[^\\h,;)]|,"
                    + "(?=\\d))++)(?:\\h++\\[?+([\\p{L}µ/][\\p{L}\\d./^-]*+)\\]?+(?!\\h*+=))?+");
    /** With a colon only a whole line counts, or every sentence with one would. */
    private static final Pattern LABELLED = Pattern.compile(
            "([\\p{L}][\\p{L}\\d_-]*+(?:\\h*+\\[[^\\]\\[]{1,20}+\\])?+)\\h*+:\\h*+(\\H++)(?:\\h++(\\H++))?+");

    private final Glossary glossary;
    private Map<String, Block.Setting> current = Map.of();

    Settings(Glossary glossary) {
        this.glossary = glossary;
    }

    Map<String, Block.Setting> current() {
        return current;
    }

    /**
     * Takes in what this line sets, and says whether that is anything. A word after a value is kept, as it may be a
     * unit.
     */
    boolean read(String text, int line, int rowsBefore) {
        Matcher labelled = LABELLED.matcher(text);
        if (labelled.matches()) {
            return set(labelled, line, rowsBefore);
        }
        boolean any = false;
        for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
            any |= set(pair, line, rowsBefore);
        }
        return any;
    }

    private boolean set(Matcher match, int line, int rowsBefore) {
        return set(new Block.Setting(
                line,
                match.group(1),
                match.group(2) + (match.group(3) == null ? "" : " " + match.group(3)),
                rowsBefore));
    }

    private boolean set(Block.Setting setting) {
        Optional<String> slot = glossary.settingOf(setting.name());
        if (slot.isPresent()) {
            Map<String, Block.Setting> next = new HashMap<>(current);
            next.put(slot.get(), setting);
            current = Map.copyOf(next);
        }
        return slot.isPresent();
    }
}
