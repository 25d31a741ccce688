package org.fermitrap.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.certify.Certifier;
import org.fermitrap.exact.certify.Problem;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.route.Route;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.exact.shape.GaussianSum;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Plan;

/** Plans the certified distributions in a trap: that of the particles, and that of the vector between two. */
public final class Profile {
    private Profile() {}

    /** A round distance within which nearly all of it lies: the Fermi radius, widened by four thermal widths. */
    public static BigDecimal extent(Quantity quantity, Point point) {

        int bits = 2 * Long.SIZE;
        Model model = point.model();
        if (point.bath().isZero()) {
            return roundedRoot(GroundCloud.squaredExtent(model, bits), bits);
        }
        RingSizes sizes = RingSizes.of(model, ThermalScales.of(point, bits).beta(), 0, bits);
        double quanta = 0;
        if (model.xi().signum() < 0) {
            double states = model.fermionsPerSpin().times(model.xi().abs()).toDouble();
            Spectrum.Spaced like = model.spectrum().likeness(point.spacing());
            quanta = like.spectrum().roughQuanta(like.spectrum().levelBeyond((long) states))
                    * like.x()
                    / firstSpacing(point);
        }
        Ball thermal = sizes.aboutCentre(sizes.b())
                .plus(sizes.centre(Rational.ZERO), bits)
                .times(quantity == Quantity.PAIR ? 32 : 16, bits);
        Ball fermi = sizes.ground().times(Ball.of((quantity == Quantity.PAIR ? 16 : 4) * quanta), bits);
        return roundedRoot(thermal.plus(fermi, bits), bits);
    }

    private static BigDecimal roundedRoot(Ball square, int bits) {
        return Roots.root(square, 2, bits).midpointDecimal().round(new MathContext(2, RoundingMode.UP));
    }

    /** The level spacing over T on the first axis. */
    private static double firstSpacing(Point point) {
        Well trap = point.model().trap();
        return trap.roughSpacing(point.betaW() * trap.aspect().get(0).toDouble());
    }

    /** The values in these bins, in their order. */
    public static Plan<List<Decimal>> plan(Point point, Wanted wanted, Budget budget) {
        Quantity quantity = wanted.quantities().get(0);
        List<Bin> bins = wanted.places().stream()
                .map(place -> Bin.of(place, point.model()))
                .toList();
        if (point.bath().isZero()) {
            return GroundCloud.plan(point, wanted, bins, budget);
        }
        int digits = wanted.digits();
        Sums sums = new Sums(quantity, point, bins, RingRoute.of(point));
        // A bin is a difference of two tails, which loses about log₂(tail/bin) bits.
        int accuracy = Certifier.accuracyFor(digits)
                + (bins.stream().allMatch(Bin::isPoint) ? 0 : 16)
                // In a pair of two species, the bits that each loses to cancellation add up.
                + (quantity == Quantity.PAIR && point.model().populations().species() > 1
                        ? (int) Math.min(1e8, MeanSign.roughLostBits(point))
                        : 0)
                + (quantity == Quantity.PAIR ? sidestepBits(point, bins) : 0);
        return new Problem(point, bins.size(), accuracy, sums::enclose, sums::cost, Ties.of(point, wanted))
                .plan(Route.RECURRENCE.label(), digits, budget);
    }

    /** Two fermions at one x must differ along another axis, which in a thin trap is as rare as exciting that axis. */
    private static int sidestepBits(Point point, List<Bin> bins) {
        List<Rational> aspect = point.model().trap().aspect();
        if (!point.model().isFermi()
                || aspect.size() == 1
                || bins.stream().noneMatch(bin -> !bin.radial() && bin.to().signum() == 0)) {
            return 0;
        }
        double softest = Collections.min(aspect.subList(1, aspect.size())).toDouble();
        return (int) Math.min(1e8, point.model().trap().roughSpacing(point.betaW() * softest) / Math.log(2));
    }

    private record Sums(Quantity profile, Point point, List<Bin> bins, RingRoute route) {
        private int dimensions(Bin bin) {
            return bin.radial() ? point.model().trap().dimensions() : 1;
        }

        IntFunction<Ball> enclose(int accuracy) {
            int bits = route.workingBits(accuracy);
            ThermalScales scales = ThermalScales.of(point, bits);
            List<Mixture.Part<Rings>> species = route.run(scales.b(), accuracy);
            RingSizes sizes = RingSizes.of(point.model(), scales.beta(), 0, bits);
            Map<Integer, Function<Bin, Ball>> byDimensions = new HashMap<>();
            bins.forEach(bin -> byDimensions.computeIfAbsent(
                    dimensions(bin), d -> distribution(new Cloud(species, sizes, d, bits), bits)));
            return index -> Objects.requireNonNull(byDimensions.get(dimensions(bins.get(index))))
                    .apply(bins.get(index));
        }

        private Function<Bin, Ball> distribution(Cloud cloud, int bits) {
            List<Cloud.Share> shares = profile == Quantity.DENSITY
                    ? cloud.density()
                    : cloud.pairs(point.model().particles());
            List<GaussianSum> sums = shares.stream()
                    .map(share -> new GaussianSum(share.gaussians(), cloud.dimensions(), bins, bits))
                    .toList();
            return bin -> IntStream.range(0, sums.size())
                    .mapToObj(i -> sums.get(i).in(bin).times(shares.get(i).factor(), bits))
                    .reduce(Ball.ZERO, (sum, part) -> sum.plus(part, bits));
        }

        Cost cost(int accuracy) {
            int bits = route.workingBits(accuracy);
            double lengths = route.likelyLengths(accuracy);
            // Two rings of one species hold at most N particles between them.
            double share = point.model().populations().species() > 1
                    ? 1
                    : lengths < point.model().particles() ? 0.7 : 0.5;
            double x = firstSpacing(point);
            Cost rings = route.cost(accuracy, 2);
            return ThermalScales.cost(point, bits)
                    .then(rings)
                    .then(GaussianSum.cost(
                                    profile == Quantity.DENSITY ? lengths : share * lengths * lengths,
                                    (profile == Quantity.DENSITY ? 1 : 2) * -Math.log(Math.tanh(x / 2)),
                                    point.model().xi().signum() < 0 ? x * lengths / 8 : 0,
                                    bins,
                                    dimensions(bins.get(0)),
                                    bits)
                            .holding(rings.bytes()));
        }
    }
}
