package org.fermitrap.input.meaning;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.catalogue.Source;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetSource;
import org.fermitrap.request.Setting;
import org.fermitrap.request.Specification;
import org.fermitrap.request.Spelling;
import org.fermitrap.request.SystemKind;
import org.fermitrap.request.Value;
import org.fermitrap.work.Refusal;

/**
 * Decides which system a file is about, and so which of its names mean nothing to us: a trap is simulated in some box
 * too, and a force has a cutoff.
 */
final class SystemEvidence {
    private static final Pattern TRAP_WORDS =
            Pattern.compile("(?i)(?<!\\bno |\\bwithout (?:a )?)\\b(?:harmonic|oscillator|trap)");
    private static final Pattern BOX_WORDS = Pattern.compile("(?i)\\b(?:periodic box|electron gas|ueg|jellium)\\b");
    private static final Pattern AXIS = Pattern.compile(".*omega([xyz]).*|.*");
    private static final Pattern BARE_SIDE = Pattern.compile("L(?:\\W.*)?");

    /** Outside a profile these names are of something else, such as the density of a liquid. */
    static final Set<Enum<?>> OF_PROFILES =
            Set.of(Quantity.DENSITY, Quantity.PAIR, Setting.RADIUS, Setting.POSITION, Setting.BIN_WIDTH);

    /** Most of these names have other uses, as g, q, chi and lag do. They count only where they fit together. */
    static final Set<Enum<?>> OF_CORRELATIONS = Stream.<Enum<?>>concat(
                    Setting.OF_CORRELATIONS.stream(),
                    Stream.of(
                            Quantity.G,
                            Quantity.STRUCTURE,
                            Quantity.ITCF,
                            Quantity.RESPONSE,
                            Quantity.AUTOCORRELATION,
                            Quantity.EXCHANGE,
                            Quantity.MADELUNG))
            .collect(Collectors.toSet());

    private final Set<Setting> options;
    private final Vocabulary vocabulary;
    private final Sheet sheet;
    private final Set<Enum<?>> named = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final SheetSource source;
    private boolean sideIsPlain;
    /** The names of the frequency, by the axis that each is for, or by nothing for the whole trap. */
    private final Map<String, String> axes = new TreeMap<>();

    SystemEvidence(SheetSource source, ReadingOptions reading) {
        this.source = source;
        options = reading.settings().stream().map(StatedSetting::setting).collect(Collectors.toSet());
        vocabulary = new Vocabulary(reading);
        sheet = source.sheet(vocabulary);
        boolean box = options.contains(Setting.BOX)
                || options.contains(Setting.RS)
                || vocabulary.hasMet(Setting.RS)
                || vocabulary.hasMet(Setting.BOX);
        if (box && sheet.blocks().stream().anyMatch(this::runsOverWaves)) {
            vocabulary.readLettersAtWaves();
        }
        List<String> declared = reading.declared();
        names.addAll(declared);
        sheet.trailing().forEach(statement -> names.add(statement.name()));
        for (Block block : sheet.blocks()) {
            names.addAll(block.header());
            int quantities = IntStream.range(0, block.header().size())
                    .filter(i -> vocabulary.peek(block.header().get(i)).orElse(null) == Meaning.Other.QUANTITY)
                    .findFirst()
                    .orElse(-1);
            for (Block.Entry row : block.rows()) {
                row.statements().forEach(statement -> names.add(statement.name()));
                if (quantities >= 0) {
                    names.add(row.cells().get(quantities));
                }
            }
        }
        for (String name : names) {
            List<Enum<?>> subjects =
                    vocabulary.peek(name).stream().flatMap(Meaning::subjects).toList();
            named.addAll(subjects);
            if (subjects.contains(Setting.OMEGA)) {
                axes.put(
                        vocabulary.isMapped(name, List.of())
                                ? ""
                                : AXIS.matcher(Spelling.key(name)).replaceFirst("$1"),
                        name);
            }
            sideIsPlain |= subjects.contains(Setting.BOX)
                    && (!BARE_SIDE.matcher(name).matches()
                            || vocabulary.isMapped(name, List.of())
                            || declared.contains(name));
        }
    }

    /** With a column that the vocabulary does not know, such as a bin of a run that holds its sign. */
    void add(Meaning column) {
        column.subjects().forEach(named::add);
    }

    /**
     * Whether the rows differ in a column q or shell and not in their point, so that no entropy could tell them apart.
     */
    private boolean runsOverWaves(Block block) {
        List<String> varying = IntStream.range(0, block.header().size())
                .filter(i -> block.rows().stream()
                        .anyMatch(row -> !row.cells()
                                .get(i)
                                .equals(block.rows().get(0).cells().get(i))))
                .mapToObj(block.header()::get)
                .toList();
        List<Setting> settings = varying.stream()
                .flatMap(name -> vocabulary.given(name).stream())
                .map(Meaning.Given::setting)
                .toList();
        return (varying.contains("shell") || settings.contains(Setting.WAVE_NUMBER))
                && Collections.disjoint(settings, Setting.OF_POINT);
    }

    private boolean has(Setting setting) {
        return options.contains(setting) || named.contains(setting);
    }

    /** The system, unless only a bare L speaks for a box, which the file of a trap may have as well. */
    Optional<SystemKind> kind() {
        if (Stream.of(Setting.OMEGA, Setting.SPRING_CONSTANT, Setting.BOX, Setting.RS, Setting.ENERGIES)
                .anyMatch(options::contains)) {
            return Optional.of(SystemKind.of(options::contains));
        }
        String text = source.text();
        boolean boxWords = BOX_WORDS.matcher(text).find();
        boolean trap = has(Setting.OMEGA)
                || has(Setting.SPRING_CONSTANT)
                || (!boxWords
                        && (has(Setting.RS) || has(Setting.BOX))
                        && TRAP_WORDS.matcher(text).find());
        if (trap && has(Setting.RS)) {
            throw new Refusal("the file speaks of a trap, but rs gives a periodic "
                    + "box; settle it with --omega, or drop the words");
        }
        if (trap) {
            return Optional.of(SystemKind.TRAP);
        }
        if (has(Setting.RS) || has(Setting.BOX)) {
            boolean sure = has(Setting.RS) || sideIsPlain || boxWords || has(Setting.THETA) || has(Setting.TWIST);
            return sure ? Optional.of(SystemKind.BOX) : Optional.empty();
        }
        if (boxWords && !TRAP_WORDS.matcher(text).find()) {
            throw new Refusal("the file speaks of a periodic box, but nothing gives "
                    + "its size; pass --rs or --box, or --omega if it is a trap");
        }
        return Optional.of(SystemKind.of(this::has));
    }

    /** Refuses a frequency that is given for some axes only, unless the others have it by default. */
    void requireAllAxes(RowPoint setup) {
        Specification given = setup.specification();
        if (!axes.isEmpty()
                && !axes.containsKey("")
                && !options.contains(Setting.OMEGA)
                && given.kind() == SystemKind.TRAP
                && axes.size() < setup.point().model().trap().dimensions()
                && !given.with(Setting.OMEGA, Value.of(1)).equals(given)) {
            throw new Refusal(Refusal.quote(axes.values().iterator().next())
                    + " is the frequency of one axis, and not all of the others are given; "
                    + "if the trap is isotropic, pass --omega");
        }
    }

    /** The profiles and correlations that the file names, and that such a system has. */
    private List<Quantity> placed(SystemKind kind) {
        List<Quantity> own = switch (kind) {
            case TRAP -> List.of(Quantity.DENSITY, Quantity.PAIR, Quantity.AUTOCORRELATION);
            case BOX -> List.of(Quantity.PAIR, Quantity.G, Quantity.STRUCTURE, Quantity.ITCF, Quantity.RESPONSE);
            case LISTED -> List.of();
        };
        return own.stream().filter(named::contains).toList();
    }

    private boolean isLocated(Quantity quantity) {
        return quantity.isLocatedBy(setting -> has(setting)
                || (setting == Setting.SHELL && has(Setting.LEVEL) && !named.contains(Quantity.OCCUPATION))
                || (setting == Setting.IMAGINARY_TIME && has(Setting.TIME_STEP)));
    }

    private List<Quantity> located(SystemKind kind) {
        return placed(kind).stream().filter(this::isLocated).toList();
    }

    /** What a profile or a correlation that the file names would need to be checked. */
    Optional<String> lack(SystemKind kind) {
        return placed(kind).stream()
                .filter(quantity -> !isLocated(quantity))
                .findFirst()
                .map(quantity -> quantity.source() == Source.PROFILES
                        ? "a profile needs the centre of each bin, in a column r"
                                + (kind == SystemKind.TRAP ? " or x" : "") + "; name it with --map NAME=r"
                        : quantity.column() + " needs "
                                + (quantity.dependsOn(Setting.SHELL) ? "a column shell or q" : "")
                                + (quantity == Quantity.ITCF ? ", and " : "")
                                + (quantity.dependsOn(Setting.LAG) ? "a column lag or tau" : "")
                                + "; name it with --map")
                .or(() -> located(SystemKind.BOX).stream()
                        .filter(quantity -> kind != SystemKind.BOX && quantity != Quantity.PAIR)
                        .findFirst()
                        .map(quantity ->
                                quantity.column() + " belongs to a periodic box; give its size with --rs or --box"));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The file as one about such a system. From now on the vocabulary knows only the names that have a part in it. */
    Sheet sheetIn(SystemKind kind) {
        Set<Enum<?>> idle = idleIn(kind);
        vocabulary.hide(idle);
        Set<Setting> others = Stream.of(Setting.LEVEL, Setting.TIME_STEP)
                .filter(setting -> located(kind).stream()
                        .anyMatch(quantity -> quantity.dependsOn(UsualNames.besideCorrelation(setting))))
                .filter(setting -> setting != Setting.LEVEL || !named.contains(Quantity.OCCUPATION))
                .collect(Collectors.toSet());
        vocabulary.readBesideCorrelations(others);
        return idle.isEmpty() && others.isEmpty() ? sheet : source.sheet(vocabulary);
    }

    /** What the file names, but has no part in such a system. */
    Set<Enum<?>> idleIn(SystemKind kind) {
        Set<Enum<?>> idle = new HashSet<>();
        Stream.of(
                        Setting.BOX,
                        Setting.RS,
                        Setting.TWIST,
                        Setting.CUTOFF,
                        Setting.MASS,
                        Setting.ASPECT,
                        Setting.LENGTH_UNIT)
                .filter(setting -> !kind.takes(setting))
                .forEach(idle::add);
        List<Quantity> located = located(kind);
        idle.addAll(OF_PROFILES);
        idle.addAll(OF_CORRELATIONS);
        for (Quantity quantity : located) {
            idle.remove(quantity);
            idle.removeIf(subject -> subject instanceof Setting setting
                    && (quantity.dependsOn(setting) || quantity.coordinates().contains(setting)));
        }
        if (kind == SystemKind.BOX) {
            idle.removeAll(List.of(Quantity.EXCHANGE, Quantity.MADELUNG));
            idle.addAll(located.isEmpty() ? List.of(Setting.LENGTH_UNIT) : List.of());
        }
        if (kind == SystemKind.TRAP
                && (has(Setting.OMEGA) || !has(Setting.SPRING_CONSTANT))
                && !options.contains(Setting.SPRING_CONSTANT)) {
            idle.add(Setting.SPRING_CONSTANT);
            if (located.isEmpty() && !named.contains(Quantity.R2)) {
                idle.addAll(List.of(Setting.MASS, Setting.LENGTH_UNIT));
            }
        }

        if (kind != SystemKind.BOX
                && Setting.OF_TEMPERATURE.stream().anyMatch(scale -> scale != Setting.THETA && has(scale))) {
            idle.add(Setting.THETA);
        }
        if (!named.contains(Quantity.CYCLE)
                || !(named.contains(Setting.LENGTH) || names.contains("k") || names.contains("l"))) {
            idle.addAll(List.of(Quantity.CYCLE, Setting.LENGTH));
        }
        if (!named.contains(Setting.LEVEL) && !(names.contains("k") && named.contains(Quantity.OCCUPATION))) {
            idle.add(Quantity.VARIANCE);
        }
        idle.removeIf(subject ->
                !named.contains(subject) && !(OF_CORRELATIONS.contains(subject) && vocabulary.hasMet(subject)));
        return idle;
    }
}
