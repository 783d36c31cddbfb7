package org.crosspoint.tests.booksim;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A configuration with classes, subnets, ranges of channels or bursts, and BookSim's latency for each class. Its row is
 * {@code statements | knee | load:latency,latency ...}.
 */
record ClassSetUp(String statements, double knee, List<Point> points) {
    private static final double KNEE_PRECISION = 0.07;

    record Point(double load, List<Double> latencies) {
        static Point parse(String word) {
            String[] pair = word.split(":");
            return new Point(
                    Double.parseDouble(pair[0]),
                    Stream.of(pair[1].split(",")).map(Double::valueOf).toList());
        }

        String format() {
            return latencies.stream()
                    .map(latency -> String.format(Locale.ROOT, "%.2f", latency))
                    .collect(Collectors.joining(",", load + ":", ""));
        }
    }

    static ClassSetUp parse(String row) {
        String[] cells = Rows.cells(row);
        return new ClassSetUp(
                cells[0],
                Double.parseDouble(cells[1]),
                Stream.of(cells[2].split(" ")).map(Point::parse).toList());
    }

    static ClassSetUp measure(String statements, BookSim booksim) {
        Configuration configuration = Configuration.of(statements);
        var curve = new Curve(booksim, configuration);
        double knee = curve.knee(Curve.period(configuration) / 6, KNEE_PRECISION);
        return new ClassSetUp(
                statements,
                knee,
                DoubleStream.of(0.25, 0.5, 0.75)
                        .mapToObj(share -> {
                            double load = Math.round(1e4 * share * knee) / 1e4;
                            return new Point(load, curve.latencies(load, share > 0.5 ? 2 : 1));
                        })
                        .toList());
    }

    String row() {
        return String.format(
                Locale.ROOT,
                "%s | %.4f | %s",
                statements,
                knee,
                points.stream().map(Point::format).collect(Collectors.joining(" ")));
    }
}
