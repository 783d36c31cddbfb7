package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.value.Setting;

/** Sorts the statements that were not carried over by how much that matters. */
final class UnreadKeys {
    /** Keys that steer a run or its output, and say nothing about the network. */
    private static final Pattern RUN_CONTROL = Pattern.compile("warmup_periods|sample_period|max_samples|sim_count|seed"
            + "|\\w*_thres|\\w*_out|print_\\w+|watch_\\w+|\\w+_stats|deadlock_warn_timeout|viewer_trace|sim_power"
            + "|power_output_file|tech_file|channel_(width|sweep|file)|output_delay");

    /** The values at which BookSim does what Crosspoint does anyway. */
    private static final Map<String, String> ASSUMED = Setting.parseLine(
                    "router=iq vc_allocator=islip sw_allocator=islip"
                            + " alloc_iters=1 arb_type=round_robin wait_for_tail_credit=0 hold_switch_for_packet=0 noq=0"
                            + " input_speedup=1 output_speedup=1 internal_speedup=1 subnets=1 classes=1 c=1 priority=none"
                            + " injection_process=bernoulli sim_type=latency include_queuing=1 buffer_policy=private buf_size=-1"
                            + " output_buffer_size=-1 vc_busy_when_full=0 vct=0 link_failures=0")
            .stream()
            .collect(Collectors.toMap(Setting::name, Setting::value));

    private UnreadKeys() {}

    static void list(Configuration configuration, Notes notes) {
        var differing = new ArrayList<String>();
        var runControl = new ArrayList<String>();
        var others = new ArrayList<String>();
        for (Configuration.Entry entry : configuration.unread()) {
            String assumed = ASSUMED.get(entry.name());
            if (RUN_CONTROL.matcher(entry.name()).matches()) {
                runControl.add(entry.name());
            } else if (assumed == null) {
                others.add(entry.name() + " (line " + entry.line() + ")");
            } else if (!assumed.equalsIgnoreCase(entry.value().replaceFirst("\\.0+$", ""))) {
                differing.add(
                        entry.name() + " = " + entry.value() + " (line " + entry.line() + "; here " + assumed + ")");
            }
        }
        notes.addList("Not modelled, so results can differ from BookSim's", differing);
        notes.addList("Left out, as unknown or of no use to this network", others);
        notes.addList("Left out, as they only steer a BookSim run", runControl);
        notes.addList("BookSim's defaults stand in for", configuration.defaultsUsed());
    }
}
