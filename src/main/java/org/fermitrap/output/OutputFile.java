package org.fermitrap.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.fermitrap.work.Refusal;

/** A file that is written whole or not at all: its content goes to a neighbour, which is then renamed over it. */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /** Refuses, before any work is spent on its content, a file that could not be written. */
    public static OutputFile of(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new Refusal("cannot write " + path + ": it is a folder; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new Refusal("cannot write " + path + ": its folder does not exist; create it first");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw new Refusal("cannot write " + path + ": permission denied; choose another place");
        }
        return new OutputFile(path);
    }

    public Path path() {
        return path;
    }

    /** Whether writing this would overwrite the other path. */
    public boolean isSameAs(Path other) {
        try {
            if (Files.exists(path) && Files.exists(other)) {
                return Files.isRegularFile(path) && Files.isSameFile(path, other);
            }
            return path.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw new Refusal("cannot examine " + path + ": " + reason(e), e);
        }
    }

    public void write(Content content) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A device or a named pipe must not be replaced.
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw new Refusal(
                    "cannot write " + path + ": " + reason(e) + "; free some space or choose another place", e);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft =
                target.resolveSibling(".fermitrap-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        draft.toFile().deleteOnExit(); // for Ctrl-C
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The cause of a failed read or write, in words and without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "input/output error" : reason;
    }
}
