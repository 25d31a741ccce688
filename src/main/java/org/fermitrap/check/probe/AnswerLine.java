package org.fermitrap.check.probe;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/** Reads the line in which a program gives one number for each quantity. Labels and brackets may stand between them. */
final class AnswerLine {
    private static final Pattern PLUS_MINUS = Pattern.compile("\\h*+(?:±|\\+/?-)\\h*+");
    /** Brackets part two numbers, unless they hold an error bar as in 41.03(2). */
    private static final Pattern WORD =
            Pattern.compile("(?:[^\\s,;:=|\\[\\]{}()'\"]|(?<=[\\d.])(?<!float32|float64)\\([\\d.]++\\))++");
    /** A bare second number that is larger than this share of the first may well be another quantity. */
    private static final BigDecimal WIDEST_BARE_BAR = new BigDecimal("0.1");

    private AnswerLine() {}

    /** The numbers, or nothing if the line does not hold that many. Refuses a line that could be read in two ways. */
    static Optional<List<PrintedNumber>> read(String line, int quantities) {
        List<PrintedNumber> numbers;
        try {
            numbers = WORD.matcher(PLUS_MINUS.matcher(line).replaceAll("±"))
                    .results()
                    .map(MatchResult::group)
                    .filter(PrintedNumber::resembles)
                    .map(word -> PrintedNumber.parse(word, DecimalMark.POINT))
                    .toList();
        } catch (Refusal malformed) {
            return Optional.empty();
        }
        // In "finished in 3 s", a count could pass for a result of one digit.
        if (isSentence(line, quantities)
                && numbers.stream().anyMatch(number -> number.text().matches("[+-]?\\d++"))) {
            return Optional.empty();
        }
        if (numbers.size() == 2 * quantities) {
            return Optional.of(IntStream.range(0, quantities)
                    .mapToObj(i -> withBareBar(numbers.get(2 * i), numbers.get(2 * i + 1), line))
                    .toList());
        }
        return Optional.of(numbers).filter(all -> all.size() == quantities);
    }

    /** Whether it has more words than one label for each quantity. */
    static boolean isSentence(String line, int quantities) {
        return WORD.matcher(line)
                        .results()
                        .filter(word -> word.group().matches("\\p{L}++[.!]?"))
                        .count()
                > quantities;
    }

    /** A whole first number may be an N, or the first half of 41,03. */
    private static PrintedNumber withBareBar(PrintedNumber value, PrintedNumber bar, String line) {
        boolean plausible = value.error().isEmpty()
                && bar.error().isEmpty()
                && NumbersInText.isFractional(value.text())
                && bar.value()
                        .flatMap(size -> value.value()
                                .map(number -> size.signum() >= 0
                                        && size.compareTo(number.abs().multiply(WIDEST_BARE_BAR)) <= 0))
                        .orElse(true);
        if (!plausible) {
            throw new Refusal("the program printed " + Refusal.quote(line)
                    + ", which has two numbers for each quantity; name every "
                    + "quantity with -q, or print an error bar as 41.03 +- 0.02");
        }
        return value.withErrorBar(bar);
    }
}
