package org.fermitrap.input.meaning;

import java.util.List;
import java.util.stream.Stream;

/**
 * What one file has that played no part in its check.
 *
 * @param notes sentences that name all of it, with its lines
 * @param unchecked the bare names of its columns, keys and rows
 */
public record Unused(List<String> notes, List<String> unchecked) {
    /** With one more thing that was not checked. */
    public Unused and(String note, String name) {
        return and(new Unused(List.of(note), List.of(name)));
    }

    public Unused and(Unused more) {
        return new Unused(
                and(more.notes).notes,
                Stream.concat(unchecked.stream(), more.unchecked.stream())
                        .distinct()
                        .toList());
    }

    /** With more sentences. */
    public Unused and(List<String> more) {
        return new Unused(Stream.concat(notes.stream(), more.stream()).toList(), unchecked);
    }
}
