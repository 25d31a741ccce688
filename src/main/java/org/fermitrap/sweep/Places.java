package org.fermitrap.sweep;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.Model;
import org.fermitrap.output.Column;
import org.fermitrap.request.Setting;

/**
 * The rows that a table has at each point: one for each place, such as a level.
 *
 * @param keys the columns that tell the places apart
 * @param details the columns between those and the values
 * @param at the places at a point of the grid
 * @param cells those of a place under the keys and the details
 * @param most the places at the point that has the most
 * @param rows those of the whole table
 */
record Places(
        List<Column> keys,
        List<Column> details,
        IntFunction<List<Place>> at,
        BiFunction<Model, Place, List<String>> cells,
        int most,
        double rows) {

    /** One row at each point. */
    static Places none(Grid grid) {
        return new Places(
                List.of(), List.of(), point -> List.of(Place.NONE), (model, place) -> List.of(), 1, grid.size());
    }

    /** The same places at every point, which differ in one coordinate. */
    static Places along(Grid grid, Setting coordinate, Column column, List<Place> places, int digits) {
        return new Places(
                List.of(column),
                List.of(),
                point -> places,
                (model, place) ->
                        List.of(Grid.print(coordinate, place.find(coordinate).orElseThrow(), digits)),
                places.size(),
                (double) grid.size() * places.size());
    }

    Places withDetails(List<Column> columns, BiFunction<Model, Place, List<String>> more) {
        return new Places(
                keys,
                columns,
                at,
                (model, place) -> Stream.concat(cells.apply(model, place).stream(), more.apply(model, place).stream())
                        .toList(),
                most,
                rows);
    }
}
