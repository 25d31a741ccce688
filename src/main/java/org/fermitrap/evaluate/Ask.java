package org.fermitrap.evaluate;

import java.util.List;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;

/** One value that is asked for: what is wanted has one quantity and one place. */
public record Ask(Point point, Wanted wanted) {
    public static Ask of(Point point, Quantity quantity, Place place, int digits) {
        return new Ask(point, Wanted.of(List.of(quantity), digits).at(List.of(place)));
    }

    Quantity quantity() {
        return wanted.quantities().get(0);
    }
}
