package org.fermitrap.check.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.input.meaning.Question;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.run.Channel;
import org.fermitrap.input.run.Deck;
import org.fermitrap.input.run.Provenance;
import org.fermitrap.input.run.Recording;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.SystemKind;
import org.fermitrap.work.Refusal;

/** Explains a failed mean by how the run was set up or described, which is likelier than a fault in its physics. */
final class SetupMistakes {
    static final String FIXCOM = "fixcom pins the centre of mass, which lowers V by about dkT/2; turn it off in a trap";

    private static final double FIT_SIGMAS = 3.5;
    /** A thermostat is this far off at most. */
    private static final double TEMPERATURE_SLACK = 0.03;
    /** The units that people have in mind when they leave one out. */
    private static final Map<Setting, Unit> USUAL_UNITS = new EnumMap<>(Map.of(
            Setting.TEMPERATURE, Unit.KELVIN,
            Setting.OMEGA, Unit.MILLI_EV,
            Setting.MASS, Unit.DALTON,
            Setting.SPRING_CONSTANT, Unit.EV_PER_SQUARE_ANGSTROM,
            Setting.BOX, Unit.ANGSTROM));

    private final RowPoint setup;
    private final ExactValues values = ExactValues.rough(0.5, 5);
    private final Map<String, Facts> byFile = new LinkedHashMap<>();

    /**
     * What one run shows of itself.
     *
     * @param pinsCentre empty if it may or may not
     */
    private record Facts(Optional<Boolean> pinsCentre, Optional<Thermometer> temperature) {}

    /** In the model's unit, and in the words of the file. */
    private record Thermometer(double value, String words) {}

    SetupMistakes(RowPoint setup) {
        this.setup = setup;
    }

    void add(Recording run, Optional<Deck> deck) {
        Provenance provenance = run.legend().provenance();
        Optional<Thermometer> measured = run.legend()
                .temperature()
                .filter(column -> run.temperature().isPresent())
                .flatMap(column -> temperature(
                        "column " + Refusal.quote(column.name()) + " averages ",
                        run.temperature().getAsDouble() * column.scale().size(),
                        column.scale().unitIn(setup)));
        Optional<Thermometer> stated = provenance
                .temperature()
                .flatMap(value -> temperature(
                        "thermostat is at ",
                        value.number().toDouble(),
                        value.unit().map(Unit::symbol).orElse("")));
        byFile.put(
                run.file(),
                new Facts(
                        deck.map(Deck::pinsCentre)
                                .or(provenance::pinsCentre)
                                .or(() -> Optional.of(false)
                                        .filter(never -> provenance.program().isEmpty())),
                        measured.or(() -> stated)));
    }

    private Optional<Thermometer> temperature(String lead, double value, String unit) {
        try {
            return Optional.of(new Thermometer(
                            value / setup.energyFactor(unit).toDouble(),
                            (lead + String.format(Locale.ROOT, "%.3g ", value) + unit).strip()))
                    .filter(found -> found.value > 0 && Double.isFinite(found.value));
        } catch (Refusal otherUnits) {
            return Optional.empty();
        }
    }

    /** What the file's own words or a good fit bear out. A pool goes by its first run. */
    Optional<String> evident(Finding failed) {
        Facts facts =
                byFile.getOrDefault(failed.file(), byFile.values().iterator().next());
        Optional<String> pinned = pinnedCentre(failed, facts);
        // A setting that the run is known to have, and that gives the value, beats a unit that happens to fit.
        return pinned.filter(FIXCOM::equals)
                .or(() -> forgottenUnits(failed))
                .or(() -> Stream.of(facts.temperature.flatMap(seen -> otherTemperature(failed, seen)), pinned)
                        .flatMap(Optional::stream)
                        .reduce((one, other) -> one + "; or " + other));
    }

    /** A mass that nobody gave is the first suspect, although any other frequency would look the same. */
    Optional<String> forgottenMass() {
        return Optional.of("perhaps --mass is missing: without it the mass is that of an electron")
                .filter(hint -> !setup.stated().contains(Setting.MASS)
                        && Specification.uses(Setting.MASS, setup.stated()::contains));
    }

    private static boolean fits(Finding row, double value) {
        return Math.abs(row.estimate().value() - value)
                < FIT_SIGMAS * row.estimate().error();
    }

    private Optional<String> forgottenUnits(Finding row) {
        List<Setting> settings = List.copyOf(USUAL_UNITS.keySet());
        for (int choice = 1; choice < 1 << settings.size() && row.quantity().isEnergy(); choice++) {
            Map<Setting, Unit> units = new EnumMap<>(USUAL_UNITS);
            BitSet chosen = BitSet.valueOf(new long[] {choice});
            units.keySet().removeIf(setting -> !chosen.get(settings.indexOf(setting)));
            if (exactWith(units, row).filter(value -> fits(row, value)).isPresent()) {
                return Optional.of("perhaps a unit is missing: this is the value with "
                        + units.entrySet().stream()
                                .map(unit -> unit.getKey().option().flag() + " in "
                                        + unit.getValue().symbol())
                                .collect(Collectors.joining(" and ")));
            }
        }
        return Optional.empty();
    }

    private Optional<Double> exactWith(Map<Setting, Unit> units, Finding row) {
        Channel.Scale scale = row.source().terms().get(0).scale();
        try {
            return setup.withUnits(units)
                    .flatMap(other -> values.of(other.point(), Question.of(row.quantity()))
                            .map(exact -> exact.doubleValue()
                                    * other.energyFactor(scale.unitIn(other))
                                            .over(setup.energyFactor(scale.unitIn(setup)))
                                            .toDouble()));
        } catch (Refusal noSuchModel) {
            return Optional.empty();
        }
    }

    private double modelTemperature() {
        return setup.point().bath().isZero()
                ? 0
                : 1 / EnergyLine.beta(setup.point(), Long.SIZE).approximate();
    }

    /** The run's own temperature must differ from the model's, and account for most of the failure. */
    private Optional<String> otherTemperature(Finding row, Thermometer seen) {
        try {
            Point point = new Point(
                    setup.point().model(),
                    new GivenTemperature(
                            GivenTemperature.Scale.TEMPERATURE,
                            Rational.of(new BigDecimal(seen.value, MathContext.DECIMAL32))));
            return values.of(point, Question.of(row.quantity()))
                    .filter(exact -> Math.abs(modelTemperature() / seen.value - 1) > TEMPERATURE_SLACK
                            && 2 * Math.abs(row.estimate().value() - exact.doubleValue())
                                    < Math.abs(row.estimate().value() - row.exact()))
                    .map(exact -> "another temperature: the run's " + seen.words + ", and the model has "
                            + setup.temperature().asStated());
        } catch (Refusal pastLimits) {
            return Optional.empty();
        }
    }

    /** The centroid of the centre of mass has dkT/2 of V, and as much again in a virial estimator of K. */
    private Optional<String> pinnedCentre(Finding row, Facts facts) {
        if (setup.specification().kind() != SystemKind.TRAP
                || !row.quantity().isEnergy()
                || !facts.pinsCentre.orElse(true)) {
            return Optional.empty();
        }
        double share = setup.point().model().trap().dimensions() * modelTemperature() / 2;
        boolean fit =
                fits(row, row.exact() - share) || (row.quantity() == Quantity.U && fits(row, row.exact() - 2 * share));
        if (facts.pinsCentre.isPresent()) {
            return Optional.of(fit ? FIXCOM : "perhaps " + FIXCOM);
        }
        return Optional.of("perhaps " + FIXCOM).filter(hint -> fit);
    }
}
