package org.fermitrap.output.golden;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fermitrap.input.text.Delimiter;
import org.fermitrap.output.Content;
import org.fermitrap.output.CsvFormat;
import org.fermitrap.output.Table;
import org.fermitrap.work.Refusal;

/**
 * A golden file: {@code #} lines that give the format version and the request, and then CSV.
 *
 * <p>The header is only ever data. Its keys are the options that shape a table, and none of those names a file.
 *
 * @param notes free text, kept by an update
 * @param body the lines after the header, the column names first
 */
public record GoldenFile(String command, Map<String, String> options, List<String> notes, List<Line> body) {
    /** The command in the header of a table that is transcribed from the paper. */
    private static final String TRANSCRIBED = "paper";

    private static final int VERSION = 1;
    private static final String MAGIC = "# fermitrap golden format ";
    private static final String COMMAND = "command";
    private static final String NOTE = "note";
    /** No row ends in an empty cell, but a spreadsheet pads lines so. */
    private static final Pattern PADDING = Pattern.compile("(?<![,;\\t])[,;\\t]++$");

    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    /** A line with its number in the file. */
    public record Line(int number, String text) {
        public List<String> cells() {
            return Delimiter.COMMA.split(text);
        }
    }

    /** Whether a file that begins so is meant as a golden file, even if its first line is damaged. */
    public static boolean resembles(String start) {
        return start.lines()
                        .anyMatch(line -> line.contains("fermitrap golden") || line.startsWith("# " + COMMAND + ":"))
                && start.stripLeading().matches("(?s)\"?[#<].*");
    }

    public static GoldenFile parse(String text) {
        Map<String, String> options = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        List<Line> body = new ArrayList<>();
        Delimiter delimiter = text.lines()
                .filter(line -> !line.isBlank() && !line.strip().matches("\"?#.*|[,;\\s]*"))
                .findFirst()
                .map(names -> names.contains(";")
                        ? Delimiter.SEMICOLON
                        : names.strip().contains("\t") ? Delimiter.TAB : Delimiter.COMMA)
                .orElse(Delimiter.COMMA);
        boolean hasPoints = text.lines().anyMatch(line -> !line.strip().matches("\"?#.*") && line.contains("."));
        boolean versioned = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = withCommas(lines.next().strip(), delimiter, hasPoints);
            number++;
            if (line.isEmpty()) {
                continue;
            }
            if (!versioned) {
                requireVersion(line);
                versioned = true;
            } else if (body.isEmpty() && line.startsWith("#")) {
                addHeaderLine(new Line(number, line), options, notes);
            } else {
                body.add(new Line(number, line));
            }
        }
        String command = options.remove(COMMAND);
        if (command == null) {
            throw new Refusal("the header names no command; write the file with --format golden");
        }
        return new GoldenFile(command, options, notes, body);
    }

    /** A line as it was before a spreadsheet split it into cells, and saved them with its own separator and quotes. */
    private static String withCommas(String line, Delimiter delimiter, boolean hasPoints) {
        if (line.startsWith("# " + NOTE)) {
            return line;
        }
        String bare =
                line.endsWith(",") || line.endsWith(";") ? PADDING.matcher(line).replaceFirst("") : line;
        if (delimiter == Delimiter.COMMA && bare.indexOf('"') < 0) {
            return bare;
        }
        List<String> cells = delimiter.split(bare);
        boolean header = cells.get(0).startsWith("#");
        return cells.stream()
                .map(cell -> header ? cell : withoutCommas(cell, hasPoints))
                .collect(Collectors.joining(","));
    }

    /**
     * Commas part the thousands in a file that has decimal points, and are else a decimal mark. Any other cell stays
     * whole.
     */
    private static String withoutCommas(String cell, boolean hasPoints) {
        if (cell.indexOf(',') < 0) {
            return cell;
        }
        if (THOUSANDS.matcher(cell).matches() && (hasPoints || cell.indexOf(',') < cell.lastIndexOf(','))) {
            return cell.replace(",", "");
        }
        return cell.matches("[^,.]*,[^,.]*") ? cell.replace(',', '.') : '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static void requireVersion(String line) {
        if (!line.startsWith(MAGIC)) {
            throw new Refusal("this is no golden file: it does not begin with '" + MAGIC + VERSION
                    + "'; write it with --format golden");
        }
        if (!line.equals(MAGIC + VERSION)) {
            throw new Refusal("golden format " + Refusal.quote(line.substring(MAGIC.length()))
                    + " is not known to this release, which reads format " + VERSION + "; upgrade fermitrap");
        }
    }

    private static void addHeaderLine(Line line, Map<String, String> options, List<String> notes) {
        int colon = line.text().indexOf(':');
        if (colon < 0) {
            throw new Refusal("line " + line.number() + " is not '# key: value'; begin a remark with '# note:'");
        }
        String key = line.text().substring(1, colon).strip();
        String value = line.text().substring(colon + 1).strip();
        if (key.equals(NOTE)) {
            notes.add(value);
        } else if (options.put(key, value) != null) {
            throw new Refusal("line " + line.number() + " gives " + Refusal.quote(key) + " a second time; keep one");
        }
    }

    /** The bytes of a golden file. They depend on nothing but the arguments. */
    public static Content content(String command, Map<String, String> options, List<String> notes, Table table) {
        return Content.of(out -> {
            out.write(MAGIC + VERSION + "\n");
            for (String note : notes) {
                out.write("# " + NOTE + ": " + note + "\n");
            }
            out.write("# " + COMMAND + ": " + command + "\n");
            for (Map.Entry<String, String> option : options.entrySet()) {
                // No value has a meaningful space, and a line break would end it.
                out.write(
                        "# " + option.getKey() + ": " + option.getValue().replaceAll("\\p{javaWhitespace}", "") + "\n");
            }
            new CsvFormat(out).finish(table);
        });
    }

    /** Whether its numbers come from the paper, so that the engine must never overwrite them. */
    public boolean isTranscribed() {
        return command.equals(TRANSCRIBED);
    }
}
