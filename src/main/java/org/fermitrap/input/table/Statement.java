package org.fermitrap.input.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that a comment, a title or a key says about the rows.
 *
 * @param rowsBefore how many rows of the file precede it
 */
public record Statement(int line, String name, String value, Force force, int rowsBefore) {
    /** How plainly it is said. */
    public enum Force {
        /** As a name with a value. */
        FIRM,
        /** In passing, as in "ten bosons in 2D". */
        MENTION,
        /** In passing, and perhaps of something else, as in "bosons against fermions". */
        DOUBT,
        /** As what the rows are not. */
        DENIAL
    }

    public Statement at(int otherLine, int rows) {
        return new Statement(otherLine, name, value, force, rows);
    }

    public Statement with(Force other) {
        return new Statement(line, name, value, other, rowsBefore);
    }

    /** What a text says in passing, as the value of a key or a cell may: in words, or as settings of its own. */
    public static List<Statement> inValue(String name, String value, Glossary glossary) {
        Stream<Statement> settings = value.indexOf('=') < 0 && value.indexOf(':') < 0
                ? Stream.empty()
                : LabelledLine.of(value, glossary).cells().stream()
                        .map(cell -> new Statement(0, cell.name(), cell.value(), Force.MENTION, 0));
        return Stream.concat(glossary.mentions(name + ": " + value).stream(), settings)
                .filter(found -> glossary.settingOf(found.name(), found.value()).isPresent())
                .toList();
    }
}
