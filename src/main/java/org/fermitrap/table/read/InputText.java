package org.fermitrap.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fermitrap.work.Refusal;

/** Turns the bytes of a file into text. */
public final class InputText {
    private static final int MOST_BYTES = 64 << 20;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private InputText() {}

    /** Reads a stream to its end, within the limit on an input file. */
    public static byte[] bytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new Refusal("the file is over the limit of 64 MiB; split it");
        }
        return bytes;
    }

    /**
     * By the byte-order mark, else as UTF-16 if every other byte is zero, else as UTF-8 if it is that, else as
     * Windows-1252.
     */
    public static String decode(byte[] bytes) {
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

    private static Optional<Charset> marked(byte[] bytes) {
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
