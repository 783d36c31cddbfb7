package org.crosspoint.analysis.numerics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;

/** Reports the processors of a closed workload, and the summary that follows from them. */
public final class ClosedFigures {
    private final Load load;
    private final ProcessorQueues processors;
    private final ResultBuilder result;
    private final Map<Metric, Double> timesThroughput = new LinkedHashMap<>();
    private double throughput;
    private double efficiency;
    private int count;

    public ClosedFigures(Load load, ResultBuilder result) {
        this.load = load;
        this.result = result;
        processors = new ProcessorQueues(load);
    }

    /**
     * Reports a processor that sends.
     *
     * @param roundTrip from one request of a customer to its next
     * @param memoryTime the wait and service at the memory
     */
    public void add(int processor, double roundTrip, double networkTime, double memoryTime, double hops) {
        double rate = ((Sources.Closed) load.sources()).outstanding().get(processor) / roundTrip;
        double working = processors.efficiency(processor, roundTrip);
        result.processor(processor).put(Metrics.EFFICIENCY, working).put(Metrics.THROUGHPUT, rate);
        addMean(processor, Metrics.RESPONSE_TIME, networkTime + memoryTime, rate);
        addMean(processor, Metrics.NETWORK_TIME, networkTime, rate);
        if (!load.hasReplies()) {
            addMean(processor, Metrics.LATENCY, networkTime + memoryTime, rate);
        }
        addMean(processor, Metrics.HOPS, hops, rate);
        throughput += rate;
        efficiency += working;
        count++;
    }

    /** Reports the summary, once every processor is added. */
    public void summarise() {
        result.summary().put(Metrics.EFFICIENCY, efficiency / count).put(Metrics.THROUGHPUT, throughput);
        timesThroughput.forEach((metric, sum) -> result.summary().put(metric, sum / throughput));
    }

    private void addMean(int processor, Metric metric, double value, double rate) {
        result.processor(processor).put(metric, value);
        timesThroughput.merge(metric, rate * value, Double::sum);
    }
}
