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

    /** How many scalars of the latest outermost value have not been handed over. */
    private long owed;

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

                throw LIKE_JSON.matcher(text).lookingAt() ? noJson.get() : refusal;
            }
        }
        readComments(Integer.MAX_VALUE);
    }

    private void readComments(int beforeLine) {
        while (!comments.isEmpty() && comments.element().number() < beforeLine) {
            readText(comments.remove());
        }
    }

    private void readText(TextLine text) {
        sheet.account.enter(new TextLine(text.number(), text.text(), true), Account.Standing.APART);
        new Commentary(glossary, sheet).read(text);
    }

    private void visitOutermost(Node node) {
        owed = node.scalars();
        if (node.isObject() || !node.isFlat()) {
            visit(node);
        } else if (isHeader(node)) {
            outerHeader = handOver(node.children());
        } else {
            addArray(outerHeader, node);
        }
        if (owed != 0) {
            sheet.unread(node.line(), "some of these values belong to no row or key; write one object for each point");
        }
    }

    /** The cells of these nodes, which are struck off. */
    private List<String> handOver(List<Node> nodes) {
        nodes.forEach(node -> owed -= node.scalars());
        return nodes.stream().map(Node::cell).toList();
    }

    private void key(Field field, String value) {
        sheet.account.enter(new TextLine(field.node().line(), value, true), Account.Standing.APART);
        sheet.key(field.node().line(), field.name(), value);
    }

    private void refuse(Node node, String reason) {
        handOver(List.of(node));
        sheet.unread(node.line(), reason);
    }

    private static boolean isHeader(Node array) {
        return array.cells().stream().noneMatch(PrintedNumber::resembles);
    }

    private void visit(Node node) {
        readComments(node.line());
        if (node.isObject()) {
            visitObject(node);
        } else if (node.isScalar() && !PrintedNumber.resembles(node.cell())) {
            readText(new TextLine(node.line(), handOver(List.of(node)).get(0), false));
        } else if (node.isScalar()) {
            refuse(node, "a number stands outside any row; give it a name");
        } else if (node.children().stream().allMatch(child -> child.isFlat() && !child.isObject())) {
            boolean named =
                    !node.children().isEmpty() && isHeader(node.children().get(0));
            List<String> header = named ? handOver(node.children().get(0).children()) : List.of();
            node.children().stream().skip(named ? 1 : 0).forEach(row -> addArray(header, row));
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
            addRow(object.line(), object.names(), object.children());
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
                key(
                        field,
                        ownRow
                                ? field.node().cell()
                                : handOver(List.of(field.node())).get(0));
            }
        }
        if (!columns) {
            flat.stream().filter(field -> !header.equals(Optional.of(field))).forEach(this::stateList);
            header.ifPresent(names -> handOver(names.node().children()));
        }
        if (ownRow) {
            addRow(
                    object.line(),
                    scalars.stream().map(Field::name).toList(),
                    scalars.stream().map(Field::node).toList());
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
        List<String> cells = handOver(field.node().children());
        key(field, cells.size() == 1 ? cells.get(0) : "[" + String.join(", ", cells) + "]");
    }

    /** The key of a part may say what it is about, as in "bosons": {…} or "N=10": […]. */
    private void visitNested(Field field) {
        Node node = field.node();
        if (node.children().isEmpty()) {
            sheet.unknown(node.line(), Refusal.quote(field.name()));
        } else if (isResult(field.name())
                && !(holdsData(node) && node.children().stream().allMatch(Node::isObject))) {
            refuse(node, Refusal.quote(field.name()) + " is neither a value nor a column; give each value its own row");
        } else if (holdsData(node)) {
            sheet.scoped(() -> {
                if (!field.name().matches("(?i)data|rows|results?|runs|table|values|points|output|observables")) {
                    readText(new TextLine(node.line(), field.name(), true));
                }
                visit(node);
            });
        } else {
            sheet.key(node.line(), field.name(), "(nested)");
            node.children().stream().filter(Node::isObject).forEach(this::visit);
            handOver(node.children().stream().filter(child -> !child.isObject()).toList());
        }
    }

    private void addArray(List<String> header, Node array) {
        if (!header.isEmpty() && array.children().size() != header.size()) {
            refuse(
                    array,
                    "the row has " + array.children().size() + " cells under " + header.size() + " columns; mend it");
        } else {
            addRow(array.line(), header, array.children());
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
                refuse(
                        column,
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
                            .map(column -> column.node().children().get(index))
                            .toList());
        }
    }

    private void addRow(int line, List<String> header, List<Node> cells) {
        readComments(line);
        sheet.row(line, header, Block.Form.NESTED, line, handOver(cells), List.of());
    }
}
