package org.fermitrap.input.meaning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.table.Glossary;
import org.fermitrap.input.table.Statement;
import org.fermitrap.input.text.NumbersInText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Unit;
import org.fermitrap.model.spectrum.Action;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Spelling;
import org.fermitrap.request.Syntax;
import org.fermitrap.work.Refusal;

/** What the names in a file mean: their usual meanings, and those that {@code --map} gives. Not for several threads. */
final class Vocabulary implements Glossary {
    private static final int MOST_REMEMBERED = 20_000;

    /** Text that does not change the meaning of the name after it, as in "run 3 E" or "got E". */
    private static final Pattern LEADS_IN =
            Pattern.compile("(?:\\d|[\\])>.!]|\\b(?i:for|with|at|and|using|where|when|so|"
                    + "then|now|set|got|gives|to|is|info|debug|run|results?))\\h++$");

    private static final Pattern RECIPROCAL = Pattern.compile("1(?:\\.0*)?/(?!π|pi)(\\D++)");
    private static final Pattern NUMERIC = Pattern.compile("(?is).*(?:\\d|π|\\bpi\\b).*|one|two|three");

    private static final Pattern ESTIMATOR =
            Pattern.compile("(?i)(?:\\d+[:)]\\s*)?(.+?)[ _]?(?:vir|cv|th|td|prim|direct|virial|thermo|primitive)");
    private static final Pattern LETTER = Pattern.compile("(?i)[<⟨]?([kv])[>⟩]?((?:[/ _\\[(].*)?)");

    private final NameMap maps;
    private final int declaredColumns;
    private final Map<String, Optional<Meaning>> remembered = new HashMap<>();
    private final Optional<Meaning.Result> ofBareConditions;
    private final Set<Enum<?>> met = new HashSet<>();
    private Set<Enum<?>> hidden = Set.of();
    private boolean keepsBins;
    private boolean lettersAtWaves;
    private Set<Setting> besideCorrelations = Set.of();

    Vocabulary(ReadingOptions options) {
        maps = options.maps();
        declaredColumns = options.declared().size();
        ofBareConditions = options.quantity();
    }

    /** The meaning of a word that the user gave as one. */
    static Meaning required(String word, String option) {
        String name = word.strip();
        if (Set.of("ignore", "skip", "-", "_", "").contains(name.toLowerCase(Locale.ROOT))) {
            return Meaning.Other.IGNORED;
        }
        return ofRunOnly(name)
                .or(() -> UsualNames.meaning(name))
                .filter(meaning -> !(meaning instanceof Meaning.Bars bars)
                        || bars.owner().isEmpty()
                        || UsualNames.meaning(bars.owner())
                                .or(() -> ofLetter(bars.owner()))
                                .isPresent())
                .or(() -> ofLetter(name))
                .or(() -> abbreviated(name))
                .orElseThrow(() -> new Refusal(
                        option + ": " + Refusal.quote(word) + " means nothing here; use N, beta, T, xi, beads, "
                                + "level, a quantity such as U or U/N, error, or ignore"));
    }

    /** The meanings that only the user can give, and only to the columns of a run. */
    static Optional<Meaning> ofRunOnly(String word) {
        if (word.matches("(?i)(?:log_)?weight")) {
            return Optional.of(word.equalsIgnoreCase("weight") ? Meaning.Other.WEIGHT : Meaning.Other.LOG_WEIGHT);
        }
        String energy = word.replaceFirst("(?i)\\* ?sign", "");
        return energy.equals(word)
                ? Optional.empty()
                : UsualNames.meaning(energy)
                        .or(() -> ofLetter(energy))
                        .filter(meaning -> meaning instanceof Meaning.Result result
                                && (result.observable().isThermal()
                                        || !result.observable().coordinates().isEmpty()))
                        .map(result -> new Meaning.TimesSign((Meaning.Result) result));
    }

    /** K and V, which in a file need their neighbours to mean these. */
    static Optional<Meaning> ofLetter(String name) {
        Matcher letter = LETTER.matcher(name);
        return letter.matches()
                ? UsualNames.meaning(
                                (letter.group(1).equalsIgnoreCase("k") ? "kinetic" : "potential") + letter.group(2))
                        .filter(Meaning.Result.class::isInstance)
                : Optional.empty();
    }

    /** An estimator with a short ending, such as E_cv or Kvir. Such an ending has other meanings too. */
    static Optional<Meaning> abbreviated(String name) {
        Matcher estimator = ESTIMATOR.matcher(name);
        return estimator.matches()
                ? UsualNames.meaning(estimator.group(1))
                        .or(() -> ofLetter(estimator.group(1)))
                        .filter(meaning -> meaning instanceof Meaning.Result result
                                && result.observable().isEnergy())
                        .map(meaning -> ((Meaning.Result) meaning).asQualified())
                : Optional.empty();
    }

    boolean isMapped(String name, List<String> header) {
        return maps.keyOf(name, header).isPresent();
    }

    /** The meaning of one name of a header, which counts as a use of its pair in {@code --map}. */
    Optional<Meaning> meaning(String name, List<String> header) {
        Optional<String> key = maps.keyOf(name, header);
        key.ifPresent(maps::markUsed);
        return key.map(maps.meanings()::get).or(() -> usual(name)).map(found -> inContext(name, found));
    }

    Optional<Meaning> peek(String name) {
        return maps.keyOf(name, List.of())
                .map(maps.meanings()::get)
                .or(() -> usual(name))
                .map(found -> inContext(name, found));
    }

    /** Beside a correlation, "shell" is that of a wave and "tau" an imaginary time, but dtau is still the time step. */
    Meaning inContext(String name, Meaning meaning) {
        return meaning instanceof Meaning.Given given
                        && besideCorrelations.contains(given.setting())
                        && !Spelling.key(name).matches("(?:d|δ|.*step).*")
                ? new Meaning.Given(UsualNames.besideCorrelation(given.setting()), given.unit())
                : meaning;
    }

    private Optional<Meaning> usual(String name) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered
                .computeIfAbsent(name, this::lookUp)
                .filter(meaning -> hidden.isEmpty()
                        || (keepsBins && RunHeading.isBin(meaning))
                        || meaning.subjects().noneMatch(hidden::contains));
    }

    /** From now on S and F are correlations, and no entropy or free energy. */
    void readLettersAtWaves() {
        lettersAtWaves = true;
        remembered.clear();
    }

    private Optional<Meaning> lookUp(String name) {
        Optional<Meaning> meaning = (lettersAtWaves ? UsualNames.ofWave(name, "") : Optional.<Meaning>empty())
                .or(() -> UsualNames.meaning(name))
                .or(() -> ofBareConditions
                        .filter(result -> !UsualNames.conditions(name).isEmpty())
                        .map(result -> result.under(UsualNames.conditions(name))));
        meaning.ifPresent(found -> found.subjects().forEach(met::add));
        return meaning;
    }

    /** Whether any word so far had this usual meaning, wherever it stood. */
    boolean hasMet(Enum<?> subject) {
        return met.contains(subject);
    }

    /** From now on these settings are read as they are beside a correlation. */
    void readBesideCorrelations(Set<Setting> settings) {
        besideCorrelations = settings;
    }

    /** From now on a name that says where its value is taken is never hidden. */
    void keepBins() {
        keepsBins = true;
    }

    /** From now on the usual names of these settings and observables mean nothing. */
    void hide(Set<Enum<?>> subjects) {
        hidden = subjects;
    }

    @Override
    public Role roleOf(String name) {
        Meaning meaning = peek(name)
                .or(() -> name.length() < 20 && (name.contains("K") || name.contains("V"))
                        ? ofLetter(name)
                        : Optional.empty())
                .orElse(null);
        if (meaning instanceof Meaning.Bars bars) {
            return bars.owner().isEmpty()
                            || peek(bars.owner())
                                    .or(() -> ofLetter(bars.owner()))
                                    .filter(Meaning.Result.class::isInstance)
                                    .isPresent()
                            || isMapped(name, List.of())
                    ? Role.ERROR_BAR
                    : Role.UNKNOWN;
        }
        if (meaning instanceof Meaning.Other) {
            return Role.OTHER;
        }
        return meaning == null ? Role.UNKNOWN : meaning instanceof Meaning.Given ? Role.SETTING : Role.RESULT;
    }

    Optional<Meaning.Given> given(String name) {
        return peek(name).filter(Meaning.Given.class::isInstance).map(Meaning.Given.class::cast);
    }

    @Override
    public Optional<String> settingOf(String name, String value) {
        // A --map that ignores this name or makes it a setting counts as used, so that it is not refused as idle.
        maps.keyOf(name, List.of())
                .filter(key -> !(maps.meanings().get(key) instanceof Meaning.Result))
                .ifPresent(maps::markUsed);
        Optional<Setting> setting = given(name)
                .map(Meaning.Given::setting)
                .filter(found -> isMapped(name, List.of()) || fits(name, found, value));
        return setting.map(found -> found.slot().name());
    }

    /** Whether a value can be one of this setting. A legend is none, and a short name may mean something else. */
    static boolean fits(String name, Setting setting, String value) {
        if (NumbersInText.isTally(value)) {
            return false;
        }
        if (Mentions.isForeign(value)) {
            return true;
        }
        if (setting == Setting.ACTION) {
            return Action.find(value).isPresent();
        }
        if (setting.syntax() instanceof Syntax.Word) {
            return !value.isEmpty()
                    && (setting != Setting.STATISTICS
                            || Spelling.key(name).contains("statistics")
                            || Mentions.isStatistics(value));
        }
        // 1/kT is a definition, and 1/meV a value.
        Matcher reciprocal = RECIPROCAL.matcher(value);
        if (!NUMERIC.matcher(value).matches()
                || (reciprocal.matches() && Unit.find(reciprocal.group(1)).isEmpty())) {
            return false;
        }
        return switch (name) {
            case "P", "p", "n" ->
                !value.matches("[+-]?\\d*\\.\\d*[1-9].*|-.*|0*\\.?0*|.*[eEdD]-.*")
                        || value.matches("[1-9]\\.\\d+[eEdD]\\+?0*[1-9]");
            case "d", "D" -> value.matches("[1-6](?:[.,]0*(?:[eEdD][+-]?0+)?)?[dD]?(?: .*)?|\\[.*|one|two|three");
            case "b", "B" -> value.matches("\\[?0?[.,]\\d.*|.*[eEdD]-.*|\\d+/\\d+.*|0");
            default -> true;
        };
    }

    @Override
    public String nameIn(String label) {
        if (isColumn(label)) {
            return label;
        }
        for (int space = label.indexOf(' '); space >= 0; space = label.indexOf(' ', space + 1)) {
            String end = label.substring(space + 1);
            if (!end.startsWith(" ") && isColumn(end)) {
                String before = label.substring(0, space + 1);
                // "Spring energy" is no energy, but a symbol keeps its meaning after most words.
                boolean symbol = Spelling.key(end).matches("[^\\[(]{1,5}(?:[\\[(].*)?|nbeads")
                        && !end.matches("(?i)sign|error|mean|value|count|name|level|stats?");
                boolean stands = LEADS_IN.matcher(before).find()
                        || before.endsWith("  ")
                        || (symbol && !Qualifiers.changeMeaning(before));
                return stands && !before.endsWith("up to ") ? end : label;
            }
        }
        return label;
    }

    @Override
    public boolean concernsRun(String name) {
        return Qualifiers.concernRun(name);
    }

    @Override
    public boolean describes(String name, String value) {
        return value.matches("[<⟨]\\p{L}++[>⟩]")
                || (name.equalsIgnoreCase("potential")
                        && value.matches("\\p{L}[\\p{L} _-]*+")
                        && !PrintedNumber.resembles(value));
    }

    @Override
    public boolean changesMeaning(String before) {
        return Qualifiers.changeMeaning(before);
    }

    @Override
    public boolean takesList(String name) {
        return given(name)
                .map(Meaning.Given::setting)
                .filter(setting -> setting.syntax() instanceof Syntax.Compound && setting != Setting.PARTICLES)
                .isPresent();
    }

    @Override
    public int declaredColumns() {
        return declaredColumns;
    }

    /** Whether a setting of this name is a guess, since the name has another usual meaning. */
    boolean isGuess(String name) {
        return name.matches("(?:[PpDdBbntLm]|tau|τ)(?:\\W.*)?") && !isMapped(name, List.of());
    }

    @Override
    public boolean isUnit(String word) {
        return ColumnUnit.isUnit(word);
    }

    @Override
    public List<Statement> mentions(String text) {
        return Mentions.in(text, this::given);
    }

    @Override
    public boolean reportsResult(String text) {
        return Mentions.reportsResult(text);
    }
}
