package org.fermitrap.exact.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Parallel;
import org.fermitrap.work.Refusal;

/**
 * A sum of Gaussians, at points and over bins. Each term gets just the precision that its size calls for, measured
 * against the largest at that radius, so a far tail keeps its relative digits. Radii t are in units of the widest.
 */
public final class GaussianSum {
    private static final double MOST_RADIUS = 3e7;

    /** Bells of nearly one steepness, with their series if that is quicker than taking them one by one. */
    private record Bunch(List<Bell> bells, Bell envelope, Optional<BellSeries> series) {}

    private final int dimensions;
    private final int bits;
    private final Ball unit;
    /** The integral of e^(−t²). */
    private final Ball gaussianVolume;

    private final Lazy<GaussianTail> tail;
    private final List<Bunch> bunches;

    /** Neighbouring bins share an edge. */
    private final Map<Rational, Lazy<Ball>> beyondEdges = new ConcurrentHashMap<>();

    /**
     * The enclosures are tightest if the first Gaussian is about the widest.
     *
     * @param bins those that will be asked for, which only decides how the work is done
     */
    public GaussianSum(List<Gaussian> gaussians, int dimensions, List<Bin> bins, int bits) {
        this.dimensions = dimensions;
        this.bits = bits;
        Ball widest = gaussians.get(0).variance();
        unit = Roots.root(widest.shift(1), 2, bits);
        gaussianVolume = Roots.root(Roots.pi(bits), 2, bits).pow(dimensions, bits);
        tail = new Lazy<>(() -> new GaussianTail(dimensions, bits));
        List<Bell> bells = new ArrayList<>(Parallel.map(
                gaussians.size(),
                i -> Bell.of(
                        gaussians.get(i).weight(),
                        Roots.root(widest.over(gaussians.get(i).variance(), bits), 2, bits),
                        dimensions,
                        bits)));
        bells.sort(Comparator.comparingDouble(Bell::leastSteepness).reversed());
        List<List<Bell>> groups = split(bells, width(bells.size(), bins.size()));
        List<Bell> envelopes = groups.stream().map(Bell::envelope).toList();
        // A series is prepared for the farthest radius, leaving out any so far that it would need twice the precision.
        double farthest = bins.stream()
                .mapToDouble(bin -> least(scaled(bin.to())))
                .filter(t -> t * t < bits)
                .max()
                .orElse(0);
        long top = envelopes.stream()
                .mapToLong(one -> one.size(farthest, false).ceilingExponent())
                .max()
                .orElseThrow();
        Magnitude tolerance = Magnitude.powerOfTwo(top - bits - 2L * Integer.SIZE);
        double each = directWork(bins.get(0), dimensions, bits);
        bunches = Parallel.map(
                groups.size(),
                i -> new Bunch(
                        groups.get(i),
                        envelopes.get(i),
                        BellSeries.of(groups.get(i), tolerance, bins.size(), each, dimensions, bits)));
    }

    /** The relative spread of variance in a bunch. Narrow ones have short series, but there are more to evaluate. */
    private static double width(double terms, int bins) {
        return Math.min(1.0 / 16, 50 * bins / terms);
    }

    private static List<List<Bell>> split(List<Bell> steepestFirst, double width) {
        List<List<Bell>> groups = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= steepestFirst.size(); i++) {
            if (i == steepestFirst.size()
                    || steepestFirst.get(i).leastSteepness()
                            < (1 - width / 2) * steepestFirst.get(first).leastSteepness()) {
                groups.add(steepestFirst.subList(first, i));
                first = i;
            }
        }
        return groups;
    }

    /** The value at a point, or the mean over a bin. A bin that is not radial needs a sum in one dimension. */
    public Ball in(Bin bin) {

        if (bin.isPoint()) {
            return sum(bin.to(), false).over(unit.pow(dimensions, bits).times(gaussianVolume, bits), bits);
        }
        return bin.meanOf(
                this::beyond, dimensions, gaussianVolume.over(tail.get().halfFactorial(), bits), bits);
    }

    /** The integral over all that lies further from the origin. */
    private Ball beyond(Rational radius) {
        return beyondEdges
                .computeIfAbsent(radius, edge -> new Lazy<>(() -> sum(edge, true)))
                .get();
    }

    private Ball scaled(Rational radius) {
        return Ball.of(radius, bits).over(unit, bits);
    }

    private static double least(Ball t) {
        return t.lower().toBall().approximate();
    }

    /** Refuses a radius that is this many widths away, where an exponent would leave its range. */
    public static void requireNear(double widths, Rational radius) {
        if (widths > MOST_RADIUS) {
            throw new Refusal("the position " + radius.round(6)
                    + " is over thirty million widths of the cloud away; check its unit");
        }
    }

    private Ball sum(Rational radius, boolean tails) {
        Ball t = scaled(radius);
        double least = least(t);
        requireNear(least, radius);
        long floor = bunches.stream()
                        .mapToLong(bunch -> bunch.envelope.size(least, tails).ceilingExponent())
                        .max()
                        .orElseThrow()
                - bits;
        Ball sum = Ball.ZERO;
        for (Bunch bunch : bunches) {
            Magnitude size = bunch.envelope.size(least, tails);
            Optional<BellSeries> series =
                    bunch.series.filter(one -> one.error(tails).ceilingExponent() <= floor);
            if (size.ceilingExponent() <= floor) {
                sum = sum.widen(size);
            } else if (series.isPresent()) {
                sum = sum.plus(
                        tails
                                ? series.get().beyond(t, tail.get())
                                : series.get().at(t),
                        bits);
            } else {
                for (Bell bell : bunch.bells) {
                    Magnitude own = bell.size(least, tails);
                    int needed = (int) Math.max(0, Math.min(bits, own.ceilingExponent() - floor + 8));
                    sum = needed == 0
                            ? sum.widen(own)
                            : sum.plus(tails ? bell.beyond(t, tail.get(), needed) : bell.at(t, needed), bits);
                }
            }
        }
        return sum;
    }

    /** The multiplications for one bell in one bin. */
    private static double directWork(Bin bin, int dimensions, int bits) {
        return 10 + 2 * Math.sqrt(bits) + (bin.isPoint() ? 0 : GaussianTail.work(dimensions, bits));
    }

    /**
     * The cost of this many terms in these bins.
     *
     * @param span the logarithm of the largest variance over the smallest
     * @param crowding −ln of the relative distance between the variances of the heavy terms
     */
    public static Cost cost(double terms, double span, double crowding, List<Bin> bins, int dimensions, int bits) {
        double width = width(terms, bins.size());
        double each = directWork(bins.get(0), dimensions, bits);
        double order = 2 + bits * Math.log(2) / Math.max(crowding, -Math.log(width));
        // Only the heavy bunches take the whole precision, and none does once it has cancelled.
        double bunches = Math.min(terms, 1 + span / width) * Math.min(1, 1000.0 / bits);
        double inSeries = 2 * terms * order + bins.size() * bunches * (order + each);
        double work = 60 * terms + Math.min(inSeries, terms * bins.size() * each);
        return new Cost(work * BallCosts.multiplication(bits), 6 * terms * BallCosts.bytes(bits));
    }
}
