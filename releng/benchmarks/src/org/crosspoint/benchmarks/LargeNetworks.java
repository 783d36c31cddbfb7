package org.crosspoint.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/** The largest cases that have a target, each as one whole process. */
final class LargeNetworks {
    private static final long MOST_BYTES = 2_000_000_000L;
    private static final String TORUS = "torus-4096.xpnet";
    private static final String OPEN = "rate=0.0005 bufferDepth=8 transactions=1:8:0:0";

    private final Installation crosspoint;
    private final Page page;

    LargeNetworks(Installation crosspoint, Page page) {
        this.crosspoint = crosspoint;
        this.page = page;
    }

    void measure() {
        page.table("Large networks", "Task", "Network", "Whole process", "Peak memory");
        aboutASecond("A buffered 32x32 torus", "buffered-mva", "torus radix=32 outstanding=4 bufferDepth=unlimited");
        aboutASecond("A uniform 384-node shuffle-loop", "deflection-mva", "shuffleloop stages=6 rows=64 outstanding=8");
        aboutASecond(
                "1,024 delta ports with 10,000 messages",
                "delta-exact",
                "delta stages=10 population=10000 returnRate=1024 hotFraction=0.001");
        String dragonfly = "dragonfly concentration=4 groupSize=8 globalLinks=4";
        row(
                "wormhole-open",
                dragonfly,
                crosspoint.analyze(new Job(crosspoint.generate(dragonfly), "wormhole-open", "")));
        String line = "torus radix=64 outstanding=4 bufferDepth=unlimited";
        Path file = crosspoint.work().resolve(TORUS);
        long peak = LongStream.of(
                        row(
                                "generate",
                                line,
                                crosspoint.run(List.of(("generate " + line + " -o " + TORUS).split(" ")))),
                        row("buffered-mva", line, crosspoint.analyze(new Job(file, "buffered-mva", ""))),
                        row(
                                "wormhole-open",
                                "torus radix=64 " + OPEN,
                                crosspoint.analyze(new Job(file, "wormhole-open", OPEN))))
                .max()
                .orElseThrow();
        page.target(
                "A 4,096-node torus is generated, saved, loaded and solved within 2 GB",
                peak > 0 && peak <= MOST_BYTES,
                Page.memory(peak));
    }

    /** The target is on the solve, in a Java that has just started. */
    private void aboutASecond(String what, String solver, String line) {
        var job = new Job(crosspoint.generate(line), solver, "");
        row(solver, line, crosspoint.analyze(job));
        double seconds =
                crosspoint.run(job.arguments("analyze", "--format", "json")).number("\"seconds\": *([\\d.Ee-]+)");
        page.target(
                what + " solves cold in about a second (1.5 s)", seconds <= Scaling.PROCESS_TARGET, Page.time(seconds));
    }

    private long row(String task, String network, Finished process) {
        page.row("`" + task + "`", "`" + network + "`", Page.time(process.seconds()), Page.memory(process.peakBytes()));
        return process.peakBytes();
    }
}
