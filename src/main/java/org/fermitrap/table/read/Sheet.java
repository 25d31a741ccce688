package org.fermitrap.table.read;

import java.util.List;
import java.util.regex.Pattern;

/**
 * All that was read from one file.
 *
 * @param skippedLines those among the rows that hold digits but are no row
 */
public record Sheet(List<Block> blocks, List<Integer> skippedLines) {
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
