package org.crosspoint.simulation.statistics;

/** Counters of a {@link Ledger} with a row for each element. */
public record Table(Ledger ledger, int first, int rows, int columns) {
    public void add(int row, int column, double amount) {
        ledger.current()[first + row * columns + column] += amount;
    }

    /** Adds to the first four columns of a row, which is quicker than one at a time. */
    public void addFour(int row, double a, double b, double c, double d) {
        double[] counters = ledger.current();
        int start = first + row * columns;
        counters[start + 3] += d;
        counters[start + 2] += c;
        counters[start + 1] += b;
        counters[start] += a;
    }

    /** Its counters so far in a ledger of their own, which can be kept without keeping all the others. */
    public Table copy() {
        return new Table(ledger.part(first, rows * columns), 1, rows, columns);
    }

    public Tally at(int row, int column) {
        int counter = first + row * columns + column;
        return counters -> counters[counter];
    }

    /** The sum over all rows. */
    public Tally total(int column) {
        return over(0, rows, column);
    }

    /** The sum from one row up to another. */
    public Tally over(int fromRow, int toRow, int column) {
        return counters -> {
            double sum = 0;
            for (int row = fromRow; row < toRow; row++) {
                sum += counters[first + row * columns + column];
            }
            return sum;
        };
    }
}
