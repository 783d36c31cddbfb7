package org.crosspoint.tests.booksim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports BookSim's configurations, simulates them, and compares the results with BookSim's own. */
class BookSimAgreementTest {
    private record Bounds(double latency, double throughput) {}

    private static final Bounds TARGETS = new Bounds(Agreement.LATENCY_TARGET, Agreement.THROUGHPUT_TARGET);

    /** The set-ups that miss a target, with the bounds that each does meet. The manual gives the causes. */
    private static final Map<String, Bounds> MISSES = Map.of(
            "topology=torus k=16 n=1 routing_function=dim_order num_vcs=3 vc_buf_size=4 packet_size=2",
            new Bounds(0.05, 0.21),
            "topology=torus k=4 n=2 routing_function=dim_order num_vcs=4 vc_buf_size=4 packet_size=5 traffic=neighbor"
                    + " output_speedup=2",
            new Bounds(0.12, 0.11),
            "topology=dragonflynew k=2 n=1 routing_function=min num_vcs=2 vc_buf_size=16 packet_size=5"
                    + " wait_for_tail_credit=1",
            new Bounds(0.12, 0.1));

    /** How those with classes start that miss the target, by the figures and for the cause that the manual gives. */
    private static final List<String> CLASS_MISSES = List.of(
            "topology=fly k=4 n=2 routing_function=dest_tag num_vcs=4 vc_buf_size=4 use_read_write=1 read_reply_size=5",
            "topology=fattree k=4 n=2 routing_function=nca num_vcs=2 vc_buf_size=4 packet_size=5 injection_process=on_off");

    @ParameterizedTest
    @ValueSource(strings = {"development.txt", "held-out.txt"})
    void latencyAndThroughputAreCloseToBookSims(String file) {
        assertEquals(
                List.of(),
                Rows.of(file).parallelStream()
                        .map(row -> Agreement.check(SetUp.parse(row)))
                        .filter(agreement -> !isAccepted(agreement))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes-development.txt", "classes-held-out.txt"})
    void theLatencyOfEachClassIsCloseToBookSims(String file) {
        assertEquals(
                List.of(),
                Rows.of(file).parallelStream()
                        .map(row -> ClassAgreement.check(ClassSetUp.parse(row)))
                        .filter(agreement -> Math.abs(agreement.latency()) > boundOf(agreement.setUp()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource
    void singleRuns(String row) {
        String[] cells = Rows.cells(row);
        Configuration configuration = Configuration.of(cells[0]);
        double expected = Double.parseDouble(cells[1]);
        assertEquals(
                expected,
                Simulated.latency(configuration, 5L * Curve.period(configuration)),
                Agreement.LATENCY_TARGET * expected);
    }

    static Stream<String> singleRuns() {
        return Rows.of("single-runs.txt").stream();
    }

    private static double boundOf(ClassSetUp setUp) {
        return CLASS_MISSES.stream().anyMatch(setUp.statements()::startsWith) ? 0.11 : Agreement.LATENCY_TARGET;
    }

    private static boolean isAccepted(Agreement agreement) {
        Bounds bounds = MISSES.getOrDefault(agreement.setUp().statements(), TARGETS);
        return Math.abs(agreement.latency()) <= bounds.latency()
                && Math.abs(agreement.throughput().orElse(0)) <= bounds.throughput();
    }
}
