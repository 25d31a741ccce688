package org.fermitrap.exact;

import java.util.List;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Cost;

/** The recurrence of each species at one point, for the quantities that are sums over its rings. */
record RingRoute(Mixture<PreparedRoute.WithRings> species) {
    /** The recurrence pays for the cancellation between rings. These bits cover the rounding in the Gaussians. */
    private static final int GUARD_BITS = 24;

    static RingRoute of(Point point) {
        return new RingRoute(
                Mixture.of(Route.RECURRENCE, point.model(), gas -> RouteChoice.recurrence(gas, point.spacing())));
    }

    int workingBits(int accuracy) {
        return species.workingBits(accuracy) + GUARD_BITS;
    }

    List<Mixture.Part<Rings>> run(BoltzmannFactor b, int accuracy) {
        return species.parts().stream()
                .map(part -> new Mixture.Part<>(part.route().rings(b, accuracy), part.count()))
                .toList();
    }

    /** With this many multiplications for each length of ring. */
    Cost cost(int accuracy, double work) {
        double lengths = species.parts().stream()
                .mapToDouble(part -> part.route().ringLengths(accuracy))
                .sum();
        return species.cost(accuracy, 0)
                .then(new Cost(lengths * work * BallCosts.multiplication(workingBits(accuracy)), 0));
    }

    /** About the lengths whose weight matters, over all unlike species. */
    double likelyLengths(int accuracy) {
        return species.parts().stream()
                .mapToDouble(part -> part.route().likelyRingLengths(accuracy))
                .sum();
    }
}
