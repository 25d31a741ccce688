package org.fermitrap.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fermitrap.request.Options;
import org.fermitrap.work.Budget;
import org.fermitrap.work.Job;
import org.fermitrap.work.Refusal;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** One parsed command line, and the streams that it runs with. */
record Invocation(ParseResult parsed, Terminal terminal) {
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
                given.put(name, value.toString());
            }
        }
        return new Options(given);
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
        Job job = Job.unwatched(parsed.hasMatchedOption("--force") ? Budget.UNLIMITED : Budget.STANDARD);
        ProgressDisplay display = ProgressDisplay.start(job.progress(), terminal);
        try {
            return work.apply(job);
        } finally {
            display.stop();
        }
    }
}
