package org.fermitrap.input.run;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fermitrap.input.text.InputText;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** What the input file of a run says of its model and its units. It is only ever data. */
public final class Deck {
    private static final int MOST_BYTES = 1 << 20;
    private static final int SNIFFED = 1 << 14;

    private final String file;
    private final String program;
    final Map<Setting, Value> settings = new EnumMap<>(Setting.class);
    /** The program's own defaults for what is settled outside the deck. An option overrules them. */
    final Map<Setting, Value> defaults = new EnumMap<>(Setting.class);
    /** The scales of the columns whose unit the output does not show. */
    final Map<String, Channel.Scale> scales = new TreeMap<>();
    /** What may explain a failure. */
    final List<String> cautions = new ArrayList<>();

    final List<String> unknownKeys = new ArrayList<>();
    boolean pinsCentre;
    /** The size of each list that must hold all particles, by what it lists. */
    final Map<String, Integer> lists = new TreeMap<>();
    /** How far from the centre the potential stays harmonic, in bohr, by what ends it. */
    final Map<String, Double> reaches = new TreeMap<>();

    Deck(String file, String program) {
        this.file = file;
        this.program = program;
        settings.put(Setting.SPIN_STATES, Value.of(1));
    }

    /** The deck in a file, unless the file is the output of a run. */
    public static Optional<Deck> in(RunFile file) {
        String start = new String(file.start(SNIFFED), StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7f]", "");
        String name = file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        BiFunction<String, String, Deck> reader;
        if (name.endsWith(".xml") || start.matches("(?s)\\s*<(?:[?!]|simulation\\b).*")) {
            reader = IpiDeck::read;
        } else if (start.contains(PimcDeck.BEGINNING) || name.matches("(?:.*[/\\\\])?g?ce-log-[^/\\\\]*")) {
            reader = PimcDeck::read;
        } else if (name.endsWith(".ini")
                || (PimdbDeck.SECTION.matcher(start).find()
                        && start.lines().filter(line -> line.indexOf('=') < 0).noneMatch(RowText::isRow))) {
            reader = PimdbDeck::read;
        } else {
            return Optional.empty();
        }
        byte[] bytes = file.start(MOST_BYTES + 1);
        try {
            if (bytes.length > MOST_BYTES) {
                throw new Refusal("the deck is past the limit of 1 MiB; give the model as options");
            }
            return Optional.of(reader.apply(file.name(), InputText.decode(bytes)));
        } catch (Refusal refusal) {
            throw refusal.at(file.name());
        }
    }

    static Refusal unmatched(String what) {
        return new Refusal("there are no exact values for " + what);
    }

    static boolean truth(String key, String word) {
        if (!word.matches("(?i)true|yes|on|1|false|no|off|0")) {
            throw new Refusal(key + " is " + Refusal.quote(word) + ", which is neither true nor false");
        }
        return word.matches("(?i)true|yes|on|1");
    }

    void give(Setting setting, String text) {
        settings.put(setting.slot(), setting.parse(text));
    }

    public String file() {
        return file;
    }

    public List<String> cautions() {
        return cautions;
    }

    public List<String> unknownKeys() {
        return unknownKeys;
    }

    public boolean pinsCentre() {
        return pinsCentre;
    }

    /** Whether another deck is that of a further run of this point. */
    public boolean agreesWith(Deck other) {
        return program.equals(other.program)
                && settings.equals(other.settings)
                && scales.equals(other.scales)
                && lists.equals(other.lists)
                && reaches.equals(other.reaches)
                && pinsCentre == other.pinsCentre;
    }

    /** The legend of an output of this run, with the units that the deck gives. */
    Legend applyTo(Legend legend) {
        if (!legend.program().isEmpty() && !legend.program().equals(program)) {
            throw new Refusal(
                    "this is the output of " + legend.program() + ", but " + file + " is a deck of " + program);
        }
        return legend.with(channel -> channel.in(scales.getOrDefault(channel.name(), channel.scale())));
    }
}
