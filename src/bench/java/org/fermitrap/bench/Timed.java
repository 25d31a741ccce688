package org.fermitrap.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One whole process: its wall time, peak resident memory and output. */
record Timed(double seconds, long megabytes, List<String> lines) {
    private static final Path SCRATCH = Path.of("target", "bench");
    static final String JAR = "java -jar target/fermitrap.jar ";

    /** Runs a command whose words are separated by single spaces. */
    static Timed run(String command) {
        return run(command, 0);
    }

    static Timed run(String command, int expectedStatus) {
        Path memory = SCRATCH.resolve("memory");
        Path output = SCRATCH.resolve("output");
        List<String> words = new ArrayList<>(List.of("time", "-q", "-f", "%M", "-o", memory.toString()));
        words.addAll(List.of(command.split(" ", -1)));
        try {
            long start = System.nanoTime();
            int status = new ProcessBuilder(words)
                    .redirectOutput(output.toFile())
                    .redirectError(SCRATCH.resolve("errors").toFile())
                    .start()
                    .waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != expectedStatus) {
                throw new IllegalStateException(command + " failed: " + Files.readString(SCRATCH.resolve("errors")));
            }
            return new Timed(
                    seconds, Long.parseLong(Files.readString(memory).strip()) / 1024, Files.readAllLines(output));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(command, e);
        }
    }

    static Timed median(List<Timed> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    /** The CSV rows without their header, each cut to these columns and joined by a space. */
    List<String> cells(int from, int to) {
        return lines.stream()
                .skip(1)
                .map(line -> String.join(" ", List.of(line.split(",", -1)).subList(from, to)))
                .toList();
    }

    Timed withLines(List<String> others) {
        return new Timed(seconds, megabytes, others);
    }

    static void write(String file, List<String> lines) {
        try {
            Files.write(Path.of(file), lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
