package org.fermitrap.exact.certify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Magnitude;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Cost;
import org.junit.jupiter.api.Test;

/** A fraction can lie as near to a tie as one over its denominator, so the depth must pass the bits of that. */
class TieDepthTest {
    private static final int ACCURACY = 100;

    /** What every depth has besides the bits of the denominator. */
    private static final int MARGIN = 1024 + 2 * ACCURACY;

    private static TieDepth depth(Model model, GivenTemperature.Scale scale, Rational value) {
        return new TieDepth(new Point(model, new GivenTemperature(scale, value)), ACCURACY);
    }

    private static void assertPasses(TieDepth depth, TieDepth.Form form, Rational exact) {
        assertThat(depth.proof(form).orElseThrow() - MARGIN)
                .isGreaterThan(exact.denominator().bitLength());
    }

    private static Rational power(Rational base, long exponent) {
        return new Rational(
                base.numerator().pow((int) exponent), base.denominator().pow((int) exponent));
    }

    /** The terms of the last step of the textbook recurrence, over their sum: the chances of the cycles. */
    private static List<Rational> chances(int particles, Rational xi, IntFunction<Rational> oneParticle) {
        List<Rational> z = new ArrayList<>(List.of(Rational.ONE));
        List<Rational> terms = new ArrayList<>();
        for (int n = 1; n <= particles; n++) {
            terms.clear();
            for (int k = 1; k <= n; k++) {
                terms.add(power(xi, k - 1)
                        .times(oneParticle.apply(k))
                        .times(z.get(n - k))
                        .over(Rational.of(n)));
            }
            z.add(terms.stream().reduce(Rational.ZERO, Rational::plus));
        }
        return terms.stream().map(term -> term.over(z.get(particles))).toList();
    }

    @Property(seed = "1", tries = 40)
    void aRationalBIsFollowedPastTheDenominatorsOfUAndOfAnOccupation(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(9);
        int d = 1 + random.nextInt(4);
        int level = random.nextInt(100);
        Rational b = Rational.of(1 + random.nextInt(996), 997);
        Rational xi = Rational.of(List.of(-7, -3, 2, 7).get(random.nextInt(4)), 7);
        IntFunction<Rational> sum = k -> Rational.ONE.over(power(Rational.ONE.minus(power(b, k)), d));
        List<Rational> chances = chances(n, xi, sum);
        Rational quanta = Rational.ZERO;
        Rational occupation = Rational.ZERO;
        for (int k = 1; k <= n; k++) {
            Rational particles = chances.get(k - 1).times(Rational.of(n));
            quanta = quanta.plus(
                    particles.times(Rational.of(d)).times(power(b, k)).over(Rational.ONE.minus(power(b, k))));
            occupation =
                    occupation.plus(particles.times(power(b, (long) k * level)).over(sum.apply(k)));
        }
        TieDepth depth = depth(Model.of(n, xi).withDimensions(d), GivenTemperature.Scale.BOLTZMANN_FACTOR, b);
        assertPasses(depth, new TieDepth.Form(n, 0, false), quanta);
        assertPasses(depth, new TieDepth.Form(n, level, false), occupation);
    }

    @Test
    void aCentreOfMassAddsItsPowersOfB() {
        // At Ω/w = 100 the centre of mass holds 1/(b^(−100) − 1) quanta.
        Rational b = Rational.of(996, 997);
        Model model = Model.of(2, Rational.ONE).withDimensions(1).withCoupling(Rational.of(9999, 20_000));
        assertPasses(
                depth(model, GivenTemperature.Scale.BOLTZMANN_FACTOR, b),
                new TieDepth.Form(2, 0, false),
                power(b, 100).over(Rational.ONE.minus(power(b, 100))));
    }

    @Test
    void beadsAreFollowedPastTheDeterminantOfTheirRing() {
        // In two dimensions 1/Z of one particle is 2T_P(c) − 2, with Chebyshev's T and c = 1 + τ²/2.
        Rational beta = Rational.of(1009, 997);
        Rational twiceC = Rational.of(2).plus(power(beta.over(Rational.of(40)), 2));
        Rational before = Rational.of(2);
        Rational twiceT = twiceC;
        for (int p = 1; p < 40; p++) {
            Rational next = twiceC.times(twiceT).minus(before);
            before = twiceT;
            twiceT = next;
        }
        Model model = Model.of(1, Rational.ONE).withDimensions(2).withBeads(40);
        assertPasses(
                depth(model, GivenTemperature.Scale.BETA, beta),
                new TieDepth.Form(1, 0, false),
                Rational.ONE.over(twiceT.minus(Rational.of(2))));
    }

    private static Spectrum levels(long states, long... energies) {
        return new ListedSpectrum(
                Arrays.stream(energies)
                        .mapToObj(energy -> new ListedSpectrum.Level(Rational.of(energy), states))
                        .toList(),
                Rational.ONE);
    }

    @Test
    void oneLevelLeavesARatioOfCounts() {
        Rational xi = Rational.of(5, 7);
        TieDepth depth = depth(new Model(40, xi, 1, levels(1009, 0)), GivenTemperature.Scale.BETA, Rational.ONE);
        assertPasses(
                depth,
                new TieDepth.Form(40, 0, true),
                chances(40, xi, k -> Rational.of(1009)).get(39));
        assertThat(depth.proof(new TieDepth.Form(40, 0, false))).isEmpty();
    }

    @Test
    void aTranscendentalBProvesNoTie() {
        assertThat(depth(Model.fermions(4), GivenTemperature.Scale.BETA, Rational.of(100))
                        .proof(new TieDepth.Form(4, 0, false)))
                .isEmpty();
    }

    /** The value is 2.5 + e^(−distance), which rounds to 3. Gives the greatest accuracy that was asked of it. */
    private static int follow(Model model, int distance, Consumer<Supplier<List<Decimal>>> check) {
        AtomicInteger deepest = new AtomicInteger();
        Ball offset = Ball.ONE.shift(-(long) (distance / Math.log(2)));
        Problem problem = new Problem(
                new Point(model, GivenTemperature.beta(Rational.of(1000))),
                1,
                20,
                accuracy -> index -> Ball.of(5)
                        .shift(-1)
                        .plus(offset, deepest.accumulateAndGet(accuracy, Math::max))
                        .widen(Magnitude.powerOfTwo(-accuracy)),
                accuracy -> Cost.NONE,
                index -> Facts.of("U", new TieDepth.Form(1, 0, false)));
        check.accept(problem.plan("", 1, Budget.UNLIMITED)::run);
        return deepest.get();
    }

    @Test
    void aValueWithinTheFourthPowerOfBOfATieIsDecided() {
        follow(Model.fermions(4), 4000, run -> assertThat(run.get()).hasToString("[3]"));
        follow(
                new Model(1, Rational.ONE, 1, levels(1, 0, 7)),
                28_000,
                run -> assertThat(run.get()).hasToString("[3]"));
    }

    @Test
    void aGapThatIsOutOfReachIsRefusedAtOnce() {
        assertThat(follow(
                        new Model(1, Rational.ONE, 1, levels(1, 0, 1000)),
                        1_000_000,
                        run -> assertThatThrownBy(run::get).hasMessageContaining("one more digit")))
                .isLessThan(5000);
    }
}
