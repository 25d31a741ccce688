package org.fermitrap.exact.certify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.model.spectrum.Spectrum;
import org.junit.jupiter.api.Test;

/** The depths of docs/methods.md, worked by hand. At an accuracy of 100 each begins with 1024 + 200 bits. */
class TieDepthTest {
    private static TieDepth depth(Model model, GivenTemperature.Scale scale, Rational value) {
        return new TieDepth(new Point(model, new GivenTemperature(scale, value)), 100);
    }

    @Test
    void aRationalBNeedsTheBitsOfTheDenominator() {
        // |b| = 3, |Ω| = 2, |κ| = 1 and |ξ| = 4 are 10 typed bits. H = 2·5·(log₂ 15 + 4) + 2·(7·25 + 7·5)·3 = 1339.07.
        Model model = Model.of(5, Rational.of(2, 3)).withSpinStates(3);
        assertThat(depth(model, GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.of(1, 3))
                        .proof(new TieDepth.Form(5, 7, false)))
                .hasValue(1224 + 40 + 1339);
    }

    @Test
    void aCentreOfMassAddsItsPowersOfB() {
        // κ = 3/16 makes Ω/w = 2. Typed are 3 + 2 + 7 + 2 bits, and H = 2·4·(2 + 2) + 2·7·(16 + 2·2)·3.
        Model model = Model.of(4, Rational.ONE).withCoupling(Rational.of(3, 16));
        assertThat(depth(model, GivenTemperature.Scale.BOLTZMANN_FACTOR, Rational.of(1, 3))
                        .proof(new TieDepth.Form(4, 0, false)))
                .hasValue(1224 + 56 + 32 + 840);
    }

    @Test
    void beadsMakeBAPowerOfAnIrrational() {
        // Typed are 7 bits. (2 + e)² has degree 4, so |b| = 2·4·3·(7 + ln 3 + 4) and H = 2·2·(1 + 2) + 2·7·4·290.37.
        Model model = Model.of(2, Rational.ONE).withBeads(3).withAction(Action.TAKAHASHI_IMADA);
        assertThat(depth(model, GivenTemperature.Scale.BETA, Rational.ONE).proof(new TieDepth.Form(2, 0, false)))
                .hasValue(1224 + 28 + 12 + 16_260);
    }

    @Test
    void oneLevelLeavesARatioOfCounts() {
        // Typed are 2 + 1 + 1 + 2 bits, and 9 states have 4. H = 2·8·(4 + log₂ 8 + 2).
        Spectrum level = new ListedSpectrum(List.of(new ListedSpectrum.Level(Rational.ZERO, 9)), Rational.ONE);
        TieDepth depth = depth(new Model(8, Rational.ONE, 1, level), GivenTemperature.Scale.BETA, Rational.ONE);
        assertThat(depth.proof(new TieDepth.Form(8, 0, true))).hasValue(1224 + 24 + 144);
        assertThat(depth.proof(new TieDepth.Form(8, 0, false))).isEmpty();
    }

    @Test
    void aTranscendentalBIsFollowedPastItsFourthPower() {
        // Typed are 8 + 2 + 1 + 2 bits, and b⁴ = e^−400 = 2^−577.08.
        TieDepth depth = depth(Model.of(4, Rational.ONE), GivenTemperature.Scale.BETA, Rational.of(100));
        assertThat(depth.proof(new TieDepth.Form(4, 0, false))).isEmpty();
        assertThat(depth.search()).isEqualTo(1224 + 52 + 577);
    }

    @Test
    void aListedSpectrumIsFollowedPastItsGap() {
        // Typed are 2 + 1 + 8 + 2 bits, and the gap is 100 T.
        Spectrum levels = new ListedSpectrum(
                List.of(new ListedSpectrum.Level(Rational.ZERO, 1), new ListedSpectrum.Level(Rational.of(100), 1)),
                Rational.ONE);
        assertThat(depth(new Model(4, Rational.ONE, 1, levels), GivenTemperature.Scale.BETA, Rational.ONE)
                        .search())
                .isEqualTo(1224 + 52 + 577);
    }
}
