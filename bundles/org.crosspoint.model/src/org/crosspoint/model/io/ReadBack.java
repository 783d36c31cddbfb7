package org.crosspoint.model.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.model.value.InputException;

/** Tries the content of a file on the reader before it is written. */
final class ReadBack {
    private static final String PLACE = "draft";
    private static final Pattern FAULT = Pattern.compile(PLACE + ":(?:(\\d+):)? (.*)", Pattern.DOTALL);
    private static final int LONGEST_QUOTE = 160;

    private ReadBack() {}

    /** @throws IOException if the reader refuses it */
    static void require(byte[] content) throws IOException {
        try {
            new XpnetReader(PLACE).read(TextFiles.read(new ByteArrayInputStream(content), PLACE));
        } catch (InputException e) {
            throw new IOException("the file would not open again: " + fault(e.getMessage(), content), e);
        }
    }

    /** The user cannot look up a line of a file that was never written, so it is quoted. */
    private static String fault(String message, byte[] content) {
        Matcher parts = FAULT.matcher(message);
        if (!parts.matches()) {
            return message;
        }
        if (parts.group(1) == null) {
            return parts.group(2);
        }
        String line = new String(content, StandardCharsets.UTF_8)
                .lines()
                .skip(Long.parseLong(parts.group(1)) - 1)
                .findFirst()
                .orElse("")
                .strip();
        return parts.group(2) + " The fault is in "
                + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line);
    }
}
