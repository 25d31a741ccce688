package org.fermitrap.input.run;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/**
 * What a LAMMPS log shows of the model of a run. Any part may be missing, since a log can begin anywhere.
 *
 * @param style that of its path-integral fix, or empty
 * @param keywords those of that fix, with their values
 */
record LammpsModel(
        String style, List<String> keywords, Optional<String> units, Optional<String> dimension, Optional<Long> atoms) {
    private static final Pattern ATOMS = Pattern.compile("(?:Created |Loop time .* with |\\s+)(\\d{1,9}) atoms\\s*");
    private static final Pattern NUMBER = Pattern.compile("\\+?(?=\\.?\\d)\\d{0,9}\\.?\\d{0,30}(?:[eE][+-]?\\d{1,2})?");

    /** The count of atoms after a line. Those that are created add up only from an empty box. */
    static Optional<Long> atomsAfter(String line, Optional<Long> before) {
        Matcher count = ATOMS.matcher(line);
        if (count.matches()) {
            long number = Long.parseLong(count.group(1));
            return line.startsWith("Created") ? before.map(sum -> sum + number) : Optional.of(number);
        }
        return line.matches("Created \\w+ box.*") ? Optional.of(0L) : before.filter(n -> !line.startsWith("Deleted"));
    }

    /** With the count in the line that ends a table. */
    LammpsModel endedBy(String line) {
        return new LammpsModel(style, keywords, units, dimension, atomsAfter(line, atoms));
    }

    /** The last value of a keyword holds. */
    private Optional<String> valueOf(String keyword) {
        int at = keywords.lastIndexOf(keyword);
        return at < 0 ? Optional.empty() : keywords.stream().skip(at + 1L).findFirst();
    }

    private Optional<Rational> thermostat() {
        return valueOf("temp").filter(NUMBER.asMatchPredicate()).map(Rational::parse);
    }

    private Optional<Unit> kelvin() {
        return units.orElse("").equals("lj") ? Optional.empty() : Optional.of(Unit.KELVIN);
    }

    Provenance provenance() {
        boolean pinsCentre = style.startsWith("pimd/langevin")
                && valueOf("fixcom").orElse("yes").equals("yes");
        return new Provenance(
                Provenance.LAMMPS, "", style.isEmpty() ? Optional.empty() : Optional.of(pinsCentre), units.isPresent());
    }

    /** The words of a run, with the statistics and the dimension of the log where no option gives them. */
    RunHeading.Words complete(Recording run, ReadingOptions options) {
        Map<Meaning.Given, String> given = new LinkedHashMap<>();
        // A run with a sign is meant for other statistics than it samples.
        boolean signed = run.legend().estimators().stream().anyMatch(one -> one.quantity() == Quantity.SIGN);
        if (!signed && style.matches("pimd(?:/nvt|/langevin)?(?:/bosonic)?")) {
            given.put(new Meaning.Given(Setting.STATISTICS, ""), style.endsWith("bosonic") ? "bose" : "boltzmann");
        }
        dimension.ifPresent(count -> given.put(new Meaning.Given(Setting.DIMENSIONS, ""), count));
        given.keySet().removeIf(key -> options.find(key.setting().slot()).isPresent());
        given.putAll(run.words().columns());
        return new RunHeading.Words(run.words().excerpt(), run.words().later(), given);
    }

    /** Refuses a point that the run was not at, since its means could agree by chance or for want of precision. */
    void require(RowPoint setup, Legend legend) {
        String ensemble = style.matches("pimd/(?:nve|uvt).*")
                ? style
                : valueOf("ensemble").orElse("nvt");
        if (!ensemble.equals("nvt")) {
            throw Deck.unmatched("the ensemble " + Refusal.quote(ensemble) + "; it must be nvt");
        }
        requireSame(setup, Setting.PARTICLES, atoms.filter(count -> count > 0).map(String::valueOf));
        requireSame(setup, Setting.DIMENSIONS, dimension);
        if (thermostat().filter(number -> !isAt(number, setup, legend)).isPresent()) {
            throw contradiction(
                    "temp " + valueOf("temp").orElseThrow(), setup.temperature().asStated());
        }
    }

    private static void requireSame(RowPoint setup, Setting setting, Optional<String> logged) {
        Optional<String> wanted = setup.specification()
                .withDefaults()
                .given(setting)
                .map(value -> value.number().toString());
        if (logged.isPresent() && wanted.isPresent() && !logged.equals(wanted)) {
            throw contradiction(setting.column() + " = " + logged.get(), setting.column() + " = " + wanted.get());
        }
    }

    private static Refusal contradiction(String logged, String wanted) {
        return new Refusal("the log has " + logged + ", which contradicts " + wanted + "; give the model of this run");
    }

    /** A reduced temperature is in the unit of the energies. Without a units line, it may be that or in kelvin. */
    private boolean isAt(Rational number, RowPoint setup, Legend legend) {
        Channel.Scale scale = legend.estimators().stream()
                .filter(estimator -> estimator.quantity().isEnergy())
                .map(estimator -> estimator.terms().get(0).scale())
                .findFirst()
                .orElse(Channel.Scale.NONE);
        Rational reduced =
                Rational.of(BigDecimal.valueOf(Math.abs(scale.size()))).over(setup.energyFactor(scale.unitIn(setup)));
        Stream<Rational> readings = Stream.concat(
                kelvin().map(unit -> unit.in(setup.unit().orElse(Unit.HARTREE))).stream(),
                Stream.of(reduced).filter(factor -> units.orElse("lj").equals("lj")));
        return readings.map(factor -> new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, number.times(factor)))
                .anyMatch(bath -> DeckOptions.isNear(
                        Point.betaW(setup.point().model(), bath), setup.point().betaW()));
    }
}
