package org.fermitrap.model;

import java.util.ArrayList;
import java.util.List;

/** What {@code thermo} can tabulate. */
public enum Quantity {
    LN_Z("lnZ"),
    Z("Z"),
    F("F"),
    U("U"),
    S("S"),
    C("C"),
    MU("mu"),
    F0("F0"),
    UGC("Ugc"),
    /** The means of the thermodynamic kinetic and potential estimators. */
    K("K"),
    V("V");

    private final String column;

    Quantity(String column) {
        this.column = column;
    }

    public String column() {
        return column;
    }

    /** Whether it belongs to the steepest-descent (grand-canonical) treatment of fermions. */
    public boolean isGrandCanonical() {
        return this == MU || this == F0 || this == UGC;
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
