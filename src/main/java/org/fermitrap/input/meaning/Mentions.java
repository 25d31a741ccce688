package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.table.Statement;
import org.fermitrap.request.Setting;

/** Finds what free text says about the model, as in "10 bosons in a 2D trap" or "./run --dim 2". */
final class Mentions {
    private static final List<String> NUMBER_WORDS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");
    private static final String COUNT =
            "(?<![\\w.,/+–-])(?<!(?:to|and|or|than|most|max|per|moved?|moving|staging|\\d,) )(\\d++|"
                    + String.join("|", NUMBER_WORDS) + ")";
    private static final String KINDS = "(?:(?:ideal|free|identical|(?:non-?)?interacting|(?:spin[- ]?|"
            + "un)?polari[sz]ed|spinless|trapped|(?:in)?distinguishable|spin-1/2) ){0,3}";

    private static final String SWITCHED_OFF = "[\"'\\h]*+[=:]\\W*+(?:false|f|no|none|off|0(?!\\.0*[1-9]))\\b";

    /** What is numbered as in 2d. */
    private static final String NUMBERED = "fig|figure|eq|equation|table|section|panel|commit|runtime|time";

    /** The values of settings in models that no option gives. */
    private static final String ANYONS = "anyons";

    static final String ANISOTROPIC = "that of an anisotropic trap";
    private static final String OTHER_TRAP = "that of another trap";
    private static final String OTHER_FORCE = "that of another force";

    /** A phrase, and the value that it gives a setting: that of its first group, if none is named. */
    private record Phrase(List<String> cues, Pattern pattern, Setting setting, String value) {
        /** A text with none of the cues is not searched. */
        Phrase(String cues, String pattern, Setting setting, String value) {
            this(List.of(cues.split(" ", -1)), Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), setting, value);
        }
    }

    private static final List<Phrase> PHRASES = List.of(
            new Phrase("bos", "boson\\p{L}*+|\\bbose\\b", Setting.STATISTICS, "bose"),
            new Phrase(
                    "fermi",
                    "fermion\\p{L}*+|\\bfermi\\b(?![ -]*+(?:energ|level|temp|wave|moment|surface|velocit|function))",
                    Setting.STATISTICS,
                    "fermi"),
            new Phrase(
                    "boltzmann distinguishable",
                    "boltzmannons?|(?<!\\bk )\\bboltzmann\\b(?!(?:'s)? *+(?:const|factor|weight|sum|k\\b))"
                            + "|\\bdistinguishable",
                    Setting.STATISTICS,
                    "boltzmann"),
            new Phrase(
                    "exchange classical",
                    "\\b(?:no|without) exchange\\b(?! (?:of|with|between|energy))|^exchange" + SWITCHED_OFF
                            + "|\\bclassical (?:particles|statistics)",
                    Setting.STATISTICS,
                    "boltzmann"),
            new Phrase("stat", "\\b(?-i:BE) stat|\\bstat\\w*+: (?-i:BE)\\b", Setting.STATISTICS, "bose"),
            new Phrase("anyon", "\\banyon(?:s|ic)?\\b", Setting.STATISTICS, ANYONS),
            new Phrase("aniso", "\\banisotropic\\b", Setting.OMEGA, ANISOTROPIC),
            new Phrase(
                    "anharm wall well",
                    "\\b(?:anharmonic|hard[- ]walls?|(?:square|double)[- ]well)\\b",
                    Setting.OMEGA,
                    OTHER_TRAP),
            new Phrase(
                    "coulomb lennard yukawa hard",
                    "\\b(?:coulomb|lennard[- ]jones|yukawa|hard[- ]spheres?)\\b",
                    Setting.COUPLING,
                    OTHER_FORCE),
            new Phrase(
                    "1d 2d 3d 4d 5d 6d -d",
                    "(?<![\\w.+])(?<!(?:^|[\\W\\d])[ed]?-)(?<!\\b(?:" + NUMBERED + ")[.:]? ?\\(?)"
                            + "(?!(?<=(?:two|three) )1-?d (?:harmonic )?oscillators)([1-6])-?d"
                            + "(?![\\w+]|-\\d|\\.\\d| \\d+h| (?:array|list|plot|histogram|partition function))",
                    Setting.DIMENSIONS,
                    ""),
            new Phrase(
                    "dim",
                    "\\b([1-6]|one|two|three)[- ](?:spatial )?dim(?:ension(?:s|al)?|s)?\\b(?! *+[=:])",
                    Setting.DIMENSIONS,
                    ""),
            new Phrase(
                    "particles bosons fermions boltzmannons electrons atoms",
                    COUNT.replace("d++|", "d++(?:\\+\\d++)*+|") + " " + KINDS
                            + "(?:particles|bosons|fermions|boltzmannons|electrons|atoms)\\b(?! *+[=:])",
                    Setting.PARTICLES,
                    ""),
            new Phrase("bosons fermions", "\\bn(?:um)? ?(?:bosons|fermions) ?[=:] ?(\\d++)", Setting.PARTICLES, ""),
            new Phrase(
                    "-part -ferm -bos",
                    "(?<![\\w.-])([3-9]|\\d{2,}+)-(?:particle|fermion|boson)\\b",
                    Setting.PARTICLES,
                    ""),
            new Phrase(
                    "bead slices",
                    COUNT + "(?:-bead| beads| (?:imaginary[- ])?(?:time[- ]?|trotter )?slices)\\b(?! *+[=:])",
                    Setting.BEADS,
                    ""),
            new Phrase("spin", COUNT + " spin[- ](?:states|components|species)", Setting.SPIN_STATES, ""),
            new Phrase("component", COUNT + "[- ]component (?:fermi|bos|gas)", Setting.SPIN_STATES, ""),
            new Phrase(
                    "polari spin",
                    "\\bunpolari[sz]ed|^(?!.*polari[sz]ed).*\\bspin(?:[- ]?|: )(?:1/2|½|half|0\\.5)|\\bspinful"
                            + "|polari[sz]ed" + SWITCHED_OFF,
                    Setting.SPIN_STATES,
                    "2"),
            new Phrase("up ↑", COUNT + " ?(?:(?:spin[- ])?up\\b(?! to)|↑)(?=.*(?:down|↓))", Setting.UP, ""),
            new Phrase("down ↓", "(?<=(?:up|↑).{0,20})" + COUNT + " ?(?:(?:spin[- ])?down\\b|↓)", Setting.DOWN, ""),
            new Phrase("suzuki", "\\bsuzuki[-– ]chin\\b", Setting.ACTION, "suzuki-chin"),
            new Phrase("takahashi", "\\btakahashi[-– ]imada\\b", Setting.ACTION, "takahashi-imada"),
            new Phrase("--no-com", "--no-com\\b", Setting.NO_CENTRE_OF_MASS, "true"));

    private static final Pattern NAMED =
            Pattern.compile("(?<![\\w-])(?:(--[a-z][a-z-]*+|-[a-z]{3,}+|-[nNdP]),?+|(?:at )([\\p{L}]++)|(\\p{L}{3,}+)"
                    + "(?: of| was| set to| <-| \\|){0,2}+)(?: ++|"
                    + ">)([+-]?+\\.?+\\d[\\w./+-]*(?:,\\d[\\w./+-]*)*(?<!\\.))(?: ++(\\p{L}++))?+");
    private static final Pattern NEGATED = Pattern.compile(
            "(?i)(?:\\b(?:not|no|non|unlike|than|without|instead of|neither|nor)\\b[ -]*+(?:for |in |a )?+|\\bnon)$");
    private static final Pattern DENIED = Pattern.compile("(?i)" + SWITCHED_OFF);
    private static final Pattern CONTRAST = Pattern.compile(
            "(?i)\\b(?:vs|versus|cf|compared?|comparison|against|except|supports?|either|et al|arxiv|doi)\\b");
    private static final Pattern CREDIT = Pattern.compile("(?i)(?:authors?|user|host|hostname|machine|contact) ?[=:]");

    /** A key in which a setting of the model has further words, as in "sim dim: 2" and "beads in the ring: 8". */
    private static final Pattern LONGER_KEY = Pattern.compile(
            "(?i)(?<!\\p{L})(n?dim(?:s|ensions?)?+(?=[^:]*+: [1-6]$)|n?beads(?! moved)(?=[^:]*+: \\d++$)|"
                    + "(?:omega|xi|particles|trap freq|angular "
                    + "frequency)(?=:))(?!\\p{L})[^:]{0,40}+: ([+-]?+\\d[\\d.]*+)$");

    /** A path, or the title in a citation. */
    private static final Pattern QUOTED =
            Pattern.compile("(?<!\\S)[^\\s/]*+/[^\\s/]*+/\\S*+|\\bet al\\.?, [^()=:]{0,200}+\\((?:19|20)\\d\\d\\)");

    private static final Pattern REPORT =
            Pattern.compile("(?:(?<![\\p{L}\\d] )(?<!\\w)|(?i:\\b(?:the|total|final|mean|average|free) "
                    + "))(?:(?i:energy|entropy|heat capacity|specific heat|sign)|E|U|Cv|lnZ)"
                    + "(?:[ ~]++(?!tol|thresh|cut|at |for |in |with |beta|step|err|shift|"
                    + "unit|conv\\w+ce|gap|scale)\\p{Ll}++){0,4}+[ ~]++(?!1\\.0*+[eEdD]-)[+-]?+\\d++\\.\\d");

    private Mentions() {}

    static boolean isStatistics(String value) {
        return PHRASES.stream()
                .anyMatch(phrase -> phrase.setting() == Setting.STATISTICS
                        && phrase.pattern().matcher(value).find());
    }

    static boolean isForeign(String value) {
        return value.equals(ANYONS)
                || value.equals(ANISOTROPIC)
                || value.equals(OTHER_TRAP)
                || value.equals(OTHER_FORCE);
    }

    /** A number that may be written as a word. */
    static String inDigits(String number) {
        int index = NUMBER_WORDS.indexOf(number.toLowerCase(Locale.ROOT));
        return index < 0 ? number : Integer.toString(index + 1);
    }

    /** The statements in a text, which the caller places. */
    static List<Statement> in(String written, Function<String, Optional<Meaning.Given>> settings) {
        String lower = written.toLowerCase(Locale.ROOT);
        String text = (written.indexOf('/') < 0 && !lower.contains("et al")
                        ? written
                        : QUOTED.matcher(written).replaceAll(" "))
                .replace('_', ' ')
                .strip();
        if (CREDIT.matcher(text).lookingAt()) {
            return List.of();
        }
        List<Statement> found = new ArrayList<>();
        for (Phrase phrase : PHRASES) {
            if (phrase.cues().stream().noneMatch(lower::contains)) {
                continue;
            }
            for (Matcher match = phrase.pattern().matcher(text); match.find(); ) {
                boolean denied = NEGATED.matcher(text)
                                .region(Math.max(0, match.start() - 20), match.start())
                                .useTransparentBounds(true)
                                .useAnchoringBounds(true)
                                .find()
                        || DENIED.matcher(text)
                                .region(match.end(), text.length())
                                .lookingAt();
                boolean alone = match.group().length() == text.length()
                        && phrase.setting() != Setting.SPIN_STATES
                        && !isForeign(phrase.value());
                found.add(new Statement(
                        0,
                        phrase.setting().option().name(),
                        phrase.value().isEmpty() ? inDigits(match.group(1)) : phrase.value(),
                        denied ? Statement.Force.DENIAL : alone ? Statement.Force.FIRM : Statement.Force.MENTION,
                        0));
            }
        }
        addNamed(text, settings, found);
        addLongerKey(text, found);
        boolean contrast = !found.isEmpty() && CONTRAST.matcher(text).find();
        // Of two values for one setting, neither can be applied.
        return found.stream()
                .distinct()
                .map(one -> one.force() == Statement.Force.MENTION
                                && (contrast
                                        || found.stream()
                                                .anyMatch(other -> other.force() == Statement.Force.MENTION
                                                        && other.name().equals(one.name())
                                                        && !other.value().equals(one.value())))
                        ? one.with(Statement.Force.DOUBT)
                        : one)
                .toList();
    }

    /** A number after a flag or a name. After a bare N or beta it is too often the number of the next column. */
    private static void addNamed(
            String text, Function<String, Optional<Meaning.Given>> settings, List<Statement> found) {
        Matcher match = NAMED.matcher(text);
        for (int from = 0; from < text.length() && match.find(from); from = match.end(4)) {
            String name = Objects.toString(match.group(1), Objects.toString(match.group(2), match.group(3)));
            Optional<Setting> setting = settings.apply(name).map(Meaning.Given::setting);
            boolean ofPoint = setting.filter(known ->
                            known == Setting.PARTICLES || known.slot() == Setting.TEMPERATURE || known == Setting.LEVEL)
                    .isPresent();
            boolean counted =
                    match.start() > 1 && Character.isDigit(text.charAt(match.start() - 2)) && match.group(3) != null;
            boolean ranks = name.equalsIgnoreCase("-n")
                    && text.matches(".*\\b(?:mpirun|mpiexec|srun|sbatch|aprun|head|tail)\\b.*");
            if (setting.isPresent()
                    && !(match.group(3) != null && (ofPoint || Qualifiers.concernRun(before(text, match))))
                    && !counted
                    && !ranks) {
                String unit = match.group(5) != null && ColumnUnit.isUnit(match.group(5)) ? " " + match.group(5) : "";
                found.add(new Statement(0, name, match.group(4) + unit, Statement.Force.MENTION, 0));
            }
        }
    }

    private static String before(String text, Matcher match) {
        return text.substring(Math.max(0, match.start() - 20), match.start());
    }

    /** A key such as "sim dim" may or may not be our dim, so its value is checked against the model and never used. */
    private static void addLongerKey(String text, List<Statement> found) {
        Matcher key = LONGER_KEY.matcher(text);
        if (text.length() < 100
                && key.find()
                && !Qualifiers.changeMeaning(before(text, key).replaceFirst("of $", ""))) {
            String name = key.group(1).contains(" ") ? "omega" : key.group(1);
            found.add(new Statement(0, name, key.group(2), Statement.Force.DOUBT, 0));
        }
    }

    /** Whether a sentence gives the value of a result, as in "the energy came out as 41.3". */
    static boolean reportsResult(String text) {
        return text.indexOf('.') >= 0 && REPORT.matcher(text).find();
    }
}
