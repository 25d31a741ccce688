package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.NumberWithUnit;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.table.Column;
import org.fermitrap.work.Refusal;

/**
 * The temperatures of a request.
 *
 * @param factor takes a value as typed into the unit of the model's energies
 */
public record Temperatures(GivenTemperature.Scale scale, Axis axis, Rational factor) {
    /** The scales that the options use. */
    public static List<GivenTemperature.Scale> given(Options options) {
        List<GivenTemperature.Scale> given = new ArrayList<>();
        for (GivenTemperature.Scale scale : GivenTemperature.Scale.values()) {
            if (options.has(scale.option())) {
                given.add(scale);
            }
        }
        return given;
    }

    static Temperatures parse(Options options, Optional<Unit> energyUnit) {
        List<GivenTemperature.Scale> given = given(options);
        if (given.size() != 1) {
            throw new Refusal((given.isEmpty() ? "the temperature is missing" : "the temperature is given twice")
                    + "; give one of --beta, --temperature, --scaled-temperature and --b");
        }
        GivenTemperature.Scale scale = given.get(0);
        Axis axis =
                options.parsed(scale.option(), "", text -> Axis.ofMeasures(text, scale == GivenTemperature.Scale.BETA));
        boolean justZero = axis.unit().isEmpty() && axis.extremes().equals(List.of(Rational.ZERO));
        return new Temperatures(
                scale,
                axis,
                justZero ? Rational.ONE : NumberWithUnit.temperatureFactor(scale, axis.unit(), energyUnit));
    }

    GivenTemperature bath(Rational typed) {
        return new GivenTemperature(scale, typed.times(factor));
    }

    Column column(ModelOptions trap) {
        return scale.isDimensional()
                ? trap.column(scale.column(), scale == GivenTemperature.Scale.BETA ? "1/" : "", axis.unit())
                : Column.of(scale.column());
    }
}
