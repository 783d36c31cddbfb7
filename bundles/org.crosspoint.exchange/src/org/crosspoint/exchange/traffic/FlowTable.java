package org.crosspoint.exchange.traffic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.value.Numbers;

/**
 * The flows that a file lists, with its own labels for the nodes.
 *
 * @param labels every label in the file in order, also those that have no flow
 * @param amounts what the file says of its values
 * @param complete whether the labels are all the nodes that there are, as in a matrix
 * @param unit that of the amounts, if they are data rates
 */
record FlowTable(List<Label> labels, List<Row> rows, Amounts amounts, boolean complete, Optional<DataUnit> unit) {
    FlowTable(List<Label> labels, List<Row> rows, Amounts amounts, boolean complete) {
        this(labels, rows, amounts, complete, Optional.empty());
    }

    /** What the values are. */
    enum Amounts {
        RATES,
        FLIT_RATES,
        WEIGHTS,
        UNSTATED
    }

    /** A node as the file calls it. */
    record Label(String text, int line) {
        boolean isNumber() {
            // Numerical libraries write every cell as a real, such as 3.0 or 3.000e+00.
            return text.matches("\\d{1,9}(\\.0+)?")
                    || text.matches("\\d(\\.\\d{1,20})?[eE]\\+?0?[0-8]") && Numbers.parse(text) % 1 == 0;
        }

        int number() {
            return Numbers.parseWhole(text);
        }
    }

    /** One flow. */
    record Row(Label source, Label destination, double value, NoximBursts.Window window) {
        Row(Label source, Label destination, double value) {
            this(source, destination, value, NoximBursts.Window.ALWAYS);
        }

        Row withValue(double other) {
            return new Row(source, destination, other, window);
        }
    }

    FlowTable withAmounts(Amounts other) {
        return new FlowTable(labels, rows, other, complete);
    }

    /** Without a unit it stays as it is. */
    FlowTable withUnit(Optional<DataUnit> other) {
        return other.isEmpty() ? this : new FlowTable(labels, rows, Amounts.WEIGHTS, complete, other);
    }

    static FlowTable ofList(List<Row> rows, Amounts amounts) {
        List<Label> labels = rows.stream()
                .flatMap(row -> Stream.of(row.source, row.destination))
                .toList();
        return new FlowTable(labels, rows, amounts, false);
    }
}
