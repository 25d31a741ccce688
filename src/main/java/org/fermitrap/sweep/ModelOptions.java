package org.fermitrap.sweep;

import java.util.Optional;
import java.util.StringJoiner;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.HarmonicTrap;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.table.Column;
import org.fermitrap.work.Refusal;

/**
 * The options that fix a trap, apart from those that can be swept.
 *
 * @param base one fermion in that trap, with Ω in {@code unit}
 * @param unit the unit of all energies, if they have one
 */
public record ModelOptions(Model base, Optional<Unit> unit) {
    public static ModelOptions parse(Options options) {
        int dimensions = options.integer("dim", 3, 1, Limits.DIMENSIONS);
        int spinStates = options.integer("spin-states", 1, 1, Limits.SPIN_STATES);
        NumberWithUnit omega = options.parsed("omega", "1", text -> NumberWithUnit.of(text, false));
        Rational frequency = options.parsed("omega", "1", text -> Rational.parse(omega.number()));
        Optional<Unit> wanted = options.optional("energy-unit", Unit::parse);
        if (wanted.isPresent()) {
            if (omega.unit().isEmpty()) {
                throw new Refusal("--energy-unit needs a unit on --omega to convert from, as in --omega 3meV");
            }
            frequency = frequency.times(omega.unit().get().in(wanted.get()));
        }
        Rational coupling = options.parsed("coupling", "0", Rational::parse);
        Model base = new Model(
                1,
                Statistics.FERMI.xi(),
                spinStates,
                new HarmonicTrap(dimensions, frequency, coupling, !options.flag("no-com"), HarmonicTrap.EXACT_TIME));
        return new ModelOptions(base, wanted.isPresent() ? wanted : omega.unit());
    }

    /** The values of ξ, from {@code --xi} or {@code --statistics}. */
    static Axis exchangeWeights(Options options) {
        if (options.has("xi") && options.has("statistics")) {
            throw new Refusal("--xi and --statistics both set the exchange weight; give one");
        }
        if (options.has("xi")) {
            return options.parsed("xi", "", Axis::of);
        }
        return options.parsed("statistics", "fermi", names -> {
            StringJoiner weights = new StringJoiner(",");
            for (String name : names.split(",", -1)) {
                weights.add(Statistics.parse(name).xi().toString());
            }
            return Axis.of(weights.toString());
        });
    }

    /** A column of energies, or with the prefix "1/" of inverse ones, in this unit if it has one. */
    Column column(String name, String prefix, Optional<Unit> shown) {
        return new Column(
                name,
                shown.isPresent() ? prefix + shown.get().symbol() : "",
                prefix + (base.trap().omega().equals(Rational.ONE) ? "ħΩ" : "unit of Ω"));
    }
}
