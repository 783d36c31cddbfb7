package org.crosspoint.exchange.jmva;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;

/** Writes a scenario as a product-form queueing network: a queue for each link, memory and closed processor. */
public final class JmvaWriter {
    private static final long MOST_CELLS = 1_000_000;

    /** Exact MVA visits every mix of populations; past this many the file asks for an approximation. */
    private static final double MOST_EXACT_STATES = 1e6;

    private static final String TRANSIT = "(transit)";

    /** A class of customers; an open one has no population. */
    private record Customers(String name, int processor, double population, double rate, Demands demands) {}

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
        double memoryTime = scenario.load().mean(TransactionType::memoryTime);
        for (MemoryNode memory : graph.memories()) {
            ToDoubleFunction<Customers> visits = each -> each.demands.memoryVisits[memory.index()];
            queue(memory.ref().name(), visits, each -> visits.applyAsDouble(each) * memoryTime * memory.slowdown());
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
                                forEachClass(each -> "      <Class name=\"" + each.name + "\" refStation=\""
                                        + (each.population > 0 ? TRANSIT : "Arrival Process") + "\"/>\n"),
                                states > MOST_EXACT_STATES ? "Bard-Schweitzer" : "MVA");
    }

    private void addClasses() {
        Load load = scenario.load();
        int count = graph.processors().size();
        if (load.sources() instanceof Sources.Closed closed) {
            Limits.require(
                    (double) count * (graph.links().size() + graph.vertexCount()),
                    MOST_CELLS,
                    "pairs of a JMVA class and station");
            IntStream.range(0, count).filter(load::isActive).forEach(processor -> {
                double[] shares = new double[count];
                shares[processor] = 1;
                String name = Xml.escape(graph.refAt(processor).name());
                classes.add(new Customers(
                        name, processor, closed.outstanding().get(processor), 0, new Demands(scenario, shares)));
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
            classes.add(new Customers("messages", -1, 0, rate, demands));
        } else if (load.sources() instanceof Sources.Pool pool) {
            classes.add(new Customers("messages", -1, pool.population(), 0, demands));
        }
    }

    private void addSources() {
        if (scenario.load().sources() instanceof Sources.Pool pool) {
            queue("(return)", each -> 1, each -> 1 / pool.returnRate());
        } else if (scenario.load().sources() instanceof Sources.Closed closed) {
            String kind = closed.service() == ProcessorService.FCFS ? "listation" : "delaystation";
            for (Customers own : classes) {
                double thinkTime = closed.thinkTime().get(own.processor);
                station(
                        kind,
                        graph.refAt(own.processor).name(),
                        each -> each == own ? 1 : 0,
                        each -> each == own ? thinkTime : 0);
            }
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
                + forEachClass(each -> "          <" + tag + " customerclass=\"" + each.name + "\">"
                        + value.applyAsDouble(each) + "</" + tag + ">\n")
                + "        </" + tag + "s>\n";
    }

    private static String declaration(Customers each) {
        return each.population > 0
                ? "      <closedclass name=\"" + each.name + "\" population=\"" + (int) each.population + "\"/>\n"
                : "      <openclass name=\"" + each.name + "\" rate=\"" + each.rate + "\"/>\n";
    }

    private String forEachClass(Function<Customers, String> line) {
        return classes.stream().map(line).collect(Collectors.joining());
    }

    private void noteLosses(Notes notes) {
        notes.add("JMVA takes every service time to be exponential and arrivals to be Poisson, and the transactions are"
                + " merged into their mean. "
                + (scenario.load().sources() instanceof Sources.Open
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
                        .filter(feature -> !feature.equals("failed") && !feature.startsWith("routing"))
                        .sorted()
                        .toList());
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
