package org.crosspoint.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Processor;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;

/** Every solver, the simulator, loading and rendering, on an example and on a network of ten times its nodes or more. */
final class Scaling {
    /**
     * @param larger the generator's line for the larger network; empty if there is none
     * @param power the greatest power of the nodes with which time and memory should grow
     */
    private record Pair(String solver, String example, String settings, String larger, int power) {}

    private record Measured(int nodes, double warm, Finished process) {}

    private static final String SIMULATOR = "simulation";
    private static final String OPEN_MESH = "virtualChannels=2 bufferDepth=8 routerDelay=4 transactions=1:8:0:0";
    private static final String BUFFERED = "torus radix=26 outstanding=4 thinkTime=25 bufferDepth=unlimited";
    private static final double WARM_TARGET = 0.1;

    /** "About a second". */
    static final double PROCESS_TARGET = 1.5;

    /** Iterations and cache misses add a little to any power. */
    private static final double POWER_MARGIN = 0.2;

    private static final List<Pair> PAIRS = List.of(
            new Pair("wormhole-mva", "torus-wormhole", "", "torus radix=26 outstanding=1 thinkTime=100", 2),
            new Pair("buffered-mva", "torus-buffered", "", BUFFERED, 2),
            new Pair(
                    "crossbar-queue",
                    "crossbar",
                    "",
                    "crossbar processors=40 memories=40 rate=1 queueCapacity=3 transactions=0.4:1:0:1,0.3:1:0:2,0.3:1:0:3",
                    2),
            new Pair(
                    "delta-exact",
                    "delta-hotspot",
                    "",
                    "delta stages=8 population=1000 returnRate=256 hotFraction=0.004",
                    2),
            new Pair("delta-renewal", "delta-renewal", "", "delta stages=8 rate=0.5 linkScv=0.25", 2),
            new Pair(
                    "adaptive-cube",
                    "adaptive-cube",
                    "",
                    "torus radix=26 direction=unidirectional routing=duato virtualChannels=3 bufferDepth=2 ejection=per-channel rate=0.0002 transactions=1:32:0:0",
                    2),
            new Pair("deflection-mva", "shuffle-loop", "", "shuffleloop stages=6 rows=64", 2),
            new Pair("deflection-mva", "shuffle-loop", "hotFraction=0.2", "shuffleloop stages=8 rows=32", 3),
            new Pair("wormhole-open", "noc-mesh", "", "mesh radix=13 rate=0.01 " + OPEN_MESH, 2),
            new Pair("wormhole-open", "irregular", "", "", 2),
            new Pair(SIMULATOR, "torus-wormhole", "cycles=10000", "torus radix=26 outstanding=4 thinkTime=25", 2));

    private final Installation crosspoint;
    private final Page page;
    private final Map<String, Measured> examples = new LinkedHashMap<>();
    private final List<String> tooSteep = new ArrayList<>();

    Scaling(Installation crosspoint, Page page) {
        this.crosspoint = crosspoint;
        this.page = page;
    }

    void measure() {
        page.table("Time and memory", "Task", "Network", "Nodes", "Warm", "Growth", "Whole process", "Peak memory");
        for (Pair pair : PAIRS) {
            Measured usual = compare("`" + pair.solver() + "`", pair, "analyze", crosspoint::analyze);
            if (pair.settings().isEmpty()) {
                examples.put(pair.example(), usual);
            }
        }
        var drawn = new Pair("buffered-mva", "torus-buffered", "", BUFFERED, 2);
        compare(
                "Loading; `validate`",
                drawn,
                "load",
                job -> crosspoint.time(List.of("validate", job.file().toString())));
        compare(
                "Drawing as SVG; `render`",
                drawn,
                "render",
                job -> crosspoint.time(job.arguments("render", "-o", "drawing.svg")));
        slowest("Each example solves warm in 100 ms", Measured::warm, WARM_TARGET);
        slowest(
                "`analyze` on each example takes about a second (1.5 s)",
                measured -> measured.process().seconds(),
                PROCESS_TARGET);
        page.target(
                "Time and memory grow no faster than N², or N³ for deflection under uneven traffic",
                tooSteep.isEmpty(),
                tooSteep.isEmpty() ? "See the growth below" : "Faster: " + String.join(", ", tooSteep));
    }

    private Measured compare(String task, Pair pair, String method, Function<Job, Finished> command) {
        Measured usual =
                measure(new Job(crosspoint.example(pair.example()), pair.solver(), pair.settings()), method, command);
        addRow(task, pair.example() + " " + pair.settings(), usual, "");
        if (!pair.larger().isEmpty()) {
            Measured large = measure(
                    new Job(crosspoint.generate(pair.larger()), pair.solver(), pair.settings()), method, command);
            double sizes = Math.log((double) large.nodes() / usual.nodes());
            double power = Math.log(large.warm() / usual.warm()) / sizes;
            double memoryPower = Math.log((1.0 + large.process().peakBytes())
                            / (1.0 + usual.process().peakBytes()))
                    / sizes;
            addRow("", pair.larger() + " " + pair.settings(), large, String.format(Locale.ROOT, "N^%.1f", power));
            if (Math.max(power, memoryPower) > pair.power() + POWER_MARGIN) {
                tooSteep.add(task);
            }
        }
        return usual;
    }

    private static Measured measure(Job job, String method, Function<Job, Finished> command) {
        Finished process = command.apply(job);
        int nodes = Networks.nodes(XpnetFiles.load(job.file()), Processor.class).size();
        return new Measured(nodes, Warm.seconds(method, job, process.seconds()), process);
    }

    private void addRow(String task, String network, Measured measured, String growth) {
        page.row(
                task,
                "`" + network.strip() + "`",
                Integer.toString(measured.nodes()),
                Page.time(measured.warm()),
                growth,
                Page.time(measured.process().seconds()),
                Page.memory(measured.process().peakBytes()));
    }

    private void slowest(String target, ToDoubleFunction<Measured> time, double limit) {
        var slowest =
                Collections.max(examples.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(time)));
        double seconds = time.applyAsDouble(slowest.getValue());
        page.target(target, seconds <= limit, "Slowest: `" + slowest.getKey() + "`, " + Page.time(seconds));
    }
}
