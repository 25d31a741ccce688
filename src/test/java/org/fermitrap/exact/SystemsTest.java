package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.PeriodicBox;
import org.fermitrap.model.spectrum.Spectrum;
import org.fermitrap.model.spectrum.Well;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boxes, listed spectra, populations and cycles, each held against another way to the same value. */
class SystemsTest {
    private static final List<Quantity> SADDLE = List.of(Quantity.F0, Quantity.UGC);

    @Property(seed = "1", tries = 60)
    void theRoutesAgreeInABox(@ForAll long seed, @ForAll @IntRange(min = 1, max = 50) int digits) {
        Random random = new Random(seed);
        Point point = Models.atTheta(random, Models.anyBox(random, 60, "-1"), -1.5, 2);
        assertThat(Models.values(point, Models.CANONICAL, digits, Route.PROJECTION))
                .isEqualTo(Models.values(point, Models.CANONICAL, digits, Route.RECURRENCE));
        List<Long> levels = List.of(0L, 1L);
        assertThat(Models.along(point, Quantity.OCCUPATION, levels, digits, Set.of(Route.PROJECTION)))
                .isEqualTo(Models.along(point, Quantity.OCCUPATION, levels, digits, Set.of(Route.RECURRENCE)));
    }

    @Property(seed = "1", tries = 25)
    void aBoxIsItsStatesUpToAHighCutoff(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = Models.anyBox(random, 12, "-1", "-1", "1", "0.3", "0");
        PeriodicBox box = (PeriodicBox) model.spectrum();
        Assume.that(box.dimensions() < 4);
        Model endless =
                model.withSpectrum(box.with(new PeriodicBox.Shape(box.shape().twist(), OptionalLong.empty())));
        Point point = Models.between(random, endless, -0.3, 0.8);
        Point cut = point.withModel(
                model.withSpectrum(box.with(new PeriodicBox.Shape(box.shape().twist(), OptionalLong.of(260)))));
        List<Quantity> quantities = model.isFermi()
                ? Stream.concat(Models.CANONICAL.stream(), SADDLE.stream()).toList()
                : Models.CANONICAL;
        assertThat(Models.values(point, quantities, 25)).isEqualTo(Models.values(cut, quantities, 25));
    }

    @Property(seed = "1", tries = 20)
    void theLevelsOfATrapAsAListGiveTheTrap(@ForAll long seed) {
        Random random = new Random(seed);
        Model trap = Models.any(random, 40, "-1", "-1", "1", "-0.5")
                .withBeads(Well.EXACT_TIME)
                .withCoupling(Rational.ZERO);
        Spectrum levels = trap.spectrum();
        Spectrum list = new ListedSpectrum(
                LongStream.range(0, 400)
                        .mapToObj(level -> new ListedSpectrum.Level(
                                levels.quanta(level).plus(levels.zeroPoint()),
                                levels.states(level).longValueExact()))
                        .toList(),
                trap.exactQuantum().orElseThrow());
        Point point = Models.between(random, trap, -0.3, 0.7);
        List<Quantity> quantities =
                trap.isFermi() ? List.of(Quantity.F, Quantity.C, Quantity.MU, Quantity.UGC) : Models.CANONICAL;
        assertThat(Models.values(point.withModel(trap.withSpectrum(list)), quantities, 25))
                .isEqualTo(Models.values(point, quantities, 25));
    }

    @Property(seed = "1", tries = 30)
    void freeSpinIsTheSumOverPopulations(@ForAll long seed, @ForAll boolean inBox) {
        Random random = new Random(seed);
        Model any = inBox ? Models.anyBox(random, 9, "-1", "1", "0.5") : Models.any(random, 9, "-1", "1", "0.5");
        Model model = any.withParticles(any.particles()).withSpinStates(1);
        Point point = Models.between(random, model, -1, 0.3);
        BigDecimal sum = LongStream.rangeClosed(0, model.particles())
                .mapToObj(up -> Models.value(
                        point.withModel(model.withPopulations(new Populations(List.of(up, model.particles() - up)))),
                        Quantity.Z,
                        50))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(Models.values(point.withModel(model.withSpinStates(2)), List.of(Quantity.Z), 25))
                .containsExactly(Decimal.of(sum, 25));
    }

    @Property(seed = "1", tries = 30)
    void theChancesOfAllCyclesSumToOne(@ForAll long seed, @ForAll boolean inBox) {
        Random random = new Random(seed);
        Model any = inBox
                ? Models.anyBox(random, 14, "-1", "1", "0.5", "0")
                : Models.any(random, 14, "-1", "1", "-0.3", "0");
        Point point = Models.between(random, any.withParticles(any.particles()), -2, -0.5);
        assertThat(Models.along(
                                point,
                                Quantity.CYCLE,
                                LongStream.rangeClosed(1, 15).boxed().toList(),
                                80,
                                Set.of(Route.RECURRENCE))
                        .stream()
                        .map(Decimal::toBigDecimal)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isCloseTo(BigDecimal.ONE, within(new BigDecimal("1e-40")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thermo -n 3 --energies 0,1,1.5 --beta 1 -q lnZ,F,U,S,C|-2,2,2,0,0",
                "thermo -n 3+3 --energies=-1,0,1 --beta 7 -q lnZ,Z,F,U,S|0,1,0,0,0",
                "thermo -n 2 --energies 0x6 --beta 1 -q Z,U,C|2e+1,0,0",
                "thermo -n 3 --energies 0.5x6 --beta 1 -q U,mu,Ugc,C|2,0.5,2,0",
                "thermo -n 5 --xi 1 --energies 0.7 --beta 1 -q U,F,S|4,4,0",
                "thermo -n 8 --energies=-4,-2x4,0x6,2x4,4 --beta 2 -q mu|0",
                "thermo -n 2 --energies 1x2,2x2 --beta 2 -q mu|2",
                "thermo -n 2 --energies 1,2.5,9 --beta 3000 -q U,F|4,3",
                "thermo -n 1 --rs 1 --cutoff 0 --theta 1 -q U,K,V,lnZ|0,0,0,0",
                "thermo -n 4 --xi -2/3 --energies 0x2,1.5 --temperature 0 -q U|2",
                "occupations -n 1 --energies 0x4 --beta 1|0,0,4,0.2",
                "sign -n 3 --energies 2x3 --beta 1 -q sign|0.1",
                "sign -n 2 --energies 2x7 --beta 1 -q sign|0.8",
                "cycles -n 2 --xi 1 --energies 5x3 --beta 1 --lengths 2|2,0.2"
            })
    void aTieInAFiniteSpectrumIsAnsweredAndRoundsToEven(String request, String values) {
        assertThat(Run.of(request + " --digits 1 --format csv")
                        .exits(0)
                        .out()
                        .lines()
                        .toList()
                        .get(1))
                .matches("[^,]*,[^,]*," + Pattern.quote(values) + "(,[a-z]*)?");
    }
}
