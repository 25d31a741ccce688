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
import org.fermitrap.model.limits.Limits;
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

    public boolean has(Option option) {
        return given.containsKey(option.name());
    }

    /** These options, with a value for one that is not given. */
    public Options withDefault(Option option, String value) {
        Map<String, String> more = new LinkedHashMap<>(given);
        more.putIfAbsent(option.name(), value);
        return new Options(more);
    }

    public String text(Option option) {
        String value = given.getOrDefault(option.name(), option.fallback()).strip();
        used.put(option.name(), value);
        return value;
    }

    /** The option as parsed; a refusal gains the option's name. */
    public <T> T parsed(Option option, Function<String, T> parser) {
        try {
            return parser.apply(text(option));
        } catch (Refusal refusal) {
            throw refusal.at(option.flag());
        }
    }

    public <T> Optional<T> optional(Option option, Function<String, T> parser) {
        return has(option) ? Optional.of(parsed(option, parser)) : Optional.empty();
    }

    public Axis values(Setting setting) {
        return parsed(setting.option(), setting.syntax()::parse);
    }

    public int integer(Option option, int least, int most) {
        return (int) Limits.require(option.flag(), parsed(option, Rational::parse), least, most);
    }

    public int digits() {
        return integer(Option.DIGITS, 1, Limits.DIGITS);
    }

    public boolean flag(Option option) {
        return has(option) && choice(option, List.of("true", "false")).equals("true");
    }

    /** One of the allowed words, in any letter case. */
    public String choice(Option option, List<String> allowed) {
        return parsed(option, word -> {
            Optional<String> found = match(word, allowed);
            if (found.isEmpty()) {
                throw unknown(word, allowed);
            }
            return found.get();
        });
    }

    /** A comma-separated list of the allowed words, each once. Any other word may be a synonym of one. */
    public List<String> choices(Option option, List<String> allowed, Function<String, Optional<String>> synonyms) {
        return parsed(option, list -> {
            Set<String> chosen = new LinkedHashSet<>();
            for (String word : list.split(",", -1)) {
                Optional<String> found = match(word.strip(), allowed);
                chosen.add(
                        found.isPresent()
                                ? found.get()
                                : synonyms.apply(word.strip())
                                        .filter(allowed::contains)
                                        .orElseThrow(() -> unknown(word, allowed)));
            }
            return List.copyOf(chosen);
        });
    }

    private static Optional<String> match(String word, List<String> allowed) {
        for (String candidate : allowed) {
            if (candidate.equalsIgnoreCase(word)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private static Refusal unknown(String word, List<String> allowed) {
        return new Refusal(Refusal.quote(word) + " is not known; use " + String.join(", ", allowed));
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
