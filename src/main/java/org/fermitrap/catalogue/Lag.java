package org.fermitrap.catalogue;

import org.fermitrap.arith.Rational;
import org.fermitrap.model.Model;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** The imaginary time between two points of a path, as a share of β. */
public final class Lag {
    private Lag() {}

    /** Refuses a lag that the model does not have. */
    public static Rational of(Place place, Model model) {
        return of(place, model.hasBeads() ? model.trap().beads() : 0);
    }

    /** The same for a path of that many slices, or of none if time is exact. */
    public static Rational of(Place place, long beads) {
        Rational lag = place.find(Setting.LAG)
                .orElseThrow(() -> new Refusal("nothing gives the lag"))
                .number();
        if (lag.signum() < 0 || lag.compareTo(Rational.ONE) > 0) {
            throw new Refusal("the lag is tau/beta, and must be from 0 to 1, not " + lag.toDecimalString(6));
        }

        if (!lag.times(Rational.of(beads)).isInteger()) {
            long before = (long) (lag.toDouble() * beads);
            throw new Refusal("the lag " + lag.toDecimalString(6) + " lies between two of the " + beads
                    + " slices; use a whole number of them, such as " + before + "/" + beads);
        }
        return lag;
    }

    /** The slice that a lag was rounded from, by at most this much, or else the lag itself. */
    public static Rational nearestSlice(Rational lag, Rational rounding, long slices) {
        Rational miss = lag.times(Rational.of(slices)).offWhole().over(Rational.of(slices));
        return miss.abs().compareTo(rounding) <= 0 ? lag.minus(miss) : lag;
    }
}
