package org.fermitrap.check.probe;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Stops the processes that a program left behind.
 *
 * <p>One whose parent has ended is no descendant of ours any more. So each run gets a mark in its environment, which
 * its children inherit, and which Linux shows under /proc.
 */
final class Strays {
    static final String VARIABLE = "FERMITRAP_PROBE";

    /** Processes that fork as fast as they are stopped are given up after this many rounds. */
    private static final int MOST_ROUNDS = 100;

    private final String prefix = ProcessHandle.current().pid() + "-" + System.nanoTime() + "-";
    private final AtomicLong runs = new AtomicLong();
    /** These are older than any run, so they are never read. */
    private final Set<String> older = new HashSet<>(processes());

    private static List<String> processes() {
        String[] names = new File("/proc").list();
        return names == null ? List.of() : List.of(names);
    }

    /** The mark of another run. It is the start of no other. */
    String newMark() {
        return prefix + runs.incrementAndGet() + ".";
    }

    void stopAll() {
        stop(prefix);
    }

    /** Stops each process whose mark begins so. */
    synchronized void stop(String mark) {
        boolean found = true;
        for (int round = 0; found && round < MOST_ROUNDS; round++) {
            found = false;
            Set<String> present = new HashSet<>(processes());
            // The number of a process that has ended may be given out again.
            older.retainAll(present);
            present.removeAll(older);
            for (String process : present) {
                if (Character.isDigit(process.charAt(0)) && environment(process).contains(VARIABLE + "=" + mark)) {
                    found = true;
                    ProcessHandle.of(Long.parseLong(process)).ifPresent(ProcessHandle::destroyForcibly);
                }
            }
        }
    }

    private static String environment(String process) {
        try {
            return new String(Files.readAllBytes(Path.of("/proc", process, "environ")), StandardCharsets.ISO_8859_1);
        } catch (IOException endedOrForeign) {
            return "";
        }
    }
}
