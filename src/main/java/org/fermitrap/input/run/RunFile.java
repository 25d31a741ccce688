package org.fermitrap.input.run;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.ZipException;
import org.fermitrap.input.text.ArrayTable;
import org.fermitrap.input.text.InputText;
import org.fermitrap.output.OutputFile;
import org.fermitrap.work.Refusal;

/** A file of {@code series}. It is looked at before it is read, and a short one may be read again for a trial. */
public final class RunFile {
    /** A pipe can be opened only once, so this much of it is kept. */
    private static final int MOST_KEPT = 16 << 20;

    private final String name;
    private final Opener opener;
    /** Opens at least its first mebibytes, any number of times. */
    private final Opener toStart;

    private final OptionalLong size;
    private final Optional<ArrayTable> arrays;

    /** Opens a file from its start. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private RunFile(String name, Opener opener, Opener toStart, OptionalLong size, Optional<ArrayTable> arrays) {
        this.arrays = arrays;
        this.name = name;
        this.opener = opener;
        this.toStart = toStart;
        this.size = size;
    }

    /** With its path, unless it is standard input. Only a regular file is opened more than once. */
    public static RunFile of(String name, Optional<Path> path, Opener opener) {
        try {
            return path.filter(Files::isRegularFile).isPresent()
                    ? ofFile(name, opener, Files.size(path.get()))
                    : ofPipe(name, opener.open());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static RunFile ofFile(String name, Opener opener, long size) {
        return new RunFile(name, opener, opener, OptionalLong.of(size), Optional.empty());
    }

    public static RunFile ofArrays(String name, ArrayTable arrays) {
        long bytes = (long) Double.BYTES * arrays.rows() * arrays.columns().size();
        return new RunFile(
                name,
                InputStream::nullInputStream,
                InputStream::nullInputStream,
                OptionalLong.of(bytes),
                Optional.of(arrays));
    }

    private static RunFile ofPipe(String name, InputStream in) throws IOException {
        byte[] kept = in.readNBytes(MOST_KEPT);
        Opener start = () -> new ByteArrayInputStream(kept);
        return kept.length < MOST_KEPT
                ? ofFile(name, start, kept.length)
                : new RunFile(
                        name,
                        () -> new SequenceInputStream(start.open(), in),
                        start,
                        OptionalLong.empty(),
                        Optional.empty());
    }

    public String name() {
        return name;
    }

    /** Its bytes, if it can be read more than once. */
    public OptionalLong size() {
        return size;
    }

    /** Its columns, if it stands for some in memory. It then has no bytes to read. */
    Optional<ArrayTable> arrays() {
        return arrays;
    }

    InputStream open() throws IOException {
        return opener.open();
    }

    /** Up to this many of its first bytes, unpacked. */
    byte[] start(int most) {
        try (InputStream in = toStart.open()) {
            return InputText.unpacked(in).readNBytes(most);
        } catch (ZipException | EOFException e) {
            throw InputText.damagedGzip(e).at(name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static Refusal unreadable(String file, IOException cause) {
        return new Refusal("cannot read " + file + ": " + OutputFile.reason(cause) + "; check the path", cause);
    }

    /** The whole of a file that is no run, unpacked. */
    public static byte[] bytes(String file, Opener opener) {
        try (InputStream in = opener.open()) {
            return InputText.bytes(in);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (Refusal refusal) {
            throw refusal.at(file);
        }
    }
}
