package org.fermitrap.textbook;

import java.math.BigDecimal;
import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Floating;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;

/**
 * The textbook recurrence (see {@link SoftwareRun}) in the processor's own float or double, with overflow and NaN as
 * they come. StrictMath stands in for the C library, so that a run gives the same bits on every machine.
 *
 * @param energy U
 * @param inRange whether every Z_n stayed clear of overflow and underflow
 */
public record HardwareRun(double energy, boolean inRange) {
    public static final int FLOAT_BITS = 24;
    public static final int DOUBLE_BITS = 53;

    /** Rounding a double result to float gives the float result, since 53 ≥ 2·24 + 2. */
    public static HardwareRun of(Point point, boolean single) {
        Model model = point.model();
        int last = (int) model.populations().largest();
        EnergyLine line = EnergyLine.of(point, 2 * DOUBLE_BITS);
        double[] c = new double[last + 1];
        double[] energies = new double[last + 1];
        fillKernels(point, line, c, energies, single);
        double[] z = new double[last + 1];
        z[0] = 1;
        boolean inRange = true;
        for (int n = 1; n <= last; n++) {
            z[n] = narrow(sum(c, z, n, single) / n, single);
            if (!Double.isFinite(z[n])) {
                return new HardwareRun(Double.NaN, false); // ∞/∞ at best
            }
            inRange &= Math.abs(z[n]) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        }
        double quanta = 0;
        for (long population : model.populations().counts()) {
            quanta = narrow(
                    quanta + narrow(sum(energies, z, (int) population, single) / z[(int) population], single), single);
        }
        double energy = Double.isFinite(quanta) ? nearest(line.energy(Ball.of(quanta), 2 * DOUBLE_BITS)) : quanta;
        return new HardwareRun(narrow(energy, single), inRange && Double.isFinite(energy));
    }

    private static void fillKernels(Point point, EnergyLine line, double[] c, double[] energies, boolean single) {
        Model model = point.model();
        double half = narrow(nearest(line.x()), single) / 2;
        double xi = narrow(model.xi().toDouble(), single);
        Optional<RoundedKernel> given = model.isRoundTrap()
                ? Optional.empty()
                : Optional.of(RoundedKernel.of(point, line.x(), 2 * DOUBLE_BITS));
        for (int k = 1; k < c.length; k++) {
            double weight = narrow(model.spinStates() * StrictMath.pow(xi, k - 1), single);
            if (given.isPresent()) {
                c[k] = narrow(weight * narrow(nearest(given.get().sums().get(k - 1)), single), single);
                energies[k] =
                        narrow(weight * narrow(nearest(given.get().energies().get(k - 1)), single), single);
            } else {
                int d = model.trap().dimensions();
                double twoSinh = narrow(2 * StrictMath.sinh(narrow(k * half, single)), single);
                double tanh = narrow(StrictMath.tanh(narrow(k * half, single)), single);
                c[k] = narrow(weight / narrow(StrictMath.pow(twoSinh, d), single), single);
                energies[k] = narrow(c[k] * narrow(d / 2.0 / tanh, single), single);
            }
        }
    }

    private static double nearest(Ball value) {
        return Floating.of(value, DOUBLE_BITS).toBall().approximate();
    }

    public static double seconds(Point point) {
        double n = (double) point.model().populations().largest();
        return RoundedKernel.seconds(point, DOUBLE_BITS) + 1e-4 + n * (3e-7 + 1e-9 * n);
    }

    private static double sum(double[] c, double[] z, int n, boolean single) {
        double sum = 0;
        for (int k = 1; k <= n; k++) {
            sum = narrow(sum + narrow(c[k] * z[n - k], single), single);
        }
        return sum;
    }

    private static double narrow(double value, boolean single) {
        return single ? (float) value : value;
    }

    public Optional<BigDecimal> finiteEnergy() {
        return Double.isFinite(energy) ? Optional.of(new BigDecimal(energy)) : Optional.empty();
    }
}
