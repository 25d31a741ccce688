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
        int last = (int) model.particles();
        EnergyLine line = EnergyLine.of(point, 2 * DOUBLE_BITS);
        double half = narrow(Floating.of(line.x(), DOUBLE_BITS).toBall().approximate(), single) / 2;
        double xi = narrow(model.xi().toDouble(), single);
        double[] c = new double[last + 1];
        double[] z = new double[last + 1];
        z[0] = 1;
        boolean inRange = true;
        for (int n = 1; n <= last; n++) {
            double twoSinh = narrow(2 * StrictMath.sinh(narrow(n * half, single)), single);
            c[n] = narrow(
                    narrow(model.spinStates() * StrictMath.pow(xi, n - 1), single)
                            / narrow(StrictMath.pow(twoSinh, model.trap().dimensions()), single),
                    single);
            z[n] = narrow(sum(c, z, n, single) / n, single);
            if (!Double.isFinite(z[n])) {
                return new HardwareRun(Double.NaN, false); // ∞/∞ at best
            }
            inRange &= Math.abs(z[n]) >= (single ? Float.MIN_NORMAL : Double.MIN_NORMAL);
        }
        for (int k = 1; k <= last; k++) {
            double tanh = narrow(StrictMath.tanh(narrow(k * half, single)), single);
            c[k] = narrow(c[k] * narrow(model.trap().dimensions() / 2.0 / tanh, single), single);
        }
        double quanta = narrow(sum(c, z, last, single) / z[last], single);
        double energy = Double.isFinite(quanta)
                ? Floating.of(line.energy(Ball.of(quanta), 2 * DOUBLE_BITS), DOUBLE_BITS)
                        .toBall()
                        .approximate()
                : quanta;
        return new HardwareRun(narrow(energy, single), inRange && Double.isFinite(energy));
    }

    public static double seconds(Point point) {
        double n = (double) point.model().particles();
        return 1e-4 + n * (3e-7 + 1e-9 * n);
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
