package org.fermitrap.cli;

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
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.request.Option;
import org.fermitrap.request.Options;
import org.fermitrap.request.Setting;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One parsed command line, and the streams that it runs with.
 *
 * @param call from the Python module; from a shell it holds nothing, and nobody reads it
 */
record Invocation(ParseResult parsed, Terminal terminal, Call call) {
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
        return new Options(withEnergies(given, terminal));
    }

    /** With the file of any --spectrum read, so that a golden header never names a path. */
    static Map<String, String> withEnergies(Map<String, String> options, Terminal terminal) {
        Map<String, String> given = new LinkedHashMap<>(options);
        String file = given.remove(Option.SPECTRUM.name());
        if (file != null && given.put(Setting.ENERGIES.option().name(), energies(file, terminal)) != null) {
            throw new Refusal("--spectrum and --energies say the same thing; give one");
        }
        return given;
    }

    private static String energies(String file, Terminal terminal) {
        byte[] bytes = RunFile.bytes(file, () -> terminal.open(file));
        try {
            return SpectrumFile.energies(bytes, remark -> terminal.remark(file + ": " + remark));
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }

    /** The arrays that this name stands for, if it is no file. */
    Optional<ArrayTable> arrays(String name) {
        return Optional.ofNullable(call.arrays.get(name));
    }

    /** The whole of a table, unpacked. */
    byte[] bytes(String name) {
        return RunFile.bytes(name, () -> terminal.open(name));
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
