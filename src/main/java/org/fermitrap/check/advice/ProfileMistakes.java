package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.check.verdict.Verdict;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;

/** The ways in which a histogram is often not quite the density or the pair distribution. */
final class ProfileMistakes {
    private ProfileMistakes() {}

    /** The usual distance between the positions of a profile, in the model's unit of length. */
    static Optional<Rational> step(List<Verdict> verdicts) {
        TreeSet<Rational> positions = new TreeSet<>();
        verdicts.forEach(verdict -> bin(verdict.claim()).ifPresent(bin -> positions.add(bin.centre())));
        return Optional.of(positions)
                .filter(all -> all.size() > 1)
                .map(all -> all.last().minus(all.first()).over(Rational.of(all.size() - 1L)));
    }

    private static Optional<Bin> bin(Claim claim) {
        return claim.column().observable().source() == Source.PROFILES
                ? Optional.of(Bin.of(claim.setup().place(), claim.point().model()))
                : Optional.empty();
    }

    private static Mistake mistake(String hint, BiFunction<Case, Bin, Optional<BigDecimal>> value) {
        return Mistake.of(
                Mistake.Kind.BOOKKEEPING, hint, other -> bin(other.claim).flatMap(bin -> value.apply(other, bin)));
    }

    static List<Mistake> all() {
        List<Mistake> all = new ArrayList<>();
        String normalised = "normalised to 1, where the density integrates to N";
        all.add(mistake(normalised, (other, bin) -> normalised(other)).common());
        all.add(mistake(
                "this counts the N(N - 1)/2 pairs, where pair is normalised to 1", (other, bin) -> ofPairs(other, 2)));
        all.add(mistake(
                "this counts the N(N - 1) ordered pairs, where pair is normalised to 1",
                (other, bin) -> ofPairs(other, 1)));
        all.add(mistake(
                        "the other normalisation of g: this tends to 1, where g tends to (N - 1)/N",
                        (other, bin) -> other.times(Rational.of(other.model.particles(), other.model.particles() - 1)))
                .where(other -> other.quantity == Quantity.G)
                .common());
        all.add(mistake("this is g, where pair integrates to 1", (other, bin) -> other.here(Quantity.G))
                .where(other -> other.quantity == Quantity.PAIR && other.model.isBox()));
        String weighted = "weighted by the shell: this is per radius, and not per volume";
        all.add(mistake(weighted, (other, bin) -> perRadius(other, bin, other.exact()))
                .common());
        all.add(mistake(weighted + ", and " + normalised, (other, bin) -> perRadius(other, bin, normalised(other)))
                .common());
        all.add(mistake(
                        "this is the value at a point, and not the mean over its bin; drop the bin width",
                        (other, bin) ->
                                bin.isPoint() ? Optional.empty() : other.at(place(bin, bin.centre(), Rational.ZERO)))
                .common());
        all.add(mistake(
                        "this is the mean over a bin, and not the value at a point; give --bin-width",
                        (other, bin) -> other.circumstances
                                .binStep()
                                .filter(step -> bin.isPoint())
                                .flatMap(step -> other.at(place(bin, bin.centre(), step))))
                .common());
        all.add(mistake(
                "the position is the lower edge of its bin; give the centre, and --bin-width",
                (other, bin) -> (bin.isPoint() ? other.circumstances.binStep() : Optional.of(bin.width()))
                        .flatMap(width -> other.at(place(bin, bin.centre().plus(width.over(Rational.of(2))), width)))));
        return all;
    }

    private static Place place(Bin like, Rational centre, Rational width) {
        Place point = Place.of(like.radial() ? Setting.RADIUS : Setting.POSITION, Value.of(centre));
        return width.signum() == 0 ? point : point.with(Setting.BIN_WIDTH, Value.of(width));
    }

    private static Optional<BigDecimal> normalised(Case other) {
        Claim claim = other.claim;
        return other.exact()
                .filter(value -> claim.column().observable() == Quantity.DENSITY
                        && !claim.column().perParticle())
                .map(value ->
                        value.divide(BigDecimal.valueOf(claim.point().model().particles()), other.context));
    }

    private static Optional<BigDecimal> ofPairs(Case other, int orders) {
        long n = other.model.particles();
        return other.exact()
                .filter(value -> other.quantity == Quantity.PAIR)
                .map(BigDecimal.valueOf(n * (n - 1) / orders)::multiply);
    }

    /** Multiplies a density by the area of its sphere, or by the volume of its shell over the thickness. */
    private static Optional<BigDecimal> perRadius(Case other, Bin bin, Optional<BigDecimal> perVolume) {
        if (!bin.radial()) {
            return Optional.empty();
        }
        int d = other.model.dimensions();
        int bits = other.bits();
        Ball outer = Ball.of(bin.to(), 2 * bits);
        Ball area = bin.isPoint()
                ? outer.pow(d - 1L, bits).times(d, bits)
                : outer.pow(d, 2 * bits)
                        .minus(Ball.of(bin.from(), 2 * bits).pow(d, 2 * bits), 2 * bits)
                        .over(Ball.of(bin.width(), bits), bits);
        Ball unitBall =
                Roots.root(Roots.pi(bits), 2, bits).pow(d, bits).over(new GaussianTail(d, bits).halfFactorial(), bits);
        return perVolume.map(value -> value.multiply(area.times(unitBall, bits).midpointDecimal(), other.context));
    }
}
