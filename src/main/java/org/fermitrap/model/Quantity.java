package org.fermitrap.model;

import java.util.ArrayList;
import java.util.List;

/** What {@code thermo} can tabulate. */
public enum Quantity {
    LN_Z("lnZ", 0),
    Z("Z", 0),
    F("F", 0),
    U("U", 1),
    S("S", 1),
    C("C", 2),
    MU("mu", -1),
    F0("F0", -1),
    UGC("Ugc", -1),
    /** The means of the thermodynamic kinetic and potential estimators. */
    K("K", 1),
    V("V", 1),
    /** The mean square distance of a particle from the centre of a trap. */
    R2("r2", 1),
    /** The mean square winding number in a box, and the superfluid fraction that follows from it. */
    W2("W2", -1),
    SUPERFLUID("superfluid", -1);

    private final String column;
    private final int moments;

    Quantity(String column, int moments) {
        this.column = column;
        this.moments = moments;
    }

    /** The moments of the energy that it needs, or −1 if it needs not even Z. */
    public int moments() {
        return moments;
    }

    public String column() {
        return column;
    }

    /** Whether it belongs to the steepest-descent (grand-canonical) treatment of fermions. */
    public boolean isGrandCanonical() {
        return this == MU || this == F0 || this == UGC;
    }

    /** Whether it tells where the paths lie, and does not follow from the energies alone. */
    public boolean isSpatial() {
        return this == R2 || this == W2 || this == SUPERFLUID;
    }

    /** Whether it is U, K or V. */
    public boolean isPartOfU() {
        return this == U || this == K || this == V;
    }

    public boolean isEnergy() {
        return this == F || isPartOfU() || isGrandCanonical();
    }

    /** Whether it exists only where Z is positive. */
    public boolean needsLogarithm() {
        return this == LN_Z || this == F || this == S;
    }

    public static Quantity ofColumn(String name) {
        for (Quantity quantity : values()) {
            if (quantity.column.equals(name)) {
                return quantity;
            }
        }
        throw new IllegalArgumentException(name);
    }

    public static List<String> columns() {
        List<String> names = new ArrayList<>();
        for (Quantity quantity : values()) {
            names.add(quantity.column);
        }
        return names;
    }
}
