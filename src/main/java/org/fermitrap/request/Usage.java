package org.fermitrap.request;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the help of a command says.
 *
 * @param settings those that it takes as options
 * @param options its own further ones
 */
public record Usage(
        String synopsis, String description, List<Setting> settings, List<Option> options, List<String> examples) {
    /** Whether it has an option of this long name. */
    public boolean takes(String name) {
        return Stream.concat(settings.stream().map(Setting::option), options.stream())
                .anyMatch(option -> option.name().equals(name));
    }
}
