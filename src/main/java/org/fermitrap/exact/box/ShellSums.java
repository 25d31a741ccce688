package org.fermitrap.exact.box;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.model.Model;

/**
 * T(n) summed over each shell. Both totals weigh a shell by at most 1 in size, so one bound serves for all that is left
 * out.
 *
 * @param sums by the {@link #slot} of the shell; the first is not used
 * @param rest bounds the sum of |T(n)| that they lack
 */
record ShellSums(Model model, List<Ball> sums, Magnitude rest, int bits) implements PairSums.Totals {
    /** |n|², but on a line |n|, since only squares occur there. */
    static int slot(int dimensions, long square) {
        return Math.toIntExact(dimensions == 1 ? (long) Math.sqrt((double) square) : square);
    }

    long square(int slot) {
        return model.dimensions() == 1 ? (long) slot * slot : slot;
    }

    @Override
    public Ball coulomb() {
        Ball sum = Ball.ZERO;
        for (int slot = 1; slot < sums.size(); slot++) {
            sum = sum.plus(sums.get(slot).over(square(slot), bits), bits);
        }
        return sum.widen(rest);
    }

    @Override
    public Function<Bin, Ball> overSpheres(List<Bin> bins) {
        return new SphericalMean(
                this, Collections.max(bins, Comparator.comparing(Bin::to)).to(), bits)::in;
    }
}
