package org.fermitrap.catalogue;

/** What a quantity is computed from. Quantities of one source share that work, and stand in one command's table. */
public enum Source {
    /** The partition function alone. */
    WEIGHT("thermo", 0),
    /** Z and the mean of the energy. */
    MEAN("thermo", 1),
    /** Z and the mean and variance of the energy. */
    SPREAD("thermo", 2),
    /** The mean energy by the virial theorem, or else the sizes of the exchange cycles. */
    EXTENT("thermo", 1),
    /** The steepest-descent, or grand-canonical, treatment of fermions. */
    SADDLE_POINT("thermo", -1),
    WINDINGS("thermo", -1),
    /** The Coulomb energy of the ideal gas's pairs, and of a charge with its own images. */
    COULOMB("thermo", -1),
    OCCUPATIONS("occupations", -1),
    CYCLES("cycles", -1),
    PROFILES("profile", -1),
    /** The density waves of a box. */
    WAVES("correlations", -1),
    /** The path of one particle in a trap. */
    PATH("correlations", -1),
    SIGNS("sign", -1);

    private final String command;
    private final int moments;

    Source(String command, int moments) {
        this.command = command;
        this.moments = moments;
    }

    public String command() {
        return command;
    }

    /** The moments of the energy that {@code thermo} needs for it, or −1 if not even Z. */
    public int moments() {
        return moments;
    }
}
