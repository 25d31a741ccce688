package org.fermitrap.compare;

import java.util.Optional;
import org.fermitrap.request.Observable;
import org.fermitrap.request.Setting;

/** What a column is. A unit is kept as written, and is empty if there is none. */
sealed interface Meaning {
    /** It says which point a row belongs to. */
    record Given(Setting input, String unit) implements Meaning {}

    /** It holds values to check. */
    record Result(Observable observable, boolean perParticle, String unit) implements Meaning {
        String label() {
            return observable.column() + (perParticle ? "/N" : "");
        }
    }

    /** It holds the error bars of the named result, or else of the column before it. */
    record ErrorBar(Optional<Result> owner, String unit) implements Meaning {}

    /** The user has said to leave it out. */
    record Ignored() implements Meaning {}
}
