package org.fermitrap.request;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.Action;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Spectrum;
import org.fermitrap.model.Unit;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** One value for each of some settings. Options, a user's file, a golden header and the API all build a model here. */
public final class Specification {
    /** Nothing but the defaults. */
    public static final Specification DEFAULTS = defaults();

    private final Map<Setting, Value> values;

    private Specification(Map<Setting, Value> values) {
        this.values = values;
    }

    private static Specification defaults() {
        Map<Setting, Value> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.OF_MODEL) {
            if (!setting.option().fallback().isEmpty()) {
                values.put(setting.slot(), setting.parse(setting.option().fallback()));
            }
        }
        return new Specification(values);
    }

    /** With this value, in place of any that says the same thing. */
    public Specification with(Setting setting, Value value) {
        setting.syntax().check(value);
        Map<Setting, Value> changed = new EnumMap<>(values);
        changed.put(setting.slot(), value);
        return new Specification(changed);
    }

    private Optional<Value> find(Setting setting) {
        return Optional.ofNullable(values.get(setting));
    }

    private Value get(Setting setting) {
        return find(setting).orElseThrow();
    }

    /** The unit of the model's energies, if they have one. */
    public Optional<Unit> energyUnit() {
        Optional<Unit> own = get(Setting.OMEGA).unit();
        Optional<Value> wanted = find(Setting.ENERGY_UNIT);
        if (wanted.isPresent() && own.isEmpty()) {
            throw new Refusal("an energy unit needs a unit on omega to convert from")
                    .onCommandLine("write it like --omega 3meV");
        }
        return wanted.isPresent() ? wanted.get().unit() : own;
    }

    private Rational energy(Value value) {
        Optional<Unit> unit = energyUnit();
        return unit.equals(value.unit())
                ? value.number()
                : value.number().times(value.unit().orElseThrow().in(unit.orElseThrow()));
    }

    /** The particles must have been given. */
    public Model model() {
        Spectrum trap = new HarmonicTrap(
                (int) get(Setting.DIMENSIONS).whole(),
                Surd.of(energy(get(Setting.OMEGA))),
                get(Setting.COUPLING).number(),
                find(Setting.NO_CENTRE_OF_MASS).orElse(Value.of(0)).whole() == 0,
                find(Setting.BEADS).orElse(Value.of(HarmonicTrap.EXACT_TIME)).whole(),
                Action.PRIMITIVE);
        return new Model(
                get(Setting.PARTICLES).whole(),
                get(Setting.XI).number(),
                (int) get(Setting.SPIN_STATES).whole(),
                trap);
    }

    /** The model at a temperature. */
    public Point at(Setting setting, Value value) {
        return new Point(model(), temperature(setting, value));
    }

    /** A temperature in the unit of the model's energies. Only zero may differ from them in having a unit. */
    public GivenTemperature temperature(Setting setting, Value value) {
        GivenTemperature.Scale scale = setting.scale().orElseThrow();
        Optional<Unit> working = energyUnit();
        if (!scale.isDimensional() || value.number().signum() == 0 || working.equals(value.unit())) {
            return new GivenTemperature(scale, value.number());
        }
        if (working.isEmpty() || value.unit().isEmpty()) {
            throw new Refusal((working.isEmpty()
                            ? "the temperature has a unit and omega has none"
                            : "omega has a unit and the temperature has none")
                    + "; give both a unit (3meV with 30K, or with beta 0.4/meV) or neither");
        }
        Rational factor = value.unit().get().in(working.get());
        return new GivenTemperature(
                scale,
                setting == Setting.BETA
                        ? value.number().over(factor)
                        : value.number().times(factor));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Specification that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        values.forEach((setting, value) -> text.add(setting.option().name() + "=" + value.number()
                + value.unit().map(Unit::symbol).orElse("")));
        return text.toString();
    }

    /** Each setting of the model but N in a few words, such as "fermions" and "dim 3". */
    public Map<Setting, String> describe() {
        Map<Setting, String> words = new EnumMap<>(Setting.class);
        values.forEach((setting, value) -> words.put(
                setting,
                setting.option().name()
                        + (setting.syntax() instanceof Syntax.Word
                                ? ""
                                : " " + value.number().toDecimalString(6))
                        + value.unit().map(unit -> " " + unit.symbol()).orElse("")));
        Rational xi = get(Setting.XI).number();
        if (xi.isInteger()) {
            words.put(
                    Setting.XI,
                    List.of("fermions", "Boltzmann particles", "bosons").get(xi.signum() + 1));
        }
        if (find(Setting.NO_CENTRE_OF_MASS).equals(Optional.of(Value.of(0)))) {
            words.remove(Setting.NO_CENTRE_OF_MASS);
        }
        words.putIfAbsent(Setting.BEADS, "exact time");
        words.remove(Setting.PARTICLES);
        return words;
    }
}
