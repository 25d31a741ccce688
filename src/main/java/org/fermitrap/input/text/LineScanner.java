package org.fermitrap.input.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import org.fermitrap.work.Refusal;

/** Steps through the lines of a stream that may be far larger than the heap, without making a string of each. */
public final class LineScanner {
    private static final long MOST_BYTES = 4L << 30;
    private static final int MOST_REWOUND = 4 << 20;
    private static final int SNIFFED = 256;

    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private int next;
    private int filled;
    private long total;
    private int number;
    private boolean exhausted;

    /** Whether it keeps all that it has read, so that it can start again. */
    private boolean keeping = true;

    /** It unpacks gzip, and reads the encodings that {@link InputText} does. */
    public LineScanner(InputStream packed) throws IOException {
        PushbackInputStream plain = new PushbackInputStream(InputText.unpacked(packed), SNIFFED);
        byte[] first = plain.readNBytes(SNIFFED);
        InputText.requireText(first);
        plain.unread(first);
        Charset charset = InputText.marked(first).orElse(StandardCharsets.UTF_8);
        in = charset.equals(StandardCharsets.UTF_8) ? plain : new AsUtf8(new InputStreamReader(plain, charset));
    }

    private static final class AsUtf8 extends InputStream {
        private final Reader text;
        private ByteBuffer ready = ByteBuffer.allocate(0);

        AsUtf8(Reader text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!ready.hasRemaining()) {
                CharBuffer chars = CharBuffer.allocate(1 << 14);
                if (text.read(chars) < 0) {
                    return -1;
                }
                ready = StandardCharsets.UTF_8.encode(chars.flip());
            }
            int count = Math.min(length, ready.remaining());
            ready.get(into, offset, count);
            return count;
        }
    }

    /** Moves to the next line, if there is one. */
    public boolean advance() throws IOException {
        int at = endOfLine(next);
        // One more byte tells CR LF from CR.
        while (at + 1 >= filled && !exhausted) {
            int scanned = at - next;
            fill();
            at = endOfLine(next + scanned);
        }
        if (next == filled) {
            return false;
        }
        number++;
        start = next;
        end = at;
        next = at == filled ? at : at + (buffer[at] == '\r' && at + 1 < filled && buffer[at + 1] == '\n' ? 2 : 1);
        // Files that were joined keep a byte-order mark at each seam.
        if (end - start >= 3 && buffer[start] == (byte) 0xEF && buffer[start + 1] == (byte) 0xBB) {
            start += 3;
        }
        return true;
    }

    private int endOfLine(int from) {
        byte[] bytes = buffer;
        for (int at = from; at < filled; at++) {
            byte c = bytes[at];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return at;
            }
        }
        return filled;
    }

    private void fill() throws IOException {
        if (filled - next > InputLimits.LONGEST_LINE) {
            throw new Refusal("line " + (number + 1) + " is past the limit of " + InputLimits.LONGEST_LINE
                    + " characters a line; print one row a line");
        }
        if (!keeping) {
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            next = 0;
        }
        if (2 * filled > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int count;
        try {
            count = in.read(buffer, filled, buffer.length - filled);
        } catch (ZipException | EOFException e) {
            throw InputText.damagedGzip(e);
        }
        exhausted = count < 0;
        filled += Math.max(0, count);
        total += Math.max(0, count);
        if (total > MOST_BYTES) {
            throw new Refusal("the file is past the limit of 4 GiB, unpacked; thin it, or split it");
        }
    }

    /** The first lines, until they are enough or too many to keep. The scanner then starts again from the top. */
    public List<String> head(Predicate<List<String>> enough) throws IOException {
        List<String> lines = new ArrayList<>();
        while (next < MOST_REWOUND && !enough.test(lines) && advance()) {
            lines.add(text());
        }
        next = 0;
        number = 0;
        return lines;
    }

    /** After this, no head can be taken. */
    public void stopKeeping() {
        keeping = false;
    }

    public int number() {
        return number;
    }

    /** Whether the stream ends in this line, as it may while a program writes it. */
    public boolean isUnfinished() {
        return end == filled;
    }

    public String text() {
        return text(start, end);
    }

    String text(int from, int to) {
        String text = new String(buffer, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\0') >= 0) {
            throw new Refusal(
                    "line " + number + " holds a zero byte, so the file is binary or damaged; save it as text");
        }
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(buffer, from, to - from, InputText.WINDOWS_1252);
        }
        // What a terminal or a web page adds to a copied line.
        return (text.indexOf('\033') < 0 ? text : text.replaceAll("\\e\\[[\\d;]*+m", "")).replace('\u00a0', ' ');
    }

    byte[] bytes() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }
}
