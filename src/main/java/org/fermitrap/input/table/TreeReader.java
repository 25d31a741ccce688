package org.fermitrap.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.input.text.PrintedNumber;
import org.fermitrap.work.Refusal;

/**
 * Reads nested data: objects as rows, an object of columns, or arrays as rows under a first row or a {@code columns}
 * entry. The other values of an object around such a table are statements about it, however deep they lie.
 */
final class TreeReader {
    private static final String COMMENTS = "\\s*+(?:(?:#|//)[^\\r\\n]*+\\s*+)*+";
    private static final Pattern START = Pattern.compile(
            COMMENTS + "(?:\\{\\s*+[\"'{}\\d]|\\[\\s*+[\\[{(\\]]|<\\||\\{\\s*+<\\||(?:np\\.)?+array\\(\\[|"
                    + "[\\[(]\\s*+[\\d'\"][^\\])\\r\\n]*,[^\\r\\n]*[\\])],?+\\h*+(?:\\R|$))");
    private static final Pattern LIKE_JSON = Pattern.compile(COMMENTS + "[\\[\\s]*+(?:\\{\\s*+\"|\\[)");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^\\h*+(?:#|//)[#/]*+(.*+)$");

    private final Glossary glossary;
    private final SheetBuilder sheet;
    private final Deque<TextLine> comments = new ArrayDeque<>();

    /** The names of the arrays that follow each other outside any object. */
    private List<String> outerHeader = List.of();

    private record Field(String name, Node node) {}

    TreeReader(Glossary glossary, SheetBuilder sheet) {
        this.glossary = glossary;
        this.sheet = sheet;
    }

    static boolean suits(String text) {
        return START.matcher(text).lookingAt();
    }

    void read(String text, int firstLine) {
        InputLimits.scanNested(text);
        Optional<Refusal> noJson = JsonParsing.check(text, firstLine);
        int number = firstLine;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
            Matcher comment = COMMENT_LINE.matcher(lines.next());
            if (comment.lookingAt()) {
                comments.add(new TextLine(number, comment.group(1), true));
            }
        }
        if (noJson.isEmpty()) {
            JsonParsing.parse(text, firstLine, this::visitOutermost);
        } else {
            try {
                new LiteralParsing(text, firstLine).parse(this::visitOutermost);
            } catch (Refusal refusal) {
                boolean limit = String.valueOf(refusal.getMessage()).contains("the limit");
                throw LIKE_JSON.matcher(text).lookingAt() && !limit ? noJson.get() : refusal;
            }
        }
        readComments(Integer.MAX_VALUE);
    }

    private void readComments(int beforeLine) {
        while (!comments.isEmpty() && comments.element().number() < beforeLine) {
            new Commentary(glossary, sheet).read(comments.remove());
        }
    }

    private void visitOutermost(Node node) {
        if (node.isObject() || !node.isFlat()) {
            visit(node);
        } else if (isHeader(node)) {
            outerHeader = node.cells();
        } else {
            addArray(outerHeader, node);
        }
    }

    private static boolean isHeader(Node array) {
        return array.cells().stream().noneMatch(PrintedNumber::resembles);
    }

    private void visit(Node node) {
        readComments(node.line());
        if (node.isObject()) {
            visitObject(node);
        } else if (node.isScalar() && !PrintedNumber.resembles(node.cell())) {
            new Commentary(glossary, sheet).read(new TextLine(node.line(), node.cell(), false));
        } else if (node.isScalar()) {
            sheet.unread(node.line(), "a number stands outside any row; give it a name");
        } else if (node.children().stream().allMatch(child -> child.isFlat() && !child.isObject())) {
            boolean named =
                    !node.children().isEmpty() && isHeader(node.children().get(0));
            node.children().stream()
                    .skip(named ? 1 : 0)
                    .forEach(row -> addArray(named ? node.children().get(0).cells() : List.of(), row));
        } else {
            node.children().forEach(this::visit);
        }
    }

    private boolean isResult(String name) {
        return glossary.roleOf(name) == Glossary.Role.RESULT;
    }

    private boolean isResult(Field field) {
        return isResult(field.name())
                && !(field.node().isScalar()
                        && glossary.describes(field.name(), field.node().cell()));
    }

    /** Such as {"name": "E", "value": 41.01}. */
    private boolean isNameAndValue(Node node) {
        return node.isObject()
                && node.isFlat()
                && node.names().stream()
                                .filter(name -> glossary.roleOf(name) == Glossary.Role.OTHER)
                                .count()
                        > 1
                && node.cells().stream()
                        .anyMatch(cell -> isResult(cell) || glossary.roleOf(cell) == Glossary.Role.SETTING);
    }

    /** Whether a result or a table is anywhere inside. */
    private boolean holdsData(Node node) {
        return IntStream.range(0, node.names().size())
                        .anyMatch(i -> isResult(
                                new Field(node.names().get(i), node.children().get(i))))
                || isNameAndValue(node)
                || node.children().stream()
                        .anyMatch(child ->
                                !child.isScalar() && ((!node.isObject() && !child.isObject()) || holdsData(child)));
    }

    /** The entries of an object, with those of its parts in place of any part that only describes it. */
    private void flatten(Node object, String prefix, List<Field> fields) {
        for (int i = 0; i < object.names().size(); i++) {
            String name = prefix + object.names().get(i);
            Node child = object.children().get(i);
            Glossary.Role role = glossary.roleOf(name);
            boolean qualifies = role != Glossary.Role.UNKNOWN && role != Glossary.Role.OTHER;
            if (child.isObject()
                    && !child.isColumn()
                    && qualifies
                    && child.names().stream().allMatch(key -> !key.contains("=") && !PrintedNumber.resembles(key))) {
                // Such as "E": {"mean": 41, "error": 1}, or "error": {"E": 1}.
                flatten(child, name + " ", fields);
            } else if (child.isObject() && !child.isColumn() && !qualifies && !holdsData(child)) {
                sheet.mention(child.line(), name);
                flatten(child, glossary.concernsRun(name) ? name + " " : prefix, fields);
            } else {
                fields.add(new Field(name, child));
            }
        }
    }

    private void visitObject(Node object) {
        if (!holdsData(object)) {
            readFields(object);
        } else if (object.isFlat()) {
            addRow(object.line(), object.names(), object.cells());
        } else {
            sheet.scoped(() -> readFields(object));
        }
    }

    private void readFields(Node object) {
        List<Field> fields = new ArrayList<>();
        flatten(object, "", fields);
        List<Field> scalars =
                fields.stream().filter(field -> field.node().isScalar()).toList();
        List<Field> flat =
                fields.stream().filter(field -> field.node().isColumn()).toList();
        List<Field> nested = fields.stream()
                .filter(field -> !field.node().isScalar() && !field.node().isColumn())
                .toList();
        boolean ownRow = scalars.stream().anyMatch(this::isResult);
        boolean columns = flat.stream().anyMatch(field -> isResult(field.name()));
        Optional<Field> header = flat.stream()
                .filter(field -> field.name().matches("columns|header|fields"))
                .findFirst();
        for (Field field : scalars) {
            if (!ownRow || (glossary.roleOf(field.name()) == Glossary.Role.SETTING && (columns || !nested.isEmpty()))) {
                sheet.key(field.node().line(), field.name(), field.node().cell());
            }
        }
        if (!columns) {
            flat.stream().filter(field -> !header.equals(Optional.of(field))).forEach(this::stateList);
        }
        if (ownRow) {
            addRow(
                    object.line(),
                    scalars.stream().map(Field::name).toList(),
                    scalars.stream().map(field -> field.node().cell()).toList());
        }
        if (columns) {
            addColumns(flat);
        }
        for (Field field : nested) {
            if (header.isPresent() && field.name().matches("data|rows|values")) {
                field.node()
                        .children()
                        .forEach(row -> addArray(header.get().node().cells(), row));
            } else {
                visitNested(field);
            }
        }
    }

    private void stateList(Field field) {
        List<String> cells = field.node().cells();
        sheet.key(
                field.node().line(),
                field.name(),
                cells.size() == 1 ? cells.get(0) : "[" + String.join(", ", cells) + "]");
    }

    /** The key of a part may say what it is about, as in "bosons": {…} or "N=10": […]. */
    private void visitNested(Field field) {
        Node node = field.node();
        if (node.children().isEmpty()) {
            sheet.unknown(node.line(), Refusal.quote(field.name()));
        } else if (isResult(field.name())
                && !(holdsData(node) && node.children().stream().allMatch(Node::isObject))) {
            sheet.unread(
                    node.line(),
                    Refusal.quote(field.name()) + " is neither a value nor a column; give each value its own row");
        } else if (holdsData(node)) {
            sheet.scoped(() -> {
                if (!field.name().matches("(?i)data|rows|results?|runs|table|values|points|output|observables")) {
                    new Commentary(glossary, sheet).read(new TextLine(node.line(), field.name(), true));
                }
                visit(node);
            });
        } else {
            sheet.key(node.line(), field.name(), "(nested)");
            node.children().stream().filter(Node::isObject).forEach(this::visit);
        }
    }

    private void addArray(List<String> header, Node array) {
        if (!header.isEmpty() && array.children().size() != header.size()) {
            sheet.unread(
                    array.line(),
                    "the row has " + array.children().size() + " cells under " + header.size() + " columns; mend it");
        } else {
            addRow(array.line(), header, array.cells());
        }
    }

    /** Columns as arrays, or as objects keyed by a row index, which must then be the same in all. */
    private void addColumns(List<Field> flat) {
        Node model = flat.stream()
                .filter(field -> isResult(field.name()))
                .findFirst()
                .orElseThrow()
                .node();
        List<Field> columns = new ArrayList<>();
        for (Field field : flat) {
            Node column = field.node();
            if (column.children().size() == model.children().size()
                    && column.names().equals(model.names())) {
                columns.add(field);
            } else if (glossary.isColumn(field.name())) {
                sheet.unread(
                        column.line(),
                        "column " + Refusal.quote(field.name())
                                + " does not have the same rows as the others; mend it");
            } else {
                stateList(field);
            }
        }
        List<String> header = columns.stream().map(Field::name).toList();
        if (model.children().size() == 2
                && header.stream().allMatch(name -> isResult(name) || !glossary.isColumn(name))
                && LabelledRows.mayBeValueAndBar(model.cells())) {
            sheet.unread(
                    model.line(),
                    "a pair of numbers may be a value with its error, or two values; write it like"
                            + " {\"value\": 41.2, \"error\": 0.1}");
        }
        for (int row = 0; row < model.children().size(); row++) {
            int index = row;
            addRow(
                    model.children().get(row).line(),
                    header,
                    columns.stream()
                            .map(column -> column.node().children().get(index).cell())
                            .toList());
        }
    }

    private void addRow(int line, List<String> header, List<String> cells) {
        readComments(line);
        sheet.row(line, header, Block.Form.NESTED, line, cells, List.of());
    }
}
