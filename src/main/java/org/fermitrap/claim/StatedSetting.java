package org.fermitrap.claim;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.request.Value;
import org.fermitrap.table.read.DecimalMark;
import org.fermitrap.table.read.PrintedNumber;
import org.fermitrap.work.Refusal;

/**
 * The value of an setting, as one source gives it.
 *
 * @param rounding half a unit of its last printed digit if it may have been rounded, and else zero
 * @param source the option, line or column, for messages
 */
public record StatedSetting(Setting setting, Rational value, ColumnUnit unit, Rational rounding, String source) {

    /** The value of an option, which is exact as typed. */
    static StatedSetting ofOption(Setting setting, String text) {
        return exact(setting, text, setting.option().flag());
    }

    /** The value of a line such as {@code # T = 30 K}. */
    static StatedSetting ofText(Meaning.Given given, String value, String source) {
        Setting setting = given.setting();
        String[] words = value.strip().split(" ", 2);
        String text = Mentions.inDigits(
                words[0].replaceFirst(setting == Setting.DIMENSIONS ? "[dD.]$" : "(?<=\\p{Alnum})\\.$", ""));
        if (isWord(setting)) {
            return exact(setting, text, source);
        }
        NumberWithUnit measure = (setting.syntax() instanceof Syntax.Real real ? real : Syntax.Real.PURE)
                .split(text.replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "e"));
        String written = words.length > 1 && ColumnUnit.isUnit(words[1]) ? words[1] : given.unit();
        ColumnUnit unit = measure.unit().isPresent() ? checked(setting, measure) : ColumnUnit.of(setting, written);
        return ofCell(setting, measure.number(), unit, DecimalMark.UNSETTLED, source);
    }

    private static ColumnUnit checked(Setting setting, NumberWithUnit measure) {
        boolean dimensional = setting.syntax() == Syntax.Real.ENERGY || setting.syntax() == Syntax.Real.INVERSE_ENERGY;
        if (!dimensional && measure.unit().isPresent()) {
            throw new Refusal(setting.option().name() + " is a pure number; drop its unit");
        }
        return new ColumnUnit(measure.unit(), false);
    }

    static StatedSetting ofCell(Setting setting, String cell, ColumnUnit unit, DecimalMark mark, String source) {
        if (isWord(setting)) {
            return exact(setting, cell, source);
        }
        if (cell.indexOf('/') > 0 && cell.matches("[+-]?\\d{1,18}/\\d{1,18}")) {
            return new StatedSetting(setting, Rational.parse(cell), unit, Rational.ZERO, source);
        }
        PrintedNumber printed = PrintedNumber.parse(cell, mark);
        if (printed.value().isEmpty() || printed.error().isPresent()) {
            throw new Refusal(source + " must be a plain number, not "
                    + (cell.isEmpty() ? "empty" : Refusal.quote(cell)) + "; mend the row, or put # before it");
        }
        BigDecimal value = printed.value().get();
        // 0.1 and 2.0 are what somebody chose; 0.33 may be a third.
        boolean chosen = value.precision() < 2
                || value.unscaledValue()
                                .mod(BigInteger.TEN.pow(value.precision() - 1))
                                .signum()
                        == 0;
        boolean rounded = value.scale() > 0
                && (setting == Setting.TIME_STEP || (setting.scale().isPresent() && !chosen));
        return new StatedSetting(
                setting,
                Rational.of(value),
                unit,
                rounded ? Rational.of(value.ulp()).over(Rational.of(2)) : Rational.ZERO,
                source);
    }

    private static boolean isWord(Setting setting) {
        return setting.syntax() instanceof Syntax.Word;
    }

    private static StatedSetting exact(Setting setting, String text, String source) {
        Value value = setting.parse(text);
        return new StatedSetting(setting, value.number(), new ColumnUnit(value.unit(), false), Rational.ZERO, source);
    }

    public boolean isOption() {
        return source.startsWith("--");
    }

    /** As a model takes it. */
    Value typed() {
        return new Value(value, unit.physical());
    }

    String describe() {
        return source + " gives "
                + setting.column() + " = "
                + value.toDecimalString(12)
                + unit.physical().map(known -> " " + known.symbol()).orElse("");
    }
}
