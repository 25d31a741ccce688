package org.fermitrap.model.spectrum;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.work.Refusal;

/** The distinct values of |n + twist|² over integer vectors n, with their counts. They are listed as far as needed. */
final class Lattice {
    /** Past these, listing takes more than about a minute or a gigabyte. */
    private static final double MOST_VECTORS = 6e6;

    private static final double MOST_KEYS = 3e7;
    private static final double MOST_STEPS = 2e10;

    private static final double[] BALL_VOLUMES = {
        1,
        2,
        Math.PI,
        4 * Math.PI / 3,
        Math.PI * Math.PI / 2,
        8 * Math.PI * Math.PI / 15,
        Math.PI * Math.PI * Math.PI / 6
    };

    private final List<Rational> twist;
    private final OptionalLong cutoff;
    private final BigInteger denominator;
    private final LevelTable first;
    private final GrowingTable growing;
    private final Rational lowest;

    /** Without a cutoff, each part of the twist must be from 0 to ½. */
    Lattice(List<Rational> twist, OptionalLong cutoff) {
        this.twist = twist;
        this.cutoff = cutoff;
        denominator = LevelTable.commonDenominator(twist);
        double reach = cutoff.isPresent() ? (double) cutoff.getAsLong() : 4;
        Listing listing = list(reach);
        first = listing.table();
        lowest = listing.lowest();
        growing = new GrowingTable(
                first,
                reach,
                StrictMath.pow(2, 2.0 / twist.size()),
                square -> list(square).table());
    }

    private record Listing(LevelTable table, Rational lowest) {}

    Rational lowest() {
        return lowest;
    }

    /** About the vectors with |n|² up to this. */
    static double volume(int dimensions, double square) {
        return BALL_VOLUMES[dimensions] * StrictMath.pow(square, dimensions / 2.0);
    }

    /** A table with at least that many levels, or with all that there are. */
    LevelTable through(long level) {
        return cutoff.isPresent() ? first : growing.through(level);
    }

    /** A table that has a level with at least these quanta, or all that there are. */
    LevelTable beyond(double quanta) {
        return cutoff.isPresent() ? first : growing.beyond(quanta);
    }

    /** Whether keys up to this square lie so close that counting them is quicker than visiting every vector. */
    private boolean isDense(double square) {
        double keys = square * Math.pow(denominator.doubleValue(), 2);
        return keys <= Math.min(MOST_KEYS, 4 * volume(twist.size(), square))
                && (cutoff.isEmpty() || twist.stream().allMatch(part -> part.signum() == 0));
    }

    /** About the levels up to this square, without listing them. */
    double roughLevels(double square) {
        return Math.min(volume(twist.size(), square), square * Math.pow(denominator.doubleValue(), 2));
    }

    private Listing list(double square) {
        boolean dense = isDense(square);
        double vectors = volume(twist.size(), square);
        if (dense
                ? vectors > 1e18 || (twist.size() - 2) * roughLevels(square) * 2 * Math.sqrt(square) > MOST_STEPS
                : vectors > MOST_VECTORS) {
            throw new Refusal("this needs the levels of about " + Decimal.of(BigDecimal.valueOf(vectors), 2)
                    + " states of the box, more than can be listed; "
                    + (cutoff.isPresent() ? "use a lower cutoff, or none" : "ask for less, or use a simpler twist"));
        }
        BigInteger scale = denominator.pow(2);
        BigInteger most = new BigDecimal(square).multiply(new BigDecimal(scale)).toBigInteger();
        List<BigInteger> keys = new ArrayList<>();
        long[] counts = dense ? convolve(most.intValueExact(), keys) : visitAll(most, square, keys);
        return new Listing(new LevelTable(keys, counts, scale), new Rational(keys.get(0), scale));
    }

    /** (n + twist)² over the squared denominator. */
    private BigInteger key(int axis, long n) {
        return twist.get(axis)
                .plus(Rational.of(n))
                .times(Rational.of(denominator))
                .numerator()
                .pow(2);
    }

    private long[] convolve(int most, List<BigInteger> keys) {
        long[] counts = new long[most + 1];
        counts[0] = 1;
        long radius = (long) (Math.sqrt(most) / denominator.doubleValue()) + 1;
        for (int axis = 0; axis < twist.size(); axis++) {
            int along = axis;
            long[] steps = LongStream.rangeClosed(-radius, radius)
                    .map(n -> key(along, n).longValueExact())
                    .sorted()
                    .toArray();
            long[] next = new long[most + 1];
            for (int key = 0; key <= most; key++) {
                for (int i = 0; counts[key] != 0 && i < steps.length && key + steps[i] <= most; i++) {
                    next[key + (int) steps[i]] += counts[key];
                }
            }
            counts = next;
        }
        long[] all = counts;
        IntStream.rangeClosed(0, most).filter(key -> all[key] != 0).forEach(key -> keys.add(BigInteger.valueOf(key)));
        return Arrays.stream(counts).filter(count -> count != 0).toArray();
    }

    private long[] visitAll(BigInteger most, double square, List<BigInteger> keys) {
        int radius = (int) Math.sqrt(square) + 1;
        BigInteger[][] steps = new BigInteger[twist.size()][2 * radius + 1];
        for (int axis = 0; axis < steps.length; axis++) {
            int along = axis;
            Arrays.setAll(steps[axis], i -> key(along, (long) i - radius));
        }
        List<BigInteger> all = new ArrayList<>();
        visit(steps, 0, BigInteger.ZERO, 0, most, all);
        Collections.sort(all);
        long[] counts = new long[all.size()];
        for (BigInteger key : all) {
            if (keys.isEmpty() || !key.equals(keys.get(keys.size() - 1))) {
                keys.add(key);
            }
            counts[keys.size() - 1]++;
        }
        return counts;
    }

    /** A cutoff holds for n itself, before the twist. */
    private void visit(
            BigInteger[][] steps, int axis, BigInteger key, long square, BigInteger most, List<BigInteger> all) {
        if (axis == steps.length) {
            all.add(key);
            return;
        }
        for (int i = 0; i < steps[axis].length; i++) {
            long n = (long) i - steps[axis].length / 2;
            BigInteger further = key.add(steps[axis][i]);
            if (cutoff.isPresent() ? square + n * n <= cutoff.getAsLong() : further.compareTo(most) <= 0) {
                visit(steps, axis + 1, further, square + n * n, most, all);
            }
        }
    }
}
