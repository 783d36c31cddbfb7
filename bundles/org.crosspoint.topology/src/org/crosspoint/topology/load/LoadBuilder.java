package org.crosspoint.topology.load;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.PoolSource;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Names;
import org.crosspoint.topology.graph.Graph;

/** Resolves a workload's source, overrides and transaction weights. */
final class LoadBuilder {
    private final Workload workload;
    private final Graph graph;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final SourceOverride[] overrides;
    private final UsedClasses classes;

    LoadBuilder(Workload workload, Graph graph) {
        this.workload = workload;
        this.graph = graph;
        classes = new UsedClasses(workload);
        graph.processors().forEach(node -> indexByName.put(node.ref().name(), node.index()));
        graph.memories().forEach(node -> indexByName.put(node.ref().name(), node.index()));
        overrides = new SourceOverride[graph.processors().size()];
        Arrays.fill(overrides, XpnetFactory.eINSTANCE.createSourceOverride());
        workload.getOverrides()
                .forEach(override -> overrides[indexByName.get(Names.of(override.getProcessor()))] = override);
    }

    Load build() {
        Traffic traffic = new TrafficBuilder(graph, workload, indexByName).build();
        List<TransactionType> mix = TransactionType.mixOf(null, workload.getTransactions(), classes);
        var load = new Load(Names.of(workload), sources(traffic), traffic, mix, classes.resolved());
        if (IntStream.range(0, overrides.length).noneMatch(load::isActive)) {
            throw new InvalidModelException(Problem.error(
                    workload,
                    "no processor sends anything",
                    "Add a memory, set includeSelf, or change the traffic or the overrides."));
        }
        return load;
    }

    private Sources sources(Traffic traffic) {
        if (workload.getSource() instanceof OpenSource open) {
            return open(open, traffic);
        }
        if (workload.getSource() instanceof ClosedSource closed) {
            return new Sources.Closed(
                    each(p -> traffic.sends(p)
                            ? Objects.requireNonNullElse(overrides[p].getOutstanding(), closed.getOutstanding())
                            : 0),
                    each(p -> Objects.requireNonNullElse(overrides[p].getThinkTime(), closed.getThinkTime())),
                    closed.getProcessorService());
        }
        var pool = (PoolSource) workload.getSource();
        return new Sources.Pool(pool.getPopulation(), pool.getReturnRate());
    }

    private Sources open(OpenSource open, Traffic traffic) {
        double loadFactor = workload.getLoadFactor();
        // With a loadFactor of 0 nothing is sent, but the shape still says who would send.
        double stretch = loadFactor > 0 ? loadFactor : 1;
        List<Double> factors = each(
                p -> traffic.sends(p) ? stretch * Objects.requireNonNullElse(overrides[p].getRateFactor(), 1.0) : 0.0);
        List<Double> rates =
                each(p -> factors.get(p) * Objects.requireNonNullElse(overrides[p].getRate(), open.getRate()));
        double highest = Collections.max(rates);
        // With rate 0 and some processors at rates of their own, the busiest of those stands for the rate.
        double unit = open.getRate() > 0 ? open.getRate() : highest;
        return new Sources.Open(
                loadFactor > 0 ? open.getRate() : 0,
                loadFactor > 0 ? rates : each(p -> 0.0),
                highest > 0 ? each(p -> rates.get(p) / unit) : factors,
                each(p -> Objects.requireNonNullElse(overrides[p].getArrivalScv(), open.getArrivalScv())),
                open.getRetryDelay() == null ? OptionalDouble.empty() : OptionalDouble.of(open.getRetryDelay()),
                loadFactor,
                IntStream.range(0, overrides.length)
                        .filter(p -> overrides[p].getRate() != null && rates.get(p) > 0)
                        .boxed()
                        .toList());
    }

    private <T> List<T> each(IntFunction<T> value) {
        return IntStream.range(0, overrides.length).mapToObj(value).toList();
    }
}
