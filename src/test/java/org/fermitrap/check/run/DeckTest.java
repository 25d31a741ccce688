package org.fermitrap.check.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fermitrap.check.advice.Circumstances;
import org.fermitrap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real runs with their own decks, which are then edited. */
class DeckTest {
    private static final Path PROGRAMS = Path.of("examples/runs");
    private static final String IPI = "ipi/input.xml";
    private static final String PIMD_B = "pimdb/config.ini";
    private static final String PIMC = "pimc/ce-log.dat";
    private static final Map<String, String> OUTPUTS =
            Map.of(IPI, "ipi/run.out", PIMD_B, "pimdb/simulation.out", PIMC, "pimc/ce-estimator.dat");

    @TempDir
    private Path folder;

    private Run edited(String deck, String pattern, String replacement, String options) throws IOException {
        String text = Files.readString(PROGRAMS.resolve(deck));
        assertThat(text).containsPattern(pattern);
        Path copy = folder.resolve(Path.of(deck).getFileName());
        Files.writeString(copy, text.replaceFirst(pattern, replacement));
        return Run.of("series " + options, PROGRAMS.resolve(OUTPUTS.get(deck)), copy);
    }

    private Run asItIs(String deck, String options) throws IOException {
        return edited(deck, "^", "", options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                IPI + "; -n 3 --statistics bose --spring-constant 1.21647924e-8 --mass 1 --beads 4 --temperature 17.4K",
                PIMD_B + "; -n 3 --statistics bose --omega 3meV --beads 2 --temperature 17.4K --energy-unit meV",
                PIMC + "; -n 2 --dim 1 --statistics bose --omega 1K --temperature 0.5K --beads 4 --action suzuki-chin"
            })
    void aDeckStandsForTheOptionsAndMayBeRepeated(String deck, String options) throws IOException {
        Run byOptions = Run.of("series --format csv " + options, PROGRAMS.resolve(OUTPUTS.get(deck)));

        assertThat(asItIs(deck, "--format csv").exits(0).column("exact"))
                .isEqualTo(byOptions.exits(0).column("exact"));
        asItIs(deck, options).exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        IPI + ", --beads 8",
        IPI + ", -n 4",
        IPI + ", --temperature 18K",
        IPI + ", --beta 1",
        IPI + ", --omega 4meV",
        IPI + ", --box 10",
        IPI + ", --rs 1",
        PIMD_B + ", --spring-constant 2e-8",
        IPI + ", --dim 2",
        IPI + ", --coupling 0.1",
        IPI + ", --spin-states 2",
        IPI + ", --statistics boltzmann",
        PIMD_B + ", --statistics fermi",
        PIMD_B + ", --mass 1Da",
        PIMC + ", --action primitive"
    })
    void anOptionMayNotContradictIt(String deck, String option) throws IOException {
        asItIs(deck, option).refuses("contradict");
    }

    @Test
    void theSameTrapMayBeGivenAnotherWay() throws IOException {
        asItIs(IPI, "--omega 3.0012meV").exits(0);
        asItIs(PIMD_B, "--spring-constant 1.21546e-8").exits(0);
    }

    @Test
    void bosonsWithASignAreAlsoFermions() throws IOException {
        assertThat(asItIs(IPI, "--statistics fermi --format csv").column("quantity"))
                .contains("sign");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                IPI + "; <ffdirect.*; <ffsocket name='trap'/>; the potential; --omega 3meV",
                IPI + "; <ffdirect.*; <ffmpi name='trap' mode='mpi'/>; the potential; --omega 3meV",
                IPI + "; <masses.*; \"\"; the mass; --mass 1",
                IPI + "; (?s)<positions.*</labels>; <file mode='xyz'>a.xyz</file>; number of particles; -n 3 --mass 1",
                IPI + "; nbeads='4'; \"\"; the beads; --beads 4",
                IPI + "; (?s)<labels.*</labels>(.*)<bosons>; $1<bosons id='label'>; the statistics; --statistics bose",
                IPI + "; <ensemble.*; \"\"; the temperature; --temperature 17.4K",
                PIMC + "; :\\spimc; : pimc --param_file p.xml; the potential; --omega 1K"
            })
    void whatItLeavesOpenHasNoDefault(String deck, String pattern, String replacement, String open, String options)
            throws IOException {
        edited(deck, pattern, replacement, "").refuses("does not give", open);
        edited(deck, pattern, replacement, options).exits(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                IPI + "; nvt; npt; 'npt'",
                IPI + "; pile_l; nm_gle; 'nm_gle'",
                IPI + "; harmonic; doublewell; 'doublewell'",
                IPI + "; e-8; e-8, k2: 1, k3: 1; for all axes",
                IPI + "; \\[0, 1, 2]; [0, 1]; 2 bosons among 3",
                IPI + "; 1.0]; 2.0]; different masses",
                IPI + "; <labels; <masses mode='manual' index='0'>[4.0]</masses><labels; different masses",
                IPI + "; (?s)<masses.*?'E'; <labels mode='manual'>['H'; different masses",
                IPI + "; <ensemble>; <ensemble><hamiltonian_weights>[0.25]</hamiltonian_weights>; hamiltonian_weights",
                IPI + "; <fixcom>; <fixatoms>[0]</fixatoms><fixcom>; fixed atoms",
                IPI + "; <force\\b; <force nbeads='2'; contracted",
                IPI + "; <pes>; <offset units='electronvolt'>0.005</offset><pes>; <offset>",
                IPI + "; <pes>; <activelist>[0, 2, 2]</activelist><pes>; 2 atoms in an <activelist> among 3",
                PIMD_B + "; name = free; name = aziz; 'aziz'",
                PIMD_B + "; name = harmonic; name = double_well; 'double_well'",
                PIMD_B + "; = langevin; = none; thermostat",
                PIMC + "; :\\scanonical; : grand canonical; Ensemble",
                PIMC + "; :\\sfree; : aziz; aziz",
                PIMC + "; :\\sgsf; : pair_product; pair_product"
            })
    void aModelThatWeLackIsRefused(String deck, String pattern, String replacement, String cause) throws IOException {
        edited(deck, pattern, replacement, "").refuses("no exact values", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                IPI + "; <force\\b; <force weight='2'",
                IPI + "; 17.4 </temperature>; 30 </temperature>",
                PIMD_B + "; name = free; name = harmonic|omega = 3 millielectronvolt",
                PIMD_B + "; energy = .*; \"\"",
                PIMC + "; :\\spimc; : pimc --omega 1.5"
            })
    void anotherModelFailsTheRun(String deck, String pattern, String replacement) throws IOException {
        edited(deck, pattern, replacement.replace('|', '\n'), "").exits(1);
    }

    @Test
    void aDeckThatIsNotPlainDataIsRefused() throws IOException {
        edited(IPI, "^", "<!DOCTYPE simulation [<!ENTITY t '17.4'>]>", "").refuses("DOCTYPE");
        edited(IPI, "$", " ".repeat(1 << 20), "").refuses("1 MiB");
        edited(IPI, "</motion>", "", "").refuses("input.xml: line", "malformed");
        edited(PIMD_B, "natoms = 3", "natoms", "").refuses("config.ini: line 17", "malformed");
        edited(PIMD_B, "natoms = 3", "natoms = 3\nnatoms = 4", "").refuses("malformed");
        edited(PIMC, "End Simulation", "", "").refuses("malformed");
    }

    @Test
    void aDeckGoesWithAnOutputOfItsProgram() {
        Run.of("series", PROGRAMS.resolve(IPI)).refuses("is a deck");
        Run.of("series", PROGRAMS.resolve(PIMD_B), PROGRAMS.resolve(OUTPUTS.get(IPI)))
                .refuses("output of i-PI", "deck of pimd-b");
    }

    @Test
    void aConstantForASocketMustBeTheWholePotential() throws IOException {
        edited(
                        IPI,
                        "(?s)<ffdirect.*</ffdirect>(.*)<force ",
                        "<ffsocket name='trap'/>$1<force weight='0.5' ",
                        "--omega 3meV")
                .refuses("socket");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "<pes>; <offset> 0.00000000e+00 </offset><latency>1e-4</latency><pes>",
                "<pes>; <activelist shape='(1)'>[ -1 ]</activelist><pes>",
                "<pes>; <activelist>[2, 0, 1]</activelist><pes>",
                "(?s)<ffdirect(.*)2500]; <ffdirect pbc='False' threaded='True'$1 10]",
                "<force\\b; <force name='a' fd_epsilon='-0.001'",
                "<temperature units='kelvin'; <temperature units='ase'",
                "<masses.*; <masses mode='manual' units='ase'>[5.485799e-4, 5.485799e-4, 5.485799e-4]</masses>"
            })
    void whatLeavesTheModelAloneIsAccepted(String pattern, String replacement) throws IOException {
        edited(IPI, pattern, replacement, "--strict --mass 1 --temperature 17.4K")
                .exits(0);
    }

    @Test
    void anUnknownKeyOfAForceIsRefused() throws IOException {
        edited(IPI, "<pes>", "<shift>1</shift><pes>", "").refuses("'shift' in <ffdirect>");
        edited(IPI, "<ffdirect.*", "<ffsocket name='trap' scale='2'/>", "--omega 3meV")
                .refuses("'scale' in <ffsocket>");
        edited(IPI, "<force ", "<force scale='2' ", "").refuses("'scale' in <force>");
    }

    /** The variance coth(βω/2)/2mω of this run is that of 77.1 bohr, so the cell needs 926 bohr, or 490 Å. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "<cell> [950, 0, 0, 0, 950, 0, 0, 0, 950]; 0",
                "<cell> [950, 0, 0, 0, 950, 0, 0, 0, 900]; 2",
                "<cell mode='abcABC' units='ase'> [500, 500, 500, 90, 90, 90]; 0",
                "<cell mode='abc' units='angstrom'> [500, 480, 500]; 2",
                "<cell mode='pdb'> cell.pdb; 0"
            })
    void aPeriodicCellMustHoldTheCloud(String cell, int status) throws IOException {
        String pattern = "(?s)<ffdirect(.*)</ffdirect>(.*)<cell>.*</cell>";
        String rest = "$2" + cell + "</cell>";

        edited(IPI, pattern, "<ffdirect pbc='True'$1</ffdirect>" + rest, "").exits(status);
        edited(IPI, pattern, "<ffsocket name='trap' pbc='True'/>" + rest, "--omega 3meV")
                .exits(status);
    }

    /**
     * The run has no interaction, so it fails wherever one is judged. The distance of a pair would have the frequency
     * √3 K and the variance coth(√3)/√3 Å², so six standard deviations are 4.7 Å.
     */
    @ParameterizedTest
    @CsvSource({"harmonic, 4.5, 2", "harmonic, 4.9, 1", "harmonic, 20.00000, 1", "free, 1.0, 0"})
    void aCutoffMustNotCutTheInteraction(String interaction, String cutoff, int status) throws IOException {
        edited(PIMC, "(?s):\\sfree(.*Cutoff Length).*?\n", ": " + interaction + "$1 : " + cutoff + "\n", "")
                .exits(status);
    }

    @Test
    void twoDecksMustAgree() throws IOException {
        edited(IPI, "0, 1, 2", "0, 1", PROGRAMS.resolve(IPI).toString()).refuses("other settings");
        edited(IPI, "<ffdirect", "<ffdirect pbc='true'", PROGRAMS.resolve(IPI).toString())
                .refuses("other settings");
        edited(IPI, "<seed> 11", "<seed> 12", PROGRAMS.resolve(IPI).toString()).exits(0);
    }

    @ParameterizedTest
    @CsvSource({"nbeads, 2.0, beads 2", "nbeads, '', beads 4", "natoms, +3., N = 3", "natoms, 3 # three, N = 3"})
    void aWholeNumberIsReadAsPimdBReadsIt(String key, String number, String model) throws IOException {
        assertThat(edited(PIMD_B, key + " = .*", key + " = " + number, "").out())
                .contains(model + ",");
    }

    @ParameterizedTest
    @CsvSource({"nbeads, 2.7", "nbeads, 2e1", "nbeads, 0.2e1", "natoms, 3.0e1", "natoms, three"})
    void aNumberThatPimdBWouldCutShortIsRefused(String key, String number) throws IOException {
        edited(PIMD_B, key + " = .*", key + " = " + number, "").refuses(key, number);
    }

    @Test
    void eachColumnOfPimdBMayHaveAUnit() throws IOException {
        edited(PIMD_B, "energy( = .*)", "kinetic$1\npotential$1\nvirial$1", "--strict")
                .exits(0);
    }

    @Test
    void anUnknownKeyIsNamed() throws IOException {
        assertThat(edited(PIMD_B, "natoms", "charge = 1\nnatoms", "").exits(0).err())
                .contains("not understood", "system.charge");
        edited(PIMD_B, "natoms", "charge = 1\nnatoms", "--strict").refuses("system.charge");
    }

    @ParameterizedTest
    @ValueSource(strings = {IPI, PIMD_B})
    void fixcomIsOnUnlessItIsTurnedOff(String deck) throws IOException {
        assertThat(asItIs(deck, "").err()).doesNotContain("fixcom");
        assertThat(edited(deck, ".*fixcom.*", "", "").err()).contains("warning: fixcom");
    }

    @Test
    void aLammpsLogWithNoUnitsLineNeedsOurWordOnThem() {
        String command = "series -n 3 --statistics boltzmann --spring-constant 2.4eV/angstrom^2 --mass 1.008Da "
                + "--temperature 300K " + PROGRAMS.resolve("lammps/bead.1.log") + " "
                + PROGRAMS.resolve("lammps/bead.2.log");
        Run unclear = Run.of(command);

        unclear.refuses("no units line");
        assertThat(unclear.remedy()).as("a unit that nothing states").isEmpty();
        assertThat(unclear.err()).contains("--map 'PotEng=V [eV]'");
        Run.of(command, "--map", "PotEng=V [eV]").exits(0);
    }

    @Test
    void aSettingOfTheDeckComesBeforeAUnitThatHappensToFit() {
        Run run = Run.of(
                "series --format csv",
                PROGRAMS.resolve("ipi-fixcom/run.out"),
                PROGRAMS.resolve("ipi-fixcom/input.xml"));
        assertThat(run.exits(1).out().lines().filter(line -> line.contains("FAIL")))
                .hasSize(3)
                .allMatch(line -> line.contains(Circumstances.FIXCOM) && !line.contains("perhaps"));
    }
}
