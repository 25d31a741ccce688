package org.fermitrap.input.table;

import java.util.List;
import java.util.stream.IntStream;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.input.text.InputLimits;

/** What a sheet is made from: the text of a file, or columns in memory. */
public sealed interface SheetSource {
    /** For a run whose program is known, which needs no words. */
    SheetSource NONE = new Text("");

    Sheet sheet(Glossary glossary);

    /** All its words, in which those for a system may be looked for. */
    String text();

    /** Its start, of about this many characters, or else all of it. */
    SheetSource head(int characters);

    /** About its characters. */
    long size();

    /** The text of a file in any supported form. */
    record Text(String text) implements SheetSource {
        @Override
        public Sheet sheet(Glossary glossary) {
            return SheetParser.read(text, glossary);
        }

        /** Nested data that spans lines cannot be cut. */
        @Override
        public SheetSource head(int characters) {
            int end = text.length() > characters ? text.lastIndexOf('\n', characters) : 0;
            return end > 0 && !text.stripTrailing().matches("(?s)\\s*[\\[{]\\s*\\n.*")
                    ? new Text(text.substring(0, end))
                    : this;
        }

        @Override
        public long size() {
            return text.length();
        }
    }

    /** The first rows of some arrays. Their names are the header, on line 1, whatever they look like. */
    record Columns(ArrayTable table, int rows) implements SheetSource {
        private static final int CELL_CHARACTERS = 20;

        public Columns(ArrayTable table) {
            this(table, table.rows());
        }

        /** A data frame that was read from a file may have kept its comment mark and its LaTeX. */
        private static String plain(String text) {
            return Delimiter.trim(String.join(" ", Markup.plain(text)));
        }

        @Override
        public Sheet sheet(Glossary glossary) {
            InputLimits.requireRows(rows);
            SheetBuilder sheet = new SheetBuilder(glossary);
            List<String> names = table.columns().keySet().stream()
                    .map(name -> plain(name.replaceFirst("^[#%!]++", "")))
                    .toList();
            for (int row = 0; row < rows; row++) {
                List<String> cells = IntStream.range(0, names.size())
                        .mapToObj(table.row(row)::text)
                        .map(Columns::plain)
                        .toList();
                sheet.row(1, names, Block.Form.TABLE, row + 2, cells, List.of());
            }
            return sheet.close();
        }

        @Override
        public String text() {
            return table.words();
        }

        @Override
        public SheetSource head(int characters) {
            return new Columns(
                    table,
                    Math.min(
                            rows,
                            1 + characters / (CELL_CHARACTERS * table.columns().size())));
        }

        @Override
        public long size() {
            return (long) rows * table.columns().size() * CELL_CHARACTERS;
        }
    }
}
