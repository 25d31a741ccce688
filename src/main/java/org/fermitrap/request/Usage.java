package org.fermitrap.request;

import java.util.List;

/**
 * What the help of a command says.
 *
 * @param settings those that it takes as options
 * @param options its own further ones
 */
public record Usage(
        String synopsis, String description, List<Setting> settings, List<Option> options, List<String> examples) {}
