package org.fermitrap.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.request.Value;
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
record StatedSetting(Setting input, Rational value, ColumnUnit unit, Rational rounding, String source) {
    private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+−-]?[.\\d].*");

    /** The value of an option, which is exact as typed. */
    static StatedSetting ofOption(Setting input, String text) {
        return exact(input, text, input.option().flag());
    }

    /** The value of a line such as {@code # T = 30 K}, unless it is prose such as {@code # P = pressure}. */
    static Optional<StatedSetting> ofSetting(Meaning.Given given, Block.Setting setting) {
        Setting input = given.input();
        String source = "line " + setting.line();
        String[] words = setting.value().split(" ", 2);
        String text = words[0].replaceFirst(input == Setting.DIMENSIONS ? "[dD.]$" : "(?<=\\p{Alnum})\\.$", "");
        if (isWord(input)) {
            return Optional.of(exact(input, text, source));
        }
        if (!STARTS_AS_NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        NumberWithUnit measure =
                NumberWithUnit.of(text.replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "e"), input == Setting.BETA);
        String written = words.length > 1 && ColumnUnit.isUnit(words[1]) ? words[1] : given.unit();
        ColumnUnit unit = measure.unit().isPresent() ? checked(input, measure) : ColumnUnit.of(input, written);
        return Optional.of(ofCell(input, measure.number(), unit, DecimalMark.UNSETTLED, source));
    }

    private static ColumnUnit checked(Setting input, NumberWithUnit measure) {
        boolean dimensional = input.syntax() == Syntax.Real.ENERGY || input.syntax() == Syntax.Real.INVERSE_ENERGY;
        if (!dimensional && measure.unit().isPresent()) {
            throw new Refusal(input.option().name() + " is a pure number; drop its unit");
        }
        return new ColumnUnit(measure.unit(), false);
    }

    static StatedSetting ofCell(Setting input, String cell, ColumnUnit unit, DecimalMark mark, String source) {
        if (isWord(input)) {
            return exact(input, cell, source);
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

    private static boolean isWord(Setting input) {
        return input.syntax() instanceof Syntax.Word;
    }

    private static StatedSetting exact(Setting input, String text, String source) {
        Value value = input.parse(text);
        return new StatedSetting(input, value.number(), new ColumnUnit(value.unit(), false), Rational.ZERO, source);
    }

    /** As a model takes it. */
    Value typed() {
        return new Value(value, unit.physical());
    }

    String describe() {
        return source + " gives "
                + input.column() + " = "
                + value.toDecimalString(12)
                + unit.physical().map(known -> " " + known.symbol()).orElse("");
    }
}
