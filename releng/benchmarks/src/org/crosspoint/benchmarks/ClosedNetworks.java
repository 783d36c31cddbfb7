package org.crosspoint.benchmarks;

import java.nio.file.Path;

/** The general model on closed workloads with ordinary routers. */
final class ClosedNetworks {
    private static final String SOLVER = "general";
    private static final String ROUTERS = " virtualChannels=2 bufferDepth=8 routerDelay=2 outstanding=4 thinkTime=25";
    private static final double WARM_SECONDS = 0.05;
    private static final double LARGE_SECONDS = 5;
    private static final long LARGE_BYTES = 1_000_000_000L;

    private final Installation crosspoint;
    private final Page page;

    ClosedNetworks(Installation crosspoint, Page page) {
        this.crosspoint = crosspoint;
        this.page = page;
    }

    void measure() {
        page.table("The general model", "Network", "Warm", "Whole process", "Peak memory");
        String small = "mesh radix=8" + ROUTERS;
        warm("A closed 8x8 mesh", small, crosspoint.generate(small));
        warm("`soc`", "soc", crosspoint.example("soc"));
        String large = "mesh radix=32" + ROUTERS;
        Finished process = crosspoint.analyze(new Job(crosspoint.generate(large), SOLVER, ""));
        page.row("`" + large + "`", "", Page.time(process.seconds()), Page.memory(process.peakBytes()));
        page.target(
                "`analyze` on a closed 32x32 mesh takes 5 s and 1 GB",
                process.seconds() <= LARGE_SECONDS && process.peakBytes() > 0 && process.peakBytes() <= LARGE_BYTES,
                Page.time(process.seconds()) + ", " + Page.memory(process.peakBytes()));
    }

    private void warm(String what, String network, Path file) {
        var job = new Job(file, SOLVER, "");
        double seconds = Warm.seconds("analyze", job, job.solve().seconds());
        page.row("`" + network + "`", Page.time(seconds), "", "");
        page.target(what + " solves warm in 50 ms", seconds <= WARM_SECONDS, Page.time(seconds));
    }
}
