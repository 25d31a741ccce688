package org.fermitrap.model.spectrum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.DotProduct;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.model.limits.Coldness;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Recent;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** A cube with periodic boundaries. A state has |n + twist|² quanta of w = (2π/L)²/2m, for an integer vector n. */
public final class PeriodicBox extends SeparableSpectrum {
    /** The volume of a d-ball of radius 1, over π^⌊d/2⌋. */
    private static final List<String> BALL_VOLUMES = List.of("1", "2", "1", "4/3", "1/2", "8/15", "1/6");

    private static final int GUARD_BITS = 24;

    private static final Recent<Shape, Lattice> LATTICES = new Recent<>(8);

    /**
     * All that the levels depend on.
     *
     * @param signedTwist one part for each dimension. Without a cutoff it is reduced to the range from −½ to ½
     * @param cutoff the largest |n|², if there is one
     */
    public record Shape(List<Rational> signedTwist, OptionalLong cutoff) {
        public Shape {
            Limits.require("the dimension", signedTwist.size(), 1, Limits.DIMENSIONS);
            if (cutoff.isEmpty()) {
                signedTwist = signedTwist.stream().map(Rational::offWhole).toList();
            } else if (signedTwist.stream().anyMatch(part -> part.abs().toDouble() > 1e6)) {
                throw new Refusal("with a cutoff, each part of the twist must be within 1e6");
            }
        }

        /** Without a cutoff the signs are dropped, since they matter only between one state and another. */
        public List<Rational> twist() {
            return cutoff.isPresent()
                    ? signedTwist
                    : signedTwist.stream().map(Rational::abs).toList();
        }

        public boolean isTwisted() {
            return signedTwist.stream().anyMatch(part -> part.signum() != 0);
        }
    }

    /**
     * The size of the box, and the units of its results.
     *
     * @param length L, or r_s if {@code byDensity}, in bohr
     * @param hartree that energy in the unit of the results
     * @param bohrs the size of the unit of length of the results
     */
    public record Size(Rational length, boolean byDensity, Rational mass, Rational hartree, Rational bohrs) {
        /** For electrons, in atomic units. */
        public Size(Rational length, boolean byDensity) {
            this(length, byDensity, Rational.ONE, Rational.ONE, Rational.ONE);
        }

        private Rational square() {
            return length.times(length).times(mass).over(hartree);
        }
    }

    private final Shape shape;
    private final Size size;
    private final Lattice lattice;

    public PeriodicBox(Shape shape, Size size) {
        this.shape = shape;
        this.size = size;
        lattice = LATTICES.get(shape, key -> new Lattice(key.twist(), key.cutoff()));
    }

    public Shape shape() {
        return shape;
    }

    public Size size() {
        return size;
    }

    public int dimensions() {
        return shape.signedTwist().size();
    }

    /** L, in the unit of length of the results. */
    public Ball side(long particles, int bits) {
        Ball length = Ball.of(size.length.over(size.bohrs), bits);
        return size.byDensity
                ? length.times(Roots.root(ballVolume(bits).times(particles, bits), dimensions(), bits), bits)
                : length;
    }

    public PeriodicBox with(Shape other) {
        return new PeriodicBox(other, size);
    }

    @Override
    public void requireHolds(long particles) {
        if (particles > Limits.BOX_PARTICLES) {
            throw new Refusal("N = " + particles + " is past the limit for a box; use at most " + Limits.BOX_PARTICLES);
        }
    }

    @Override
    public Coldness coldness() {
        return new Coldness("beta (2 pi/L)^2/2m", 1, -7, 4);
    }

    /**
     * By Poisson's sum, ln Z_1 is its classical value plus 2e^(−u) Σ cos 2πt over the axes, with u = π²/x. Past
     * u = 100 all other terms, and their derivatives, are under 1e-38 of e^(−u).
     */
    @Override
    public Optional<Equipartition> equipartition(double x) {
        double lead = shape.twist().stream()
                .mapToDouble(part -> Math.cos(2 * Math.PI * part.toDouble()))
                .sum();
        return isEndless() && Math.PI * Math.PI / x > 100 && Math.abs(lead) > 1e-9
                ? Optional.of(new Equipartition(Rational.of(dimensions(), 2), lead > 0 ? 1 : -1))
                : Optional.empty();
    }

    /** It always holds a power of π. */
    @Override
    public Optional<Rational> exactQuantum(long particles) {
        return Optional.empty();
    }

    private Ball ballVolume(int bits) {
        return Roots.pi(bits)
                .pow(dimensions() / 2, bits)
                .times(Ball.of(Rational.parse(BALL_VOLUMES.get(dimensions())), bits), bits);
    }

    /** The square of the side of a cube with this volume. */
    private Ball squaredSide(Ball volume, int bits) {
        return Roots.root(volume.squared(bits), dimensions(), bits);
    }

    @Override
    public Ball quantum(long particles, int bits) {
        Ball quantum = Roots.pi(bits).squared(bits).shift(1).over(Ball.of(size.square(), bits), bits);
        return size.byDensity()
                ? quantum.over(squaredSide(ballVolume(bits).times(particles, bits), bits), bits)
                : quantum;
    }

    @Override
    public double quantumTimes(Rational factor, long particles) {
        double side =
                size.byDensity() ? StrictMath.pow(particles * Lattice.volume(dimensions(), 1), 2.0 / dimensions()) : 1;
        return factor.over(size.square()).toDouble() * 2 * Math.PI * Math.PI / side;
    }

    /** k_F²/2m over w, where a ball of radius k_F holds that many states. */
    public Ball fermiQuanta(Rational states, int bits) {
        return squaredSide(Ball.of(states, bits).over(ballVolume(bits), bits), bits);
    }

    public double roughFermiQuanta(Rational states) {
        return roughReach(states.toDouble());
    }

    @Override
    public Rational kineticShare() {
        return Rational.ONE;
    }

    @Override
    boolean isEndless() {
        return shape.cutoff().isEmpty();
    }

    @Override
    public long levelCount() {
        return isEndless() ? ENDLESS : lattice.through(0).size();
    }

    @Override
    public Rational zeroPoint() {
        return lattice.lowest();
    }

    @Override
    LevelTable through(long level) {
        return lattice.through(level);
    }

    @Override
    LevelTable beyond(double quanta) {
        return lattice.beyond(quanta);
    }

    @Override
    Ball[][] whole(Ball x, int terms, int bits) {
        Map<Rational, ThetaSeries> axes = new HashMap<>();
        shape.twist()
                .forEach(part ->
                        axes.computeIfAbsent(part, key -> new ThetaSeries(key, bits + GUARD_BITS, bits + GUARD_BITS)));
        Ball[][] sums = new Ball[LevelRange.MOMENTS][terms];
        for (int k = 0; k < terms; k++) {
            Ball y = x.times(k + 1L, bits + 2 * GUARD_BITS);
            Map<Rational, Ball[]> values = new HashMap<>();
            Ball[] product = {Ball.ONE, Ball.ZERO, Ball.ZERO};
            for (Rational part : shape.twist()) {
                Ball[] axis = values.computeIfAbsent(
                        part, key -> Objects.requireNonNull(axes.get(key)).at(y));
                product = new Ball[] {
                    product[0].times(axis[0], bits),
                    DotProduct.of(new Ball[] {axis[1], axis[0]}, product, bits),
                    DotProduct.of(new Ball[] {axis[2], axis[1].shift(1), axis[0]}, product, bits)
                };
            }
            for (int j = 0; j < sums.length; j++) {
                sums[j][k] = product[j];
            }
        }
        return sums;
    }

    @Override
    double wholeWork(int terms, double bits) {
        return Set.copyOf(shape.twist()).size() * (terms + 3.0) * (60 + 20 * Math.sqrt(bits));
    }

    @Override
    double roughStates(double quanta) {
        return Lattice.volume(dimensions(), quanta + zeroPoint().toDouble());
    }

    @Override
    double roughReach(double states) {
        return StrictMath.pow(states / Lattice.volume(dimensions(), 1), 2.0 / dimensions());
    }

    @Override
    public double roughLevelCount(double quanta) {
        return lattice.roughLevels(quanta);
    }

    @Override
    double power() {
        return dimensions() / 2.0;
    }

    @Override
    public double roughSum(double x) {
        return isEndless()
                ? shape.twist().stream()
                        .mapToDouble(part -> ThetaSeries.rough(part.toDouble(), x))
                        .reduce(1, (a, b) -> a * b)
                : super.roughSum(x);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PeriodicBox that && shape.equals(that.shape) && size.equals(that.size);
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, size);
    }

    public boolean growsWithParticles() {
        return size.byDensity();
    }
}
