package org.fermitrap.catalogue;

import com.google.errorprone.annotations.Immutable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fermitrap.arith.Rational;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Spelling;
import org.fermitrap.work.Refusal;

/** The catalogue. The tables and their help, the checks, Python and Java know a quantity only from its entry here. */
public enum Quantity {
    LN_Z(entry("lnZ", Source.WEIGHT).extensive().named("lnz logz ln(z) log(z) logpartitionfunction")),
    Z(entry("Z", Source.WEIGHT).named("z partitionfunction")),
    F(entry("F", Source.WEIGHT)
            .in(Dimension.ENERGY)
            .extensive()
            .named("f freeenergy helmholtz helmholtzenergy helmholtzfreeenergy")),
    U(entry("U", Source.MEAN)
            .in(Dimension.ENERGY)
            .extensive()
            .named("u e energy etot etotal utot totalenergy internalenergy meanenergy")),
    S(entry("S", Source.MEAN).in(Dimension.ENTROPY).extensive().named("s entropy")),
    C(entry("C", Source.SPREAD)
            .in(Dimension.ENTROPY)
            .extensive()
            .named("c cv heatcapacity specificheat specificheatcapacity")),
    MU(entry("mu", Source.SADDLE_POINT)
            .in(Dimension.ENERGY)
            .needs(Condition.FERMI_LEVEL, Condition.EQUAL_POPULATIONS)
            .named("mu μ µ chemicalpotential")),
    F0(entry("F0", Source.SADDLE_POINT)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.FERMI_LEVEL)
            .named("f0")),
    UGC(entry("Ugc", Source.SADDLE_POINT)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.FERMI_LEVEL)
            .named("ugc egc")),
    K(entry("K", Source.MEAN)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.KINETIC_PART)
            .named("kinetic kineticenergy ekin ke ekinetic kin kineng")),
    V(entry("V", Source.MEAN)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.KINETIC_PART)
            .named("potential potentialenergy epot pe epotential pot poteng")),
    R2(entry("r2", Source.EXTENT).in(Dimension.AREA).needs(Condition.POSITIONS).named("r2 r^2 r²")),
    W2(entry("W2", Source.WINDINGS).needs(Condition.PLAIN_BOX, Condition.PATHS).named("w2 w^2 w²")),
    SUPERFLUID(entry("superfluid", Source.WINDINGS)
            .needs(Condition.PLAIN_BOX, Condition.PATHS)
            .named("superfluid superfluidfraction rhos/rho ρs/ρ")),
    EXCHANGE(entry("exchange", Source.COULOMB)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.COULOMB)
            .named("exchange exchangeenergy")),
    MADELUNG(entry("madelung", Source.COULOMB)
            .in(Dimension.ENERGY)
            .extensive()
            .needs(Condition.COULOMB)
            .named("madelung madelungenergy")),
    OCCUPATION(entry("occupation", Source.OCCUPATIONS)
            .over(Coordinate.LEVEL)
            .needs(Condition.LEVELS)
            .named("occupation occupations occupancy occ")),
    VARIANCE(entry("variance", Source.OCCUPATIONS)
            .over(Coordinate.LEVEL)
            .needs(Condition.LEVELS, Condition.EQUAL_POPULATIONS)
            .named("variance")),
    CYCLE(entry("probability", Source.CYCLES)
            .over(Coordinate.CYCLE_LENGTH)
            .needs(Condition.PATHS, Condition.EQUAL_POPULATIONS, Condition.FEW_PARTICLES)
            .named("probability prob cycleprobability pcycle pk p(k) pl p(l)")),
    DENSITY(entry("density", Source.PROFILES)
            .in(Dimension.PER_VOLUME)
            .extensive()
            .over(Coordinate.POSITION)
            .needs(Condition.CLOUD)
            .named("density rho ρ n(r) n(x)")),
    PAIR(entry("pair", Source.PROFILES)
            .in(Dimension.PER_VOLUME)
            .over(Coordinate.POSITION)
            .needs(Condition.DISTANCES, Condition.TWO_PARTICLES)
            .named("pair")),
    G(entry("g", Source.PROFILES)
            .over(Coordinate.POSITION)
            .needs(Condition.BOX, Condition.TWO_PARTICLES)
            .named("g g(r)")),
    STRUCTURE(entry("structure", Source.WAVES)
            .over(Coordinate.WAVE)
            .needs(Condition.BOX)
            .named("structure structurefactor s(q)")),
    ITCF(entry("itcf", Source.WAVES)
            .over(Coordinate.WAVE, Coordinate.LAG)
            .needs(Condition.PLAIN_BOX, Condition.PATHS)
            .named("itcf f(q,tau) f(q,τ)")),
    RESPONSE(entry("response", Source.WAVES)
            .in(Dimension.RESPONSE)
            .over(Coordinate.WAVE)
            .needs(Condition.PLAIN_BOX, Condition.PATHS)
            .named("response chi χ chi(q) χ(q)")),
    AUTOCORRELATION(entry("autocorrelation", Source.PATH)
            .in(Dimension.AREA)
            .over(Coordinate.LAG)
            .needs(Condition.POSITIONS, Condition.PATHS)
            .named("autocorrelation")),
    SIGN(entry("sign", Source.SIGNS)
            .needs(Condition.PATHS, Condition.FEW_PARTICLES)
            .named("sign sgn avgsign avsign meansign averagesign fermionsign fermionicsign"));

    /**
     * Unless it says more, an entry is one pure number that exists at every point.
     *
     * @param coordinates a bit for each {@link Coordinate}, since an enum may hold no mutable collection
     * @param conditions a bit for each {@link Condition}
     */
    @Immutable
    private record Entry(
            String column,
            Source source,
            Dimension dimension,
            boolean isExtensive,
            int coordinates,
            int conditions,
            String spellings) {
        Entry in(Dimension unit) {
            return new Entry(column, source, unit, isExtensive, coordinates, conditions, spellings);
        }

        Entry extensive() {
            return new Entry(column, source, dimension, true, coordinates, conditions, spellings);
        }

        Entry over(Coordinate... all) {
            return new Entry(column, source, dimension, isExtensive, bits(all), conditions, spellings);
        }

        Entry needs(Condition... all) {
            return new Entry(column, source, dimension, isExtensive, coordinates, bits(all), spellings);
        }

        Entry named(String words) {
            return new Entry(column, source, dimension, isExtensive, coordinates, conditions, words);
        }
    }

    private final Entry entry;

    Quantity(Entry entry) {
        this.entry = entry;
    }

    private static Entry entry(String column, Source source) {
        return new Entry(column, source, Dimension.NUMBER, false, 0, 0, "");
    }

    private static int bits(Enum<?>... members) {
        int bits = 0;
        for (Enum<?> member : members) {
            bits |= 1 << List.of(member.getDeclaringClass().getEnumConstants()).indexOf(member);
        }
        return bits;
    }

    private static <E> List<E> members(int bits, E[] all) {
        List<E> members = new ArrayList<>();
        for (int i = 0; i < all.length; i++) {
            if ((bits >> i & 1) != 0) {
                members.add(all[i]);
            }
        }
        return members;
    }

    public String column() {
        return entry.column;
    }

    public Source source() {
        return entry.source;
    }

    public Dimension dimension() {
        return entry.dimension;
    }

    /** Whether it grows with N, so that it can be given per particle. */
    public boolean isExtensive() {
        return entry.isExtensive;
    }

    /** Its names in a user's file, as {@link Spelling#key} gives them. */
    public List<String> spellings() {
        return List.of(entry.spellings.split(" ", -1));
    }

    /** The settings that say which of its many values is meant, if it has many. */
    public List<Setting> coordinates() {
        List<Setting> settings = new ArrayList<>();
        for (Coordinate coordinate : members(entry.coordinates, Coordinate.values())) {
            settings.addAll(coordinate.settings());
        }
        return settings;
    }

    /** Whether a setting can say where it is taken. */
    public boolean dependsOn(Setting setting) {
        return members(entry.coordinates, Coordinate.values()).stream()
                .anyMatch(coordinate -> coordinate.alternatives().contains(setting));
    }

    /** Whether a value of it has a meaning where just these settings are given. */
    public boolean isLocatedBy(Predicate<Setting> given) {
        return members(entry.coordinates, Coordinate.values()).stream()
                .allMatch(coordinate -> coordinate.alternatives().stream().anyMatch(given));
    }

    /** Refuses a point where it does not exist. */
    public void require(Point point) {
        for (Condition condition : members(entry.conditions, Condition.values())) {
            condition.require(point, column());
        }
    }

    /** Why r2, a winding or a Coulomb energy does not exist at a point, if so. A file may hold one beside U. */
    public Optional<String> whyNotAt(Point point) {
        try {
            if (isSpatial() || source() == Source.COULOMB) {
                require(point);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** Whether {@code thermo} tabulates it. */
    public boolean isThermal() {
        return source().command().equals(Source.WEIGHT.command());
    }

    /** Whether it is one number that tells where the paths lie. */
    public boolean isSpatial() {
        return source() == Source.EXTENT || source() == Source.WINDINGS;
    }

    /** Whether a simulation gets it by counting into bins, as it does a density and not a correlation. */
    public boolean isCounted() {
        return !coordinates().isEmpty() && Collections.disjoint(coordinates(), Setting.OF_CORRELATIONS);
    }

    public boolean isEnergy() {
        return dimension() == Dimension.ENERGY;
    }

    /** Whether it exists only where Z is positive. */
    public boolean needsLogarithm() {
        return this == LN_Z || this == F || this == S;
    }

    /** Whether it is U, K or V. */
    public boolean isPartOfU() {
        return this == U || this == K || this == V;
    }

    /** What U must be multiplied by to give this part of it. */
    public Rational shareOfU(Model model) {
        return this == U
                ? Rational.ONE
                : this == K
                        ? model.spectrum().kineticShare()
                        : Rational.ONE.minus(model.spectrum().kineticShare());
    }

    /** The one that has this column, or that a table would call so. */
    public static Optional<Quantity> find(String name) {
        String key = name.matches("[<⟨][sS][>⟩]") ? "sign" : Spelling.key(name);
        for (Quantity quantity : values()) {
            if (quantity.column().equalsIgnoreCase(name) || quantity.spellings().contains(key)) {
                return Optional.of(quantity);
            }
        }
        return Optional.empty();
    }

    /** The columns of all. */
    public static List<String> columns() {
        return Stream.of(values()).map(Quantity::column).toList();
    }

    /** The columns that a command can tabulate. */
    public static List<String> columnsOf(String command) {
        List<String> columns = new ArrayList<>();
        for (Quantity quantity : values()) {
            if (quantity.source().command().equals(command)) {
                columns.add(quantity.column());
            }
        }
        return columns;
    }

    /** The columns that an option picks from these, by any name that a table might give them. */
    public static List<String> chosenColumns(Options options, Option option, List<String> allowed) {
        return options.choices(option, allowed, name -> find(name).map(Quantity::column));
    }

    /** The quantities that an option picks from those of a command. */
    public static List<Quantity> chosen(Options options, Option option, String command) {
        return chosen(options, option, columnsOf(command));
    }

    /** The same from these columns. */
    public static List<Quantity> chosen(Options options, Option option, List<String> allowed) {
        List<Quantity> chosen = new ArrayList<>();
        for (String column : chosenColumns(options, option, allowed)) {
            for (Quantity quantity : values()) {
                if (quantity.column().equals(column)) {
                    chosen.add(quantity);
                }
            }
        }
        return chosen;
    }
}
