package org.fermitrap.exact.box;

import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.FixedSums;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.exact.shape.GaussianSum;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.work.Cost;

/**
 * How far the two routes to {@link PairSums} must go at one point and accuracy, and what they then cost. These are
 * estimates in doubles, and no digit depends on them.
 *
 * @param cutBits what is left out should weigh about 2^(−cutBits)
 */
public record PairWork(Point point, int cutBits) {
    /** Stands for the endless decay of the rings of particles that do not exchange. */
    private static final double NO_RINGS = 1e6;

    /** Bits that the sums lose: the error of a state counts up to N + 2/x times. */
    public static PairWork of(Point point, int accuracy) {
        double loss = Math.log((double) point.model().particles()) + Math.log1p(2 / point.spacing());
        return new PairWork(point, accuracy + 6 + (int) (loss / Math.log(2)));
    }

    private PeriodicBox box() {
        return point.model().box();
    }

    private double depth() {
        return cutBits * Math.log(2);
    }

    /** Whether every state has a weight that is not negative, which the bound on the states left out rests on. */
    public static boolean hasChances(Point point) {
        Model model = point.model();
        return point.bath().isZero()
                || model.xi().signum() >= 0
                || model.species().get(0).gas().shells().isPresent();
    }

    /** The quanta up to which states must be listed. */
    public double quanta() {
        double top = box().levelCount() == Spectrum.ENDLESS
                ? Double.POSITIVE_INFINITY
                : box().roughQuanta(box().levelCount() - 1);
        double filled = point.model().species().stream()
                .mapToDouble(species -> species.gas().roughTop())
                .max()
                .orElseThrow();
        double spread = box().dimensions() / 2.0 * Math.log(depth())
                + Math.log(point.model().spinStates());
        return hasChances(point) ? Math.min(top, filled + (depth() + spread) / point.spacing()) : top;
    }

    private double states() {
        double cutoff = box().shape().cutoff().isPresent()
                ? (double) box().shape().cutoff().getAsLong()
                : Double.POSITIVE_INFINITY;
        return Vectors.within(
                box().dimensions(),
                1 + Math.min(cutoff, quanta() + box().zeroPoint().toDouble()));
    }

    public double levels() {
        return Math.min(Orbit.roughCount(states(), box()), box().roughLevelCount(quanta() + 1));
    }

    /** The precision of the occupations, whose errors add up over the states. */
    public int stateBits() {
        return cutBits + 8 + (int) (Math.log(states()) / Math.log(2));
    }

    /** About the precision of the sums of either route. */
    private int sumBits() {
        return cutBits + Integer.SIZE;
    }

    private Cost multiplications(double count, double balls) {
        return new Cost(count * BallCosts.multiplication(sumBits()), balls * BallCosts.bytes(sumBits()));
    }

    /** The listing of the states, whose memory stays. */
    public Cost listing() {
        double orbits = Orbit.roughCount(states(), box());
        return new Cost(1.5e-6 * orbits, 80 * orbits + 5 * levels() * BallCosts.bytes(stateBits()));
    }

    /** The sums at one wave from the states, with this many lags. */
    public Cost ofStates(Wave wave, int lags) {
        double steps = wave.roughVectors(box()) * Orbit.roughCount(states(), box());
        double slots = 2 * Math.sqrt((quanta() + 1) * wave.shell());
        double lines = Math.min(steps, slots * (box().shape().isTwisted() ? wave.roughVectors(box()) : 1));
        return new Cost(steps * FixedSums.seconds(stateBits()), 60 * wave.roughVectors(box()) + slots * stateBits() / 3)
                .then(multiplications(lines * (30 + 2.0 * lags) + 4 * levels(), 4 * lines));
    }

    /** The totals from the states, in these bins or else the Coulomb sum. */
    public Cost totalsOfStates(List<Bin> bins) {
        // Of two high levels, the product of the occupations is too small to matter.
        double share = point.bath().isZero() || box().levelCount() != Spectrum.ENDLESS ? 0.5 : 0.15;
        double pairs = share * states() * Orbit.roughCount(states(), box());
        double widest = Math.min(
                4 * Math.pow(states() / Vectors.within(box().dimensions(), 1), 2.0 / box().dimensions()),
                (share < 0.5 ? 2 : 4) * (quanta() + 1));
        return new Cost(pairs * FixedSums.seconds(stateBits()), 0)
                .then(multiplications(4 * levels() * levels(), 0))
                .then(overShells(widest, bins));
    }

    private Cost overShells(double widest, List<Bin> bins) {
        double shells = box().dimensions() == 1 ? Math.sqrt(widest) : widest;
        Cost sums = multiplications(4 * shells, 6 * shells);
        return bins.isEmpty()
                ? sums
                : SphericalMean.cost(point.model(), widest, bins, sumBits()).holding(sums.bytes());
    }

    /**
     * About −ln of the ratio of the weights of one ring and the next shorter, which is negative in a cold Fermi gas.
     */
    private double decay() {
        Model model = point.model();
        if (model.xi().signum() == 0) {
            return NO_RINGS;
        }
        // The filling of the lowest state may be too small for a double.
        double logFilling =
                model.xi().abs().times(model.fermionsPerSpin()).log() - Math.log(box().roughSum(point.spacing()));
        return -logFilling - (model.xi().signum() < 0 ? 0.4 * Math.exp(logFilling) : 0);
    }

    /** Whether longer rings weigh more than short ones, so that their sum cancels. */
    public boolean ringsCancel() {
        return decay() < 0;
    }

    /** The lengths of ring that matter. Those of fermions also fall as e^(−k²/2N). */
    private double lengths() {
        double n = (double) point.model().populations().largest();
        double decay = decay();
        double reach = point.model().xi().signum() < 0
                ? n * (Math.sqrt(decay * decay + 2 * depth() / n) - decay)
                : depth() / Math.max(decay, 1e-9);
        return Math.min(n, 2 + reach);
    }

    /** The multiplications for one kick of a ring, on one axis. */
    private double kick() {
        return 100 + 20 * Math.sqrt(cutBits);
    }

    /** One sum at one wave and lag from the rings. */
    public Cost ofRings(Wave wave) {
        double kicks = lengths() * Math.min(lengths() / 2, 2 + 2 * depth() / (point.spacing() * wave.shell()));
        double orbits = Orbit.roughCount(wave.roughVectors(box()), box());
        return multiplications(
                kicks * orbits * kick() + 4 * lengths() * lengths(), kicks * Math.min(orbits, 100) + orbits);
    }

    /** The mean over all lags from the rings. */
    public Cost overLagsOfRings(Wave wave) {
        double states = 2 * Math.sqrt(depth() / point.spacing()) + 1;
        double width = states * Math.sqrt((double) wave.shell() * box().dimensions());
        // The axes across the wave take no convolution.
        double convolutions = Math.min(box().dimensions(), (double) wave.shell()) - 1;
        double each = (0.4 * convolutions * states * width) * Math.log1p(lengths())
                + (20 * states + 4 * width) * Math.sqrt(lengths());
        return multiplications(each * Orbit.roughCount(wave.roughVectors(box()), box()), 2 * width);
    }

    /** Whether the images of the box are too far to matter. */
    public boolean isDilute() {
        double needed = depth() + 8 + Math.log(point.model().particles() * box().roughSum(point.spacing()));
        return IntStream.rangeClosed(2, (int) lengths() + 1).allMatch(k -> {
            double spread = k * point.spacing();
            return (k - 1) * decay() + (spread < DiluteTotals.MOST_SPREAD ? DiluteTotals.IMAGE_DEPTH / spread : 0)
                    > needed;
        });
    }

    /** The totals from the rings, in these bins or else the Coulomb sum. */
    public Cost totalsOfRings(List<Bin> bins) {
        double kicks = lengths() * lengths() / 4;
        if (isDilute()) {
            return bins.isEmpty()
                    ? multiplications(40 * kicks, 0).then(Madelung.cost(cutBits))
                    : GaussianSum.cost(kicks, Math.log(lengths()), 0, bins, box().dimensions(), cutBits);
        }
        // A kick for j links reaches about 1/j as far as one for a single link.
        double widest = 1.2 * depth() / point.spacing();
        double convolutions = (box().dimensions() - 1) * Math.pow(widest, 1.5) * lengths() / 2;
        double thetas =
                Math.pow(lengths(), 1.5) * Math.sqrt(widest) * (box().shape().isTwisted() ? box().dimensions() : 0.3);
        return multiplications(convolutions + thetas * kick(), thetas + 6 * (box().dimensions() == 1 ? 0 : widest))
                .then(overShells(2 * widest, bins));
    }
}
