package org.crosspoint.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.eclipse.jdt.annotation.Nullable;

/** The one place where users' bytes become text. It follows what a file marks, and never guesses in silence. */
public final class TextFiles {
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int DECLARATION_BYTES = 200;

    private TextFiles() {}

    /** The text of a file without its byte-order mark. Line ends stay as they are. */
    public static String read(Path file) {
        return read(file, null);
    }

    /**
     * As {@link #read(Path)}, for other programs' files, which often have an accent in a comment: what should be UTF-8
     * and is not is read as Windows-1252.
     *
     * @param onGuess is told the first line where that happens, and must tell the user
     */
    public static String readAllowingWestern(Path file, LongConsumer onGuess) {
        return read(file, onGuess);
    }

    private static String read(Path file, @Nullable LongConsumer onGuess) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireSize(Files.size(file), file.toString());
            return read(in, file.toString(), onGuess);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": permission to read it is denied.", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** As {@link #read(Path)}; {@code place} names the stream in messages. */
    public static String read(InputStream in, String place) throws IOException {
        return read(in, place, null);
    }

    private static String read(InputStream in, String place, @Nullable LongConsumer onGuess) throws IOException {
        byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
        requireSize(bytes.length, place);
        Charset charset = charsetOf(bytes, place);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        ByteBuffer undecoded = ByteBuffer.wrap(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        if (decoder.decode(undecoded, text, true).isError()) {
            long line =
                    1 + text.duplicate().flip().chars().filter(c -> c == '\n').count();
            if (onGuess == null || !charset.equals(StandardCharsets.UTF_8)) {
                throw new InputException(
                        place + ":" + line + ": this is not " + charset + " text. Save the file as UTF-8.");
            }
            onGuess.accept(line);
            do {
                text.put(western(undecoded.get()));
            } while (decoder.decode(undecoded, text, true).isError());
        }
        text.flip();
        while (text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
            text.get();
        }
        return text.toString();
    }

    /** The five bytes that Windows-1252 lacks keep their Latin-1 meaning, so that different names stay different. */
    private static char western(byte value) {
        char character = new String(new byte[] {value}, WESTERN).charAt(0);
        return character == REPLACEMENT ? (char) Byte.toUnsignedInt(value) : character;
    }

    private static void requireSize(long bytes, String place) {
        if (bytes > Limits.FILE_BYTES) {
            throw new InputException(
                    place + ": the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB.");
        }
    }

    private static Charset charsetOf(byte[] bytes, String place) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows by the zero half of a first character in ASCII.
        if (startsWith(bytes, 0xFF, 0xFE) || bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0) {
            return StandardCharsets.UTF_16BE;
        }
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        Matcher declared = DECLARED_ENCODING.matcher(start);
        // A declaration that could be read byte by byte is not in UTF-16 or UTF-32, whatever it says.
        if (!declared.find() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    place + ":1: the encoding " + declared.group(1) + " is unknown. Save the file as UTF-8.", e);
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
