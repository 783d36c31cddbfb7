package org.crosspoint.tests.booksim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files of BookSim's figures: a row to a line, with comments after {@code #}. */
final class Rows {
    /** Those of this package, from the root of the checkout. */
    static final String FOLDER = "bundles/org.crosspoint.tests/src-test/org/crosspoint/tests/booksim/";

    private Rows() {}

    static List<String> of(String name) {
        try {
            return Files.readAllLines(Path.of(System.getProperty("root.dir", "."), FOLDER, name)).stream()
                    .filter(Rows::isRow)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isRow(String line) {
        return !line.isBlank() && !line.startsWith("#");
    }

    static String[] cells(String row) {
        return row.strip().split(" *\\| *");
    }
}
