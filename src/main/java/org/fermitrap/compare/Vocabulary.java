package org.fermitrap.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.request.Observable;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Spelling;
import org.fermitrap.table.read.Glossary;
import org.fermitrap.work.Refusal;

/** Reads the names of columns: their usual spellings, and those that {@code --map} adds. */
final class Vocabulary implements Glossary {
    private static final int LONGEST_NAME = 80;
    private static final Pattern COLUMN_NUMBER = Pattern.compile("^\\d+[:)]\\s*");
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*(?:\\[([^\\[\\]]*)\\]|\\(([^()]*)\\))");
    private static final Pattern UNIT_SUFFIX = Pattern.compile("(.+?)(?:\\s+in\\s+|\\s*/\\s*|_|\\s+)([^\\s/_]+)");
    private static final Pattern PER_PARTICLE =
            Pattern.compile("(.+?)(?:/n|/nkb?|/\\(nkb?\\)|\\(?perparticle\\)?|pern|/particle)");
    private static final String ERROR_WORD =
            "(?:stderror|stderr|stddev|stdev|errorbar|error|err|std|sem|sigma|σ|uncertainty|unc|±|\\+/?)";
    private static final Pattern ERROR =
            Pattern.compile(ERROR_WORD + "|(?:" + ERROR_WORD + "|delta|δ|d)\\(?(.+?)\\)?|(.+?)" + ERROR_WORD);
    private static final Pattern WITH_ERROR = Pattern.compile("(.+?)\\s*(?:±|\\+/-)\\s*[^\\s\\[]+(\\s*\\[.*)?");

    private static final Map<String, Setting> INPUTS = new HashMap<>();
    private static final Map<String, Observable> OBSERVABLES = new HashMap<>();

    static {
        for (Setting input : Setting.values()) {
            input.spellings().forEach(spelling -> INPUTS.put(spelling, input));
        }
        for (Observable observable : Observable.values()) {
            observable.spellings().forEach(spelling -> OBSERVABLES.put(spelling, observable));
        }
    }

    private final Map<String, Meaning> mapped = new HashMap<>();
    private final Map<String, Meaning> mappedInAnyCase = new HashMap<>();

    /** With the {@code NAME=MEANING} pairs of {@code --map}. */
    Vocabulary(List<String> pairs) {
        for (String pair : pairs) {
            int equals = pair.lastIndexOf('=');
            if (equals <= 0) {
                throw new Refusal("--map " + Refusal.quote(pair) + " is not NAME=MEANING; write it like --map Etot=U");
            }
            String name = pair.substring(0, equals).strip();
            mapped.put(name, required(pair.substring(equals + 1), "--map"));
            mappedInAnyCase.put(name.toLowerCase(Locale.ROOT), required(pair.substring(equals + 1), "--map"));
        }
    }

    /** The meaning of a word that the user gave as one. */
    static Meaning required(String word, String option) {
        if (Set.of("ignore", "skip", "-", "_", "").contains(word.strip().toLowerCase(Locale.ROOT))) {
            return new Meaning.Ignored();
        }
        return usual(word.strip(), List.of())
                .orElseThrow(() -> new Refusal(option + ": " + Refusal.quote(word)
                        + " means nothing here; use N, beta, T, xi, beads, level, a "
                        + "quantity such as U or U/N, error, or ignore"));
    }

    @Override
    public boolean isColumn(String name) {
        return meaning(name, List.of()).isPresent();
    }

    @Override
    public Optional<String> settingOf(String name) {
        return given(name).map(given -> given.input().slot().name());
    }

    @Override
    public boolean isResult(String name) {
        return meaning(name, List.of()).orElse(null) instanceof Meaning.Result;
    }

    @Override
    public boolean isUnit(String word) {
        return ColumnUnit.isUnit(word);
    }

    @Override
    public Optional<String> nameOfValue(String word) {
        return word.matches("(?i)fermions|bosons")
                ? Optional.of(Setting.STATISTICS.option().name())
                : Optional.empty();
    }

    /** The names of {@code --map}. */
    Set<String> mappedNames() {
        return mapped.keySet();
    }

    Optional<Meaning.Given> given(String name) {
        return meaning(name, List.of()).filter(Meaning.Given.class::isInstance).map(Meaning.Given.class::cast);
    }

    /** The meaning of one name of a header. */
    Optional<Meaning> meaning(String name, List<String> header) {
        if (mapped.containsKey(name)) {
            return Optional.of(mapped.get(name));
        }
        // With both n and N in a header, a map of one must leave the other alone.
        boolean hasExactMatch =
                header.stream().anyMatch(other -> other.equalsIgnoreCase(name) && mapped.containsKey(other));
        Meaning anyCase = hasExactMatch ? null : mappedInAnyCase.get(name.toLowerCase(Locale.ROOT));
        return anyCase != null
                ? Optional.of(anyCase)
                : name.length() > LONGEST_NAME ? Optional.empty() : usual(name, header);
    }

    private static Optional<Meaning> usual(String written, List<String> header) {
        // gnuplot users number their columns, as in 2:E.
        String unnumbered = COLUMN_NUMBER.matcher(written).replaceFirst("");
        Matcher withError = WITH_ERROR.matcher(unnumbered);
        String name = withError.matches() ? withError.group(1) + Objects.toString(withError.group(2), "") : unnumbered;
        Optional<Meaning> whole = bare(name, "");
        if (whole.isPresent()) {
            return whole;
        }
        Matcher bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            return bracketed.group(2) != null
                    ? bare(bracketed.group(1), bracketed.group(2).strip())
                    : parenthesised(bracketed.group(1), bracketed.group(3).strip(), name.contains(" ("), header);
        }
        Matcher suffix = UNIT_SUFFIX.matcher(name);
        // Only a unit in its own letter case counts here: E_k is a kinetic energy, not one in kelvin.
        return suffix.matches()
                        && ColumnUnit.isUnit(suffix.group(2))
                        && !suffix.group(2).equals("k")
                ? bare(suffix.group(1), suffix.group(2))
                : Optional.empty();
    }

    /** T (K) has a unit and U(T) an argument, while e(k) beside a column k is neither an energy in kelvin nor U. */
    private static Optional<Meaning> parenthesised(String name, String inside, boolean spaced, List<String> header) {
        Setting argument = INPUTS.get(Spelling.key(inside));
        if (argument != null) {
            return argument == Setting.LEVEL ? Optional.empty() : bare(name, "");
        }
        boolean indexed = header.stream().anyMatch(inside::equalsIgnoreCase)
                || (inside.equals("k") && !spaced && !Spelling.key(name).equals("t"));
        return !indexed && ColumnUnit.isUnit(inside) ? bare(name, inside) : Optional.empty();
    }

    private static Optional<Meaning> bare(String name, String unit) {
        String key = Spelling.key(name);
        if (INPUTS.containsKey(key)) {
            return Optional.of(new Meaning.Given(INPUTS.get(key), unit));
        }
        Optional<Meaning.Result> result = name.matches("[<⟨][sS][>⟩]")
                ? Optional.of(new Meaning.Result(Observable.SIGN, false, unit))
                : result(key, unit);
        Matcher error = ERROR.matcher(key);
        if (result.isPresent() || !error.matches()) {
            return result.map(Meaning.class::cast);
        }
        String owner = error.group(1) != null ? error.group(1) : error.group(2);
        return owner == null
                ? Optional.of(new Meaning.ErrorBar(Optional.empty(), unit))
                : result(owner, unit).map(named -> new Meaning.ErrorBar(Optional.of(named), unit));
    }

    private static Optional<Meaning.Result> result(String key, String unit) {
        Matcher each = PER_PARTICLE.matcher(key);
        boolean perParticle = each.matches() || ColumnUnit.isPerParticle(unit);
        return Optional.ofNullable(OBSERVABLES.get(
                        (each.matches() ? each.group(1) : key).replaceFirst("(?<=.)(?:mean|avg|value)$", "")))
                .filter(observable -> !perParticle || observable.isExtensive())
                .map(observable -> new Meaning.Result(observable, perParticle, unit));
    }
}
