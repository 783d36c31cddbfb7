package org.crosspoint.report;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.FlowResult;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.settings.Settings;

/** Results with figures that are easy to recognise, on a crossbar whose memories have awkward names. */
final class Results {
    static final List<String> MEMORY_NAMES = List.of("=1+1", "a,\"b\"", "<script>", "記憶");

    private Results() {}

    static Result withStatus(Status status) {
        Network network = Settings.generate("crossbar");
        List<Memory> memories = Networks.nodes(network, Memory.class);
        for (int index = 0; index < memories.size(); index++) {
            memories.get(index).setName(MEMORY_NAMES.get(index));
        }
        Scenario scenario = Scenario.of(network);
        var builder = new ResultBuilder("test", scenario)
                .warn("Take care.")
                .notModelledIf(true, "linkScv", "Left out.")
                .cycles(12_000);
        builder.summary().put(Metrics.LATENCY, 12.345678, 0.04567);
        for (int index = 0; index < memories.size(); index++) {
            builder.memory(index).put(Metrics.UTILIZATION, (index + 1) / 8.0);
        }
        builder.link(0).put(Metrics.WAITING_TIME, 1e-5);
        builder.channel(0, "high").put(Metrics.OCCUPANCY, 0.75, 0.25);
        ElementRef processor = scenario.graph().processors().get(0).ref();
        ElementRef memory = scenario.graph().memories().get(2).ref();
        builder.distribution(Distribution.ofCounts(memory, Metrics.QUEUE_LENGTH, () -> new double[] {0.75, 0.25}));
        builder.flows(() -> Stream.of(new FlowResult(
                processor, memory, new Figures.Builder().put(Metrics.LATENCY, 7).build())));
        return builder.build(status);
    }
}
