package org.fermitrap.input.meaning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * The value of a setting, as one source gives it.
 *
 * @param rounding half a unit of its last printed digit if it may have been rounded, and else zero
 * @param parts those of populations, a twist or a spectrum
 * @param source the option, line or column, for messages
 */
public record StatedSetting(
        Setting setting, Rational value, ColumnUnit unit, Rational rounding, List<Rational> parts, String source) {
    private static final Pattern POPULATIONS = Pattern.compile("\\d++(?: ?\\+ ?\\d++)++");

    /** The values of the options, which are exact as typed. */
    static List<StatedSetting> ofOptions(Options options) {
        return Stream.concat(Setting.OF_POINT.stream(), Setting.OF_PLACE.stream())
                .flatMap(setting ->
                        options
                                .optional(
                                        setting.option(),
                                        text -> exact(
                                                setting, text, setting.option().flag()))
                                .stream())
                .toList();
    }

    /** The settings in a name such as U(N=2). */
    static List<StatedSetting> inNameOf(Meaning.Result result) {
        return result.conditions().entrySet().stream()
                .map(condition -> ofText(
                        new Meaning.Given(condition.getKey(), ""),
                        condition.getValue(),
                        "the name of " + result.label()))
                .toList();
    }

    /** The value of a line such as {@code # T = 30 K}. */
    static StatedSetting ofText(Meaning.Given given, String value, String source) {
        Setting setting = given.setting();
        if (setting.syntax() instanceof Syntax.Compound
                && (setting != Setting.PARTICLES || POPULATIONS.matcher(value).matches())) {
            return ofCell(setting, value, ColumnUnit.NONE, DecimalMark.UNSETTLED, source);
        }
        String[] words = value.strip().split(" ", 2);
        String text = Mentions.inDigits(
                words[0].replaceFirst(setting == Setting.DIMENSIONS ? "[dD.]$" : "(?<=\\p{Alnum})\\.$", ""));
        if (isWord(setting)) {
            return exact(setting, text, source);
        }
        NumberWithUnit measure = (setting.syntax() instanceof Syntax.Real real ? real : Syntax.Real.PURE)
                .split(text.replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "e"));
        // Any word after a length or a mass is its unit, known or not.
        boolean mechanical = setting.syntax() instanceof Syntax.Real real && real.kind() != Unit.Kind.ENERGY;
        String written = words.length > 1 && (mechanical ? words[1].matches("\\p{L}\\S*") : ColumnUnit.isUnit(words[1]))
                ? words[1]
                : given.unit();
        ColumnUnit unit = measure.unit().isPresent() ? checked(setting, measure) : ColumnUnit.of(setting, written);
        return ofCell(setting, measure.number(), unit, DecimalMark.UNSETTLED, source);
    }

    private static ColumnUnit checked(Setting setting, NumberWithUnit measure) {
        if ((setting.syntax() == Syntax.Real.PURE || !(setting.syntax() instanceof Syntax.Real))
                && measure.unit().isPresent()) {
            throw new Refusal(setting.option().name() + " is a pure number; drop its unit");
        }
        return ColumnUnit.of(measure.unit());
    }

    static StatedSetting ofCell(Setting setting, String cell, ColumnUnit unit, DecimalMark mark, String source) {
        if (isWord(setting)
                || setting == Setting.ENERGIES
                || (setting == Setting.PARTICLES
                        && cell.indexOf('+') > 0
                        && POPULATIONS.matcher(cell).matches())) {
            return exact(setting, cell, source);
        }
        if (setting.syntax() == Syntax.Compound.VECTOR) {
            return exact(setting, cell.replaceAll("[\\[\\](){}]", "").strip().replaceAll("[ ,;]+", ","), source);
        }
        if (cell.indexOf('/') > 0 && cell.matches("[+-]?\\d{1,18}/\\d{1,18}")) {
            return new StatedSetting(setting, Rational.parse(cell), unit, Rational.ZERO, List.of(), source);
        }
        PrintedNumber printed = PrintedNumber.parse(cell, mark);
        if (printed.value().isEmpty() || printed.error().isPresent()) {
            throw new Refusal(source + " must be a plain number, not "
                    + (cell.isEmpty()
                            ? "empty; write it in every row"
                            : Refusal.quote(cell) + "; mend the row, or put # before it"));
        }
        BigDecimal value = printed.value().get();
        // 0.1 and 2.0 are what somebody chose; 0.33 may be a third.
        boolean chosen = value.precision() < 2
                || value.unscaledValue()
                                .mod(BigInteger.TEN.pow(value.precision() - 1))
                                .signum()
                        == 0;
        boolean rounded = value.scale() > 0
                && !chosen
                && (setting.scale().isPresent()
                        || setting == Setting.TIME_STEP
                        || setting == Setting.BOX
                        || setting == Setting.RS
                        || setting == Setting.LAG
                        || setting == Setting.IMAGINARY_TIME);
        // Nobody chooses a wave number.
        rounded |= setting == Setting.WAVE_NUMBER;
        return new StatedSetting(
                setting,
                Rational.of(value),
                unit,
                rounded ? Rational.of(value.ulp()).over(Rational.of(2)) : Rational.ZERO,
                List.of(),
                source);
    }

    private static boolean isWord(Setting setting) {
        return setting.syntax() instanceof Syntax.Word;
    }

    private static StatedSetting exact(Setting setting, String text, String source) {
        return of(setting, setting.parse(text), source);
    }

    /** A value that is exact as it stands. */
    public static StatedSetting of(Setting setting, Value value, String source) {
        return new StatedSetting(
                setting, value.number(), ColumnUnit.of(value.unit()), Rational.ZERO, value.parts(), source);
    }

    /** Of two ways to say one thing, the one with fewer digits was chosen, and the other derived from it. */
    static StatedSetting chosenOf(List<StatedSetting> statements) {
        return Collections.min(
                statements,
                Comparator.comparingInt(
                        one -> one.rounding().signum() == 0 ? 0 : one.value().height()));
    }

    /** Its rounding over its value. */
    double blur() {
        return rounding.signum() == 0 ? 0 : rounding.over(value).toDouble();
    }

    Refusal conflictWith(StatedSetting other) {
        return new Refusal("conflict: " + describe() + ", but " + other.describe()
                + "; drop one, or ignore a column with --map NAME=ignore");
    }

    public boolean isOption() {
        return source.startsWith("--");
    }

    /** As a model takes it. */
    public Value typed() {
        return new Value(value, unit.physical(), parts);
    }

    String describe() {
        return source + " gives " + asStated();
    }

    /** Such as T = 30 K. */
    public String asStated() {
        return setting.column() + " = "
                + (parts.isEmpty()
                        ? value.toDecimalString(12)
                        : setting.syntax().print(typed(), 12))
                + unit.physical()
                        .map(known -> (setting.syntax() == Syntax.Real.INVERSE_ENERGY ? " /" : " ") + known.symbol())
                        .orElse("");
    }
}
