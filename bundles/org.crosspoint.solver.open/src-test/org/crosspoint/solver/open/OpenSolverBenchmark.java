package org.crosspoint.solver.open;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the processor time from a loaded model to its result. Its name keeps it out of the ordinary test run. */
class OpenSolverBenchmark {
    @ParameterizedTest
    @CsvSource({"mesh radix=8 rate=0.01875, 1000", "mesh radix=32 rate=0.004, 3", "torus radix=64 rate=0.002, 1"})
    void bestOfSeveralRuns(String size, int runs) {
        Network network = Settings.generate(size + " transactions=1:8:0:0 " + Models.BOOKSIM_ROUTER);
        var clock = ManagementFactory.getThreadMXBean();
        long best = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long start = clock.getCurrentThreadCpuTime();
            assertEquals(Status.SOLVED, Models.solve(network, "").status());
            best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
        }
        System.out.printf(Locale.ROOT, "%s: %.1f ms%n", size, best / 1e6);
    }
}
