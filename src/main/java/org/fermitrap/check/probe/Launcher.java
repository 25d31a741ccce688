package org.fermitrap.check.probe;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.fermitrap.work.Refusal;

/** Runs the user's program with no shell, in bounded time and memory. No process that it starts outlives it. */
final class Launcher implements AutoCloseable {
    private static final int SHOWN_LINES = 3;
    private static final int SHOWN_CHARACTERS = 300;
    /** The pipes of a program that has ended are given this many waits to end too. */
    private static final int PIPE_WAITS = 50;

    private static final int PIPE_WAIT_MILLIS = 20;
    /** Java reports a death by signal s as this plus s. */
    private static final int SIGNALLED = 128;

    /** The bundle and the Python module may set LC_ALL for Java. They keep the user's value here, or nothing. */
    private static final String USERS_LOCALE = "FERMITRAP_LC_ALL";

    private final double timeoutSeconds;
    private final Strays strays = new Strays();
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private final Thread onSignal = new Thread(this::stopAll);
    private final ExecutorService readers = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "fermitrap-pipe");
        thread.setDaemon(true);
        return thread;
    });
    private boolean stopped;

    /**
     * How one run ended.
     *
     * @param line the last of its output that is not blank, or empty
     * @param fault how it crashed or hung, or empty
     * @param errors the end of its standard error
     */
    record Ending(String line, String fault, boolean timedOut, String errors) {}

    Launcher(double timeoutSeconds) {
        this.timeoutSeconds = timeoutSeconds;
        // By default Java starts a helper program first, which doubles the cost of a start. Java 25 warns of the other
        // way.
        if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
            System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
        }
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    Ending run(List<String> command) {
        String mark = strays.newMark();
        Process process = start(command, mark);
        Tail output = new Tail();
        Tail errors = new Tail();
        CountDownLatch pipes = new CountDownLatch(2);
        read(process.getInputStream(), output, pipes);
        read(process.getErrorStream(), errors, pipes);
        boolean ended;
        try {
            ended = process.waitFor((long) (timeoutSeconds * 1e9), TimeUnit.NANOSECONDS);
            if (!ended) {
                kill(process);
            }
            int waits = 0;
            do {
                strays.stop(mark);
            } while (!pipes.await(PIPE_WAIT_MILLIS, TimeUnit.MILLISECONDS) && ++waits < PIPE_WAITS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for the program", e);
        }
        running.remove(process);
        String said = String.join(" | ", errors.lastLines(SHOWN_LINES));
        return new Ending(
                String.join("", output.lastLines(1)),
                ended
                        ? fault(process.exitValue(), System.getProperty("os.name"))
                        : "the program timed out after "
                                + BigDecimal.valueOf(timeoutSeconds)
                                        .stripTrailingZeros()
                                        .toPlainString() + " s",
                !ended,
                said.length() > SHOWN_CHARACTERS ? "..." + said.substring(said.length() - SHOWN_CHARACTERS) : said);
    }

    private synchronized Process start(List<String> command, String mark) {
        if (stopped) {
            throw new Refusal("the probe was stopped");
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put(Strays.VARIABLE, mark);
        String locale = builder.environment().remove(USERS_LOCALE);
        if (locale != null) {
            builder.environment().compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
        }
        try {
            Process process = builder.start();
            running.add(process);
            // A program that asks for input gets its end, and does not wait for ours.
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*error[=:] ?\\d+,? ", "");
            throw new Refusal(
                    "cannot start " + Refusal.quote(command.get(0)) + ": " + reason
                            + "; check its path. There is no shell, so each argument is a word of its own",
                    e);
        }
    }

    private void read(InputStream in, Tail tail, CountDownLatch done) {
        readers.execute(() -> {
            tail.drain(in);
            done.countDown();
        });
    }

    /** Windows has no signals. A crash there has a negative code, which its manuals list in hexadecimal. */
    static String fault(int code, String system) {
        String cause = "";
        if (code < 0) {
            cause = String.format(Locale.ROOT, " (0x%X)", code);
        } else if (!system.startsWith("Windows") && code > SIGNALLED && code <= SIGNALLED + 64) {
            cause = " (signal " + (code - SIGNALLED) + ")";
        }
        return code == 0 ? "" : "the program crashed with exit code " + code + cause;
    }

    /** Through its handle, since {@link Process#destroyForcibly} would also close the pipes before they are read. */
    private static void kill(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    private synchronized void stopAll() {
        stopped = true;
        running.forEach(Launcher::kill);
        strays.stopAll();
    }

    @Override
    public void close() {
        stopAll();
        readers.shutdown();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException alreadyEnding) {
            // The hook is running, and does the same.
        }
    }
}
