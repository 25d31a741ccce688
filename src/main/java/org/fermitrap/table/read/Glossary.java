package org.fermitrap.table.read;

import java.util.Optional;

/** What the reader must know about names to tell a header from a title. */
public interface Glossary {
    /** Whether this is the name of a column that means something. */
    boolean isColumn(String name);

    /** What a line such as {@code # beta=0.1} sets, if anything. A later setting of the same thing replaces it. */
    Optional<String> settingOf(String name);

    /** Whether this is the name of a column that holds values rather than saying which point they belong to. */
    default boolean isResult(String name) {
        return isColumn(name) && settingOf(name).isEmpty();
    }

    default boolean isUnit(String word) {
        return false;
    }

    /** What a word sets when it stands alone on a line, as {@code # bosons} does. */
    default Optional<String> nameOfValue(String word) {
        return Optional.empty();
    }
}
