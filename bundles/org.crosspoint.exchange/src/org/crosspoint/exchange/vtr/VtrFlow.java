package org.crosspoint.exchange.vtr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.value.Limits;

/**
 * One flow of a {@code .flows} file.
 *
 * @param bandwidth in bits a second
 * @param bound on its latency, in seconds
 * @param priority a factor on its costs, which has no bearing on arbitration
 */
record VtrFlow(Block source, Block destination, double bandwidth, OptionalDouble bound, int priority, int line) {
    /** VTR's default, which stands for no bound. */
    private static final double UNBOUNDED = 1;

    static List<VtrFlow> allIn(InputText input) {
        Tag root = LenientXml.find(input, "traffic_flows", true)
                .orElseThrow(() -> input.error("there is no <traffic_flows>, so these are not VTR's flows."));
        var blocks = new HashMap<String, Block>();
        var names = new HashSet<String>();
        var flows = new ArrayList<VtrFlow>();
        input.doAt(0, () -> Limits.require(root.children().size(), Limits.STREAMS, "flows"));
        for (Tag flow : root.holding("single_flow").children()) {
            flow.allowing("src", "dst", "bandwidth", "latency_cons", "priority").holding();
            Block source = blocks.computeIfAbsent(flow.text("src"), absent -> Block.of(flow, "src", names));
            Block destination = blocks.computeIfAbsent(flow.text("dst"), absent -> Block.of(flow, "dst", names));
            if (source.equals(destination)) {
                throw flow.error("src and dst are the same block. Change one.");
            }
            double bound = flow.has("latency_cons") ? flow.positive("latency_cons") : UNBOUNDED;
            int priority = flow.has("priority") ? flow.whole("priority") : 1;
            if (priority < 1) {
                throw flow.error("priority must be above 0.");
            }
            flows.add(new VtrFlow(
                    source,
                    destination,
                    flow.positive("bandwidth"),
                    bound == UNBOUNDED ? OptionalDouble.empty() : OptionalDouble.of(bound),
                    priority,
                    flow.line()));
        }
        if (flows.isEmpty()) {
            throw root.error("there is no <single_flow> in the file.");
        }
        return flows;
    }
}
