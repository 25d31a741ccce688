package org.fermitrap.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.InputLimits;
import org.fermitrap.work.Refusal;

/** Parses what Python and Mathematica print for lists, tuples, dictionaries, associations and arrays. */
final class LiteralParsing {
    private static final Pattern GAP = Pattern.compile("(?:\\s|\\\\\\R|(?:#|//)[^\\r\\n]*+)*+");
    private static final Pattern OPENING = Pattern.compile("(?:np\\.|numpy\\.)?+array\\((?=\\[)|[\\[({]|<\\|");

    private static final Pattern ATOM =
            Pattern.compile("\"([^\"\\r\\n]*+)\"|'([^'\\r\\n]*+)'|Around\\[([^,\\]]++),([^,\\]]++)\\]|"
                    + "((?:[^\\s,:\\[\\](){}|\"'-]|-(?!>)|\\([^(),]*+\\))++)");
    private static final Map<String, String> CLOSING = Map.of("[", "]", "{", "}", "<|", "|>");

    private final String text;
    private final Matcher matcher;

    /** numpy prints arrays without commas. Where there are any, a missing one is damage. */
    private final boolean needsCommas;

    private int position;
    private int line;

    LiteralParsing(String text, int firstLine) {
        this.text = text;
        line = firstLine;
        matcher = GAP.matcher(text);
        needsCommas = text.indexOf(',') >= 0;
    }

    /** Hands over each outermost value. */
    void parse(Consumer<Node> values) {
        advance(0);
        while (position < text.length()) {
            values.accept(value(1));
            if (!take(",")) {
                take(";");
            }
        }
    }

    /** Moves past a mark and the space after it, if it is next. */
    private boolean take(String mark) {
        boolean found = text.startsWith(mark, position);
        if (found) {
            advance(position + mark.length());
        }
        return found;
    }

    private void advance(int to) {
        int end = matcher.usePattern(GAP).region(to, text.length()).lookingAt() ? matcher.end() : to;
        for (; position < end; position++) {
            line += text.charAt(position) == '\n'
                            || (text.charAt(position) == '\r' && !text.startsWith("\n", position + 1))
                    ? 1
                    : 0;
        }
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(position, text.length()).lookingAt();
    }

    private Node value(int depth) {
        int first = line;
        if (sees(OPENING)) {
            String opening = matcher.group();
            advance(matcher.end());
            InputLimits.requireDepth(depth);
            Node group = group(first, CLOSING.getOrDefault(opening, ")"), depth);
            return opening.endsWith("y(") && !group.children().isEmpty()
                    ? group.children().get(0)
                    : group;
        }
        if (!sees(ATOM)) {
            throw damaged();
        }
        String atom = matcher.group(3) != null
                ? matcher.group(3).strip() + " ± " + matcher.group(4).strip()
                : Delimiter.unquoted(matcher.group());
        advance(matcher.end());

        return Node.scalar(first, atom);
    }

    private Node group(int first, String closing, int depth) {
        List<String> names = new ArrayList<>();
        List<Node> children = new ArrayList<>();
        while (!take(closing)) {
            Node item = value(depth + 1);
            if (item.isScalar() && (take(":") || take("->"))) {
                names.add(item.cell());
                item = value(depth + 1);
            }
            children.add(item);
            InputLimits.requireRows(children.size() - 1L);
            if ((!names.isEmpty() && names.size() != children.size())
                    || (!take(",") && needsCommas && !text.startsWith(closing, position))) {
                throw damaged();
            }
        }
        return new Node(first, null, names, children);
    }

    private Refusal damaged() {
        String found = position == text.length()
                ? "it ends too soon"
                : "unexpected " + Refusal.quote(text.substring(position, position + 1));
        return new Refusal("line " + line + ": the list is damaged (" + found + "); mend it");
    }
}
