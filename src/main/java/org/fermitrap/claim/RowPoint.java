package org.fermitrap.claim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.fermitrap.arith.Rational;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * The point of one row, from all that options, settings and columns state about it.
 *
 * @param temperature the statement that the point's temperature comes from
 * @param specification of the model
 * @param level for an occupation, if stated
 * @param stated the settings that are no mere defaults
 */
public record RowPoint(
        Point point, StatedSetting temperature, Specification specification, OptionalLong level, Set<Setting> stated) {
    /** Refuses statements that are missing or that contradict each other. */
    static RowPoint of(List<StatedSetting> statements) {
        Map<Setting, List<StatedSetting>> slots = new EnumMap<>(Setting.class);
        for (StatedSetting one : statements) {
            slots.computeIfAbsent(one.setting().slot(), slot -> new ArrayList<>(2))
                    .add(one);
        }
        if (!slots.containsKey(Setting.PARTICLES)) {
            throw new Refusal("nothing gives N; pass -n, or add a column N or a line '# N=10'");
        }
        List<StatedSetting> temperatures = slots.get(Setting.TEMPERATURE);
        if (temperatures == null) {
            throw new Refusal("nothing gives the temperature; pass --beta or --temperature,"
                    + " or add a column or a line '# beta=1'");
        }
        Specification specification = Specification.DEFAULTS;
        for (Setting setting : Setting.OF_MODEL) {
            if (slots.containsKey(setting)) {
                specification = specification.with(setting, agreed(slots.get(setting)));
            }
        }

        // Of two temperatures, the one with fewer digits is the one that was chosen rather than derived from it.
        StatedSetting chosen = Collections.min(
                temperatures,
                Comparator.comparingInt(
                        one -> one.rounding().signum() == 0 ? 0 : one.value().height()));
        List<StatedSetting> levels = slots.get(Setting.LEVEL);
        GivenTemperature bath = bath(chosen, chosen.value(), specification);
        Set<Setting> stated = EnumSet.copyOf(slots.keySet());
        for (StatedSetting step : slots.getOrDefault(Setting.TIME_STEP, List.of())) {
            OptionalLong beads =
                    beads(step, chosen, new Point(specification.model(), bath), specification.energyUnit());
            if (beads.isEmpty()) {
                stated.remove(Setting.TIME_STEP);
                continue;
            }
            if (slots.containsKey(Setting.BEADS)
                    && agreed(slots.get(Setting.BEADS)).whole() != beads.getAsLong()) {
                throw conflict(slots.get(Setting.BEADS).get(0), step);
            }
            specification = specification.with(Setting.BEADS, Value.of(beads.getAsLong()));
            stated.add(Setting.BEADS);
        }
        RowPoint setup = new RowPoint(
                new Point(specification.model(), bath),
                chosen,
                specification,
                levels == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(
                                Limits.require("a level", agreed(levels).number(), 0, Limits.LEVEL)),
                stated);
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
                ? 1 / point.model().trap().omega().toDouble()
                : own.map(given -> unit.orElseThrow().in(given).toDouble()).orElse(1.0);
        double ratio =
                EnergyLine.beta(point, Long.SIZE).approximate() / (step.value().toDouble() * factor);
        double blur = step.rounding().over(step.value()).toDouble()
                + temperature.rounding().over(temperature.value()).toDouble()
                + 1e-12;
        long beads = Math.round(ratio);
        return beads >= 1 && beads <= Limits.BEADS && Math.abs(ratio / beads - 1) <= blur
                ? OptionalLong.of(beads)
                : OptionalLong.empty();
    }

    /** The unit of the model's energies, if they have one. */
    public Optional<Unit> unit() {
        return specification.energyUnit();
    }

    /** The one value that all statements give, in the first unit that any has. */
    private static Value agreed(List<StatedSetting> statements) {
        StatedSetting chosen = statements.stream()
                .filter(stated -> stated.unit().physical().isPresent())
                .findFirst()
                .orElse(statements.get(0));
        for (StatedSetting stated : statements) {
            Optional<Unit> own = stated.unit().physical();
            Rational value = own.isPresent()
                    ? stated.value().times(own.get().in(chosen.unit().physical().orElseThrow()))
                    : stated.value();
            if (!value.equals(chosen.value())) {
                throw conflict(chosen, stated);
            }
        }
        return chosen.typed();
    }

    private static Refusal conflict(StatedSetting one, StatedSetting other) {
        return new Refusal("conflict: " + one.describe() + ", but " + other.describe()
                + "; drop one, or ignore a column with --map NAME=ignore");
    }

    private static GivenTemperature bath(StatedSetting stated, Rational value, Specification specification) {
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
            throw conflict(temperature, other);
        }
    }

    private double blur(StatedSetting stated) {
        return stated.rounding().signum() == 0
                ? 0
                : Math.abs(betaW(stated, stated.value().minus(stated.rounding())) - betaW(stated, stated.value()));
    }

    /** The point at another value of its temperature, as the file would print that. */
    public Point atTemperature(Rational value) {
        return new Point(point.model(), bath(temperature, value, specification));
    }

    /** What takes an energy of the model into the unit of a column. */
    Rational energyFactor(ColumnUnit column) {
        Optional<Unit> unit = unit();
        if (column.trapUnits()) {
            return Rational.ONE.over(trapUnit(point.model()));
        }
        if (column.physical().isPresent() && unit.isEmpty()) {
            throw new Refusal("the energies are in " + column.physical().get().symbol()
                    + " but the trap frequency has no unit; pass one, as in --omega 3meV");
        }
        return column.physical().isPresent()
                ? unit.orElseThrow().in(column.physical().get())
                : Rational.ONE;
    }

    /** Whether stating this too would change nothing. */
    boolean agreesWith(StatedSetting other) {
        try {
            if (other.setting().scale().isPresent()) {
                requireSameTemperature(other);
                return true;
            }
            return switch (other.setting()) {
                case LEVEL -> true;
                case TIME_STEP ->
                    beads(other, temperature, point, unit())
                                    .orElse(point.model().trap().beads())
                            == point.model().trap().beads();
                default ->
                    specification.with(other.setting(), other.typed()).model().equals(point.model());
            };
        } catch (Refusal conflict) {
            return false;
        }
    }

    private static Rational trapUnit(Model model) {
        return model.trap()
                .omega()
                .exact()
                .orElseThrow(() -> new Refusal("the file counts in units of omega, which is irrational "
                        + "here; pass --omega in place of --spring-constant"));
    }
}
