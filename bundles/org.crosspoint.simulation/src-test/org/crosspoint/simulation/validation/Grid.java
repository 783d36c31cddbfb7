package org.crosspoint.simulation.validation;

import java.util.List;
import java.util.stream.Stream;

/**
 * The cases on which a solver is measured: every combination of one choice from each axis. The setting {@code load=X}
 * stands for that share of the solver's own saturation rate.
 *
 * @param metrics the summary figures to compare, the main one first
 */
record Grid(String solver, List<String> metrics, List<Family> families) {
    private static final List<String> CLOSED = List.of("efficiency", "responseTime", "networkTime");
    private static final List<String> OPEN = List.of("latency");
    private static final String PAGES = "transactions=0.4:1:0:1,0.3:1:0:2,0.3:1:0:3";
    private static final String NOC = "routerDelay=4 virtualChannels=2 bufferDepth=8 transactions=1:8:0:0";

    static final List<Grid> ALL = List.of(
            new Grid(
                    "wormhole-mva",
                    CLOSED,
                    List.of(
                            Family.of("torus", "radix=4,8", "outstanding=1,2,4", "thinkTime=10,25,100"),
                            Family.of("torus radix=8 injection=per-channel", "outstanding=2,8", "thinkTime=25,50"),
                            Family.of("torus radix=8 outstanding=4", "hotFraction=0.1|neighborFraction=0.6"),
                            Family.of("torus radix=8 direction=unidirectional|mesh radix=8", "outstanding=1,4"),
                            Family.of("torus radix=16 thinkTime=50", "outstanding=1,4"))),
            new Grid(
                    "buffered-mva",
                    CLOSED,
                    List.of(
                            Family.of(
                                    "torus bufferDepth=unlimited",
                                    "radix=4,8",
                                    "outstanding=1,4,8",
                                    "thinkTime=5,25,100"),
                            Family.of(
                                    "torus radix=8 bufferDepth=unlimited outstanding=4",
                                    "hotFraction=0.1|neighborFraction=0.6|traffic=transpose"),
                            Family.of("mesh radix=8 bufferDepth=unlimited", "outstanding=1,4"),
                            Family.of(
                                    "shuffleloop switching=store-and-forward", "outstanding=1,4,8", "thinkTime=2,5"))),
            new Grid(
                    "deflection-mva",
                    CLOSED,
                    List.of(
                            Family.of(
                                    "shuffleloop",
                                    "thinkTime=1,5,10",
                                    "transactions=1:1:1:2|transactions=1:1:1:10",
                                    "outstanding=1,4,8"),
                            Family.of("shuffleloop", "hotFraction=0.05,0.2,0.5"),
                            Family.of("shuffleloop", "stages=4 rows=16|stages=5 rows=32"))),
            new Grid(
                    "crossbar-queue",
                    List.of("latency", "throughput", "memoryUtilization"),
                    List.of(
                            Family.of("crossbar " + PAGES, "queueCapacity=1,8,unlimited", "rate=0.15,0.3,0.45"),
                            Family.of(
                                    "crossbar " + PAGES,
                                    "queueCapacity=1,3,8",
                                    "retryDelay=2,10",
                                    "rate=0.15,0.3,0.45"))),
            new Grid(
                    "delta-exact",
                    List.of("latency", "throughput", "latencyP99"),
                    List.of(Family.of("delta", "stages=2,4", "population=10,100", "hotFraction=0,0.06,0.3"))),
            new Grid(
                    "delta-renewal",
                    OPEN,
                    List.of(
                            Family.of("delta", "rate=0.2,0.5,0.8", "arrivalScv=0.25,1,4", "linkScv=0,1,4"),
                            Family.of("delta rate=0.4 hotFraction=0.05", "linkScv=0,1"))),
            new Grid(
                    "adaptive-cube",
                    OPEN,
                    List.of(Family.of(
                            "torus direction=unidirectional routing=duato bufferDepth=2 ejection=per-channel"
                                    + " transactions=1:32:0:0",
                            "radix=8|radix=16|radix=3 dimensions=3|radix=2 dimensions=6",
                            "virtualChannels=3,5",
                            "load=0.1,0.5,0.9,1.2"))),
            new Grid(
                    "wormhole-open",
                    OPEN,
                    List.of(
                            Family.of(
                                    "mesh radix=8|torus radix=8|fattree radix=4 levels=3",
                                    NOC,
                                    "traffic=uniform|traffic=transpose|hotFraction=0.1",
                                    "load=0.4,0.7,0.9"),
                            Family.of(
                                    "mesh radix=8 " + NOC,
                                    "virtualChannels=1 bufferDepth=4|virtualChannels=8|transactions=1:1:0:0"
                                            + "|transactions=1:32:0:0|routerDelay=0 bufferDepth=1|arrivalScv=4",
                                    "load=0.4,0.7"),
                            Family.of("torus radix=8", "bufferDepth=1,unlimited", "load=0.4,0.7"))));

    /** An axis is choices separated by bars, or one name with values separated by commas. */
    record Family(List<String> axes) {
        static Family of(String... axes) {
            return new Family(List.of(axes));
        }

        List<String> cases() {
            List<String> lines = List.of("");
            for (String axis : axes) {
                lines = lines.stream()
                        .flatMap(line -> choices(axis).map(choice -> (line + " " + choice).strip()))
                        .toList();
            }
            return lines;
        }

        private static Stream<String> choices(String axis) {
            if (axis.matches("\\w+=[^ |:]+")) {
                String[] parts = axis.split("=");
                return Stream.of(parts[1].split(",")).map(value -> parts[0] + "=" + value);
            }
            return Stream.of(axis.split("\\|"));
        }
    }

    List<String> cases() {
        return families.stream().flatMap(family -> family.cases().stream()).toList();
    }
}
