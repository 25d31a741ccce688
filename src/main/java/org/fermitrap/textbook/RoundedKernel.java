package org.fermitrap.textbook;

import java.util.ArrayList;
import java.util.List;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.BallCosts;
import org.fermitrap.arith.Exponential;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.BoltzmannFactor;
import org.fermitrap.model.spectrum.Spectrum;

/**
 * What the textbook recurrence is given outside an isotropic trap: Z_1(kβ), and the same sum times the energy in
 * quanta. There is no one way to sum those, so each is taken as correctly rounded.
 */
record RoundedKernel(List<Ball> sums, List<Ball> energies) {
    /** For k from 1 to the largest population, at index k − 1. */
    static RoundedKernel of(Point point, Ball x, int bits) {
        Spectrum spectrum = point.model().spectrum();
        int last = (int) point.model().populations().largest();
        BoltzmannFactor b = new BoltzmannFactor(x, Exponential.exp(x.negate(), bits));
        Ball[][] moments = spectrum.cycleSums(b, last, 1, bits);
        Ball zeroPoint = spectrum.shiftingZeroPoint(x, bits)
                .map(more -> more.rate().over(x, bits))
                .orElse(Ball.ZERO)
                .plus(Ball.of(spectrum.zeroPoint(), bits), bits);
        Ball step = spectrum.lowestWeight(b, bits);
        RoundedKernel kernel = new RoundedKernel(new ArrayList<>(), new ArrayList<>());
        Ball power = Ball.ONE;
        for (int k = 1; k <= last; k++) {
            power = power.times(step, bits);
            kernel.sums.add(moments[0][k - 1].times(power, bits));
            kernel.energies.add(moments[1][k - 1]
                    .plus(moments[0][k - 1].times(zeroPoint, bits), bits)
                    .times(power, bits));
        }
        return kernel;
    }

    /** The time of {@link #of}, or none in an isotropic trap. */
    static double seconds(Point point, double bits) {
        Model model = point.model();
        return model.isRoundTrap()
                ? 0
                : model.spectrum()
                                .cycleWork(
                                        point.spacing(),
                                        (int) model.populations().largest(),
                                        1,
                                        (int) bits + 80)
                        * BallCosts.multiplication(bits + 80);
    }
}
