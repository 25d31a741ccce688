package org.fermitrap.request;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.catalogue.Place;
import org.fermitrap.model.GivenTemperature;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What can be said about a point. Options, help, key columns, golden headers and the names in a user's file all come
 * from here, in this order. {@link Specification} turns settings into a model.
 */
public enum Setting {
    PARTICLES(
            new Option("particles", "n", "N", "", "Particles, or fixed populations such as 33+33"),
            Syntax.Compound.POPULATIONS,
            "N",
            "n particles npart nparticles numparticles particlenumber np nfermions nbosons natoms nelectrons"),
    STATISTICS(
            Option.of("statistics", "NAME", "fermi", "fermi, bose or boltzmann"),
            Syntax.Word.STATISTICS,
            "xi",
            "statistics stats stat quantumstatistics particlestatistics"),
    XI(
            Option.of("xi", "XI", "", "Weight of one exchange, -1 to 1, in place of --statistics"),
            Syntax.Real.PURE,
            "xi",
            "xi ξ exchangeweight"),
    DIMENSIONS(
            Option.of("dim", "D", "3", "Dimensions, 1 to " + Limits.DIMENSIONS),
            new Syntax.Count("the dimension", 1, Limits.DIMENSIONS),
            "dim",
            "d dim dims ndim ndims dimension dimensions dimensionality spatialdimensions"),
    SPIN_STATES(
            Option.of("spin-states", "G", "1", "Spin states; N is the total over them"),
            new Syntax.Count("the number of spin states", 1, Limits.SPIN_STATES),
            "spin_states",
            "spinstates nspin nspins spindegeneracy"),
    OMEGA(
            Option.of("omega", "OMEGA", "1", "Trap frequency, or an energy such as 3meV"),
            Syntax.Real.ENERGY,
            "omega",
            "omega ω ħω ℏω hbaromega hw homega omega0 ω0 trapfrequency frequency omegax omegay omegaz"),
    SPRING_CONSTANT(
            Option.of(
                    "spring-constant",
                    "K",
                    "",
                    "In place of --omega, which is then sqrt(K/mass): atomic units, or eV/angstrom^2"),
            Syntax.Real.STIFFNESS,
            "spring_constant",
            "springconstant forceconstant kspring"),
    ASPECT(
            Option.of("aspect", "A,B,C", "", "What multiplies the trap frequency on each axis"),
            Syntax.Compound.VECTOR,
            "aspect",
            "aspect"),
    BOX(
            Option.of("box", "L", "", "A periodic box of this side, in place of the trap: bohr, angstrom or nm"),
            Syntax.Real.LENGTH,
            "box",
            "box l boxlength boxsize lbox boxside"),
    RS(
            Option.of("rs", "R", "", "A periodic box in which each particle has a ball of this radius"),
            Syntax.Real.LENGTH,
            "rs",
            "rs wignerseitzradius"),
    MASS(
            Option.of("mass", "M", "1", "Mass: me or Da. With --omega it changes only lengths"),
            Syntax.Real.MASS,
            "mass",
            "mass m"),
    TWIST(
            Option.of("twist", "A,B,C", "", "Added to the integer vector n of each state of a box"),
            Syntax.Compound.VECTOR,
            "twist",
            "twist twistangle"),
    CUTOFF(
            Option.of("cutoff", "M", "", "Keep the states of a box with |n|^2 <= M, before the twist"),
            new Syntax.Count("the cutoff", 0, 1_000_000_000_000L),
            "cutoff",
            "cutoff"),
    ENERGIES(
            Option.of("energies", "LIST", "", "Any spectrum in place of the trap, as energy x states: -4,-2x4,0x6"),
            Syntax.Compound.LEVELS,
            "energies",
            "singleparticleenergies"),
    ENERGY_UNIT(
            Option.of(
                    "energy-unit",
                    "UNIT",
                    "",
                    "Unit of energies, if not that of --omega, or hartree: " + Unit.Kind.ENERGY.symbols()),
            Syntax.Word.UNIT,
            "energy_unit",
            "energyunit"),
    LENGTH_UNIT(
            Option.of(
                    "length-unit",
                    "UNIT",
                    "",
                    "Unit of positions and of results, if not bohr: " + Unit.Kind.LENGTH.symbols()),
            Syntax.Word.LENGTH_UNIT,
            "length_unit",
            "lengthunit"),
    COUPLING(
            Option.of("coupling", "KAPPA", "0", "Pair coupling; positive repels, and N*KAPPA < 1"),
            Syntax.Real.PURE,
            "coupling",
            "coupling kappa κ"),
    NO_CENTRE_OF_MASS(
            Option.flag("no-com", "Leave out the centre-of-mass factor"), Syntax.Word.FLAG, "no_com", "nocom"),
    BEADS(
            Option.of("beads", "P", "", "Time slices of a path integral; without it, time is exact"),
            new Syntax.Count("the number of beads", 1, Limits.BEADS),
            "beads",
            "p beads nbeads slices nslices timeslices nbead trotter trotternumber"),
    ACTION(
            Option.of("action", "NAME", "", "With --beads: primitive (the default), takahashi-imada or suzuki-chin"),
            Syntax.Word.ACTION,
            "action",
            "action propagator"),
    BETA(
            Option.of("beta", "BETA", "", "Inverse temperature, such as 3, 1/3 or 0.4/meV"),
            Syntax.Real.INVERSE_ENERGY,
            GivenTemperature.Scale.BETA,
            "beta β 1/t 1/kt 1/kbt inversetemperature invtemp"),
    TEMPERATURE(
            Option.of(
                    "temperature", "T", "", "Temperature, with a unit if --omega has one: 30K. 0 is the ground state"),
            Syntax.Real.ENERGY,
            GivenTemperature.Scale.TEMPERATURE,
            "t temp temperature kt kbt"),
    SCALED(
            Option.of("scaled-temperature", "t", "", "The paper's t = T / (w N^(1/d))"),
            Syntax.Real.PURE,
            GivenTemperature.Scale.SCALED,
            "tscaled scaledt scaledtemperature"),
    BOLTZMANN_FACTOR(
            Option.of("b", "B", "", "The Boltzmann factor exp(-beta w)"),
            Syntax.Real.PURE,
            GivenTemperature.Scale.BOLTZMANN_FACTOR,
            "b"),
    THETA(
            Option.of("theta", "THETA", "", "For a box, the temperature over the Fermi energy"),
            Syntax.Real.PURE,
            GivenTemperature.Scale.THETA,
            "theta θ t/tf t/ef reducedtemperature"),
    /** Only a file states these: two populations, and another way to give the beads. */
    UP(
            Option.of("n-up", "N", "", "Particles with spin up"),
            new Syntax.Count("N_up", 0, Limits.FERMIONS),
            "N_up",
            "nup n↑"),
    DOWN(
            Option.of("n-down", "N", "", "Particles with spin down"),
            new Syntax.Count("N_down", 0, Limits.FERMIONS),
            "N_down",
            "ndown ndn n↓"),

    TIME_STEP(
            Option.of("tau", "TAU", "", "The time step, beta over the beads"),
            Syntax.Real.INVERSE_ENERGY,
            "tau",
            "tau τ dtau deltatau δτ imaginarytimestep"),
    LEVEL(
            Option.of("levels", "LEVELS", "0..20", "A list or range of levels"),
            new Syntax.Count("a level", 0, Limits.LEVEL),
            "level",
            "level nu ν shell"),
    LENGTH(
            Option.of("lengths", "LENGTHS", "", "A list or range of cycle lengths; by default all"),
            new Syntax.Count("a length", 1, Limits.GROUND_PARTICLES),
            "length",
            "length cyclelength"),
    RADIUS(
            Option.of(
                    "r",
                    "RADII",
                    "",
                    "Distances from the centre, or between a pair: 0..4:41. By default 41 that cover it all"),
            Syntax.Real.LENGTH,
            "r",
            "r radius"),
    POSITION(
            Option.of(
                    "x",
                    "POSITIONS",
                    "",
                    "In place of --r, positions on the first axis, with the other axes summed over"),
            Syntax.Real.LENGTH,
            "x",
            "x"),
    BIN_WIDTH(
            Option.of(
                    "bin-width", "H", "", "Give the mean over a bin or a shell of this width, as a histogram holds it"),
            Syntax.Real.LENGTH,
            "bin_width",
            "binwidth"),
    SHELL(
            Option.of(
                    "shell",
                    "SHELLS",
                    "",
                    "In a box, the mean over all waves with these |n|^2. By default the first ten"),
            new Syntax.Count("a shell", 1, Limits.SHELL),
            "shell",
            "qshell"),
    WAVE(
            Option.of("wave", "A,B,C", "", "In place of --shell, one wave q = 2 pi n/L, by its integer vector n"),
            Syntax.Compound.VECTOR,
            "wave",
            "wave"),
    LAG(
            Option.of("lag", "LAGS", "", "Imaginary time over beta, from 0 to 1. With beads in a trap, whole slices"),
            Syntax.Real.PURE,
            "lag",
            "lag tau/beta τ/β"),
    /** Only a file states these: other ways to give the shell and the lag. */
    WAVE_NUMBER(Option.of("q", "Q", "", "The wave number"), Syntax.Real.PURE, "q", "q |q|"),
    IMAGINARY_TIME(
            Option.of("imaginary-time", "TAU", "", "The imaginary time"),
            Syntax.Real.INVERSE_ENERGY,
            "tau",
            "imaginarytime");

    /** Those that make a model. */
    public static final List<Setting> OF_MODEL = List.copyOf(EnumSet.range(PARTICLES, ACTION));

    /** The ways to give its temperature. */
    public static final List<Setting> OF_TEMPERATURE = List.copyOf(EnumSet.range(BETA, THETA));

    public static final List<Setting> OF_POINT = List.copyOf(EnumSet.range(PARTICLES, THETA));

    /** Those that make a {@link Place}. */
    public static final List<Setting> OF_PLACE = List.copyOf(EnumSet.range(LEVEL, LAG));

    /** Those that say which wave or which lag is meant. */
    public static final List<Setting> OF_CORRELATIONS = List.copyOf(EnumSet.range(SHELL, IMAGINARY_TIME));

    private final Option option;
    private final Syntax syntax;
    private final String column;
    private final GivenTemperature.@Nullable Scale scale;
    private final String spellings;

    Setting(Option option, Syntax syntax, String column, String spellings) {
        this(option, syntax, column, null, spellings);
    }

    Setting(Option option, Syntax syntax, GivenTemperature.Scale scale, String spellings) {
        this(option, syntax, scale.column(), scale, spellings);
    }

    Setting(Option option, Syntax syntax, String column, GivenTemperature.@Nullable Scale scale, String spellings) {
        this.option = option;
        this.syntax = syntax;
        this.column = column;
        this.scale = scale;
        this.spellings = spellings;
    }

    public Option option() {
        return option;
    }

    public Syntax syntax() {
        return syntax;
    }

    /** Its name as a key column. */
    public String column() {
        return column;
    }

    /** Its names in a user's file, as {@link Spelling#key} gives them. */
    public List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }

    public Optional<GivenTemperature.Scale> scale() {
        return Optional.ofNullable(scale);
    }

    /** The one that stands for all settings that say the same thing. */
    public Setting slot() {
        return scale != null ? TEMPERATURE : this == STATISTICS ? XI : this;
    }

    /** Exactly one value. */
    public Value parse(String text) {
        Axis values = syntax.parse(text.strip());
        if (values.size() != 1) {
            throw new Refusal("only single numbers are allowed here, not lists or ranges");
        }
        return values.value(0);
    }

    /** With a value, such as omega=3meV. */
    public String describe(Value value) {
        return option.name() + "=" + typed(value);
    }

    /** A value as an option would give it, exactly. */
    public String typed(Value value) {
        String unit = value.unit()
                .map(own -> (this == BETA ? "/" : "") + own.symbol())
                .orElse("");
        List<Rational> parts = value.parts();
        if (this == ENERGIES) {
            return IntStream.range(0, parts.size() / 2)
                    .mapToObj(i -> exact(parts.get(2 * i)) + unit + "x" + parts.get(2 * i + 1))
                    .collect(Collectors.joining(","));
        }
        if (syntax instanceof Syntax.Word) {
            return syntax.print(value, 1) + unit;
        }
        return parts.isEmpty()
                ? exact(value.number()) + unit
                : parts.stream().map(Setting::exact).collect(Collectors.joining(this == PARTICLES ? "+" : ","));
    }

    private static String exact(Rational number) {
        return number.exactDecimal().isPresent() ? number.toDecimalString(1) : number.toString();
    }
}
