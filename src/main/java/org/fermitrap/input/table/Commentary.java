package org.fermitrap.input.table;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.text.Delimiter;

/** Sorts comments, titles and other text into settings, unknown keys and prose. */
final class Commentary {
    private static final Pattern NAME_AND_NUMBER =
            Pattern.compile("(\\p{L}[\\p{L}\\h_/\\[\\]-]{0,40}?)\\h++([+-]?+\\.?+\\d\\H*+(?:\\h++\\H++)?+)");
    private static final Pattern FIRST_WORDS =
            Pattern.compile("[\\p{L}%]++(?!\\h*+[=:])(?:[ -]\\p{L}++(?!\\h*+[=:])){0,2}+");
    private static final Pattern STRAY =
            Pattern.compile("(\\H{1,20}+)\\h++[+-]?+\\d++\\.\\d|[+-]?+\\d++\\.\\d\\H*+\\h*+=\\h*+(\\H{1,20}+)$");

    private final Glossary glossary;
    private final SheetBuilder sheet;

    Commentary(Glossary glossary, SheetBuilder sheet) {
        this.glossary = glossary;
        this.sheet = sheet;
    }

    /** The labels and values of a line, with signs between them or without. */
    LabelledLine labelled(TextLine line) {
        int end = line.text().length();
        // A spreadsheet pads lines with separators.
        while (end > 0 && ",; \t".indexOf(line.text().charAt(end - 1)) >= 0) {
            end--;
        }
        String text = Delimiter.trim(line.text().substring(0, end));
        LabelledLine labelled = LabelledLine.of(text, glossary);
        if (!labelled.cells().isEmpty()) {
            return labelled;
        }
        Matcher plain = NAME_AND_NUMBER.matcher(text.replaceFirst("^([^\\d,;]++)[,;](?=[^,;]++$)", "$1 "));
        if (plain.matches() && glossary.roleOf(plain.group(1)) == Glossary.Role.SETTING) {
            return LabelledLine.of(plain.group(1) + "=" + plain.group(2), glossary);
        }
        return LabelledLine.ofPairs(line.cells(Delimiter.SPACES), glossary).orElse(labelled);
    }

    /** Whether a line sets something. One that sets the same thing twice is rather a header, as in "beta N=2 N=10". */
    boolean sets(LabelledLine line) {
        List<String> slots = line.cells().stream()
                .flatMap(cell -> glossary.settingOf(cell.name(), cell.value()).map(slot -> cell.name()).stream())
                .toList();
        return !slots.isEmpty() && Set.copyOf(slots).size() == slots.size();
    }

    void read(TextLine line) {
        read(line, labelled(line));
    }

    /** Whether a line that is neither a row nor a header begins as a result does, as in "E 41.0.1" or "F failed". */
    private boolean isDamagedResult(TextLine line) {
        List<String> words = List.of(Delimiter.trim(line.text()).split("\\h++", 5));
        if (line.isCommented() || words.size() > 4 || glossary.roleOf(words.get(0)) != Glossary.Role.RESULT) {
            return false;
        }
        List<String> rest = words.subList(1, words.size());
        boolean worded = rest.isEmpty() || rest.get(0).chars().allMatch(Character::isLetter);
        return worded
                ? words.get(0).length() <= 2
                        && words.size() <= 2
                        && rest.stream().noneMatch(glossary::isColumn)
                : rest.stream().allMatch(word -> word.chars().anyMatch(Character::isDigit));
    }

    void read(TextLine line, LabelledLine labelled) {
        if (labelled.cells().isEmpty() && isDamagedResult(line)) {
            sheet.unread(line.number(), "this result has no value that can be read; mend it, or put # before it");
        }
        for (LabelledLine.Cell cell : labelled.cells()) {
            // The next word can show that "b = 20 blocks" sets nothing.
            Matcher word = FIRST_WORDS.matcher(cell.after());
            if (word.lookingAt()
                    && glossary.settingOf(cell.name(), cell.value() + " " + word.group())
                            .isEmpty()) {
                sheet.key(line.number(), cell.name(), cell.value() + " " + word.group(), line.isCommented());
            } else {
                sheet.key(line.number(), cell.name(), cell.value(), line.isCommented());
            }
        }
        rest(line, labelled);
    }

    /** Such as "U 41.01 converged" and "41.01 = U". */
    private boolean isStrayResult(String text) {
        Matcher stray = STRAY.matcher(text);
        return stray.lookingAt()
                && glossary.roleOf(Objects.toString(stray.group(1), stray.group(2))) == Glossary.Role.RESULT;
    }

    /** What is left of a line beside its labels and values. */
    void rest(TextLine line, LabelledLine labelled) {
        if (!line.isCommented() && (glossary.reportsResult(labelled.rest()) || isStrayResult(labelled.rest()))) {
            sheet.unread(line.number(), "a result is given in words; write it like E = 41.01, or put # before it");
        }
        sheet.prose(line, labelled.rest());
    }
}
