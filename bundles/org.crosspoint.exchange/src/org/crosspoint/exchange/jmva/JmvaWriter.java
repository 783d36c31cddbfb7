package org.crosspoint.exchange.jmva;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.support.Xml;
import org.crosspoint.model.ProcessorService;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Demand;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.routing.Subnets;

/** Writes a scenario as a product-form queueing network: a queue for each link, memory and closed processor. */
public final class JmvaWriter {
    private static final long MOST_CELLS = 1_000_000;

    /** Exact MVA visits every mix of populations; past this many the file asks for an approximation. */
    private static final double MOST_EXACT_STATES = 1e6;

    private static final Set<String> KEPT = Set.of(
            "streams",
            "banks",
            "serviceTime",
            "accessLatency",
            "peakRate",
            "width",
            "clock",
            "headerFlits",
            "crossingDelay");
    private static final String TRANSIT = "(transit)";

    /**
     * A class of customers; an open one has no population.
     *
     * @param home how its processor works, if it has one to itself
     */
    private record Customers(
            String name, Optional<Timing.Closed> home, double population, double rate, Demands demands) {}

    private final Scenario scenario;
    private final Graph graph;
    private final List<Customers> classes = new ArrayList<>();
    private final List<String> stations = new ArrayList<>();

    public JmvaWriter(Scenario scenario) {
        this.scenario = scenario;
        graph = scenario.graph();
    }

    public String write(Notes notes) {
        addClasses();
        station("delaystation", TRANSIT, each -> 1, each -> each.demands.transit);
        addSources();
        for (Edge link : graph.links()) {
            queue(
                    link.ref().name(),
                    each -> each.demands.linkVisits[link.index()],
                    each -> each.demands.linkWork[link.index()]);
        }

        for (MemoryNode memory : graph.memories()) {
            queue(
                    memory.ref().name(),
                    each -> each.demands.memoryVisits[memory.index()],
                    each -> each.demands.memoryWork[memory.index()]);
        }
        noteLosses(notes);
        double states =
                classes.stream().mapToDouble(each -> each.population + 1).reduce(1, (a, b) -> a * b);
        notes.addIf(
                states > MOST_EXACT_STATES,
                "There are too many classes for exact MVA, so the file asks for Bard-Schweitzer.");
        return Xml.DECLARATION
                + """
                <model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="JMTmodel.xsd">
                  <parameters>
                    <classes number="%1$s">
                %2$s    </classes>
                    <stations number="%3$s">
                %4$s    </stations>
                    <ReferenceStation number="%1$s">
                %5$s    </ReferenceStation>
                  </parameters>
                  <algParams>
                    <algType maxSamples="10000" name="%6$s" tolerance="1.0E-7"/>
                    <compareAlgs value="false"/>
                  </algParams>
                </model>
                """.formatted(
                                classes.size(),
                                forEachClass(JmvaWriter::declaration),
                                stations.size(),
                                String.join("", stations),
                                forEachClass(each -> "      <Class name=\"" + Xml.escape(each.name) + "\" refStation=\""
                                        + (each.population > 0 ? TRANSIT : "Arrival Process") + "\"/>\n"),
                                states > MOST_EXACT_STATES ? "Bard-Schweitzer" : "MVA");
    }

    private void addClasses() {
        Load load = scenario.load();
        int count = graph.processors().size();
        if (!load.streams().isEmpty()) {
            requireRoomFor(load.streams().stream()
                    .mapToLong(stream -> stream.timing() instanceof Timing.Closed
                            ? stream.senders().size()
                            : 1)
                    .sum());
            load.streams().forEach(this::addStream);
            if (classes.isEmpty()) {
                throw new InputException("Cannot export to JMVA: it needs a stream with a rate above 0.");
            }
            return;
        }
        if (load.sources() instanceof Sources.Closed closed) {
            requireRoomFor(count);
            IntStream.range(0, count).filter(load::isActive).forEach(processor -> {
                var home = new Timing.Closed(
                        closed.outstanding().get(processor), closed.thinkTime().get(processor), closed.service());
                addClosed(graph.refAt(processor).name(), scenario, processor, home);
            });
            return;
        }
        double[] weights = IntStream.range(0, count)
                .mapToDouble(p -> load.sources() instanceof Sources.Open open
                        ? open.rates().get(p)
                        : load.isActive(p) ? 1 : 0)
                .toArray();
        double total = Arrays.stream(weights).sum();
        var demands = new Demands(
                scenario, Arrays.stream(weights).map(weight -> weight / total).toArray());
        if (load.sources() instanceof Sources.Open open) {
            double rate = open.rates().stream().mapToDouble(Double::doubleValue).sum();
            if (rate == 0) {
                throw new InputException("Cannot export to JMVA: it needs a rate above 0. Set rate.");
            }
            classes.add(new Customers("messages", Optional.empty(), 0, rate, demands));
        } else if (load.sources() instanceof Sources.Pool pool) {
            classes.add(new Customers("messages", Optional.empty(), pool.population(), 0, demands));
        }
    }

    private void requireRoomFor(double count) {
        Limits.require(
                count * (graph.links().size() + graph.vertexCount()), MOST_CELLS, "pairs of a JMVA class and station");
    }

    /** An open stream is one class, and each source of a closed one is a class of its own. */
    private void addStream(StreamLoad stream) {
        var demand = new Demand(
                graph, List.of(stream), same -> 1.0 / stream.senders().size());
        Load load = scenario.load();
        Scenario alone = scenario.with(new Load(
                load.name(),
                new Sources.Streams(List.of(stream), demand.shares()),
                demand.shares(),
                stream.transactions(),
                load.classes()));
        String name = stream.ref().name();
        if (stream.timing() instanceof Timing.Closed closed) {
            stream.senders()
                    .forEach(sender -> addClosed(
                            name + " at " + graph.refAt(sender.processor()).name(), alone, sender.processor(), closed));
        } else if (stream.timing() instanceof Timing.Replay) {
            throw new InputException(
                    "Cannot export to JMVA: " + stream.ref() + " replays a trace. Turn that into streams first.");
        } else if (stream.rate() > 0) {
            classes.add(new Customers(
                    name,
                    Optional.empty(),
                    0,
                    stream.rate() * stream.senders().size(),
                    new Demands(alone, demand.totals())));
        }
    }

    private void addClosed(String name, Scenario own, int processor, Timing.Closed home) {
        double[] shares = new double[graph.processors().size()];
        shares[processor] = 1;
        classes.add(new Customers(name, Optional.of(home), home.outstanding(), 0, new Demands(own, shares)));
    }

    private void addSources() {
        if (scenario.load().sources() instanceof Sources.Pool pool) {
            queue("(return)", each -> 1, each -> 1 / pool.returnRate());
        }
        for (Customers own : classes) {
            own.home.ifPresent(home -> station(
                    home.service() == ProcessorService.FCFS ? "listation" : "delaystation",
                    own.name,
                    each -> each == own ? 1 : 0,
                    each -> each == own ? home.thinkTime() : 0));
        }
    }

    private void queue(String name, ToDoubleFunction<Customers> visits, ToDoubleFunction<Customers> work) {
        if (classes.stream().mapToDouble(work).sum() > 0) {
            station("listation", name, visits, work);
        }
    }

    private void station(
            String kind, String name, ToDoubleFunction<Customers> visits, ToDoubleFunction<Customers> work) {
        ToDoubleFunction<Customers> time =
                each -> visits.applyAsDouble(each) > 0 ? work.applyAsDouble(each) / visits.applyAsDouble(each) : 0;
        stations.add(
                "      <" + kind + " name=\"" + Xml.escape(name) + (kind.equals("listation") ? "\" servers=\"1" : "")
                        + "\">\n" + values("servicetime", time) + values("visit", visits) + "      </" + kind + ">\n");
    }

    private String values(String tag, ToDoubleFunction<Customers> value) {
        return "        <" + tag + "s>\n"
                + forEachClass(each -> "          <" + tag + " customerclass=\"" + Xml.escape(each.name) + "\">"
                        + value.applyAsDouble(each) + "</" + tag + ">\n")
                + "        </" + tag + "s>\n";
    }

    private static String declaration(Customers each) {
        return each.population > 0
                ? "      <closedclass name=\"" + Xml.escape(each.name) + "\" population=\"" + (int) each.population
                        + "\"/>\n"
                : "      <openclass name=\"" + Xml.escape(each.name) + "\" rate=\"" + each.rate + "\"/>\n";
    }

    private String forEachClass(Function<Customers, String> line) {
        return classes.stream().map(line).collect(Collectors.joining());
    }

    private void noteLosses(Notes notes) {
        notes.add("JMVA takes every service time to be exponential and arrivals to be Poisson, and the transactions are"
                + " merged into their mean. "
                + (classes.stream().allMatch(each -> each.population == 0)
                        ? "Throughput bounds and utilisations carry over; waits do not."
                        : "Only the stations' demands carry over. The workload is closed, so its throughput and"
                                + " utilisations depend on the waits, and JMVA's will differ from the model's."));
        notes.addIf(
                graph.fabric().switching() != Switching.STORE_AND_FORWARD,
                "JMVA has no " + graph.fabric().switching()
                        + " switching: each link serves whole messages from an unlimited"
                        + " queue, without blocking, virtual channels or per-channel attachments.");
        notes.addList(
                "JMVA has no routers, so of these only what they do to a router's delay is kept",
                scenario.features().stream()
                        .filter(feature ->
                                !feature.equals("failed") && !feature.startsWith("routing") && !KEPT.contains(feature))
                        .sorted()
                        .toList());
        notes.addIf(
                graph.memories().stream().anyMatch(memory -> memory.service().banks() > 1),
                "A memory with banks became one server that is as fast as all of them, and a delay for the rest of its time.");
        notes.addIf(
                !scenario.load().streams().isEmpty(),
                "Each open stream is a class, and so is each source of a closed one. Left out bursts, requirements and the streams' own classes.");
        notes.addIf(
                new Subnets(graph, scenario.load().classes()).count() > 1,
                "JMVA has one copy of each link, which takes the traffic of all subnets.");
        notes.addIf(
                scenario.routes().isAdaptive(),
                "JMVA has no adaptive routing, so "
                        + (graph.fabric().routing() == Routing.DUATO
                                ? "the escape routes"
                                : "fixed shares of the routes")
                        + " take its place, and the links' utilisations do not carry over.");
        notes.addIf(
                graph.memories().stream()
                        .anyMatch(memory -> !memory.queueCapacity().isUnlimited()),
                "Left out queueCapacity: JMVA's queues are unlimited.");
    }
}
