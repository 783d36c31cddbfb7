package org.crosspoint.tests.booksim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosspoint.tests.booksim.ClassSetUp.Point;

/**
 * The simulator's relative differences from BookSim on a set-up with classes.
 *
 * @param latencies one for each class at each load that was simulated
 */
record ClassAgreement(ClassSetUp setUp, List<Double> latencies) {
    /** At every load, with runs at least as long as BookSim's. */
    static ClassAgreement measure(ClassSetUp setUp) {
        return of(setUp, setUp.points(), 20);
    }

    /** At the highest load, where the two differ most. */
    static ClassAgreement check(ClassSetUp setUp) {
        return of(setUp, List.of(setUp.points().get(setUp.points().size() - 1)), 20);
    }

    private static ClassAgreement of(ClassSetUp setUp, List<Point> points, long periods) {
        Configuration configuration = Configuration.of(setUp.statements());
        var differences = new ArrayList<Double>();
        for (Point point : points) {
            double[] simulated =
                    Simulated.latencyOfClasses(configuration.at(point.load()), periods * Curve.period(configuration));
            for (int i = 0; i < simulated.length; i++) {
                differences.add(simulated[i] / point.latencies().get(i) - 1);
            }
        }
        return new ClassAgreement(setUp, differences);
    }

    /** The difference of greatest size. */
    double latency() {
        return latencies.stream().max(Comparator.comparingDouble(Math::abs)).orElseThrow();
    }

    boolean meetsTarget() {
        return Math.abs(latency()) <= Agreement.LATENCY_TARGET;
    }

    @Override
    public String toString() {
        return "`" + setUp.statements() + "`: latency " + Agreement.percent(latency());
    }
}
