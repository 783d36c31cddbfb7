package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;

/** Tells a list of flows from a matrix, and reads the list. */
final class CsvReader {
    private static final List<String> SOURCE = List.of("source", "src", "from", "sender", "origin", "processor");
    private static final List<String> DESTINATION =
            List.of("destination", "dst", "dest", "to", "target", "receiver", "sink", "memory");
    private static final List<String> RATE = List.of("rate", "pir", "injection", "throughput");
    private static final List<String> WEIGHT =
            List.of("weight", "share", "probability", "bandwidth", "bw", "volume", "bytes", "count", "mbps");

    private final InputText input;
    private final Notes notes;
    private final Sheet sheet;
    private final Sheet.Row first;

    CsvReader(InputText input, Notes notes) {
        this.input = input;
        this.notes = notes;
        sheet = new Sheet(input, notes);
        first = sheet.rows().get(0);
    }

    FlowTable read() {
        if (labelsRowsAndColumnsAlike()) {
            return new MatrixReader(input, sheet, notes).read();
        }
        int source = column(SOURCE);
        int destination = column(DESTINATION);
        if (source >= 0 && destination >= 0 && source != destination) {
            return listWithHeader(source, destination);
        }
        if (source < 0 != destination < 0 && Math.max(column(RATE), column(WEIGHT)) > 0) {
            throw input.error(
                    first.line(),
                    "the header has no " + (source < 0 ? "source" : "destination")
                            + " column. A list of flows has source,destination,rate.");
        }
        if (sheet.width() != 3 || isSmallMatrix()) {
            return new MatrixReader(input, sheet, notes).read();
        }
        boolean header = first.cells().stream().noneMatch(Sheet::isNumber);
        notes.add("The three columns are read as source, destination and amount"
                + (header ? ", and line " + first.line() + " as their header." : "."));
        return list(header ? 1 : 0, 0, 1, 2, false);
    }

    /** Such a table is a matrix, even if its nodes are called source or memory. */
    private boolean labelsRowsAndColumnsAlike() {
        List<String> firstColumn =
                sheet.rows().stream().skip(1).map(row -> row.cell(0)).toList();
        return !Sheet.isNumber(first.cell(0))
                && first.cells().subList(1, first.cells().size()).equals(firstColumn);
    }

    /** Three columns are a matrix of three nodes or of two with labels, if they cannot be a list. */
    private boolean isSmallMatrix() {
        List<Sheet.Row> rows = sheet.rows();
        if (first.cell(0).isEmpty()) {
            return true;
        }
        boolean header = rows.size() == 4 && first.cells().stream().noneMatch(Sheet::isNumber);
        List<Sheet.Row> body = rows.subList(header ? 1 : 0, rows.size());
        if (body.size() != 3
                || !body.stream().flatMap(row -> row.cells().stream()).allMatch(Sheet::isNumber)) {
            return false;
        }
        if (body.stream().anyMatch(row -> !(row.cell(0) + row.cell(1)).matches("\\d+"))
                || IntStream.range(0, 3)
                        .allMatch(i ->
                                sheet.amount(body.get(i).cell(i), body.get(i).line()) == 0)) {
            return true;
        }
        throw input.error(
                first.line(),
                "three rows of three numbers may be a matrix or a list of flows. Add the header"
                        + " source,destination,rate to a list, or label the rows and columns of a matrix.");
    }

    private FlowTable listWithHeader(int source, int destination) {
        List<Integer> others = new ArrayList<>(IntStream.range(0, first.cells().size())
                .filter(column -> column != source
                        && column != destination
                        && !first.cell(column).isEmpty())
                .boxed()
                .toList());
        int amount = Stream.of(RATE, WEIGHT)
                .map(this::column)
                .filter(others::contains)
                .findFirst()
                .orElse(others.size() == 1 ? others.get(0) : -1);
        if (amount < 0 && !others.isEmpty()) {
            throw input.error(first.line(), "no column is plainly the amount of traffic. Name it rate or weight.");
        }
        others.remove(Integer.valueOf(amount));
        notes.addList("Left out the columns", others.stream().map(first::cell).toList());
        notes.addIf(amount < 0, "There is no column of rates, so every flow counts the same.");
        return list(1, source, destination, amount, amount < 0 || amount == column(WEIGHT) && amount != column(RATE));
    }

    /** The first column whose heading has one of these words, as in {@code Source node} or {@code src_id}. */
    private int column(List<String> words) {
        return IntStream.range(0, first.cells().size())
                .filter(column -> Stream.of(first.cell(column).split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                        .anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT))))
                .findFirst()
                .orElse(-1);
    }

    private FlowTable list(int start, int source, int destination, int amount, boolean relative) {
        var flows = new ArrayList<FlowTable.Row>();
        for (Sheet.Row row : sheet.rows().subList(start, sheet.rows().size())) {
            if (row.cells().size() > first.cells().size()) {
                throw input.error(
                        row.line(),
                        "the row has more cells than the first. If commas are decimal marks,"
                                + " separate the cells with semicolons.");
            }
            if (row.cell(source).isEmpty()
                    || row.cell(destination).isEmpty()
                    || amount >= 0 && row.cell(amount).isEmpty()) {
                throw input.error(
                        row.line(), "a flow needs a source, a destination and an amount. Complete or remove the row.");
            }
            flows.add(new FlowTable.Row(
                    new FlowTable.Label(row.cell(source), row.line()),
                    new FlowTable.Label(row.cell(destination), row.line()),
                    amount < 0 ? 1 : sheet.amount(row.cell(amount), row.line())));
        }
        return FlowTable.ofList(flows, relative ? FlowTable.Amounts.WEIGHTS : FlowTable.Amounts.UNSTATED);
    }
}
