package org.fermitrap.input.meaning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Spelling;
import org.fermitrap.request.Syntax;

/** What a name usually means. A name of several words means what all of it means. */
final class UsualNames {
    private static final int LONGEST_NAME = 80;
    private static final Pattern COLUMN_NUMBER = Pattern.compile("^(?:\\d+[:)]|[-*+•](?=\\s))\\s*");
    /** The start of a sentence and not of a name, as in "after 10 steps", "first, the", "0.125" or "x=". */
    private static final Pattern SENTENCE =
            Pattern.compile("[^\\d(\\[=]++(?<= )\\d[\\d.]*+ \\p{L}|[^,(\\[]++,|[\\d.]{3}|\\p{L}++=");

    /** Words to drop from a name, as from "config.dim", "energy of the gas" and "energy is about". */
    private static final Pattern HOLDER = Pattern.compile("(?i)^(?:(?:config|cfg|args|opts|options|params?|parameters|"
            + "settings|input|model|system|sim|self|results?)[./])++(?=\\p{L})| of the "
            + "(?:system|gas)$| (?:is|was|equals)(?: about| approximately)?$");

    private static final Pattern NEGATED = Pattern.compile("[$\\h]*+-(?!-)");
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*(?:\\[([^\\[\\]]*)\\]|\\(([^()]*)\\))");
    private static final Pattern UNIT_SUFFIX = Pattern.compile(
            "(.+?)(?:\\s+in(?: units of)?\\s+|\\s*/\\s*|_|\\s+)\\(?([^\\s/_()]+(?:[ *]\\\\?omega)?)\\)?");
    private static final Pattern PER_PARTICLE =
            Pattern.compile("(.+?)(?:/n|/nkb?|/\\(nkb?\\)|\\(?per(?:particle|atom)\\)?|pern|/particle)");
    private static final String SPREAD = "standarddeviation|stddev|stdev|std|sd";
    private static final String ERROR_WORD = "(?<word>stat(?:istical)?err(?:or)?|standarderror|stderror|stderr|"
            + SPREAD + "|errorbar|errors?|err|sem|se|sigma|σ|uncertainty|unc|±|\\+/?)";
    private static final List<Pattern> ERROR_FORMS = Stream.of(
                    ERROR_WORD + "(?:ofthemean)?(?<owner>)",
                    "(?:" + ERROR_WORD + "(?:of|in|on)?|delta|δ|d)(?<owner>.+)",
                    ERROR_WORD + "(?<owner>.+)",
                    "(?<owner>.+?)" + ERROR_WORD)
            .map(Pattern::compile)
            .toList();
    private static final Pattern SIDE = Pattern.compile(
            "(?i)(.+?)[ _]?(?:(-|−|minus|lo|low|lower|down)|\\+|plus|hi|high|upper|up)|(?:(lower)|upper)[ _](.+)");
    private static final Pattern WITH_ERROR = Pattern.compile("(.+?)\\s*(?:±|\\+/-)\\s*[^\\s\\[]+(\\s*\\[.*)?");
    private static final Pattern CONDITION_SUFFIX =
            Pattern.compile("(.+?)[ _,@]\\{?(\\p{L}+) ?=? ?(\\d[\\d.]*)\\}?|(.+?)[ _]((?i:bosons?|fermions?|bose))");
    private static final Pattern NATURAL_WAVE = Pattern.compile("q[/\\[(]++(" + ColumnUnit.NATURAL_WAVES + ")[)\\]]*+");

    private static final Pattern TRAP_BETA = Pattern.compile(
            "(?:beta|β)(?:hbar|h|ħ|ℏ)?(?:omega|ω|w)0?|bhw|(?:hbar|h|ħ|ℏ)(?:omega|ω|w)(?:beta|β|/\\(?k?b?t\\)?)");

    /** Words that leave a meaning as it is, and words that name one of several ways to the same value. */
    private static final Set<String> NEUTRAL = Set.of(
            "total",
            "mean",
            "average",
            "avg",
            "ave",
            "value",
            "the",
            "internal",
            "thermal",
            "final",
            "canonical",
            "val",
            "our",
            "my");

    private static final Set<String> QUALIFYING = Set.of(
            "exact",
            "analytic",
            "analytical",
            "computed",
            "calc",
            "sim",
            "simulated",
            "calculated",
            "estimated",
            "measured",
            "numerical",
            "estimate",
            "estimator",
            "thermodynamic",
            "thermo",
            "primitive",
            "prim",
            "virial",
            "centroid",
            "pimc",
            "pimd",
            "qmc",
            "mc",
            "result",
            "converged");
    private static final Set<String> BEFORE_A_SETTING = Set.of(
            "number",
            "num",
            "of",
            "total",
            "the",
            "target",
            "bath",
            "simulation",
            "system",
            "trap",
            "harmonic",
            "pair",
            "imaginary",
            "space",
            "spatial");
    private static final Pattern COUNT_OF =
            Pattern.compile("(?:numberof|num|n)(.{4,})|(.{3,}?)(?:count|value|perparticle)");

    private static final Map<String, Setting> SETTINGS = new HashMap<>();
    private static final Map<String, Quantity> OBSERVABLES = new HashMap<>();
    private static final Map<String, Meaning.Other> OTHERS = new HashMap<>();

    static {
        for (Setting setting : Setting.values()) {
            setting.spellings().forEach(spelling -> SETTINGS.put(spelling, setting));
        }
        for (Quantity observable : Quantity.values()) {
            observable.spellings().forEach(spelling -> OBSERVABLES.put(spelling, observable));
        }
        Map.of(
                        Meaning.Other.BLOCKS, "blocks nblocks nblock numblocks numberofblocks bins nbins numbins",
                        Meaning.Other.SAMPLES,
                                "samples nsamples nsample nsamp numsamples numbersamples numberofsamples "
                                        + "samplecount samplesize count nmeas measurements nmeasurements",
                        Meaning.Other.QUANTITY, "quantity observable property name parameter variable key",
                        Meaning.Other.VALUE, "value mean average avg estimate result")
                .forEach((meaning, names) -> List.of(names.split(" ", -1)).forEach(name -> OTHERS.put(name, meaning)));
    }

    private UsualNames() {}

    static Optional<Meaning> meaning(String written) {
        if (written.length() > LONGEST_NAME
                || written.chars().noneMatch(c -> Character.isLetter(c) || c == '±' || c == '+')
                || SENTENCE.matcher(written).lookingAt()) {
            return Optional.empty();
        }
        // gnuplot users number their columns, as in 2:E.
        String unnumbered = COLUMN_NUMBER
                .matcher(written.endsWith(":") ? written.substring(0, written.length() - 1) : written)
                .replaceFirst("");
        unnumbered = HOLDER.matcher(unnumbered).replaceAll("");
        Matcher withError = WITH_ERROR.matcher(unnumbered);
        String name = withError.matches() ? withError.group(1) + Objects.toString(withError.group(2), "") : unnumbered;
        // A name loses its hyphens, but -lnZ is not lnZ.
        return withUnit(name)
                .or(() -> withConditions(name))
                .filter(meaning -> !(meaning instanceof Meaning.Result
                        && NEGATED.matcher(name).lookingAt()))
                .or(() -> bars(name, ""));
    }

    private static Optional<Meaning> withUnit(String name) {
        Optional<Meaning> whole = bare(name, "");
        if (whole.isPresent()) {
            return whole;
        }
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            String before = bracketed.group(1);
            String inside =
                    Objects.toString(bracketed.group(2), bracketed.group(3)).strip();
            if (inside.contains("=") || !conditions(inside).isEmpty()) {
                return Optional.empty();
            }
            if (bracketed.group(2) != null || ColumnUnit.isUnit(inside) || ColumnUnit.isMechanical(inside)) {
                // T (K) has a unit, but e(k) is no energy in kelvin.
                boolean indexed = bracketed.group(2) == null
                        && inside.equals("k")
                        && !name.contains(" (")
                        && !Spelling.key(before).equals("t");
                return indexed
                        ? Optional.empty()
                        : bare(before, inside)
                                .or(() -> withConditions(before, inside))
                                .or(() -> bars(before, inside));
            }
            Setting argument = SETTINGS.get(Spelling.key(inside));
            return argument == null
                    ? bare(before + " " + inside, "")
                    : argument == Setting.LEVEL
                            ? Optional.empty()
                            : bare(before, "")
                                    .filter(meaning -> takes(meaning, argument))
                                    .or(() -> bare(before + " " + inside, ""));
        }
        Matcher suffix = UNIT_SUFFIX.matcher(name);
        // Only a unit in its own letter case counts here: E_k is a kinetic energy, not one in kelvin.
        return suffix.matches()
                        && (ColumnUnit.isUnit(suffix.group(2)) || ColumnUnit.isMechanical(suffix.group(2)))
                        && !suffix.group(2).equals("k")
                ? bare(suffix.group(1), suffix.group(2)).or(() -> bars(suffix.group(1), suffix.group(2)))
                : Optional.empty();
    }

    private static Optional<Meaning> withConditions(String name) {
        return withConditions(name, "");
    }

    /** E(q) is no total energy. */
    private static boolean takes(Meaning meaning, Setting argument) {
        return !Setting.OF_CORRELATIONS.contains(argument)
                || (meaning instanceof Meaning.Result result
                        && result.observable().dependsOn(argument));
    }

    /** What a letter such as S or F means at a wave. */
    static Optional<Meaning> ofWave(String name, String unit) {
        return bare(name + "(q)", unit).or(() -> bare(name + "(q,tau)", unit));
    }

    /** What "shell" and "tau" mean beside a correlation, which have other meanings elsewhere. */
    static Setting besideCorrelation(Setting setting) {
        return setting == Setting.LEVEL
                ? Setting.SHELL
                : setting == Setting.TIME_STEP ? Setting.IMAGINARY_TIME : setting;
    }

    /** Such as U(N=2, P=8), E_P8, E (bosons) and S(q=1.5). */
    private static Optional<Meaning> withConditions(String name, String unit) {
        Matcher bracketed = BRACKETED.matcher(name);
        Matcher suffix = CONDITION_SUFFIX.matcher(name);
        String head;
        String conditions;
        if (bracketed.matches()) {
            head = bracketed.group(1);
            conditions = Objects.toString(bracketed.group(2), bracketed.group(3));
        } else if (suffix.matches()) {
            head = Objects.toString(suffix.group(1), suffix.group(4));
            conditions = suffix.group(1) != null ? suffix.group(2) + "=" + suffix.group(3) : suffix.group(5);
        } else {
            return Optional.empty();
        }
        Map<Setting, String> settings = conditions(conditions);
        Optional<Meaning> inner = settings.isEmpty()
                ? Optional.empty()
                : ofWave(head, unit)
                        .filter(any -> Stream.of(Setting.WAVE_NUMBER, Setting.WAVE, Setting.LEVEL)
                                .anyMatch(settings::containsKey))
                        .or(() -> unit.isEmpty() ? withUnit(head).or(() -> withConditions(head)) : bare(head, unit));
        return inner.filter(Meaning.Result.class::isInstance)
                .map(Meaning.Result.class::cast)
                .filter(result -> settings.keySet().stream().allMatch(setting -> takes(result, setting)))
                .map(result -> {
                    Map<Setting, String> all = new EnumMap<>(Setting.class);
                    settings.forEach((setting, value) -> all.put(
                            result.observable().dependsOn(besideCorrelation(setting))
                                    ? besideCorrelation(setting)
                                    : setting,
                            value));
                    all.putAll(result.conditions());
                    return result.under(all);
                });
    }

    /** The settings in "N=2, P=8", or none unless it is all settings. */
    static Map<Setting, String> conditions(String text) {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        // The commas of a wave part its components, and not two settings.
        for (String part : text.replaceAll("(?<=wave ?=[-+\\d, ]{1,60}),(?= ?[-+]?\\d)", " ")
                .split("[,;]", -1)) {
            String[] sides = part.split("=", -1);
            Setting setting = SETTINGS.get(Spelling.key(sides[0]));
            if (sides.length == 2 && setting != null && !sides[0].strip().equals("M") && !sides[1].isBlank()) {
                settings.put(setting, sides[1].strip());
            } else if (part.strip().matches("(?i)bosons?|fermions?|bose")) {
                settings.put(Setting.STATISTICS, part.strip());
            } else {
                return Map.of();
            }
        }
        return settings;
    }

    private static Optional<Meaning> bare(String name, String unit) {
        String key = Spelling.key(name);
        // M counts slices or orbitals, and l is a length or an angular momentum.
        if (name.equals("M") || name.equals("l")) {
            return Optional.empty();
        }
        if (SETTINGS.containsKey(key)) {
            return Optional.of(new Meaning.Given(SETTINGS.get(key), unit));
        }
        if (OTHERS.containsKey(key)) {
            return Optional.of(OTHERS.get(key));
        }
        Matcher wave = NATURAL_WAVE.matcher(key);
        if (wave.matches()) {
            return Optional.of(new Meaning.Given(Setting.WAVE_NUMBER, wave.group(1)));
        }
        if (TRAP_BETA.matcher(key).matches()) {
            return Optional.of(new Meaning.Given(Setting.BETA, "1/hw"));
        }
        if (name.matches("[<⟨] ?[sS] ?[>⟩]")) {
            return Optional.of(Meaning.Result.of(Quantity.SIGN));
        }
        List<String> words = Arrays.stream(name.split("[\\h_-]++|(?<=\\p{Ll}{2})(?=\\p{Lu})", -1))
                .map(Spelling::key)
                .toList();
        return result(key, unit, false).or(() -> described(words, unit));
    }

    /** Without the words that change nothing, and without a symbol that only repeats the rest. */
    private static Optional<Meaning> described(List<String> words, String unit) {
        List<String> core = words.stream()
                .filter(word -> !NEUTRAL.contains(word) && !QUALIFYING.contains(word))
                .toList();
        boolean qualified = words.stream().anyMatch(QUALIFYING::contains);
        Optional<Meaning> result = withoutSymbol(core, key -> result(key, unit, qualified));
        List<String> plain =
                words.stream().dropWhile(BEFORE_A_SETTING::contains).toList();
        return result.or(() -> withoutSymbol(
                        plain,
                        key -> Optional.ofNullable(SETTINGS.get(key)).map(setting -> new Meaning.Given(setting, unit))))
                .or(() -> counted(String.join("", words)).map(setting -> new Meaning.Given(setting, unit)));
    }

    /** Such as n_dimensions, "number of fermions" and "beads per particle". */
    private static Optional<Setting> counted(String key) {
        Matcher count = COUNT_OF.matcher(key);
        if (!count.matches()) {
            return Optional.empty();
        }
        String thing = Objects.toString(count.group(1), count.group(2));
        return Optional.ofNullable(SETTINGS.getOrDefault(thing, SETTINGS.get("n" + thing)))
                .filter(setting -> setting == Setting.PARTICLES
                        || (setting.syntax() instanceof Syntax.Count && Setting.OF_MODEL.contains(setting)));
    }

    private static Optional<Meaning> withoutSymbol(List<String> words, Function<String, Optional<Meaning>> lookUp) {
        Optional<Meaning> whole = lookUp.apply(String.join("", words));
        if (whole.isPresent() || words.size() < 2) {
            return whole;
        }
        String symbol = words.get(words.size() - 1);
        return lookUp.apply(String.join("", words.subList(0, words.size() - 1)))
                .filter(meaning -> lookUp.apply(symbol).equals(Optional.of(meaning))
                        || (meaning instanceof Meaning.Result result
                                && symbol.matches(
                                        result.observable() == Quantity.K
                                                ? "[kt]"
                                                : result.observable() == Quantity.V ? "[uv]" : "")));
    }

    private static Optional<Meaning> result(String key, String unit, boolean qualified) {
        Matcher each = PER_PARTICLE.matcher(key);
        boolean perParticle = each.matches() || ColumnUnit.isPerParticle(unit);
        return Optional.ofNullable(OBSERVABLES.get(
                        (each.matches() ? each.group(1) : key).replaceFirst("(?<=.)(?:mean|avg|value)$", "")))
                .filter(observable -> !perParticle || observable.isExtensive())
                .map(observable -> new Meaning.Result(observable, perParticle, unit, Map.of(), qualified));
    }

    /** Reads a name such as dE as the error of E. Whether the table has a column E is checked later. */
    private static Optional<Meaning> bars(String name, String unit) {
        Matcher sided = SIDE.matcher(name);
        // The end of err_chi is no side.
        boolean hasSide = sided.matches()
                && !name.matches("\\+/?-")
                && OBSERVABLES.keySet().stream().noneMatch(known -> known.length() > 2 && name.endsWith(known));
        int side = !hasSide ? 0 : sided.group(2) != null || sided.group(3) != null ? -1 : 1;
        String key = Spelling.key(hasSide ? Objects.toString(sided.group(1), sided.group(4)) : name);
        // A form that leaves a known owner goes first, or density_err would be the d of ensity_err.
        Matcher error = ERROR_FORMS.stream()
                .map(form -> form.matcher(key))
                .filter(Matcher::matches)
                .min(Comparator.comparing(form -> !form.group("owner").isEmpty()
                        && result(form.group("owner"), "", false).isEmpty()))
                .orElse(null);
        if (error == null) {
            return Optional.empty();
        }
        String word = Objects.toString(error.group("word"), "");
        String owner = error.group("owner").replaceFirst("^\\((.*)\\)$", "$1");
        return Optional.of(new Meaning.Bars(owner, unit, side, word.matches(SPREAD)));
    }
}
