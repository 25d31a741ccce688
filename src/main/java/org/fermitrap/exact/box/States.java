package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Vectors;

/** The plane waves of the lowest levels of a box, listed level by level. */
final class States {
    private final PeriodicBox box;
    private final boolean twisted;
    private final List<Rational> twist;
    private final long cutoff;
    private final List<List<Orbit>> levels;
    private long widest;

    /** Is shown each orbit p that a wave n leaves inside the basis. */
    interface Step {
        /** With p·n, so that the step raises the energy by {@link #rise} + 2·along quanta. */
        void take(int level, int orbitSize, long along);
    }

    /** The levels with up to that many quanta, each whole. */
    States(PeriodicBox box, double quanta) {
        this.box = box;
        twisted = box.shape().isTwisted();
        twist = box.shape().signedTwist();
        cutoff = box.shape().cutoff().orElse(Long.MAX_VALUE);
        Map<Rational, List<Orbit>> bySpareEnergy = new TreeMap<>(Comparator.reverseOrder());
        list(new int[twist.size()], 0, box.zeroPoint().plus(Rational.of((long) quanta + 1)), cutoff, bySpareEnergy);
        levels = List.copyOf(bySpareEnergy.values());
    }

    /** The later axes may take this much more of |n + twist|² and of |n|². Doubles only bracket the parts to try. */
    private void list(int[] vector, int axis, Rational energy, long square, Map<Rational, List<Orbit>> found) {
        if (axis == vector.length) {
            found.computeIfAbsent(energy, level -> new ArrayList<>())
                    .add(twisted ? Orbit.alone(vector.clone()) : Orbit.ofLeader(vector.clone()));
            widest = Math.max(widest, Vectors.square(vector));
            return;
        }
        double centre = -twist.get(axis).toDouble();
        double reach = Math.sqrt(energy.toDouble()) + 1;
        double edge = Math.sqrt((double) square) + 1;
        int first = twisted ? (int) Math.max(centre - reach, -edge) : 0;
        int last = (int) Math.min(centre + reach, twisted || axis == 0 ? edge : vector[axis - 1]);
        for (long part = first; part <= last; part++) {
            Rational momentum = twist.get(axis).plus(Rational.of(part));
            Rational spare = energy.minus(momentum.times(momentum));
            if (spare.signum() >= 0 && part * part <= square) {
                vector[axis] = (int) part;
                list(vector, axis + 1, spare, square - part * part, found);
            }
        }
    }

    int levelCount() {
        return levels.size();
    }

    List<Orbit> level(int level) {
        return levels.get(level);
    }

    /** Whether the basis has no others. */
    boolean isWhole() {
        return levels.size() == box.levelCount();
    }

    /** The largest |n|² among them. */
    long widest() {
        return widest;
    }

    /** |n|² + 2·twist·n: what a wave adds to the quanta of the state p = 0. */
    Rational rise(int[] wave) {
        Rational rise = Rational.of(Vectors.square(wave));
        for (int axis = 0; twisted && axis < wave.length; axis++) {
            rise = rise.plus(twist.get(axis).times(Rational.of(2L * wave[axis])));
        }
        return rise;
    }

    /** Without a twist an orbit stands for its members only in the sum over a whole orbit of waves. */
    void steps(List<int[]> waves, Step step) {
        long shell = Vectors.square(waves.get(0));
        for (int level = 0; level < levels.size(); level++) {
            for (Orbit orbit : levels.get(level)) {
                long room = cutoff - Vectors.square(orbit.vector) - shell;
                for (int[] wave : waves) {
                    long along = Vectors.dot(orbit.vector, wave);
                    if (2 * along <= room) {
                        step.take(level, orbit.size, along);
                    }
                }
            }
        }
    }
}
