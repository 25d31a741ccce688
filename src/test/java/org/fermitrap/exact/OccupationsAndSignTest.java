package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Well;
import org.fermitrap.work.Budget;
import org.junit.jupiter.api.Test;

class OccupationsAndSignTest {
    private static final Set<Route> ANY = EnumSet.allOf(Route.class);

    private static List<Decimal> occupations(Point point, int levels, Set<Route> routes) {
        return Models.along(
                point, Quantity.OCCUPATION, LongStream.range(0, levels).boxed().toList(), 25, routes);
    }

    private static Model ideal(Random random, int mostParticles, String... weights) {
        return Models.any(random, mostParticles, weights)
                .withBeads(Well.EXACT_TIME)
                .withCoupling(Rational.ZERO);
    }

    private static void assertSumRules(Point point, int levels) {
        Model model = point.model();
        List<Decimal> occupations = occupations(point, levels, ANY);
        BigDecimal count = BigDecimal.ZERO;
        BigDecimal energy = BigDecimal.ZERO;
        for (int level = 0; level < levels; level++) {
            BigDecimal held = occupations
                    .get(level)
                    .toBigDecimal()
                    .multiply(new BigDecimal(model.shells().states(level)));
            count = count.add(held);
            energy = energy.add(
                    held.multiply(Rational.of(2L * level + model.trap().dimensions(), 2)
                            .times(model.trap().omega().factor())
                            .round(30)));
        }
        assertThat(count).isCloseTo(BigDecimal.valueOf(model.particles()), withinPercentage(1e-19));
        assertThat(energy).isCloseTo(Models.value(point, Quantity.U, 25), withinPercentage(1e-19));
    }

    @Property(seed = "1", tries = 40)
    void occupationsSumToNAndGiveU(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = ideal(random, 50, "-1", "-1", "1", "0", "0.4", "-1/2");
        assertSumRules(Models.between(random, model, 0, 1.5), 150);
        assertSumRules(new Point(model, new GivenTemperature(GivenTemperature.Scale.TEMPERATURE, Rational.ZERO)), 60);
    }

    @Test
    void aMillionFermionsObeyTheSumRules() {
        assertSumRules(Models.at(Model.fermions(1_000_000), "0.5"), 320);
    }

    @Property(seed = "1", tries = 30)
    void bothRoutesGiveTheSameOccupationsAndSign(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(random, ideal(random, 30, "-1", "-1/2"), -4, 2);
        // Asked for alone, the projection insists on ξ = −1.
        Set<Route> projection = Set.of(Route.PROJECTION, Route.POLYNOMIAL);
        assertThat(MeanSign.plan(point, 20, projection, Budget.STANDARD).run())
                .isEqualTo(MeanSign.plan(point, 20, Set.of(Route.RECURRENCE), Budget.STANDARD)
                        .run());
        assertThat(occupations(point, 40, projection)).isEqualTo(occupations(point, 40, Set.of(Route.RECURRENCE)));
    }

    @Property(seed = "1", tries = 40)
    void theSignIsARatioOfPartitionFunctions(@ForAll long seed) {
        Random random = new Random(seed);
        Point point = Models.between(random, Models.any(random, 14, "-1", "-0.7", "-1/2", "0.5"), -1, 0.7);
        MathContext fine = new MathContext(300);
        BigDecimal beta = point.bath().value().round(30);
        Model model = point.model();
        BigDecimal sign = new Definition(model, fine)
                .partitionFunction(beta)
                .divide(
                        new Definition(model.withXi(model.xi().abs()), fine).partitionFunction(beta),
                        new MathContext(60));
        MeanSign.Values found = MeanSign.plan(point, 20, ANY, Budget.STANDARD).run();
        assertThat(found.sign()).isEqualTo(Decimal.of(sign, 20));
        assertThat(found.sampleFactor()).isEqualTo(Decimal.of(sign.pow(-2, fine), 20));
        assertThat(found.digitsAtRisk())
                .isEqualTo(Decimal.of(
                        BigDecimalMath.log10(sign.abs(), new MathContext(60)).negate(), 20));
    }

    @Property(seed = "1", tries = 20)
    void theTermsOfTheLastStepAddUpToZ(@ForAll long seed) {
        Random random = new Random(seed);
        Point point =
                Models.between(random, Models.any(random, 12, "-1", "-0.7", "1").withCentreOfMass(false), -1, 0.3);
        List<Cycles.Term> terms = Cycles.terms(point, 150, Budget.STANDARD).run();
        BigDecimal z = Models.value(point, Quantity.Z, 150);
        assertThat(terms.get(terms.size() - 1).partialSum().toBigDecimal()).isEqualByComparingTo(z);
        assertThat(terms.stream().map(term -> term.term().toBigDecimal()).reduce(BigDecimal.ZERO, BigDecimal::add))
                .isCloseTo(z, withinPercentage(1e-40));
    }
}
