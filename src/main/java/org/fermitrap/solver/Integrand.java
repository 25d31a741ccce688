package org.fermitrap.solver;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.Sum;

/**
 * The paper's π·Ψ(θ), with its first two analytic derivatives in the energy.
 *
 * @param psi π·Ψ(θ)
 * @param shift the mean quanta at fugacity u·e^(iθ), less those at u
 * @param spread their variance at u·e^(iθ)
 */
record Integrand(Complex psi, Complex shift, Complex spread) {
    static Integrand at(FermiSea sea, long particles, double theta) {
        ComplexSum logPsi = new ComplexSum();
        ComplexSum shift = new ComplexSum();
        ComplexSum spread = new ComplexSum();
        logPsi.add(Complex.ofCartesian(0, -theta), sea.surplus(particles));
        Complex step = stepFromOne(theta);
        for (FermiSea.Level level : sea.levels()) {
            double p = level.odds() / (1 + level.odds());
            double pq = p / (1 + level.odds());
            Complex turn = level.charge() > 0 ? step : step.conj();
            Complex factor = turn.multiply(p).add(1);
            logPsi.add(Complex.ofCartesian(Math.log1p(2 * pq * turn.real()) / 2, factor.arg()), level.states());
            shift.add(turn.divide(factor), level.states() * level.quanta() * pq);
            spread.add(
                    turn.add(1).divide(factor.multiply(factor)), level.states() * level.quanta() * level.quanta() * pq);
        }
        for (FermiSea.Cycle cycle : sea.cycles()) {
            Complex turn = stepFromOne(cycle.length() * theta);
            logPsi.add(turn, cycle.count() / cycle.length());
            shift.add(turn, cycle.quanta());
            spread.add(turn.add(1), cycle.squares() * cycle.length());
        }
        return new Integrand(logPsi.total().exp(), shift.total(), spread.total());
    }

    /** e^(iθ) − 1, without cancellation. */
    private static Complex stepFromOne(double theta) {
        return Complex.ofCartesian(-2 * Math.pow(Math.sin(theta / 2), 2), Math.sin(theta));
    }

    private static final class ComplexSum {
        private final Sum real = Sum.create();
        private final Sum imaginary = Sum.create();

        void add(Complex value, double weight) {
            real.add(value.real() * weight);
            imaginary.add(value.imag() * weight);
        }

        Complex total() {
            return Complex.ofCartesian(real.getAsDouble(), imaginary.getAsDouble());
        }
    }
}
