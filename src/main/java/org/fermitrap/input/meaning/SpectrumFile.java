package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fermitrap.arith.Rational;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Glossary;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.LooseNumber;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.SheetParser;
import org.fermitrap.input.text.DecimalMark;
import org.fermitrap.input.text.InputText;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.model.Unit;
import org.fermitrap.model.limits.Limits;
import org.fermitrap.model.spectrum.ListedSpectrum;
import org.fermitrap.request.Spelling;
import org.fermitrap.work.Refusal;

/** Reads the levels of a spectrum from any table with the columns energy and, perhaps, states. */
public final class SpectrumFile implements Glossary {

    private static final Pattern ENERGY =
            Pattern.compile("(?i)[$\\\\]*+(?:energy|energies|e|eps|epsilon|ε|eigenvalues?|level[ "
                    + "_]?energy|e_?[ikn])\\$?+(?:\\h*+(?:[\\[(/_]|in\\h)\\h*+([^\\])]*+)[\\])]?+)?+:?+");
    private static final Set<String> STATES = Set.of(
            "states", "degeneracy", "degen", "deg", "g", "multiplicity", "mult", "count", "nstates", "numberofstates");

    private SpectrumFile() {}

    @Override
    public Role roleOf(String name) {
        return ENERGY.matcher(name).matches()
                ? Role.RESULT
                : STATES.contains(Spelling.key(name)) ? Role.OTHER : Role.UNKNOWN;
    }

    @Override
    public Optional<String> settingOf(String name, String value) {
        return Optional.empty();
    }

    @Override
    public boolean isUnit(String word) {
        return Unit.find(word).isPresent();
    }

    /** The levels as {@code --energies} takes them, naming any column that was not used. */
    public static String energies(byte[] bytes, Consumer<String> remarks) {
        SpectrumFile glossary = new SpectrumFile();
        Sheet sheet = SheetParser.read(bytes, glossary);
        Leftover.requireAllRead(sheet.leftovers());
        // Unlike a log, a spectrum has no use for text among its rows, so that is a damaged row.
        List<String> lines = InputText.decode(bytes).lines().toList();
        int first = sheet.blocks().isEmpty()
                ? lines.size()
                : sheet.blocks().get(0).rows().get(0).line();
        Set<Integer> rows = sheet.blocks().stream()
                .flatMap(block -> block.rows().stream())
                .map(Block.Entry::line)
                .collect(Collectors.toSet());
        for (Leftover leftover : sheet.leftovers()) {
            if (leftover.fate() == Leftover.Fate.SET_ASIDE) {
                remarks.accept("line " + leftover.line() + ": not used: " + leftover.text());
            } else if (leftover.line() > first
                    && sheet.blocks().get(0).form() != Block.Form.NESTED
                    && !rows.contains(leftover.line())
                    && !lines.get(leftover.line() - 1).matches("[\\h\"]*(?:[#%!]|//).*")) {
                throw new Refusal("line " + leftover.line() + ": this is no level; mend it, or put # before it");
            }
        }
        for (LooseNumber number : sheet.numbers()) {
            // A record whose key is misspelt is no row, but it stands after one or counts states.
            if (!number.commented()
                    && !number.key().isEmpty()
                    && (number.rowsBefore() > 0 || glossary.roleOf(number.key()) == Role.OTHER)) {
                throw new Refusal("line " + number.line() + ": " + Refusal.quote(number.key())
                        + " belongs to no level; mend the record");
            }
        }
        sheet.numbers().stream()
                .filter(number -> !number.commented() && !number.key().isEmpty())
                .map(LooseNumber::key)
                .distinct()
                .forEach(key -> remarks.accept(Refusal.quote(key) + " is not used"));
        List<String> levels = new ArrayList<>();
        for (Block block : sheet.blocks()) {
            glossary.addLevels(
                    block,
                    sheet.blocks().size() == 1,
                    lines.get(block.line() - 1).strip().startsWith("#"),
                    levels,
                    remarks);
        }
        if (levels.isEmpty()) {
            throw new Refusal("no level was found; give a table with the columns energy and, optionally, states");
        }
        return String.join(",", levels);
    }

    private int column(Block block, Role role) {
        int[] found = IntStream.range(0, block.header().size())
                .filter(i -> roleOf(block.header().get(i)) == role)
                .toArray();
        if (found.length > 1) {
            throw new Refusal("line " + block.line() + ": two columns could be the "
                    + (role == Role.RESULT ? "energy" : "states") + "; rename one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private void addLevels(
            Block block, boolean alone, boolean commented, List<String> levels, Consumer<String> remarks) {
        int width = block.rows().get(0).cells().size();
        boolean bare = column(block, Role.RESULT) < 0
                && column(block, Role.OTHER) < 0
                && (block.header().isEmpty() || width == 1 || commented);
        int energy = bare && alone && width <= 2 ? 0 : column(block, Role.RESULT);
        int states = bare && width == 2 ? 1 : column(block, Role.OTHER);
        if (energy < 0) {
            throw new Refusal(
                    "line " + block.line() + ": no column is called energy; name the columns energy and states");
        }
        Matcher name = ENERGY.matcher(bare ? "" : block.header().get(energy));
        String unit = name.matches() && name.group(1) != null
                ? Unit.parse(name.group(1).strip()).symbol()
                : "";
        IntStream.range(0, block.header().size())
                .filter(i ->
                        i != energy && i != states && !block.header().get(i).isEmpty())
                .forEach(i ->
                        remarks.accept("column " + Refusal.quote(block.header().get(i)) + " is not used"));
        DecimalMark mark = DecimalMark.of(
                block.rows().stream().map(row -> row.cells().get(energy)), block.form() == Block.Form.SEMICOLONS);
        for (Block.Entry row : block.rows()) {
            try {
                if (row.cells().stream().anyMatch(cell -> cell.matches("(?i)(?:total|sum)s?:?"))) {
                    throw new Refusal("this row sums the others, and is no level; put # before it");
                }
                ListedSpectrum.Level level = ListedSpectrum.Level.of(
                        number(row.cells().get(energy), mark),
                        states < 0 ? Rational.ONE : number(row.cells().get(states), mark));
                String value = level.energy().exactDecimal().isPresent()
                        ? level.energy().toDecimalString(1)
                        : level.energy().toString();
                levels.add(value + unit + (level.states() == 1 ? "" : "x" + level.states()));
                Limits.require("the number of listed energies", levels.size(), 1, Limits.LISTED_ENERGIES);
            } catch (Refusal refusal) {
                throw refusal.at("line " + row.line());
            }
        }
    }

    private static Rational number(String cell, DecimalMark mark) {
        if (cell.matches("[+-]?\\d++/\\d++")) {
            return Rational.parse(cell);
        }
        PrintedNumber printed = PrintedNumber.parse(cell, mark);
        return Rational.of(printed.value()
                .filter(value -> printed.error().isEmpty())
                .orElseThrow(() -> new Refusal(Refusal.quote(cell) + " is no plain number; mend the row")));
    }
}
