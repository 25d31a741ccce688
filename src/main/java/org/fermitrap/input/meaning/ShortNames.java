package org.fermitrap.input.meaning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.catalogue.Quantity;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.request.Setting;

/** Decides the short names that have two usual meanings from the rest of their block, or leaves them unknown. */
final class ShortNames {
    private static final int SAMPLED_ROWS = 200;
    private static final Pattern STATUS = Pattern.compile("(?i)ok|pass(?:ed)?|done|converged|success");

    private final Vocabulary vocabulary;
    /** A table leaves E_virial aside beside E, but each estimator of a run is checked. */
    private final boolean ofRun;

    private final Block block;
    private final List<String> header;
    private final List<Optional<Meaning>> meanings;

    private ShortNames(
            Vocabulary vocabulary, Block block, List<String> header, List<Optional<Meaning>> meanings, boolean ofRun) {
        this.vocabulary = vocabulary;
        this.ofRun = ofRun;
        this.block = block;
        this.header = header;
        this.meanings = meanings;
    }

    /** The meanings of a header. Those that the user gave stand. */
    static List<Optional<Meaning>> meanings(Block block, List<String> header, Vocabulary vocabulary, boolean ofRun) {
        List<Optional<Meaning>> usual =
                header.stream().map(name -> vocabulary.meaning(name, header)).toList();
        ShortNames names = new ShortNames(vocabulary, block, header, usual, ofRun);
        return IntStream.range(0, header.size())
                .mapToObj(i -> vocabulary.isMapped(header.get(i), header) ? usual.get(i) : names.decide(i))
                .collect(Collectors.toList());
    }

    /**
     * What a column that was set aside holds, if its name is that of a quantity. A K or a V that never changes, or is
     * whole, is a parameter.
     */
    static Optional<Meaning.Result> meaningAside(Block block, int column, Vocabulary vocabulary) {
        String name = block.header().isEmpty() ? "" : block.header().get(column);
        Set<String> cells =
                block.rows().stream().map(row -> row.cells().get(column)).collect(Collectors.toSet());
        boolean measured = cells.size() > 1 && cells.stream().anyMatch(cell -> cell.matches(".*[.,]\\d*[1-9].*"));
        return vocabulary
                .peek(name)
                .or(() -> Vocabulary.abbreviated(name))
                .filter(meaning -> meaning instanceof Meaning.Result result && result.qualified())
                .or(() -> measured && letterOf(name).matches("[KV]") ? Vocabulary.ofLetter(name) : Optional.empty())
                .map(Meaning.Result.class::cast);
    }

    private boolean has(Predicate<Meaning> test) {
        return meanings.stream().flatMap(Optional::stream).anyMatch(test);
    }

    private boolean has(Quantity observable) {
        return has(meaning -> meaning instanceof Meaning.Result result && result.observable() == observable);
    }

    private boolean hasLetter(String letter) {
        return header.stream().anyMatch(name -> letterOf(name).equals(letter));
    }

    /** The one capital that a name begins with, as in K, K/N and V [eV], or else nothing. */
    private static String letterOf(String name) {
        return name.length() < 20 && name.matches("[<⟨]?[A-Z][>⟩]?(?:[/ \\[(].*|_(?i:mean|avg))?")
                ? name.replaceFirst("^[<⟨]", "").substring(0, 1)
                : "";
    }

    private Stream<String> cells(int column) {
        return block.rows().stream().limit(SAMPLED_ROWS).map(row -> row.cells().get(column));
    }

    private Optional<Meaning> decide(int column) {
        String name = header.get(column);
        Optional<Meaning> usual = meanings.get(column);
        Meaning meaning = usual.orElse(null);
        if (meaning instanceof Meaning.Given given) {
            // t is a time beside a temperature, and n a density or an index beside N.
            boolean rivalled = name.matches("[tn]")
                    && IntStream.range(0, header.size())
                            .anyMatch(i -> !header.get(i).equals(name)
                                    && meanings.get(i).orElse(null) instanceof Meaning.Given other
                                    && other.setting().slot() == given.setting().slot());
            boolean unfit = name.length() == 1
                    && cells(column)
                            .anyMatch(cell -> PrintedNumber.resembles(cell)
                                    && cell.chars().anyMatch(Character::isDigit)
                                    && !Vocabulary.fits(name, given.setting(), cell));
            boolean status = name.equalsIgnoreCase("stat") && cells(column).allMatch(STATUS.asMatchPredicate());
            return rivalled || unfit || status ? Optional.empty() : usual;
        }
        if (meaning instanceof Meaning.Result result) {
            boolean described = cells(column).allMatch(cell -> vocabulary.describes(name, cell));
            // A capital R² that stays under 1 tells how good a fit is.
            boolean ofFit = name.matches("R\\^?[2²]")
                    && cells(column).allMatch(cell -> cell.matches("0?[.,]\\d+|[01](?:[.,]0*)?|.*[eE]-\\d+"));
            return described || ofFit ? Optional.empty() : decide(name, result);
        }
        // Alone, E_fermi is the Fermi energy.
        if (name.matches("(?i).+[ _]fermi")
                && has(other -> other instanceof Meaning.Result result
                        && result.conditions().containsKey(Setting.STATISTICS))) {
            return UsualNames.meaning(name + "ons");
        }
        if (Vocabulary.abbreviated(name).isPresent() && (ofRun || !has(Meaning.Result.class::isInstance))) {
            return Vocabulary.abbreviated(name);
        }
        // Beside an energy, a K or a V that changes from step to step is no constant or volume.
        if (ofRun
                && name.matches("[KV]")
                && cells(column).distinct().count() > 1
                && has(other -> other instanceof Meaning.Result result
                        && result.observable().isEnergy())) {
            return Vocabulary.ofLetter(name);
        }
        return switch (letterOf(name)) {
            // K is also a spring constant or a count, and V a volume.
            case "K" ->
                hasLetter("V")
                                || has(Quantity.V)
                                || (has(Quantity.U)
                                        && cells(column)
                                                .anyMatch(cell -> cell.matches(".*[.,]\\d{2,}[1-9].*|.*[(±].*")))
                        ? Vocabulary.ofLetter(name)
                        : Optional.empty();
            case "V" -> hasLetter("K") || has(Quantity.K) ? Vocabulary.ofLetter(name) : Optional.empty();
            default ->
                name.equals("k") && has(Quantity.OCCUPATION)
                        ? Optional.of(new Meaning.Given(Setting.LEVEL, ""))
                        : name.matches("[kl]") && has(Quantity.CYCLE)
                                ? Optional.of(new Meaning.Given(Setting.LENGTH, ""))
                                : usual;
        };
    }

    private Optional<Meaning> decide(String name, Meaning.Result result) {
        if (!ofRun
                && result.qualified()
                && has(other -> other instanceof Meaning.Result plain
                        && plain.observable() == result.observable()
                        && !plain.qualified())) {
            return Optional.empty();
        }
        boolean total = letterOf(name).equals("U")
                && IntStream.range(0, header.size())
                        .anyMatch(i -> !letterOf(header.get(i)).equals("U")
                                && meanings.get(i).orElse(null) instanceof Meaning.Result other
                                && other.observable() == Quantity.U);
        boolean potential = total && (hasLetter("K") || has(Quantity.K)) && !hasLetter("V") && !has(Quantity.V);
        return Optional.of(potential ? result.as(Quantity.V) : result);
    }
}
