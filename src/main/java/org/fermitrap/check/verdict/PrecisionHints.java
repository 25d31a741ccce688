package org.fermitrap.check.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.input.meaning.Claim;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.textbook.SurvivingDigits;

/** Explains a failure by the digits that were kept, rather than by the physics. */
final class PrecisionHints {
    /** Nothing but a loss of precision makes an error this small. */
    private static final double TINY = 1e-6;

    private static final int MOST_DENOMINATOR = 12;

    private final Verdict verdict;
    private final Claim claim;
    private final Alternatives other;
    private final Tolerance rule;

    PrecisionHints(Verdict verdict, Alternatives other, Tolerance rule) {
        this.verdict = verdict;
        this.other = other;
        this.rule = rule;
        claim = verdict.claim();
    }

    /** What to ask about a finite value, the surest first. */
    List<Function<PrecisionHints, Optional<String>>> questions() {
        return claim.printed().error().isPresent()
                ? List.of(PrecisionHints::roundedTemperature)
                : List.of(
                        PrecisionHints::singlePrecision,
                        PrecisionHints::paddedZeros,
                        PrecisionHints::roundedTemperature,
                        PrecisionHints::cancellation,
                        PrecisionHints::nearlyRight);
    }

    private BigDecimal value() {
        return claim.printed().value().orElseThrow();
    }

    private double relativeError() {
        BigDecimal exact = verdict.exact().toBigDecimal();
        return claim.printed()
                .value()
                .map(value -> Math.pow(10, -Agreement.digits(value, exact, exact)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The value is a float, printed to more digits than a float has. */
    private Optional<String> singlePrecision() {
        float nearest = value().floatValue();
        if (value().signum() == 0
                || !Float.isFinite(nearest)
                || value().stripTrailingZeros().precision() < 7) {
            return Optional.empty();
        }
        BigDecimal last = value().ulp().max(value().abs().scaleByPowerOfTen(-16));
        boolean isFloat = new BigDecimal(nearest).subtract(value()).abs().compareTo(last) <= 0;
        return isFloat && (relativeError() < TINY || last.doubleValue() < 5e-4 * Math.ulp(nearest))
                ? Optional.of("single precision: this is a float, which holds 7 digits at best"
                        + (relativeError() < TINY ? "; pass --rtol 1e-6" : ""))
                : Optional.empty();
    }

    private Optional<String> paddedZeros() {
        BigDecimal stripped = value().stripTrailingZeros();
        boolean padded = stripped.precision() >= 3
                && value().precision() - stripped.precision() >= (stripped.precision() >= 5 ? 2 : 3);
        return padded
                        && rule.acceptsAsPlain(
                                PrintedNumber.of(stripped), verdict.exact().toBigDecimal())
                ? Optional.of("padded zeros: the value is right to its " + stripped.precision()
                        + " digits; print no more, or use --rtol")
                : Optional.empty();
    }

    private Optional<String> nearlyRight() {
        double error = relativeError();
        return error < TINY
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the value is good to a relative %.0e; if your method gives no more, pass --rtol 1e%d",
                        error,
                        (int) Math.ceil(Math.log10(Math.max(error, 1e-300)))))
                : Optional.empty();
    }

    /** A simple fraction that would be printed so gives the value, or the rounding is fine and spans it. */
    private Optional<String> roundedTemperature() {
        StatedSetting printed = claim.setup().temperature();
        if (printed.isOption() || printed.value().isInteger()) {
            return Optional.empty();
        }
        Rational half = printed.rounding().signum() != 0
                ? printed.rounding()
                : Rational.of(printed.value().round(1).ulp()).over(Rational.of(2));
        Failure failure =
                new Failure(other, other.here(claim.column().observable()).orElse(BigDecimal.ZERO));
        List<Rational> fractions = LongStream.rangeClosed(2, MOST_DENOMINATOR)
                .mapToObj(bottom -> Rational.of(Math.round(printed.value().toDouble() * bottom), bottom))
                .filter(fraction ->
                        fraction.minus(printed.value()).abs().compareTo(half) <= 0 && !fraction.equals(printed.value()))
                .distinct()
                .toList();
        for (Rational fraction : fractions) {
            Mistake mistake =
                    new Mistake("", ignored -> other.at(() -> claim.setup().atTemperature(fraction)));
            if (failure.miss(mistake).stream()
                    .anyMatch(miss -> fractions.size() * failure.chance(Math.max(miss, 0.5), failure.size()) < 1e-3)) {
                return Optional.of("a rounded temperature: this is the value at " + fraction
                        + "; print the temperature with more digits");
            }
        }
        Optional<BigDecimal> below =
                other.at(() -> claim.setup().atTemperature(printed.value().minus(printed.rounding())));
        Optional<BigDecimal> above =
                other.at(() -> claim.setup().atTemperature(printed.value().plus(printed.rounding())));
        boolean spans =
                below.isPresent() && above.isPresent() && other.distance(below.get()) * other.distance(above.get()) < 0;
        return spans && printed.rounding().over(printed.value()).toDouble() < 2e-3
                ? Optional.of("a rounded temperature can explain it; print the temperature with more digits")
                : Optional.empty();
    }

    /**
     * Only where the recurrence in doubles is about as far off, and for its signs rather than by overflow. A value of
     * few digits that is off by a few per cent looks no different from a noisy one.
     */
    Optional<String> cancellation() {
        Point point = claim.point();
        Quantity observable = claim.column().observable();
        boolean gross = relativeError() > 0.12;
        if (claim.printed().error().isPresent()
                || point.bath().isZero()
                || point.model().particles() > Limits.OTHER_PARTICLES
                || observable.source() == Source.SADDLE_POINT
                || (!gross && relativeError() > 1e-3 && value().precision() < 10)) {
            return Optional.empty();
        }
        double atRisk = MeanSign.roughLostBits(point) * Math.log10(2);
        return other.here(Quantity.U).filter(energy -> atRisk >= 1).flatMap(energy -> {
            int kept = new SurvivingDigits(point, () -> energy).inDouble();
            boolean alike = kept == 0
                    ? gross
                    : Math.abs(kept + 0.5 + Math.log10(Math.min(1, relativeError())))
                            <= (observable == Quantity.U ? 2 : 3);
            return alike && kept <= 13 && atRisk >= 12 - kept
                    ? Optional.of("cancellation: the recurrence in doubles keeps about " + kept + " digits here")
                    : Optional.empty();
        });
    }
}
