package org.fermitrap.check.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.shape.Bin;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Point;

/**
 * Says how small a profile must be where it is printed as 0. The zero's own digits do not tell: "0" would pass any
 * density under 1, and "0.000000000e+00" would fail a bin that a histogram has never hit.
 */
final class EmptyBins {
    /**
     * A bin stays empty with the chance e^(−counts), and a zero agrees to half of this. The margin allows for a
     * neighbour that is a larger shell.
     */
    private static final BigDecimal MOST_COUNTS = BigDecimal.valueOf(60);

    /** With no neighbour to go by, a zero must be one in doubles too. */
    private static final int FINEST_SCALE = 324;

    private EmptyBins() {}

    /**
     * The claims, with each zero of a profile given the last digit that the nearest other value of its column suggests.
     */
    static List<Claim> resolved(List<Claim> claims) {
        Map<Profile, NavigableMap<Rational, PrintedNumber>> filled = new HashMap<>();
        claims.stream()
                .filter(claim -> isOfProfile(claim) && !isEmpty(claim))
                .forEach(claim -> filled.computeIfAbsent(column(claim), key -> new TreeMap<>())
                        .put(centre(claim), claim.printed()));
        return claims.stream()
                .map(claim -> isOfProfile(claim)
                                && isEmpty(claim)
                                && claim.printed().error().isEmpty()
                        ? resolved(claim, filled.getOrDefault(column(claim), Collections.emptyNavigableMap()))
                        : claim)
                .toList();
    }

    private static boolean isOfProfile(Claim claim) {
        return claim.column().observable().source() == Source.PROFILES
                && claim.printed().value().isPresent();
    }

    private static boolean isEmpty(Claim claim) {
        return claim.printed().value().orElseThrow().signum() == 0;
    }

    private record Profile(String file, Point point, Meaning.Result column, int occurrence) {}

    private static Profile column(Claim claim) {
        return new Profile(claim.file(), claim.point(), claim.column(), claim.occurrence());
    }

    private static Rational centre(Claim claim) {
        return Bin.of(claim.setup().place(), claim.point().model()).centre();
    }

    private static Claim resolved(Claim empty, NavigableMap<Rational, PrintedNumber> filled) {
        Rational centre = centre(empty);
        int own = empty.printed().value().orElseThrow().scale();
        int scale = Stream.of(filled.floorEntry(centre), filled.ceilingEntry(centre))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(entry -> entry.getKey().minus(centre).abs()))
                .map(entry -> scale(entry.getValue(), own))
                .orElse(own > 1 ? own : FINEST_SCALE);
        return empty.withPrinted(new PrintedNumber(
                empty.printed().text(), Optional.of(BigDecimal.ZERO.setScale(scale)), Optional.empty()));
    }

    /** In a histogram, one count adds bar²/value to a bin. */
    private static int scale(PrintedNumber neighbour, int own) {
        BigDecimal value = neighbour.value().orElseThrow();
        int printed = Math.max(own, value.scale());
        return neighbour
                .error()
                .map(bar -> bar.above()
                        .pow(2)
                        .multiply(MOST_COUNTS)
                        .divide(value.abs(), new MathContext(1, RoundingMode.UP)))
                .map(counts -> Math.min(printed, counts.scale() - 1))
                .orElse(printed);
    }
}
