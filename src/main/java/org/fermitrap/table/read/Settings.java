package org.fermitrap.table.read;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Keeps the latest value of each thing that titles and comments have set. */
final class Settings {
    private static final int MOST_UNKNOWN = 20;

    private final Glossary glossary;
    private final Set<String> unknown = new LinkedHashSet<>();
    private Map<String, Block.Setting> current = Map.of();

    Settings(Glossary glossary) {
        this.glossary = glossary;
    }

    Map<String, Block.Setting> current() {
        return current;
    }

    /** The first names that were given a value but set nothing. */
    List<String> unknown() {
        return List.copyOf(unknown);
    }

    /** Takes in what this line sets, and says whether that is anything. */
    boolean read(String text, boolean commented, int line, int rowsBefore) {
        List<Assignment> assignments = glossary.nameOfValue(text)
                .map(name -> List.of(new Assignment(name, text, "")))
                .orElseGet(() -> Assignment.in(text, commented));
        boolean any = false;
        for (Assignment assignment : assignments) {
            Optional<String> slot = glossary.settingOf(assignment.name());
            if (slot.isPresent()) {
                Map<String, Block.Setting> next = new HashMap<>(current);
                next.put(
                        slot.get(),
                        new Block.Setting(
                                line,
                                assignment.name(),
                                (assignment.value() + " " + assignment.word()).strip(),
                                rowsBefore));
                current = Map.copyOf(next);
                any = true;
            } else if (unknown.size() < MOST_UNKNOWN
                    && (text.contains("=") || (text.contains(":") && assignment.isNumber()))) {
                unknown.add(assignment.name());
            }
        }
        return any;
    }
}
