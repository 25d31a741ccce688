package org.fermitrap.check.verdict;

import java.util.List;
import org.fermitrap.output.Content;
import org.fermitrap.output.Table;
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
}
