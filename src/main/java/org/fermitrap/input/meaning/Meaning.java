package org.fermitrap.input.meaning;

import java.util.Map;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.request.Setting;

/** What a column or a label is. A unit is kept as written, and is empty if there is none. */
public sealed interface Meaning {
    /** The settings and the observable that it speaks of. */
    default Stream<Enum<?>> subjects() {
        if (this instanceof Result result) {
            return Stream.concat(Stream.of(result.observable()), result.conditions().keySet().stream());
        }
        return this instanceof Given given ? Stream.of(given.setting()) : Stream.empty();
    }

    /** It says which point a row belongs to. */
    record Given(Setting setting, String unit) implements Meaning {}

    /**
     * It holds values to check.
     *
     * @param conditions settings in its name, as in U(N=2)
     * @param qualified whether its name has a word such as "exact" or "virial", so that a plainer one goes first
     */
    record Result(
            Quantity observable, boolean perParticle, String unit, Map<Setting, String> conditions, boolean qualified)
            implements Meaning {
        public static Result of(Quantity observable) {
            return new Result(observable, false, "", Map.of(), false);
        }

        public String label() {
            return observable.column() + (perParticle ? "/N" : "");
        }

        public Result as(Quantity other) {
            return new Result(other, perParticle, unit, conditions, qualified);
        }

        Result asQualified() {
            return new Result(observable, perParticle, unit, conditions, true);
        }

        /** Whether under this name it is the thermodynamic estimator, and not a virial or a direct one. */
        public boolean isThermodynamic(String name) {
            return !qualified || !name.matches("(?i).*(?:vir.*|centroid.*|direct.*|cv)");
        }

        Result under(Map<Setting, String> settings) {
            return new Result(observable, perParticle, unit, settings, qualified);
        }
    }

    /**
     * It holds error bars.
     *
     * @param owner the name of their column; empty for the one before
     * @param side −1 for the lower bar, 1 for the upper, 0 for both
     * @param spread whether it is called a standard deviation, which may be that of the samples
     */
    record Bars(String owner, String unit, int side, boolean spread) implements Meaning {}

    /** It holds the values of a run, each times its sign. */
    record TimesSign(Result result) implements Meaning {}

    /** The columns that are none of those. */
    enum Other implements Meaning {
        /** The number of blocks behind each error bar. */
        BLOCKS,
        /** The number of samples. */
        SAMPLES,
        /** The name of the quantity in each row, and its value. */
        QUANTITY,
        VALUE,
        /** The weight of each row of a run, or its logarithm. */
        WEIGHT,
        LOG_WEIGHT,
        /** The user has said to leave it out. */
        IGNORED
    }
}
