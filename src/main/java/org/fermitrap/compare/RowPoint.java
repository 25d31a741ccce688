package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.fermitrap.arith.Rational;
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
 */
record RowPoint(Point point, StatedSetting temperature, Specification specification, OptionalLong level) {
    /** Refuses statements that are missing or that contradict each other. */
    static RowPoint of(List<StatedSetting> statements) {
        Map<Setting, List<StatedSetting>> slots = new EnumMap<>(Setting.class);
        for (StatedSetting stated : statements) {
            slots.computeIfAbsent(stated.input().slot(), slot -> new ArrayList<>(2))
                    .add(stated);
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
        Model model = specification.model();
        // Of two temperatures, the one with fewer digits is the one that was chosen rather than derived from it.
        StatedSetting chosen = Collections.min(
                temperatures,
                Comparator.comparingInt(stated ->
                        stated.rounding().signum() == 0 ? 0 : stated.value().height()));
        List<StatedSetting> levels = slots.get(Setting.LEVEL);
        RowPoint setup = new RowPoint(
                new Point(model, bath(chosen, chosen.value(), specification)),
                chosen,
                specification,
                levels == null
                        ? OptionalLong.empty()
                        : OptionalLong.of(
                                Limits.require("a level", agreed(levels).number(), 0, Limits.LEVEL)));
        if (temperatures.size() > 1) {
            temperatures.forEach(setup::requireSameTemperature);
        }
        return setup;
    }

    /** The unit of the model's energies, if they have one. */
    Optional<Unit> unit() {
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
                    stated.input(), new Value(value, stated.unit().physical()));
        }
        Rational omega = specification.model().trap().omega();
        return new GivenTemperature(
                stated.input().scale().orElseThrow(),
                stated.input() == Setting.BETA ? value.over(omega) : value.times(omega));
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
        double allowed = (other.input() == temperature.input() && blur > 1e-3 * mine ? 0 : blur)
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

    /** The point at the temperature as printed, moved by this many half units of its last digit. */
    Point movedByRounding(int direction) {
        return new Point(
                point.model(),
                bath(
                        temperature,
                        temperature.value().plus(temperature.rounding().times(Rational.of(direction))),
                        specification));
    }

    /** What takes an energy of the model into the unit of a column. */
    Rational energyFactor(ColumnUnit column) {
        Optional<Unit> unit = unit();
        if (column.trapUnits()) {
            return Rational.ONE.over(point.model().trap().omega());
        }
        if (column.physical().isPresent() && unit.isEmpty()) {
            throw new Refusal("the energies are in " + column.physical().get().symbol()
                    + " but the trap frequency has no unit; pass one, as in --omega 3meV");
        }
        return column.physical().isPresent()
                ? unit.orElseThrow().in(column.physical().get())
                : Rational.ONE;
    }
}
