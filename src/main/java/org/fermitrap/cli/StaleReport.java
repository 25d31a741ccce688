package org.fermitrap.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fermitrap.output.JunitReport;
import org.fermitrap.output.OutputFile;
import org.fermitrap.request.Option;
import org.fermitrap.work.Refusal;

/** Replaces the JUnit report of an earlier run, so that an old green one never outlives a run that gave no verdict. */
final class StaleReport {
    static final Option JUNIT = Option.of("junit", "FILE", "", "Also write a JUnit XML report");

    private StaleReport() {}

    /** It reads the raw arguments, since they may be what was refused. */
    static void replace(List<String> arguments, String type, String message) {
        for (int i = 1; i < Main.own(arguments).size(); i++) {
            boolean joined = arguments.get(i).startsWith(JUNIT.flag() + "=");
            if (joined || arguments.get(i - 1).equals(JUNIT.flag())) {
                List<String> others = new ArrayList<>(arguments.subList(1, arguments.size()));
                String name =
                        others.remove(i - 1).substring(joined ? JUNIT.flag().length() + 1 : 0);
                write(name, others, JunitReport.ofError("fermitrap " + arguments.get(0), type, message));
            }
        }
    }

    /** Whether it was written. A file that is named twice, or that is no report, may be an input and is left alone. */
    private static boolean write(String name, List<String> others, JunitReport report) {
        try {
            Path path = Invocation.path(name);
            OutputFile file = OutputFile.of(path);
            if (name.startsWith("-")
                    || others.stream()
                            .anyMatch(other -> Invocation.asFile(other)
                                    .filter(file::isSameAs)
                                    .isPresent())
                    || (Files.exists(path) && !isReport(path))) {
                return false;
            }
            file.write(report);
            return true;
        } catch (Refusal | IOException unwritable) {
            return false;
        }
    }

    private static boolean isReport(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(200), StandardCharsets.UTF_8).strip();
            return start.isEmpty() || start.startsWith("<");
        }
    }
}
