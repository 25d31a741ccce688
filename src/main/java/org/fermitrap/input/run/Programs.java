package org.fermitrap.input.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.work.Refusal;

/** Recognises the headers of i-PI, pimd-b and Del Maestro's pimc. The meanings are from their sources. */
public final class Programs {

    private static final Pattern IPI_COLUMN = Pattern.compile(
            "#\\s*col(?:umn|s\\.)\\s+(\\d{1,4})(?:\\s*-\\s*(\\d{1,4}))?\\s*-->\\s*(.+?)(?:\\s+:.*)?\\s*");
    private static final Pattern IPI_UNIT = Pattern.compile("\\{([^}]*)\\}");

    private Programs() {}

    /** The program whose raw run begins with these lines. */
    public static Optional<String> writerOf(List<String> head) {
        return LammpsLog.begins(head)
                ? Optional.of(Provenance.LAMMPS)
                : legend(head.subList(0, RowText.firstRow(head)))
                        .filter(legend -> RowText.firstRow(head) < head.size())
                        .map(Legend::program);
    }

    /** From the lines above the first row. */
    static Optional<Legend> legend(List<String> preamble) {
        List<String> lines =
                preamble.stream().filter(line -> !line.isBlank()).distinct().toList();
        if (lines.stream().anyMatch(line -> IPI_COLUMN.matcher(line).matches())) {
            return Optional.of(ipi(lines));
        }
        List<String> names = lines.isEmpty() ? List.of() : RowText.words(lines.get(lines.size() - 1));
        if (lines.size() >= 2
                && lines.get(lines.size() - 2).matches("#\\s*PIMCID.*")
                && (names.contains("E") || names.contains("E/N"))) {
            return Optional.of(Legend.of(
                    Provenance.of(
                            Provenance.PIMC,
                            lines.get(lines.size() - 2)
                                    .replaceFirst(".*PIMCID\\W*", "")
                                    .strip()),
                    names.stream()
                            .map(name -> Channel.of(name, pimc(name, names.contains("E_th")), Channel.Scale.habit("K")))
                            .toList()));
        }
        if (lines.size() == 1
                && lines.get(0).matches("\\s*step\\s[^,;]*")
                && (Stream.of("ext_pot", "cl_kinetic", "prob_dist", "w_gsf").anyMatch(names::contains)
                        || names.containsAll(List.of("kinetic", "potential", "virial")))) {
            return Optional.of(Legend.of(
                    Provenance.of(Provenance.PIMD_B),
                    names.stream()
                            .map(name -> Channel.of(
                                    name,
                                    pimdB(name),
                                    name.equals("temperature") ? Channel.Scale.habit("K") : Channel.Scale.NONE))
                            .toList()));
        }
        return Optional.empty();
    }

    static boolean describesColumn(String line) {
        return IPI_COLUMN.matcher(line).matches();
    }

    private static Legend ipi(List<String> lines) {
        List<Channel> channels = new ArrayList<>();
        for (String line : lines) {
            Matcher column = IPI_COLUMN.matcher(line);
            if (column.matches()) {
                int first = Integer.parseInt(column.group(1));
                int last = column.group(2) == null ? first : Integer.parseInt(column.group(2));
                if (first != channels.size() + 1 || last < first) {
                    throw new Refusal("the header describes column " + first + " after " + channels.size()
                            + " others; give the file as i-PI wrote it");
                }
                channels.addAll(Collections.nCopies(last - first + 1, ipiColumn(column.group(3))));
            }
        }
        return Legend.of(Provenance.of(Provenance.I_PI), channels);
    }

    /** A name with an argument, such as kinetic_td(B), is that of some atoms or beads only, and so is unknown. */
    private static Channel ipiColumn(String written) {
        Matcher unit = IPI_UNIT.matcher(written);
        Channel.Scale scale = ProgramUnits.ofEnergy(unit.find() ? unit.group(1).strip() : "");
        String name = unit.replaceAll("").replace("()", "").strip();
        return Channel.of(
                name,
                switch (name) {
                    case "step" -> Channel.Role.STEP;
                    case "potential", "potential_opsc" -> Channel.Role.OTHER_POTENTIAL;
                    case "potential_tdsc" -> Channel.Role.SUZUKI_CHIN_POTENTIAL;
                    case "kinetic_tdsc", "kinetic_prsc" -> Channel.Role.SUZUKI_CHIN_KINETIC;
                    case "temperature" -> Channel.Role.TEMPERATURE;
                    case "kinetic_td" -> Channel.Role.BOSONIC_KINETIC;
                    case "kinetic_cv", "kinetic_opsc", "virial_fq" -> Channel.Role.OTHER_KINETIC;
                    case "fermionic_sign" -> Channel.Role.FERMION_SIGN;
                    case "time",
                            "conserved",
                            "spring",
                            "kinetic_md",
                            "pressure_md",
                            "pressure_cv",
                            "volume",
                            "exchange_distinct_prob",
                            "exchange_all_prob" -> Channel.Role.IDLE;
                    default -> Channel.Role.UNKNOWN;
                },
                name.equals("virial_fq") ? scale.times(-1) : scale);
    }

    private static Channel.Role pimdB(String name) {
        return switch (name) {
            case "step" -> Channel.Role.STEP;
            case "kinetic", "virial" -> Channel.Role.OTHER_KINETIC;
            case "potential" -> Channel.Role.OTHER_POTENTIAL;
            case "temperature" -> Channel.Role.TEMPERATURE;
            case "ext_pot",
                    "int_pot",
                    "cl_kinetic",
                    "cl_spring",
                    "nh_energy",
                    "w_gsf",
                    "pot_gsf",
                    "prob_dist",
                    "prob_all" -> Channel.Role.IDLE;
            default -> Channel.Role.UNKNOWN;
        };
    }

    /**
     * A run of pimd-b, reweighted to the Suzuki–Chin action. Only pot_gsf is made for that: the potential on the slices
     * that have no force term, whose mean in a trap is V.
     */
    static Legend reweighted(Legend legend) {
        return legend.with(channel -> switch (channel.name()) {
            case "w_gsf" -> channel.as(Channel.Role.LOG_WEIGHT);
            case "pot_gsf" -> channel.as(Channel.Role.SUZUKI_CHIN_POTENTIAL);
            default -> channel;
        });
    }

    /** P is the pressure. K_op is E − V_op, and in old versions not even that. */
    private static Channel.Role pimc(String name, boolean virialFile) {
        return switch (name) {
            case "K" -> Channel.Role.KINETIC;
            case "V" -> Channel.Role.POTENTIAL;
            case "E" -> virialFile ? Channel.Role.VIRIAL_TOTAL : Channel.Role.TOTAL;
            case "E_th" -> Channel.Role.TOTAL;
            case "K_cv" -> Channel.Role.OTHER_KINETIC;
            case "V_cv", "V_op" -> Channel.Role.OTHER_POTENTIAL;
            default ->
                name.matches(".*/N|N|N\\^2|density|diagonal|V_ext|V_int|E_mu|K_op|P|EEcv.*|Ecv.*|dEdB|CvCov\\d")
                        ? Channel.Role.IDLE
                        : Channel.Role.UNKNOWN;
        };
    }
}
