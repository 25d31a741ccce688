package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.polynomial.Expansion;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.work.Cost;

/**
 * Many temperatures of one model, in {@link BallVector}s. It is a first try: a point whose digits it cannot decide is
 * left to the routes that can follow a value to any depth.
 */
public final class VectorSweep {
    /** More points would push the limbs of a product out of the nearest caches. */
    public static final int MOST_POINTS = 256;

    private static final double MOST_BYTES = 2e7;

    /** Past this many steps, the routes that take one point at a time are surely faster. */
    private static final int MOST_STEPS = 3000;

    private static final int MOST_BITS = 20_000;

    /** No other route beats this time for a point by enough to be worth pricing. */
    private static final double QUICK_SECONDS = 6e-6;

    /** Demands are estimated at this many values of βw for each factor of e, and interpolated. */
    private static final double NODES = 4;

    private final Point sample;
    private final Rational typed;
    private final List<Quantity> quantities;
    private final int digits;
    private final int order;
    private final boolean logarithm;
    private final Optional<Expansion> expansion;
    private final double sharedSeconds;
    private final List<Candidate> candidates = new ArrayList<>();

    /** One allowed route, with what has been estimated and prepared for it. */
    private record Candidate(Route route, Map<Integer, Demand> nodes, Map<Integer, VectorThermo> prepared) {
        Candidate(Route route) {
            this(route, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
        }
    }

    /**
     * The temperatures of a sweep, which are all given in the same way.
     *
     * @param typed the temperature of the sample, as it was given
     * @param spread a few of them from first to last, each of which stands for as many of the others
     */
    public record Temperatures(Point sample, Rational typed, List<Double> spread, int count) {}

    /**
     * Some points that go through the arithmetic together.
     *
     * @param cost the time of one point, and the memory of all
     */
    public record Batch(int points, Route route, int bits, Cost cost) {}

    /**
     * Prepares a sweep that needs the moments up to this order. The expansion is present if the polynomial is allowed.
     */
    public VectorSweep(
            Temperatures temperatures,
            List<Quantity> quantities,
            int digits,
            int order,
            boolean byRecurrence,
            Optional<Expansion> expansion) {
        sample = temperatures.sample();
        typed = temperatures.typed();
        this.quantities = quantities;
        this.digits = digits;
        this.expansion = expansion;
        this.order = order;
        boolean logarithms = false;
        for (Quantity quantity : quantities) {
            logarithms |= quantity == Quantity.Z || quantity.needsLogarithm();
        }
        logarithm = logarithms;
        Candidate polynomial = new Candidate(Route.POLYNOMIAL);
        Candidate recurrence = new Candidate(Route.RECURRENCE);
        boolean recurs = byRecurrence && VectorRecurrence.steps(sample.model()) <= MOST_STEPS;
        double expanding = expansion.isPresent() ? expansion.get().cost().seconds() / temperatures.count() : 0;
        boolean quick = expansion.isPresent() && expanding + seconds(temperatures, polynomial) < QUICK_SECONDS;
        // Expanding also runs code that is not yet compiled, which about doubles its time.
        boolean expands = expansion.isPresent()
                && (quick
                        || !recurs
                        || 2 * expanding + seconds(temperatures, polynomial, recurrence)
                                < seconds(temperatures, recurrence));
        if (expands) {
            candidates.add(polynomial);
        }
        if (recurs && !quick) {
            candidates.add(recurrence);
        }
        sharedSeconds = expands ? expanding : 0;
    }

    /** Estimates the mean time for a point by the best of these routes. */
    private double seconds(Temperatures temperatures, Candidate... allowed) {
        double sum = 0;
        for (double temperature : temperatures.spread()) {
            double least = Double.POSITIVE_INFINITY;
            for (Candidate candidate : allowed) {
                Demand demand = demand(candidate, temperature);
                least = Math.min(
                        least, demand.cost(demand.bits(), MOST_POINTS / 2).seconds());
            }
            sum += least;
        }
        return sum / temperatures.spread().size();
    }

    /** Expands z_N now, while every core is free for it, if the points will share it. */
    public void prepare() {
        if (sharedSeconds > 0) {
            expansion.orElseThrow().polynomial();
        }
    }

    /** Each point's share of the time for the work that is done once for all. */
    public double sharedSeconds() {
        return sharedSeconds;
    }

    /**
     * Picks the cheapest batch from the first of some points, if there is any. Fewer points are more alike, and so take
     * fewer bits.
     *
     * @param extremes the least and the greatest of the first so many temperatures
     */
    public Optional<Batch> plan(int available, IntFunction<double[]> extremes) {
        Optional<Batch> best = Optional.empty();
        for (int points = Math.min(available, MOST_POINTS); points > 0; points /= 2) {
            double[] ends = extremes.apply(points);
            boolean improved = best.isEmpty();
            for (Candidate candidate : candidates) {
                Demand first = demand(candidate, ends[0]);
                Demand last = demand(candidate, ends[1]);
                double bits = Math.max(first.bits(), last.bits()) + 2 * Math.abs(first.scale() - last.scale());
                Cost cost = first.towards(last, 0.5).cost(bits, points);
                if (bits < MOST_BITS
                        && cost.bytes() < MOST_BYTES
                        && (best.isEmpty() || cost.seconds() < best.get().cost.seconds())) {
                    best = Optional.of(new Batch(points, candidate.route, (int) bits, cost));
                    improved = true;
                }
            }
            if (!improved) {
                break;
            }
        }
        return best;
    }

    private Demand demand(Candidate candidate, double temperature) {
        double ratio = temperature / typed.toDouble();
        double betaW = switch (sample.bath().scale()) {
            case BETA -> sample.betaW() * ratio;
            case BOLTZMANN_FACTOR -> -StrictMath.log(temperature);
            case TEMPERATURE, SCALED, THETA -> sample.betaW() / ratio;
        };
        double place = NODES * StrictMath.log(betaW);
        int below = (int) Math.floor(place);
        return Math.abs(place) < 500 * NODES
                ? node(candidate, below).towards(node(candidate, below + 1), place - below)
                : new Demand(MOST_BITS, 0, 0, 0, 0);
    }

    private Demand node(Candidate candidate, int index) {
        return candidate.nodes.computeIfAbsent(index, key -> {
            double betaW = StrictMath.exp(index / NODES);
            return candidate.route == Route.RECURRENCE
                    ? Demand.ofRecurrence(sample.model(), quantities, digits, order, betaW)
                    : Demand.ofPolynomial(sample.model(), quantities, digits, order, betaW, expansion.orElseThrow());
        });
    }

    /** Encloses each quantity at these temperatures, at their precision. */
    public List<BallVector> enclose(Route route, BallVector temperatures) {
        Candidate candidate = candidates.get(candidates.get(0).route == route ? 0 : 1);
        return candidate
                .prepared
                .computeIfAbsent(VectorFunctions.sharedBits(temperatures.bits()), bits -> thermo(route, bits))
                .at(temperatures, order, logarithm);
    }

    private VectorThermo thermo(Route route, int bits) {
        Model model = sample.model();
        return new VectorThermo(
                sample,
                typed,
                route == Route.RECURRENCE
                        ? new VectorRecurrence(model, bits)
                        : new VectorPolynomial(
                                expansion.orElseThrow(), model.populations().species()),
                quantities,
                bits);
    }
}
