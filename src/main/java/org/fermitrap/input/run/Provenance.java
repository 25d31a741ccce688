package org.fermitrap.input.run;

import java.util.Optional;

/**
 * What a file shows of the run that wrote it, beside its columns.
 *
 * @param program empty for a plain table
 * @param id shared by the files of one run, or empty
 * @param pinsCentre whether the run holds its centre of mass still, if the file tells
 * @param showsUnits false if the program has several systems of units, and the file does not tell which
 */
public record Provenance(String program, String id, Optional<Boolean> pinsCentre, boolean showsUnits) {
    public static final String I_PI = "i-PI";
    public static final String LAMMPS = "LAMMPS";
    public static final String PIMD_B = "pimd-b";
    public static final String PIMC = "pimc";

    static Provenance of(String program) {
        return of(program, "");
    }

    static Provenance of(String program, String id) {
        // Monte Carlo moves the centre of mass like any other coordinate.
        return new Provenance(program, id, program.equals(PIMC) ? Optional.of(false) : Optional.empty(), true);
    }
}
