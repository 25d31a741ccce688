package org.fermitrap.check.verdict;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.output.TextFormat;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.work.Status;

/** What a check ends in: a table with a summary, a JUnit report and a plot. */
public interface Report {
    Status status();

    /** The rows, with the summary as their notes. For reading, it may leave out what a person does not need. */
    Table table(boolean forReading);

    /** What standard error should say before the report. */
    List<String> remarks();

    /** What standard error should say last. */
    List<String> remedy();

    /** The report in the XML that CI systems read. */
    Content junit(double seconds);

    List<Panel> plot();

    /** All that a terminal would show of it. */
    default String text() {
        StringWriter text = new StringWriter();
        remarks().forEach(remark -> text.append(SafeText.printable(remark)).append('\n'));
        try {
            TextFormat.write(table(true), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        remedy().forEach(line -> text.append(SafeText.printable(line)).append('\n'));
        return text.toString().stripTrailing();
    }
}
