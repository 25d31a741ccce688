package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Joins all statements about one row into one value for each setting, and refuses those that contradict each other. */
final class StatedModel {
    private final Map<Setting, List<StatedSetting>> slots = new EnumMap<>(Setting.class);

    StatedModel(List<StatedSetting> statements) {
        statements.forEach(this::add);
        boolean bySpin = has(Setting.UP) || has(Setting.DOWN);
        if (bySpin) {
            joinSpins();
        }
        // Under "r [nm]", a density and a bin width that name no unit are in nm too.
        Stream.concat(of(Setting.RADIUS).stream(), of(Setting.POSITION).stream())
                .filter(position -> !has(Setting.LENGTH_UNIT)
                        && !position.isOption()
                        && position.unit().physical().isPresent())
                .findFirst()
                .ifPresent(position -> add(StatedSetting.of(
                        Setting.LENGTH_UNIT,
                        new Value(Rational.ONE, position.unit().physical()),
                        position.source())));
        if (!has(Setting.PARTICLES)) {
            throw new Refusal("nothing gives N; pass -n, or add a column N or a line '# N=10'");
        }
        // "Unpolarised" beside 33+33 speaks of those two species, and not of two states in each.
        Rational species = Rational.of(agreed(Setting.PARTICLES).parts().size());
        slots.computeIfPresent(
                Setting.SPIN_STATES,
                (slot, all) -> all.stream()
                                .allMatch(one -> !one.isOption()
                                        && one.value().equals(species)
                                        && (bySpin || !one.source().contains(slot.column())))
                        ? null
                        : all);
    }

    private void add(StatedSetting one) {
        slots.computeIfAbsent(one.setting().slot(), slot -> new ArrayList<>(2)).add(one);
    }

    boolean has(Setting slot) {
        return slots.containsKey(slot);
    }

    List<StatedSetting> of(Setting slot) {
        return slots.getOrDefault(slot, List.of());
    }

    Set<Setting> settings() {
        return EnumSet.copyOf(slots.keySet());
    }

    private void joinSpins() {
        Rational up = population(Setting.UP, Setting.DOWN);
        Rational down = population(Setting.DOWN, Setting.UP);
        add(new StatedSetting(
                Setting.PARTICLES, up.plus(down), ColumnUnit.NONE, Rational.ZERO, List.of(up, down), "N_up + N_down"));
    }

    private Rational population(Setting spin, Setting opposite) {
        if (!has(spin) && !has(Setting.PARTICLES)) {
            throw new Refusal(opposite.column() + " is given, but neither " + spin.column() + " nor N; add one");
        }
        return has(spin)
                ? agreed(spin).number()
                : agreed(Setting.PARTICLES).number().minus(agreed(opposite).number());
    }

    /** The one value that all statements give, as the most telling of them gives it: with a unit, or with parts. */
    Value agreed(Setting slot) {
        List<StatedSetting> statements = of(slot);
        StatedSetting chosen = statements.stream()
                .filter(stated ->
                        stated.unit().physical().isPresent() || !stated.parts().isEmpty())
                .findFirst()
                .orElse(statements.get(0));
        for (StatedSetting stated : statements) {
            Optional<Unit> own = stated.unit().physical();
            Rational value = own.isPresent()
                    ? stated.value().times(own.get().in(chosen.unit().physical().orElseThrow()))
                    : stated.value();
            if (!value.equals(chosen.value())
                    || !(stated.parts().isEmpty() || stated.parts().equals(chosen.parts()))) {
                throw chosen.conflictWith(stated);
            }
        }
        return chosen.typed();
    }

    Place place() {
        return new Place(
                Setting.OF_PLACE.stream().filter(this::has).collect(Collectors.toMap(slot -> slot, this::agreed)));
    }

    /** The model as stated, without the beads that a time step tau would imply, and without their action. */
    Specification specification() {
        Specification all = Specification.DEFAULTS;
        for (Setting setting : Setting.OF_MODEL) {
            if (has(setting) && setting != Setting.ACTION) {
                all = all.with(setting, agreed(setting));
            }
        }
        return has(Setting.BOX) && has(Setting.RS) ? withOneSize(all) : all;
    }

    /** The side and the density must be the same box, as far as the two were printed. */
    private Specification withOneSize(Specification both) {
        StatedSetting side = of(Setting.BOX).get(0);
        StatedSetting radius = of(Setting.RS).get(0);
        Specification bySide = both.without(Setting.RS);
        Specification byDensity = both.without(Setting.BOX);
        double ratio = Math.sqrt(bySide.model()
                .quantum(Long.SIZE)
                .over(byDensity.model().quantum(Long.SIZE), Long.SIZE)
                .approximate());
        if (!(Math.abs(ratio - 1) <= side.blur() + radius.blur() + 1e-14)) {
            throw side.conflictWith(radius);
        }
        return StatedSetting.chosenOf(List.of(radius, side)).setting() == Setting.RS ? byDensity : bySide;
    }
}
