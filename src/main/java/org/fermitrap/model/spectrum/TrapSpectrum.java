package org.fermitrap.model.spectrum;

import java.util.Collections;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.limits.Coldness;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;

/**
 * The spectrum of a {@link Well}. Its quantum is w = Ω√(1 − Nκ). It is sealed because batches, rings and profiles take
 * every trap for one oscillator on each axis. A system that is not that is a {@link Spectrum} of its own.
 */
public sealed interface TrapSpectrum extends Spectrum permits HarmonicTrap, AnisotropicTrap, SlicedTrap {
    Well well();

    @Override
    default void requireHolds(long particles) {
        Rational stiffness = well().stiffness(particles);
        if (stiffness.signum() <= 0) {
            throw new Refusal(
                    "the repulsion unbinds " + particles + " particles; N times the coupling must be below 1");
        }
        if (well().coupling().signum() != 0 && Math.abs(stiffness.log()) > 2 * Math.log(Limits.FREQUENCY_RATIO)) {
            throw new Refusal("1 - N times the coupling must be from 1e-16 to 1e16; use a weaker coupling");
        }
    }

    @Override
    default Optional<Rational> exactQuantum(long particles) {
        return well().omega().timesRoot(well().stiffness(particles)).exact();
    }

    @Override
    default Ball quantum(long particles, int bits) {
        return well().omega().timesRoot(well().stiffness(particles)).toBall(bits);
    }

    @Override
    default double quantumTimes(Rational factor, long particles) {
        return well().omega().times(factor).toDouble()
                * Math.sqrt(well().stiffness(particles).toDouble());
    }

    @Override
    default long levelCount() {
        return ENDLESS;
    }

    @Override
    default OptionalDouble ladderStep() {
        return OptionalDouble.of(Collections.min(well().aspect()).toDouble());
    }

    @Override
    default Rational kineticShare() {
        return Rational.of(1, 2);
    }

    @Override
    default Coldness coldness() {
        return new Coldness(
                this instanceof HarmonicTrap ? "beta w" : "beta times the lowest frequency",
                ladderStep().orElseThrow(),
                -6,
                4);
    }
}
