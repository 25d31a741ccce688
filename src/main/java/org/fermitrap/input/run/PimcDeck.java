package org.fermitrap.input.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Reads the ce-log of Del Maestro's pimc. Keys, units and defaults are those of its src/setup.cpp. */
final class PimcDeck {
    static final String BEGINNING = "Begin Simulation Parameters";

    private static final String CUTOFF = "Potential Cutoff Length";
    private static final Pattern PARAMETERS = Pattern.compile("(?s)" + BEGINNING + "(.*?)End Simulation Parameters");
    private static final Pattern OMEGA = Pattern.compile(" --omega[ =](\\S+)");
    private static final Pattern TEMPERATURE = Pattern.compile(" (?:-T ?|--temperature[ =])(\\S+)");
    /** pimc takes ħ²/2m for one dalton to be 24.24 K Å², where the true value is this much larger. */
    private static final Rational MASS_FACTOR = Rational.parse("24.25437").over(Rational.parse("24.24"));

    private final Map<String, String> values = new HashMap<>();
    private final Deck deck;

    private PimcDeck(String file, String parameters) {
        deck = new Deck(file, Provenance.PIMC);
        parameters
                .lines()
                .map(line -> line.split(":", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> values.put(sides[0].strip(), sides[1].strip()));
    }

    /** A restart adds its parameters again. */
    static Deck read(String file, String text) {
        List<Deck> starts = PARAMETERS
                .matcher(text)
                .results()
                .map(block -> new PimcDeck(file, block.group(1)).read())
                .toList();
        if (starts.isEmpty() || !starts.stream().allMatch(starts.get(0)::agreesWith)) {
            throw new Refusal(
                    starts.isEmpty()
                            ? "the log is malformed: it has no whole list of simulation parameters"
                            : "the run was restarted with another model");
        }
        return starts.get(0);
    }

    private String text(String key) {
        return Optional.ofNullable(values.get(key))
                .orElseThrow(() -> new Refusal("the log is malformed: it lacks " + Refusal.quote(key)));
    }

    private void require(String key, String wanted) {
        if (!text(key).matches(wanted)) {
            throw Deck.unmatched(Refusal.quote(key + ": " + text(key)));
        }
    }

    private Optional<String> option(Pattern pattern) {
        return pattern.matcher(text("Command String"))
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }

    private Deck read() {
        require("Ensemble", "canonical");
        require("Simulation Type", "PIMC");
        require("Action Type", "gsf|primitive|li_broughton");
        require("External Potential", "harmonic|free");
        require("Container Type", "(?i)prism");
        boolean trap = text("External Potential").equals("harmonic");
        require("Interaction Potential", trap ? "free|harmonic" : "free");
        List<String> sides = List.of(text("Container Dimensions").split("\\s*x\\s*", -1));
        deck.give(Setting.DIMENSIONS, Integer.toString(sides.size()));
        deck.give(Setting.STATISTICS, "bose");
        deck.give(Setting.PARTICLES, text("Initial Number Particles"));
        deck.give(Setting.BEADS, text("Number Time Slices"));
        deck.give(Setting.ACTION, text("Action Type"));
        // The list rounds it to five decimals.
        deck.give(Setting.TEMPERATURE, option(TEMPERATURE).orElseGet(() -> text("Temperature")) + "K");
        deck.settings.put(
                Setting.MASS,
                new Value(Rational.parse(text("Particle Mass")).times(MASS_FACTOR), Optional.of(Unit.DALTON)));
        boolean coupled = text("Interaction Potential").equals("harmonic");
        // Trap and pair force share one frequency.
        deck.give(Setting.COUPLING, coupled ? "-1" : "0");
        // The default cutoff is the last side, which ends nothing that the cell does not.
        if (coupled && !text(CUTOFF).equals(sides.get(sides.size() - 1))) {
            Rational cutoff = Rational.parse(text(CUTOFF)).times(Unit.ANGSTROM.inAtomicUnits());
            // The distance of a pair spreads √2 times as widely as one position.
            deck.reaches.put("the potential cutoff of its interaction", cutoff.toDouble() / Math.sqrt(2));
        }
        if (trap) {
            option(OMEGA)
                    .or(() -> Optional.of("1")
                            .filter(usual -> !text("Command String").matches(".* --(?:param|om).*")))
                    .ifPresent(omega -> deck.give(Setting.OMEGA, omega + "K"));
            deck.cautions.add("the cell of pimc is periodic, with sides of " + text("Container Dimensions")
                    + " angstrom; the cloud must be far smaller");
        } else if (Set.copyOf(sides).size() == 1) {
            deck.give(Setting.BOX, sides.get(0) + "angstrom");
        } else {
            throw Deck.unmatched("a box with unequal sides");
        }
        return deck;
    }
}
