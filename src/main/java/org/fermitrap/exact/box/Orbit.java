package org.fermitrap.exact.box;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Binomial;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Vectors;

/** A vector that stands for all those which the symmetries of the box make alike. A twist leaves it alone. */
final class Orbit {
    final int[] vector;
    final int size;

    private Orbit(int[] vector, int size) {
        this.vector = vector;
        this.size = size;
    }

    static Orbit alone(int[] vector) {
        return new Orbit(vector, 1);
    }

    /** Of a vector whose parts fall and are not negative. */
    static Orbit ofLeader(int[] leader) {
        return new Orbit(leader, Vectors.imageCount(leader));
    }

    static List<int[]> members(List<Orbit> orbits) {
        List<int[]> members = new ArrayList<>();
        for (Orbit orbit : orbits) {
            members.addAll(orbit.size == 1 ? List.of(orbit.vector) : Vectors.images(orbit.vector));
        }
        return members;
    }

    static long count(List<Orbit> orbits) {
        long count = 0;
        for (Orbit orbit : orbits) {
            count += orbit.size;
        }
        return count;
    }

    /** About how many of that many vectors must be visited. */
    static double roughCount(double vectors, PeriodicBox box) {
        int d = box.dimensions();
        return box.shape().isTwisted()
                ? vectors
                : 1 + 1.3 * vectors / Math.scalb(Binomial.factorial(d).doubleValue(), d);
    }
}
