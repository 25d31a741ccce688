package org.fermitrap.stats;

import java.util.Random;
import java.util.stream.DoubleStream;

/** Simulated series with a mean of zero and a variance of one. */
public enum Noise {
    /** AR(1). */
    PLAIN,
    /** A damped oscillator, whose correlations turn negative and last five of its periods. */
    RINGING,
    /** AR(1) that is driven by Student's t with three degrees of freedom. */
    HEAVY,
    /** The exponential of AR(1), with a skewness of 3. */
    SKEWED,
    /** White noise, and a tenth of the variance in a slow mode. */
    TWO_TIMES;

    /** With about this correlation time; for ringing that is a quarter period, and for two times the slow one. */
    public double[] series(Random random, int rows, double tau) {
        double a = (tau - 1) / (tau + 1);
        double damping = Math.exp(-1 / (20 * tau));
        double[] state = {random.nextGaussian(), random.nextGaussian()};
        double[] series = new double[rows];
        for (int i = 0; i < rows; i++) {
            if (this == RINGING) {
                double angle = Math.PI / (2 * tau);
                double kick = Math.sqrt(1 - damping * damping);
                double turned = state[0] * Math.cos(angle) - state[1] * Math.sin(angle);
                state[1] = damping * (state[0] * Math.sin(angle) + state[1] * Math.cos(angle))
                        + kick * random.nextGaussian();
                state[0] = damping * turned + kick * random.nextGaussian();
            } else {
                double scale = this == HEAVY
                        ? 1
                                / Math.sqrt(DoubleStream.generate(random::nextGaussian)
                                        .limit(3)
                                        .map(z -> z * z)
                                        .sum())
                        : 1;
                state[0] = a * state[0] + Math.sqrt(1 - a * a) * scale * random.nextGaussian();
            }
            series[i] = switch (this) {
                case SKEWED -> (Math.exp(0.7 * state[0] - 0.245) - 1) / Math.sqrt(Math.expm1(0.49));
                case TWO_TIMES -> Math.sqrt(0.1) * state[0] + Math.sqrt(0.9) * random.nextGaussian();
                default -> state[0];
            };
        }
        return series;
    }
}
