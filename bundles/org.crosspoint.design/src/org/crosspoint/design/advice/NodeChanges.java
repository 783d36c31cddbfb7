package org.crosspoint.design.advice;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.design.trial.Estimates;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.units.InUnits;
import org.crosspoint.model.units.Measure;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.load.TransactionType;

/** Faster memories and crossbars, and more outstanding requests. */
final class NodeChanges {
    private static final double EQUAL = 0.9;

    private final Network network;
    private final Scenario scenario;
    private final Result result;
    private final Goal goal;

    NodeChanges(Network network, Scenario scenario, Result result, Goal goal) {
        this.network = network;
        this.scenario = scenario;
        this.result = result;
        this.goal = goal;
    }

    Stream<Change> all(boolean few) {
        return Stream.of(memorySets(few).flatMap(this::ofMemories), speedup(), outstanding())
                .flatMap(some -> some)
                .filter(change -> !change.settings().isEmpty());
    }

    /** The busiest with its equals, and that one alone, and all; and those that the goal's streams use, however idle. */
    private Stream<List<Memory>> memorySets(boolean few) {
        List<Memory> all = Networks.nodes(network, Memory.class);
        Memory busiest = Collections.max(all, Comparator.comparingDouble(this::load));
        List<Memory> equals = all.stream()
                .filter(memory -> load(memory) >= EQUAL * load(busiest))
                .toList();
        Set<ElementRef> aimedAt = memoriesOfGoal();
        List<Memory> used = all.stream()
                .filter(memory -> aimedAt.contains(ElementRef.of(memory)))
                .toList();
        return (few ? Stream.of(equals, used) : Stream.of(List.of(busiest), equals, used, all))
                .filter(memories -> !memories.isEmpty())
                .distinct();
    }

    private Set<ElementRef> memoriesOfGoal() {
        return scenario.load().streams().stream()
                .filter(stream -> goal.names(stream.ref().name()))
                .flatMap(stream -> stream.senders().stream())
                .map(StreamLoad.Sender::destinations)
                .flatMapToInt(targets -> IntStream.range(0, targets.count()).map(targets::memory))
                .mapToObj(memory -> scenario.graph().memories().get(memory).ref())
                .collect(Collectors.toSet());
    }

    private double load(Memory memory) {
        return Estimates.at(ElementRef.of(memory), Metrics.UTILIZATION, result);
    }

    private Stream<Change> ofMemories(List<Memory> memories) {
        String which = memories.size() <= 2
                ? memories.stream().map(Names::of).collect(Collectors.joining(" and "))
                : memories.size() == scenario.graph().memories().size()
                        ? "all " + memories.size() + " memories"
                        : Names.of(memories.get(0)) + " and " + (memories.size() - 1) + " more memories";
        BiFunction<String, Function<Memory, Stream<Setting>>, Change> change = (start, settings) -> new Change(
                Change.Kind.MEMORY,
                start + which,
                memories.stream().flatMap(settings).toList(),
                memories.stream().map(ElementRef::of).toList());
        return Stream.of(
                change.apply("Double the speed of ", this::faster),
                change.apply(
                        "Double the banks of ",
                        memory -> scaled(memory, "banks", usesBanks(memory) ? memory.getBanks() : 0, 2)),
                change.apply(
                        "Halve the access latency of ",
                        memory -> scaled(memory, "accessLatency", memory.getAccessLatency(), 0.5)),
                change.apply("Double the queue of ", memory -> {
                    Capacity queue = Objects.requireNonNullElse(memory.getQueueCapacity(), network.getQueueCapacity());
                    return scaled(memory, "queueCapacity", queue.isUnlimited() ? 0 : Math.max(0.5, queue.size()), 2);
                }));
    }

    private Stream<Setting> faster(Memory memory) {
        Double peakRate = memory.getPeakRate();
        return Stream.of(
                        scaled(memory, "serviceTime", memory.getServiceTime(), 0.5),
                        scaled(memory, "slowdown", hasMemoryTime() ? memory.getSlowdown() : 0, 0.5),
                        Stream.ofNullable(peakRate)
                                .map(rate -> new Setting(
                                        Names.of(memory) + ".peakRate",
                                        Amount.prefixed(2 * rate, Measure.BYTES_PER_SECOND)
                                                .toString())))
                .flatMap(some -> some);
    }

    private boolean usesBanks(Memory memory) {
        return memory.getServiceTime() > 0 || hasMemoryTime();
    }

    private boolean hasMemoryTime() {
        return scenario.load().mean(TransactionType::memoryTime) > 0;
    }

    /** Nothing for a value of 0. A value that was given with a unit keeps it. */
    private static Stream<Setting> scaled(Memory memory, String name, double value, double factor) {
        String text = InUnits.text(memory, name)
                .flatMap(Amount::find)
                .map(amount ->
                        new Amount(amount.number().multiply(BigDecimal.valueOf(factor)), amount.measure()).toString())
                .orElseGet(() -> Numbers.exact(value * factor));
        return value == 0 ? Stream.empty() : Stream.of(new Setting(Names.of(memory) + "." + name, text));
    }

    private Stream<Change> speedup() {
        Graph graph = scenario.graph();
        return graph.switches().stream().noneMatch(node -> graph.isPipelined(node.vertex()))
                ? Stream.empty()
                : Stream.of(new Change(
                        Change.Kind.SPEEDUP,
                        "Run the routers twice as fast",
                        List.of(new Setting("speedup", Numbers.exact(2 * network.getSpeedup()))),
                        List.of()));
    }

    private Stream<Change> outstanding() {
        if (!goal.wantsWork()) {
            return Stream.empty();
        }
        if (scenario.load().sources() instanceof Sources.Closed closed) {
            List<Integer> counts = closed.outstanding();
            List<ProcessorNode> active = scenario.graph().processors().stream()
                    .filter(node -> counts.get(node.index()) > 0)
                    .toList();
            Stream<Setting> each = active.stream()
                    .map(node -> new Setting(
                            node.ref().name() + ".outstanding", Integer.toString(2 * counts.get(node.index()))));
            boolean alike = active.stream()
                            .map(node -> counts.get(node.index()))
                            .distinct()
                            .count()
                    == 1;
            return Stream.of(new Change(
                    Change.Kind.OUTSTANDING,
                    "Double the outstanding requests of every processor",
                    (alike ? each.limit(1).map(one -> new Setting("outstanding", one.value())) : each).toList(),
                    List.of()));
        }
        List<StreamLoad> streams = scenario.load().streams();
        boolean named =
                streams.stream().anyMatch(stream -> goal.names(stream.ref().name()));
        return streams.stream()
                .filter(stream -> !named || goal.names(stream.ref().name()))
                .flatMap(stream -> stream.timing() instanceof Timing.Closed closed
                        ? Stream.of(new Change(
                                Change.Kind.OUTSTANDING,
                                "Double the outstanding requests of "
                                        + stream.ref().name(),
                                List.of(new Setting(
                                        stream.ref().name() + ".outstanding",
                                        Integer.toString(2 * closed.outstanding()))),
                                List.of(stream.ref())))
                        : Stream.<Change>empty())
                .limit(4);
    }
}
