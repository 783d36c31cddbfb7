package org.crosspoint.study.run;

import com.google.gson.Gson;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.study.result.Point;

/**
 * The format of a journal: a signature, a header, then one point on each line. A line is a checksum and a JSON object,
 * so one that a crash tore or garbled is recognised and passed over.
 */
public final class JournalLines {
    static final String SIGNATURE = "crosspoint sweep journal 1";

    private static final int CHECKSUM_LENGTH = 9;
    private static final Gson GSON = new Gson();

    /** Takes a point, with the place of its line in the file. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Point point, long offset, int length);
    }

    private final InputStream in;
    private final String place;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private long offset;

    /** Reads from a stream, which stays open; {@code place} names it in messages. */
    public JournalLines(InputStream in, String place) {
        this.in = new BufferedInputStream(in);
        this.place = place;
    }

    /** @return empty if the writer was stopped before it had written the header */
    public Optional<JournalHeader> header() throws IOException {
        String first = new String(nextLine(2 * SIGNATURE.length()), StandardCharsets.UTF_8);
        if (!first.strip().equals(SIGNATURE) && !SIGNATURE.startsWith(first)) {
            throw new InputException(place + " is not a shard or journal that this version of Crosspoint wrote.");
        }
        byte[] second = nextLine(Limits.FILE_BYTES);
        Optional<JournalHeader> header = decode(second, JournalHeader.class);
        if (header.isEmpty() && isComplete(second)) {
            throw new InputException(place + ":2: the header is damaged. Delete the file and run it again.");
        }
        return header;
    }

    /** Visits the sound points that follow the header. */
    public void points(Visitor visitor) throws IOException {
        for (byte[] bytes = nextLine(Limits.FILE_BYTES); bytes.length > 0; bytes = nextLine(Limits.FILE_BYTES)) {
            int length = bytes.length;
            decode(bytes, Point.class).ifPresent(point -> visitor.visit(point, offset - length, length));
        }
    }

    static byte[] encode(Object value) {
        String json = GSON.toJson(value);
        return (checksum(json) + json + "\n").getBytes(StandardCharsets.UTF_8);
    }

    static <T> Optional<T> decode(byte[] bytes, Class<T> type) {
        String text = new String(bytes, StandardCharsets.UTF_8).strip();
        String json = text.substring(Math.min(CHECKSUM_LENGTH, text.length()));
        return text.startsWith(checksum(json)) ? Optional.of(GSON.fromJson(json, type)) : Optional.empty();
    }

    private static String checksum(String json) {
        var checksum = new CRC32();
        checksum.update(json.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue()) + " ";
    }

    private static boolean isComplete(byte[] bytes) {
        return bytes.length > 0 && bytes[bytes.length - 1] == '\n';
    }

    private byte[] nextLine(long longest) throws IOException {
        line.reset();
        for (int next = in.read(); next >= 0; next = next == '\n' || line.size() >= longest ? -1 : in.read()) {
            line.write(next);
        }
        offset += line.size();
        return line.toByteArray();
    }
}
