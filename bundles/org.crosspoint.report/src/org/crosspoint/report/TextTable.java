package org.crosspoint.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Columns of text for a terminal. A cell stays on its line, whatever a user has named an element. */
public final class TextTable {
    private static final String GAP = "  ";
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern WIDE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\x{FF01}-\\x{FF60}]");

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param alignment {@code l} or {@code r} for each column; the last letter serves all further columns */
    public TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** The text with a space for each character that would move the cursor. */
    public static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::oneLine).toList());
        return this;
    }

    /** Writes the rows, each after the indent. A column with no text takes no room. */
    public void write(Appendable out, String indent) throws IOException {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            var line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                if (widths[column] > 0) {
                    line.append(padded(row.get(column), column, widths[column])).append(GAP);
                }
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
    }

    private String padded(String cell, int column, int width) {
        String padding = " ".repeat(width - width(cell));
        return alignment.charAt(Math.min(column, alignment.length() - 1)) == 'r' ? padding + cell : cell + padding;
    }

    private static int width(String text) {
        if (text.chars().allMatch(character -> character < 0x80)) {
            return text.length();
        }
        long letters = text.codePoints()
                .filter(point -> Character.getType(point) != Character.NON_SPACING_MARK)
                .count();
        return (int) (letters + WIDE.matcher(text).results().count());
    }
}
