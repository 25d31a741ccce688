package org.fermitrap.check.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.check.verdict.ColumnSample;
import org.fermitrap.check.verdict.ExactValues;
import org.fermitrap.check.verdict.Likeness;
import org.fermitrap.check.verdict.Remedy;
import org.fermitrap.check.verdict.Tolerance;
import org.fermitrap.input.meaning.ClaimReader;
import org.fermitrap.input.meaning.ColumnName;
import org.fermitrap.input.meaning.Meaning;
import org.fermitrap.input.meaning.Outline;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.Numeral;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Unit;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Syntax;
import org.fermitrap.work.Refusal;

/** Finds what the unknown columns and keys of a file are from their values: which give the point, and which results. */
public final class ReadingSearch {
    /** The search reads this many characters, and only the trial of what it finds reads all. */
    private static final int HEAD = 1 << 15;

    private static final int MOST_NAMES = 14;
    private static final int MOST_COLUMNS = 100;
    private static final int LEAST_BINS = 4;
    private static final int MOST_OF_PROFILE = 4;
    /** Each reading that is tried parses the text again. This bounds the characters of them all. */
    private static final int MOST_PARSED = 1 << 21;

    /** About this many quantities are of the size of any one column. */
    private static final double QUANTITIES_IN_REACH = 3;
    /** A larger count is more likely a seed or the steps, and its exact values take long. */
    private static final int MOST_PARTICLES = 1000;

    private static final List<Setting> TEMPERATURES = List.of(Setting.BETA, Setting.TEMPERATURE, Setting.THETA);
    private static final List<Setting> OF_MODEL = List.of(
            Setting.BEADS,
            Setting.DIMENSIONS,
            Setting.XI,
            Setting.SPIN_STATES,
            Setting.OMEGA,
            Setting.COUPLING,
            Setting.RS);

    private final SheetSource text;
    private final ReadingOptions options;
    private final Tolerance rule;
    private final ExactValues values = ExactValues.rough(0.5, 3);
    /** These options make a table of a file that has none as it stands. */
    private Remedy opener = Remedy.NONE;

    private Outline outline = new Outline(Map.of(), false, 0);
    private int tried;
    private long parsed;

    /** A reading takes some unknown names for settings, and fits the other columns as results. */
    private record Reading(Map<ColumnName, Setting> settings, List<ColumnFit> fits, boolean agrees) {
        /** People print the point before its results. That decides where, as for a hot gas, U(β) is its own inverse. */
        double chance() {
            int first = fits.stream()
                    .mapToInt(fit -> fit.sample().column().name().position())
                    .min()
                    .orElse(0);
            return fits.stream().mapToDouble(ColumnFit::chance).min().orElse(1)
                    * (settings.keySet().stream().anyMatch(name -> name.position() > first)
                            ? ColumnFit.MARGIN * ColumnFit.MARGIN
                            : 1);
        }
    }

    private ReadingSearch(SheetSource whole, ReadingOptions options, Tolerance rule) {
        text = whole.head(HEAD);
        this.options = options;
        this.rule = rule;
    }

    /**
     * Proposes the reading that the values bear out best. For a file that is unclear as it stands, readings as a
     * profile follow.
     */
    public static Stream<Suggester.Proposal> proposals(
            SheetSource file, ReadingOptions options, Tolerance rule, boolean unclear) {
        ReadingSearch search = new ReadingSearch(file, options, rule);
        Optional<Remedy> best = search.find();
        List<Remedy> profiles = unclear ? search.asProfile() : List.of();
        return Stream.concat(
                best.stream().map(remedy -> new Suggester.Proposal(remedy, search.tried)),
                profiles.stream().map(remedy -> new Suggester.Proposal(remedy, profiles.size())));
    }

    /**
     * Proposes columns as a position, a value and perhaps its error. A profile has no exact value to look for until the
     * first two are named.
     */
    private List<Remedy> asProfile() {
        List<ColumnName> names = outline.unknown().entrySet().stream()
                .filter(column -> column.getKey().position() >= 0
                        && !column.getKey().isReference()
                        && Set.copyOf(column.getValue()).size() >= LEAST_BINS)
                .map(Map.Entry::getKey)
                .toList();
        List<Remedy> remedies = new ArrayList<>();
        for (int value = 1; value < names.size() && names.size() <= MOST_OF_PROFILE; value++) {
            // Bars that are not small would make any values agree.
            boolean hasBars =
                    value + 1 < names.size() && size(names.get(value + 1)) < Likeness.NEAR * size(names.get(value));
            for (String position : List.of("r", "x")) {
                for (String meaning : List.of("density", "density/N", "pair")) {
                    Map<ColumnName, String> words = new LinkedHashMap<>();
                    words.put(names.get(0), position);
                    words.put(names.get(value), meaning);
                    remedies.add(remedy(words, new Remedy(List.of(), opener.columns())));
                    if (hasBars) {
                        words.put(names.get(value + 1), "error");
                        remedies.add(remedy(words, new Remedy(List.of(), opener.columns())));
                    }
                }
            }
        }
        return remedies;
    }

    private double size(ColumnName name) {
        return outline.unknown().getOrDefault(name, List.of()).stream()
                .flatMap(cell -> Numeral.in(cell.replace(',', '.')).stream().limit(1))
                .mapToDouble(Numeral::size)
                .sum();
    }

    private Optional<Remedy> find() {
        if (text.size() > 32 * HEAD || !open()) {
            return Optional.empty();
        }
        List<Reading> readings = read(Map.of()).map(List::of).orElseGet(this::withPoints);
        Optional<Reading> best = best(readings);
        if (best.filter(Reading::agrees).isEmpty()) {
            // A further setting must make the values right, and far likelier than they were.
            double toBeat = Suggester.CHANCE * best.map(Reading::chance).orElse(1.0);
            Optional<Reading> near = best;
            best = best((readings.size() > TEMPERATURES.size() ? near.stream() : readings.stream())
                    .flatMap(reading -> with(reading.settings(), OF_MODEL))
                    .flatMap(settings -> read(settings).stream())
                    .filter(reading -> reading.agrees() && reading.chance() < toBeat)
                    .toList());
        }
        return best.map(this::remedy).filter(remedy -> !remedy.equals(Remedy.NONE));
    }

    /** Takes the outline of the file, and tells whether it has one. */
    private boolean open() {
        try {
            outline = Outline.of(text, options.and(List.of(), List.of()));
            if (!outline.hasTable()) {
                opener = outline.unreadWidth() > 1
                        ? new Remedy(List.of(), Collections.nCopies(outline.unreadWidth(), "-"))
                        : outline.unknown().entrySet().stream()
                                .max(Comparator.comparingInt(
                                        key -> String.join("", key.getValue()).length()))
                                .map(key -> Remedy.ofMap(key.getKey().text(), "U"))
                                .orElse(Remedy.NONE);
                outline = Outline.of(text, options.and(opener.pairs(), opener.columns()));
            }
            return outline.hasTable()
                    && outline.unknown().keySet().stream().allMatch(name -> name.position() < MOST_COLUMNS);
        } catch (Refusal unreadable) {
            return false;
        }
    }

    /** Tries the unknown columns as the temperature and as N, for a file that lacks one or both. */
    private List<Reading> withPoints() {
        List<Map<ColumnName, Setting>> counted =
                with(Map.of(), List.of(Setting.PARTICLES)).toList();
        List<Reading> ofOne = Stream.concat(counted.stream(), with(Map.of(), TEMPERATURES))
                .flatMap(settings -> read(settings).stream())
                .toList();
        return !ofOne.isEmpty()
                ? ofOne
                : counted.stream()
                        .flatMap(settings -> with(settings, TEMPERATURES))
                        .flatMap(settings -> read(settings).stream())
                        .toList();
    }

    /** Lists each way to give one more unknown name one of these meanings. */
    private Stream<Map<ColumnName, Setting>> with(Map<ColumnName, Setting> settings, List<Setting> meanings) {
        return outline.unknown().entrySet().stream()
                .limit(MOST_NAMES)
                .filter(name -> !settings.containsKey(name.getKey()))
                .flatMap(name -> meanings.stream()
                        .filter(meaning -> mayBe(meaning, name.getValue()))
                        .map(meaning -> {
                            Map<ColumnName, Setting> more = new LinkedHashMap<>(settings);
                            more.put(name.getKey(), meaning);
                            return more;
                        }));
    }

    /** Spares the parsing of a reading that would be refused, or that is not worth its time. */
    private static boolean mayBe(Setting setting, List<String> cells) {
        boolean count = setting == Setting.PARTICLES || setting.syntax() instanceof Syntax.Count;
        return cells.stream().allMatch(cell -> {
            try {
                return PrintedNumber.parse(cell, DecimalMark.UNSETTLED)
                        .value()
                        .filter(value -> !count || value.stripTrailingZeros().scale() <= 0)
                        .filter(value -> setting != Setting.PARTICLES || value.doubleValue() <= MOST_PARTICLES)
                        .isPresent();
            } catch (Refusal noNumber) {
                return false;
            }
        });
    }

    private Optional<Reading> best(List<Reading> readings) {
        List<Reading> likely = readings.stream()
                .filter(reading -> !reading.fits().isEmpty()
                        && (tried == 1 || reading.chance() * tried < Suggester.CHANCE / QUANTITIES_IN_REACH))
                .sorted(Comparator.comparingDouble(Reading::chance))
                .toList();
        List<Reading> rivals = likely.stream().anyMatch(Reading::agrees)
                ? likely.stream().filter(Reading::agrees).toList()
                : likely;
        return rivals.stream()
                .findFirst()
                .filter(first -> rivals.size() == 1 || rivals.get(1).chance() > ColumnFit.MARGIN * first.chance());
    }

    /** Reads the file with these columns as settings. The result is empty unless every row then has its point. */
    private Optional<Reading> read(Map<ColumnName, Setting> settings) {
        parsed += text.size();
        if (parsed > MOST_PARSED) {
            return Optional.empty();
        }
        List<ColumnSample> samples;
        try {
            Remedy trial = remedy(new Reading(settings, List.of(), false), opener);
            samples = new ClaimReader(options.and(trial.pairs(), trial.columns()))
                    .survey(text).stream()
                            .map(ColumnSample::of)
                            .filter(sample -> !sample.cells().isEmpty())
                            .toList();
        } catch (Refusal noPoints) {
            return Optional.empty();
        }
        if (samples.isEmpty()) {
            return Optional.empty();
        }
        tried++;
        List<Meaning.Result> checked =
                samples.stream().flatMap(sample -> stated(sample).stream()).toList();
        List<ColumnFit> fits = new ArrayList<>();
        boolean allFit = true;
        Set<ColumnName> taken = new HashSet<>();
        for (ColumnSample sample : samples) {
            ColumnName name = sample.column().name();
            if (stated(sample).isPresent()
                    || (sample.isMeasured()
                            && !name.isReference()
                            && !taken.contains(name.identity())
                            && (name.isMappable() || name.position() >= 0))) {
                List<ColumnSample> later = samples.stream()
                        .filter(other -> stated(other).isEmpty()
                                && name.position() >= 0
                                && other.column().name().position() > name.position()
                                && !taken.contains(other.column().name().identity()))
                        .toList();
                Optional<ColumnFit> fit = ColumnFit.best(
                                sample, meanings(sample, checked), checked::contains, later, values, rule)
                        .filter(found -> isOffered(found, checked));
                fit.ifPresent(found -> {
                    fits.add(found);
                    taken.add(name.identity());
                    found.bars().ifPresent(bars -> taken.add(bars.identity()));
                });
                allFit &= fit.isPresent() || stated(sample).isEmpty();
            }
        }
        if (samples.stream()
                .filter(sample -> stated(sample).isEmpty()
                        && !taken.contains(sample.column().name().identity()))
                .anyMatch(rest ->
                        fits.stream().anyMatch(fit -> stated(fit.sample()).isEmpty() && fit.mayBeReferenceFor(rest)))) {
            fits.clear();
        }
        return Optional.of(new Reading(
                settings, fits, allFit && !fits.isEmpty() && fits.stream().allMatch(ColumnFit::agrees)));
    }

    private Optional<Meaning.Result> stated(ColumnSample sample) {
        return sample.column()
                .stated()
                .filter(meaning ->
                        !opener.pairs().contains(sample.column().name().text() + "=U"));
    }

    /** A known name is read otherwise only if that makes it right. Any new meaning must be beyond chance. */
    private boolean isOffered(ColumnFit fit, List<Meaning.Result> checked) {
        Optional<Meaning.Result> stated = stated(fit.sample());
        return stated.equals(Optional.of(fit.meaning()))
                || ((stated.isEmpty() || fit.agrees())
                        && fit.chance()
                                < Suggester.CHANCE / (checked.contains(fit.meaning()) ? 1 : QUANTITIES_IN_REACH));
    }

    /** A known name keeps its quantity, unless it is a single letter. Half of E is a bug, and no K or V. */
    private List<Meaning.Result> meanings(ColumnSample sample, List<Meaning.Result> checked) {
        Set<String> units = new LinkedHashSet<>(List.of(""));
        checked.stream()
                .filter(meaning -> meaning.observable().isEnergy())
                .forEach(meaning -> units.add(meaning.unit()));
        String name = sample.column().name().text();
        // A unit counts only if something states it: another column, or a word of the name.
        Arrays.stream(name.split("[^\\p{L}]++", -1))
                .filter(word -> word.length() > 1 && Unit.find(word).isPresent())
                .forEach(units::add);
        Optional<Meaning.Result> stated = stated(sample);
        boolean potential = RunReadings.mayBePotential(name);
        return Stream.of(
                        stated.stream(),
                        checked.stream()
                                .filter(meaning -> stated.isEmpty()
                                        && meaning.conditions()
                                                .equals(sample.column().conditions())),
                        Likeness.candidates(units, sample).stream()
                                .map(meaning -> potential && meaning.observable() == Quantity.K
                                        ? meaning.as(Quantity.V)
                                        : meaning)
                                .filter(meaning -> stated.isEmpty()
                                        || meaning.observable() == stated.get().observable()
                                        || (name.length() <= 1
                                                && !(name.equals("E") && meaning.observable() == Quantity.K))))
                .flatMap(meanings -> meanings)
                .toList();
    }

    private Remedy remedy(Reading reading) {
        return remedy(reading, new Remedy(List.of(), opener.columns()));
    }

    /** Writes a reading as options: as {@code --map} where the columns have names, and else as {@code --columns}. */
    private Remedy remedy(Reading reading, Remedy base) {
        Map<ColumnName, String> words = new LinkedHashMap<>();
        reading.settings().forEach((name, setting) -> words.put(name, setting.column()));
        for (ColumnFit fit : reading.fits()) {
            ColumnName name = fit.sample().column().name();
            if (!stated(fit.sample()).equals(Optional.of(fit.meaning()))) {
                words.put(name, Likeness.asMeaning(fit.meaning()));
            }
            fit.bars()
                    .ifPresent(bars -> words.put(
                            bars,
                            bars.position() == name.position() + 1
                                    ? "error"
                                    : fit.meaning().label() + "_err"));
        }
        return remedy(words, base);
    }

    private Remedy remedy(Map<ColumnName, String> words, Remedy base) {
        List<String> columns = new ArrayList<>(base.columns().isEmpty() ? options.declared() : base.columns());
        words.keySet().stream()
                .filter(name -> !name.isMappable() && columns.isEmpty())
                .findFirst()
                .ifPresent(nameless -> nameless.header()
                        .forEach(name -> columns.add(
                                name.isEmpty()
                                                || outline.unknown().keySet().stream()
                                                        .anyMatch(unknown ->
                                                                unknown.text().equals(name))
                                        ? "-"
                                        : name)));
        List<String> pairs = new ArrayList<>(base.pairs());
        words.forEach((name, word) -> {
            if (name.position() >= 0 && name.position() < columns.size()) {
                columns.set(name.position(), word);
            } else if (!name.text().equals(word) || !word.matches("[rx]")) {
                pairs.add(name.text() + "=" + word);
            }
        });
        return new Remedy(pairs, columns.equals(options.declared()) ? List.of() : columns);
    }
}
