package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.FixedSums;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.work.Lazy;
import org.fermitrap.work.Parallel;

/** Visits every pair of listed states, and sums its exchange into the shell of their distance. */
final class StatePairs {
    private final Model model;
    private final Momenta momenta;
    private final States states;
    private final int bits;
    private final int slots;
    /** The Boltzmann factor of each level, or none at T = 0. */
    private final List<Ball> factors;
    /** A pair of levels that adds less than this in all is left out. */
    private final Magnitude tolerance;

    private record Part(FixedSums sums, Magnitude leftOut) {}

    StatePairs(Model model, Momenta momenta, Optional<BoltzmannFactor> b, int cutBits, int bits) {
        this.model = model;
        this.momenta = momenta;
        this.bits = bits;
        states = momenta.states();
        slots = ShellSums.slot(model.dimensions(), 4 * states.widest()) + 1;
        factors = b.map(one -> Parallel.map(
                        states.levelCount(), level -> one.pow(model.spectrum().quanta(level), bits)))
                .orElse(List.of());
        tolerance = Magnitude.powerOfTwo(-cutBits).over(Magnitude.of(states.levelCount(), 0));
    }

    /** A state that is not listed is paired with at most N particles, and in either order. */
    ShellSums byShell() {
        int cores = Parallel.freeCores();
        List<Part> parts = Parallel.map(cores, first -> from(first, cores));
        Magnitude rest = momenta.beyond().times(Magnitude.of((double) model.particles(), 1));
        List<Ball> sums = new ArrayList<>(Collections.nCopies(slots, Ball.ZERO));
        for (Part part : parts) {
            rest = rest.plus(part.leftOut);
            for (int slot = 1; slot < slots; slot++) {
                sums.set(slot, sums.get(slot).plus(part.sums.get(slot), bits));
            }
        }
        return new ShellSums(model, sums, rest, bits);
    }

    private Part from(int first, int stride) {
        FixedSums sums = new FixedSums(slots, momenta.wholeBits(), bits);
        Magnitude leftOut = Magnitude.ZERO;
        for (int low = first; low < states.levelCount(); low += stride) {
            long lowCount = Orbit.count(states.level(low));
            Lazy<List<int[]>> members = members(low);
            // A level of one state has no pair of its own.
            for (int high = lowCount == 1 ? low + 1 : low; high < states.levelCount(); high++) {
                Ball exchange = high == low
                        ? momenta.levels().get(low).exchange()
                        : between(low, high).shift(1);
                Magnitude size = exchange.upper()
                        .times(Ball.of(lowCount * Orbit.count(states.level(high)))
                                .upper());
                if (size.isLessThan(tolerance)) {
                    leftOut = leftOut.plus(size);
                } else {
                    spread(sums, sums.term(exchange), members.get(), states.level(high));
                }
            }
        }
        return new Part(sums, leftOut);
    }

    private Lazy<List<int[]>> members(int level) {
        return new Lazy<>(() -> Orbit.members(states.level(level)));
    }

    /** ξ⟨n·n′⟩ = (f′n − fn′)/(f − f′), where f and f′ are the Boltzmann factors. */
    private Ball between(int low, int high) {
        Ball lower = momenta.levels().get(low).mean();
        Ball upper = momenta.levels().get(high).mean();
        return factors.isEmpty()
                ? upper.negate()
                : lower.times(factors.get(high), bits)
                        .minus(upper.times(factors.get(low), bits), bits)
                        .over(factors.get(low).minus(factors.get(high), bits), bits);
    }

    /** A state and itself land in the slot 0, which is never read. */
    private void spread(FixedSums sums, FixedSums.Term exchange, List<int[]> members, List<Orbit> orbits) {
        int dimensions = model.dimensions();
        for (Orbit orbit : orbits) {
            for (int[] member : members) {
                long square = 0;
                for (int axis = 0; axis < dimensions; axis++) {
                    long step = (long) orbit.vector[axis] - member[axis];
                    square += step * step;
                }
                sums.add(ShellSums.slot(dimensions, square), exchange, orbit.size);
            }
        }
    }
}
