package org.fermitrap.input.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Reads the input.xml or RESTART of i-PI. Keys and defaults are those of its ipi/inputs and ipi/pes/harmonic.py. */
final class IpiDeck {
    /** These sample the canonical ensemble. The coloured-noise ones may imitate quantum effects instead. */
    private static final Set<String> THERMOSTATS = Set.of("langevin", "svr", "pile_l", "pile_g", "ffl", "gle");

    private static final Set<String> OF_SYSTEM =
            Set.of("forces", "initialize", "ensemble", "motion", "normal_modes", "beads", "cell");
    /** The keys of a force or a force field that are read here, or that change only how the work is done. */
    private static final Pattern OF_FORCE =
            Pattern.compile("forcefield|nbeads|weight|mts_weights|pes|pes_path|parameters|offset|activelist|pbc|"
                    + "name|fd_epsilon|interpolate_extras|force_extras|threaded|latency|batch_size|mode|matching|"
                    + "address|port|slots|timeout|exit_on_disconnect|max_workers|consolidate_messages|"
                    + "assume_consistent_status");

    private static final Pattern PARAMETER = Pattern.compile("[\"']?(k[123])[\"']?\\s*:\\s*([^,}\\s]+)");

    private final Deck deck;
    private final XmlNode simulation;
    private final XmlNode system;

    private IpiDeck(String file, XmlNode simulation) {
        deck = new Deck(file, Provenance.I_PI);
        this.simulation = simulation;
        system = simulation
                .find("system")
                .filter(found -> simulation.name().equals("simulation"))
                .orElseThrow(
                        () -> new Refusal("this XML is no deck of i-PI, which has one <system> in a <simulation>"));
    }

    static Deck read(String file, String text) {
        IpiDeck reader = new IpiDeck(file, XmlNode.parse(text));
        reader.readEnsemble();
        reader.readParticles();
        reader.readPotential();
        return reader.deck;
    }

    private static Value measure(XmlNode node, String number, Unit.Kind kind) {
        try {
            String unit = node.attribute("units", "");
            // ASE has one unit for energies and another for temperatures.
            return ProgramUnits.measure(
                    number, node.name().equals("temperature") ? unit.replaceFirst("(?i)ase$", "kelvin") : unit, kind);
        } catch (Refusal refusal) {
            throw refusal.at("<" + node.name() + ">");
        }
    }

    private void refuseAny(String path, String what) {
        if (system.find(path)
                .filter(node -> !node.entries().isEmpty() || !node.children().isEmpty())
                .isPresent()) {
            throw Deck.unmatched(what);
        }
    }

    private void readEnsemble() {
        String motion = system.find("motion")
                .map(node -> node.attribute("mode", "dummy"))
                .orElse("dummy");
        String dynamics = system.find("motion/dynamics")
                .map(node -> node.attribute("mode", "nve"))
                .orElse("nve");
        if (!motion.equals("dynamics") || !dynamics.matches("nvt|sc")) {
            throw Deck.unmatched("the mode " + Refusal.quote(motion.equals("dynamics") ? dynamics : motion)
                    + "; the ensemble must be nvt or sc");
        }
        String thermostat = system.find("motion/dynamics/thermostat")
                .map(node -> node.attribute("mode", ""))
                .orElse("");
        if (!THERMOSTATS.contains(thermostat)) {
            throw Deck.unmatched(
                    "the thermostat " + Refusal.quote(thermostat) + ", which need not sample the canonical ensemble");
        }
        refuseAny("motion/dynamics/thermostat/C", "a thermostat with coloured noise");
        refuseAny("motion/fixatoms", "fixed atoms");
        refuseAny("motion/fixatoms_dof", "fixed atoms");
        refuseAny("normal_modes/open_paths", "open paths");
        refuseAny("ensemble/bias", "a biased ensemble");
        if (system.find("ensemble/hamiltonian_weights").stream()
                .flatMap(node -> node.entries().stream())
                .anyMatch(weight -> !Rational.parse(weight).equals(Rational.ONE))) {
            throw Deck.unmatched("an ensemble with <hamiltonian_weights>");
        }
        if (simulation.all("smotion").stream()
                .anyMatch(node -> !node.attribute("mode", "dummy").equals("dummy"))) {
            throw Deck.unmatched("a run with <smotion>");
        }
        system.children().stream()
                .map(XmlNode::name)
                .filter(name -> !OF_SYSTEM.contains(name))
                .forEach(deck.unknownKeys::add);
        system.find("ensemble/temperature")
                .ifPresent(
                        node -> deck.settings.put(Setting.TEMPERATURE, measure(node, node.text(), Unit.Kind.ENERGY)));
        deck.give(Setting.ACTION, dynamics.equals("sc") ? "suzuki-chin" : "primitive");
        deck.give(Setting.DIMENSIONS, "3");
        deck.pinsCentre = system.find("motion/fixcom")
                .map(node -> Deck.truth("fixcom", node.text()))
                .orElse(true);
    }

    private List<XmlNode> initializers(String name) {
        return system.find("initialize").map(node -> node.all(name)).orElse(List.of());
    }

    /** What comes from another file stays open. */
    private Optional<XmlNode> written(String name) {
        List<XmlNode> all = initializers(name);
        return all.stream()
                .findFirst()
                .filter(first -> all.stream()
                        .allMatch(node -> node.attribute("mode", "chk").equals("manual")
                                && node.attribute("index", "-1").startsWith("-")
                                && node.entries().size() == first.entries().size()));
    }

    private void readParticles() {
        Optional<XmlNode> masses = written("masses").or(() -> system.find("beads/m"));
        Optional<XmlNode> labels = written("labels").or(() -> system.find("beads/names"));
        system.find("initialize")
                .or(() -> system.find("beads"))
                .map(node -> node.attribute("nbeads", ""))
                .filter(beads -> !beads.isEmpty())
                .ifPresent(beads -> deck.give(Setting.BEADS, beads));
        Stream.concat(masses.stream(), labels.stream())
                .filter(node -> node.text().startsWith("["))
                .map(node -> node.entries().size())
                .findFirst()
                .or(() -> written("positions")
                        .filter(node -> !node.attribute("bead", "-1").startsWith("-"))
                        .map(node -> node.entries().size() / 3))
                .ifPresent(count -> deck.give(Setting.PARTICLES, count.toString()));
        // Without masses of their own, atoms have those of their elements.
        if (masses.isEmpty()
                && (labels.filter(node -> Set.copyOf(node.entries()).size() > 1).isPresent()
                        || initializers("masses").stream()
                                .anyMatch(node -> !node.attribute("index", "-1").startsWith("-")))) {
            throw Deck.unmatched("particles that may have different masses");
        }
        masses.ifPresent(node -> {
            Set<Value> different = node.entries().stream()
                    .map(entry -> measure(node, entry, Unit.Kind.MASS))
                    .collect(Collectors.toSet());
            if (different.size() != 1) {
                throw Deck.unmatched("particles of different masses");
            }
            deck.settings.put(Setting.MASS, different.iterator().next());
        });
        Optional<XmlNode> bosons = system.find("normal_modes/bosons")
                .filter(node -> !node.entries().isEmpty());
        if (bosons.isEmpty()) {
            deck.give(Setting.STATISTICS, "boltzmann");
        } else if (bosons.get().attribute("id", "index").equals("index")) {
            deck.give(Setting.STATISTICS, "bose");
            deck.lists.put("bosons", Set.copyOf(bosons.get().entries()).size());
        } else if (labels.isPresent()) {
            deck.give(Setting.STATISTICS, "bose");
            deck.lists.put("bosons", (int) labels.get().entries().stream()
                    .filter(Set.copyOf(bosons.get().entries())::contains)
                    .count());
        }
    }

    /** The forces add up. One from a socket or MPI is the driver's, and leaves the potential open. */
    private void readPotential() {
        List<XmlNode> forces =
                system.find("forces").map(node -> node.all("force")).orElse(List.of());
        Optional<Rational> total = Optional.of(Rational.ZERO);
        for (XmlNode force : forces) {
            requireKnownKeys(force);
            String beads = force.attribute("nbeads", "0");
            if (!beads.equals("0") && !Setting.BEADS.parse(beads).equals(deck.settings.get(Setting.BEADS))) {
                throw Deck.unmatched("a force on a contracted ring");
            }
            Rational weight = Rational.parse(force.attribute("weight", "1"))
                    .times(force.find("mts_weights")
                            .map(node ->
                                    node.entries().stream().map(Rational::parse).reduce(Rational.ZERO, Rational::plus))
                            .orElse(Rational.ONE));
            Optional<Rational> stiffness = stiffness(force.attribute("forcefield", ""));
            if (stiffness.isEmpty() && (forces.size() > 1 || !weight.equals(Rational.ONE))) {
                throw new Refusal("a force from a socket or MPI is weighted or added to another, so a constant "
                        + "could mean either; leave out the deck, and give the whole model as options");
            }
            total = total.flatMap(sum -> stiffness.map(own -> sum.plus(own.times(weight))));
        }
        if (total.filter(sum -> sum.signum() <= 0).isPresent()) {
            throw Deck.unmatched("a run with no trap");
        }
        total.ifPresent(sum -> {
            deck.settings.put(Setting.SPRING_CONSTANT, Value.of(sum));
            deck.settings.put(Setting.COUPLING, Value.of(0));
        });
    }

    private Optional<Rational> stiffness(String name) {
        XmlNode field = simulation.children().stream()
                .filter(node -> node.name().startsWith("ff")
                        && node.attribute("name", "").equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal("no force field is called " + Refusal.quote(name)));
        boolean driver = field.name().matches("ffsocket|ffmpi");
        String surface = field.find("pes").map(XmlNode::text).orElse(field.name());
        boolean harmonic = field.name().equals("ffdirect")
                && surface.equals("harmonic")
                && field.find("pes_path").filter(path -> !path.text().isEmpty()).isEmpty();
        if (!driver && !harmonic) {
            throw Deck.unmatched("the potential " + Refusal.quote(surface));
        }
        readSharedKeys(field);
        if (driver) {
            return Optional.empty();
        }
        Map<String, Rational> constants = new HashMap<>();
        PARAMETER
                .matcher(field.find("parameters").map(XmlNode::text).orElse(""))
                .results()
                .forEach(pair -> constants.put(pair.group(1), Rational.parse(pair.group(2))));
        // With fewer than three constants, k1 holds for every axis.
        if (!constants.containsKey("k1")
                || (constants.size() == 3 && Set.copyOf(constants.values()).size() > 1)) {
            throw Deck.unmatched("a harmonic potential without one constant k1 for all axes");
        }
        return Optional.of(constants.get("k1"));
    }

    private static void requireKnownKeys(XmlNode node) {
        node.keys().filter(OF_FORCE.asMatchPredicate().negate()).findFirst().ifPresent(key -> {
            throw new Refusal(Refusal.quote(key) + " in <" + node.name() + "> is not understood, and may change the "
                    + "potential; leave out the deck, and give the whole model as options");
        });
    }

    /** Every kind of force field may shift the energy, leave out atoms, or fold them into the cell. */
    private void readSharedKeys(XmlNode field) {
        requireKnownKeys(field);
        if (field.find("offset")
                .filter(offset -> Rational.parse(offset.text()).signum() != 0)
                .isPresent()) {
            throw Deck.unmatched("a potential that an <offset> shifts; run without it");
        }
        field.find("activelist")
                .map(node -> Set.copyOf(node.entries()))
                .filter(atoms -> !atoms.equals(Set.of("-1")))
                .ifPresent(atoms -> deck.lists.merge("atoms in an <activelist>", atoms.size(), Math::min));
        if (Deck.truth("pbc", field.attribute("pbc", "false"))) {
            deck.cautions.add("pbc folds the atoms into the cell; the cloud must be far smaller");
            system.find("initialize/cell").or(() -> system.find("cell")).ifPresent(this::readCell);
        }
    }

    /** The sides come first in a list, and on the diagonal of a matrix. */
    private void readCell(XmlNode cell) {
        List<String> entries = cell.entries();
        if (cell.attribute("mode", "manual").matches("manual|abc|abcABC")) {
            IntStream.range(0, entries.size())
                    .filter(i -> entries.size() == 9 ? i % 4 == 0 : i < 3)
                    .mapToObj(i -> measure(cell, entries.get(i), Unit.Kind.LENGTH))
                    .map(side -> side.inAtomicUnits().toDouble() / 2)
                    .forEach(half -> deck.reaches.merge("the edge of the cell, where pbc folds it", half, Math::min));
        }
    }
}
