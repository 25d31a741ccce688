package org.fermitrap.input.meaning;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Dimension;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.SystemKind;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * The point of one row, from all that options, settings and columns state about it.
 *
 * @param temperature the statement that the point's temperature comes from
 * @param specification of the model
 * @param place the coordinates that are stated, such as a level
 * @param stated the settings that are no mere defaults
 */
public record RowPoint(
        Point point, StatedSetting temperature, Specification specification, Place place, Set<Setting> stated) {
    private static final int MOST_LISTED = 4;

    /** A point and a place there, which the values of one row share. */
    public record Location(Point point, Place place) {}

    public Location location() {
        return new Location(point, place);
    }

    /** Refuses statements that are missing or that contradict each other. */
    public static RowPoint of(List<StatedSetting> statements) {
        StatedModel slots = new StatedModel(statements);
        List<StatedSetting> temperatures = slots.of(Setting.TEMPERATURE);
        if (temperatures.isEmpty()) {
            throw new Refusal("nothing gives the temperature; pass --beta or --temperature,"
                    + " or add a column or a line '# beta=1'");
        }
        Specification specification = slots.specification();
        StatedSetting chosen = StatedSetting.chosenOf(temperatures);

        GivenTemperature bath = bath(chosen, chosen.value(), specification);
        Set<Setting> stated = slots.settings();
        for (StatedSetting step : slots.of(Setting.TIME_STEP)) {
            OptionalLong beads =
                    beads(step, chosen, new Point(specification.model(), bath), specification.energyUnit());
            if (beads.isEmpty()) {
                stated.remove(Setting.TIME_STEP);
                continue;
            }
            if (slots.has(Setting.BEADS) && slots.agreed(Setting.BEADS).whole() != beads.getAsLong()) {
                throw slots.of(Setting.BEADS).get(0).conflictWith(step);
            }
            specification = specification.with(Setting.BEADS, Value.of(beads.getAsLong()));
            stated.add(Setting.BEADS);
        }
        // A file may name its action and yet give the limit of many beads.
        if (slots.has(Setting.ACTION)
                && (stated.contains(Setting.BEADS)
                        || slots.of(Setting.ACTION).stream().anyMatch(StatedSetting::isOption))) {
            specification = specification.with(Setting.ACTION, slots.agreed(Setting.ACTION));
        }

        Point point = new Point(specification.model(), bath);
        RowPoint setup = new RowPoint(
                point, chosen, specification, new StatedPlace(slots, point, specification).place(), stated);
        if (temperatures.size() > 1) {
            temperatures.forEach(setup::requireSameTemperature);
        }
        return setup;
    }

    /**
     * β/τ, if that is whole as far as the two were printed. Otherwise tau is something else, such as a correlation
     * time.
     */
    private static OptionalLong beads(StatedSetting step, StatedSetting temperature, Point point, Optional<Unit> unit) {
        Optional<Unit> own = step.unit().physical();
        if (step.value().signum() <= 0 || point.bath().isZero() || (own.isPresent() && unit.isEmpty())) {
            return OptionalLong.empty();
        }
        double factor = step.unit().trapUnits()
                ? 1 / trapUnit(point.model()).toDouble()
                : own.map(given -> unit.orElseThrow().in(given).toDouble()).orElse(1.0);
        double ratio =
                EnergyLine.beta(point, Long.SIZE).approximate() / (step.value().toDouble() * factor);
        double blur = step.blur() + temperature.blur() + 1e-12;
        long beads = Math.round(ratio);
        return beads >= 1 && beads <= Limits.BEADS && Math.abs(ratio / beads - 1) <= blur
                ? OptionalLong.of(beads)
                : OptionalLong.empty();
    }

    /** Each setting of the model in a few words, with what nobody stated marked as a default. */
    public Map<Setting, String> describe() {
        Map<Setting, String> words = specification.describe();
        words.replaceAll((setting, text) -> text + (stated.contains(setting) ? "" : " (default)"));
        place.find(Setting.BIN_WIDTH)
                .ifPresent(width -> words.put(
                        Setting.BIN_WIDTH, Setting.BIN_WIDTH.describe(width).replace('=', ' ')));
        return words;
    }

    /** The line of a report that says which models these points have. */
    public static String checkedAgainst(List<RowPoint> points) {
        Map<Setting, Set<String>> values = new EnumMap<>(Setting.class);
        Set<Specification> seen = new HashSet<>();
        for (RowPoint point : points) {
            if (seen.add(point.specification())) {
                point.describe()
                        .forEach((setting, text) -> values.computeIfAbsent(setting, key -> new LinkedHashSet<>())
                                .add(text));
            }
        }
        return "checked against "
                + values.values().stream()
                        .map(texts -> texts.stream().limit(MOST_LISTED).collect(Collectors.joining(" or "))
                                + (texts.size() > MOST_LISTED ? " and others" : ""))
                        .collect(Collectors.joining(", "));
    }

    /** The unit of the model's energies, if they have one. */
    public Optional<Unit> unit() {
        return specification.energyUnit();
    }

    /** The unit in which the model gives an energy or an area, or else nothing. */
    public String unitOf(Quantity observable) {
        return (observable.dimension() == Dimension.AREA
                        ? specification.lengthUnit().map(length -> length.symbol() + "^2")
                        : unit().filter(own -> observable.isEnergy()).map(Unit::symbol))
                .orElse("");
    }

    static GivenTemperature bath(StatedSetting stated, Rational value, Specification specification) {
        if (!stated.unit().trapUnits()) {
            return specification.temperature(
                    stated.setting(), new Value(value, stated.unit().physical()));
        }
        Rational omega = trapUnit(specification.model());
        return new GivenTemperature(
                stated.setting().scale().orElseThrow(),
                stated.setting() == Setting.BETA ? value.over(omega) : value.times(omega));
    }

    private double betaW(StatedSetting stated, Rational value) {
        return Point.betaW(point.model(), bath(stated, value, specification));
    }

    /** Another statement must be the same temperature as far as the two were printed. */
    private void requireSameTemperature(StatedSetting other) {
        double mine = point.betaW();
        double theirs = betaW(other, other.value());
        // On one scale, a short number that differs is a different choice rather than a rounding.
        double blur = blur(temperature) + blur(other);
        double allowed = (other.setting() == temperature.setting() && blur > 1e-3 * mine ? 0 : blur)
                + 1e-14 * Math.min(mine, theirs);
        if (mine != theirs && !(Math.abs(mine - theirs) <= allowed)) {
            throw temperature.conflictWith(other);
        }
    }

    private double blur(StatedSetting stated) {
        return stated.rounding().signum() == 0
                ? 0
                : Math.abs(betaW(stated, stated.value().minus(stated.rounding())) - betaW(stated, stated.value()));
    }

    /** The same with a unit on a setting that was given as a bare number. Nothing if it was not. */
    public Optional<RowPoint> withUnits(Map<Setting, Unit> units) {
        Specification changed = specification;
        StatedSetting bath = temperature;
        for (Map.Entry<Setting, Unit> unit : units.entrySet()) {
            boolean ofBath = unit.getKey() == temperature.setting();
            Optional<Value> bare = (ofBath ? Optional.of(temperature.typed()) : specification.given(unit.getKey()))
                    .filter(value -> value.unit().isEmpty());
            if (bare.isEmpty()) {
                return Optional.empty();
            }
            Value measured = new Value(bare.get().number(), Optional.of(unit.getValue()));
            if (ofBath) {
                bath = StatedSetting.of(temperature.setting(), measured, temperature.source());
            } else {
                changed = changed.with(unit.getKey(), measured);
            }
        }
        return Optional.of(new RowPoint(changed.at(bath.setting(), bath.typed()), bath, changed, place, stated));
    }

    /** The same, in the limit of many beads. */
    public RowPoint withExactTime() {
        Specification exact = specification.without(Setting.BEADS).without(Setting.ACTION);
        return new RowPoint(point.withModel(exact.model()), temperature, exact, place, stated);
    }

    /** The point at another value of its temperature, as the file would print that. */
    public Point atTemperature(Rational value) {
        return new Point(point.model(), bath(temperature, value, specification));
    }

    /** What takes an exact value into the unit of a column, and to one particle if the column is per particle. */
    public Rational factor(Meaning.Result column) {
        Rational factor = factor(column.observable(), column.unit());
        return column.perParticle() ? factor.over(Rational.of(point.model().particles())) : factor;
    }

    /** What takes an exact value into a unit as it is written. */
    public Rational factor(Quantity observable, String written) {
        if (observable.dimension().hasLength()) {
            int power = observable.dimension().lengthPower(point.model(), place);
            if (observable.dimension() != Dimension.RESPONSE || written.isEmpty()) {
                return LengthPower.factor(written, power, specification.lengthUnit());
            }
            // A response is written 1/bohr^3/hartree, or a.u. for both.
            int cut = written.lastIndexOf('/');
            return LengthPower.factor(cut < 0 ? written : written.substring(0, cut), power, specification.lengthUnit())
                    .over(energyFactor(written.substring(cut + 1)));
        }
        return energyFactor(ColumnUnit.of(observable, written));
    }

    /** What takes an energy of the model into a unit as it is written, or into none. */
    public Rational energyFactor(String written) {
        return energyFactor(ColumnUnit.ofEnergy(written));
    }

    /** What takes an energy of the model into the unit of a column. */
    Rational energyFactor(ColumnUnit column) {
        Optional<Unit> unit = unit();
        if (column.trapUnits()) {
            return Rational.ONE.over(trapUnit(point.model()));
        }
        if (column.physical().isPresent() && unit.isEmpty()) {
            throw new Refusal("the energies are in " + column.physical().get().symbol()
                    + " but the model has no unit; pass one, as in "
                    + (specification.kind() == SystemKind.TRAP ? "--omega 3meV" : "--energies 0,3meV"));
        }
        return column.physical().isPresent()
                ? unit.orElseThrow().in(column.physical().get())
                : Rational.ONE;
    }

    /** Whether stating this too would change nothing. */
    boolean agreesWith(StatedSetting other) {
        if (Setting.OF_PLACE.contains(other.setting()) || Setting.OF_CORRELATIONS.contains(other.setting())) {
            return true;
        }
        Model model = point.model();
        List<Long> counts = model.populations().counts();
        try {
            if (other.setting().scale().isPresent()) {
                requireSameTemperature(other);
                return true;
            }
            return switch (other.setting()) {
                case TIME_STEP ->
                    !model.isTrap()
                            || beads(other, temperature, point, unit()).stream()
                                    .allMatch(count -> count == model.trap().beads());
                case ACTION -> !model.hasBeads() || isUnchangedBy(other);
                case PARTICLES ->
                    other.parts().isEmpty()
                            ? other.value().equals(Rational.of(model.particles()))
                            : isUnchangedBy(other);
                case SPIN_STATES ->
                    isUnchangedBy(other) || (counts.size() > 1 && other.value().equals(Rational.of(counts.size())));
                case UP, DOWN ->
                    other.value()
                            .equals(Rational.of(
                                    other.setting() == Setting.UP ? counts.get(0) : model.particles() - counts.get(0)));
                default -> isUnchangedBy(other);
            };
        } catch (Refusal conflict) {
            return false;
        }
    }

    private boolean isUnchangedBy(StatedSetting other) {
        return specification.with(other.setting(), other.typed()).model().equals(point.model());
    }

    private static Rational trapUnit(Model model) {
        if (!model.isTrap()) {
            throw new Refusal("the file counts in units of omega, but the system is no trap; mend the unit with --map");
        }
        return model.trap()
                .omega()
                .exact()
                .orElseThrow(() -> new Refusal("the file counts in units of omega, which is irrational "
                        + "here; pass --omega in place of --spring-constant"));
    }
}
