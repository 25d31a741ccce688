package org.fermitrap.check.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.request.Observable;
import org.fermitrap.stats.Estimate;
import org.fermitrap.stats.WhyInconclusive;

/**
 * What one run, or the pool of all, says of one estimator. Values are in the model's units.
 *
 * @param unit that in which it is shown, and {@code factor} what takes a value there
 * @param sketch for a plot
 */
record Finding(
        String file,
        Observable quantity,
        String estimator,
        long skipped,
        Estimate estimate,
        double exact,
        String unit,
        Rational factor,
        List<Panel> sketch) {
    static final String POOL = "all";

    /** A verdict, as it is printed. */
    enum Status {
        OK,
        FAIL,
        INCONCLUSIVE;

        String word() {
            return this == FAIL ? name() : name().toLowerCase(Locale.ROOT);
        }
    }

    Status status(double sigmas) {
        return whyUndecided(sigmas).isPresent()
                ? Status.INCONCLUSIVE
                : Math.abs(estimate.sigmas()) > sigmas ? Status.FAIL : Status.OK;
    }

    Optional<String> whyUndecided(double sigmas) {
        Optional<String> doubt = estimate.whyInconclusive(sigmas).map(WhyInconclusive::words);
        if (doubt.isPresent() || Math.abs(estimate.sigmas()) > sigmas) {
            return doubt;
        }
        if (quantity == Observable.SIGN) {
            return Optional.of(WhyInconclusive.NO_SIGN.words())
                    .filter(why -> !(Math.abs(estimate.noise().sigmasFrom(0)) > sigmas));
        }
        return Optional.of("the error is larger than the exact value")
                .filter(why -> exact != 0 && estimate.error() > Math.abs(exact));
    }

    /** A value in the unit that is shown. */
    String shown(double value, int digits) {
        double scaled = value * factor.toDouble();
        return Double.isFinite(scaled)
                ? Decimal.of(new BigDecimal(scaled), digits).toString()
                : "NaN";
    }

    /** The digits of a mean down to the second of its error. */
    int digits() {
        double ratio = Math.max(Math.abs(exact), Math.abs(estimate.value())) / estimate.error();
        return (int) Math.max(3, Math.min(15, Math.ceil(Math.log10(ratio)) + 2));
    }

    String name() {
        return quantity.column() + " (" + SafeText.printable(estimator) + ")";
    }

    Finding with(List<Panel> panels) {
        return new Finding(file, quantity, estimator, skipped, estimate, exact, unit, factor, panels);
    }

    Finding with(WhyInconclusive flaw) {
        return new Finding(file, quantity, estimator, skipped, estimate.with(flaw), exact, unit, factor, sketch);
    }

    /** Of one estimator in several runs. Those that are too short or flawed are left out, unless all are. */
    static Finding pooled(List<Finding> runs) {
        List<Finding> sound = runs.stream()
                .filter(run -> run.estimate.noise().flaw().isEmpty()
                        && run.estimate.noise().isLongEnough())
                .toList();
        List<Finding> used = sound.isEmpty() ? runs : sound;
        Finding first = used.get(0);
        Estimate pool = Estimate.pooled(used.stream().map(Finding::estimate).toList(), first.exact);
        long all = runs.stream()
                .mapToLong(run -> run.skipped + run.estimate.noise().samples())
                .sum();
        return new Finding(
                POOL,
                first.quantity,
                first.estimator,
                all - pool.noise().samples(),
                sound.isEmpty() && pool.noise().flaw().isEmpty() ? pool.with(WhyInconclusive.TOO_SHORT) : pool,
                first.exact,
                first.unit,
                first.factor,
                List.of());
    }
}
