package org.fermitrap.table.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fermitrap.work.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON and JSON Lines: objects as rows, an object of columns, or arrays as rows under a first row or a
 * {@code columns} entry. The plain values of an object around such a table are settings for it. Numbers keep their
 * text.
 */
final class JsonReader {
    private static final int MOST_DEPTH = 32;
    /** Far past the limit on a number, so that the limit's own message is the one given. */
    private static final int MOST_NUMBER_LENGTH = 1 << 26;

    /** A value: text if it has no children, an object if it has names, else an array. */
    private record Node(int line, @Nullable String text, List<String> names, List<Node> children) {
        boolean isScalar() {
            return text != null;
        }

        boolean isObject() {
            return !names.isEmpty();
        }

        boolean isFlat() {
            return !children.isEmpty() && children.stream().allMatch(Node::isScalar);
        }

        /** Anything nested stands in a cell as a word that no number is. */
        String cell() {
            return text == null ? "(nested)" : Delimiter.trim(text);
        }

        List<String> cells() {
            return children.stream().map(Node::cell).toList();
        }
    }

    private final Glossary glossary;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    /** What the comment lines up to each line have set. */
    private final TreeMap<Integer, Map<String, Block.Setting>> commented = new TreeMap<>(Map.of(0, Map.of()));

    private int rows;

    JsonReader(Glossary glossary) {
        this.glossary = glossary;
    }

    Sheet read(String text) {
        readComments(text);
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(MOST_NUMBER_LENGTH)
                        .maxNestingDepth(MOST_DEPTH)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            List<Node> values = new ArrayList<>();
            while (parser.nextToken() != null) {
                values.add(parse(parser));
            }
            visit(new Node(1, null, List.of(), values), Map.of());
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            throw new Refusal(
                    place + "the JSON is damaged ("
                            + e.getOriginalMessage().split("[:(\\n]", 2)[0].strip() + "); mend it",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Sheet(blocks, skipped, List.of());
    }

    private void readComments(String text) {
        Settings settings = new Settings(glossary);
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if ((line.startsWith("#") || line.startsWith("//"))
                    && settings.read(line.replaceFirst("^[#/]++\\s*+", ""), true, number, 0)) {
                commented.put(number, settings.current());
            }
        }
    }

    private static Node parse(JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (!parser.currentToken().isStructStart()) {
            return new Node(line, parser.getText(), List.of(), List.of());
        }
        List<String> names = new ArrayList<>();
        List<Node> children = new ArrayList<>();
        while (!parser.nextToken().isStructEnd()) {
            if (parser.currentToken() == JsonToken.FIELD_NAME) {
                names.add(Delimiter.trim(parser.currentName()));
                parser.nextToken();
            }
            children.add(parse(parser));
            Block.requireRows(children.size() - 1);
        }
        return new Node(line, null, names, children);
    }

    private void visit(Node node, Map<String, Block.Setting> settings) {
        if (node.isScalar() || node.children().isEmpty()) {
            return;
        }
        if (node.isObject()) {
            visitObject(flattened(node), settings);
        } else if (node.children().stream().allMatch(child -> child.isFlat() && !child.isObject())) {
            List<String> first = node.children().get(0).cells();
            boolean named = first.stream().noneMatch(PrintedNumber::resembles);
            addArrays(
                    named ? first : List.of(),
                    node.children().subList(named ? 1 : 0, node.children().size()),
                    settings);
        } else if (node.isFlat()) {
            skipped.add(node.line());
        } else {
            node.children().forEach(child -> visit(child, settings));
        }
    }

    /** Turns "E": {"mean": 41, "error": 1} into two cells. An object keyed by row numbers is a column, and stays. */
    private Node flattened(Node object) {
        List<String> names = new ArrayList<>();
        List<Node> children = new ArrayList<>();
        for (int i = 0; i < object.names().size(); i++) {
            String name = object.names().get(i);
            Node child = object.children().get(i);
            boolean qualified = child.isFlat()
                    && glossary.isColumn(name)
                    && child.names().stream().anyMatch(key -> !key.matches("\\d+"));
            names.addAll(
                    qualified
                            ? child.names().stream()
                                    .map(key -> name + " " + key)
                                    .toList()
                            : List.of(name));
            children.addAll(qualified ? child.children() : List.of(child));
        }
        return new Node(object.line(), null, names, children);
    }

    private void visitObject(Node node, Map<String, Block.Setting> outer) {
        List<Integer> columns = new ArrayList<>();
        List<Integer> nested = new ArrayList<>();
        Map<String, Block.Setting> settings = new HashMap<>(outer);
        boolean hasResult = false;
        for (int i = 0; i < node.names().size(); i++) {
            String name = node.names().get(i);
            Node child = node.children().get(i);
            if (child.isScalar()) {
                hasResult |= glossary.isColumn(name) && !set(name, child, settings);
            } else if (child.isFlat() && glossary.isColumn(name)) {
                columns.add(i);
            } else if (child.isFlat()
                    && child.isObject()
                    && child.names().stream().noneMatch(glossary::isResult)) {
                // Such as "parameters": {"N": 10}.
                for (int j = 0; j < child.names().size(); j++) {
                    set(child.names().get(j), child.children().get(j), settings);
                }
            } else {
                nested.add(i);
            }
        }
        if (hasResult || node.isFlat()) {
            add(node.line(), node.names(), node.cells(), node.isFlat() ? outer : settings);
        }
        int header = node.names().indexOf("columns");
        int data = node.names().indexOf("data");
        if (header >= 0 && data >= 0 && node.children().get(header).isFlat()) {
            addArrays(
                    node.children().get(header).cells(),
                    node.children().get(data).children(),
                    settings);
        } else if (!columns.isEmpty() && !hasResult) {
            addColumns(node, settings);
        } else {
            nested.forEach(i -> visit(node.children().get(i), settings));
        }
    }

    private boolean set(String name, Node value, Map<String, Block.Setting> settings) {
        Optional<String> slot = glossary.settingOf(name);
        slot.ifPresent(key -> settings.put(key, new Block.Setting(value.line(), name, value.cell(), rows)));
        return slot.isPresent();
    }

    private void addArrays(List<String> header, List<Node> arrays, Map<String, Block.Setting> settings) {
        for (Node array : arrays) {
            if (!header.isEmpty() && array.children().size() != header.size()) {
                throw new Refusal("line " + array.line() + ": the row has "
                        + array.children().size() + " cells under " + header.size() + " columns; mend it");
            }
            add(array.line(), header, array.cells(), settings);
        }
    }

    /** Columns as arrays, or as objects keyed by a row index, which must then be the same in all. */
    private void addColumns(Node node, Map<String, Block.Setting> settings) {
        List<Integer> flat = IntStream.range(0, node.names().size())
                .filter(i -> node.children().get(i).isFlat())
                .boxed()
                .toList();
        Node model = flat.stream()
                .filter(i -> glossary.isColumn(node.names().get(i)))
                .map(node.children()::get)
                .findFirst()
                .orElseThrow();
        List<String> header = new ArrayList<>();
        List<Node> columns = new ArrayList<>();
        for (int i = 0; i < node.names().size(); i++) {
            Node column = node.children().get(i);
            if (column.isFlat()
                    && column.children().size() == model.children().size()
                    && column.names().equals(model.names())) {
                header.add(node.names().get(i));
                columns.add(column);
            } else if (!column.isScalar() && glossary.isColumn(node.names().get(i))) {
                throw new Refusal("line " + column.line() + ": column "
                        + Refusal.quote(node.names().get(i)) + " does not have the same rows as the others; mend it");
            } else if (!column.isScalar() && !column.isFlat()) {
                skipped.add(column.line());
            }
        }
        for (int row = 0; row < model.children().size(); row++) {
            int index = row;
            add(
                    model.children().get(row).line(),
                    header,
                    columns.stream()
                            .map(column -> column.children().get(index).cell())
                            .toList(),
                    settings);
        }
    }

    private void add(int line, List<String> header, List<String> cells, Map<String, Block.Setting> settings) {
        Block.requireRows(++rows);
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        if (last == null
                || !last.header().equals(header)
                || last.rows().get(0).cells().size() != cells.size()) {
            last = new Block(line, header, Block.Form.TABLE, new ArrayList<>());
            blocks.add(last);
        }
        Map<String, Block.Setting> all = settings;
        if (commented.size() > 1) {
            all = new HashMap<>(commented.floorEntry(line).getValue());
            all.putAll(settings);
        }
        last.rows().add(new Block.Entry(line, cells, all));
    }
}
