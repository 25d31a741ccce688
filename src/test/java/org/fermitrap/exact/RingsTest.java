package org.fermitrap.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.cli.Run;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Populations;
import org.fermitrap.model.spectrum.LengthScale;
import org.fermitrap.model.spectrum.Well;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingsTest {
    /** Up to four particles with up to five beads, of any statistics, mass and species. */
    static Point small(Random random) {
        Model model = Models.any(random, 4, "-1", "1", "0.5", "0", "-0.3")
                .withBeads(1 + random.nextInt(5))
                .withCentreOfMass(true);
        Well trap = model.trap();
        boolean round = random.nextInt(3) > 0;
        List<Rational> aspect = round
                ? trap.aspect()
                : Stream.generate(() -> Rational.of(3 + random.nextInt(20), 9))
                        .limit(trap.dimensions())
                        .toList();
        LengthScale lengths = new LengthScale(Rational.of(1 + random.nextInt(9), 4), Optional.empty());
        model = model.withSpectrum(new Well(
                        aspect,
                        trap.omega(),
                        round ? trap.coupling() : Rational.ZERO,
                        true,
                        trap.beads(),
                        trap.action(),
                        Optional.of(lengths))
                .spectrum());
        long split = random.nextInt((int) model.particles());
        if (split > 0 && random.nextBoolean()) {
            model = model.withPopulations(new Populations(List.of(split, model.particles() - split)));
        }
        return Models.between(random, model, -0.7, 0.1);
    }

    static PermutationSum integral(Point point) {
        return new PermutationSum(point.model(), point.bath().value().toDouble());
    }

    @Property(seed = "1", tries = 100)
    void theMeanSquareRadiusIsThatOfTheGaussianIntegral(@ForAll long seed) {
        Point point = small(new Random(seed));
        assertThat(Models.value(point, Quantity.R2, 17).doubleValue())
                .isCloseTo(integral(point).meanSquareRadius(), withinPercentage(1e-7));
    }

    /** A twist t on one axis gives each path the phase e^(2πi·t·W), so W² is the curvature of ln Z in t. */
    @Property(seed = "1", tries = 40)
    void theWindingIsTheResponseToATwist(@ForAll long seed) {
        Random random = new Random(seed);
        int d = 1 + random.nextInt(3);
        String model = "thermo -n " + (1 + random.nextInt(d == 1 ? 12 : 30)) + (random.nextBoolean() ? "+3" : "")
                + " --dim " + d
                + " --rs 1.5 --spin-states " + (1 + random.nextInt(2)) + " --xi="
                + List.of("-1", "1", "1", "0.5", "0", "-1/2").get(random.nextInt(6))
                + " --digits 150 --format csv --theta "
                + (3 + random.nextInt(40)) / 100.0;

        Run plain = Run.of(model + " -q lnZ,W2").exits(0);
        Run twisted =
                Run.of(model + " -q lnZ --twist 1e-20" + ",0".repeat(d - 1)).exits(0);
        double curvature = new BigDecimal(plain.column("lnZ").get(0))
                .subtract(new BigDecimal(twisted.column("lnZ").get(0)))
                .scaleByPowerOfTen(40)
                .doubleValue();
        assertThat(plain.numbers("W2").get(0))
                .isCloseTo(d * curvature / (2 * Math.PI * Math.PI), within(1e-13 * Math.abs(curvature) + 1e-100));
    }

    @Test
    void coldBosonsAreAllSuperfluid() {
        assertThat(Run.of("thermo -n 5000 --xi=1 --box 2 --beta 30 -q superfluid,W2 --digits 25 --format csv")
                        .out())
                .contains(",1.000000000000000000000000,112500.0000000000000000000,");
    }

    @Test
    void lengthsTakeTheMassAndItsUnits() {
        // One particle has 3ħ/(2mΩ): a hartree and an electron give 1.5 bohr², which is 1.5 × 0.529177210544² Å².
        String cold = "thermo -n 1 --temperature 1K -q r2 --digits 10 --omega 0.01hartree";
        assertThat(Run.of(cold + " --mass 100me").out()).contains("r2 [bohr^2]", "1.500000000");
        assertThat(Run.of(cold + " --mass 100 --energy-unit K --length-unit angstrom")
                        .out())
                .contains("r2 [angstrom^2]", "0.4200427802");
        assertThat(Run.of("thermo -n 3 --beta 1 --mass 7").out())
                .isEqualTo(Run.of("thermo -n 3 --beta 1").out());
        Run.of(cold).refuses("lengths need a mass", "--mass");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--beta 1 -q r2 --mass 4Da | lengths need a mass",
                "--beta 1 -q r2 --length-unit nm | needs a unit on omega",
                "--beta 1 -q r2 --box 2 | only in a harmonic trap",
                "--beta 1 -q r2 --beads 4 --action suzuki-chin | primitive",
                "--temperature 0 -q W2 --box 2 | T > 0",
                "--beta 1 -q r2 --method double | does not give r2",
                "--beta 1 -q W2 | no twist or cutoff",
                "--beta 1 -q W2 --box 2 --twist 0.1,0,0 | no twist or cutoff",
                "--beta 1 -q superfluid --box 2 --cutoff 9 | no twist or cutoff",
                "--beta 1 -q W2 --box 2 --method projection | only the recurrence"
            })
    void whatHasNoMeaningIsRefused(String options, String words) {
        Run.of("thermo -n 3 " + options).refuses(words);
    }
}
