package org.fermitrap.cli;

import java.util.List;
import org.fermitrap.request.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The headings of a command's help, in their order. */
enum HelpGroup {
    OWN("Options"),
    PARTICLES("Particles"),
    TEMPERATURE("Temperature (give one)"),
    TRAP("A harmonic trap, which is the default system"),
    OTHER_SYSTEMS("Other systems"),
    PATH_INTEGRAL("Path integrals"),
    UNITS("Mass and units"),
    OUTPUT("Output"),
    GENERAL("General");

    private final String heading;

    HelpGroup(String heading) {
        this.heading = heading;
    }

    static HelpGroup of(Setting setting) {
        return switch (setting) {
            case OMEGA, SPRING_CONSTANT, ASPECT, COUPLING, NO_CENTRE_OF_MASS -> TRAP;
            case BOX, RS, TWIST, CUTOFF, ENERGIES -> OTHER_SYSTEMS;
            case BEADS, ACTION -> PATH_INTEGRAL;
            case MASS, ENERGY_UNIT, LENGTH_UNIT -> UNITS;
            default -> setting.scale().isPresent() ? TEMPERATURE : PARTICLES;
        };
    }

    /** The help of a command whose options each hold their group. */
    static String help(CommandLine command) {
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> {
            StringBuilder text = new StringBuilder();
            for (HelpGroup group : values()) {
                List<OptionSpec> options = command.getCommandSpec().options().stream()
                        .filter(option -> option.userObject() == group && !option.hidden())
                        .toList();
                if (!options.isEmpty()) {
                    text.append(help.createHeading("%n" + group.heading + ":%n"))
                            .append(help.optionListExcludingGroups(options));
                }
            }
            return text.toString();
        });
        return command.getUsageMessage(Ansi.OFF);
    }
}
