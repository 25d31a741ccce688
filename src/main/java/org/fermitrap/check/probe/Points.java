package org.fermitrap.check.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.meaning.RowPoint;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.output.Column;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.sweep.Grid;

/** The grid that a probe searches. A point is the number of its row in the table that {@code thermo} would print. */
final class Points {
    private final Grid grid;
    private final List<Setting> given;
    private final List<StatedSetting> place;
    private final List<Integer> sample;
    private final List<Direction> directions = new ArrayList<>();

    /** A key of the grid. Rows that are {@code stride} apart are neighbours along it. */
    record Direction(Setting setting, int size, int stride) {
        int indexOf(int point) {
            return point / stride % size;
        }

        int moved(int point, int index) {
            return point + (index - indexOf(point)) * stride;
        }
    }

    Points(Options options, int tries, long seed) {
        grid = Grid.ofPoints(options);
        given = Setting.OF_POINT.stream()
                .filter(setting -> options.has(setting.option()))
                .toList();
        place = Setting.OF_PLACE.stream()
                .flatMap(setting -> options
                        .optional(setting.option(), setting::parse)
                        .map(value -> StatedSetting.of(
                                setting, value, setting.option().flag()))
                        .stream())
                .toList();
        int stride = grid.size();
        for (Map.Entry<Setting, Integer> extent : grid.extents().entrySet()) {
            stride /= extent.getValue();
            directions.add(new Direction(extent.getKey(), extent.getValue(), stride));
        }
        sample = draw(tries, seed);
    }

    Grid grid() {
        return grid;
    }

    /** The points to try first. */
    List<Integer> sample() {
        return sample;
    }

    /** The grid has one direction for each key column, with N first. */
    List<Direction> directions() {
        return directions;
    }

    /** Fewer particles first, however they were listed, and then in the order of the table. */
    Comparator<Integer> smallestFirst() {
        return Comparator.comparingLong(this::particles).thenComparing(Comparator.naturalOrder());
    }

    long particles(int point) {
        return grid.particles(directions.get(0).indexOf(point));
    }

    /** Two opposite corners come first, since one of them is the likeliest to work and the other to fail. */
    Set<Integer> corners() {
        Set<Integer> corners = new LinkedHashSet<>(List.of(0, grid.size() - 1));
        for (Direction direction : directions) {
            for (int corner : List.copyOf(corners)) {
                corners.add(direction.moved(corner, 0));
                corners.add(direction.moved(corner, direction.size - 1));
            }
        }
        return corners;
    }

    /** Takes the corners and then distinct random points, until there are that many or the grid has no more. */
    private List<Integer> draw(int count, long seed) {
        Set<Integer> chosen = corners();
        Random random = new Random(seed);
        while (chosen.size() < Math.min(count, grid.size())) {
            chosen.add(random.nextInt(grid.size()));
        }
        return chosen.stream().limit(count).toList();
    }

    /** The points that differ from this one along one direction and are smaller, with the smallest first. */
    List<Integer> before(int point, Direction direction) {
        Comparator<Integer> order = smallestFirst();
        return IntStream.range(0, direction.size)
                .mapToObj(index -> direction.moved(point, index))
                .filter(other -> order.compare(other, point) < 0)
                .sorted(order)
                .toList();
    }

    RowPoint setup(int point) {
        return RowPoint.of(Stream.concat(
                        place.stream(),
                        given.stream()
                                .map(setting -> StatedSetting.of(
                                        setting,
                                        grid.value(setting, point).orElseThrow(),
                                        setting.option().flag())))
                .toList());
    }

    /** The cells under the key columns. */
    List<String> key(int point) {
        return grid.key(point, 1);
    }

    /** Such as "N = 13, beta = 1.25". */
    String describe(int point) {
        List<String> key = key(point);
        List<Column> columns = grid.keyColumns();
        return IntStream.range(0, key.size())
                .mapToObj(i -> (columns.get(i).name() + " = " + key.get(i) + " "
                                + columns.get(i).unit())
                        .strip())
                .collect(Collectors.joining(", "));
    }
}
