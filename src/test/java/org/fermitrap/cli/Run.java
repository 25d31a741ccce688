package org.fermitrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fermitrap.input.text.Delimiter;

/** One run of the command line, in this process. */
public record Run(int status, String out, String err) {
    /** Words are split at spaces; the further arguments are added whole. */
    public static Run of(String command, Object... more) {
        return fed("", command, more);
    }

    /** With this text on standard input. */
    public static Run fed(String input, String command, Object... more) {
        return fed(input.getBytes(StandardCharsets.UTF_8), command, more);
    }

    public static Run fed(byte[] input, String command, Object... more) {
        List<String> arguments = Stream.concat(
                        Arrays.stream(command.split(" ")), Arrays.stream(more).map(Object::toString))
                .filter(word -> !word.isEmpty())
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = Main.run(
                arguments,
                new Terminal(
                        new ByteArrayInputStream(input), out, new PrintWriter(err, true), () -> false, () -> false));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    public Run exits(int expected) {
        assertThat(status).as("exit code, with %s%s", out, err).isEqualTo(expected);
        return this;
    }

    /** Exit 2, no data, and one line that holds these words, with perhaps a remedy after it. */
    public void refuses(String... words) {
        exits(2);
        assertThat(out).isEmpty();
        assertThat(err).hasLineCount(remedy().isEmpty() ? 1 : 3);
        assertThat(err.lines().findFirst().orElseThrow()).contains(words);
    }

    /** The options after "try:" on the last line of standard error, as a shell splits them, or none. */
    public List<String> remedy() {
        String last = err.lines().reduce("", (earlier, later) -> later);
        return !last.startsWith("try: ")
                ? List.of()
                : Pattern.compile("(?:[^' ]|'[^']*')+")
                        .matcher(last.substring(5))
                        .results()
                        .map(word -> word.group().replace("'", ""))
                        .toList();
    }

    /** One column of CSV output. */
    public List<String> column(String name) {
        List<List<String>> rows = out.lines().map(Delimiter.COMMA::split).toList();
        assertThat(rows).as("rows, with %s", err).isNotEmpty();
        assertThat(rows.get(0)).contains(name);
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }

    public List<Double> numbers(String name) {
        return column(name).stream().map(Double::valueOf).toList();
    }
}
