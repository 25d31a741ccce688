package org.fermitrap.bench;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Exponential;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.poly.ModularEngine;
import org.fermitrap.poly.PlainEngine;
import org.fermitrap.poly.Polynomial;
import org.fermitrap.poly.ReducedPartition;
import org.fermitrap.work.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, each beside the library routine that it is built on or replaces. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Kernels {
    private static final ReducedPartition FORTY_FERMIONS = new ReducedPartition(40, 3, -1, 1);

    /** Operands of one precision. */
    @State(Scope.Benchmark)
    public static class Operands {
        @Param({"200", "3000", "30000"})
        public int bits;

        private BigInteger integer = BigInteger.ONE;
        private BigInteger otherInteger = BigInteger.ONE;
        private Ball ball = Ball.ONE;
        private Ball otherBall = Ball.ONE;

        @Setup
        public void draw() {
            Random random = new Random(1);
            integer = new BigInteger(bits, random);
            otherInteger = new BigInteger(bits, random);
            ball = Ball.of(integer).shift(-bits).widen(Magnitude.powerOfTwo(-bits));
            otherBall = Ball.of(otherInteger).shift(-bits).widen(Magnitude.powerOfTwo(-bits));
        }
    }

    @Benchmark
    public BigInteger multiplyIntegers(Operands operands) {
        return operands.integer.multiply(operands.otherInteger);
    }

    @Benchmark
    public Ball multiplyBalls(Operands operands) {
        return operands.ball.times(operands.otherBall, operands.bits);
    }

    @Benchmark
    public Ball expOfBall(Operands operands) {
        return Exponential.exp(operands.ball, operands.bits);
    }

    @Benchmark
    public BigDecimal expByBigMath(Operands operands) {
        MathContext context = new MathContext(operands.bits * 3 / 10);
        return BigDecimalMath.exp(operands.ball.midpointDecimal().round(context), context);
    }

    @Benchmark
    public Polynomial expandModular() {
        return ModularEngine.expand(FORTY_FERMIONS, new Progress());
    }

    @Benchmark
    public Polynomial expandPlain() {
        return PlainEngine.expand(FORTY_FERMIONS);
    }
}
