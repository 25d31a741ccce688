package org.fermitrap.table.read;

import java.util.List;
import java.util.regex.Pattern;

/**
 * All that was read from one file.
 *
 * @param skippedLines those among the rows that may hold a value but are no row
 * @param unknownSettings names that were given a value but set nothing
 */
public record Sheet(List<Block> blocks, List<Integer> skippedLines, List<String> unknownSettings) {
    private static final Pattern JSON_START =
            Pattern.compile("\\s*+(?:(?:#|//)[^\\r\\n]*+\\s*+)*+(?:\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]])");

    /** Reads a table in any supported form. A refusal begins with the line, if one is to blame. */
    public static Sheet read(byte[] bytes, Glossary glossary) {
        String text = InputText.decode(bytes);
        return JSON_START.matcher(text).lookingAt()
                ? new JsonReader(glossary).read(text)
                : new TextReader(glossary).read(text);
    }
}
