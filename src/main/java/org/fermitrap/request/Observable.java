package org.fermitrap.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fermitrap.arith.Decimal;
import org.fermitrap.exact.Cycles;
import org.fermitrap.exact.Fluctuations;
import org.fermitrap.exact.MeanSign;
import org.fermitrap.exact.Occupations;
import org.fermitrap.exact.Profile;
import org.fermitrap.exact.ThermoPlanner;
import org.fermitrap.exact.WantedQuantities;
import org.fermitrap.exact.route.Route;
import org.fermitrap.model.Model;
import org.fermitrap.model.Point;
import org.fermitrap.model.Quantity;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Plan;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/** What can be checked: its names, the coordinate that it depends on, and how it is computed. */
public enum Observable {
    LN_Z(Quantity.LN_Z, "lnz logz ln(z) log(z) logpartitionfunction"),
    Z(Quantity.Z, "z partitionfunction"),
    F(Quantity.F, "f freeenergy helmholtz helmholtzenergy helmholtzfreeenergy"),
    U(Quantity.U, "u e energy etot etotal utot totalenergy internalenergy meanenergy"),
    S(Quantity.S, "s entropy"),
    C(Quantity.C, "c cv heatcapacity specificheat specificheatcapacity"),
    MU(Quantity.MU, "mu μ µ chemicalpotential"),
    F0(Quantity.F0, "f0"),
    UGC(Quantity.UGC, "ugc egc"),
    K(Quantity.K, "kinetic kineticenergy ekin ke ekinetic kin kineng"),
    V(Quantity.V, "potential potentialenergy epot pe epotential pot poteng"),
    R2(Quantity.R2, "r2 r^2 r²"),
    W2(Quantity.W2, "w2 w^2 w²"),
    SUPERFLUID(Quantity.SUPERFLUID, "superfluid superfluidfraction rhos/rho ρs/ρ"),
    OCCUPATION("occupation", Setting.LEVEL, "occupation occupations occupancy occ"),
    VARIANCE("variance", Setting.LEVEL, "variance"),
    CYCLE("probability", Setting.LENGTH, "probability prob cycleprobability pcycle pk p(k) pl p(l)"),
    DENSITY("density", Setting.RADIUS, "density rho ρ n(r) n(x)"),
    PAIR("pair", Setting.RADIUS, "pair"),
    SIGN("sign", null, "sign sgn avgsign avsign meansign averagesign fermionsign fermionicsign");

    private final String column;
    private final String spellings;

    private final @Nullable Quantity quantity;
    private final @Nullable Setting coordinate;

    Observable(Quantity quantity, String spellings) {
        this(quantity.column(), quantity, null, spellings);
    }

    Observable(String column, @Nullable Setting coordinate, String spellings) {
        this(column, null, coordinate, spellings);
    }

    Observable(String column, @Nullable Quantity quantity, @Nullable Setting coordinate, String spellings) {
        this.column = column;
        this.quantity = quantity;
        this.coordinate = coordinate;
        this.spellings = spellings;
    }

    public String column() {
        return column;
    }

    /** In lower case, without spaces, underscores or hyphens. */
    public List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    /** Its name in {@code thermo}, if it has one. */
    public Optional<Quantity> quantity() {
        return Optional.ofNullable(quantity);
    }

    /** The settings that say which of its many values is meant, if it has many. */
    public List<Setting> coordinates() {
        return coordinate == null
                ? List.of()
                : coordinate == Setting.RADIUS
                        ? List.of(Setting.RADIUS, Setting.POSITION, Setting.BIN_WIDTH)
                        : List.of(coordinate);
    }

    /** Whether a value of it has a meaning where just these settings are given. */
    public boolean isLocatedBy(Predicate<Setting> given) {
        return coordinate == null
                || coordinates().stream().anyMatch(given.and(setting -> setting != Setting.BIN_WIDTH));
    }

    /** The distribution that it is, if it is one. */
    public Optional<Profile> profile() {
        return coordinate == Setting.RADIUS ? Optional.of(Profile.valueOf(name())) : Optional.empty();
    }

    /** Whether it tells where the particles are, in the lengths of a trap. */
    public boolean hasLength() {
        return this == R2 || profile().isPresent();
    }

    /** Why r2 or a winding does not exist at a point, if it does not. A file may hold one beside its energies. */
    public Optional<String> whyNotAt(Point point) {
        try {
            if (quantity != null && quantity.isSpatial()) {
                WantedQuantities.of(List.of(quantity), 1).require(point);
            }
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** The power of a length in its unit. */
    public int lengthPower(Model model, Place place) {
        if (profile().isEmpty()) {
            return this == R2 ? 2 : 0;
        }
        return place.find(Setting.RADIUS).isPresent() ? -model.trap().dimensions() : -1;
    }

    private static List<Long> wholes(List<Place> places, Setting coordinate) {
        return places.stream().map(place -> place.whole(coordinate)).toList();
    }

    /** Plans its value at each of these places. */
    public Plan<List<Decimal>> plan(Point point, List<Place> places, int digits, Set<Route> routes, Budget budget) {
        return switch (this) {
            case OCCUPATION -> Occupations.plan(point, wholes(places, Setting.LEVEL), digits, routes, budget);
            case VARIANCE -> Fluctuations.plan(point, wholes(places, Setting.LEVEL), digits, routes, budget);
            case CYCLE -> Cycles.plan(point, wholes(places, Setting.LENGTH), digits, budget);

            case DENSITY, PAIR -> {
                Profile profile = profile().orElseThrow();
                profile.require(point, false);
                yield profile.plan(
                        point,
                        places.stream().map(place -> place.bin(point.model())).toList(),
                        digits,
                        routes,
                        budget);
            }
            case SIGN -> MeanSign.plan(point, digits, routes, budget).map(values -> List.of(values.sign()));
            default ->
                new ThermoPlanner(budget)
                        .plan(point, new WantedQuantities(List.of(quantity().orElseThrow()), digits, routes));
        };
    }

    public boolean isEnergy() {
        return quantity().filter(Quantity::isEnergy).isPresent();
    }

    /** Whether it grows with N, so that it can be given per particle. */
    public boolean isExtensive() {
        return this == DENSITY
                || (this != Z
                        && this != MU
                        && quantity().filter(own -> !own.isSpatial()).isPresent());
    }

    /** The columns that an option picks from these, or the first alone. Only a choice enters a golden header. */
    public static List<Observable> chosen(Options options, List<Observable> offered) {
        Option option = option(offered);
        return !options.has(option)
                ? offered.subList(0, 1)
                : options
                        .quantities(
                                option, offered.stream().map(Observable::column).toList())
                        .stream()
                        .map(name -> find(name).orElseThrow())
                        .toList();
    }

    public static Option option(List<Observable> offered) {
        return Option.quantities(
                offered.stream().map(Observable::column).toList(),
                offered.get(0).column());
    }

    /** The one that a table would call so. */
    public static Optional<Observable> find(String name) {
        String key = name.matches("[<⟨][sS][>⟩]") ? "sign" : Spelling.key(name);
        return Arrays.stream(values())
                .filter(observable -> observable.spellings().contains(key))
                .findFirst();
    }
}
