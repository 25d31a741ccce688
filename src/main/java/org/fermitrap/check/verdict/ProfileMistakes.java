package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.fermitrap.arith.Ball;
import org.fermitrap.arith.GaussianTail;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Roots;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;

/** The ways in which a histogram is often not quite the density or the pair distribution. */
final class ProfileMistakes {
    private ProfileMistakes() {}

    /** For each file with a profile, the usual distance between its positions, in the trap's unit of length. */
    static Map<String, Rational> steps(List<Claim> claims) {
        Map<String, TreeSet<Rational>> positions = new HashMap<>();
        claims.forEach(claim -> bin(claim)
                .ifPresent(bin -> positions
                        .computeIfAbsent(claim.file(), file -> new TreeSet<>())
                        .add(bin.centre())));
        Map<String, Rational> steps = new HashMap<>();
        positions.forEach((file, all) -> {
            if (all.size() > 1) {
                steps.put(file, all.last().minus(all.first()).over(Rational.of(all.size() - 1L)));
            }
        });
        return steps;
    }

    private static Optional<Bin> bin(Claim claim) {
        return claim.column().observable().source() == Source.PROFILES
                ? Optional.of(Bin.of(claim.setup().place(), claim.point().model()))
                : Optional.empty();
    }

    private static Mistake mistake(String hint, BiFunction<Alternatives, Bin, Optional<BigDecimal>> value) {
        return new Mistake(hint, other -> bin(other.claim()).flatMap(bin -> value.apply(other, bin)));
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
        String weighted = "weighted by the shell: this is per radius, and not per volume";
        all.add(mistake(weighted, (other, bin) -> perRadius(other, bin, exact(other)))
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
                        (other, bin) -> other.step()
                                .filter(step -> bin.isPoint())
                                .flatMap(step -> other.at(place(bin, bin.centre(), step))))
                .common());
        all.add(mistake(
                "the position is the lower edge of its bin; give the centre, and --bin-width",
                (other, bin) -> (bin.isPoint() ? other.step() : Optional.of(bin.width()))
                        .flatMap(width -> other.at(place(bin, bin.centre().plus(width.over(Rational.of(2))), width)))));
        return all;
    }

    private static Place place(Bin like, Rational centre, Rational width) {
        Place point = Place.of(like.radial() ? Setting.RADIUS : Setting.POSITION, Value.of(centre));
        return width.signum() == 0 ? point : point.with(Setting.BIN_WIDTH, Value.of(width));
    }

    private static Optional<BigDecimal> exact(Alternatives other) {
        return other.here(other.claim().column().observable());
    }

    private static Optional<BigDecimal> normalised(Alternatives other) {
        Claim claim = other.claim();
        return exact(other)
                .filter(value -> claim.column().observable() == Quantity.DENSITY
                        && !claim.column().perParticle())
                .map(value ->
                        value.divide(BigDecimal.valueOf(claim.point().model().particles()), other.context()));
    }

    private static Optional<BigDecimal> ofPairs(Alternatives other, int orders) {
        long n = other.claim().point().model().particles();
        return exact(other)
                .filter(value -> other.claim().column().observable() == Quantity.PAIR)
                .map(BigDecimal.valueOf(n * (n - 1) / orders)::multiply);
    }

    /** Times the area of the sphere, or the volume of the shell over its thickness. */
    private static Optional<BigDecimal> perRadius(Alternatives other, Bin bin, Optional<BigDecimal> perVolume) {
        if (!bin.radial()) {
            return Optional.empty();
        }
        int d = other.claim().point().model().trap().dimensions();
        int bits = Rounding.bitsFor(other.context().getPrecision());
        Ball outer = Ball.of(bin.to(), 2 * bits);
        Ball area = bin.isPoint()
                ? outer.pow(d - 1L, bits).times(d, bits)
                : outer.pow(d, 2 * bits)
                        .minus(Ball.of(bin.from(), 2 * bits).pow(d, 2 * bits), 2 * bits)
                        .over(Ball.of(bin.width(), bits), bits);
        Ball unitBall =
                Roots.root(Roots.pi(bits), 2, bits).pow(d, bits).over(new GaussianTail(d, bits).halfFactorial(), bits);
        return perVolume.map(value -> value.multiply(area.times(unitBall, bits).midpointDecimal(), other.context()));
    }
}
