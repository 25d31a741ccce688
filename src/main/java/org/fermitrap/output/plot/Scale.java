package org.fermitrap.output.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Places a column of printed numbers on an axis: linear, logarithmic if they are positive and span decades, or as
 * their logarithms if they leave the range in which a chart can calculate.
 *
 * @param positions one for each number; not finite for those that cannot be drawn
 */
record Scale(Panel.Axis axis, List<Double> positions) {
    private static final double LOGARITHMIC_DECADES = 1.9;
    private static final double MOST_DECADES = 30;

    static Scale of(String label, List<String> cells) {
        List<String> numbers = cells.stream().map(Scale::total).toList();
        List<Double> values = numbers.stream().map(Scale::value).toList();
        List<Double> logs = numbers.stream().map(Scale::log10).toList();
        double least =
                logs.stream().filter(Double::isFinite).min(Double::compare).orElse(0.0);
        double most =
                logs.stream().filter(Double::isFinite).max(Double::compare).orElse(0.0);
        boolean positive = IntStream.range(0, logs.size())
                .allMatch(i -> Double.isNaN(logs.get(i))
                        || (Double.isFinite(logs.get(i)) && !numbers.get(i).startsWith("-")));
        if (Math.abs(most) > MOST_DECADES || (positive && least < -MOST_DECADES)) {
            return new Scale(Panel.Axis.linear(positive ? "log10 " + label : "log10 |" + label + "|"), logs);
        }
        return new Scale(new Panel.Axis(label, positive && most - least > LOGARITHMIC_DECADES), values);
    }

    static Scale linear(String label, List<String> cells) {
        return new Scale(
                Panel.Axis.linear(label), cells.stream().map(Scale::value).toList());
    }

    /** A sum such as 33+33 is drawn at its total. */
    private static String total(String cell) {
        return cell.matches("\\d++(?:\\+\\d++)++")
                ? Long.toString(Arrays.stream(cell.split("\\+", -1))
                        .mapToLong(Long::parseLong)
                        .sum())
                : cell;
    }

    private static double value(String number) {
        int slash = number.indexOf('/');
        if (slash >= 0) {
            return Math.pow(10, log10(number));
        }
        return number.isEmpty() || number.matches("[a-z-]++") ? Double.NaN : Double.parseDouble(number);
    }

    /** log₁₀ of the size of a decimal or a fraction of any range; NaN for what is no number. */
    static double log10(String number) {
        int slash = number.indexOf('/');
        if (slash >= 0) {
            return log10(number.substring(0, slash)) - log10(number.substring(slash + 1));
        }
        if (number.isEmpty() || !Character.isDigit(number.charAt(number.length() - 1))) {
            return Double.NaN;
        }
        int mark = number.indexOf('e');
        String digits = mark < 0 ? number : number.substring(0, mark);
        int cut = digits.indexOf('.') < 0 ? Math.max(0, digits.length() - 20) : 0;
        double leading = Double.parseDouble(digits.substring(0, digits.length() - cut));
        return Math.log10(Math.abs(leading)) + cut + (mark < 0 ? 0 : Double.parseDouble(number.substring(mark + 1)));
    }
}
