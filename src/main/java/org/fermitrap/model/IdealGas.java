package org.fermitrap.model;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.LongStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.Shells;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Refusal;

/**
 * The ideal gas that the relative motion reduces to.
 *
 * <p>Taking |ξ| out of every particle turns the recurrence into that of plain fermions or bosons with γ = g/|ξ| spin
 * states: ℤ_N = |ξ|^N·b^(zero point)·Y_N, where n·Y_n = γ Σ_k (±1)^(k−1)·h_k·Y_(n−k) and h_k = Σ b^(k·quanta) over the
 * states of one particle. Where ξ &lt; 0 and γ is whole, the gas therefore fills shells as fermions do.
 */
public record IdealGas(long particles, Spectrum spectrum, Rational xi, int spinStates) {
    /** Refuses a model of several species. */
    public static IdealGas of(Model model) {
        if (model.populations().species() > 1) {
            throw new Refusal("this is defined for one species; give N as one number");
        }
        return new IdealGas(model.particles(), model.spectrum(), model.xi(), model.spinStates());
    }

    /** γ, for ξ other than 0. */
    public Rational effectiveSpin() {
        return Rational.of(spinStates).over(xi.abs());
    }

    /** The shells that the gas fills, if it obeys an exclusion principle and can outgrow the lowest. */
    public Optional<Shells> shells() {
        if (xi.signum() >= 0) {
            return Optional.empty();
        }
        Rational spin = effectiveSpin();
        return spin.isInteger() && spin.numerator().bitLength() < 62
                ? Optional.of(new Shells(spectrum, spin.numerator().longValue()))
                : Optional.empty();
    }

    /**
     * How the ground state fills the levels.
     *
     * @param level the lowest that is not full; past the top if all are
     * @param rest the particles in it
     * @param quanta the lowest power of b in Y_N
     */
    public record Filling(long level, long rest, Rational quanta) {}

    /** A level holds γ·states particles if ξ &lt; 0 and that is whole, and else any number. */
    public Filling filling() {
        Optional<Shells> shells = shells();
        if (shells.isPresent()) {
            long level = shells.get().firstUnfilled(particles);
            long rest = shells.get().openShellParticles(particles);
            return new Filling(
                    level,
                    rest,
                    level == spectrum.levelCount()
                            ? shells.get().quanta(level, particles - rest)
                            : shells.get().quanta(level, particles));
        }
        long rest = particles;
        Rational quanta = Rational.ZERO;
        for (long level = 0; level < spectrum.levelCount(); level++) {
            Rational room = xi.signum() < 0
                    ? effectiveSpin().times(Rational.of(spectrum.states(level)))
                    : Rational.of(rest + 1);
            if (!room.isInteger() || room.compareTo(Rational.of(rest)) > 0) {
                return new Filling(
                        level, rest, quanta.plus(spectrum.quanta(level).times(Rational.of(rest))));
            }
            quanta = quanta.plus(spectrum.quanta(level).times(room));
            rest -= room.numerator().longValueExact();
        }
        return new Filling(spectrum.levelCount(), rest, quanta);
    }

    void requireRoom() {
        Filling filling = filling();
        if (filling.level() == spectrum.levelCount() && filling.rest() > 0) {
            throw new Refusal(particles + " fermions do not fit into the " + (particles - filling.rest())
                    + " states of this spectrum; use fewer, or more states");
        }
    }

    /** Whether the gas has just one energy: there is one level, or all are full. */
    public boolean isFrozen() {
        return spectrum.levelCount() == 1
                || (spectrum.levelCount() != Spectrum.ENDLESS && filling().level() == spectrum.levelCount());
    }

    /** The mean occupation of one state at T = 0, where a full one holds 1/|ξ|. */
    public Rational groundOccupation(long level) {
        Filling filling = filling();
        if (level != filling.level()) {
            return level < filling.level() ? Rational.ONE.over(xi.abs()) : Rational.ZERO;
        }
        return new Rational(BigInteger.valueOf(filling.rest()), new Shells(spectrum, spinStates).states(level));
    }

    /** ⟨n·n′⟩ of two states of a level at T = 0. Where M particles share G states, it is M(M − 1)/(G(G + ξ)). */
    public Rational groundProduct(long level) {
        Rational mean = groundOccupation(level);
        Rational states = Rational.of(new Shells(spectrum, spinStates).states(level));
        Rational room = states.plus(xi);
        return room.signum() == 0
                ? room
                : mean.times(mean.times(states).minus(Rational.ONE)).over(room);
    }

    /** The variance of the occupation of one state at T = 0, from ⟨n(n − 1)⟩ = (1 + ξ)·⟨n·n′⟩. */
    public Rational groundVariance(long level) {
        Rational mean = groundOccupation(level);
        return Rational.ONE.plus(xi).times(groundProduct(level)).plus(mean.times(Rational.ONE.minus(mean)));
    }

    /** The quanta of the middle of a spectrum that is symmetric and half full, about which particles mirror holes. */
    public Optional<Rational> mirror() {
        long count = spectrum.levelCount();
        if (count == Spectrum.ENDLESS
                || xi.signum() >= 0
                || shells().filter(all -> all.statesBelow(count).equals(BigInteger.valueOf(2 * particles)))
                        .isEmpty()) {
            return Optional.empty();
        }
        Rational top = spectrum.quanta(count - 1);
        boolean symmetric = LongStream.range(0, count)
                .allMatch(level -> spectrum.states(level).equals(spectrum.states(count - 1 - level))
                        && spectrum.quanta(level)
                                .plus(spectrum.quanta(count - 1 - level))
                                .equals(top));
        return symmetric ? Optional.of(top.over(Rational.of(2))) : Optional.empty();
    }

    /** About the quanta of the lowest level that the ground state does not fill, or of the top if it fills all. */
    public double roughTop() {
        return spectrum.roughQuanta(Math.min(filling().level(), spectrum.levelCount() - 1));
    }

    /** About the quanta of the lowest excitation, or 0 if there is none. */
    public double roughGap() {
        if (spectrum.ladderStep().isPresent()) {
            return spectrum.ladderStep().getAsDouble();
        }
        if (isFrozen()) {
            return 0;
        }
        Filling filling = filling();
        long level = filling.level();
        double below = level == 0 ? Double.POSITIVE_INFINITY : roughStep(level - 1);
        return filling.rest() == 0 || level + 1 == spectrum.levelCount() ? below : Math.min(below, roughStep(level));
    }

    /** Two levels may be equal as doubles. */
    private double roughStep(long level) {
        return spectrum.quanta(level + 1).minus(spectrum.quanta(level)).toDouble();
    }
}
