package org.fermitrap.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fermitrap.model.Quantity;

/** What can be checked. */
public enum Observable {
    LN_Z("lnZ", "lnz logz ln(z) log(z) logpartitionfunction"),
    Z("Z", "z partitionfunction"),
    F("F", "f freeenergy helmholtz helmholtzenergy helmholtzfreeenergy"),
    U("U", "u e energy etot etotal utot totalenergy internalenergy meanenergy"),
    S("S", "s entropy"),
    C("C", "c cv heatcapacity specificheat specificheatcapacity"),
    MU("mu", "mu μ µ chemicalpotential"),
    F0("F0", "f0"),
    UGC("Ugc", "ugc egc"),
    K("K", "kinetic kineticenergy ekin ke ekinetic kin kineng"),
    V("V", "potential potentialenergy epot pe epotential pot poteng"),
    OCCUPATION("occupation", "occupation occupations occupancy occ"),
    CYCLE("probability", "probability prob cycleprobability pcycle pk p(k) pl p(l)"),
    SIGN("sign", "sign sgn avgsign avsign meansign averagesign fermionsign fermionicsign");

    private final String column;
    private final String spellings;

    Observable(String column, String spellings) {
        this.column = column;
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
        return index().isPresent() || this == SIGN ? Optional.empty() : Optional.of(Quantity.ofColumn(column));
    }

    /** The setting that says which of its many values is meant, if it has many. */
    public Optional<Setting> index() {
        return Optional.ofNullable(this == OCCUPATION ? Setting.LEVEL : this == CYCLE ? Setting.LENGTH : null);
    }

    public boolean isEnergy() {
        return quantity().filter(Quantity::isEnergy).isPresent();
    }

    /** Whether it grows with N, so that it can be given per particle. */
    public boolean isExtensive() {
        return this != Z && this != MU && quantity().isPresent();
    }

    /** The one that a table would call so. */
    public static Optional<Observable> find(String name) {
        String key = name.matches("[<⟨][sS][>⟩]") ? "sign" : Spelling.key(name);
        return Arrays.stream(values())
                .filter(observable -> observable.spellings().contains(key))
                .findFirst();
    }
}
