package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fermitrap.arith.Surd;
import org.fermitrap.catalogue.Place;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Unit;
import org.fermitrap.output.Column;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Syntax;
import org.fermitrap.request.SystemKind;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * Every combination of the settings' values. Rows run through N slowest, then the temperature, then the other settings
 * in their order.
 *
 * <p>Only the corners of the grid are checked against the limits, so a million points take no longer to parse than one.
 */
public final class Grid {
    /** A key that has no finite decimal, such as 1/3, is printed to at least this many digits. */
    private static final int KEY_DIGITS = 20;

    /** A setting with a column of its own, whose value changes every {@code stride} rows. */
    private record Key(Setting setting, Axis values, int stride) {
        Value at(int row) {
            return values.value(row / stride % values.size());
        }
    }

    private final List<Key> keys = new ArrayList<>();
    private final Optional<Key> temperature;

    /** The first value of every setting. */
    private final Specification first;

    private Grid(Options options, boolean thermal) {

        Predicate<Setting> given = setting -> options.has(setting.option());
        requireMeaning(options, given);
        List<Map.Entry<Setting, Axis>> swept = new ArrayList<>();
        Specification specification = Specification.DEFAULTS;
        for (Setting setting : Setting.OF_MODEL) {
            // A default is read too, so that a golden header spells it out.
            if (options.has(setting.option())
                    || (!setting.option().fallback().isEmpty()
                            && !options.has(setting.slot().option())
                            && Specification.uses(setting, given))) {
                Axis values = options.values(setting);
                specification = specification.with(setting, values.value(0));
                if (values.size() > 1 || setting == Setting.PARTICLES) {
                    swept.add(Map.entry(setting, values));
                }
            }
        }
        first = specification;
        if (thermal) {
            Setting scale = onlyTemperature(options);
            swept.add(1, Map.entry(scale, options.values(scale)));
        }
        int stride = 1;
        for (int i = swept.size() - 1; i >= 0; i--) {
            Axis values = swept.get(i).getValue();
            keys.add(0, new Key(swept.get(i).getKey(), values, stride));
            Axis.requireCount((double) stride * values.size());
            stride *= values.size();
        }
        temperature = thermal ? Optional.of(keys.get(1)) : Optional.empty();
    }

    private static void requireMeaning(Options options, Predicate<Setting> given) {
        if (!options.has(Setting.PARTICLES.option())) {
            throw new Refusal("the number of particles is missing; give -n, as in -n 10");
        }
        if (options.has(Setting.XI.option()) && options.has(Setting.STATISTICS.option())) {
            throw new Refusal("--xi and --statistics both set the exchange weight; give one");
        }
        SystemKind kind = SystemKind.of(given);
        for (Setting setting : Setting.OF_POINT) {
            if (options.has(setting.option()) && !kind.takes(setting)) {
                throw kind.rejects(setting);
            }
        }
        if (options.has(Setting.ACTION.option()) && !options.has(Setting.BEADS.option())) {
            throw new Refusal("--action goes with a finite number of beads; give --beads");
        }
    }

    /** The ways in which the options give a temperature. */
    public static List<Setting> temperatures(Options options) {
        List<Setting> given = new ArrayList<>();
        for (Setting setting : Setting.OF_TEMPERATURE) {
            if (options.has(setting.option())) {
                given.add(setting);
            }
        }
        return given;
    }

    private static Setting onlyTemperature(Options options) {
        List<Setting> given = temperatures(options);
        if (given.size() != 1) {
            throw new Refusal((given.isEmpty() ? "the temperature is missing" : "the temperature is given twice")
                    + "; give one of "
                    + Setting.OF_TEMPERATURE.stream()
                            .map(setting -> setting.option().flag())
                            .collect(Collectors.joining(", ")));
        }
        return given.get(0);
    }

    /** A grid of models at temperatures. */
    public static Grid ofPoints(Options options) {
        return new Grid(options, true);
    }

    /** A grid of models alone. */
    public static Grid ofModels(Options options) {
        return new Grid(options, false);
    }

    private List<Specification> cornerSpecifications() {
        List<Specification> corners = List.of(first);
        for (Key key : keys) {
            if (key.setting().scale().isEmpty()) {
                List<Specification> more = new ArrayList<>();
                for (Specification corner : corners) {
                    for (Value extreme : key.values().corners()) {
                        more.add(corner.with(key.setting(), extreme));
                    }
                }
                corners = more;
            }
        }
        return corners;
    }

    /** The models at the corners; making them checks their limits. */
    public List<Model> cornerModels() {
        List<Model> models = new ArrayList<>();
        for (Specification corner : cornerSpecifications()) {
            models.add(corner.model());
        }
        return models;
    }

    /** The points at the corners; making them checks their limits. */
    public List<Point> corners() {
        List<Point> points = new ArrayList<>();
        Key baths = temperature.orElseThrow();
        for (Specification corner : cornerSpecifications()) {
            for (Value extreme : baths.values().corners()) {
                points.add(corner.at(baths.setting(), extreme));
            }
        }
        return points;
    }

    public int size() {
        return particleCounts() * pointsPerParticleCount();
    }

    public int particleCounts() {
        return keys.get(0).values().size();
    }

    /** One of the values of N. */
    public long particles(int index) {
        return keys.get(0).values().whole(index);
    }

    public int temperatureCount() {
        return temperature.isPresent() ? temperature.get().values().size() : 1;
    }

    /** Rows that lie this many apart differ only in N. */
    public int pointsPerParticleCount() {
        return keys.get(0).stride();
    }

    /** The settings of the key columns, with the number of values of each. The last changes fastest. */
    public Map<Setting, Integer> extents() {
        Map<Setting, Integer> extents = new LinkedHashMap<>();
        keys.forEach(key -> extents.put(key.setting(), key.values().size()));
        return extents;
    }

    /** The value of a setting in a row, if it is given or has a default. */
    public Optional<Value> value(Setting setting, int row) {
        return setting.scale().isPresent()
                ? temperature.filter(key -> key.setting() == setting).map(key -> key.at(row))
                : specification(row).given(setting.slot());
    }

    /** Whether a setting has several values. */
    public boolean sweeps(Setting setting) {
        for (Key key : keys) {
            if (key.setting() == setting) {
                return key.values().size() > 1;
            }
        }
        return false;
    }

    public long mostParticles() {
        return keys.get(0).values().corners().stream()
                .mapToLong(Value::whole)
                .max()
                .orElseThrow();
    }

    /** The sum of N over all points. */
    double totalParticles() {
        double sum = 0;
        for (int index = 0; index < particleCounts(); index++) {
            sum += (double) particles(index);
        }
        return sum * pointsPerParticleCount();
    }

    /** Whether every N is one number, and none is several populations. */
    boolean hasOneSpecies() {
        for (Value count : keys.get(0).values().corners()) {
            if (!count.parts().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** A column of energies, or else of pure numbers. */
    public Column column(String name, boolean energy) {
        return energy ? energyColumn(name, "", first.energyUnit()) : Column.of(name);
    }

    /** The column of a quantity, in its unit. With several dimensions in one table, no one unit fits a density. */
    Column column(Quantity quantity, Place place) {
        String name = quantity.column();
        return switch (quantity.dimension()) {
            case NUMBER, ENERGY -> column(name, quantity.isEnergy());
            case ENTROPY -> new Column(name, "", "k_B");
            case RESPONSE ->
                sweeps(Setting.DIMENSIONS)
                        ? Column.of(name)
                        : new Column(
                                name,
                                lengthColumn(name, -model(0).dimensions()).unit() + "/"
                                        + first.energyUnit().orElseThrow().symbol(),
                                "");
            case AREA, PER_VOLUME ->
                place.find(Setting.RADIUS).isPresent() && sweeps(Setting.DIMENSIONS)
                        ? Column.of(name)
                        : lengthColumn(name, quantity.dimension().lengthPower(model(0), place));
        };
    }

    /** A column of lengths to some power. */
    Column lengthColumn(String name, int power) {
        String unit = first.lengthUnit()
                .map(length ->
                        (power < 0 ? "1/" : "") + length.symbol() + (Math.abs(power) == 1 ? "" : "^" + Math.abs(power)))
                .orElse("");
        return new Column(name, unit, "");
    }

    /** Makes a column of energies, or with the prefix "1/" one of inverse energies. */
    private Column energyColumn(String name, String prefix, Optional<Unit> unit) {
        String natural = first.kind() == SystemKind.LISTED
                ? "unit of the levels"
                : first.kind() == SystemKind.BOX
                        ? "hartree"
                        : !sweeps(Setting.OMEGA) && first.model().trap().omega().equals(Surd.ONE) ? "ħΩ" : "unit of Ω";
        return new Column(name, unit.isPresent() ? prefix + unit.get().symbol() : "", prefix + natural);
    }

    Specification specification(int row) {
        Specification specification = first;
        for (Key key : keys) {
            if (key.values().size() > 1 && key.setting().scale().isEmpty()) {
                specification = specification.with(key.setting(), key.at(row));
            }
        }
        return specification;
    }

    public Model model(int row) {
        return specification(row).model();
    }

    public Point point(int row) {
        return specification(row).at(temperature.orElseThrow().setting(), temperature(row));
    }

    /** Gives the temperature of a row as it was typed. */
    private Value temperature(int row) {
        return temperature.orElseThrow().at(row);
    }

    Axis temperatureAxis() {
        return temperature.orElseThrow().values();
    }

    /** Within one N, rows that lie this many apart differ only in their temperature. */
    int modelsPerParticleCount() {
        return temperature.orElseThrow().stride();
    }

    /** The columns that identify a row, in a list that the caller may extend. */
    public List<Column> keyColumns() {
        List<Column> columns = new ArrayList<>();
        for (Key key : keys) {
            Syntax syntax = key.setting().syntax();
            String name = key.setting().column();
            Optional<Unit> unit = key.values().unit();
            columns.add(
                    syntax == Syntax.Real.ENERGY || syntax == Syntax.Real.INVERSE_ENERGY
                            ? energyColumn(name, syntax == Syntax.Real.ENERGY ? "" : "1/", unit)
                            : new Column(name, unit.isPresent() ? unit.get().symbol() : "", ""));
        }
        return columns;
    }

    /** The cells under {@link #keyColumns}, in a list that the caller may extend. */
    public List<String> key(int row, int digits) {
        List<String> cells = new ArrayList<>();
        for (Key key : keys) {
            cells.add(print(key.setting(), key.at(row), digits));
        }
        return cells;
    }

    static String print(Setting setting, Value key, int digits) {
        return setting.syntax().print(key, Math.max(digits, KEY_DIGITS));
    }
}
