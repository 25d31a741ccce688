package org.fermitrap.input.meaning;

import org.fermitrap.request.Observable;
import org.fermitrap.request.Place;

/** An observable, at as much of a place as it depends on. */
public record Question(Observable observable, Place place) {
    public Question {
        place = place.of(observable);
    }

    public static Question of(Observable observable) {
        return new Question(observable, Place.NONE);
    }
}
