package org.fermitrap.input.table;

import java.util.List;
import org.fermitrap.input.text.Delimiter;
import org.jspecify.annotations.Nullable;

/** A nested value: text if it has no children, an object if it has names, and else an array. */
record Node(int line, @Nullable String text, List<String> names, List<Node> children) {
    static Node scalar(int line, String text) {
        return new Node(line, Delimiter.trim(text).replace('\0', ' '), List.of(), List.of());
    }

    boolean isScalar() {
        return text != null;
    }

    boolean isObject() {
        return !names.isEmpty();
    }

    boolean isFlat() {
        return !children.isEmpty() && children.stream().allMatch(Node::isScalar);
    }

    /** A flat array, or an object whose keys number the rows. */
    boolean isColumn() {
        return isFlat()
                && names.stream().allMatch(key -> !key.isEmpty() && key.chars().allMatch(Character::isDigit));
    }

    /** Its text in a table. An array or an object becomes a word, so that it is never read as a number. */
    String cell() {
        return text == null ? "(nested)" : text;
    }

    List<String> cells() {
        return children.stream().map(Node::cell).toList();
    }

    /** How many scalars it holds, at any depth. */
    long scalars() {
        return isScalar() ? 1 : children.stream().mapToLong(Node::scalars).sum();
    }
}
