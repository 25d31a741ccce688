package org.fermitrap.exact.recurrence;

import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;

/** One run of the recurrence that serves every N of a sweep at one temperature. */
public final class SharedRecurrenceRun {
    private final Recurrence largest;
    private final int sharedAccuracy;
    private final int points;
    private final Lazy<RecurrenceRun> run;

    public SharedRecurrenceRun(Point top, Recurrence largest, int accuracy, int moments, int points) {
        this.largest = largest;
        this.sharedAccuracy = accuracy;
        this.points = points;
        run = new Lazy<>(() ->
                largest.run(ThermalScales.of(top, largest.workingBits(accuracy)).b(), accuracy, moments));
    }

    /** The recurrence for one of the points. A point that needs more accuracy than the run has runs its own. */
    public PreparedRoute routeAt(Point point) {
        IdealGas gas = IdealGas.of(point.model());
        Lazy<Recurrence> own = new Lazy<>(() -> new Recurrence(gas, point.spacing()));
        return new PreparedRoute() {
            @Override
            public Route route() {
                return Route.RECURRENCE;
            }

            @Override
            public int workingBits(int accuracy) {
                return accuracy > sharedAccuracy ? own.get().workingBits(accuracy) : accuracy;
            }

            @Override
            public Cost cost(int accuracy, int moments) {
                if (accuracy > sharedAccuracy) {
                    return own.get().cost(accuracy, moments);
                }
                Cost whole = largest.cost(accuracy, moments);
                return new Cost(whole.seconds() / points, whole.bytes()).then(largest.readingCost(accuracy, moments));
            }

            @Override
            public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
                return accuracy > sharedAccuracy
                        ? own.get().excitation(b, accuracy, moments)
                        : run.get().excitation((int) gas.particles(), moments);
            }
        };
    }
}
