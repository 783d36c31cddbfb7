package org.crosspoint.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A part of the accuracy page that {@code releng/measure-accuracy} writes. */
public final class MeasuredPart {
    private MeasuredPart() {}

    /** Puts new text between the two comments that mark the part. */
    public static void rewrite(Path file, String part, String text) throws IOException {
        String page = Files.readString(file);
        String start = "<!-- measured: " + part + " -->\n";
        if (!page.contains(start)) {
            throw new IOException(file + " has no place for " + part);
        }
        int from = page.indexOf(start) + start.length();
        Files.writeString(
                file,
                page.substring(0, from) + "\n" + text + "\n" + page.substring(page.indexOf("<!-- end -->", from)));
    }
}
