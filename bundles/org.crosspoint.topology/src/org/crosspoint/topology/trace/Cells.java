package org.crosspoint.topology.trace;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.value.InputException;

/** Splits the lines of a trace as spreadsheets and scripts write them. */
record Cells(char delimiter) {
    /** Commas come late, because they may be decimal marks. Without any delimiter, spaces separate. */
    static Cells like(String line) {
        return new Cells((char) ";\t|,"
                .chars()
                .filter(mark -> line.indexOf(mark) >= 0)
                .findFirst()
                .orElse(' '));
    }

    List<String> of(String line) {
        String text = delimiter == ' ' ? line.strip() : line;
        var cells = new ArrayList<String>();
        int start = 0;
        boolean quoted = false;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !quoted && text.charAt(at) == delimiter) {
                if (delimiter != ' ' || at > start) {
                    cells.add(unquoted(text.substring(start, at).strip()));
                }
                start = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        if (quoted) {
            throw new InputException("a quoted cell is not closed");
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String unquoted(String cell) {
        return cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }
}
