package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fermitrap.check.run.Runs.cells;
import static org.fermitrap.check.run.Runs.series;

import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Made-up logs of two atoms with one bead, at βω = 1. For each axis, a ring of one atom has the weight 1 and V = kT/2,
 * and a ring of both has the weight ξ/√5 and V = 3kT/5.
 */
class LammpsTest {
    /** kT at 300 K, from k = 8.617333e-5 eV/K. */
    private static final double KT_IN_EV = 0.025852;

    private static final String METAL = "units metal|fix 1 all pimd/langevin temp 300 fixcom no";
    private static final String TRAP = "-n 2 --omega 300K ";
    private static final String MODEL = TRAP + "--temperature 300K";
    private static final String REDUCED = "units lj|thermo_modify norm no|fix 1 all ";

    /** The commands are separated by bars, and the one column has 1% noise. */
    private static String log(String commands, String column, double mean) {
        return "LAMMPS (2 Apr 2025)\n" + commands.replace('|', '\n') + "\nPer MPI rank memory allocation\n"
                + Runs.of(column, 400, 1, (row, noise) -> cells(mean * (1 + 0.01 * noise.nextGaussian())))
                        .replaceFirst("step", "Step");
    }

    private static String metal(String commands) {
        return log(METAL + "|" + commands, "PotEng", 3 * KT_IN_EV);
    }

    /** R is 1.987204e-3 kcal/mol/K, and a hartree is 315775 K. */
    @ParameterizedTest
    @CsvSource({"metal, 8.617333e-5", "real, 1.987204e-3", "electron, 3.166812e-6"})
    void theUnitsLineGivesTheUnit(String style, double boltzmann) {
        double potential = 3 * 300 * boltzmann;
        Run run = series(log(METAL.replace("metal", style), "PotEng", potential), MODEL);

        assertThat(run.exits(0).numbers("exact").get(0)).isCloseTo(potential, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "thermo_modify norm yes, PotEng, 1.5",
        "thermo_modify norm yes, f_1[3], 1.5",
        "thermo_modify norm yes|variable e equal f_1[3], v_e, 3",
        "thermo_modify norm yes|thermo_modify flush yes, PotEng, 1.5",
        "thermo_modify norm yes|thermo_modify norm no, PotEng, 3",
        "thermo_modify norm yes|thermo_style custom step pe, PotEng, 3",
        "thermo_modify colname pe Trap, Trap, 3"
    })
    void thermoModifySaysWhatAColumnIs(String commands, String column, double inKt) {
        series(log(METAL + "|" + commands, column, inKt * KT_IN_EV), MODEL).exits(0);
    }

    @Test
    void reducedEnergiesArePerAtom() {
        series(log("units lj|fix 1 all pimd temp 1", "PotEng", 1.5), "-n 2 --beta 1")
                .exits(0);
    }

    /** In two dimensions, V = (2 + 6ξ/25) / (1 + ξ/5). */
    @ParameterizedTest
    @CsvSource({
        "pimd/langevin/bosonic, '', 1",
        "pimd/nvt/bosonic, '', 1",
        "pimd/langevin, '', 0",
        "pimd/nvt, '', 0",
        "pimd, '', 0",
        "pimd/langevin/bosonic, --xi 0.5 --dim 2, 0.5",
        "pimd, --statistics bose, 1",
        "pimd/own, '', -1"
    })
    void theLogGivesTheStatisticsAndTheDimension(String style, String options, double xi) {
        double potential = (2 + 6 * xi / 25) / (1 + xi / 5);
        Run run = series(log("dimension 2|" + REDUCED + style, "PotEng", potential), "-n 2 --beta 1 " + options);

        assertThat(run.exits(0).numbers("exact").get(0)).isCloseTo(potential, withinPercentage(1e-6));
    }

    /** The mean sign is (1 − 1/5) / (1 + 1/5). */
    @Test
    void bosonsWithASignAreFermions() {
        String log = log("dimension 2|" + REDUCED + "pimd/nvt/bosonic", "v_s", 2.0 / 3);

        assertThat(series(log, "-n 2 --beta 1 --map v_s=sign").exits(0).column("quantity"))
                .containsExactly("sign");
    }

    @ParameterizedTest
    @CsvSource({
        "fix 1 all pimd/langevin ensemble nve, nve",
        "fix 1 all pimd/langevin/bosonic ensemble npt, npt",
        "fix 1 all pimd/nve temp 300, nve",
        "fix 1 all pimd/nvt temp 301, temp 301",
        "fix 1 all pimd/langevin temp 300 temp 3.01e2, temp 3.01e2",
        "dimension 2, dim = 2",
        "Created orthogonal box = (0 0 0) to (1 1 1)|Created 2 atoms|Created 1 atoms, N = 3",
        "read_data a|  reading atoms ...|  3 atoms, N = 3"
    })
    void aLogThatContradictsTheModelIsRefused(String commands, String cause) {
        series(metal(commands), MODEL + " --dim 3").refuses(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fix 1 all pimd/langevin ensemble nvt temp 300.2",
                "dimension 2|fix 2 all pimd/nve|fix 0 all pimd/nve|clear|" + METAL,
                "Created orthogonal box|Created 1 atoms|Created 1 atoms",
                "Created orthogonal box|Created 3 atoms|Deleted 1 atoms, new total = 2",
                "Created 1 atoms"
            })
    void aLogMayRepeatTheModel(String commands) {
        series(metal(commands), MODEL).exits(0);
    }

    @Test
    void theEndOfATableCountsItsAtoms() {
        String end = "Loop time of 1.5 on 1 procs for 400 steps with 3 atoms\n";

        series(metal("") + end, MODEL).refuses("N = 3", "N = 2");
        series(metal("") + end.replace('3', '2'), MODEL).exits(0);
    }

    @Test
    void otherAtomsBeginAnotherRun() {
        String table = "Per MPI rank memory allocation\nStep PotEng\n400 0.1\n";
        String end = "Loop time of 1 on 1 procs for 1 steps with %d atoms\n";

        series(metal("") + end.formatted(3) + "Deleted 1 atoms, new total = 2\n" + table + end.formatted(2), MODEL)
                .refuses("N = 3");
    }

    @ParameterizedTest
    @CsvSource({
        "units metal, 300, --b 0.36788, 0",
        "units metal, 300, --beta 38.68/eV, 0",
        "units metal, 300, --beta 38.6/eV, 2",
        "units metal, 0.025852, --temperature 300K, 2",
        "'', 300, --temperature 300K, 0",
        "'', 301, --temperature 300K, 2",
        "'', 0.025852, --temperature 300K, 0",
        "units lj, 0.025852, --temperature 300K, 0",
        "units lj, 300, --temperature 300K, 2"
    })
    void theThermostatIsComparedInAnyUnit(String units, String thermostat, String temperature, int status) {
        String log = log(units + "|thermo_modify norm no|fix 1 all pimd temp " + thermostat, "PotEng", 3 * KT_IN_EV);

        series(log, TRAP + temperature, "--map", "PotEng=V [eV]").exits(status);
    }
}
