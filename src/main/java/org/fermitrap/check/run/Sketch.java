package org.fermitrap.check.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.stats.Blocks;
import org.fermitrap.stats.Estimate;

/** The three pictures of one estimator: its trace, its running mean, and its error against the size of blocks. */
final class Sketch {
    private static final int DOTS = 600;
    private static final int LEAST_BLOCKS = 8;
    private static final int BLACK = 6;
    private static final int GREY = 7;

    private final Finding finding;
    private final double[] values;
    private final double[] signs;
    private final double factor;
    private final Panel.Axis energy;

    /** Takes the rows that count, and their signs if they have any. */
    Sketch(Finding finding, double[] values, double[] signs) {
        this.finding = finding;
        this.values = values;
        this.signs = signs;
        factor = finding.factor().toDouble();
        energy = Panel.Axis.linear(
                finding.quantity().column() + (finding.unit().isEmpty() ? "" : " [" + finding.unit() + "]"));
    }

    /** Draws the panels from all rows, given the ranges of those that count. */
    List<Panel> panels(double[] all, List<int[]> kept) {
        return List.of(trace(all, kept), runningMean(), blocking());
    }

    private static Panel.Curve level(String name, int colour, double from, double to, double height) {
        return new Panel.Curve(
                name, Panel.Stroke.DASHED, colour, List.of(new Panel.Dot(from, height), new Panel.Dot(to, height)));
    }

    /** A violent start is clipped, or it would flatten the rest. */
    private Panel trace(double[] all, List<int[]> kept) {
        int stride = (all.length + DOTS - 1) / DOTS;
        DoubleSummaryStatistics range = IntStream.iterate(0, row -> row < values.length, row -> row + stride)
                .mapToDouble(row -> values[row])
                .summaryStatistics();
        double margin = range.getMax() - range.getMin();
        List<Panel.Dot> counted = new ArrayList<>();
        List<Panel.Dot> cut = new ArrayList<>();
        IntStream.iterate(0, row -> row < all.length, row -> row + stride)
                .forEach(row -> (kept.stream().anyMatch(part -> part[0] <= row && row < part[1]) ? counted : cut)
                        .add(new Panel.Dot(
                                row + 1,
                                factor
                                        * Math.max(
                                                range.getMin() - margin,
                                                Math.min(range.getMax() + margin, all[row])))));
        return new Panel.Curves(
                finding.name() + " in " + finding.file(),
                Panel.Axis.linear("row"),
                energy,
                List.of(
                        new Panel.Curve(signs.length > 0 ? "kept, unweighted" : "kept", Panel.Stroke.SOLID, 5, counted),
                        new Panel.Curve("cut", kept.size() > 1 ? Panel.Stroke.POINTS : Panel.Stroke.SOLID, 1, cut),
                        level("exact", BLACK, 1, all.length, factor * finding.exact())));
    }

    private Panel runningMean() {
        List<List<Panel.Dot>> lines = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        int stride = (values.length + DOTS - 1) / DOTS;
        double sum = 0;
        double weight = 0;
        for (int rows = 1; rows <= values.length; rows++) {
            double sign = signs.length > 0 ? signs[rows - 1] : 1;
            sum += sign * values[rows - 1];
            weight += sign;
            double band = 2 * finding.estimate().error() * Math.sqrt((double) values.length / rows);
            if (20L * rows >= values.length
                    && (values.length - rows) % stride == 0
                    && Double.isFinite(sum / weight + band)) {
                for (int side = -1; side <= 1; side++) {
                    lines.get(side + 1).add(new Panel.Dot(rows, factor * (sum / weight + side * band)));
                }
            }
        }
        return new Panel.Curves(
                "Running mean",
                Panel.Axis.linear("rows kept"),
                energy,
                List.of(
                        new Panel.Curve("mean", Panel.Stroke.SOLID, 0, lines.get(1)),
                        new Panel.Curve("+2 errors", Panel.Stroke.SOLID, GREY, lines.get(2)),
                        new Panel.Curve("-2 errors", Panel.Stroke.SOLID, GREY, lines.get(0)),
                        level("exact", BLACK, 0, values.length, factor * finding.exact())));
    }

    private Panel blocking() {
        Estimate estimate = finding.estimate();
        double scale =
                factor / estimate.sign().map(mean -> Math.abs(mean.value())).orElse(1.0);
        double[] blocks = values.clone();
        if (signs.length > 0) {
            Arrays.setAll(blocks, row -> (values[row] - estimate.value()) * signs[row]);
        }
        List<Panel.Dot> errors = new ArrayList<>();
        for (int size = 1; blocks.length >= LEAST_BLOCKS; size *= 2) {
            errors.add(new Panel.Dot(size, scale * Blocks.naiveError(blocks)));
            blocks = Blocks.means(blocks, 2);
        }
        errors.removeIf(dot -> !Double.isFinite(dot.y()));
        double used = Double.isFinite(estimate.error()) ? factor * estimate.error() : 0;
        return new Panel.Curves(
                "Error against block size",
                new Panel.Axis("rows a block", true),
                Panel.Axis.linear("error of " + energy.label()),
                List.of(
                        new Panel.Curve("from blocks", Panel.Stroke.POINTS, 0, errors),
                        level("reported", BLACK, 1, 1 << Math.max(1, errors.size() - 1), used)));
    }
}
