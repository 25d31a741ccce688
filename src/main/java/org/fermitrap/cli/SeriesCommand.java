package org.fermitrap.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.fermitrap.check.run.RunCheck;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Status;

/** {@code series}. */
final class SeriesCommand {
    private SeriesCommand() {}

    static Status run(Invocation invocation) {

        List<String> files = invocation.files("series");
        ReportOutput output = new ReportOutput(invocation);
        RunCheck check = new RunCheck(invocation.options(), invocation.values("--map"));
        return output.write(invocation.watch(job -> check.run(
                files.stream()
                        .map(name -> file(name, invocation, job.progress()))
                        .toList(),
                invocation.value("--plot").isPresent(),
                job.budget())));
    }

    private static RunFile file(String name, Invocation invocation, Progress progress) {
        RunFile file = invocation
                .arrays(name)
                .map(arrays -> RunFile.ofArrays(name, arrays))
                .orElseGet(() -> RunFile.of(
                        name,
                        Invocation.asFile(name),
                        () -> new Counted(invocation.terminal().open(name), progress)));
        progress.expect(file.size().orElse(0) >> Counted.STEP_BITS);
        return file;
    }

    /** Counts each mebibyte that is read as a step. */
    private static final class Counted extends FilterInputStream {
        static final int STEP_BITS = 20;

        private final Progress progress;
        private long bytes;

        Counted(InputStream in, Progress progress) {
            super(in);
            this.progress = progress;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, Math.min(length, 1 << STEP_BITS));
            long before = bytes >> STEP_BITS;
            bytes += Math.max(0, count);
            return bytes >> STEP_BITS > before ? progress.step(count) : count;
        }
    }
}
