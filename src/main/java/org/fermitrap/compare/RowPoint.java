package org.fermitrap.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Point;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.work.Refusal;

/**
 * The point of one row, from all that options, settings and columns state about it.
 *
 * @param temperature the statement that the point's temperature comes from
 * @param unit that of the model's energies, if they have one
 * @param level for an occupation, if stated
 */
record RowPoint(Point point, StatedSetting temperature, Optional<Unit> unit, OptionalLong level) {
    /** Refuses statements that are missing or that contradict each other. */
    static RowPoint of(List<StatedSetting> statements) {
        Map<Input, List<StatedSetting>> slots = new EnumMap<>(Input.class);
        for (StatedSetting stated : statements) {
            slots.computeIfAbsent(stated.input().slot(), slot -> new ArrayList<>(2))
                    .add(stated);
        }
        if (!slots.containsKey(Input.PARTICLES)) {
            throw new Refusal("nothing gives N; pass -n, or add a column N or a line '# N=10'");
        }
        List<StatedSetting> temperatures = slots.get(Input.TEMPERATURE);
        if (temperatures == null) {
            throw new Refusal("nothing gives the temperature; pass --beta or --temperature,"
                    + " or add a column or a line '# beta=1'");
        }
        Function<Input, Optional<Unit>> unitOf = input -> slots.getOrDefault(input, List.of()).stream()
                .flatMap(stated -> stated.unit().physical().stream())
                .findFirst();
        Optional<Unit> omegaUnit = unitOf.apply(Input.OMEGA);
        Optional<Unit> energyUnit = agreed(slots.getOrDefault(Input.ENERGY_UNIT, List.of()), omegaUnit)
                .flatMap(one -> unitOf.apply(Input.ENERGY_UNIT));
        if (energyUnit.isPresent() && omegaUnit.isEmpty()) {
            throw new Refusal("--energy-unit needs a unit on --omega to convert from, as in --omega 3meV");
        }
        Optional<Unit> unit = energyUnit.or(() -> omegaUnit);
        Function<Input, Optional<Rational>> value = input -> agreed(slots.getOrDefault(input, List.of()), unit);
        Model model = new Model(
                whole(value.apply(Input.PARTICLES), "N", Limits.FERMIONS, 1),
                value.apply(Input.XI).orElse(Statistics.FERMI.xi()),
                (int) whole(value.apply(Input.SPIN_STATES), "the number of spin states", Limits.SPIN_STATES, 1),
                new HarmonicTrap(
                        (int) whole(value.apply(Input.DIMENSIONS), "the dimension", Limits.DIMENSIONS, 3),
                        value.apply(Input.OMEGA).orElse(Rational.ONE),
                        value.apply(Input.COUPLING).orElse(Rational.ZERO),
                        value.apply(Input.NO_CENTRE_OF_MASS)
                                        .orElse(Rational.ZERO)
                                        .signum()
                                == 0,
                        whole(value.apply(Input.BEADS), "the number of beads", Limits.BEADS, HarmonicTrap.EXACT_TIME)));
        // Of two temperatures, the one with fewer digits is the one that was chosen rather than derived from it.
        StatedSetting chosen = Collections.min(
                temperatures,
                Comparator.comparingInt(stated ->
                        stated.rounding().signum() == 0 ? 0 : stated.value().height()));
        Optional<Rational> level = value.apply(Input.LEVEL);
        RowPoint setup = new RowPoint(
                new Point(model, bath(chosen, chosen.value(), model, unit)),
                chosen,
                unit,
                level.isPresent()
                        ? OptionalLong.of(Limits.require("a level", level.get(), 0, Limits.LEVEL))
                        : OptionalLong.empty());
        if (temperatures.size() > 1) {
            temperatures.forEach(setup::requireSameTemperature);
        }
        return setup;
    }

    private static long whole(Optional<Rational> value, String name, long most, long fallback) {
        return value.isPresent() ? Limits.require(name, value.get(), 1, most) : fallback;
    }

    private static Optional<Rational> agreed(List<StatedSetting> statements, Optional<Unit> unit) {
        Optional<Rational> first = Optional.empty();
        for (StatedSetting stated : statements) {
            Optional<Unit> own = stated.unit().physical();
            Rational value = own.isPresent() && unit.isPresent()
                    ? stated.value().times(own.get().in(unit.get()))
                    : stated.value();
            if (first.isPresent() && !first.get().equals(value)) {
                throw conflict(statements.get(0), stated);
            }
            first = Optional.of(value);
        }
        return first;
    }

    private static Refusal conflict(StatedSetting one, StatedSetting other) {
        return new Refusal("conflict: " + one.describe() + ", but " + other.describe()
                + "; drop one, or ignore a column with --map NAME=ignore");
    }

    private static GivenTemperature bath(StatedSetting stated, Rational value, Model model, Optional<Unit> unit) {
        GivenTemperature.Scale scale = stated.input().scale().orElseThrow();
        if (stated.unit().trapUnits()) {
            return new GivenTemperature(
                    scale,
                    scale == GivenTemperature.Scale.BETA
                            ? value.over(model.trap().omega())
                            : value.times(model.trap().omega()));
        }
        return new GivenTemperature(
                scale,
                value.signum() == 0
                        ? value
                        : value.times(NumberWithUnit.temperatureFactor(
                                scale, stated.unit().physical(), unit)));
    }

    private double betaW(StatedSetting stated, Rational value) {
        return Point.betaW(point.model(), bath(stated, value, point.model(), unit));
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
                        point.model(),
                        unit));
    }

    /** What takes an energy of the model into the unit of a column. */
    Rational energyFactor(ColumnUnit column) {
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
