package org.fermitrap.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Statistics;
import org.fermitrap.model.Unit;
import org.fermitrap.table.read.Block;
import org.fermitrap.table.read.DecimalMark;
import org.fermitrap.table.read.PrintedNumber;
import org.fermitrap.work.Refusal;

/**
 * The value of an input, as one source gives it.
 *
 * @param rounding half a unit of its last printed digit if it may have been rounded, and else zero
 * @param source the option, line or column, for messages
 */
record StatedSetting(Input input, Rational value, ColumnUnit unit, Rational rounding, String source) {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+−-]?[.\\d].*");

    /** The value of an option, which is exact as typed. */
    static StatedSetting ofOption(Input input, String text) {
        String source = "--" + input.option();
        if (isWord(input)) {
            return ofWord(input, text, source);
        }
        if (text.contains(",") || text.contains("..")) {
            throw new Refusal("compare takes one value here, not a list; put the values in a column");
        }
        NumberWithUnit measure = NumberWithUnit.of(text, input == Input.BETA);
        return new StatedSetting(
                input, Rational.parse(measure.number()), checked(input, measure), Rational.ZERO, source);
    }

    /** The value of a line such as {@code # T = 30 K}, unless it is prose such as {@code # P = pressure}. */
    static Optional<StatedSetting> ofSetting(Meaning.Given given, Block.Setting setting) {
        Input input = given.input();
        String source = "line " + setting.line();
        String[] words = setting.value().split(" ", 2);
        String text = words[0].replaceFirst(input == Input.DIMENSIONS ? "[dD.]$" : "(?<=\\p{Alnum})\\.$", "");
        if (isWord(input)) {
            return Optional.of(ofWord(input, text, source));
        }
        if (!STARTS_AS_NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        NumberWithUnit measure =
                NumberWithUnit.of(text.replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "e"), input == Input.BETA);
        String written = words.length > 1 && ColumnUnit.isUnit(words[1]) ? words[1] : given.unit();
        ColumnUnit unit = measure.unit().isPresent() ? checked(input, measure) : ColumnUnit.of(input, written);
        return Optional.of(ofCell(input, measure.number(), unit, DecimalMark.UNSETTLED, source));
    }

    private static ColumnUnit checked(Input input, NumberWithUnit measure) {
        boolean dimensional = input == Input.BETA || input == Input.TEMPERATURE || input == Input.OMEGA;
        if (!dimensional && measure.unit().isPresent()) {
            throw new Refusal(input.option() + " is a pure number; drop its unit");
        }
        return new ColumnUnit(measure.unit(), false);
    }

    static StatedSetting ofCell(Input input, String cell, ColumnUnit unit, DecimalMark mark, String source) {
        if (isWord(input)) {
            return ofWord(input, cell, source);
        }
        if (cell.indexOf('/') > 0 && cell.matches("[+-]?\\d{1,18}/\\d{1,18}")) {
            return new StatedSetting(input, Rational.parse(cell), unit, Rational.ZERO, source);
        }
        PrintedNumber printed = PrintedNumber.parse(cell, mark);
        if (printed.value().isEmpty() || printed.error().isPresent()) {
            throw new Refusal(source + " must be a plain number, not "
                    + (cell.isEmpty() ? "empty" : Refusal.quote(cell)) + "; mend the row, or put # before it");
        }
        BigDecimal value = printed.value().get();
        // 0.1 and 2.0 are what somebody chose; 0.33 may be a third.
        boolean rounded = input.scale().isPresent()
                && value.scale() > 0
                && value.precision() >= 2
                && value.unscaledValue()
                                .mod(BigInteger.TEN.pow(value.precision() - 1))
                                .signum()
                        != 0;
        return new StatedSetting(
                input,
                Rational.of(value),
                unit,
                rounded ? Rational.of(value.ulp()).over(Rational.of(2)) : Rational.ZERO,
                source);
    }

    private static boolean isWord(Input input) {
        return input == Input.STATISTICS || input == Input.NO_CENTRE_OF_MASS || input == Input.ENERGY_UNIT;
    }

    private static StatedSetting ofWord(Input input, String word, String source) {
        if (input == Input.ENERGY_UNIT) {
            return new StatedSetting(
                    input, Rational.ONE, new ColumnUnit(Optional.of(Unit.parse(word)), false), Rational.ZERO, source);
        }
        if (input == Input.NO_CENTRE_OF_MASS && !word.matches("(?i)true|false|0|1")) {
            throw new Refusal(source + " must be true or false, not " + Refusal.quote(word));
        }
        Rational value = input == Input.STATISTICS
                ? Statistics.parse(word).xi()
                : Rational.of(word.matches("(?i)true|1") ? 1 : 0);
        return new StatedSetting(input, value, ColumnUnit.NONE, Rational.ZERO, source);
    }

    String describe() {
        return source + " gives "
                + input.scale()
                        .map(GivenTemperature.Scale::column)
                        .orElse(input == Input.PARTICLES ? "N" : input.slot().option())
                + " = "
                + value.toDecimalString(12)
                + unit.physical().map(known -> " " + known.symbol()).orElse("");
    }
}
