package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** The ways in which a right code is set up or described wrongly. */
final class SetupMistakes {
    private static final int MOST_DENOMINATOR = 12;

    /** These apply only where a file gives cause to suspect them, and are then likelier than any fault of physics. */
    private static final double SUSPECTED = 5;

    /** The units that people have in mind when they leave one out. */
    private static final Map<Setting, Unit> USUAL_UNITS = new EnumMap<>(Map.of(
            Setting.TEMPERATURE, Unit.KELVIN,
            Setting.OMEGA, Unit.MILLI_EV,
            Setting.MASS, Unit.DALTON,
            Setting.SPRING_CONSTANT, Unit.EV_PER_SQUARE_ANGSTROM,
            Setting.BOX, Unit.ANGSTROM));

    private SetupMistakes() {}

    /** Several slips at once are rarer than one. */
    private static Mistake suspected(String hint, int slips, Function<Case, Optional<BigDecimal>> value) {
        return new Mistake(Mistake.Kind.SETUP, SUSPECTED * Math.pow(Mistake.RARE, slips - 1.0), any -> hint, value);
    }

    static List<Mistake> all() {
        List<Mistake> all = new ArrayList<>(List.of(
                ofPinnedCentre(1).where(at -> at.quantity.isPartOfU()),
                ofPinnedCentre(2).where(at -> at.quantity == Quantity.U),
                Mistake.of(Mistake.Kind.SETUP, "", at -> fraction(at).flatMap(fraction -> atTemperature(at, fraction)))
                        .saying(at -> "a rounded temperature: this is the value at "
                                + fraction(at).orElseThrow() + "; print the temperature with more digits")));
        List<Setting> settings = List.copyOf(USUAL_UNITS.keySet());
        for (int choice = 1; choice < 1 << settings.size(); choice++) {
            Map<Setting, Unit> units = new EnumMap<>(USUAL_UNITS);
            BitSet chosen = BitSet.valueOf(new long[] {choice});
            units.keySet().removeIf(setting -> !chosen.get(settings.indexOf(setting)));
            String missing = units.entrySet().stream()
                    .map(unit -> unit.getKey().option().flag() + " in "
                            + unit.getValue().symbol())
                    .collect(Collectors.joining(" and "));
            all.add(suspected(
                            "a unit is missing: this is the value with " + missing,
                            units.size(),
                            at -> withUnits(at, units))
                    .where(at -> at.quantity.isEnergy()));
        }
        return all;
    }

    /** The centroid of the centre of mass has dkT/2 of V, and as much again in a virial estimator of K. */
    private static Mistake ofPinnedCentre(int shares) {
        return suspected(
                        Circumstances.FIXCOM,
                        1,
                        at -> at.equipartition()
                                .map(BigDecimal.valueOf(-shares)::multiply)
                                .flatMap(loss -> at.exact().map(loss::add)))
                .where(at -> at.model.isTrap() && at.circumstances.pinsCentre().orElse(true));
    }

    private static Optional<BigDecimal> withUnits(Case at, Map<Setting, Unit> units) {
        Function<RowPoint, Rational> intoColumn = setup -> setup.energyFactor(at.circumstances
                .scale()
                .map(scale -> scale.unitIn(setup))
                .orElse(at.claim.column().unit()));
        try {
            return at.claim
                    .setup()
                    .withUnits(units)
                    .flatMap(other -> at.at(other::point)
                            .map(intoColumn
                                    .apply(other)
                                    .over(intoColumn.apply(at.claim.setup()))
                                    .round(at.context.getPrecision())::multiply));
        } catch (Refusal noSuchModel) {
            return Optional.empty();
        }
    }

    static Optional<BigDecimal> atTemperature(Case at, Rational temperature) {
        return at.at(() -> at.claim.setup().atTemperature(temperature));
    }

    /** Finds a simple fraction that rounds to the printed temperature, and that gives the value. */
    private static Optional<Rational> fraction(Case at) {
        StatedSetting printed = at.claim.setup().temperature();
        if (printed.isOption() || printed.value().isInteger()) {
            return Optional.empty();
        }
        Rational half = printed.rounding().signum() != 0
                ? printed.rounding()
                : Rational.of(printed.value().round(1).ulp()).over(Rational.of(2));
        return LongStream.rangeClosed(2, MOST_DENOMINATOR)
                .mapToObj(bottom -> Rational.of(Math.round(printed.value().toDouble() * bottom), bottom))
                .filter(fraction -> fraction.minus(printed.value()).abs().compareTo(half) <= 0
                        && !fraction.equals(printed.value())
                        && atTemperature(at, fraction).filter(at::isGivenBy).isPresent())
                .findFirst();
    }
}
