package org.fermitrap.output.golden;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.output.Row;
import org.fermitrap.output.Table;
import org.fermitrap.work.Refusal;

/**
 * How the body of a golden file differs from a table.
 *
 * @param values the cells compared, keys apart
 * @param sentences one for each difference
 */
public record Differences(int rows, long values, List<String> sentences) {
    /** Says how a row was made rather than what it is, and may change with the cost of the routes. */
    public static final String METHOD = "method";

    private static final int LONGEST_SHOWN = 60;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?+\\d{1,20000}+(?:\\.\\d{0,20000}+)?+(?:[eE][+-]?+\\d{1,9}+)?+");

    /** All that fermitrap prints in a cell: numbers, fractions, populations and words. */
    private static final Pattern OWN =
            Pattern.compile("[+-]?+[\\d.]++(?:[eE][+-]?+\\d++|[/+][\\d+]++)?+|-?+[A-Za-z-]*+");

    public static Differences between(GoldenFile file, Table fresh) {
        List<String> differences = new ArrayList<>();
        List<String> found = file.body().isEmpty()
                ? List.of()
                : file.body().get(0).cells().stream().map(Differences::folded).toList();
        List<String> names =
                fresh.names().stream().filter(name -> !name.equals(METHOD)).toList();
        int[] order =
                names.stream().mapToInt(name -> found.indexOf(folded(name))).toArray();
        requireRowsOnly(file);
        if (Arrays.stream(order).anyMatch(index -> index < 0)) {
            return new Differences(0, 0, List.of("the columns should be " + String.join(",", fresh.names())));
        }
        if (found.size()
                > names.size() + (found.contains(METHOD) && fresh.names().contains(METHOD) ? 1 : 0)) {
            throw new Refusal("it has more columns than " + String.join(",", fresh.names())
                    + ", which cannot be checked; remove them");
        }
        int keys = fresh.keyColumns();
        Map<String, Deque<Row>> expected = new LinkedHashMap<>();
        for (Row row : fresh.rows()) {
            expected.computeIfAbsent(describe(names, row.cells(), keys), key -> new ArrayDeque<>(1))
                    .add(row);
        }
        long values = 0;
        for (GoldenFile.Line line : file.body().subList(1, file.body().size())) {
            List<String> written = line.cells();
            String place = "line " + line.number() + ": ";
            if (written.size() > found.size()
                    || written.size() <= Arrays.stream(order).max().orElseThrow()) {
                differences.add(place + "damaged row: " + written.size() + " cells under " + found.size() + " columns");
                continue;
            }
            List<String> cells = Arrays.stream(order)
                    .mapToObj(written::get)
                    .map(cell -> plain(cell, place))
                    .toList();
            String key = describe(names, cells, keys);
            Row match = expected.getOrDefault(key, new ArrayDeque<>(0)).poll();
            if (match == null) {
                differences.add(place + "extra row " + key);
                continue;
            }
            List<String> right = match.cells();
            for (int i = keys; i < names.size(); i++) {
                values++;
                if (!cells.get(i).equals(right.get(i))
                        && !spelling(cells.get(i), false).equals(right.get(i))) {
                    differences.add(place + key + ": " + names.get(i) + " " + change(cells.get(i), right.get(i)));
                }
            }
        }
        expected.forEach((key, left) -> left.forEach(row -> differences.add("missing row " + key)));
        return new Differences(file.body().size() - 1, values, differences);
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Under the names of the columns, a line with no number is a title or a total, and no row that differs. */
    private static void requireRowsOnly(GoldenFile file) {
        for (int i = 1; i < file.body().size(); i++) {
            if (file.body().get(i).cells().stream().noneMatch(cell -> cell.matches("\\P{L}*\\p{Nd}.*"))) {
                int extra = file.body()
                        .get(
                                i == 1
                                                && file.body().get(0).cells().size()
                                                        < file.body()
                                                                .get(1)
                                                                .cells()
                                                                .size()
                                        ? 0
                                        : i)
                        .number();
                throw new Refusal("line " + extra
                        + " is no row of the table; remove it, or move it into the header as '# note: ...'");
            }
        }
    }

    /** A number without its typography. One that then is none is not known to differ, and is refused. */
    private static String plain(String cell, String place) {
        if (OWN.matcher(cell).matches()) {
            return cell;
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
        if (!OWN.matcher(plain).matches()) {
            throw new Refusal(place + Refusal.quote(cell)
                    + " is not written as fermitrap writes numbers; mend it, or use golden update");
        }
        return plain;
    }

    private static String describe(List<String> names, List<String> cells, int keys) {
        return IntStream.range(0, keys)
                .mapToObj(i -> names.get(i) + " = " + spelling(cells.get(i), true))
                .collect(Collectors.joining(", "));
    }

    /** A number as fermitrap prints those digits. In a key, trailing zeros are no digits. */
    private static String spelling(String cell, boolean key) {
        if (!NUMBER.matcher(cell).matches()) {
            return cell;
        }
        BigDecimal value = new BigDecimal(cell);
        if (key && Math.abs(value.scale()) < LONGEST_SHOWN) {
            return value.stripTrailingZeros().toPlainString();
        }
        return Decimal.of(value, value.precision()).toString();
    }

    private static String change(String found, String right) {
        int first = Arrays.mismatch(found.toCharArray(), right.toCharArray());
        int from =
                Math.max(found.length(), right.length()) > LONGEST_SHOWN ? Math.max(0, first - LONGEST_SHOWN / 2) : 0;
        return "changed at character " + (first + 1) + ": the file has " + excerpt(found, from) + ", exact is "
                + excerpt(right, from);
    }

    private static String excerpt(String text, int from) {
        int to = Math.min(text.length(), from + LONGEST_SHOWN);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
