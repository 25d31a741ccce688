package org.fermitrap.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Lag;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.box.Madelung;
import org.fermitrap.exact.box.PairSums;
import org.fermitrap.exact.box.PairWork;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Plan;

/** Plans the certified correlations of a box: those at a wave, the distribution of pairs, and the Coulomb energies. */
public final class Correlations {
    /** How the output names the Madelung energy, which needs no route. */
    private static final String EWALD = "ewald";

    private Correlations() {}

    /** Whether no two particles can exchange between different states, so that S(q) is exactly 1. */
    static boolean lackExchange(Point point) {
        Model model = point.model();
        Spectrum levels = model.spectrum();
        boolean lowestOnly = levels.levelCount() == 1
                || (point.bath().isZero() && new Ground(model).quanta().signum() == 0);
        return model.xi().signum() == 0
                || model.populations().largest() == 1
                || (lowestOnly && levels.states(0).equals(BigInteger.ONE));
    }

    /**
     * The cheapest route to some values.
     *
     * @param tailBits how far the smallest lies under 1, which a route may have to pay for
     * @param values from the sums and a precision
     */
    private static Plan<List<Decimal>> cheapest(
            Point point,
            Wanted wanted,
            int leastAccuracy,
            int tailBits,
            BiFunction<PairRoute, PairWork, Cost> cost,
            BiFunction<PairSums, Integer, IntFunction<Ball>> values,
            Budget budget) {
        List<Plan<List<Decimal>>> plans = new ArrayList<>();
        for (PairRoute route : PairRoute.all(point, wanted.routes())) {
            IntFunction<Cost> whole = accuracy -> {
                PairWork work = PairWork.of(point, accuracy);
                Cost setUp = route.setUp(work);
                return setUp.then(cost.apply(route, work).holding(setUp.bytes()));
            };
            plans.add(new Problem(
                            point,
                            wanted.quantities().size() * wanted.places().size(),
                            leastAccuracy + (route instanceof PairRoute.ByStates ? tailBits : 0),
                            accuracy -> values.apply(route.sums(accuracy), accuracy + Long.SIZE),
                            whole,
                            Ties.of(point, wanted))
                    .plan(route.label(), wanted.digits(), budget));
        }
        // A route that the heap cannot hold is no choice, however quick.
        return RouteChoice.cheapest(
                plans,
                plan -> plan.cost().bytes() > Runtime.getRuntime().maxMemory()
                        ? new Cost(1e9 + plan.cost().seconds(), 0)
                        : plan.cost());
    }

    /** Of {@code structure}, {@code itcf} and {@code response}: each in turn, at each place. */
    public static Plan<List<Decimal>> atWaves(Point point, Wanted wanted, Budget budget) {
        Model model = point.model();
        List<Wave> waves = wanted.places().stream()
                .map(place -> Wave.of(place, model.dimensions()))
                .toList();
        List<Rational> lags = wanted.places().stream()
                .map(place -> wanted.wants(Quantity.ITCF) ? Lag.of(place, model) : Rational.ZERO)
                .toList();
        List<Wave> distinct = waves.stream().distinct().toList();
        // The sums over states are exact only to a fixed number of places, and F falls as e^(−xn²·lag(1 − lag)).
        double tail = IntStream.range(0, waves.size())
                .mapToDouble(i -> waves.get(i).shell()
                        * lags.get(i).times(Rational.ONE.minus(lags.get(i))).toDouble())
                .max()
                .orElse(0);
        int tailBits = tail == 0 ? 0 : (int) Math.min(1e8, tail * point.spacing() / Math.log(2));
        return cheapest(
                point,
                wanted,
                Certifier.accuracyFor(wanted.digits()),
                tailBits,
                (route, work) ->
                        ofWaves(distinct, wave -> route.atWave(work, wave, wanted, waves.size() / distinct.size())),
                (sums, bits) -> {
                    Map<Wave, Lazy<Ball>> structures = new ConcurrentHashMap<>();
                    Map<Wave, Lazy<Ball>> responses = new ConcurrentHashMap<>();
                    Lazy<Ball> betaOverVolume = new Lazy<>(
                            () -> ThermalScales.of(point, bits).beta().over(volume(model, bits), bits));
                    return index -> {
                        Wave wave = waves.get(index % waves.size());
                        return switch (wanted.quantities().get(index / waves.size())) {
                            case STRUCTURE ->
                                once(structures, wave, sums::exchanged)
                                        .over(model.particles(), bits)
                                        .plus(Ball.ONE, bits);
                            case ITCF ->
                                sums.lagged(wave, lags.get(index % waves.size()))
                                        .over(model.particles(), bits);
                            default ->
                                once(responses, wave, sums::overLags)
                                        .times(betaOverVolume.get(), bits)
                                        .negate();
                        };
                    };
                },
                budget);
    }

    /** What was gathered for each wave stays in memory. */
    private static Cost ofWaves(List<Wave> waves, Function<Wave, Cost> each) {
        Cost all = Cost.ofTasks(waves.size(), index -> each.apply(waves.get(index)));
        return new Cost(all.seconds(), all.bytes() * Math.max(1, waves.size() / (2.0 * Parallel.cores())));
    }

    private static Ball once(Map<Wave, Lazy<Ball>> known, Wave wave, Function<Wave, Ball> value) {
        return known.computeIfAbsent(wave, key -> new Lazy<>(() -> value.apply(key)))
                .get();
    }

    private static Ball volume(Model model, int bits) {
        return model.side(bits).pow(model.dimensions(), bits);
    }

    /** Of {@code g} and {@code pair}, from g = (N − 1)/N + Σ T(n)·e^(iq·r)/N². */
    public static Plan<List<Decimal>> ofPairs(Point point, Wanted wanted, Budget budget) {
        Model model = point.model();
        long n = model.particles();
        List<Bin> bins =
                wanted.places().stream().map(place -> Bin.of(place, model)).toList();
        boolean idle = lackExchange(point);
        // Near r = 0 the g of like fermions is a small difference.
        return cheapest(
                point,
                wanted,
                Certifier.accuracyFor(wanted.digits()) + 12,
                0,
                (route, work) -> idle ? Cost.NONE : route.totals(work, bins),
                (sums, bits) -> {
                    Function<Bin, Ball> exchange =
                            idle ? bin -> Ball.ZERO : sums.totals().overSpheres(bins);
                    Ball pairs = Ball.of(n).times(n - 1, bits);
                    Ball forPair = pairs.times(volume(model, bits), bits);
                    return index -> exchange.apply(bins.get(index % bins.size()))
                            .plus(pairs, bits)
                            .over(
                                    wanted.quantities().get(index / bins.size()) == Quantity.G
                                            ? Ball.of(n).squared(bits)
                                            : forPair,
                                    bits);
                },
                budget);
    }

    /** Of {@code exchange}, which is Σ T(n)/|n|² over 2πL, or of {@code madelung}. */
    static Plan<List<Decimal>> coulomb(Point point, Wanted wanted, Budget budget) {
        Model model = point.model();
        int digits = wanted.digits();
        if (wanted.wants(Quantity.MADELUNG)) {
            return new Plan<>(
                    EWALD,
                    Madelung.cost(Rounding.bitsFor(digits)),
                    () -> List.of(Rounding.ofIrrational(
                            bits -> overSide(
                                    model,
                                    Madelung.constant(bits)
                                            .times(model.particles(), bits)
                                            .shift(-1),
                                    bits),
                            digits)));
        }
        if (lackExchange(point)) {
            return new Plan<>(
                    point.bath().isZero() ? ZeroTemperature.METHOD : Route.RECURRENCE.label(),
                    Cost.NONE,
                    () -> List.of(Decimal.ZERO));
        }
        return cheapest(
                point,
                wanted,
                Certifier.accuracyFor(digits),
                0,
                (route, work) -> route.totals(work, List.of()),
                (sums, bits) -> index -> overSide(
                        model, sums.totals().coulomb().over(Roots.pi(bits).shift(1), bits), bits),
                budget);
    }

    /** Times e²/L, in the unit of the results. */
    private static Ball overSide(Model model, Ball value, int bits) {
        PeriodicBox.Size size = model.box().size();
        return value.times(Ball.of(size.hartree().over(size.bohrs()), bits), bits)
                .over(model.side(bits), bits);
    }
}
