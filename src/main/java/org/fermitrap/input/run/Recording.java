package org.fermitrap.input.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.input.table.Leftover;

/**
 * One run, read.
 *
 * @param columns those that its estimators need, and the steps
 * @param starts the rows at which it began afresh, the first being 0
 * @param beads the number of its logs, if there is one a bead, and else 0
 * @param unused its columns and lines that play no part
 * @param temperature the mean of its column of temperatures, over the later rows
 */
public record Recording(
        String file,
        Legend legend,
        Map<Integer, Samples> columns,
        List<Integer> starts,
        RunHeading.Words words,
        int beads,
        List<Leftover> unused,
        OptionalDouble temperature) {
    public int rows() {
        return columns.values().iterator().next().size();
    }

    public Samples column(int index) {
        return Objects.requireNonNull(columns.get(index));
    }
}
