# Generated from the definitions in Java by `mvn -q test -Dtest=PythonNamesTest -Dregenerate`.
"""The names of commands, keywords, quantities and columns."""

# What each table is, and the quantities that it can hold.
TABLES: dict[str, tuple[str, list[str]]] = {
    "poly": ("Print the integer polynomial z_N(b) of fermions or bosons, for N up to 300.", []),
    "thermo": (
        "Tabulate thermodynamic quantities, every digit correct.",
        ["lnZ", "Z", "F", "U", "S", "C", "mu", "F0", "Ugc", "K", "V", "r2", "W2", "superfluid", "exchange", "madelung"]
    ),
    "occupations": (
        "Tabulate the canonical mean occupation of one state of each level, or its variance.",
        ["occupation", "variance"]
    ),
    "cycles": ("Tabulate the chance that a given particle is in an exchange cycle of each length.", ["probability"]),
    "profile": (
        "Tabulate the density in a trap, or the distribution of pairs in a trap or a box.", ["density", "pair", "g"]
    ),
    "correlations": (
        "Tabulate S(q), F(q, tau) and the static response of a box, or the autocorrelation of a path in a trap.",
        ["structure", "itcf", "response", "autocorrelation"]
    ),
    "ground": (
        "Tabulate shells and the ground state exactly, for N up to 10^18.",
        ["L", "N_F", "U_F", "M_N", "E0", "degeneracy"]
    ),
    "sign": (
        "Diagnose the sign problem: the mean sign, and what the textbook recurrence really gives.",
        ["sign", "digits_at_risk", "sample_factor", "U", "double_U", "double_digits", "float_digits", "bits_needed"]
    ),
}

# What exact computes: the keywords that locate each quantity, and its other names.
QUANTITIES: dict[str, tuple[list[str], list[str]]] = {
    "lnZ": ([], ["lnz", "logz", "ln(z)", "log(z)", "logpartitionfunction"]),
    "Z": ([], ["z", "partitionfunction"]),
    "F": ([], ["f", "freeenergy", "helmholtz", "helmholtzenergy", "helmholtzfreeenergy"]),
    "U": ([], ["u", "e", "energy", "etot", "etotal", "utot", "totalenergy", "internalenergy", "meanenergy"]),
    "S": ([], ["s", "entropy"]),
    "C": ([], ["c", "cv", "heatcapacity", "specificheat", "specificheatcapacity"]),
    "mu": ([], ["mu", "μ", "µ", "chemicalpotential"]),
    "F0": ([], ["f0"]),
    "Ugc": ([], ["ugc", "egc"]),
    "K": ([], ["kinetic", "kineticenergy", "ekin", "ke", "ekinetic", "kin", "kineng"]),
    "V": ([], ["potential", "potentialenergy", "epot", "pe", "epotential", "pot", "poteng"]),
    "r2": ([], ["r2", "r^2", "r²"]),
    "W2": ([], ["w2", "w^2", "w²"]),
    "superfluid": ([], ["superfluid", "superfluidfraction", "rhos/rho", "ρs/ρ"]),
    "exchange": ([], ["exchange", "exchangeenergy"]),
    "madelung": ([], ["madelung", "madelungenergy"]),
    "occupation": (["levels"], ["occupation", "occupations", "occupancy", "occ"]),
    "variance": (["levels"], ["variance"]),
    "probability": (["lengths"], ["probability", "prob", "cycleprobability", "pcycle", "pk", "p(k)", "pl", "p(l)"]),
    "density": (["r", "x", "bin_width"], ["density", "rho", "ρ", "n(r)", "n(x)"]),
    "pair": (["r", "x", "bin_width"], ["pair"]),
    "g": (["r", "x", "bin_width"], ["g", "g(r)"]),
    "structure": (["shell", "wave", "q"], ["structure", "structurefactor", "s(q)"]),
    "itcf": (["shell", "wave", "lag", "q", "imaginary_time"], ["itcf", "f(q,tau)", "f(q,τ)"]),
    "response": (["shell", "wave", "q"], ["response", "chi", "χ", "chi(q)", "χ(q)"]),
    "autocorrelation": (["lag", "imaginary_time"], ["autocorrelation"]),
    "sign": ([], ["sign", "sgn", "avgsign", "avsign", "meansign", "averagesign", "fermionsign", "fermionicsign"]),
    "L": ([], []),
    "N_F": ([], []),
    "U_F": ([], []),
    "M_N": ([], []),
    "E0": ([], []),
    "degeneracy": ([], []),
}

# Each keyword's kind, the other names that it has, those that a user may try, and its help.
KEYWORDS: dict[str, tuple[str, list[str], list[str], str]] = {
    "particles": (
        "populations", ["n", "N"],
        [
            "n", "particles", "npart", "nparticles", "numparticles", "particlenumber", "np", "nfermions", "nbosons",
            "natoms", "nelectrons"
        ],
        "Particles, or fixed populations such as 33+33."
    ),
    "statistics": (
        "plain", [], ["statistics", "stats", "stat", "quantumstatistics", "particlestatistics"],
        "fermi, bose or boltzmann (default fermi)."
    ),
    "xi": ("plain", [], ["xi", "ξ", "exchangeweight"], "Weight of one exchange, -1 to 1, in place of --statistics."),
    "dim": (
        "plain", [],
        ["d", "dim", "dims", "ndim", "ndims", "dimension", "dimensions", "dimensionality", "spatialdimensions"],
        "Dimensions, 1 to 6 (default 3)."
    ),
    "spin_states": (
        "plain", [], ["spinstates", "nspin", "nspins", "spindegeneracy"],
        "Spin states; N is the total over them (default 1)."
    ),
    "omega": (
        "plain", [],
        [
            "omega", "ω", "ħω", "ℏω", "hbaromega", "hw", "homega", "omega0", "ω0", "trapfrequency", "frequency",
            "omegax", "omegay", "omegaz"
        ],
        "Trap frequency, or an energy such as 3meV (default 1)."
    ),
    "spring_constant": (
        "plain", [], ["springconstant", "forceconstant", "kspring"],
        "In place of --omega, which is then sqrt(K/mass): atomic units, or eV/angstrom^2."
    ),
    "aspect": ("vector", [], ["aspect"], "What multiplies the trap frequency on each axis."),
    "box": (
        "plain", [], ["box", "l", "boxlength", "boxsize", "lbox", "boxside"],
        "A periodic box of this side, in place of the trap: bohr, angstrom or nm."
    ),
    "rs": (
        "plain", [], ["rs", "wignerseitzradius"], "A periodic box in which each particle has a ball of this radius."
    ),
    "mass": ("plain", [], ["mass", "m"], "Mass: me or Da. With --omega it changes only lengths (default 1)."),
    "twist": ("vector", [], ["twist", "twistangle"], "Added to the integer vector n of each state of a box."),
    "cutoff": ("plain", [], ["cutoff"], "Keep the states of a box with |n|^2 <= M, before the twist."),
    "energies": (
        "spectrum", [], ["singleparticleenergies"],
        "Any spectrum in place of the trap, as energy x states: -4,-2x4,0x6."
    ),
    "spectrum": ("input", [], [], "As --energies, from a table with the columns energy and, optionally, states."),
    "energy_unit": (
        "plain", [], ["energyunit"],
        "Unit of energies, if not that of --omega, or hartree: eV, meV, hartree, mHa, Ry, K, mK, uK, nK, Hz, kHz, "
        "cm-1, kJ/mol, kcal/mol."
    ),
    "length_unit": ("plain", [], ["lengthunit"], "Unit of positions and of results, if not bohr: bohr, angstrom, nm."),
    "coupling": (
        "plain", [], ["coupling", "kappa", "κ"], "Pair coupling; positive repels, and N*KAPPA < 1 (default 0)."
    ),
    "no_com": ("flag", [], ["nocom"], "Leave out the centre-of-mass factor."),
    "beads": (
        "plain", [], ["p", "beads", "nbeads", "slices", "nslices", "timeslices", "nbead", "trotter", "trotternumber"],
        "Time slices of a path integral; without it, time is exact."
    ),
    "action": (
        "plain", [], ["action", "propagator"], "With --beads: primitive (the default), takahashi-imada or suzuki-chin."
    ),
    "format": ("plain", [], [], "text, csv, json, latex, golden; by default text, or as the name of -o ends."),
    "output": ("output", ["o"], [], "Write here, whole or not at all, instead of to standard output."),
    "plot": ("output", [], [], "Also draw the result, as FILE.svg or FILE.png."),
    "force": ("flag", [], [], "Run even if the estimate is over ten minutes."),
    "debug": ("flag", [], [], "Show the stack trace of an error."),
    "beta": (
        "plain", [], ["beta", "β", "1/t", "1/kt", "1/kbt", "inversetemperature", "invtemp"],
        "Inverse temperature, such as 3, 1/3 or 0.4/meV."
    ),
    "temperature": (
        "plain", [], ["t", "temp", "temperature", "kt", "kbt"],
        "Temperature, with a unit if --omega has one: 30K. 0 is the ground state."
    ),
    "scaled_temperature": (
        "plain", [], ["tscaled", "scaledt", "scaledtemperature"], "The paper's t = T / (w N^(1/d))."
    ),
    "b": ("plain", [], ["b"], "The Boltzmann factor exp(-beta w)."),
    "theta": (
        "plain", [], ["theta", "θ", "t/tf", "t/ef", "reducedtemperature"],
        "For a box, the temperature over the Fermi energy."
    ),
    "quantities": (
        "plain", ["q"], [],
        "From lnZ, Z, F, U, S, C, mu, F0, Ugc, K, V, r2, W2, superfluid, exchange, madelung (default lnZ,F,U,S,C)."
    ),
    "method": (
        "plain", [], [],
        "auto, polynomial, recurrence, projection, double. Only double is not certified (default auto)."
    ),
    "exact": ("flag", [], [], "With a rational --b, print U as a fraction."),
    "digits": ("plain", [], [], "Significant digits, all correctly rounded (default 20)."),
    "levels": ("coordinate", ["level"], ["level", "nu", "ν", "shell"], "A list or range of levels (default 0..20)."),
    "lengths": (
        "coordinate", ["length"], ["length", "cyclelength"], "A list or range of cycle lengths; by default all."
    ),
    "r": (
        "coordinate", [], ["r", "radius"],
        "Distances from the centre, or between a pair: 0..4:41. By default 41 that cover it all."
    ),
    "x": ("coordinate", [], ["x"], "In place of --r, positions on the first axis, with the other axes summed over."),
    "bin_width": (
        "plain", [], ["binwidth"], "Give the mean over a bin or a shell of this width, as a histogram holds it."
    ),
    "shell": (
        "coordinate", [], ["qshell"], "In a box, the mean over all waves with these |n|^2. By default the first ten."
    ),
    "wave": ("vector", [], ["wave"], "In place of --shell, one wave q = 2 pi n/L, by its integer vector n."),
    "lag": (
        "coordinate", [], ["lag", "tau/beta", "τ/β"],
        "Imaginary time over beta, from 0 to 1. With beads in a trap, whole slices."
    ),
    "target_digits": ("plain", [], [], "The digits of U that the recurrence should give (default 10)."),
    "terms": ("flag", [], [], "List the terms and partial sums of the last step instead."),
    "frontier": (
        "flag", [], [], "Give instead, for each N, the temperature below which float, double and quad lose the target."
    ),
    "columns": ("plain", [], [], "The columns of a file with no header, such as N,beta,U; - leaves one out."),
    "quantity": ("plain", [], [], "What columns that are named only by a setting, such as N=2, hold."),
    "strict": ("flag", [], [], "Refuse a file with any column, key or label that is not understood."),
    "rtol": ("plain", [], [], "Relative tolerance. With --atol it replaces the last printed digit (default 1e-9)."),
    "atol": ("plain", [], [], "Absolute tolerance; the larger of the two applies (default 0)."),
    "sigmas": ("plain", [], [], "Tolerance of a value with an error bar; by default 4, and more in a long table."),
    "blocks": ("plain", [], [], "The blocks behind each error bar, for Student's t."),
    "map": ("pairs", [], [], "What an unusual header means, such as Etot=U, dE=error or x=ignore."),
    "junit": ("output", [], [], "Also write a JUnit XML report."),
    "skip": ("plain", [], [], "Drop this many rows, or 10%, in place of the transient that is found."),
    "independent": (
        "flag", [], [], "The rows are independent, as block means or separate runs are; 8 are then enough."
    ),
    "q": ("coordinate", [], ["q", "|q|"], "The wave number."),
    "imaginary_time": ("coordinate", ["tau"], ["imaginarytime"], "The imaginary time."),
}

# The keywords that apply to each table and to each other function.
TAKES: dict[str, list[str]] = {
    "poly": ["particles", "statistics", "xi", "dim", "spin_states", "format", "output", "plot", "force", "debug"],
    "thermo": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com", "beads",
        "action", "beta", "temperature", "scaled_temperature", "b", "theta", "quantities", "method", "exact", "digits",
        "format", "output", "plot", "force", "debug"
    ],
    "occupations": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "beta", "temperature",
        "scaled_temperature", "b", "theta", "levels", "quantities", "method", "digits", "format", "output", "plot",
        "force", "debug"
    ],
    "cycles": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com", "beads",
        "action", "beta", "temperature", "scaled_temperature", "b", "theta", "lengths", "digits", "format", "output",
        "plot", "force", "debug"
    ],
    "profile": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energy_unit", "length_unit", "coupling", "no_com", "beads", "beta", "temperature",
        "scaled_temperature", "b", "theta", "r", "x", "bin_width", "quantities", "digits", "format", "output", "plot",
        "force", "debug"
    ],
    "correlations": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energy_unit", "length_unit", "coupling", "no_com", "beads", "beta", "temperature",
        "scaled_temperature", "b", "theta", "shell", "wave", "lag", "quantities", "method", "digits", "format",
        "output", "plot", "force", "debug"
    ],
    "ground": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com",
        "quantities", "digits", "format", "output", "plot", "force", "debug"
    ],
    "sign": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com", "beads",
        "action", "beta", "temperature", "scaled_temperature", "b", "theta", "quantities", "target_digits", "terms",
        "frontier", "digits", "format", "output", "plot", "force", "debug"
    ],
    "compare": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com", "beads",
        "action", "beta", "temperature", "scaled_temperature", "b", "theta", "columns", "quantity", "r", "x",
        "bin_width", "shell", "wave", "lag", "strict", "rtol", "atol", "sigmas", "blocks", "map", "format", "output",
        "junit", "plot", "force", "debug"
    ],
    "series": [
        "particles", "statistics", "xi", "dim", "spin_states", "omega", "spring_constant", "aspect", "box", "rs",
        "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com", "beads",
        "action", "beta", "temperature", "scaled_temperature", "b", "theta", "columns", "bin_width", "shell", "wave",
        "lag", "strict", "skip", "independent", "sigmas", "map", "format", "output", "junit", "plot", "force", "debug"
    ],
    "exact": [
        "particles", "statistics", "xi", "dim", "spin_states", "force", "omega", "spring_constant", "aspect", "box",
        "rs", "mass", "twist", "cutoff", "energies", "spectrum", "energy_unit", "length_unit", "coupling", "no_com",
        "beads", "action", "beta", "temperature", "scaled_temperature", "b", "theta", "method", "exact", "digits",
        "levels", "lengths", "r", "x", "bin_width", "shell", "wave", "lag", "target_digits", "terms", "frontier"
    ],
}

# A result may happen to print as a whole number, so only these columns become int.
COUNTS = {
    "N", "dim", "spin_states", "power", "coefficient", "cutoff", "beads", "level", "degeneracy", "length", "shell", "L",
    "N_F", "M_N", "double_digits", "float_digits", "bits_needed", "k", "line", "digits", "samples", "skipped"
}

# These columns stay text, whatever they look like.
WORDS = {"method", "file", "quantity", "status", "hint", "estimator"}
