package org.crosspoint.exchange.floogen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.LinkLoads;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.yaml.YamlFile;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Routing;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;

/** Reads floogen's traffic. It gives numbers of bursts, which become open streams with rates in the same proportions. */
public final class TrafficReader {
    private static final String FLOW_KEYS =
            "name initiator endpoint rw narrow_burst wide_burst initiator_addr endpoint_addr";
    private static final int FARTHEST = 1_000_000;
    private static final int MOST_BURSTS = 1_000_000_000;
    private static final int MOST_BEATS = 4096;

    /** How full the rates make the busiest link. */
    private static final double LOAD = 0.5;

    private final InputText input;
    private final Network network;
    private final Workload workload;
    private final Channels channels;
    private final NewTraffic traffic;
    private final Set<String> names = new HashSet<>();
    private final Set<String> unsupported = new LinkedHashSet<>();
    private final Map<Class<?>, Map<Place, List<Node>>> endpoints = new HashMap<>();

    public TrafficReader(InputText input, Network network, Workload workload) {
        this.input = input;
        this.network = network;
        this.workload = workload;
        channels = new Channels(network);
        traffic = new NewTraffic(workload);
    }

    public void read(Notes notes) {
        YamlValue file = YamlFile.read(input).allowing("traffic_flows");
        if (!channels.carry(Bus.NARROW)) {
            throw input.error("the network lacks the classes req and rsp. Import floogen's configuration first, and"
                    + " then this traffic into it.");
        }
        file.get("traffic_flows").items().forEach(flow -> addFlow(flow.allowing(FLOW_KEYS)));
        if (workload.getStreams().isEmpty()) {
            throw input.error("there is no burst in the file that this network can carry.");
        }
        double cycles = input.at(0, this::busiestLink);
        workload.getStreams().forEach(stream -> stream.setRate(bursts(stream) * LOAD / cycles));
        notes.keepList("The network has no wide links, so these flows' wide bursts are left out", unsupported);
        notes.keep("The file gives amounts, not rates. Its busiest link carries " + Numbers.exact(cycles)
                + " flits, so the transfers take at least that many cycles. The rates spread them over "
                + Numbers.exact(cycles / LOAD) + " cycles, at random times; loadFactor scales them.");
        if (network.getRouting() == Routing.XY || network.getRouting() == Routing.YX) {
            var order = new DimensionOrder(network.getRouting() == Routing.XY, false);
            notes.keepList(
                    "FlooNoC cannot route these under plain " + network.getRouting()
                            + ", since one end lies beyond the edge of the mesh, in another row or column",
                    workload.getStreams().stream()
                            .filter(stream -> !order.connects(
                                    stream.getSources().get(0),
                                    stream.getDestinations().get(0)))
                            .map(Names::of)
                            .toList());
        }
    }

    private void addFlow(YamlValue flow) {
        String name = flow.get("name").text();
        Processor source = endpoint(flow.get("initiator"), Processor.class, "makes requests");
        Memory destination = endpoint(flow.get("endpoint"), Memory.class, "serves requests");
        boolean write = flow.get("rw").oneOf("read write").equals("write");
        for (Bus bus : Bus.values()) {
            var bursts = new ArrayList<Transaction>();
            for (YamlValue burst : flow.items(bus + "_burst")) {
                int number =
                        burst.allowing("number length data_width").get("number").whole(0, MOST_BURSTS);
                int beats = burst.get("length").whole(0, MOST_BEATS);
                if (number > 0 && beats > 0) {
                    bursts.add(channels.burst(bus, write, beats, number));
                }
            }
            if (!bursts.isEmpty() && !channels.carry(bus)) {
                unsupported.add(name);
            } else if (!bursts.isEmpty()) {
                TrafficStream stream = flow.at(() -> traffic.stream(unique(name + "_" + bus)));
                stream.getSources().add(source);
                stream.getDestinations().add(destination);
                stream.getTransactions().addAll(bursts);
                // Routes exist only for a valid stream, and its true rate depends on them.
                stream.setRate(Double.MIN_NORMAL);
            }
        }
    }

    private String unique(String name) {
        String free = name;
        for (int number = 2; !names.add(free); number++) {
            free = name + number;
        }
        return free;
    }

    private <T extends Node> T endpoint(YamlValue value, Class<T> kind, String role) {
        List<Integer> xy = value.items().stream()
                .map(item -> item.whole(-FARTHEST, FARTHEST))
                .toList();
        if (xy.size() != 2) {
            throw value.error("the place of an endpoint is [x, y].");
        }
        var place = new Place(xy.get(0), xy.get(1));
        List<Node> there =
                endpoints.computeIfAbsent(kind, absent -> byPlace(kind)).getOrDefault(place, List.of());
        if (there.size() != 1) {
            throw value.error("the network has " + (there.isEmpty() ? "no" : "more than one") + " endpoint at " + place
                    + " that " + role + ". A place is that of the router, plus a step towards the endpoint's port.");
        }
        return kind.cast(there.get(0));
    }

    private Map<Place, List<Node>> byPlace(Class<? extends Node> kind) {
        var nodes = new HashMap<Place, List<Node>>();
        for (Node node : Networks.nodes(network, kind)) {
            Place.ofEndpoint(node)
                    .ifPresent(place -> nodes.computeIfAbsent(place, absent -> new ArrayList<>())
                            .add(node));
        }
        return nodes;
    }

    private static double bursts(TrafficStream stream) {
        return stream.getTransactions().stream()
                .mapToDouble(Transaction::getWeight)
                .sum();
    }

    /** The most flits on one link of one subnet. */
    private double busiestLink() {
        Scenario scenario = Scenario.of(network, Names.of(workload));
        var subnets = new HashMap<Optional<Integer>, LinkLoads>();
        Function<TrafficClass, LinkLoads> of =
                one -> subnets.computeIfAbsent(Optional.ofNullable(one.getSubnet()), absent -> new LinkLoads(scenario));
        for (TrafficStream stream : workload.getStreams()) {
            Node source = stream.getSources().get(0);
            Node destination = stream.getDestinations().get(0);
            for (Transaction burst : stream.getTransactions()) {
                of.apply(burst.getRequestClass()).add(source, destination, burst.getWeight() * burst.getRequestFlits());
                of.apply(burst.getReplyClass()).add(destination, source, burst.getWeight() * burst.getReplyFlits());
            }
        }
        return subnets.values().stream()
                .flatMap(subnet -> subnet.loads().values().stream())
                .max(Double::compare)
                .orElseThrow(() -> new InputException("every flow stays within its own endpoint"));
    }
}
