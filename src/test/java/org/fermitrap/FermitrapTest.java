package org.fermitrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class FermitrapTest {
    @Test
    void itGivesTheReferenceValues() {
        Thermodynamics gas = Fermitrap.thermodynamics(Trap.fermions(10), Temperature.beta("3"), 8);
        assertThat(Stream.of(
                                gas.logPartitionFunction(),
                                gas.freeEnergy(),
                                gas.energy(),
                                gas.entropy(),
                                gas.heatCapacity(),
                                gas.chemicalPotential(),
                                gas.steepestDescentFreeEnergy(),
                                gas.grandCanonicalEnergy())
                        .map(BigDecimal::toString))
                .containsExactly(
                        "-88.070137",
                        "29.356712",
                        "31.453957",
                        "6.2917349",
                        "9.0101497",
                        "3.8841898",
                        "28.905243",
                        "31.670352");
        assertThat(gas.partitionFunction().doubleValue())
                .isCloseTo(Math.exp(-88.0701372524176), withinPercentage(1e-5));
        assertThat(Fermitrap.meanSign(Trap.fermions(3).withBeads(12), Temperature.beta("1.16"), 6))
                .hasToString("0.430257");
        assertThat(Fermitrap.occupations(Trap.bosons(30), Temperature.of("2.5"), 0, 1, 6))
                .hasSize(2)
                .first()
                .hasToString("3.23859");
        assertThat(Fermitrap.polynomial(Trap.fermions(2))).hasToString("[0, 3, 0, 1]");
        assertThat(Fermitrap.groundEnergy(Trap.fermions(35), 20)).hasToString("157.5");
        assertThat(Fermitrap.groundDegeneracy(Trap.fermions(7))).isEqualTo(20);
    }

    @Test
    void everyPartOfTheModelIsReachable() {
        Trap coupled = Trap.bosons(28)
                .withDimensions(4)
                .withSpinStates(2)
                .withCoupling("0.0253")
                .withBeads(32)
                .withoutTimeLimit();
        assertThat(Fermitrap.thermodynamics(coupled, Temperature.beta("5.808"), 10)
                        .energy())
                .hasToString("31.26506841");
        Trap dot = Trap.fermions(3).withOmega("3meV").withEnergyUnit("hartree");
        assertThat(Fermitrap.thermodynamics(dot, Temperature.of("30K"), 6).energy())
                .hasToString("0.00105287");
        assertThat(Fermitrap.groundEnergy(Trap.bosons(3).withCoupling("1/4").withoutCentreOfMass(), 5))
                .hasToString("2.25");
        assertThat(Fermitrap.thermodynamics(Trap.fermions(1), Temperature.boltzmannFactor("1/2"), 3)
                        .energy())
                .hasToString("4.50");
        assertThat(Fermitrap.thermodynamics(Trap.fermions(1), Temperature.scaled("1"), 5)
                        .energy())
                .hasToString("3.2459");
    }

    @Test
    void badInputIsAnIllegalArgument() {
        assertThatThrownBy(() -> Trap.fermions(0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("N must be");
        assertThatThrownBy(() -> Fermitrap.thermodynamics(Trap.fermions(2), Temperature.beta("1,2"), 5))
                .hasMessageContaining("single numbers");
        assertThatThrownBy(() -> Fermitrap.thermodynamics(Trap.fermions(2), Temperature.of("0"), 5)
                        .logPartitionFunction())
                .hasMessageContaining("beyond the range");
    }

    @Test
    void aMessageNamesAnArgumentAndNeverAFlag() {
        Trap trap = Trap.fermions(4);
        Temperature one = Temperature.beta("1");
        List<Map.Entry<String, ThrowingCallable>> calls = List.of(
                Map.entry("dimensions: ", () -> trap.withDimensions(7)),
                Map.entry("spinStates: ", () -> trap.withSpinStates(0)),
                Map.entry("beads: ", () -> trap.withBeads(0)),
                Map.entry("xi: ", () -> trap.withExchangeWeight("2")),
                Map.entry("kappa: ", () -> trap.withCoupling("1/4")),
                Map.entry("omega: ", () -> trap.withOmega("-1")),
                Map.entry("unit: ", () -> trap.withEnergyUnit("eV")),
                Map.entry("temperature: ", () -> Fermitrap.meanSign(trap, Temperature.of("30K"), 5)),
                Map.entry("temperature: ", () -> Fermitrap.meanSign(trap, Temperature.beta("1e5"), 5)),
                Map.entry("digits", () -> Fermitrap.meanSign(trap, one, 0)),
                Map.entry("last", () -> Fermitrap.occupations(trap, one, 3, 2, 5)),
                Map.entry("beads", () -> Fermitrap.occupations(trap.withBeads(2), one, 0, 2, 5)),
                Map.entry("beads", () -> Fermitrap.groundEnergy(trap.withBeads(2), 5)),
                Map.entry("fermions", () -> Fermitrap.groundDegeneracy(trap.withExchangeWeight("0"))),
                Map.entry(
                        "fermions",
                        () -> Fermitrap.thermodynamics(Trap.bosons(2), one, 5).chemicalPotential()),
                Map.entry(
                        "withoutTimeLimit",
                        () -> Fermitrap.thermodynamics(Trap.fermions(1_000_000), Temperature.beta("0.02"), 10_000)
                                .energy()));
        calls.forEach(call -> assertThatThrownBy(call.getValue())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(call.getKey())
                .message()
                .doesNotContainPattern("\\B--?[a-z]"));
    }

    @Test
    void threadsMayShareEverything() throws Exception {
        Trap trap = Trap.fermions(1000);
        Thermodynamics shared = Fermitrap.thermodynamics(trap, Temperature.beta("1"), 20);
        Callable<List<BigDecimal>> task = () -> List.of(
                shared.energy(),
                Fermitrap.thermodynamics(trap, Temperature.beta("1"), 20).energy());
        ExecutorService pool = Executors.newFixedThreadPool(8);
        for (Future<List<BigDecimal>> result : pool.invokeAll(Collections.nCopies(16, task))) {
            assertThat(result.get()).containsOnly(new BigDecimal("13917.940317994652645"));
        }
        pool.shutdown();
    }

    @Test
    void everySystemIsReachable() {
        assertThat(Fermitrap.thermodynamics(Gas.atDensity("2", 33, 33), Temperature.theta("0.5"), 11)
                        .kineticEnergy())
                .hasToString("30.925817476");
        Gas flake = Gas.atDensity("1", 13)
                .withDimensions(2)
                .withTwist("1/4,1/4")
                .withCutoff(25)
                .withEnergyUnit("Ry");
        assertThat(Fermitrap.thermodynamics(flake, Temperature.theta("0.15"), 8).freeEnergy())
                .hasToString("24.811052");
        assertThat(Fermitrap.thermodynamics(
                                Gas.inBox("9", 256).withMass("2").withExchangeWeight("1"), Temperature.beta("0.9"), 9)
                        .energy())
                .hasToString("297.685211");
        Gas band = Gas.onLevels("-4,-2x4,0x6,2x4,4", 6);
        assertThat(Fermitrap.occupations(band, Temperature.beta("3"), 2, 2, 6)).hasToString("[0.170465]");
        assertThat(Fermitrap.groundEnergy(band, 5)).hasToString("-12");
        assertThat(Fermitrap.groundDegeneracy(band.withSpinStates(2))).isEqualTo(70);
        assertThat(Fermitrap.meanSign(Gas.atDensity("8", 7), Temperature.theta("8"), 6))
                .hasToString("0.931906");
        assertThat(Fermitrap.cycles(Trap.fermions(10).withBeads(8), Temperature.beta("1"), 6)
                        .get(1))
                .hasToString("-3.23959");
        assertThat(Fermitrap.thermodynamics(Trap.bosons(1).withPopulations(2, 1), Temperature.beta("2"), 7)
                        .potentialEnergy())
                .hasToString("2.827610");
        assertThat(Fermitrap.thermodynamics(Trap.bosons(8).withBeads(4, "suzuki-chin"), Temperature.beta("3"), 7)
                        .energy())
                .hasToString("12.13213");
        assertThat(Fermitrap.thermodynamics(
                                Trap.fermions(3)
                                        .withSpringConstant("1.21647924e-8", "1")
                                        .withBeads(12),
                                Temperature.of("30K"),
                                7)
                        .energy())
                .hasToString("0.001052063");
    }

    /** The values are those of mpmath, in structure.jsonl. */
    @Test
    void itTellsWhereTheParticlesAre() {
        Trap ten = Trap.fermions(10);
        Temperature three = Temperature.beta("3");
        assertThat(Fermitrap.density(ten, three, Positions.radii("1.2,9"), 8))
                .hasToString("[0.27241146, 2.6961435E-30]");
        assertThat(Fermitrap.pairDistribution(ten, three, Positions.radii("1.2"), 8))
                .hasToString("[0.011535719]");
        Trap line = ten.withPopulations(4, 3)
                .withDimensions(1)
                .withOmega("2")
                .withMass("3")
                .withCoupling("-0.2");
        assertThat(Fermitrap.density(
                        line, Temperature.beta("2"), Positions.alongX("-0.4").inBins("0.25"), 8))
                .hasToString("[4.5715093]");
        Trap cigar = Trap.bosons(1).withPopulations(5, 2).withAspect("1,1,0.1").withMass("0.5");
        assertThat(Fermitrap.thermodynamics(cigar, Temperature.beta("1"), 8).meanSquareRadius())
                .hasToString("201.05523");
        Thermodynamics electrons = Fermitrap.thermodynamics(Gas.atDensity("2", 7, 7), Temperature.theta("0.5"), 8);
        assertThat(electrons.meanSquareWinding()).hasToString("-0.11516263");
        assertThat(electrons.superfluidFraction()).hasToString("-0.038109652");
        assertThat(Fermitrap.occupationVariances(Trap.bosons(100), Temperature.beta("0.3"), 0, 0, 8))
                .hasToString("[106.32639]");
        assertThat(Fermitrap.occupationVariances(Gas.atDensity("1", 19), Temperature.theta("0.25"), 2, 2, 8))
                .hasToString("[0.20910689]");
        assertThat(Positions.alongX("1,2").inBins("0.5"))
                .isEqualTo(Positions.alongX("1..2").inBins("1/2"))
                .hasToString("Positions[{x=1, bin-width=0.5}, {x=2, bin-width=0.5}]");
        assertThatThrownBy(() -> Fermitrap.density(cigar, three, Positions.radii("1"), 8))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("aspect");
    }

    /** A cold particle has r² = 3ħ/2mΩ, which for an electron at one hartree is 1.5 bohr². */
    @Test
    void lengthsComeInTheirUnit() {
        Trap electron = Trap.fermions(1).withOmega("1hartree").withMass("1me").withLengthUnit("angstrom");
        assertThat(Fermitrap.thermodynamics(electron, Temperature.of("0.01hartree"), 12)
                        .meanSquareRadius()
                        .doubleValue())
                .isCloseTo(1.5 * 0.529177210544 * 0.529177210544, within(1e-11));
    }

    @Test
    void systemsAndResultsCompareByValue() {
        Trap trap = Trap.fermions(10).withOmega("0.5");
        Trap same = Trap.bosons(10).withExchangeWeight("-1").withDimensions(3).withOmega("1/2");
        assertThat(trap)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(trap.withBeads(8))
                .isNotEqualTo(trap.withOmega("0.5meV"))
                .hasToString("Trap{particles=10, omega=0.5}");
        assertThat(Gas.onLevels("0,1x2", 2))
                .isEqualTo(Gas.onLevels("0x1,1.0x2", 2))
                .isNotEqualTo(Gas.onLevels("0,1x3", 2))
                .hasToString("Gas{particles=2, energies=0x1,1x2}");
        assertThat(Temperature.beta(0.1))
                .isEqualTo(Temperature.beta("1/10"))
                .hasSameHashCodeAs(Temperature.beta("1/10"))
                .isNotEqualTo(Temperature.of(0.1))
                .isNotEqualTo(Temperature.beta("hot"));
        assertThat(Temperature.of(2e23)).isEqualTo(Temperature.of("2e23"));
        assertThat(Fermitrap.thermodynamics(trap, Temperature.beta(3), 9))
                .isEqualTo(Fermitrap.thermodynamics(same, Temperature.beta("3"), 9))
                .isNotEqualTo(Fermitrap.thermodynamics(trap, Temperature.beta(3), 8))
                .hasToString("Thermodynamics{particles=10, omega=0.5} at beta = 3.0, to 9 digits");
        assertThatThrownBy(() -> Fermitrap.thermodynamics(trap, Temperature.beta(Double.NaN), 9))
                .hasMessageStartingWith("temperature: ");
    }
}
