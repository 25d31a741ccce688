package org.fermitrap.check.probe;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.table.Glossary;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/** Reads the line in which a program gives one number for each quantity. Labels and brackets may stand between them. */
final class AnswerLine {
    private static final Pattern PLUS_MINUS = Pattern.compile("\\h*+(?:±|\\+/?-)\\h*+");

    /** R numbers the first value of each line that it prints. */
    private static final Pattern INDEX = Pattern.compile("^\\[1\\]\\h++(?=\\S)");

    /** Brackets part two numbers, unless they hold an error bar as in 41.03(2). */
    private static final Pattern WORD =
            Pattern.compile("(?:[^\\s,;:=|\\[\\]{}()'\"]|(?<=[\\d.])(?<!float32|float64)\\([\\d.]++\\))++");

    /** A second number that is larger than this share of the first may well be another quantity. */
    private static final BigDecimal WIDEST_BAR = new BigDecimal("0.1");

    private final String line;
    private final int quantities;
    private final List<String> words;

    /** The places of the numbers among the words. */
    private final List<Integer> places;

    private final Glossary glossary = ReadingOptions.usualNames();

    AnswerLine(String line, int quantities) {
        this.line = line;
        this.quantities = quantities;
        words = WORD.matcher(
                        PLUS_MINUS.matcher(INDEX.matcher(line).replaceFirst("")).replaceAll("±"))
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.matches("(?:np|numpy)\\.float\\d*+"))
                .toList();
        places = IntStream.range(0, words.size())
                .filter(i -> PrintedNumber.resembles(words.get(i)))
                .boxed()
                .toList();
    }

    /** The numbers, or nothing if the line does not hold that many. Refuses a line that could be read in two ways. */
    Optional<List<PrintedNumber>> read() {
        List<PrintedNumber> numbers;
        try {
            numbers = places.stream()
                    .map(place -> PrintedNumber.parse(words.get(place), DecimalMark.POINT))
                    .toList();
        } catch (Refusal malformed) {
            return Optional.empty();
        }
        // In "finished in 3 s", a count could pass for a result of one digit.
        if (isSentence() && numbers.stream().anyMatch(number -> number.text().matches("[+-]?\\d++"))) {
            return Optional.empty();
        }
        if (numbers.size() == 2 * quantities) {
            return Optional.of(IntStream.range(0, quantities)
                    .mapToObj(i -> ofPair(2 * i, numbers.get(2 * i), numbers.get(2 * i + 1)))
                    .toList());
        }
        return Optional.of(numbers).filter(all -> all.size() == quantities);
    }

    /** Whether the line has more words than one label for each quantity. */
    private boolean isSentence() {
        return words.stream().filter(word -> word.matches("\\p{L}++[.!]?")).count()
                > Math.max(quantities, places.size());
    }

    /** Whether the line holds more than the results and their bars, or may give a reference in their place. */
    boolean holdsMore() {
        return isSentence()
                || ColumnName.ofKey(line).isReference()
                || (places.size() == 2 * quantities
                        && IntStream.range(0, quantities).anyMatch(i -> !isBar(2 * i + 1)));
    }

    /** The word before the number with this index, unless that is a number or the unit of one. */
    private Optional<String> label(int index) {
        int before = places.get(index) - 1;
        return before < 0 || places.contains(before)
                ? Optional.empty()
                : Optional.of(words.get(before))
                        .filter(word -> index == 0 || glossary.isColumn(word) || !glossary.isUnit(word));
    }

    private boolean is(int index, Glossary.Role role) {
        return label(index).map(glossary::roleOf).equals(Optional.of(role));
    }

    /** A number is a bar if its label says so, or if it has none and counts no seconds. */
    private boolean isBar(int index) {
        return label(index).isPresent()
                ? is(index, Glossary.Role.ERROR_BAR)
                : !NumbersInText.isTally(String.join(" ", words.subList(places.get(index), words.size())));
    }

    /** A whole first number may be an N, or the first half of 41,03. */
    private PrintedNumber ofPair(int first, PrintedNumber value, PrintedNumber second) {
        boolean isSmaller = value.error().isEmpty()
                && second.error().isEmpty()
                && NumbersInText.isFractional(value.text())
                && second.value()
                        .flatMap(size -> value.value()
                                .map(number -> size.signum() >= 0
                                        && size.compareTo(number.abs().multiply(WIDEST_BAR)) <= 0))
                        .orElse(true);
        if (isBar(first + 1) && isSmaller) {
            return value.withErrorBar(second);
        }
        if (!isBar(first + 1)
                && !is(first + 1, Glossary.Role.RESULT)
                && (isSmaller || is(first, Glossary.Role.RESULT))) {
            return value;
        }
        throw new Refusal("the program printed " + Refusal.quote(line)
                + ", which has two numbers for each quantity; name every "
                + "quantity with -q, or print an error bar as 41.03 +- 0.02");
    }
}
