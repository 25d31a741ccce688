package org.fermitrap.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fermitrap.input.meaning.SpectrumFile;
import org.fermitrap.input.run.RunFile;
import org.fermitrap.input.text.InputText;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** One parsed command line, and the streams that it runs with. */
record Invocation(ParseResult parsed, Terminal terminal) {
    static final String STANDARD_INPUT = "-";

    /** Options that steer the run or its output, rather than saying what to compute. */
    private static final Set<String> NOT_A_REQUEST =
            Set.of("format", "output", "plot", "force", "debug", "help", "junit", "map");

    /** The options that say what to compute. */
    Options options() {
        Map<String, String> given = new LinkedHashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            String name = option.longestName().substring(2);
            if (!NOT_A_REQUEST.contains(name)) {
                Object value = option.getValue();
                // A remedy may repeat --columns, and then the last counts.
                given.put(name, (value instanceof List<?> all ? all.get(all.size() - 1) : value).toString());
            }
        }
        // A request holds the energies themselves, so that a golden header never names a path.
        String file = given.remove(Option.SPECTRUM.name());
        if (file != null && given.put(Setting.ENERGIES.option().name(), energies(file)) != null) {
            throw new Refusal("--spectrum and --energies say the same thing; give one");
        }
        return new Options(given);
    }

    private String energies(String file) {
        byte[] bytes = bytes(file);
        try {
            return SpectrumFile.energies(bytes, remark -> terminal.remark(file + ": " + remark));
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    /** A file, or standard input for a dash. */
    InputStream open(String file) throws IOException {
        return file.equals(STANDARD_INPUT) ? terminal.in() : Files.newInputStream(path(file));
    }

    /** The whole of a file, unpacked. */
    byte[] bytes(String file) {
        try (InputStream in = open(file)) {
            return InputText.bytes(in);
        } catch (IOException e) {
            throw RunFile.unreadable(file, e);
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    Optional<String> value(String option) {
        return parsed.hasMatchedOption(option) ? Optional.of(parsed.matchedOptionValue(option, "")) : Optional.empty();
    }

    List<String> values(String option) {
        return parsed.matchedOptionValue(option, List.of());
    }

    List<String> arguments() {
        return parsed.matchedPositionalValue(0, List.of());
    }

    /** The files that the arguments name, each once. */
    List<String> files(String command) {
        if (arguments().isEmpty()) {
            throw new Refusal(command + " needs a file; name one, or - for standard input");
        }
        return arguments().stream().distinct().toList();
    }

    /** The file that a word would name, unless it is a dash or cannot name any. */
    static Optional<Path> asFile(String word) {
        try {
            return word.equals(STANDARD_INPUT) ? Optional.empty() : Optional.of(Path.of(word));
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    Refusal.quote(name) + " cannot be a file name here; use plain ASCII, or a UTF-8 locale", e);
        }
    }

    /** Runs work under the budget of this command line, with a progress bar if it takes long at a terminal. */
    <T> T watch(Function<Job, T> work) {
        return watch((job, display) -> work.apply(job));
    }

    /** For work that prints as it goes, which it must do through the display. */
    <T> T watch(BiFunction<Job, ProgressDisplay, T> work) {
        Job job = Job.unwatched(parsed.hasMatchedOption("--force") ? Budget.UNLIMITED : Budget.STANDARD);
        ProgressDisplay display = ProgressDisplay.start(job.progress(), terminal);
        try {
            return work.apply(job, display);
        } finally {
            display.stop();
        }
    }
}
