package org.fermitrap.request;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the help of a command says.
 *
 * @param settings those that it takes as options
 * @param options its own further ones
 * @param refused the settings that it knows only so as to say why they do not apply. The help leaves them out
 */
public record Usage(
        String synopsis,
        String description,
        List<Setting> settings,
        List<Option> options,
        List<String> examples,
        Set<Setting> refused) {
    public Usage(
            String synopsis, String description, List<Setting> settings, List<Option> options, List<String> examples) {
        this(synopsis, description, settings, options, examples, Set.of());
    }

    public Usage refusing(Set<Setting> others) {
        return new Usage(synopsis, description, settings, options, examples, others);
    }

    /** Whether it has an option of this long name. */
    public boolean takes(String name) {
        return Stream.concat(settings.stream().map(Setting::option), options.stream())
                .anyMatch(option -> option.name().equals(name));
    }
}
