package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/**
 * Reads lines that name their own values: {@code N=10 E=41.01}, {@code Free energy: 20.05}, {@code E 41.01 0.02}, and
 * tables that lie on their side. Results on consecutive lines make one row, so that each has its neighbours.
 */
final class LabelledRows {
    private static final Pattern NUMBER_FIRST = Pattern.compile(
            "(?:[,;→]|[-=]>)?+\\h*+([+-]?+\\.?+\\d[\\d.eEdD+-]*+)(?=$|[\\h,;])(?!\\h++\\p{L}++(?:$|[\\h,.;](?![=:])))");
    private static final int MOST_LABEL_WORDS = 6;

    private final Glossary glossary;
    private final SheetBuilder sheet;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    /** The values under each name: one each, unless the table lies on its side. */
    private final List<List<String>> values = new ArrayList<>();

    LabelledRows(Glossary glossary, SheetBuilder sheet) {
        this.glossary = glossary;
        this.sheet = sheet;
    }

    /** Ends the row that is being gathered. */
    void flush() {
        for (int i = 0; !values.isEmpty() && i < values.get(0).size(); i++) {
            int index = i;
            boolean oneLine = lines.get(0).equals(lines.get(lines.size() - 1));
            sheet.row(
                    lines.get(0),
                    List.copyOf(names),
                    Block.Form.LABELLED,
                    lines.get(0),
                    values.stream().map(all -> all.get(index)).toList(),
                    oneLine ? List.of() : List.copyOf(lines));
        }
        names.clear();
        lines.clear();
        values.clear();
    }

    private void add(int line, String name, List<String> cells) {
        names.add(name);
        lines.add(line);
        values.add(cells);
    }

    private boolean liesOnItsSide() {
        return !values.isEmpty() && values.get(0).size() > 1;
    }

    /** A legend, such as "E = energy" or "E: in hartree", gives no value. */
    private boolean isResult(LabelledLine.Cell cell) {
        if (glossary.roleOf(cell.name()) != Glossary.Role.RESULT || glossary.describes(cell.name(), cell.value())) {
            return false;
        }
        boolean words = cell.value().chars().noneMatch(Character::isDigit)
                && !cell.value().isEmpty()
                && !PrintedNumber.resembles(cell.value());
        return !words
                || !(glossary.isColumn(cell.value())
                        || glossary.isUnit(cell.value())
                        || cell.after().matches("[\\p{L}(].*"));
    }

    /** Whether the line has a result, or else an error bar or a count for the results just above. */
    boolean takes(LabelledLine line) {
        return line.cells().stream().anyMatch(this::isResult)
                || (!names.isEmpty()
                        && !line.cells().isEmpty()
                        && line.cells().stream()
                                .allMatch(cell -> glossary.roleOf(cell.name()) != Glossary.Role.SETTING
                                        && PrintedNumber.resembles(cell.value())));
    }

    /** Whether these cells cannot join the row above: they have a point of their own, or repeat a result. */
    boolean beginsRow(LabelledLine line) {
        return liesOnItsSide()
                || names.size() > InputLimits.MOST_COLUMNS / 100
                || line.cells().stream()
                        .anyMatch(cell -> glossary.roleOf(cell.name()) == Glossary.Role.SETTING
                                || (names.contains(cell.name())
                                        && glossary.roleOf(cell.name()) != Glossary.Role.ERROR_BAR));
    }

    void add(int number, LabelledLine line) {
        for (LabelledLine.Cell cell : line.cells()) {
            boolean result = isResult(cell);
            Matcher extra = NUMBER_FIRST.matcher(cell.after());
            if (result && extra.lookingAt() && !isSmallBeside(extra.group(1), cell.value(), 0.1)) {
                sheet.unread(number, Refusal.quote(cell.name()) + " has more than one value; give each its own line");
            }
            if (glossary.roleOf(cell.name()) == Glossary.Role.UNKNOWN
                    && NumbersInText.isTally(cell.value() + " " + cell.after())) {
                sheet.key(number, cell.name(), cell.value() + " " + cell.after());
            } else if (result || glossary.roleOf(cell.name()) != Glossary.Role.RESULT) {
                add(number, cell.name(), List.of(cell.value()));
            } else {
                sheet.key(number, cell.name(), cell.value());
            }
        }
    }

    private static double size(String number) {
        try {
            return PrintedNumber.parse(number, DecimalMark.UNSETTLED)
                    .value()
                    .map(value -> value.abs().doubleValue())
                    .orElse(Double.NaN);
        } catch (Refusal unreadable) {
            return Double.NaN;
        }
    }

    private static boolean isSmallBeside(String number, String value, double share) {
        return !(size(number) > share * size(value)) && !number.startsWith("-");
    }

    /** A name and then nothing but numbers. */
    record NamedList(String name, List<String> numbers) {}

    Optional<NamedList> namedList(TextLine line) {
        List<String> cells = line.cells(line.likeliestDelimiter()).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        int words = (int)
                cells.stream().takeWhile(cell -> !PrintedNumber.resembles(cell)).count();
        List<String> numbers = cells.subList(words, cells.size());
        boolean unit = numbers.size() == 2 && glossary.isUnit(numbers.get(1));
        if (words == 0
                || words > MOST_LABEL_WORDS
                || numbers.isEmpty()
                || !(unit || numbers.stream().allMatch(PrintedNumber::resembles))) {
            return Optional.empty();
        }
        String name = String.join(" ", cells.subList(0, words)).replaceFirst("\\h*+[:=]$", "");
        if (name.indexOf('=') >= 0 && !glossary.isColumn(name)) {
            return Optional.empty();
        }
        return Optional.of(
                unit
                        ? new NamedList(name + " [" + numbers.get(1) + "]", numbers.subList(0, 1))
                        : new NamedList(name, numbers));
    }

    /** Whether a line such as "beta 1 2 3" is data: its name is known, or it follows such a line. */
    boolean takes(NamedList list) {
        Glossary.Role role = glossary.roleOf(list.name());
        // "The energy came out as" is a sentence, and no name.
        if (list.name().matches(".* (?:as|to|be)")) {
            return false;
        }
        return role == Glossary.Role.RESULT
                || (role == Glossary.Role.SETTING ? list.numbers().size() > 1 : !names.isEmpty());
    }

    void add(int line, NamedList list) {
        List<String> numbers = list.numbers();
        Glossary.Role role = glossary.roleOf(list.name());
        if (liesOnItsSide() && numbers.size() == values.get(0).size() && !names.contains(list.name())) {
            add(line, list.name(), numbers);
        } else if (role == Glossary.Role.SETTING) {
            flush();
            add(line, list.name(), numbers);
        } else if (role == Glossary.Role.UNKNOWN) {
            sheet.key(line, list.name(), numbers.get(0));
        } else if (liesOnItsSide() || !mayBeValueAndBar(numbers)) {
            sheet.unread(
                    line,
                    "the numbers after " + Refusal.quote(list.name())
                            + " are neither a value with its error, nor one for each point; give them a header");
        } else {
            if (names.contains(list.name()) && role == Glossary.Role.RESULT) {
                flush();
            }
            add(line, list.name(), numbers.subList(0, 1));
            if (numbers.size() > 1) {
                add(line, "error", numbers.subList(1, 2));
            }
            // A third number is that error again, in per cent.
            numbers.stream().skip(2).forEach(percent -> sheet.account.read(line, percent));
        }
    }

    /** A value, perhaps its error, and perhaps that error again in per cent. */
    static boolean mayBeValueAndBar(List<String> numbers) {
        if (numbers.size() != 3) {
            return numbers.size() == 1 || (numbers.size() == 2 && isSmallBeside(numbers.get(1), numbers.get(0), 0.5));
        }
        double percent = 100 * size(numbers.get(1)) / size(numbers.get(0));
        return !(Math.abs(percent - size(numbers.get(2))) > 0.06 + 0.1 * percent);
    }
}
