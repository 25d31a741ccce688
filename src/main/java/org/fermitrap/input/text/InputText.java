package org.fermitrap.input.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.fermitrap.work.Refusal;

/** Turns the bytes of a file into text. */
public final class InputText {

    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private InputText() {}

    /** What files that are no text begin with, in ISO 8859-1, and what to do about each. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PK\3\4", "a workbook or a zip archive; save the sheet as CSV, or unpack it",
            "\u00d0\u00cf\21\u00e0", "an Excel workbook; save the sheet as CSV",
            "\u0089HDF", "HDF5; export the table as CSV",
            "\u0093NUMPY", "a NumPy array; write it with savetxt",
            "MATLAB 5", "a MATLAB workspace; write the table with writetable",
            "PAR1\25", "Parquet; export the table as CSV",
            "%PDF-", "a PDF; give the table as text",
            "BZh9", "compressed with bzip2; unpack it, or use gzip",
            "\u00fd7zXZ", "compressed with xz; unpack it, or use gzip",
            "(\u00b5/\u00fd", "compressed with zstd; unpack it, or use gzip");

    /** The stream, unpacked if it is gzip. */
    public static InputStream unpacked(InputStream in) throws IOException {
        PushbackInputStream peeking = new PushbackInputStream(in, 2);
        byte[] start = peeking.readNBytes(2);
        peeking.unread(start);
        return startsWith(start, 0x1F, 0x8B) ? new GZIPInputStream(peeking, 1 << 16) : peeking;
    }

    /** Reads a stream to its end, unpacked, within the limit on an input file. */
    public static byte[] bytes(InputStream in) throws IOException {
        byte[] bytes;
        try {
            bytes = unpacked(in).readNBytes(InputLimits.MOST_BYTES + 1);
        } catch (ZipException | EOFException e) {
            throw damagedGzip(e);
        }
        if (bytes.length > InputLimits.MOST_BYTES) {
            throw new Refusal("the file is past the limit of 64 MiB, unpacked; split it");
        }
        return bytes;
    }

    public static Refusal damagedGzip(IOException cause) {
        return new Refusal("the gzip data is damaged or cut short; pack it again", cause);
    }

    /** Refuses, by its name, a format that is no text. */
    public static void requireText(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1);
        OTHER_FORMATS.forEach((mark, format) -> {
            if (start.startsWith(mark)) {
                throw new Refusal("the file is " + format);
            }
        });
    }

    /**
     * By the byte-order mark, else as UTF-16 if every other byte is zero, else as UTF-8 if it is that, else as
     * Windows-1252.
     */
    public static String decode(byte[] bytes) {
        requireText(bytes);
        Optional<Charset> marked = marked(bytes);
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (marked.isPresent()) {
                throw new Refusal(
                        "the file begins as " + charset + " but is damaged further on; save it again as UTF-8", e);
            }
            text = new String(bytes, WINDOWS_1252);
        }
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new Refusal("line " + text.substring(0, zero + 1).lines().count()
                    + " holds a zero byte, so the file is binary or damaged; save it as text");
        }
        // Files that were joined keep a mark at each seam, and DOS ends a file with Ctrl-Z.
        text = text.replace("\uFEFF", "");
        return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    }

    static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int pairs = Math.min(bytes.length / 2, 128);
        int lean = 0;
        for (int i = 0; i < pairs; i++) {
            lean += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
        }
        if (2 * Math.abs(lean) > pairs) {
            return Optional.of(lean > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
    }
}
