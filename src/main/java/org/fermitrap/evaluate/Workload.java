package org.fermitrap.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.vector.BallConstant;
import org.fermitrap.arith.vector.BallVector;
import org.fermitrap.exact.Wanted;
import org.fermitrap.model.Point;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;

/** Many points, each with what is wanted there. They are made on demand, since there may be a million. */
public interface Workload {
    /**
     * Some of the points, with rising indices.
     *
     * @param position which of them was asked about
     * @param index that of the point at a position
     */
    record Line(int count, int position, IntUnaryOperator index) {
        public int first() {
            return index.applyAsInt(0);
        }

        public int last() {
            return index.applyAsInt(count - 1);
        }
    }

    /** Points that differ only in N, and the one with the most. */
    record Ladder(Line line, Point top) {}

    int size();

    Point point(int index);

    Wanted wanted(int index);

    /** The points that differ from this one only in their temperature, and itself. */
    Line sweep(int index);

    /** Those that differ only in N, if it {@link Point#isAlikeAtEveryN}. */
    Optional<Ladder> ladder(int index);

    /** The temperature on its own scale, in any unit that its whole sweep shares. */
    Rational temperature(int index);

    default float roughTemperature(int index) {
        return (float) temperature(index).toDouble();
    }

    /** Positive temperatures of one sweep. */
    default BallVector temperatures(int[] indices, int bits) {
        List<BallConstant> balls = new ArrayList<>();
        for (int index : indices) {
            balls.add(BallConstant.of(temperature(index), bits + Byte.SIZE));
        }
        return BallVector.of(balls, bits);
    }

    /** Whether {@link #alone} may choose another route than the cheapest, which rules out batches. */
    default boolean choosesRoutes() {
        return false;
    }

    /** The plan of one point that is in no batch. The planner gives the cheapest for what is wanted. */
    default Plan<List<Decimal>> alone(int index, Function<Wanted, Plan<List<Decimal>>> planner) {
        return planner.apply(wanted(index));
    }

    /** The refusal of one point, with whatever tells the user which it is. */
    default Refusal located(int index, Refusal refusal) {
        return refusal;
    }
}
