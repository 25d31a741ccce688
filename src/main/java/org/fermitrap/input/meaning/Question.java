package org.fermitrap.input.meaning;

import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;

/** An observable, at as much of a place as it depends on. */
public record Question(Quantity observable, Place place) {
    public Question {
        place = place.of(observable);
    }

    public static Question of(Quantity observable) {
        return new Question(observable, Place.NONE);
    }
}
