package org.fermitrap.request;

import com.google.errorprone.annotations.Immutable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Limits;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.work.Refusal;

/** How the values of a setting are written. */
@Immutable
public sealed interface Syntax {
    /** A list of values, or of ranges where they make sense. */
    Axis parse(String text);

    /** Refuses a value of the wrong kind. */
    default void check(Value value) {}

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
        FLAG,
        UNIT;

        @Override
        public Axis parse(String text) {
            List<Value> values = new ArrayList<>();
            for (String word : this == STATISTICS ? text.split(",", -1) : new String[] {text}) {
                values.add(meaning(word.strip()));
            }
            return Axis.of(values);
        }

        private Value meaning(String word) {
            return switch (this) {
                case STATISTICS -> Value.of(Statistics.parse(word).xi());
                case UNIT -> new Value(Rational.ONE, Optional.of(Unit.parse(word)));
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
