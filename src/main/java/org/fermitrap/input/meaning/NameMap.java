package org.fermitrap.input.meaning;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.work.Refusal;

/** The {@code NAME=MEANING} pairs of {@code --map}, and which of them a file has used. Not for several threads. */
public final class NameMap {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    private final List<String> pairs;
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();

    /** Of two pairs for one name, the later counts. */
    public NameMap(List<String> pairs) {
        this.pairs = pairs;
        for (String pair : pairs) {
            int equals = pair.lastIndexOf('=');
            // An equals sign in brackets belongs to the meaning, as in a=U(N=2).
            while (equals > 0 && pair.indexOf(')', equals) >= 0 && pair.indexOf('(', equals) < 0) {
                equals = pair.lastIndexOf('=', equals - 1);
            }
            if (equals <= 0) {
                throw new Refusal("--map " + Refusal.quote(pair) + " is not NAME=MEANING; write it like --map Etot=U");
            }
            meanings.put(pair.substring(0, equals).strip(), Vocabulary.required(pair.substring(equals + 1), "--map"));
        }
        unused.addAll(meanings.keySet());
    }

    /** With more pairs, and none of them used yet. */
    NameMap and(List<String> more) {
        return new NameMap(Stream.concat(pairs.stream(), more.stream()).toList());
    }

    public Map<String, Meaning> meanings() {
        return meanings;
    }

    /** A name as it can be typed, with a blank for a tab or any other sign that does not print. */
    public static String typed(String name) {
        return INVISIBLE.matcher(name).replaceAll(" ");
    }

    /** The pair for a name: in any letter case, unless the header also has that pair's name exactly. */
    Optional<String> keyOf(String name, List<String> header) {
        return meanings.containsKey(name)
                ? Optional.of(name)
                : meanings.keySet().stream()
                        .filter(key -> key.equalsIgnoreCase(typed(name).strip()) && !header.contains(key))
                        .findFirst();
    }

    public void markUsed(String key) {
        unused.remove(key);
    }

    /** Refuses a pair that no file has used, since it was surely meant to do something. */
    public void requireUsed() {
        unused.stream().findFirst().ifPresent(name -> {
            throw new Refusal(
                    "--map: no column, key or label is called " + Refusal.quote(name) + "; mend the name, or drop it");
        });
    }
}
