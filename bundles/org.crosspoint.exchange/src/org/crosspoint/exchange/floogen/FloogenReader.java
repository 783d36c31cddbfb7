package org.crosspoint.exchange.floogen;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.exchange.support.Heading;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.yaml.YamlFile;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Ties;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;

/** Reads a floogen configuration. */
public final class FloogenReader {
    private static final String KEYS =
            "name description network_type params routing protocols endpoints routers connections";
    private static final Set<String> ROUTING_KEYS = Heading.wordsOf(
            "route_algo decouple_rw collective use_id_table rob_idx_bits port_id_bits num_vc_id_bits vc_impl");
    private static final String ALGORITHMS = "XY YX ID SRC XY_MIRRORED YX_MIRRORED XYRouting YXRouting IdTable"
            + " SourceRouting XYRoutingMirrored YXRoutingMirrored";

    /** Two cycles for a router and its link, and the two flits of an output's queue and the next input's. */
    private static final String ROUTER = "routerDelay=1 linkLatency=1 bufferDepth=4";

    private final YamlValue file;
    private final YamlValue routing;
    private final Notes notes;
    private final Protocols protocols;
    private final Layout layout;
    private final Network network;

    /** @param params values that replace those of the file's params */
    public FloogenReader(InputText input, Map<String, String> params, Notes notes) {
        this.notes = notes;
        file = Params.resolve(YamlFile.read(input).allowing(KEYS), params);
        routing = file.get("routing");
        protocols = new Protocols(file);
        layout = new Layout(file, protocols);
        network = layout.draft().network();
    }

    public Network network() {
        file.find("name").ifPresent(name -> network.setName(name.text()));
        file.find("description").ifPresent(description -> network.setDescription(description.text()));
        Workload workload = layout.draft().addWorkload("uniform");
        ModelSettings.apply(network, ROUTER);
        notes.assume(Setting.parseLine(ROUTER + " " + UsualTraffic.SOURCE));
        addSubnets(workload);
        var traffic = new UsualTraffic(layout);
        file.get("endpoints").doAt(() -> traffic.fill(workload, Optional.empty(), notes.ofWorkload()));
        chooseRouting().ifPresent(order -> separateReachable(order, traffic));
        notes.keepIf(routing.find("collective").isPresent(), "Multicast, barriers and reductions are left out.");
        notes.keepList(
                "Left out these keys of routing",
                routing.entries().keySet().stream()
                        .filter(key -> !ROUTING_KEYS.contains(key))
                        .map(InputText::quote)
                        .toList());
        notes.add("Address ranges are left out, since they say nothing of the traffic. The file has no clock.");
        return network;
    }

    private void addSubnets(Workload workload) {
        Map<Bus, Integer> widths = protocols.widths();
        String decoupling = routing.find("decouple_rw")
                .map(value -> value.oneOf("None Vc Phys true false"))
                .map(word -> Map.of("true", "Phys", "false", "None").getOrDefault(word, word))
                .orElse("None");
        network.setWidth(Collections.max(widths.values()));
        Channels.addTo(workload, widths.containsKey(Bus.WIDE), decoupling);
        notes.addList(
                "The physical networks are subnets, with the classes",
                network.getClasses().stream().map(Names::of).toList());
        notes.keep("A flit is one beat. The beats of a read travel as one message, where FlooNoC lets others come"
                + " between them, and the data rate of a write counts its address as a beat.");
        notes.keepIf(
                widths.size() > 1,
                "All subnets have one width, so data rates count a narrow beat of " + widths.get(Bus.NARROW)
                        + " bits as " + network.getWidth() + ". Times and utilisations are not affected.");
    }

    /** The order of the dimensions, if that is how it routes. */
    private Optional<DimensionOrder> chooseRouting() {
        String algorithm = routing.get("route_algo").oneOf(ALGORITHMS).toUpperCase(Locale.ROOT);
        List<Switch> routers = Networks.nodes(network, Switch.class);
        boolean grid = routers.stream()
                        .map(Place::ofRouter)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count()
                == routers.size();
        if (algorithm.matches("(XY|YX).*") && grid) {
            var order = new DimensionOrder(algorithm.startsWith("XY"), algorithm.endsWith("MIRRORED"));
            network.setRouting(order.routing());
            notes.keepIf(
                    algorithm.endsWith("MIRRORED"),
                    "Replies take the same order of dimensions as requests, where " + algorithm
                            + " gives them the other.");
            return Optional.of(order);
        }
        network.setTies(Ties.LOWEST_NUMBER);
        notes.keepIf(
                routers.size() > 1,
                (algorithm.matches("(XY|YX).*") ? "Not every router has coordinates of its own. " : "")
                        + "Each pair takes one shortest path. Where there are several, floogen may choose another.");
        return Optional.empty();
    }

    private void separateReachable(DimensionOrder order, UsualTraffic traffic) {
        long all = traffic.count((from, to) -> true);
        long reachable = traffic.count(order::connects);
        if (reachable == all) {
            return;
        }
        boolean listed = reachable > 0 && traffic.canListPairs();
        notes.ofWorkload()
                .keep("FlooNoC's routing connects only " + reachable + " of the " + all + " pairs of a manager and a"
                        + " subordinate, since an endpoint beyond the edge of the mesh talks only to its own row or"
                        + " column. This workload uses them all"
                        + (listed ? "; the workload 'reachable' leaves the others out." : "."));
        if (listed) {
            traffic.fill(layout.draft().addWorkload("reachable"), Optional.of(order::connects), new Notes());
        }
    }
}
