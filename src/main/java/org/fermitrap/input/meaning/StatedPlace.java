package org.fermitrap.input.meaning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.fermitrap.arith.Decimal;
import org.fermitrap.arith.Rational;
import org.fermitrap.arith.Rounding;
import org.fermitrap.catalogue.Lag;
import org.fermitrap.catalogue.Place;
import org.fermitrap.exact.EnergyLine;
import org.fermitrap.exact.box.Wave;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.Vectors;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/** Turns a wave number into its shell, and an imaginary time into its lag, both of which depend on the point. */
record StatedPlace(StatedModel slots, Point point, Specification specification) {
    /** A wave number that was computed in single precision is off by less than this share. */
    private static final double LEAST_BLUR = 1e-6;

    /** A time over an irrational β is kept to more digits than any file has. */
    private static final int LAG_DIGITS = 60;

    /** A number lies within w of some fraction with a denominator up to k with the chance 0.6·k²w. This bounds k²w. */
    private static final double CHANCE = 0.03;

    private static final int MOST_SLICES = 1000;

    Place place() {
        Place place = slots.place();
        if (place.find(Setting.WAVE).isPresent()) {
            place = place.with(
                    Setting.SHELL,
                    Value.of(Wave.of(place, point.model().dimensions()).shell()));
        }
        for (StatedSetting number : slots.of(Setting.WAVE_NUMBER)) {
            place = place.with(Setting.SHELL, Value.of(shell(number, place.find(Setting.SHELL))));
        }
        for (StatedSetting lag : point.model().hasBeads() ? slots.of(Setting.LAG) : List.<StatedSetting>of()) {
            place = place.with(Setting.LAG, Value.of(onSlice(lag.value(), lag.rounding())));
        }
        for (StatedSetting time : slots.of(Setting.IMAGINARY_TIME)) {
            place = place.with(Setting.LAG, Value.of(lag(time, place.find(Setting.LAG))));
        }
        return place;
    }

    /** 2π/L, in the unit of a wave number. */
    private double lowestWave(ColumnUnit unit) {
        Model model = point.model();
        double perLength = 2 * Math.PI / model.side(Long.SIZE).approximate();
        return switch (unit.natural()) {
            case LOWEST_WAVE -> 1;
            case FERMI_WAVE -> 1 / Math.sqrt(model.box().roughFermiQuanta(model.fermionsPerSpin()));
            case NONE, TRAP ->
                perLength
                        * unit.physical()
                                .map(own -> own.in(specification.lengthUnit().orElseThrow())
                                        .toDouble())
                                .orElse(1.0);
        };
    }

    /** The one shell whose wave number rounds to this. A whole multiple of 2π/L is taken as it stands. */
    private long shell(StatedSetting number, Optional<Value> known) {
        if (number.value().signum() <= 0) {
            throw new Refusal("q must be positive, since q = 0 is no wave; put # before that row");
        }
        double unit = lowestWave(number.unit());
        double size = number.value().toDouble() / unit;
        double blur = Math.max(number.rounding().toDouble() / unit * (1 + LEAST_BLUR), LEAST_BLUR * size);
        boolean whole = number.unit().natural() == ColumnUnit.Natural.LOWEST_WAVE
                && number.value().isInteger()
                && known.isEmpty();
        long first = (long) Math.max(1, Math.ceil(Math.pow(Math.max(0, size - (whole ? 0 : blur)), 2)));
        long last = (long) Math.min(Limits.SHELL, Math.pow(size + (whole ? 0 : blur), 2));
        List<Long> fitting = known.map(shell -> LongStream.of(shell.whole()).filter(own -> own >= first && own <= last))
                .orElseGet(() -> LongStream.rangeClosed(first, last))
                .filter(shell -> Vectors.exist(point.model().dimensions(), shell))
                .limit(2)
                .boxed()
                .toList();
        String stated = "q = " + number.value().toDecimalString(12);
        if (fitting.size() > 1) {
            throw new Refusal(stated + " fits the shells " + fitting.get(0) + " and " + fitting.get(1)
                    + " alike; print more digits, or add a column shell");
        }
        if (fitting.isEmpty()) {
            throw new Refusal(stated + " is not the wave number of "
                    + known.map(shell -> "the shell " + shell.whole()).orElse("any shell") + ", since 2 pi/L is "
                    + Decimal.of(BigDecimal.valueOf(unit), 7)
                    + " here; check the box, or name its unit, as in 'q [2pi/L]' or 'q [kF]'");
        }
        return fitting.get(0);
    }

    /** The slice that a lag was rounded from, if just one can have been. */
    private Rational onSlice(Rational lag, Rational rounding) {
        long slices = specification.given(Setting.BEADS).orElseThrow().whole();
        return rounding.toDouble() * slices < 0.5 ? Lag.nearestSlice(lag, rounding, slices) : lag;
    }

    /**
     * The time is read in the units of β. A lag that is known already must be the same, as far as the two were printed.
     */
    private Rational lag(StatedSetting time, Optional<Value> known) {
        if (point.bath().isZero()) {
            throw new Refusal("an imaginary time needs T > 0");
        }
        StatedSetting asBeta =
                new StatedSetting(Setting.BETA, Rational.ONE, time.unit(), Rational.ZERO, List.of(), time.source());
        Rational beta = switch (point.bath().scale()) {
            case BETA -> point.bath().value();
            case TEMPERATURE -> Rational.ONE.over(point.bath().value());
            default ->
                Rational.of(EnergyLine.beta(point, Rounding.bitsFor(LAG_DIGITS))
                        .midpointDecimal()
                        .round(new MathContext(LAG_DIGITS)));
        };
        Rational perUnit =
                RowPoint.bath(asBeta, Rational.ONE, specification).value().over(beta);
        Rational lag = time.value().times(perUnit);
        // A time that was computed in doubles may be off by more than its last digit.
        Rational rounding = time.rounding().times(perUnit).plus(Rational.of(1, 1_000_000_000_000_000L));
        Rational allowed =
                slots.of(Setting.LAG).stream().map(StatedSetting::rounding).reduce(rounding, Rational::plus);
        if (known.filter(other -> other.number().minus(lag).abs().compareTo(allowed) > 0)
                .isPresent()) {
            throw time.conflictWith(slots.of(slots.has(Setting.LAG) ? Setting.LAG : Setting.IMAGINARY_TIME)
                    .get(0));
        }
        return known.map(Value::number)
                .orElseGet(() -> specification.given(Setting.BEADS).isPresent()
                        ? onSlice(lag, rounding)
                        : simplest(lag, rounding));
    }

    /**
     * A rounded time is read as the simplest share of β that rounds to it, if that is too simple to be so near by
     * chance.
     */
    private static Rational simplest(Rational lag, Rational rounding) {
        long most = (long) Math.min(MOST_SLICES, Math.sqrt(CHANCE / rounding.toDouble()));
        return LongStream.rangeClosed(1, most)
                .mapToObj(slices -> Lag.nearestSlice(lag, rounding, slices))
                .filter(slice -> !slice.equals(lag))
                .findFirst()
                .orElse(lag);
    }
}
