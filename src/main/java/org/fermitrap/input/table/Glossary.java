package org.fermitrap.input.table;

import java.util.List;
import java.util.Optional;

/** What the reader must know about names to tell a header from a title, and a setting from prose. */
public interface Glossary {
    /** What kind of thing a name stands for. */
    enum Role {
        SETTING,
        RESULT,
        ERROR_BAR,
        OTHER,
        UNKNOWN
    }

    Role roleOf(String name);

    default boolean isColumn(String name) {
        return roleOf(name) != Role.UNKNOWN;
    }

    /** What a name with this value sets, if anything. A later setting of the same thing replaces it. */
    Optional<String> settingOf(String name, String value);

    /** The end of a label that says what its value is, such as E in "run 3 E". Mostly that is all of it. */
    default String nameIn(String label) {
        return label;
    }

    /** Whether the names under this one are about the running of a program, as under "thermostat". */
    default boolean concernsRun(String name) {
        return false;
    }

    /** Whether a value says what a result is rather than how large, as in "potential: harmonic". */
    default boolean describes(String name, String value) {
        return false;
    }

    /** Whether a name after this text is that of something else, as "energy" is after "spring". */
    default boolean changesMeaning(String before) {
        return false;
    }

    /** Whether one value of this setting has several parts, as an aspect does. */
    default boolean takesList(String name) {
        return false;
    }

    /** How many columns the user has named, or 0. */
    default int declaredColumns() {
        return 0;
    }

    default boolean isUnit(String word) {
        return false;
    }

    /** What free text says about the rows. */
    default List<Statement> mentions(String text) {
        return List.of();
    }

    /** Whether free text gives the value of a result. */
    default boolean reportsResult(String text) {
        return false;
    }
}
