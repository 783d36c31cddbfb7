package org.crosspoint.simulation.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces of the accuracy page. */
final class Markdown {
    private Markdown() {}

    static String table(List<String> headings, Stream<List<String>> rows) {
        return row(headings) + "|" + "---|".repeat(headings.size()) + "\n"
                + rows.map(Markdown::row).collect(Collectors.joining());
    }

    static String code(String text) {
        return "`" + text + "`";
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String signed(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }

    /** The page with new text between the two comments that mark a part of it. */
    static String replace(String page, String part, String text) {
        String start = "<!-- measured: " + part + " -->\n";
        int from = page.indexOf(start);
        if (from < 0) {
            throw new IllegalStateException("The page has no place for " + part);
        }
        return page.substring(0, from) + start + "\n" + text + "\n"
                + page.substring(page.indexOf("<!-- end -->", from));
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
