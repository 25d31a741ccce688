package org.fermitrap.check.probe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.output.plot.TablePlot;
import org.fermitrap.request.Syntax;

/** Pictures the digits that agree at the points that were tried. */
final class DigitMap {
    private static final int MOST_CELLS_A_SIDE = 60;
    /** With this many random points to a cell, one cell in twenty has none and stays blank. */
    private static final double POINTS_A_CELL = 3;

    private static final int DIGITS_OF_DOUBLE = 16;

    private DigitMap() {}

    /** A map over the first two keys that vary, if two do. A cell shows the fewest digits of its points. */
    static Optional<Panel> of(Points points, List<Trial> trials) {
        List<Points.Direction> varying = points.directions().stream()
                .filter(direction -> direction.size() > 1)
                .toList();
        if (varying.size() < 2) {
            return Optional.empty();
        }
        Points.Direction y = varying.get(0);
        Points.Direction x = varying.get(1);
        // The points of a shrink lie on a few lines, so only those that were drawn at random fill the map.
        int drawn = points.sample().size();
        double cells = trials.size() == points.grid().size() ? Double.POSITIVE_INFINITY : drawn / POINTS_A_CELL;
        int height = side(y, Math.max(Math.sqrt(cells), cells / x.size()));
        int width = side(x, cells / height);
        List<List<Double>> digits = Stream.<List<Double>>generate(
                        () -> new ArrayList<>(Collections.nCopies(height, Double.NaN)))
                .limit(width)
                .toList();
        for (Trial trial : trials) {
            List<Double> column = digits.get(x.indexOf(trial.point()) * width / x.size());
            int row = y.indexOf(trial.point()) * height / y.size();
            if (column.get(row).isNaN() || trial.fewestDigits() < column.get(row)) {
                column.set(row, (double) trial.fewestDigits());
            }
        }
        return Optional.of(new Panel.HeatMap(
                "Digits that agree",
                label(points, x),
                ticks(points, x, width),
                label(points, y),
                ticks(points, y, height),
                digits,
                Math.max(
                        DIGITS_OF_DOUBLE,
                        trials.stream().mapToInt(Trial::fewestDigits).max().orElseThrow())));
    }

    private static int side(Points.Direction direction, double wanted) {
        return (int) Math.max(1, Math.min(Math.min(direction.size(), MOST_CELLS_A_SIDE), wanted));
    }

    private static String label(Points points, Points.Direction direction) {
        return points.grid()
                .keyColumns()
                .get(points.directions().indexOf(direction))
                .axisLabel();
    }

    /** The value in the middle of each cell. */
    private static List<String> ticks(Points points, Points.Direction direction, int cells) {
        int key = points.directions().indexOf(direction);
        return IntStream.range(0, cells)
                .mapToObj(cell -> points.key(direction.moved(0, (2 * cell + 1) * direction.size() / (2 * cells)))
                        .get(key))
                .map(value ->
                        direction.setting().syntax() instanceof Syntax.Real ? TablePlot.shortened(value, 3) : value)
                .toList();
    }
}
