package org.fermitrap.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Limits;
import org.fermitrap.work.Refusal;

/**
 * The options of one request as text, by their long names without dashes.
 *
 * <p>It remembers each value that was read, defaults included. That record is the header of a golden file.
 */
public final class Options {
    private final Map<String, String> given;
    private final Map<String, String> used = new LinkedHashMap<>();

    public Options(Map<String, String> given) {
        this.given = new LinkedHashMap<>(given);
    }

    public boolean has(String name) {
        return given.containsKey(name);
    }

    /** These options, with a value for one that is not given. */
    public Options withDefault(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(given);
        more.putIfAbsent(name, value);
        return new Options(more);
    }

    public String text(String name, String fallback) {
        String value = given.getOrDefault(name, fallback).strip();
        used.put(name, value);
        return value;
    }

    /** The option as parsed; a refusal gains the option's name. */
    public <T> T parsed(String name, String fallback, Function<String, T> parser) {
        try {
            return parser.apply(text(name, fallback));
        } catch (Refusal refusal) {
            throw refusal.at("--" + name);
        }
    }

    public <T> Optional<T> optional(String name, Function<String, T> parser) {
        return has(name) ? Optional.of(parsed(name, "", parser)) : Optional.empty();
    }

    public int integer(String name, int fallback, int least, int most) {
        return (int)
                Limits.require("--" + name, parsed(name, Integer.toString(fallback), Rational::parse), least, most);
    }

    public int digits() {
        return integer("digits", 20, 1, Limits.DIGITS);
    }

    public boolean flag(String name) {
        return has(name) && choice(name, "true", List.of("true", "false")).equals("true");
    }

    /** One of the allowed words, in any letter case. */
    public String choice(String name, String fallback, List<String> allowed) {
        return parsed(name, fallback, word -> match(word, allowed));
    }

    /** A comma-separated list of the allowed words, each once. */
    public List<String> choices(String name, String fallback, List<String> allowed) {
        return parsed(name, fallback, list -> {
            Set<String> words = new LinkedHashSet<>();
            for (String word : list.split(",", -1)) {
                words.add(match(word.strip(), allowed));
            }
            return List.copyOf(words);
        });
    }

    private static String match(String word, List<String> allowed) {
        for (String candidate : allowed) {
            if (candidate.equalsIgnoreCase(word)) {
                return candidate;
            }
        }
        throw new Refusal(Refusal.quote(word) + " is not known; use " + String.join(", ", allowed));
    }

    /** Refuses an option that was given but never read, so that none is silently ignored. */
    public void requireAllUsed(String command) {
        for (String name : given.keySet()) {
            if (!used.containsKey(name)) {
                throw new Refusal(Refusal.quote("--" + name) + " has no meaning for " + command + "; drop it");
            }
        }
    }

    public Map<String, String> used() {
        return Collections.unmodifiableMap(used);
    }
}
