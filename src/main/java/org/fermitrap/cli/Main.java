package org.fermitrap.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.fermitrap.output.Content;
import org.fermitrap.work.Refusal;
import org.fermitrap.work.Status;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: finds the command, and turns whatever happens into an exit code and at most one line. */
public final class Main {
    private static final int AGREES = 0;
    private static final int DISAGREES = 1;
    private static final int REFUSED = 2;
    static final int FAULT = 3;

    private Main() {}

    public static void main(String[] args) {
        // Every option is text, and looking up converters for other types takes longer than a small table.
        System.setProperty("picocli.converters.excludes", "java.*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(run(List.of(args), Terminal.ofProcess()));
    }

    static int run(List<String> arguments, Terminal terminal) {
        List<String> rest = new ArrayList<>(arguments);
        own(rest).removeAll(List.of(CommandSpecBuilder.DEBUG));
        return exitCode(arguments, terminal, () -> dispatch(rest, terminal, new Call()));
    }

    /** Of the work that these arguments ask for. */
    static int exitCode(List<String> arguments, Terminal terminal, Supplier<Status> work) {
        try {
            StaleReport.replace(arguments, "unfinished", "the run was stopped before it gave a verdict");
            return switch (work.get()) {
                case OK -> AGREES;
                case FAIL -> DISAGREES;
                case INCONCLUSIVE -> REFUSED;
            };
        } catch (Refusal refusal) {
            return fail(REFUSED, refusal.withFlags(), refusal, arguments, terminal);
        } catch (OutOfMemoryError e) {
            return fail(
                    REFUSED,
                    "the heap is too small for this; ask for less, or give java a larger -Xmx",
                    e,
                    arguments,
                    terminal);
        } catch (RuntimeException | Error e) {
            return fail(
                    FAULT,
                    "internal fault (" + e + "); please report it, with the output of --debug",
                    e,
                    arguments,
                    terminal);
        }
    }

    /** A view of those before any --. The rest are no options of ours, whatever they look like. */
    static List<String> own(List<String> arguments) {
        return arguments.contains("--") ? arguments.subList(0, arguments.indexOf("--")) : arguments;
    }

    private static int fail(int code, String message, Throwable cause, List<String> arguments, Terminal terminal) {
        StaleReport.replace(arguments, code == REFUSED ? "refusal" : "fault", message);
        terminal.remark("fermitrap: " + message);
        if (own(arguments).contains(CommandSpecBuilder.DEBUG)) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            // A message in the trace can hold any text of the user's file.
            trace.toString().lines().forEach(line -> terminal.remark(line.replace("\t", "    ")));
        }
        if (cause instanceof Refusal refusal) {
            refusal.afterword().forEach(terminal::remark);
        }
        return code;
    }

    static Status dispatch(List<String> arguments, Terminal terminal, Call call) {
        if (arguments.isEmpty()) {
            throw new Refusal("no command given; start with verify, or see --help");
        }
        String name = arguments.get(0);
        if (name.equals("--version") || name.equals("-V")) {
            terminal.printLine("fermitrap " + version());
            return Status.OK;
        }
        if (name.equals(CommandSpecBuilder.HELP) || name.equals("-h") || name.equals("help")) {
            return help(
                    arguments.size() > 1
                            ? HelpGroup.help(new CommandLine(Commands.spec(arguments.get(1))))
                            : Commands.overview().getUsageMessage(Ansi.OFF),
                    terminal);
        }
        if (name.equals(PythonServer.COMMAND)) {
            PythonServer.serve(terminal);
            return Status.OK;
        }

        CommandLine parser = new CommandLine(Commands.spec(name)).setExpandAtFiles(false);
        ParseResult parsed = parse(parser, name, arguments.subList(1, arguments.size()));
        return parsed.hasMatchedOption(CommandSpecBuilder.HELP)
                ? help(HelpGroup.help(parser), terminal)
                : Commands.run(name, new Invocation(parsed, terminal, call));
    }

    private static ParseResult parse(CommandLine parser, String command, List<String> arguments) {
        String help = "see " + command + " --help";
        try {
            return parser.parseArgs(arguments.toArray(new String[0]));
        } catch (UnmatchedArgumentException e) {
            String word =
                    e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0).split("=", 2)[0];
            List<String> options = parser.getCommandSpec().options().stream()
                    .flatMap(option -> Arrays.stream(option.names()))
                    .toList();
            throw new Refusal(
                    Refusal.quote(word) + " is no option of " + command + "; "
                            + (word.startsWith("-")
                                    ? Suggestion.among(options, word).orElse(help)
                                    : help),
                    e);
        } catch (ParameterException e) {
            throw new Refusal(e.getMessage() + "; " + help, e);
        }
    }

    private static Status help(String text, Terminal terminal) {
        terminal.print(Content.of(text));
        return Status.OK;
    }

    private static String version() {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
