package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands that a LAMMPS log has echoed so far, which say what its columns are. */
final class LammpsInput {
    private static final Pattern ELEMENT = Pattern.compile("f_(\\w+)\\[(\\d+)\\]");
    private static final Set<String> CHANGES_SYSTEM = Set.of(
            "clear",
            "units",
            "dimension",
            "mass",
            "fix",
            "unfix",
            "fix_modify",
            "pair_style",
            "pair_coeff",
            "velocity",
            "minimize",
            "read_data",
            "read_restart");
    private static final Set<String> OF_THE_SCRIPT = Set.of("variable", "timestep", "thermo", "thermo_style", "run");

    private final Map<String, List<String>> fixes = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> renamed = new HashMap<>();
    private final Set<String> inEnergy = new HashSet<>();
    private final List<String> script = new ArrayList<>();
    private Optional<String> units = Optional.empty();
    private Optional<String> dimension = Optional.empty();
    private Optional<Long> atoms = Optional.empty();
    private Optional<Boolean> normalised = Optional.empty();
    private String continued = "";
    private int beads;
    private int changes;

    /** A line with variables is echoed again with their values, which may differ between beads. */
    private boolean substituted;

    void read(String echoed) {
        String line = continued + echoed;
        continued =
                line.stripTrailing().endsWith("&") && line.length() < 10_000 ? line.replaceFirst("&\\s*$", " ") : "";
        if (!continued.isEmpty()) {
            return;
        }
        List<String> words = List.of(line.replaceFirst("#.*", "").strip().split("\\s+", -1));
        String command = words.get(0);
        if (line.matches("\\s*Unit style\\s*:.*")) {
            units = Optional.of(words.get(words.size() - 1));
        }
        if (command.equals("clear")) {
            fixes.clear();
            dimension = Optional.empty();
        }
        atoms = LammpsModel.atomsAfter(line, atoms);
        changes += line.matches("(?:Created|Deleted|\\s) [1-9]\\d* atoms(?:,.*|\\s*)") ? 1 : 0;
        boolean known = CHANGES_SYSTEM.contains(command) || OF_THE_SCRIPT.contains(command);
        boolean hasVariables = line.replaceFirst("#.*", "").contains("$");
        if (known && !substituted && script.size() < 1000) {
            script.add(String.join(" ", words));
        }
        substituted = hasVariables;
        if (hasVariables || words.size() < 2) {
            return;
        }
        boolean onlyOutput =
                command.equals("fix") && words.size() > 3 && words.get(3).matches("ave/.*|print|halt");
        changes += CHANGES_SYSTEM.contains(command) && !onlyOutput ? 1 : 0;
        List<String> rest = words.subList(2, words.size());
        switch (command) {
            case "units" -> units = Optional.of(words.get(1));
            case "dimension" -> dimension = Optional.of(words.get(1)).filter(count -> count.matches("[23]"));
            case "fix" -> fixes.put(words.get(1), rest);
            case "unfix" -> {
                fixes.remove(words.get(1));
                inEnergy.remove(words.get(1));
            }
            case "fix_modify" -> inEnergy.addAll(says(words, "energy", "yes") ? List.of(words.get(1)) : List.of());
            case "thermo_style" -> normalised = Optional.empty();
            case "thermo_modify" -> modifyOutput(words);
            case "variable" -> variable(words.get(1), rest);
            default -> {}
        }
    }

    private static boolean says(List<String> words, String key, String value) {
        return Collections.indexOfSubList(words, List.of(key, value)) >= 0;
    }

    private void modifyOutput(List<String> words) {
        normalised = words.contains("norm") ? Optional.of(says(words, "norm", "yes")) : normalised;
        for (int i = 1; i + 2 < words.size(); i++) {
            if (words.get(i).equals("colname")) {
                renamed.put(words.get(i + 2), words.get(i + 1));
            }
        }
    }

    private void variable(String name, List<String> definition) {
        if (definition.size() > 1 && definition.get(0).equals("equal")) {
            variables.put(
                    name,
                    String.join("", definition.subList(1, definition.size())).replaceAll("[\"']", ""));
        } else if (definition.size() > 1
                && definition.get(0).equals("uloop")
                && definition.get(1).matches("\\d{1,4}")) {
            beads = Integer.parseInt(definition.get(1));
        }
    }

    /** The commands as they were typed, which all beads of a run share. */
    List<String> script() {
        return script;
    }

    /** The count of a loop over the partitions, or 0. */
    int beads() {
        return beads;
    }

    /** It grows with each command after which the rows may be those of another system. */
    int changes() {
        return changes;
    }

    LammpsModel model() {
        List<String> ring = fixes.values().stream()
                .filter(fix -> fix.size() > 1 && fix.get(1).startsWith("pimd"))
                .findFirst()
                .orElse(List.of("all", ""));
        return new LammpsModel(ring.get(1), ring.subList(2, ring.size()), units, dimension, atoms);
    }

    Channel channel(String name) {
        String keyword = renamed.getOrDefault(name, name);
        boolean variable = keyword.startsWith("v_") && variables.containsKey(keyword.substring(2));
        String source = variable ? variables.getOrDefault(keyword.substring(2), "") : keyword;
        boolean perAtom = normalised.orElse(units.orElse("").equals("lj"));
        boolean complete = fixes.entrySet().stream()
                .noneMatch(fix -> fix.getValue().size() > 1
                        && fix.getValue().get(1).matches("spring(?:/self)?|addforce")
                        && !inEnergy.contains(fix.getKey()));
        Channel.Role potential = complete ? Channel.Role.OTHER_POTENTIAL : Channel.Role.UNKNOWN;
        Matcher element = ELEMENT.matcher(source);
        if (element.matches()) {
            // Thermo output divides a fix's vector by the atoms, but not a variable that holds it.
            return ofFix(
                    name,
                    fixes.getOrDefault(element.group(1), List.of()),
                    element.group(2),
                    scale(perAtom && !variable),
                    potential);
        }
        return Channel.of(
                name,
                switch (source) {
                    case "Step", "step" -> Channel.Role.STEP;
                    case "PotEng", "pe", "c_thermo_pe" -> potential;
                    case "Time", "CPU", "Temp", "KinEng", "TotEng", "Press", "Volume", "E_pair", "E_mol", "Atoms" ->
                        Channel.Role.IDLE;
                    default -> Channel.Role.UNKNOWN;
                },
                scale(perAtom && (!variable || source.equals("pe"))));
    }

    /** The numbering of pimd/nvt depends on the version, so only pimd/langevin is known. */
    private static Channel ofFix(
            String name, List<String> fix, String index, Channel.Scale scale, Channel.Role potential) {
        if (fix.size() < 2 || !fix.get(1).startsWith("pimd/langevin")) {
            return Channel.of(name, Channel.Role.UNKNOWN, scale);
        }
        boolean bosonic = fix.get(1).endsWith("bosonic");
        boolean kinetic = index.equals("5") || index.equals("6") || (index.equals("7") && !bosonic);
        return new Channel(
                name,
                kinetic ? Channel.Role.OTHER_KINETIC : index.equals("3") ? potential : Channel.Role.IDLE,
                scale,
                !kinetic
                        ? Channel.OverBeads.MEAN
                        : index.equals("5") && says(fix, "esynch", "no")
                                ? Channel.OverBeads.SUM
                                : Channel.OverBeads.SAME);
    }

    private Channel.Scale scale(boolean perAtom) {
        String unit = switch (units.orElse("lj")) {
            case "lj" -> "";
            case "metal" -> "eV";
            case "real" -> "kcal/mol";
            case "electron" -> "hartree";
            default -> "LAMMPS units " + units.orElseThrow();
        };
        return new Channel.Scale(unit, 1, unit.equals("hartree"), perAtom);
    }
}
