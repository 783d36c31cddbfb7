package org.crosspoint.ui.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;

/** A block of cells, from the one where selecting began to the one in hand. */
record CellRange(int anchorRow, int anchorColumn, int row, int column) {
    static CellRange at(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    int top() {
        return Math.min(anchorRow, row);
    }

    int bottom() {
        return Math.max(anchorRow, row);
    }

    int left() {
        return Math.min(anchorColumn, column);
    }

    int right() {
        return Math.max(anchorColumn, column);
    }

    boolean isSingle() {
        return anchorRow == row && anchorColumn == column;
    }

    /** The part that lies in a matrix of this size, or the nearest cell. */
    CellRange within(int rows, int columns) {
        return new CellRange(
                clamp(anchorRow, rows), clamp(anchorColumn, columns), clamp(row, rows), clamp(column, columns));
    }

    /** Every cell with one weight. Clearing names only the cells that have something to clear. */
    List<TrafficMatrix.Entry> filled(TrafficMatrix matrix, double weight) {
        var entries = new ArrayList<TrafficMatrix.Entry>();
        for (int r = top(); r <= bottom(); r++) {
            double[] old = matrix.weights(r);
            for (int c = left(); c <= right(); c++) {
                if (old[c] != weight) {
                    entries.add(new TrafficMatrix.Entry(r, c, weight));
                }
            }
            Limits.require(entries.size(), TrafficMatrix.MOST_FLOWS, "cells");
        }
        return entries;
    }

    /** The weights, with tabs between columns, as spreadsheets exchange them. */
    String text(TrafficMatrix matrix) {
        return IntStream.rangeClosed(top(), bottom())
                .mapToObj(r -> Arrays.stream(matrix.weights(r), left(), right() + 1)
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    /** The cells that such a text fills, from the top left corner of this block. */
    List<TrafficMatrix.Entry> pasted(TrafficMatrix matrix, String text) {
        var entries = new ArrayList<TrafficMatrix.Entry>();
        List<String> lines = text.lines().toList();
        for (int r = 0; r < lines.size(); r++) {
            String[] cells = lines.get(r).split("\t", -1);
            if (top() + r >= matrix.processors().size()
                    || left() + cells.length > matrix.memories().size()) {
                throw new InputException("The pasted cells do not fit into the matrix from here.");
            }
            for (int c = 0; c < cells.length; c++) {
                try {
                    entries.add(new TrafficMatrix.Entry(top() + r, left() + c, weightOf(cells[c])));
                } catch (InputException e) {
                    throw new InputException(
                            "Row " + (r + 1) + ", column " + (c + 1) + " of the pasted cells: " + e.getMessage() + ".",
                            e);
                }
            }
        }
        return entries;
    }

    static double weightOf(String text) {
        return !text.isBlank() && new Parameter(XpnetPackage.Literals.FLOW__WEIGHT).parse(text) instanceof Double weight
                ? weight
                : 0;
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
