package org.fermitrap.arith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fermitrap.arith.Enclosures.assertContains;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianTailTest {
    /** Q(d/2, t²) from mpmath. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.001, 0.998871621209030763620051522343095187400753136787353357861202",
        "1, 1, 0.157299207050285130658779364917390740703933002033697091540062",
        "1, 7.5, 2.77664938603056910066396620932241258673968864089577363098132e-26",
        "1, 13, 1.73955731546672452180419854824302698508857458344900831493606e-75",
        "1, 300, 5.9010609937089333639173502293016939840806092603387529565651e-39090",
        "2, 2.25, 0.00632971542748574657686511696790518754039345420001680305189286",
        "3, 0.5, 0.918891411654675859364115323520264420444809419043006491049376",
        "3, 11, 3.51559668466247814575670287853160749509757801763913442958528e-52",
        "3, 40, 6.07406813025958475641127725045603898295122117456318885781706e-694",
        "4, 3, 0.00123409804086679549497636690730033826072152832288939052534482",
        "5, 1.75, 0.294245234200680488027112996362446881044983903160990200127656",
        "5, 12.5, 2.0546769853579672793835078059107012023879407310929268595066e-65",
        "6, 20, 1.53981550745402771885290138043581508064015001301061016044388e-169"
    })
    void holdsTheIncompleteGammaFunctionTightly(int dimensions, BigDecimal t, BigDecimal exact) {
        for (int bits : new int[] {8, 40, 100, 180}) {
            Ball tail = new GaussianTail(dimensions, bits).beyond(Ball.of(t, 400), bits);
            assertContains(tail, exact);
            assertThat(tail.accuracy()).isGreaterThan(bits - 5L);
            Ball off = Ball.of(t, 400).plus(Ball.ONE.shift(-30), 400).widen(Magnitude.powerOfTwo(-30));
            assertContains(new GaussianTail(dimensions, bits).beyond(off, bits), exact);
        }
    }

    /** Each is cut early, so that only its bound on the rest keeps the other in its ball. */
    @Property(seed = "1", tries = 60)
    void theTwoSeriesHoldEachOtherWhenCutShort(
            @ForAll @IntRange(min = 8, max = 200) int sixteenths, @ForAll @IntRange(min = 1, max = 40) int cut) {
        int bits = 600;
        GaussianTail tail = new GaussianTail(1, bits);
        Ball t = Ball.of(sixteenths).shift(-4);
        Ball z = t.squared(bits);
        Ball whole = tail.ascending(z.shift(1), bits, bits);
        assertThat(tail.ascending(z.shift(1), cut, bits).contains(whole)).isTrue();
        Ball scaled = Exponential.exp(z, bits)
                .minus(whole.times(t, bits).shift(1).over(Roots.root(Roots.pi(bits), 2, bits), bits), bits);
        assertThat(tail.asymptotic(t, cut).contains(scaled)).isTrue();
    }
}
