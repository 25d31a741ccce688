package org.fermitrap.check.verdict;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.SafeText;
import org.fermitrap.output.Table;
import org.fermitrap.output.TextFormat;
import org.fermitrap.output.plot.Panel;
import org.fermitrap.work.Status;

/** What a check ends in: a table with a summary, a JUnit report and a plot. */
public interface Report {
    /** The name of the check. */
    String command();

    Status status();

    /** The rows, with the summary as their notes. For reading, it may leave out what a person does not need. */
    Table table(boolean forReading);

    /** What standard error should say before the report. */
    List<String> remarks();

    /** What standard error should say last. */
    List<String> remedy();

    List<JunitReport.Suite> suites();

    /** The report in the XML that CI systems read. Passed and skipped tests alone would be green without a verdict. */
    default Content junit(double seconds) {
        String name = "fermitrap " + command();
        List<JunitReport.Suite> suites = new ArrayList<>(suites());
        if (status() == Status.INCONCLUSIVE) {
            List<String> notes = table(true).notes();
            suites.addAll(JunitReport.ofError(name, status().word(), notes.get(notes.size() - 1))
                    .suites());
        }
        return new JunitReport(name, suites, seconds);
    }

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
