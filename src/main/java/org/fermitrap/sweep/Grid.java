package org.fermitrap.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Limits;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Axis;
import org.fermitrap.request.Options;
import org.fermitrap.table.Column;
import org.fermitrap.work.Refusal;

/**
 * Every combination of the swept options. Rows run through N slowest, then the temperature, ξ and the beads.
 *
 * <p>Parsing checks the corners of the grid against the limits, so it takes no longer for a million points than for
 * one.
 */
public final class Grid {
    /** A key that has no finite decimal, such as 1/3, is printed to at least this many digits. */
    private static final int KEY_DIGITS = 20;

    private final ModelOptions trap;
    private final Axis particles;
    private final Optional<Temperatures> temperatures;
    private final Axis exchangeWeights;
    private final Axis beads;

    private Grid(Options options, boolean thermal) {
        if (!options.has("particles")) {
            throw new Refusal("the number of particles is missing; give -n, as in -n 10");
        }
        particles = options.parsed("particles", "", text -> Axis.ofWhole(text, "N", 1, Limits.GROUND_PARTICLES));
        exchangeWeights = ModelOptions.exchangeWeights(options);
        trap = ModelOptions.parse(options);
        beads = options.has("beads")
                ? options.parsed("beads", "", text -> Axis.ofWhole(text, "P", 1, Limits.BEADS))
                : Axis.of("0");
        temperatures = thermal ? Optional.of(Temperatures.parse(options, trap.unit())) : Optional.empty();
        Axis.requireCount((double) particles.size() * temperatureCount() * exchangeWeights.size() * beads.size());
    }

    /** A grid of models at temperatures. */
    public static Grid ofPoints(Options options) {
        return new Grid(options, true);
    }

    /** A grid of models alone. */
    public static Grid ofModels(Options options) {
        return new Grid(options, false);
    }

    /** The models at the corners; making them checks their limits. */
    public List<Model> cornerModels() {
        List<Model> models = new ArrayList<>();
        for (Rational n : particles.extremes()) {
            for (Rational xi : exchangeWeights.extremes()) {
                models.add(model(n.numerator().longValueExact(), xi, beads.whole(0)));
            }
        }
        return models;
    }

    /** The points at the corners; making them checks their limits. */
    public List<Point> corners() {
        List<Point> points = new ArrayList<>();
        Temperatures baths = temperatures.orElseThrow();
        for (Model model : cornerModels()) {
            for (Rational typed : baths.axis().extremes()) {
                points.add(new Point(model, baths.bath(typed)));
            }
        }
        return points;
    }

    private Model model(long n, Rational xi, long slices) {
        Model base = trap.base();
        return new Model(n, xi, base.spinStates(), base.withBeads(slices).spectrum());
    }

    public int size() {
        return particles.size() * pointsPerParticleCount();
    }

    public int particleCounts() {
        return particles.size();
    }

    /** One of the values of N. */
    public long particles(int index) {
        return particles.whole(index);
    }

    public int temperatureCount() {
        return temperatures.isPresent() ? temperatures.get().axis().size() : 1;
    }

    /** Rows that many apart differ only in N. */
    public int pointsPerParticleCount() {
        return temperatureCount() * exchangeWeights.size() * beads.size();
    }

    public long mostParticles() {
        List<Rational> extremes = particles.extremes();
        return extremes.get(extremes.size() - 1).numerator().longValueExact();
    }

    /** Whether points that differ only in N have the same b. */
    public boolean sharesBoltzmannFactor() {
        return !trap.base().hasCoupling() && temperatures.orElseThrow().scale() != GivenTemperature.Scale.SCALED;
    }

    /** A column of energies, or else of pure numbers. */
    public Column column(String name, boolean energy) {
        return energy ? trap.column(name, "", trap.unit()) : Column.of(name);
    }

    public Model model(int row) {
        return model(particles.whole(row / pointsPerParticleCount()), xi(row), beads.whole(row % beads.size()));
    }

    private Rational xi(int row) {
        return exchangeWeights.get(row / beads.size() % exchangeWeights.size());
    }

    private Rational typedTemperature(int row) {
        return temperatures
                .orElseThrow()
                .axis()
                .get(row / (beads.size() * exchangeWeights.size()) % temperatureCount());
    }

    public Point point(int row) {
        return new Point(model(row), temperatures.orElseThrow().bath(typedTemperature(row)));
    }

    /** The columns that identify a row, in a list that the caller may extend. */
    public List<Column> keyColumns() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("N")));
        if (temperatures.isPresent()) {
            columns.add(temperatures.get().column(trap));
        }
        if (exchangeWeights.size() > 1) {
            columns.add(Column.of("xi"));
        }
        if (beads.size() > 1) {
            columns.add(Column.of("beads"));
        }
        return columns;
    }

    /** The cells under {@link #keyColumns}, in a list that the caller may extend. */
    public List<String> key(int row, int digits) {
        int shown = Math.max(digits, KEY_DIGITS);
        List<String> cells = new ArrayList<>(List.of(Long.toString(particles.whole(row / pointsPerParticleCount()))));
        if (temperatures.isPresent()) {
            cells.add(typedTemperature(row).toDecimalString(shown));
        }
        if (exchangeWeights.size() > 1) {
            cells.add(xi(row).toDecimalString(shown));
        }
        if (beads.size() > 1) {
            cells.add(Long.toString(beads.whole(row % beads.size())));
        }
        return cells;
    }
}
