package org.fermitrap.golden;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fermitrap.input.text.InputText;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.Table;
import org.fermitrap.output.golden.GoldenFile;
import org.fermitrap.request.Options;
import org.fermitrap.sweep.PaperTable;
import org.fermitrap.sweep.Routing;
import org.fermitrap.sweep.TableKind;
import org.fermitrap.work.Cost;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;

/** The golden files at some paths. Every header is parsed before any file is computed or rewritten. */
public final class GoldenSet {
    private static final int SNIFFED_BYTES = 512;
    private static final int MOST_LISTED = 20;
    /** A file is held as bytes, as text and as lines. */
    private static final int BYTES_PER_FILE_BYTE = 4;

    private final List<Path> files = new ArrayList<>();
    private final Job job;
    private final Consumer<String> report;

    /**
     * Finds the files, searching folders.
     *
     * @param report takes the lines of the result
     * @param remarks takes the names of tables that are passed over
     */
    public GoldenSet(List<Path> paths, Job job, Consumer<String> report, Consumer<String> remarks) {
        this.job = job;
        this.report = report;
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                search(path, remarks);
            } else {
                files.add(path);
            }
        }
        for (Path path : files) {
            withFile(path, file -> TableKind.request(file, new Options(file.options())));
        }
    }

    private void search(Path folder, Consumer<String> remarks) {
        int before = files.size();
        try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : tree.filter(Files::isRegularFile).sorted().toList()) {
                String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
                // An emptied table has lost all its rows, which must not pass as "not golden".
                boolean table = name.endsWith(".csv");
                if (name.endsWith(".golden")
                        || (table && Files.size(path) == 0)
                        || (!name.startsWith(".") && !name.endsWith(".md") && GoldenFile.resembles(start(path)))) {
                    files.add(path);
                } else if (table) {
                    remarks.accept(path + ": skipped: no golden header");
                }
            }
        } catch (IOException e) {
            throw new Refusal("cannot search " + folder + ": " + OutputFile.reason(e), e);
        } catch (UncheckedIOException e) {
            throw new Refusal(
                    "cannot search " + folder + ": " + OutputFile.reason(Objects.requireNonNull(e.getCause())), e);
        }
        if (files.size() == before) {
            throw new Refusal("no golden file in " + folder + "; write one with --format golden -o FILE");
        }
    }

    /** The ASCII in the first bytes, whatever the encoding. */
    private static String start(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                    .replaceAll("[^\\x01-\\x7f]", "");
        }
    }

    private <T> T withFile(Path path, Function<GoldenFile, T> action) {
        try {
            job.budget().require(new Cost(0, (double) BYTES_PER_FILE_BYTE * Files.size(path)));
            return action.apply(GoldenFile.parse(InputText.decode(Files.readAllBytes(path))));
        } catch (IOException e) {
            throw new Refusal("cannot read " + path + ": " + OutputFile.reason(e), e);
        } catch (Refusal refusal) {
            throw refusal.at(path.toString());
        }
    }

    /** Whether every file agrees with a fresh computation. */
    public boolean check() {
        int failed = 0;
        for (Path path : files) {
            GoldenCheck check = withFile(path, file -> GoldenCheck.of(file, job));
            List<String> differences = check.differences().sentences();
            if (differences.isEmpty()) {
                report.accept("ok    " + path + ": " + check.differences().rows() + " rows"
                        + (check.otherRoute() > 0 ? ", " + check.otherRoute() + " points by another route" : ""));
                continue;
            }
            failed++;
            report.accept("FAIL  " + path + ": " + differences.size()
                    + (differences.size() == 1 ? " difference" : " differences"));
            differences.stream().limit(MOST_LISTED).forEach(difference -> report.accept("      " + difference));
            if (differences.size() > MOST_LISTED) {
                report.accept("      and " + (differences.size() - MOST_LISTED) + " more");
            }
        }
        report.accept((failed == 0 ? "PASS: " : "FAIL: ") + (files.size() - failed) + " of " + files.size()
                + " golden files agree.");
        return failed == 0;
    }

    /** Rewrites each file that is not a transcription from the paper. */
    public void update() {
        List<Path> computed = files.stream()
                .filter(path -> !withFile(path, GoldenFile::isTranscribed)
                        && !PaperTable.isTranscriptionFolder(path.resolve("..")))
                .toList();
        if (computed.isEmpty()) {
            throw new Refusal(
                    "the paper's tables are transcribed, not computed, and are never rewritten; use golden check");
        }
        computed.forEach(OutputFile::of);
        for (Path path : files) {
            report.accept(
                    computed.contains(path)
                            ? withFile(path, file -> rewrite(path, file))
                            : "kept       " + path + ": from the paper");
        }
    }

    private String rewrite(Path path, GoldenFile file) {
        Options options = new Options(file.options());
        Table table = TableKind.request(file, options).compute(job, Routing.CHEAPEST);
        ByteArrayOutputStream fresh = new ByteArrayOutputStream();
        try {
            GoldenFile.content(file.command(), options.used(), file.notes(), table)
                    .writeTo(fresh);
            if (Arrays.equals(fresh.toByteArray(), Files.readAllBytes(path))) {
                return "unchanged  " + path;
            }
        } catch (IOException e) {
            throw new Refusal("cannot read it: " + OutputFile.reason(e), e);
        }
        OutputFile.of(path).write(fresh::writeTo);
        return "rewritten  " + path;
    }
}
