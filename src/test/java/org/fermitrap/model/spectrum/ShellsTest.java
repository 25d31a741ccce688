package org.fermitrap.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Ground;
import org.fermitrap.model.Model;
import org.fermitrap.model.Unit;
import org.junit.jupiter.api.Test;

class ShellsTest {
    @Property(seed = "1")
    void countsMatchFillingOneFermionAtATime(
            @ForAll @IntRange(min = 1, max = 3000) int n,
            @ForAll @IntRange(min = 1, max = 6) int d,
            @ForAll @IntRange(min = 1, max = 5) int g) {
        long[] states = new long[n + 2];
        states[0] = g;
        for (int axis = 0; axis < d; axis++) {
            Arrays.parallelPrefix(states, Long::sum);
        }
        long quanta = 0;
        int level = 0;
        for (int placed = 0; placed < n; placed++) {
            quanta += level;
            level += --states[level] == 0 ? 1 : 0;
        }
        assertThat(new Shells(HarmonicTrap.of(d), g).firstUnfilled(n)).isEqualTo(level);
        assertThat(new Shells(HarmonicTrap.of(d), g).groundQuanta(n)).isEqualTo(Rational.of(quanta));
    }

    @Property(seed = "1")
    void closedShellsAreExactUpToTheLimit(@ForAll @LongRange(min = 0, max = 1_817_118) long last) {
        long n = (last + 1) * (last + 2) * (last + 3) / 6;
        Ground ground = new Ground(Model.fermions(n));
        assertThat(ground.lastFullLevel()).isEqualTo(last);
        assertThat(new Shells(HarmonicTrap.of(3), 1).firstUnfilled(n - 1)).isEqualTo(last);
        // The paper's U_F = (L + 3)(L + 1)(L + 2)²/8.
        assertThat(new BigDecimal(ground.energy().print(1)))
                .isEqualByComparingTo(BigDecimal.valueOf(n).multiply(BigDecimal.valueOf(75 * (last + 2), 2)));
    }

    @Test
    void unitsMatchCodata() {
        assertThat(Unit.RYDBERG.in(Unit.EV).toDouble()).isCloseTo(13.605693122990, within(2e-11));
        assertThat(Unit.EV.in(Unit.KILOJOULE_PER_MOLE).toDouble()).isCloseTo(96.48533212, within(1e-8));
        assertThat(Unit.HARTREE.in(Unit.KILOCALORIE_PER_MOLE).toDouble()).isCloseTo(627.5094741, within(1e-7));
        assertThat(Unit.ANGSTROM.inAtomicUnits().toDouble()).isCloseTo(1.889726126, within(1e-9));
        assertThat(Unit.DALTON.inAtomicUnits().toDouble()).isCloseTo(1822.888486, within(1e-6));
        assertThat(1 / Unit.EV_PER_SQUARE_ANGSTROM.inAtomicUnits().toDouble()).isCloseTo(97.17362, within(1e-5));
        assertThat(Unit.HARTREE.in(Unit.EV).toDouble()).isCloseTo(27.211386245981, within(3e-11));
        assertThat(Unit.EV.in(Unit.KELVIN).toDouble()).isCloseTo(11_604.518121, within(1e-6));
        assertThat(Unit.EV.in(Unit.WAVENUMBER).toDouble()).isCloseTo(8065.543937, within(1e-6));
        assertThat(Unit.NANO_KELVIN.in(Unit.HERTZ).toDouble()).isCloseTo(20.83661912, within(1e-8));
    }

    @Test
    void aCapitalMIsNeverMilli() {
        for (String mega : List.of("MeV", "Mev", "MEV", "MK", "Mk", "MHa", "MHA", "Mhartree", "ΜK")) {
            assertThat(Unit.find(mega)).as(mega).isEmpty();
        }
        assertThat(Unit.find("mEV")).contains(Unit.MILLI_EV);
        assertThat(Unit.find("Millihartree")).contains(Unit.MILLI_HARTREE);
    }
}
