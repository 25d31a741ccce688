package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.box.PairSums;
import org.fermitrap.exact.box.PairWork;
import org.fermitrap.exact.box.RingSums;
import org.fermitrap.exact.box.StateSums;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.exact.route.Occupancy;
import org.fermitrap.exact.route.PreparedRoute;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Cost;

/** A way to the {@link PairSums} of a box. */
interface PairRoute {
    String label();

    PairSums sums(int accuracy);

    /** The cost of {@link #sums}. */
    Cost setUp(PairWork work);

    /** That of the wanted quantities at one wave, with this many lags. */
    Cost atWave(PairWork work, Wave wave, Wanted wanted, int lags);

    /** That of the totals in these bins, or else of the Coulomb sum. */
    Cost totals(PairWork work, List<Bin> bins);

    /** All that apply, among those that rest on the allowed routes. */
    static List<PairRoute> all(Point point, Set<Route> allowed) {
        Model model = point.model();
        if (point.bath().isZero()) {
            return List.of(new ByStates(
                    point, Mixture.of(Route.RECURRENCE, model, gas -> new FrozenGas(gas, Route.RECURRENCE))));
        }
        boolean endless = model.spectrum().levelCount() == Spectrum.ENDLESS;
        List<PairRoute> routes = new ArrayList<>();
        for (Mixture<PreparedRoute.WithPairs> species : RouteChoice.withPairs(point, allowed)) {
            if (!endless || PairWork.hasChances(point)) {
                routes.add(new ByStates(point, species));
            }
        }
        if (endless && allowed.contains(Route.RECURRENCE)) {
            double lostBits = PairWork.of(point, 0).ringsCancel() ? MeanSign.roughLostBits(point) : 0;
            routes.add(new ByRings(point, RingRoute.of(point), (int) Math.min(1e8, lostBits)));
        }
        return routes;
    }

    /** From the occupations, by the projection or the recurrence, or those of the ground state. */
    record ByStates(Point point, Mixture<PreparedRoute.WithPairs> species) implements PairRoute {
        @Override
        public String label() {
            return point.bath().isZero()
                    ? ZeroTemperature.METHOD
                    : species.route().label();
        }

        @Override
        public PairSums sums(int accuracy) {
            PairWork work = PairWork.of(point, accuracy);
            return listed(work.quanta(), work.cutBits(), work.stateBits());
        }

        StateSums listed(double quanta, int cutBits, int accuracy) {
            int bits = accuracy + Integer.SIZE;
            Optional<BoltzmannFactor> b = point.bath().isZero()
                    ? Optional.empty()
                    : Optional.of(ThermalScales.of(point, Math.max(bits + Long.SIZE, species.workingBits(accuracy)))
                            .b());
            List<Mixture.Part<LongFunction<Occupancy>>> parts = species.parts().stream()
                    .map(part -> new Mixture.Part<>(
                            part.route().occupancies(b.orElse(BoltzmannFactor.COLD), accuracy),
                            part.count() * point.model().spinStates()))
                    .toList();
            LongFunction<Occupancy> total = level -> {
                Occupancy sum = new Occupancy(Ball.ZERO, Ball.ZERO);
                for (Mixture.Part<LongFunction<Occupancy>> part : parts) {
                    Occupancy one = part.route().apply(level);
                    sum = new Occupancy(
                            sum.mean().plus(one.mean().times(part.count(), bits), bits),
                            sum.exchange().plus(one.exchange().times(part.count(), bits), bits));
                }
                return sum;
            };
            return new StateSums(point.model(), quanta, total, b, cutBits, bits);
        }

        @Override
        public Cost setUp(PairWork work) {
            return species.parts().stream()
                    .map(part -> part.route().occupationCost(work.stateBits(), (int) Math.min(1e9, 2 * work.levels())))
                    .reduce(work.listing(), Cost::then);
        }

        @Override
        public Cost atWave(PairWork work, Wave wave, Wanted wanted, int lags) {
            return work.ofStates(wave, lags);
        }

        @Override
        public Cost totals(PairWork work, List<Bin> bins) {
            return work.totalsOfStates(bins);
        }
    }

    /**
     * From the rings of the recurrence.
     *
     * @param lostBits those that the weights of the rings lose once more when they are summed
     */
    record ByRings(Point point, RingRoute route, int lostBits) implements PairRoute {
        @Override
        public String label() {
            return Route.RECURRENCE.label();
        }

        @Override
        public PairSums sums(int accuracy) {
            PairWork work = PairWork.of(point, accuracy);
            return cut(work.isDilute(), work.cutBits(), work.cutBits() + lostBits);
        }

        RingSums cut(boolean dilute, int cutBits, int accuracy) {
            int bits = route.workingBits(accuracy);
            BoltzmannFactor b = ThermalScales.of(point, bits + Long.SIZE).b();
            Map<Rings, Integer> species = new LinkedHashMap<>();
            route.run(b, accuracy).forEach(part -> species.put(part.route(), part.count()));
            return new RingSums(point.model(), b.x(), species, dilute, cutBits, bits);
        }

        @Override
        public Cost setUp(PairWork work) {
            return route.cost(work.cutBits() + lostBits, 4);
        }

        @Override
        public Cost atWave(PairWork work, Wave wave, Wanted wanted, int lags) {
            int sums = (wanted.wants(Quantity.STRUCTURE) ? 1 : 0) + (wanted.wants(Quantity.ITCF) ? lags : 0);
            Cost each = cancelling(work).ofRings(wave);
            return new Cost(sums * each.seconds(), sums * each.bytes())
                    .then(wanted.wants(Quantity.RESPONSE) ? cancelling(work).overLagsOfRings(wave) : Cost.NONE);
        }

        @Override
        public Cost totals(PairWork work, List<Bin> bins) {
            return (work.isDilute() ? work : cancelling(work)).totalsOfRings(bins);
        }

        /** In a cold gas the weights are large, and each cut must go that much deeper. */
        private PairWork cancelling(PairWork work) {
            return new PairWork(point, work.cutBits() + lostBits / 2);
        }
    }
}
