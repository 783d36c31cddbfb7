package org.crosspoint.tests.booksim;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A configuration with what BookSim measured for it. Its row is {@code statements | knee | throughput | load:latency ...}.
 *
 * @param throughput what BookSim carried when overloaded, in flits per node per cycle; empty if it deadlocked
 */
record SetUp(String statements, double knee, OptionalDouble throughput, List<Point> points) {
    private static final String DEADLOCK = "deadlock";

    record Point(double load, double latency) {
        static List<Point> parseAll(String text) {
            return Stream.of(text.split(" "))
                    .map(word -> word.split(":"))
                    .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                    .toList();
        }

        static String format(List<Point> points) {
            return points.stream()
                    .map(point -> String.format(Locale.ROOT, "%s:%.2f", point.load, point.latency))
                    .collect(Collectors.joining(" "));
        }
    }

    static SetUp parse(String row) {
        String[] cells = Rows.cells(row);
        OptionalDouble throughput =
                cells[2].equals(DEADLOCK) ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cells[2]));
        return new SetUp(cells[0], Double.parseDouble(cells[1]), throughput, Point.parseAll(cells[3]));
    }

    static SetUp measure(String statements, BookSim booksim) {
        var curve = new Curve(booksim, Configuration.of(statements));
        double knee = curve.knee();
        double[] loads = DoubleStream.of(0.25, 0.5, 0.75)
                .map(share -> Math.round(1e4 * share * knee) / 1e4)
                .toArray();
        return new SetUp(statements, knee, curve.overloadThroughput(), curve.points(loads));
    }

    String row() {
        String carried = throughput.isEmpty() ? DEADLOCK : String.format(Locale.ROOT, "%.4f", throughput.getAsDouble());
        return String.format(Locale.ROOT, "%s | %.4f | %s | %s", statements, knee, carried, Point.format(points));
    }
}
