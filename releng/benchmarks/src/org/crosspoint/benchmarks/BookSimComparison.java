package org.crosspoint.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.crosspoint.analysis.result.Metrics;

/** Compares {@code wormhole-open} and the simulator with BookSim 2, which reads the same file. */
final class BookSimComparison {
    private static final String MODEL_TARGET = "`wormhole-open` is 1,000 times as fast as BookSim for one point";
    private static final String SIMULATOR_TARGET = "The simulator is 5 times as fast as BookSim, aiming for 10";
    private static final double MODEL_FACTOR = 1000;
    private static final double SIMULATOR_FACTOR = 5;

    /** One period of warm-up and three of measurement give the latency to about 1%. */
    private static final String CONFIGURATION = """
            topology = mesh; k = 8; n = 2; routing_function = dor;
            num_vcs = 2; vc_buf_size = 8; wait_for_tail_credit = 0;
            routing_delay = 1; vc_alloc_delay = 1; sw_alloc_delay = 1; st_final_delay = 1; credit_delay = 0;
            traffic = uniform; packet_size = 8; injection_rate_uses_flits = 1; injection_rate = 0.2;
            sim_type = latency; sample_period = 10000; warmup_periods = 1; max_samples = 4;
            """;

    private BookSimComparison() {}

    static void skip(Page page) {
        List.of(MODEL_TARGET, SIMULATOR_TARGET).forEach(target -> page.notMeasured(target, "No `booksim` was given"));
    }

    static void measure(Path executable, Installation crosspoint, Page page) throws IOException {
        Files.writeString(crosspoint.work().resolve("mesh.cfg"), CONFIGURATION);
        // BookSim's exit status is not 0 after a good run, so its output is the test.
        Finished booksim = Finished.run(List.of(executable.toString(), "mesh.cfg"), crosspoint.work());
        long cycles = (long) booksim.number("Time taken is (\\d+) cycles");
        crosspoint.run(List.of("import", "mesh.cfg", "-o", "mesh.xpnet"));
        Path model = crosspoint.work().resolve("mesh.xpnet");
        page.table("Beside BookSim", "Program", "Warm", "Whole process", "Peak memory", "Latency");
        addRow(page, "BookSim 2", "", booksim, booksim.number("Packet latency average = (\\S+)"));
        compare(new Job(model, "wormhole-open", ""), MODEL_TARGET, MODEL_FACTOR, booksim, crosspoint, page);
        compare(
                new Job(model, "simulation", "cycles=" + cycles),
                SIMULATOR_TARGET,
                SIMULATOR_FACTOR,
                booksim,
                crosspoint,
                page);
        page.paragraph(String.format(
                Locale.ROOT,
                "An 8x8 mesh with two virtual channels of 8 flits, messages of 8 flits and uniform traffic at 0.2 flits a node"
                        + " and cycle, imported from BookSim's own file. Both simulators run %,d cycles.",
                cycles));
    }

    private static void compare(
            Job job, String target, double factor, Finished booksim, Installation crosspoint, Page page) {
        Finished process = crosspoint.analyze(job);
        double warm = Warm.seconds("analyze", job, process.seconds());
        addRow(
                page,
                "`" + job.solver() + "`",
                Page.time(warm),
                process,
                job.solve().summary().value(Metrics.LATENCY));
        page.target(
                target,
                booksim.seconds() >= factor * warm,
                Page.rounded(booksim.seconds() / warm) + " times warm; "
                        + Page.rounded(booksim.seconds() / process.seconds()) + " times as a whole process");
    }

    private static void addRow(Page page, String program, String warm, Finished process, double latency) {
        page.row(
                program,
                warm,
                Page.time(process.seconds()),
                Page.memory(process.peakBytes()),
                String.format(Locale.ROOT, "%.1f", latency));
    }
}
