package org.fermitrap;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fermitrap.check.verdict.Listing;
import org.fermitrap.check.verdict.Report;
import org.fermitrap.output.Table;
import org.jspecify.annotations.Nullable;

/** The outcome of a {@link Check}. It prints as the command does. Immutable. */
public final class CheckReport {
    private final Series.Status status;
    private final List<Map<String, String>> rows;
    private final String text;

    CheckReport(Report report) {
        status = Series.Status.valueOf(report.status().name());
        text = report.text();
        Table table = report.table(Listing.View.NAMED);
        List<String> names = table.names();
        rows = table.rows().stream()
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    row.cells().forEach(cell -> cells.put(names.get(cells.size()), cell));
                    return Collections.unmodifiableMap(cells);
                })
                .toList();
    }

    /** It is inconclusive if the data neither show that they agree nor that they do not. */
    public Series.Status status() {
        return status;
    }

    /** Whether all agrees. A check that is inconclusive has not passed. */
    public boolean passed() {
        return status == Series.Status.OK;
    }

    /** One for each value or mean, under the keys of the command's JSON, such as "exact", "status" and "hint". */
    public List<Map<String, String>> rows() {
        return rows;
    }

    /** Throws an {@link AssertionError} that holds the report, unless it has passed. */
    public void require() {
        if (!passed()) {
            throw new AssertionError(text);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CheckReport that && text.equals(that.text) && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
