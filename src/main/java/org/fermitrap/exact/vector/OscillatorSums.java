package org.fermitrap.exact.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.arith.vector.VectorFunctions;
import org.fermitrap.model.spectrum.Well;

/**
 * The sums along one axis of a trap: 1/(1 − q) with q = e^(−k·x), and its derivatives.
 *
 * @param axis with an aspect, gives the mode of this axis from βΩ, in which the derivatives are then taken
 */
record OscillatorSums(Optional<Function<BallVector, Mode>> axis) implements CycleSums {
    static Function<BallVector, Mode> axis(Well trap, Rational aspect, int bits) {
        BallConstant factor = BallConstant.of(aspect, bits);
        Function<BallVector, Mode> modes = Mode.in(trap, bits);
        return betaOmega -> modes.apply(betaOmega.times(factor));
    }

    @Override
    public List<Moments> at(Mode mode, int terms, int order, int cutBits) {
        if (axis.isEmpty()) {
            return inOwnQuanta(mode.b().get(), terms, order, cutBits);
        }
        Mode own = axis.get().apply(mode.rate());
        BallVector inverse = VectorFunctions.inverse(mode.rate());
        BallVector slope = own.rate().times(inverse);
        BallVector square = slope.times(slope);
        BallVector bend = order > 1 ? own.bend().get().times(inverse).times(inverse) : slope.unknown();
        List<Moments> sums = new ArrayList<>();
        for (Moments plain : inOwnQuanta(own.b().get(), terms, order, cutBits)) {
            sums.add(Moments.of(order, j -> switch (j) {
                case 0 -> plain.get(0);
                case 1 -> plain.get(1).times(slope);
                default ->
                    slope.sum()
                            .add(plain.get(2), square)
                            .add(
                                    plain.get(1),
                                    bend.times(BallConstant.of(Ball.ONE.over(sums.size() + 1L, bend.bits()))))
                            .total();
            }));
        }
        return sums;
    }

    /** With h = 1/(1 − q), the sums are h, h² − h and (h² − h)(2h − 1). */
    private static List<Moments> inOwnQuanta(BallVector b, int terms, int order, int cutBits) {
        List<Moments> sums = new ArrayList<>();
        BallVector q = b;
        for (int k = 1; k <= terms; k++) {
            // For q ≤ ½, h is within 2q of 1.
            BallVector h = q.upper().ceilingExponent() < -cutBits
                    ? b.filled(BallConstant.ONE).widen(q.upper().shift(1))
                    : VectorFunctions.inverse(
                            b.sum().add(q.negate()).add(BallConstant.ONE).total());
            BallVector first = order > 0 ? h.timesPlus(h, h.negate()) : h;
            sums.add(Moments.of(
                    order,
                    j -> j == 0
                            ? h
                            : j == 1
                                    ? first
                                    : h.sum()
                                            .add(first, h.plus(h))
                                            .add(first.negate())
                                            .total()));
            q = PowerSums.product(q, b, b.bits());
        }
        return sums;
    }
}
