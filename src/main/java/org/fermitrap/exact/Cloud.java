package org.fermitrap.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Bisection;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.exact.route.Rings;
import org.fermitrap.exact.shape.Gaussian;

/**
 * The distributions of one particle and of a pair, along the first axis of a trap, as sums of Gaussians over rings. In
 * an isotropic trap they hold for every axis.
 *
 * <p>Rings that are too unlikely to matter enter as one term that bounds them all at every point. That is the widest
 * Gaussian, raised to the height of the narrowest.
 *
 * @param dimensions those in which the Gaussians will be taken
 * @param cutBits the rings that are left out weigh about 2^(−cutBits)
 */
record Cloud(List<Mixture.Part<Rings>> species, RingSizes sizes, int dimensions, int cutBits) {
    /** What one species adds, or a pair of species. */
    record Share(List<Gaussian> gaussians, Ball factor) {}

    /** With their factors, the weights sum to N. */
    List<Share> density() {
        return species.stream()
                .map(part -> new Share(singles(part.route(), sizes.centre(Rational.ZERO)), weight(part)))
                .toList();
    }

    private Ball weight(Mixture.Part<Rings> part) {
        return part.route().correction().times(part.count(), sizes.bits());
    }

    private List<Gaussian> singles(Rings rings, Ball shift) {
        int bits = sizes.bits();
        Ball[] powers = sizes.powers(rings);
        Ball widest = sizes.aboutCentre(sizes.b()).plus(shift, bits);
        Magnitude rise = rise(
                widest, sizes.aboutCentre(sizes.b().pow(rings.most(), bits)).plus(shift, bits));
        int reach = longestThatMatters(
                rings, length -> rings.particlesBeyond(length).times(rise), 1);
        List<Gaussian> all = new ArrayList<>();
        for (int k = 1; k <= Math.min(reach, rings.longest()); k++) {
            all.add(new Gaussian(
                    rings.particles(k), sizes.aboutCentre(powers[k]).plus(shift, bits)));
        }
        addBound(all, rings.particlesBeyond(reach).times(rise), widest);
        return all;
    }

    /** Of the vector between two different particles. With their factors, the weights sum to 1. */
    List<Share> pairs(long particles) {
        int bits = sizes.bits();
        List<Share> all = new ArrayList<>();
        for (int a = 0; a < species.size(); a++) {
            Mixture.Part<Rings> own = species.get(a);
            Ball ofOwn = weight(own).over(Ball.of(particles).times(particles - 1, bits), bits);
            if (own.route().most() > 1) {
                all.add(new Share(pairsWithin(own.route()), ofOwn));
            }
            for (int b = own.count() > 1 ? a : a + 1; b < species.size(); b++) {
                Rings other = species.get(b).route();
                long partners = b == a ? own.count() - 1 : 2L * species.get(b).count();
                all.add(new Share(
                        pairsBetween(own.route(), other, b == a),
                        ofOwn.times(other.correction(), bits).times(partners, bits)));
            }
        }
        return all;
    }

    /** Particles of different species are on independent rings. */
    private List<Gaussian> pairsBetween(Rings one, Rings other, boolean alike) {
        int bits = sizes.bits();
        List<Gaussian> first = singles(one, Ball.ZERO);
        List<Gaussian> second = singles(other, Ball.ZERO);
        List<Gaussian> all = new ArrayList<>();
        for (int k = 0; k < first.size(); k++) {
            for (int l = alike ? k : 0; l < second.size(); l++) {
                all.add(new Gaussian(
                        first.get(k)
                                .weight()
                                .times(second.get(l).weight(), bits)
                                .shift(alike && l > k ? 1 : 0),
                        first.get(k).variance().plus(second.get(l).variance(), bits)));
            }
        }
        return all;
    }

    private List<Gaussian> pairsWithin(Rings rings) {
        int bits = sizes.bits();
        Ball[] powers = sizes.powers(rings);
        Ball widest = sizes.aboutCentre(sizes.b()).shift(1);
        Magnitude rise = rise(widest, sizes.across(sizes.b(), sizes.b()));
        int reach =
                longestThatMatters(rings, length -> rings.pairsBeyond(length).times(rise), 2);
        int longest = Math.min(rings.longest(), reach - 1);
        Ball[] own = new Ball[longest + 1];
        Arrays.setAll(own, k -> k == 0 ? Ball.ZERO : sizes.aboutCentre(powers[k]));
        List<Gaussian> all = new ArrayList<>();
        for (int k = 1; k <= longest; k++) {
            for (int l = k; l <= Math.min(longest, reach - k); l++) {
                int mirrored = l > k ? 1 : 0;
                all.add(new Gaussian(rings.pairsApart(k, l).shift(mirrored), own[k].plus(own[l], bits)));
                all.add(new Gaussian(rings.pairsTogether(k, l).shift(mirrored), sizes.across(powers[k], powers[l])));
            }
        }
        addBound(all, rings.pairsBeyond(reach).times(rise), widest);
        return all;
    }

    /** At least the ratio of the heights of two Gaussians. */
    private Magnitude rise(Ball widest, Ball narrowest) {
        return Roots.root(widest.over(narrowest, Long.SIZE), 2, Long.SIZE)
                .pow(dimensions, Long.SIZE)
                .upper();
    }

    /** The fewest particles, in one ring or in two, past which all others weigh too little to matter. */
    private int longestThatMatters(Rings rings, IntFunction<Magnitude> beyond, int least) {
        Magnitude tolerance = Magnitude.powerOfTwo(-cutBits);
        return (int) Bisection.first(
                rings.most(),
                length -> length >= least && beyond.apply((int) length).isLessThan(tolerance));
    }

    private static void addBound(List<Gaussian> all, Magnitude weight, Ball widest) {
        if (!weight.isZero()) {
            all.add(new Gaussian(Ball.ZERO.widen(weight), widest));
        }
    }
}
