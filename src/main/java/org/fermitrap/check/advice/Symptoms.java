package org.fermitrap.check.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermitrap.arith.Agreement;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.input.meaning.StatedSetting;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Value;
import org.fermitrap.textbook.SurvivingDigits;

/**
 * What the failed values of a column show on their face, mostly by their digits. These are facts and no fits, so no
 * other mistake competes with them for a chance.
 */
final class Symptoms {
    /** Nothing but a loss of precision makes an error this small. */
    private static final double TINY = 1e-6;

    private static final int DIGITS_OF_DOUBLE = 15;

    /** The digits that one code loses to cancellation lie within so many of those that another loses. */
    private static final int CANCELLATION_SLACK = 3;

    /** A thermostat is this far off at most. */
    private static final double TEMPERATURE_SLACK = 0.03;

    private final boolean energiesAgree;
    private final boolean mayCancel;

    /** Takes a sample of the failed values, and whether all the energies of their file agree. */
    Symptoms(List<Case> sample, boolean energiesAgree) {
        this.energiesAgree = energiesAgree;
        mayCancel = sample.stream().filter(Symptoms::isWorseThanCancellation).count()
                <= sample.stream().flatMap(at -> likeCancellation(at).stream()).count() / 2;
    }

    /** Lists the symptoms to look for in a finite value, with the surest first. */
    List<Function<Case, Optional<String>>> questions() {
        return List.of(
                Symptoms::tooFewDigits,
                Symptoms::pinnedCentre,
                Symptoms::otherTemperature,
                this::determinants,
                Symptoms::singlePrecision,
                Symptoms::paddedZeros,
                Symptoms::roundedTemperature,
                Symptoms::roundedPlace,
                this::cancellation,
                Symptoms::nearlyRight);
    }

    String withoutValue(Case at) {
        String text = at.claim.printed().text();
        if (text.isEmpty() || text.startsWith("*")) {
            return text.isEmpty() ? "the cell is empty, as some programs write NaN" : "the number overflowed its field";
        }
        return "the value or its error bar is not finite"
                + cancellation(at).map(hint -> "; " + hint).orElse("");
    }

    private static Optional<String> tooFewDigits(Case at) {
        return Optional.of("the value is right as printed, but has fewer digits than its error bar needs")
                .filter(hint ->
                        at.verdict.hasBar() && at.verdict.digits() >= at.value().precision());
    }

    /** The run is known to pin its centre of mass, and its energy is low. */
    private static Optional<String> pinnedCentre(Case at) {
        return Optional.of(Circumstances.FIXCOM)
                .filter(hint -> at.circumstances.pinsCentre().orElse(false)
                        && at.model.isTrap()
                        && at.quantity.isPartOfU()
                        && at.verdict.deviation().signum() < 0);
    }

    /** The run's own temperature must differ from the model's, and account for most of the failure. */
    private static Optional<String> otherTemperature(Case at) {
        double stated = at.beta().map(beta -> 1 / beta.doubleValue()).orElse(0.0);
        return at.circumstances
                .temperature()
                .filter(seen -> Math.abs(stated / seen.value() - 1) > TEMPERATURE_SLACK
                        && at.at(() -> new Point(
                                        at.model,
                                        new GivenTemperature(
                                                GivenTemperature.Scale.TEMPERATURE,
                                                Rational.of(new BigDecimal(seen.value(), MathContext.DECIMAL32)))))
                                .filter(exact -> 2 * Math.abs(at.distance(exact)) < at.size())
                                .isPresent())
                .map(seen -> "another temperature: the run's " + seen.words() + ", and the model has "
                        + at.claim.setup().temperature().asStated());
    }

    /** A wrong sign would spoil the energies. Determinants cancel some of the signs before they are sampled. */
    private Optional<String> determinants(Case at) {
        return Optional.of("the energies agree and the sign is larger, as in a run that samples determinants; "
                        + "the exact sign is Z_F/Z_B, that of sampling permutations")
                .filter(hint -> energiesAgree
                        && at.quantity == Quantity.SIGN
                        && at.verdict.deviation().signum() > 0
                        && at.value().doubleValue() < 1);
    }

    /**
     * The error is infinite for a value that is not finite. A value with an error bar has no digits to blame, and gives
     * NaN.
     */
    private static double relativeError(Case at) {
        BigDecimal exact = at.verdict.exact().toBigDecimal();
        return at.verdict.hasBar()
                ? Double.NaN
                : at.claim
                        .printed()
                        .value()
                        .map(value -> Math.pow(10, -Agreement.digits(value, exact, exact)))
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** The value is a float, printed to more digits than a float has. */
    private static Optional<String> singlePrecision(Case at) {
        BigDecimal value = at.value();
        float nearest = value.floatValue();
        if (at.verdict.hasBar()
                || !Float.isFinite(nearest)
                || value.stripTrailingZeros().precision() < 7) {
            return Optional.empty();
        }
        BigDecimal last = value.ulp().max(value.abs().scaleByPowerOfTen(-16));
        boolean isFloat = new BigDecimal(nearest).subtract(value).abs().compareTo(last) <= 0;
        boolean isTiny = relativeError(at) < TINY;
        return Optional.of("single precision: this is a float, which holds 7 digits at best"
                        + (isTiny ? "; pass --rtol 1e-6" : ""))
                .filter(hint -> isFloat && (isTiny || last.doubleValue() < 5e-4 * Math.ulp(nearest)));
    }

    private static Optional<String> paddedZeros(Case at) {
        BigDecimal stripped = at.value().stripTrailingZeros();
        boolean padded = !at.verdict.hasBar()
                && stripped.precision() >= 3
                && at.value().precision() - stripped.precision() >= (stripped.precision() >= 5 ? 2 : 3);
        return Optional.of("padded zeros: the value is right to its " + stripped.precision()
                        + " digits; print no more, or use --rtol")
                .filter(hint -> padded
                        && at.rule.acceptsAsPlain(
                                PrintedNumber.of(stripped), at.verdict.exact().toBigDecimal()));
    }

    /** The temperature is printed finely, and yet some value that rounds to it gives this one. */
    private static Optional<String> roundedTemperature(Case at) {
        StatedSetting printed = at.claim.setup().temperature();
        if (printed.rounding().signum() == 0
                || printed.rounding().over(printed.value()).toDouble() > 2e-3) {
            return Optional.empty();
        }
        List<BigDecimal> ends = Stream.of(
                        printed.value().minus(printed.rounding()),
                        printed.value().plus(printed.rounding()))
                .flatMap(end -> SetupMistakes.atTemperature(at, end).stream())
                .toList();
        return Optional.of("a rounded temperature can explain it; print the temperature with more digits")
                .filter(hint -> liesBetween(at, ends));
    }

    private static boolean liesBetween(Case at, List<BigDecimal> ends) {
        return ends.size() == 2
                && (at.distance(ends.get(0)) * at.distance(ends.get(1)) < 0
                        || ends.stream().anyMatch(at::isGivenBy));
    }

    /** A position or a lag has three digits or more, and some value that rounds to it gives this one. */
    private static Optional<String> roundedPlace(Case at) {
        Place place = at.claim.question().place();
        return Stream.of(Setting.RADIUS, Setting.POSITION, Setting.LAG)
                .filter(coordinate -> place.find(coordinate)
                        .filter(printed -> {
                            List<BigDecimal> ends =
                                    printed.number().exactDecimal().filter(digits -> digits.precision() > 2).stream()
                                            .flatMap(digits -> Stream.of(-2, 2)
                                                    .map(side -> printed.number()
                                                            .plus(Rational.of(digits.ulp())
                                                                    .over(Rational.of(side)))))
                                            .flatMap(end ->
                                                    at
                                                            .at(place.with(coordinate, new Value(end, printed.unit())))
                                                            .stream())
                                            .toList();
                            return liesBetween(at, ends);
                        })
                        .isPresent())
                .findFirst()
                .map(coordinate -> "a rounded " + coordinate.column() + " can explain it; print it with more digits");
    }

    private static Optional<String> nearlyRight(Case at) {
        double error = relativeError(at);
        return Optional.of(error)
                .filter(small -> small < TINY)
                .map(small -> String.format(
                        Locale.ROOT,
                        "the value is good to a relative %.0e; if your method gives no more, pass --rtol 1e%d",
                        small,
                        (int) Math.ceil(Math.log10(Math.max(small, 1e-300)))));
    }

    /** The digits that the recurrence in doubles keeps, where it loses them for its signs and not by overflow. */
    private static Optional<Integer> digitsKept(Case at) {
        Point point = at.claim.point();
        if (at.verdict.hasBar()
                || point.bath().isZero()
                || at.model.particles() > Limits.OTHER_PARTICLES
                || at.quantity.source() == Source.SADDLE_POINT) {
            return Optional.empty();
        }
        double atRisk = MeanSign.roughLostBits(point) * Math.log10(2);
        return atRisk < 1
                ? Optional.of(DIGITS_OF_DOUBLE)
                : at.here(Quantity.U)
                        .map(energy -> new SurvivingDigits(point, () -> energy).inDouble())
                        .filter(kept -> atRisk >= DIGITS_OF_DOUBLE - CANCELLATION_SLACK - kept);
    }

    private static boolean isWorseThanCancellation(Case at) {
        double error = Math.min(1, relativeError(at));
        return error > TINY
                && digitsKept(at)
                        .filter(kept -> kept + Math.log10(error) > CANCELLATION_SLACK + 1)
                        .isPresent();
    }

    /** Cancellation is blamed only if few rows of the column are far worse than the recurrence would make them. */
    private Optional<String> cancellation(Case at) {
        return likeCancellation(at)
                .filter(kept -> mayCancel)
                .map(kept -> "cancellation: the recurrence in doubles keeps about " + kept + " digits here");
    }

    /**
     * The digits that the recurrence keeps, if it is about as far off. A value of few digits that is off by a few per
     * cent looks no different from a noisy one.
     */
    private static Optional<Integer> likeCancellation(Case at) {
        double error = Math.min(1, relativeError(at));
        boolean gross = error > 0.12;
        int slack = at.quantity == Quantity.U ? CANCELLATION_SLACK - 1 : CANCELLATION_SLACK;
        if (!gross && error > 1e-3 && at.value().precision() < 10) {
            return Optional.empty();
        }
        return digitsKept(at)
                .filter(kept -> kept == 0 ? gross : kept <= 13 && Math.abs(kept + 0.5 + Math.log10(error)) <= slack);
    }
}
