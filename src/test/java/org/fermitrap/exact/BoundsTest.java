package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.polynomial.Expansion;
import org.fermitrap.exact.polynomial.PolynomialSum;
import org.fermitrap.exact.recurrence.Recurrence;
import org.fermitrap.exact.recurrence.Sample;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.IdealGas;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.junit.jupiter.api.Test;

/** What every route must do with too little precision. Each route's own bounds are starved in its package. */
class BoundsTest {

    @Property(seed = "1", tries = 60)
    void everyRouteEnclosesAtLowAccuracyAndReachesIt(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 40) int accuracy) {
        Sample sample = Sample.of(new Random(seed), 25, -3, 0.5, "-1", "1");
        ReducedPartition z = ReducedPartition.of(sample.point().model());
        List<PreparedRoute> routes = new ArrayList<>();
        RouteChoice.of(sample.point(), EnumSet.allOf(Route.class))
                .forEach(mixture -> routes.add(mixture.parts().get(0).route()));
        routes.add(new PolynomialSum(new Expansion(z), sample.point(), 1));
        routes.add(new PolynomialSum(new Expansion(z), sample.point(), 1000));
        for (PreparedRoute route : routes) {
            QuantaDistribution found = route.excitation(sample.b().round(route.workingBits(accuracy)), accuracy, 2);
            sample.assertEncloses(found);
            assertThat(found.variance().accuracy())
                    .as("accuracy of %s", route.route())
                    .isGreaterThan(accuracy - 4L);
            if (route instanceof PreparedRoute.WithOccupations occupying) {
                Sample.assertHolds(occupying.occupations(sample.b(), accuracy).apply(9), sample.occupation(9));
            }
        }
    }

    @Test
    void aZWhoseSignIsNotYetKnownIsNeitherZeroNorDecided() {
        Point point = new Point(
                Model.fermions(4), new GivenTemperature(GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.of(1, 3)));
        Recurrence honest = new Recurrence(IdealGas.of(point.model()), point.spacing());
        PreparedRoute blurred = new PreparedRoute() {
            @Override
            public Route route() {
                return honest.route();
            }

            @Override
            public int workingBits(int accuracy) {
                return honest.workingBits(accuracy);
            }

            @Override
            public Cost cost(int accuracy, int moments) {
                return Cost.NONE;
            }

            @Override
            public QuantaDistribution excitation(BoltzmannFactor b, int accuracy, int moments) {
                QuantaDistribution right = honest.excitation(b, accuracy, moments);
                return new QuantaDistribution(
                        right.base(),
                        right.weight().widen(Magnitude.powerOfTwo(150L - accuracy)),
                        right.mean(),
                        right.variance());
            }
        };
        List<Quantity> z = List.of(Quantity.Z);
        assertThat(new ThermalProblem(point, Wanted.of(z, 9), blurred)
                        .plan(Budget.STANDARD)
                        .run())
                .isEqualTo(Models.values(point, z, 9, Route.POLYNOMIAL));
    }
}
