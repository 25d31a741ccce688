package org.fermitrap.input.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Reads the ini of pimd-b. Keys and defaults are those of its src/params.cpp. */
final class PimdbDeck {
    static final Pattern SECTION = Pattern.compile("(?im)^\\s*\\[(?:simulation|system|external_potential)\\]");

    private static final Pattern ENTRY = Pattern.compile("([^=:]+?)\\s*[=:]\\s*(.*?)(?:\\s+;.*)?");
    /** pimd-b stops at the first character that is no digit, so it would take 8.7 for 8 and 1e1 for 1. */
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d+)(?:\\.0*)?(?:\\s*[#;].*)?");
    /** These do not change what is sampled. */
    private static final Pattern OF_THE_RUN =
            Pattern.compile("(?:output|dump)\\..*|observables\\.(?:classical|bosonic)|simulation\\."
                    + "(?:dt|steps|sfreq|threshold|seed|gamma|nchains|nmthermostat|"
                    + "propagator|initial_position|initial_velocity)");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Deck deck;

    private PimdbDeck(String file, String text) {
        deck = new Deck(file, Provenance.PIMD_B);
        if (!SECTION.matcher(text).find()) {
            throw new Refusal("this is no deck of pimd-b, which has the sections [simulation] and [system]");
        }
        String section = "";
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            Matcher entry = ENTRY.matcher(line);
            if (line.matches("\\[[^\\]]*+\\].*")) {
                section = line.substring(1, line.indexOf(']')).strip();
            } else if (!line.isEmpty()
                    && !line.matches("[;#].*")
                    && (line.length() > 1000
                            || !entry.matches()
                            || values.put((section + "." + entry.group(1)).toLowerCase(Locale.ROOT), entry.group(2))
                                    != null)) {
                throw new Refusal("line " + number + ": the deck is malformed; each line must give a new key = value");
            }
        }
    }

    static Deck read(String file, String text) {
        PimdbDeck reader = new PimdbDeck(file, text);
        reader.readEnsemble();
        reader.readPotential();
        reader.readUnits();
        reader.values.keySet().stream()
                .filter(key ->
                        !reader.used.contains(key) && !OF_THE_RUN.matcher(key).matches())
                .forEach(reader.deck.unknownKeys::add);
        return reader.deck;
    }

    private String text(String key, String fallback) {
        used.add(key);
        return values.getOrDefault(key, fallback);
    }

    private boolean flag(String key, boolean fallback) {
        return Deck.truth(key, text(key, Boolean.toString(fallback)));
    }

    private void count(Setting setting, String key, String fallback) {
        String number = text(key, fallback);
        Matcher whole = WHOLE.matcher(number.isEmpty() ? fallback : number);
        if (!whole.matches()) {
            throw new Refusal(key + " is " + Refusal.quote(number)
                    + ", of which pimd-b reads only the leading digits; write the whole number that the run had");
        }
        deck.give(setting, whole.group(1));
    }

    private Value measure(String key, String fallback, Unit.Kind kind) {
        String[] words = text(key, fallback).split("\\s+", -1);
        try {
            if (words.length != 2) {
                throw new Refusal("it must be a number and a unit");
            }
            return ProgramUnits.measure(words[0], words[1], kind);
        } catch (Refusal refusal) {
            throw refusal.at(key);
        }
    }

    private void readEnsemble() {
        if (text("simulation.thermostat", "").equals("none") || !flag("simulation.enable_thermostat", true)) {
            throw Deck.unmatched("a run without a thermostat; the ensemble must be canonical");
        }
        count(Setting.PARTICLES, "system.natoms", "1");
        count(Setting.BEADS, "simulation.nbeads", "4");
        deck.give(Setting.STATISTICS, flag("simulation.bosonic", false) ? "bose" : "boltzmann");
        deck.settings.put(Setting.TEMPERATURE, measure("system.temperature", "1.0 kelvin", Unit.Kind.ENERGY));
        deck.settings.put(Setting.MASS, measure("system.mass", "1.0 dalton", Unit.Kind.MASS));
        deck.pinsCentre = flag("simulation.fixcom", true);
        deck.defaults.put(Setting.DIMENSIONS, Value.of(3));
        deck.cautions.add("pimd-b is compiled for one dimension, by default 3; give another with --dim");
    }

    private void readPotential() {
        String outer = text("external_potential.name", "free");
        String pair = text("interaction_potential.name", "free");
        if (!outer.equals("harmonic") || !pair.matches("free|harmonic")) {
            throw Deck.unmatched(
                    outer.equals("harmonic")
                            ? "the interaction " + Refusal.quote(pair)
                            : "the external potential " + Refusal.quote(outer));
        }
        Value omega = measure("external_potential.omega", "1.0 millielectronvolt", Unit.Kind.ENERGY);
        Value pairOmega = measure("interaction_potential.omega", "1.0 millielectronvolt", Unit.Kind.ENERGY);
        int cutoff = measure("interaction_potential.cutoff", "-1.0 angstrom", Unit.Kind.LENGTH)
                .number()
                .signum();
        boolean coupled = pair.equals("harmonic") && cutoff != 0;
        boolean periodic = flag("simulation.pbc", false);
        String size = text("system.size", "1.0 picometer");
        if (omega.number().signum() <= 0 || (coupled && (cutoff > 0 || periodic))) {
            throw Deck.unmatched(
                    omega.number().signum() <= 0
                            ? "a run with no trap"
                            : "a harmonic interaction that a cutoff or a periodic cell cuts short");
        }
        Rational ratio = pairOmega
                .number()
                .times(pairOmega.unit().orElseThrow().in(omega.unit().orElseThrow()))
                .over(omega.number());
        deck.settings.put(Setting.OMEGA, omega);
        deck.settings.put(
                Setting.COUPLING, Value.of(coupled ? Rational.ZERO.minus(ratio.times(ratio)) : Rational.ZERO));
        if (coupled) {
            deck.cautions.add("in some versions the virial of pimd-b counts only one particle of each pair");
        }
        if (periodic) {
            deck.cautions.add("the cell is periodic, with a side of " + size + "; the cloud must be far smaller");
        }
    }

    private void readUnits() {
        String energy = text("observables.energy", "kelvin");
        // Later versions have a key for each column.
        Stream.of("kinetic", "potential", "virial", "ext_pot", "int_pot")
                .forEach(column ->
                        deck.scales.put(column, ProgramUnits.ofEnergy(text("observables." + column, energy))));
        String gsf = text("observables.gsf", "off");
        deck.scales.put("pot_gsf", ProgramUnits.ofEnergy(gsf));
        // Its weights turn the primitive run into one of the Suzuki–Chin action.
        (gsf.matches("off|false") ? deck.settings : deck.defaults)
                .put(Setting.ACTION, Setting.ACTION.parse("primitive"));
    }
}
