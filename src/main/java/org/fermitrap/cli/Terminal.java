package org.fermitrap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fermitrap.output.Content;
import org.fermitrap.output.OutputFile;
import org.fermitrap.output.SafeText;
import org.fermitrap.work.Refusal;

/**
 * The three standard streams.
 *
 * @param interactive whether standard error is a terminal, and so can show progress; asked only of long work
 * @param outIsPipe whether standard output is a pipe, where a failed write just means that the reader has left
 */
record Terminal(
        InputStream in, OutputStream out, PrintWriter err, BooleanSupplier interactive, BooleanSupplier outIsPipe) {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    /** System.out would swallow the error of a full disk. */
    static Terminal ofProcess() {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Terminal::errIsTerminal,
                Terminal::stdoutIsPipe);
    }

    private static boolean errIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.getenv("CI") == null
                    && Optional.ofNullable(System.console()).isPresent();
        }
    }

    private static boolean stdoutIsPipe() {
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
            return false;
        }
    }

    /**
     * Writes to standard output, and gives whether that is still read. A closed pipe ends the output quietly, and
     * leaves the exit code to the verdict.
     */
    boolean print(Content content) {
        try {
            content.writeTo(out);
            out.flush();
            return true;
        } catch (IOException e) {
            // The message is in the user's language, so it is only the second test.
            if (!outIsPipe.getAsBoolean()
                    && !OutputFile.reason(e).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new Refusal(
                        "cannot write to standard output: " + OutputFile.reason(e) + "; free some space or use -o FILE",
                        e);
            }
            return false;
        }
    }

    /** A file, or standard input for a dash. */
    InputStream open(String file) throws IOException {
        return file.equals(Invocation.STANDARD_INPUT) ? in : Files.newInputStream(Invocation.path(file));
    }

    void printLine(String line) {
        print(Content.of(SafeText.printable(line) + "\n"));
    }

    /** One line on standard error. */
    void remark(String line) {
        err.println(SafeText.printable(line));
    }
}
