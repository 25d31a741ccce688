package org.fermitrap.input.table;

import org.fermitrap.input.text.InputText;

/** Chooses the reader for a file. */
public final class SheetParser {
    private SheetParser() {}

    /** Reads a table in any supported form. A refusal begins with the line, if one is to blame. */
    public static Sheet read(byte[] bytes, Glossary glossary) {
        return read(InputText.decode(bytes), glossary);
    }

    public static Sheet read(String text, Glossary glossary) {
        SheetBuilder sheet = new SheetBuilder(glossary);
        if (TreeReader.suits(text)) {
            new TreeReader(glossary, sheet).read(text, 1);
        } else {
            new TextReader(glossary, sheet).read(text);
        }
        return sheet.close();
    }
}
