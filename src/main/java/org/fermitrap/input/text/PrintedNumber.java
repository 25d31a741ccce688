package org.fermitrap.input.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A number as a program printed it.
 *
 * @param value with the scale of its last printed digit; absent for NaN, an infinity, stars or an empty cell
 * @param error an error bar that came in the same cell
 */
public record PrintedNumber(String text, Optional<BigDecimal> value, Optional<ErrorBar> error) {
    private static final int MOST_CHARACTERS = 20_000;
    private static final long MOST_EXPONENT = 1_000_000_000;

    private static final String MANTISSA = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)";
    /** Fortran drops the letter from an exponent of three digits. */
    private static final String EXPONENT = "(?:[eEdDqQ][+-]?+\\d++|[+-]\\d{3,4}+)";

    private static final Pattern PLAIN = Pattern.compile("(" + MANTISSA + ")(" + EXPONENT + ")?+");
    private static final Pattern CONCISE =
            Pattern.compile("(" + MANTISSA + ")(" + EXPONENT + ")?+ *+\\((\\d++\\.?+\\d*+)\\)(" + EXPONENT + ")?+");
    private static final String PLUS_MINUS = " *+(?:±|\\+/-|\\+-) *+";
    private static final Pattern PAIR = Pattern.compile(
            "(" + MANTISSA + EXPONENT + "?+)" + PLUS_MINUS + "(" + MANTISSA + EXPONENT + "?+|(?i:nan|inf))");
    private static final Pattern SCALED_PAIR =
            Pattern.compile("\\((" + MANTISSA + ")" + PLUS_MINUS + "(" + MANTISSA + ")\\)(" + EXPONENT + ")?+");
    private static final String UPPER = " *+\\^\\{\\+(" + MANTISSA + ")\\}";
    private static final String LOWER = " *+_\\{-(" + MANTISSA + ")\\}";
    private static final Pattern TWO_SIDED =
            Pattern.compile("(" + MANTISSA + ")(?:" + UPPER + LOWER + "|" + LOWER + UPPER + ")");
    private static final List<String> WORD_STARTS =
            List.of("na", "n/a", "inf", "inde", "nul", "non", "qnan", "snan", "np.", "numpy.", "decimal(", "mpf(");
    private static final Pattern WRAPPED =
            Pattern.compile("(?:(?:np|numpy)\\.(?:float|int)\\d*+|Decimal|mpf)\\('?+([^()']++)'?+\\)");
    private static final Pattern PRECISION_MARK = Pattern.compile("(?<=[\\d.])`++[\\d.]*+");
    private static final Pattern POWER_OF_TEN =
            Pattern.compile("(?<=[\\d.)])(?:\\*\\^| *+[×x*] *+10\\^)[{(]?+([+−-]?+\\d++)[})]?+");
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)(?:[+-]?+(?:[qs]?+nan(?:\\(\\w*+\\))?+|inf(?:inity)?+|∞|1\\.#(?:inf|ind|qnan|"
                    + "snan)\\d*+)|\\*++|n/?+a|null|none|indeterminate|" + "#[a-z/0]++[!?]?+)(?:"
                    + PLUS_MINUS + ".*+)?+");

    public static PrintedNumber of(BigDecimal value) {
        return new PrintedNumber(value.toString(), Optional.of(value), Optional.empty());
    }

    /** Whether a cell is a number in some notation, with either decimal mark and any grouping. */
    public static boolean resembles(String cell) {
        if (cell.isEmpty() || !mayBeNumber(cell)) {
            return false;
        }
        if (PLAIN.matcher(cell).matches()) {
            return true;
        }
        String text = DecimalMark.withoutMarks(inPlainNotation(cell));
        return PLAIN.matcher(text).matches()
                || NOT_FINITE.matcher(cell).matches()
                || CONCISE.matcher(text).matches()
                || PAIR.matcher(text).matches()
                || SCALED_PAIR.matcher(text).matches()
                || TWO_SIDED.matcher(text).matches();
    }

    /** Spares nearly all text the patterns: a number has no letters but those of an exponent or of a few words. */
    private static boolean mayBeNumber(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ':' || c == '=') {
                return false;
            }
            if (Character.isLetter(c)
                    && (i == 0
                            || "eEdDqQx".indexOf(c) < 0
                            || (i + 1 < cell.length() && Character.isLetter(cell.charAt(i + 1))))) {
                int from = i;
                return cell.indexOf('#') >= 0
                        || WORD_STARTS.stream()
                                .anyMatch(start -> cell.regionMatches(true, from, start, 0, start.length()));
            }
        }
        return true;
    }

    /** With the habits of Mathematica, LaTeX and Python's repr undone. */
    private static String inPlainNotation(String cell) {
        Matcher wrapped = WRAPPED.matcher(cell);
        String text = wrapped.matches() ? wrapped.group(1) : cell;
        if (text.indexOf('`') < 0 && text.indexOf('^') < 0) {
            return text;
        }
        return POWER_OF_TEN.matcher(PRECISION_MARK.matcher(text).replaceAll("")).replaceAll("e$1");
    }

    /** Reads a cell of a table that uses this decimal mark. */
    public static PrintedNumber parse(String cell, DecimalMark mark) {
        if (cell.length() > MOST_CHARACTERS) {
            throw new Refusal("a number of " + cell.length() + " characters is past the limit of " + MOST_CHARACTERS
                    + "; print fewer digits");
        }
        Matcher match = PLAIN.matcher(cell);
        if (!match.matches()
                && (cell.isEmpty() || NOT_FINITE.matcher(cell.replace('−', '-')).matches())) {
            return new PrintedNumber(cell, Optional.empty(), Optional.empty());
        }
        String text = mark.normalise(match.matches() ? cell : inPlainNotation(cell));
        if (match.reset(text).matches()) {
            return new PrintedNumber(cell, Optional.of(plain(match)), Optional.empty());
        }
        if (match.usePattern(CONCISE).reset().matches() && (match.group(2) == null || match.group(4) == null)) {
            String exponent = match.group(2) == null ? match.group(4) : match.group(2);
            BigDecimal value = scaled(match.group(1), exponent);
            // 41.03(2) counts units of the last digit; 41.0(1.2) is a number in its own right.
            return withError(
                    cell,
                    value,
                    match.group(3).contains(".")
                            ? scaled(match.group(3), exponent)
                            : new BigDecimal(new BigInteger(match.group(3)), value.scale()));
        }
        if (match.usePattern(SCALED_PAIR).reset().matches()) {
            return withError(cell, scaled(match.group(1), match.group(3)), scaled(match.group(2), match.group(3)));
        }
        if (match.usePattern(TWO_SIDED).reset().matches()) {
            boolean upperFirst = match.group(2) != null;
            return parse(match.group(1), DecimalMark.POINT)
                    .withErrorBars(
                            parse(match.group(upperFirst ? 3 : 4), DecimalMark.POINT),
                            parse(match.group(upperFirst ? 2 : 5), DecimalMark.POINT));
        }
        if (match.usePattern(PAIR).reset().matches()) {
            return new PrintedNumber(
                            cell, parse(match.group(1), DecimalMark.POINT).value(), Optional.empty())
                    .withErrorBar(parse(match.group(2), DecimalMark.POINT));
        }
        throw new Refusal(
                Refusal.quote(cell) + " is not a number; write it like 41.03, 4.103D+01, 41.03(2) or 41.03 +/- 0.02");
    }

    /** With an error bar from a cell of its own. One that is not finite spoils the value, and an empty one is none. */
    public PrintedNumber withErrorBar(PrintedNumber bar) {
        if (bar.text.isEmpty() || value.isEmpty()) {
            return this;
        }
        if (error.isPresent() || bar.error.isPresent()) {
            throw new Refusal(
                    Refusal.quote(text) + " has two error bars; keep one, or ignore the column with --map NAME=ignore");
        }
        return bar.value.isEmpty()
                ? new PrintedNumber(text + " +/- " + bar.text, Optional.empty(), Optional.empty())
                : withError(text, value.get(), bar.value.get());
    }

    public PrintedNumber withoutErrorBar() {
        return new PrintedNumber(text, value, Optional.empty());
    }

    /** With a lower and an upper bar, of which the lower may carry its minus sign. */
    public PrintedNumber withErrorBars(PrintedNumber below, PrintedNumber above) {
        PrintedNumber low = withErrorBar(new PrintedNumber(below.text, below.value.map(BigDecimal::abs), below.error));
        PrintedNumber high = withErrorBar(above);
        if (low.value.isEmpty() || high.value.isEmpty()) {
            return low.value.isEmpty() ? low : high;
        }
        if (low.error.isEmpty() || high.error.isEmpty()) {
            return low.error.isEmpty() ? high : low;
        }
        return new PrintedNumber(
                text,
                value,
                Optional.of(
                        new ErrorBar(low.error.get().below(), high.error.get().above())));
    }

    /** A bar of zero is how codes print a value that has none. */
    private static PrintedNumber withError(String cell, BigDecimal value, BigDecimal error) {
        if (error.signum() < 0) {
            throw new Refusal("the error bar of " + Refusal.quote(cell)
                    + " is negative; if its column is no error bar, use --map NAME=ignore");
        }
        return new PrintedNumber(
                cell,
                Optional.of(value),
                error.signum() == 0 ? Optional.empty() : Optional.of(new ErrorBar(error, error)));
    }

    private static BigDecimal plain(Matcher match) {
        String exponent = match.group(2);
        if (exponent != null
                && !Character.isLetter(exponent.charAt(0))
                && !match.group(1).contains(".")) {
            throw new Refusal(Refusal.quote(match.group()) + " is not a number; put an E before its exponent");
        }
        return scaled(match.group(1), exponent);
    }

    private static BigDecimal scaled(String mantissa, @Nullable String exponent) {
        BigDecimal value = new BigDecimal(mantissa);
        if (exponent == null) {
            return value;
        }
        BigInteger power = new BigInteger(Character.isLetter(exponent.charAt(0)) ? exponent.substring(1) : exponent);
        if (power.abs().compareTo(BigInteger.valueOf(MOST_EXPONENT)) > 0) {
            throw new Refusal("the exponent " + Refusal.quote(exponent)
                    + " is past the limit of 1e9; print the logarithm instead");
        }
        return value.scaleByPowerOfTen(power.intValue());
    }
}
