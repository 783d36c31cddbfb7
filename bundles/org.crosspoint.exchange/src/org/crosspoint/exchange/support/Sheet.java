package org.crosspoint.exchange.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;

/** The cells of a table as a spreadsheet or a script saves it, without titles, comments and empty rows or columns. */
public final class Sheet {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.,]*\\d[.,]?([eE][+-]?\\d+)?");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LINES_SAMPLED = 50;

    /** One row, without the empty cells at its end. */
    public record Row(List<String> cells, int line) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    private final InputText input;
    private final char delimiter;
    private final List<Row> rows = new ArrayList<>();
    private final boolean decimalCommas;
    private final boolean decimalPoints;

    public Sheet(InputText input, Notes notes) {
        this.input = input;
        List<String> lines =
                input.lines().stream().map(line -> isComment(line) ? "" : line).toList();
        delimiter = delimiterOf(lines);
        parse(lines.stream()
                .map(line -> delimiter == ' ' ? line.strip().replaceAll("\\s+", " ") : line)
                .collect(Collectors.joining("\n")));
        dropTitles(notes);
        restoreCommentedHeader();
        dropEmptyColumns();
        decimalCommas = hasDecimalMark(rows.stream().flatMap(row -> row.cells.stream()), ',');
        decimalPoints = hasDecimalMark(rows.stream().flatMap(row -> row.cells.stream()), '.');
    }

    /** A table whose header has been found on a line, and whose numbers may have units. */
    public Sheet(InputText input, int headerLine, char delimiter) {
        this.input = input;
        this.delimiter = delimiter;
        parse("\n".repeat(headerLine - 1)
                + input.text()
                        .lines()
                        .skip(headerLine - 1)
                        .map(line -> isComment(line) ? "" : line)
                        .collect(Collectors.joining("\n")));
        List<String> numbers = rows.stream()
                .flatMap(row -> row.cells.stream())
                .map(Sheet::withoutUnit)
                .toList();
        decimalCommas = hasDecimalMark(numbers.stream(), ',');
        decimalPoints = hasDecimalMark(numbers.stream(), '.');
    }

    /** A cell without the letters that follow its number. */
    public static String withoutUnit(String cell) {
        return cell.replaceFirst("(?<=[\\d.,])\\h*+[\\p{L}/][\\p{L}/\\h]*+$", "");
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public List<Row> rows() {
        return rows;
    }

    public int width() {
        return widthOf(rows);
    }

    public static int widthOf(List<Row> rows) {
        return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    /** A cell as an amount of traffic. A mark before three digits is read only if the file shows what it means. */
    public double amount(String cell, int line) {
        double value = input.at(line, () -> Numbers.parse(withDecimalPoint(cell)));
        if (value < 0) {
            throw input.error(line, InputText.quote(cell) + " is negative. Traffic is 0 or more.");
        }
        return value;
    }

    /** A number as Crosspoint writes it, and any other text as it is. */
    public String withDecimalPoint(String cell) {
        boolean comma = cell.contains(",");
        boolean unclear = comma
                ? !decimalCommas && delimiter != ';' || decimalPoints
                : decimalCommas || delimiter == ';' && !decimalPoints;
        if (isNumber(cell) && (MAYBE_GROUPED.matcher(cell).matches() && unclear || cell.matches(".*[.,].*[.,].*"))) {
            throw new InputException(
                    InputText.quote(cell) + " may have a thousands separator. Save the numbers without one, and"
                            + " with one kind of decimal mark.");
        }
        return isNumber(cell) ? cell.replace(',', '.') : cell;
    }

    /** The comments and titles above the table. */
    public String preamble() {
        return String.join("\n", input.lines().subList(0, rows.get(0).line - 1));
    }

    /** Refuses a row of a list that is longer than its header. */
    public void requireWithinFirstRow(Row row) {
        if (row.cells.size() > rows.get(0).cells.size()) {
            throw input.error(
                    row.line,
                    "the row has more cells than the first. If commas are decimal marks, separate the cells with"
                            + " semicolons.");
        }
    }

    /** A spreadsheet's error, such as #N/A, is a faulty cell and no comment. */
    private static boolean isComment(String line) {
        return line.matches("(?i)\\s*(#|//|%|```|\"?sep=).*")
                && !line.matches("\\s*#([A-Z/0]+[!?]|N/[AV])([\\s,;|].*)?");
    }

    /** Commas come late, because they may be decimal marks. */
    private static char delimiterOf(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        List<String> sample = filled.subList(Math.max(0, filled.size() - LINES_SAMPLED), filled.size());
        for (char candidate : new char[] {';', '\t', '|', ','}) {
            long holding = sample.stream()
                    .filter(line -> line.replaceAll("\"[^\"]*\"", "").indexOf(candidate) >= 0)
                    .count();
            if (2 * holding > sample.size()) {
                return candidate;
            }
        }
        return ' ';
    }

    private void parse(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .get();
        int line = 1;
        long cellCount = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                cellCount += record.size();
                if (cellCount > 2L * Limits.ELEMENTS) {
                    throw input.error(line, "the table has more than the limit of " + 2L * Limits.ELEMENTS + " cells.");
                }
                var cells = new ArrayList<>(record.stream().map(String::strip).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(new Row(cells, line));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw input.error(line, "a quoted cell is not closed where the cell ends. Correct the quotes.");
        }
    }

    /** A title has no number, and is one cell or stands above the header, which is wider. */
    private void dropTitles(Notes notes) {
        int titles = 0;
        while (titles + 1 < rows.size() && isTitle(rows.get(titles), rows.get(titles + 1))) {
            titles++;
        }
        notes.addList(
                "Left out as titles",
                rows.subList(0, titles).stream().map(row -> "line " + row.line).toList());
        rows.subList(0, titles).clear();
        if (rows.isEmpty()) {
            throw input.error("there is no table in the file.");
        }
    }

    /** NumPy and gnuplot write the header as a comment, which must not leave the columns to be guessed. */
    private void restoreCommentedHeader() {
        Row first = rows.get(0);
        String above = first.line > 1 ? input.lines().get(first.line - 2).strip() : "";
        List<String> cells = Stream.of(above.replaceFirst("^(#|//|%)+\\s*", "")
                        .split(delimiter == ' ' ? "\\s+" : Pattern.quote(String.valueOf(delimiter))))
                .map(String::strip)
                .toList();
        Row header = new Row(new ArrayList<>(cells), first.line - 1);
        if (above.matches("(#|//|%).*")
                && cells.size() == first.cells.size()
                && first.cells.stream().anyMatch(Sheet::isNumber)
                && Heading.of(header).stream()
                        .anyMatch(heading -> heading.means(Heading.DESTINATION, Heading.OF_NODES))) {
            rows.add(0, header);
        }
    }

    private boolean isTitle(Row row, Row next) {
        long tableWidth = rows.get(rows.size() - 1).filled();
        return row.cells.stream().noneMatch(Sheet::isNumber)
                && (row.filled() == 1
                        || row.filled() < tableWidth - 1
                        || next.cells.stream().noneMatch(Sheet::isNumber) && row.filled() < next.filled());
    }

    private void dropEmptyColumns() {
        while (rows.stream().allMatch(row -> row.cell(0).isEmpty())) {
            rows.forEach(row -> row.cells.remove(0));
        }
    }

    private static boolean hasDecimalMark(Stream<String> cells, char mark) {
        return cells.anyMatch(cell -> cell.indexOf(mark) >= 0
                && isNumber(cell)
                && !MAYBE_GROUPED.matcher(cell).matches());
    }
}
