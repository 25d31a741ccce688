package org.fermitrap.input.run;

import java.io.File;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fermitrap.input.meaning.ReadingOptions;
import org.fermitrap.input.meaning.RunHeading;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Refusal;

/** The logs of one LAMMPS run, joined as they come, so that only one copy of its columns is kept. */
final class BeadLogs {
    private static final Pattern PARTITION = Pattern.compile("\\d+(?=(?:\\.[a-z]+)*$)");

    private final LammpsLog first;
    private final Set<Integer> partitions = new TreeSet<>();
    private int rows;

    BeadLogs(LammpsLog first) {
        this.first = first;
        partitions.add(Math.max(0, first.partition()));
        rows = first.recording().rows();
    }

    String file() {
        return first.recording().file();
    }

    boolean lacks(LammpsLog log) {
        return !partitions.contains(log.partition());
    }

    boolean isNamedLike(LammpsLog log) {
        return PARTITION
                .matcher(file())
                .replaceFirst("")
                .equals(PARTITION.matcher(log.recording().file()).replaceFirst(""));
    }

    private Refusal otherRun(LammpsLog log, String how) {
        return new Refusal(file() + " and " + log.recording().file() + " are logs of different runs: " + how
                + "; give all logs of one run");
    }

    /** The logs of a running job may differ in length, and only the rows that all have count. */
    void add(LammpsLog log) {
        Recording mine = first.recording();
        Recording other = log.recording();
        if (!log.script().equals(first.script()) || !other.legend().equals(mine.legend())) {
            Optional<String> line = log.script().stream()
                    .filter(command -> !first.script().contains(command))
                    .findFirst();
            throw otherRun(
                    log,
                    line.map(command -> "only one has " + Refusal.quote(command))
                            .orElse("their commands or columns differ"));
        }
        File one = new File(file());
        File another = new File(other.file());
        if (!Objects.equals(one.getParent(), another.getParent())
                && !one.getName().equals(another.getName())) {
            throw otherRun(log, "they are in different folders");
        }
        rows = Math.min(rows, other.rows());
        mine.columns().forEach((index, sums) -> {
            Channel channel = mine.legend().channels().get(index);
            Samples values = other.column(index);
            boolean shared = isShared(channel);
            for (int row = 0; row < rows; row++) {
                if (!shared) {
                    sums.set(row, sums.get(row) + values.get(row));
                } else if (Math.abs(sums.get(row) - values.get(row))
                        > (channel.role() == Channel.Role.STEP ? 0 : 1e-5 * Math.abs(values.get(row)))) {
                    throw otherRun(log, Refusal.quote(channel.name()) + " differs in row " + (row + 1));
                }
            }
        });
        partitions.add(log.partition() == LammpsLog.UNNUMBERED ? partitions.size() : log.partition());
    }

    private static boolean isShared(Channel channel) {
        return channel.role() == Channel.Role.STEP || channel.overBeads() == Channel.OverBeads.SAME;
    }

    /** The whole run. Refuses one whose logs contradict the options. */
    Recording close(ReadingOptions options) {
        long stated =
                options.find(Setting.BEADS).map(beads -> beads.typed().whole()).orElse(0L);
        if (first.partition() == LammpsLog.UNNUMBERED && partitions.size() == 1 && stated == 0) {
            throw new Refusal(file() + ": this log does not show how many beads its run has; "
                    + "name the logs of all of them, or give --beads 1");
        }
        // A loop may be longer than the partitions that it numbers.
        long beads = Math.max(Collections.max(partitions) + 1L, stated > 0 ? stated : first.beads());
        if (partitions.size() < beads) {
            int missing = IntStream.iterate(0, i -> i + 1)
                    .filter(i -> !partitions.contains(i))
                    .findFirst()
                    .orElseThrow();
            throw new Refusal(file() + ": the log of bead " + missing + " is missing: LAMMPS writes one a bead, and "
                    + partitions.size() + " of " + beads + " were given; name them all, as in log.lammps.*"
                    + (stated > 0 ? "" : ", or give --beads"));
        }
        Recording run = first.recording();
        run.columns().forEach((index, sums) -> {
            sums.keepFirst(rows);
            Channel channel = run.legend().channels().get(index);
            if (!isShared(channel) && channel.overBeads() == Channel.OverBeads.MEAN) {
                IntStream.range(0, rows).forEach(row -> sums.set(row, sums.get(row) / partitions.size()));
            }
        });
        RunHeading.Words words = first.model().complete(run, options);
        try {
            RunHeading.Setup setup = new RunHeading(options)
                    .setup(words, partitions.size(), run.unused(), run.legend().bins());
            first.model().require(setup.point(), run.legend());
        } catch (Refusal refusal) {
            throw refusal.at(file());
        }
        return new Recording(
                file(),
                run.legend(),
                run.columns(),
                run.starts().stream().filter(start -> start < rows).toList(),
                words,
                partitions.size(),
                run.unused(),
                run.temperature());
    }
}
