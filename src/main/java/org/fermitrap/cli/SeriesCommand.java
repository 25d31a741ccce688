package org.fermitrap.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.fermitrap.check.run.RunCheck;
import org.fermitrap.check.run.RunReport;
import org.fermitrap.work.Progress;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.CommandLine.Model.CommandSpec;

/** {@code series}. */
final class SeriesCommand implements Subcommand {
    @Override
    public CommandSpec spec() {
        return CheckedFiles.spec("series", RunCheck.USAGE, "Runs", RunCheck.MAP);
    }

    @Override
    public Status run(Invocation invocation) {

        CheckedFiles files = new CheckedFiles("series", invocation);
        if (files.names().size() > RunCheck.MOST_FILES) {
            throw new Refusal("that is past the limit of " + RunCheck.MOST_FILES + " files; give fewer");
        }

        RunReport report = invocation.watch(job -> {
            RunCheck check = new RunCheck(
                    invocation.options(),
                    invocation.values("--map"),
                    invocation.value("--plot").isPresent(),
                    job.budget());
            files.names()
                    .forEach(file ->
                            job.progress().expect(Invocation.path(file).toFile().length() >> Counted.STEP_BITS));
            for (String file : files.names()) {
                try (InputStream in = new Counted(invocation.open(file), job.progress())) {
                    check.read(file, in);
                } catch (IOException e) {
                    throw Invocation.unreadable(file, e);
                }
            }
            return check.finish();
        });
        return files.write(report);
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
