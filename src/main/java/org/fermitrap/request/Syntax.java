package org.fermitrap.request;

import com.google.errorprone.annotations.Immutable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.work.Refusal;

/** How the values of a setting are written. */
@Immutable
public sealed interface Syntax {
    /** A list of values, or of ranges where they make sense. */
    Axis parse(String text);

    /** Refuses a value of the wrong kind. */
    default void check(Value value) {}

    /** A value as a key of a row, in full or else to that many digits. */
    default String print(Value value, int digits) {
        return value.number().toDecimalString(digits);
    }

    /** A whole number within limits. */
    record Count(String noun, long least, long most) implements Syntax {
        @Override
        public Axis parse(String text) {
            return Axis.ofWhole(text, noun, least, most);
        }

        @Override
        public void check(Value value) {
            Limits.require(noun, value.number(), least, most);
        }
    }

    /** Values that have several parts. */
    enum Compound implements Syntax {
        /** N, or fixed populations such as 33+33. */
        POPULATIONS,
        /** One vector, such as 0.1,0.2,0.3. */
        VECTOR,
        /** Energies with their states, such as -4,-2x4,0x6. */
        LEVELS;

        @Override
        public Axis parse(String text) {
            return switch (this) {
                case POPULATIONS ->
                    text.indexOf('+') < 0 ? Axis.ofWhole(text, "N", 1, Limits.GROUND_PARTICLES) : populations(text);
                case VECTOR ->
                    Axis.of(List.of(new Value(
                            Rational.ZERO,
                            Optional.empty(),
                            Arrays.stream(text.split(",", -1))
                                    .map(Rational::parse)
                                    .toList())));
                case LEVELS -> Axis.of(List.of(levels(text)));
            };
        }

        private static Axis populations(String text) {
            List<Value> values = new ArrayList<>();
            for (String item : text.split(",", -1)) {
                String[] parts =
                        item.contains("+") ? item.strip().split("(?<=[\\d. ])\\+", -1) : new String[] {item.strip()};
                if (parts.length > 1) {
                    values.add(Value.ofPopulations(
                            Arrays.stream(parts).map(Rational::parse).toList()));
                    POPULATIONS.check(values.get(values.size() - 1));
                } else {
                    Axis plain = Axis.ofWhole(item, "N", 1, Limits.GROUND_PARTICLES);
                    Axis.requireCount((double) values.size() + plain.size());
                    IntStream.range(0, plain.size()).mapToObj(plain::value).forEach(values::add);
                }
            }
            return Axis.of(values);
        }

        private static Value levels(String text) {
            List<Rational> parts = new ArrayList<>();
            Set<Unit> units = EnumSet.noneOf(Unit.class);
            for (String item : text.split(",", -1)) {
                String[] sides = item.split("[xX×]", 2);
                NumberWithUnit energy = Real.ENERGY.split(sides[0]);
                energy.unit().ifPresent(units::add);
                parts.addAll(List.of(
                        Rational.parse(energy.number()), sides.length == 1 ? Rational.ONE : Rational.parse(sides[1])));
            }
            if (units.size() > 1) {
                throw new Refusal("the list mixes units; use one");
            }
            return new Value(Rational.ZERO, units.stream().findFirst(), List.copyOf(parts));
        }

        @Override
        public void check(Value value) {
            if (this == POPULATIONS) {
                value.parts().forEach(count -> Limits.require("a population", count, 0, Limits.GROUND_PARTICLES));
                Limits.require("N", value.number(), 1, Limits.GROUND_PARTICLES);
            }
        }

        @Override
        public String print(Value value, int digits) {
            if (this == LEVELS) {
                return "(" + value.parts().size() / 2 + " listed)";
            }
            return value.parts().isEmpty()
                    ? value.number().toDecimalString(digits)
                    : value.parts().stream()
                            .map(part -> part.toDecimalString(digits))
                            .collect(Collectors.joining(this == VECTOR ? "," : "+"));
        }
    }

    /** Any number. */
    enum Real implements Syntax {
        PURE,
        ENERGY,
        INVERSE_ENERGY,
        LENGTH,
        MASS,
        STIFFNESS;

        /** The kind of its units; a pure number is told that it has one of energy. */
        public Unit.Kind kind() {
            return switch (this) {
                case LENGTH -> Unit.Kind.LENGTH;
                case MASS -> Unit.Kind.MASS;
                case STIFFNESS -> Unit.Kind.STIFFNESS;
                default -> Unit.Kind.ENERGY;
            };
        }

        public NumberWithUnit split(String text) {
            return NumberWithUnit.of(text, kind(), this == INVERSE_ENERGY);
        }

        @Override
        public Axis parse(String text) {
            return this == PURE ? Axis.of(text) : Axis.ofMeasures(text, this);
        }
    }

    /** A word. */
    enum Word implements Syntax {
        STATISTICS,
        ACTION,
        FLAG,
        UNIT,
        LENGTH_UNIT;

        @Override
        public String print(Value value, int digits) {
            return this == ACTION
                    ? action(value).label()
                    : value.unit().isPresent() ? "" : value.number().toDecimalString(digits);
        }

        @Override
        public Axis parse(String text) {
            List<Value> values = new ArrayList<>();
            for (String word : this == STATISTICS || this == ACTION ? text.split(",", -1) : new String[] {text}) {
                values.add(meaning(word.strip()));
            }
            return Axis.of(values);
        }

        static Action action(Value value) {
            return List.of(Action.values()).get((int) value.whole());
        }

        private static Value of(Action action) {
            return Value.of(List.of(Action.values()).indexOf(action));
        }

        private Value meaning(String word) {
            return switch (this) {
                case STATISTICS -> Value.of(Statistics.parse(word).xi());
                case ACTION ->
                    of(Action.find(word)
                            .orElseThrow(() -> new Refusal(Refusal.quote(word)
                                    + " is no action; use primitive, takahashi-imada or suzuki-chin")));

                case UNIT -> new Value(Rational.ONE, Optional.of(Unit.parse(word)));
                case LENGTH_UNIT -> new Value(Rational.ONE, Optional.of(Unit.parse(word, Unit.Kind.LENGTH)));
                case FLAG ->
                    switch (word.toLowerCase(Locale.ROOT)) {
                        case "true", "1" -> Value.of(1);
                        case "false", "0" -> Value.of(0);
                        default -> throw new Refusal(Refusal.quote(word) + " is neither true nor false");
                    };
            };
        }
    }
}
