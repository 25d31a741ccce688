package org.fermitrap.output.plot;

import java.util.DoubleSummaryStatistics;

/**
 * The extent of a linear axis, in multiples of a power of ten that its label names.
 *
 * <p>XChart puts its ticks on the data whenever that looks evenly spaced to within 1e-4, which gives labels of sixteen
 * digits. Values of ordinary size between uneven margins never look so.
 */
record AxisRange(double least, double most, int decade) {
    /** A smaller span, relative to the values, is drawn as the flat line that it is. */
    private static final double FLAT = 1e-6;

    static AxisRange of(DoubleSummaryStatistics values) {
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        double span = values.getMax() - values.getMin();
        double shown = span > FLAT * size ? span : size == 0 ? 1 : size;
        int decade = shown < 0.1 ? (int) Math.floor(Math.log10(shown)) : 0;
        double unit = Math.pow(10, decade);
        return new AxisRange(
                (values.getMin() - 0.007 * shown) / unit, (values.getMax() + 0.013 * shown) / unit, decade);
    }

    double position(double value) {
        return value / Math.pow(10, decade);
    }

    String label(String name) {
        return decade == 0 ? name : name + " × 1e" + -decade;
    }
}
