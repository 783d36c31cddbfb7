package org.crosspoint.analysis.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The metrics that solvers share. Summary times are means over messages. */
public final class Metrics {
    private static final List<Metric> ALL = new ArrayList<>();

    public static final Metric EFFICIENCY = add(
            new Metric(
                    "efficiency",
                    "Efficiency",
                    Unit.SHARE,
                    true,
                    "The share of time that a processor does useful work; in the summary, the mean over the processors that send."));
    public static final Metric THROUGHPUT = add(new Metric(
            "throughput",
            "Throughput",
            Unit.PER_CYCLE,
            true,
            "Transactions completed per cycle; for a link, port or switch, the messages that cross it."));
    public static final Metric RESPONSE_TIME = add(
            "responseTime",
            "Response time",
            Unit.CYCLES,
            "From issuing a request to receiving its reply, or to the end of its service if it has none.");
    public static final Metric NETWORK_TIME = add(
            "networkTime",
            "Network time",
            Unit.CYCLES,
            "The part of the response time spent in the network, both ways, with the wait to enter it.");
    public static final Metric LATENCY = add(
            "latency",
            "Latency",
            Unit.CYCLES,
            "One-way traffic: from creation to delivery, memory service and retries included.");
    public static final Metric LATENCY_STD_DEV =
            add("latencyStdDev", "Latency deviation", Unit.CYCLES, "The standard deviation of the latency.");
    public static final Metric LATENCY_P50 =
            add("latencyP50", "Median latency", Unit.CYCLES, "The latency that half of the messages exceed.");
    public static final Metric LATENCY_P95 =
            add("latencyP95", "95th percentile latency", Unit.CYCLES, "The latency that 5% of the messages exceed.");
    public static final Metric LATENCY_P99 =
            add("latencyP99", "99th percentile latency", Unit.CYCLES, "The latency that 1% of the messages exceed.");
    public static final Metric UTILIZATION = add(
            "utilization",
            "Utilisation",
            Unit.SHARE,
            "The share of time that a memory serves or a link moves flits. A blocked link is not counted as busy.");
    public static final Metric WAITING_TIME = add(
            "waitingTime",
            "Waiting time",
            Unit.CYCLES,
            "The mean time that a message waits for a link or memory before its service starts.");
    public static final Metric QUEUE_LENGTH = add(
            "queueLength",
            "Queue length",
            Unit.MESSAGES,
            "The mean number of messages that wait for a link or memory or hold it.");
    public static final Metric OCCUPANCY = add(
            "occupancy",
            "Occupancy",
            Unit.SHARE,
            "The share of time that a virtual channel is held by a message, moving or blocked.");
    public static final Metric LINK_UTILIZATION = add(
            "linkUtilization", "Link utilisation", Unit.SHARE, "The mean utilisation of the links between switches.");
    public static final Metric MEMORY_UTILIZATION =
            add("memoryUtilization", "Memory utilisation", Unit.SHARE, "The mean utilisation of the memories.");
    public static final Metric REJECT_PROBABILITY = add(
            "rejectProbability",
            "Rejection probability",
            Unit.SHARE,
            "The share of arrivals that find a memory's queue full.");
    public static final Metric DEFLECTION_PROBABILITY = add(
            "deflectionProbability",
            "Deflection probability",
            Unit.SHARE,
            "The share of packets leaving a switch that take a longer way than they prefer.");
    public static final Metric SATURATION_RATE = add(new Metric(
            "saturationRate",
            "Saturation rate",
            Unit.PER_CYCLE,
            true,
            "The highest rate with a steady state, when every processor's rate changes in proportion."));
    public static final Metric HOPS = add(
            "hops", "Hops", Unit.HOPS, "The links between switches that a transaction crosses, both ways together.");
    public static final Metric HEADROOM = add(
            new Metric(
                    "headroom",
                    "Headroom",
                    Unit.NUMBER,
                    true,
                    "The greatest factor on all open sources, as they are set, that leaves a steady state. Below 1 there is none."));

    public static final Metric DATA_RATE = add(
            new Metric(
                    "dataRate",
                    "Data rate",
                    Unit.BYTES_PER_SECOND,
                    true,
                    "The bytes a second that a link carries, headers included, or the data that a memory, processor, stream or class moves."));

    public static final Metric COMPLETION_TIME =
            add("completionTime", "Completion time", Unit.CYCLES, "The time at which the last packet of a trace ends.");

    public static final Metric OUTWARD_TIME = add(
            "outwardTime",
            "Way there",
            Unit.CYCLES,
            "The part of a stream's network time before its request reaches the memory, with the wait to enter.");
    public static final Metric TIME_AT_MEMORY = add(
            "timeAtMemory",
            "At the memory",
            Unit.CYCLES,
            "The part of a stream's response time spent outside the network: waiting for the memory, and in it.");
    public static final Metric RETURN_TIME = add(
            "returnTime",
            "Way back",
            Unit.CYCLES,
            "The part of a stream's network time that its reply takes, with the wait to enter.");

    public static final Metric COST = add(
            "cost",
            "Cost",
            Unit.NUMBER,
            "Wires, bits of buffer and crosspoint bits, weighed by wireCost, bufferCost and crossbarCost. It is no area, and leaves out unlimited buffers.");

    private Metrics() {}

    /** The shared metrics, in the order in which results show them. */
    public static List<Metric> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static Metric add(String name, String label, Unit unit, String definition) {
        return add(new Metric(name, label, unit, definition));
    }

    private static Metric add(Metric metric) {
        ALL.add(metric);
        return metric;
    }
}
