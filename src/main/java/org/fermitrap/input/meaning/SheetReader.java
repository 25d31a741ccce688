package org.fermitrap.input.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fermitrap.input.table.Block;
import org.fermitrap.input.table.Glossary;
import org.fermitrap.input.table.Leftover;
import org.fermitrap.input.table.Sheet;
import org.fermitrap.input.table.Statement;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** Turns the blocks of one file into claims, and holds what one block hands on to the next. */
final class SheetReader {
    final String file;
    final Vocabulary vocabulary;
    final PointResolver resolver;
    final UnusedPieces unusedPieces;
    final ReadingOptions options;
    /** Whether this pass only collects every number of the file, for the search that suggests options. */
    final boolean surveying;

    final NumberColumns numbers = new NumberColumns();
    final List<Claim> claims = new ArrayList<>();
    int rowsBefore;

    /** What the row above gave in its own cells, which a labelled result with no point of its own continues. */
    List<StatedSetting> above = List.of();

    boolean belowTable;

    /** Whether the table above has several rows, of which a result below could mean any. */
    boolean belowSeveralRows;

    /** Whether the settings seem to stand under their results, where they are taken for those of the next. */
    boolean settingsFollow;

    Set<Integer> sentences = Set.of();

    /** What tables say of the model without saying of which rows. */
    final List<Statement> unplaced = new ArrayList<>();

    SheetReader(
            String file,
            Vocabulary vocabulary,
            PointResolver resolver,
            UnusedPieces unusedPieces,
            ReadingOptions options,
            boolean surveying) {
        this.file = file;
        this.vocabulary = vocabulary;
        this.resolver = resolver;
        this.unusedPieces = unusedPieces;
        this.options = options;
        this.surveying = surveying;
    }

    /** Whether a setting comes after the first row, and again after the last. */
    private boolean doSettingsFollow(List<Block> blocks, List<Statement> trailing) {
        List<Block.Entry> lastRows = blocks.get(blocks.size() - 1).rows();
        Set<Setting> between = slots(lastRows.get(lastRows.size() - 1).statements());
        between.removeAll(slots(blocks.get(0).rows().get(0).statements()));
        return !Collections.disjoint(between, slots(trailing));
    }

    private Set<Setting> slots(List<Statement> statements) {
        return statements.stream().map(resolver::slot).collect(Collectors.toCollection(HashSet::new));
    }

    void read(Sheet sheet) {
        List<Block> blocks = sheet.blocks();
        sentences = sheet.sentences();
        settingsFollow = !blocks.isEmpty() && doSettingsFollow(blocks, sheet.trailing());
        Set<Integer> checkedWidths = new HashSet<>();
        List<Block> passedOver = new ArrayList<>();
        for (Block block : blocks) {
            Set<Setting> stated = slots(block.rows().get(0).statements());
            options.settings().forEach(option -> stated.add(option.setting()));
            Layout layout = at(block.line(), () -> Layout.of(block, vocabulary, options.declared(), stated, surveying));
            if (layout.results().isEmpty()) {
                passedOver.add(block);
                new BlockReader(this, resolver.forTrial(), block, layout).keepNumbers();
            } else {
                new BlockReader(this, resolver, block, layout).read();
                if (block.form() != Block.Form.LABELLED) {
                    checkedWidths.add(layout.header().size());
                    checkedWidths.add(layout.header().size() - Collections.frequency(layout.header(), ""));
                }
            }
            rowsBefore += block.rows().size();
        }
        for (Block block : passedOver) {
            if (block.header().isEmpty()
                    && block.form() != Block.Form.NESTED
                    && checkedWidths.contains(block.rows().get(0).cells().size())) {
                unusedPieces.add(
                        block.line(),
                        Leftover.Fate.UNREAD,
                        "these rows are like those of a table, but stand "
                                + "under no header; move them, or put # before them");
            } else if (block.header().isEmpty()
                    || !block.header().stream()
                            .allMatch(name -> vocabulary.roleOf(name) == Glossary.Role.SETTING
                                    || vocabulary.isMapped(name, List.of()))) {
                String names = block.header().isEmpty()
                        ? "no header"
                        : UnusedPieces.listed(
                                block.header().stream().map(Refusal::quote).toList());
                unusedPieces.add(
                        block.line(),
                        Leftover.Fate.UNKNOWN,
                        "a block of " + block.rows().size() + " rows with " + names);
                if (block.rows().size() == 1) {
                    doubt(
                            block,
                            statement -> Setting.OF_MODEL.contains(resolver.slot(statement))
                                    && resolver.slot(statement) != Setting.PARTICLES);
                }
            } else {
                unusedPieces.add(block.line(), Leftover.Fate.UNKNOWN, "a table of settings without results");
                doubt(block, statement -> true);
            }
        }
        if (!claims.isEmpty()) {
            unplaced.forEach(statement -> resolver.holdAgainst(statement, claims));
        }
    }

    private void doubt(Block block, Predicate<Statement> counts) {
        Block.Entry row = block.rows().get(0);
        IntStream.range(0, block.header().size())
                .mapToObj(i -> new Statement(
                        row.lineOf(i), block.header().get(i), row.cells().get(i), Statement.Force.DOUBT, 0))
                .flatMap(cell -> vocabulary.settingOf(cell.name(), cell.value()).isPresent()
                        ? Stream.of(cell)
                        : Statement.inValue(cell.name(), cell.value(), vocabulary).stream()
                                .map(said -> said.at(cell.line(), 0)))
                .filter(counts)
                .forEach(unplaced::add);
    }

    static <T> T at(int line, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal.at("line " + line);
        }
    }
}
