package org.fermitrap.exact;

import java.util.Optional;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Logarithm;
import org.fermitrap.exact.route.QuantaDistribution;
import org.fermitrap.exact.route.ThermalScales;
import org.fermitrap.model.Model;
import org.fermitrap.model.spectrum.ModeSpacing;

/**
 * ln |Z|, βU, S and C: the four that add up over independent parts.
 *
 * <p>S is formed on its own, because ln Z + βU would cancel the whole ground-state energy.
 */
record Potentials(Ball logZ, Ball betaU, Ball entropy, Ball heatCapacity) {
    /** The whole system, from its ideal gas. Without {@code logarithm}, ln |Z| and S are unknown. */
    static Potentials of(Model model, ThermalScales scales, QuantaDistribution gas, boolean logarithm, int bits) {

        if (model.hasCentreOfMassFactor() && model.particles() == 1) {
            // One particle is its own centre of mass. Adding and removing a mode at w would drown it.
            Ball spin = Logarithm.log(Ball.of(model.spinStates()), bits);
            return centreOfMass(model, scales, bits).plus(new Potentials(spin, Ball.ZERO, spin, Ball.ZERO), 1, bits);
        }
        Ball ground = Ball.of(gas.base().plus(model.zeroPoint()), bits);
        Ball logWeight = logarithm ? gas.logWeight(bits) : Ball.UNKNOWN;
        Potentials ideal = of(scales.relative(), ground, logWeight, gas.mean(), gas.variance(), bits);
        if (!model.hasCentreOfMassFactor()) {
            Optional<ModeSpacing> more =
                    model.spectrum().shiftingZeroPoint(scales.b().x(), bits);
            return more.isEmpty()
                    ? ideal
                    : ideal.plus(
                            of(more.get(), Ball.of(model.particles()), Ball.ZERO, Ball.ZERO, Ball.ZERO, bits), 1, bits);
        }
        return ideal.plus(centreOfMassFactor(model, scales, bits), 1, bits);
    }

    /** What moving the centre of mass from w to Ω adds. */
    static Potentials centreOfMassFactor(Model model, ThermalScales scales, int bits) {
        return centreOfMass(model, scales, bits)
                .plus(oscillators(scales.relative(), model.trap().dimensions(), bits), -1, bits);
    }

    /** A part with Z = e^(−x·ground)·weight, whose quanta have this mean and variance. */
    private static Potentials of(ModeSpacing mode, Ball ground, Ball logWeight, Ball mean, Ball variance, int bits) {
        Ball quanta = ground.plus(mean, bits);
        return new Potentials(
                logWeight.minus(mode.x().times(ground, bits), bits),
                mode.rate().times(quanta, bits),
                logWeight
                        .plus(mode.rate().times(mean, bits), bits)
                        .plus(mode.lag().times(ground, bits), bits),
                mode.rate().squared(bits).times(variance, bits).plus(mode.bend().times(quanta, bits), bits));
    }

    static Potentials centreOfMass(Model model, ThermalScales scales, int bits) {
        // βΩ can have 40 bits before its point, which e^(−x) loses.
        int wide = bits + 40;
        Ball betaOmega = scales.beta().times(model.trap().omega().toBall(wide), wide);
        return oscillators(
                ModeSpacing.of(betaOmega, model.trap(), wide), model.trap().dimensions(), bits);
    }

    private static Potentials oscillators(ModeSpacing mode, int count, int bits) {
        Ball each = Ball.ONE.over(Exponential.expm1(mode.x(), bits), bits);
        Ball mean = each.times(count, bits);
        Ball logWeight = Logarithm.log1p(each, bits).times(count, bits);
        return of(mode, Ball.of(count).shift(-1), logWeight, mean, mean.times(Ball.ONE.plus(each, bits), bits), bits);
    }

    private Potentials plus(Potentials other, int sign, int bits) {
        return new Potentials(
                logZ.plus(other.logZ.times(sign, bits), bits),
                betaU.plus(other.betaU.times(sign, bits), bits),
                entropy.plus(other.entropy.times(sign, bits), bits),
                heatCapacity.plus(other.heatCapacity.times(sign, bits), bits));
    }
}
