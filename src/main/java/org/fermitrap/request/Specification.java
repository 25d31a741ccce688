package org.fermitrap.request;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Surd;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.Unit;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.LengthScale;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** One value for each of some settings. Options, a user's file, a golden header and the API all build a model here. */
public final class Specification {
    /** Nothing but the defaults. */
    public static final Specification DEFAULTS = new Specification(new EnumMap<>(Setting.class));

    private static final Map<Setting, Value> FALLBACKS = fallbacks();

    private final Map<Setting, Value> given;

    private Specification(Map<Setting, Value> given) {
        this.given = given;
    }

    private static Map<Setting, Value> fallbacks() {
        Map<Setting, Value> values = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.OF_MODEL) {
            if (!setting.option().fallback().isEmpty()) {
                values.put(setting.slot(), setting.parse(setting.option().fallback()));
            }
        }
        return values;
    }

    /** With this value, in place of any that says the same thing. */
    public Specification with(Setting setting, Value value) {
        setting.syntax().check(value);
        Map<Setting, Value> changed = new EnumMap<>(given);
        changed.put(setting.slot(), value);
        return new Specification(changed);
    }

    /** As if this had not been given. */
    public Specification without(Setting setting) {
        Map<Setting, Value> changed = new EnumMap<>(given);
        changed.remove(setting);
        return new Specification(changed);
    }

    /** With each default that the model uses stated, so that two ways to say one model are equal. */
    public Specification withDefaults() {
        Map<Setting, Value> all = new EnumMap<>(given);
        FALLBACKS.forEach((setting, value) -> {
            if (uses(setting, given::containsKey)) {
                all.putIfAbsent(setting, value);
            }
        });
        return new Specification(all);
    }

    /** Its value, unless that is a mere default. */
    public Optional<Value> given(Setting setting) {
        return Optional.ofNullable(given.get(setting));
    }

    private Optional<Value> find(Setting setting) {
        return Optional.ofNullable(given.containsKey(setting) ? given.get(setting) : FALLBACKS.get(setting));
    }

    private Value get(Setting setting) {
        return find(setting).orElseThrow();
    }

    private Rational positive(Setting setting) {
        Rational value = get(setting).inAtomicUnits();
        if (value.signum() <= 0) {
            throw new Refusal(setting.option().name() + " must be positive");
        }
        return value;
    }

    public SystemKind kind() {
        return SystemKind.of(given::containsKey);
    }

    /** Whether the energies depend on a setting, given which ones are there. */
    public static boolean uses(Setting setting, Predicate<Setting> given) {
        SystemKind kind = SystemKind.of(given);
        boolean springs = given.test(Setting.SPRING_CONSTANT);
        return kind.takes(setting) && !(kind == SystemKind.TRAP && setting == (springs ? Setting.OMEGA : Setting.MASS));
    }

    /** With a box or a spring constant, bare numbers are in Hartree atomic units. */
    private boolean isAtomic() {
        return kind() == SystemKind.BOX || given.containsKey(Setting.SPRING_CONSTANT);
    }

    /** The unit that the system's own numbers give its energies, if they do. */
    private Optional<Unit> ownUnit() {
        return isAtomic()
                ? Optional.of(Unit.HARTREE)
                : get(kind() == SystemKind.TRAP ? Setting.OMEGA : Setting.ENERGIES)
                        .unit();
    }

    /** The unit of the model's energies, if they have one. */
    public Optional<Unit> energyUnit() {
        Optional<Value> wanted = find(Setting.ENERGY_UNIT);
        if (wanted.isPresent() && ownUnit().isEmpty()) {
            boolean trap = kind() == SystemKind.TRAP;
            throw new Refusal(
                            "an energy unit needs a unit on " + (trap ? "omega" : "the energies") + " to convert from")
                    .onCommandLine("write it like " + (trap ? "--omega 3meV" : "--energies 0,3meV"));
        }
        return wanted.isPresent() ? wanted.get().unit() : ownUnit();
    }

    /** The particles must have been given. */
    public Model model() {
        for (Map.Entry<Setting, Value> entry : given.entrySet()) {
            if (!kind().takes(entry.getKey()) && !entry.getValue().equals(FALLBACKS.get(entry.getKey()))) {
                throw kind().rejects(entry.getKey());
            }
        }
        requireOneOf(Setting.BOX, Setting.RS);
        requireOneOf(Setting.OMEGA, Setting.SPRING_CONSTANT);
        Optional<Unit> unit = energyUnit();
        Rational conversion = unit.isPresent() ? ownUnit().orElseThrow().in(unit.get()) : Rational.ONE;
        Spectrum spectrum = switch (kind()) {
            case TRAP -> trap(conversion);
            case BOX -> box(conversion);
            case LISTED -> listed(conversion);
        };
        Value particles = get(Setting.PARTICLES);
        Populations populations = particles.parts().isEmpty()
                ? Populations.of(particles.whole())
                : new Populations(particles.parts().stream()
                        .map(count -> count.numerator().longValueExact())
                        .toList());
        return new Model(
                populations,
                get(Setting.XI).number(),
                (int) get(Setting.SPIN_STATES).whole(),
                spectrum);
    }

    private void requireOneOf(Setting one, Setting other) {
        if (given.containsKey(one) && given.containsKey(other)) {
            throw new Refusal(one.option().name() + " and " + other.option().name() + " say the same thing; give one");
        }
    }

    private Spectrum trap(Rational conversion) {
        Surd omega = isAtomic()
                ? Surd.ONE.timesRoot(positive(Setting.SPRING_CONSTANT).over(positive(Setting.MASS)))
                : Surd.of(get(Setting.OMEGA).number());
        return new Well(
                        alongAxes(Setting.ASPECT, Rational.ONE),
                        omega.times(conversion),
                        get(Setting.COUPLING).number(),
                        find(Setting.NO_CENTRE_OF_MASS).orElse(Value.of(0)).whole() == 0,
                        find(Setting.BEADS).orElse(Value.of(Well.EXACT_TIME)).whole(),
                        find(Setting.ACTION).isPresent() ? Syntax.Word.action(get(Setting.ACTION)) : Action.PRIMITIVE,
                        lengthScale())
                .spectrum();
    }

    /** The unit of lengths, if the energies have one. */
    public Optional<Unit> lengthUnit() {
        Optional<Unit> wanted = find(Setting.LENGTH_UNIT).flatMap(Value::unit);
        if (wanted.isPresent() && ownUnit().isEmpty()) {
            throw new Refusal("a length unit needs a unit on omega to convert from")
                    .onCommandLine("write it like --omega 3meV, with --mass");
        }
        return ownUnit().isEmpty() ? wanted : Optional.of(wanted.orElse(Unit.BOHR));
    }

    private Optional<LengthScale> lengthScale() {
        Rational mass = positive(Setting.MASS);
        Optional<Unit> unit = lengthUnit();
        if (unit.isEmpty()) {
            return get(Setting.MASS).unit().isEmpty()
                    ? Optional.of(new LengthScale(mass, Optional.empty()))
                    : Optional.empty();
        }
        if (!isAtomic() && !given.containsKey(Setting.MASS)) {
            return Optional.empty();
        }
        Rational bohrs = unit.get().inAtomicUnits();
        return Optional.of(new LengthScale(
                mass.times(energyUnit().orElseThrow().inAtomicUnits())
                        .times(bohrs)
                        .times(bohrs),
                Optional.of(bohrs)));
    }

    /** One part for each dimension. The value that changes nothing may stand alone for all. */
    private List<Rational> alongAxes(Setting setting, Rational neutral) {
        int dimensions = (int) get(Setting.DIMENSIONS).whole();
        Optional<Value> value = find(setting);
        if (value.isEmpty() || value.get().parts().equals(List.of(neutral))) {
            return Collections.nCopies(dimensions, neutral);
        }
        List<Rational> parts = value.get().parts();
        if (parts.size() != dimensions) {
            throw new Refusal("the " + setting.column() + " has " + parts.size()
                    + (parts.size() == 1 ? " part" : " parts") + ", but the "
                    + (kind() == SystemKind.BOX ? "box" : "trap") + " has " + dimensions
                    + " dimensions; give one for each");
        }
        return parts;
    }

    private Spectrum box(Rational conversion) {
        List<Rational> twist = alongAxes(Setting.TWIST, Rational.ZERO);

        OptionalLong cutoff = given.containsKey(Setting.CUTOFF)
                ? OptionalLong.of(get(Setting.CUTOFF).whole())
                : OptionalLong.empty();
        boolean byDensity = given.containsKey(Setting.RS);
        Rational side = positive(byDensity ? Setting.RS : Setting.BOX);
        return new PeriodicBox(
                new PeriodicBox.Shape(twist, cutoff),
                new PeriodicBox.Size(
                        side,
                        byDensity,
                        positive(Setting.MASS),
                        conversion,
                        lengthUnit().orElseThrow().inAtomicUnits()));
    }

    private Spectrum listed(Rational conversion) {
        List<Rational> parts = get(Setting.ENERGIES).parts();
        return new ListedSpectrum(
                IntStream.range(0, parts.size() / 2)
                        .mapToObj(i -> ListedSpectrum.Level.of(parts.get(2 * i), parts.get(2 * i + 1)))
                        .toList(),
                conversion);
    }

    /** The model at a temperature. */
    public Point at(Setting setting, Value value) {
        return new Point(model(), temperature(setting, value));
    }

    /** A temperature in the unit of the model's energies. Only zero may differ from them in having a unit. */
    public GivenTemperature temperature(Setting setting, Value value) {
        GivenTemperature.Scale scale = setting.scale().orElseThrow();
        Optional<Unit> working = energyUnit();
        Optional<Unit> typed = value.unit().isEmpty() && isAtomic() ? ownUnit() : value.unit();
        if (!scale.isDimensional() || value.number().signum() == 0 || working.equals(typed)) {
            return new GivenTemperature(scale, value.number());
        }
        if (working.isEmpty() || typed.isEmpty()) {
            String system = kind() == SystemKind.TRAP ? "omega" : "the spectrum";
            throw new Refusal((working.isEmpty()
                            ? "the temperature has a unit and " + system + " has none"
                            : system + " has a unit and the temperature has none")
                    + "; give both a unit (3meV with 30K, or with beta 0.4/meV) or neither");
        }
        Rational factor = typed.get().in(working.get());
        return new GivenTemperature(
                scale,
                setting == Setting.BETA
                        ? value.number().over(factor)
                        : value.number().times(factor));
    }

    /** Each setting of the model but N in a few words, such as "fermions" and "dim 3". */
    public Map<Setting, String> describe() {
        Map<Setting, String> words = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.OF_MODEL) {
            find(setting)
                    .filter(value -> (uses(setting, given::containsKey)
                                    || (setting == Setting.MASS && given.containsKey(setting)))
                            && setting != Setting.PARTICLES)
                    .ifPresent(value -> words.put(
                            setting,
                            (setting.option().name() + " " + setting.syntax().print(value, 6)).strip()
                                    + value.unit()
                                            .map(unit -> " " + unit.symbol())
                                            .orElse("")));
        }
        Rational xi = get(Setting.XI).number();
        if (xi.isInteger()) {
            words.put(
                    Setting.XI,
                    List.of("fermions", "Boltzmann particles", "bosons").get(xi.signum() + 1));
        }
        if (kind() == SystemKind.TRAP) {
            words.putIfAbsent(Setting.BEADS, "exact time");
        }
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Specification that && given.equals(that.given);
    }

    @Override
    public int hashCode() {
        return given.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        given.forEach((setting, value) -> text.add(setting.describe(value)));
        return text.toString();
    }
}
