package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.CongestionSignal;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.SpareChannels;
import org.crosspoint.model.Switch;

/** The routing of a configuration, and the virtual channels that its routing function really uses. */
final class RoutingReader {
    /** The constant in the dragonfly's ugal. That of the flatfly is our default. */
    private static final double DRAGONFLY_THRESHOLD = 30;

    private final Configuration configuration;
    private final Network network;

    RoutingReader(Configuration configuration, Network network) {
        this.configuration = configuration;
        this.network = network;
    }

    void read() {
        RoutingFunction function = function();
        network.setRouting(function.routing());
        if (function.routing() == Routing.UGAL || function.routing() == Routing.ADAPTIVE_UP) {
            network.setCongestionSignal(CongestionSignal.CREDITS);
        }
        if (function.topology() == Topology.FLATFLY && function.routing() == Routing.VALIANT) {
            network.setEarlyExit(true);
        }
        if (!function.difference().isEmpty()) {
            keep(configuration.quote("routing_function") + " stands for routing=" + function.routing()
                    + " here. BookSim's function " + function.difference() + ".");
        }
        int channels = network.getVirtualChannels();
        if (channels < function.classes()) {
            keep("BookSim cannot run routing_function = " + function.name() + " on fewer than " + function.classes()
                    + " virtual channels.");
        }
        switch (function.topology()) {
            case DRAGONFLYNEW -> dragonfly(function);
            case ANYNET -> AnynetRoutes.follow(network, configuration.notes(), configuration.isOverridden("routing"));
            case CMESH -> concentratedMesh(function);
            default -> divideChannels(function);
        }
    }

    private RoutingFunction function() {
        Topology topology = Topology.of(configuration);
        List<RoutingFunction> functions = RoutingFunction.of(topology);
        String name = configuration.word("routing_function");
        Optional<RoutingFunction> named = functions.stream()
                .filter(function -> function.name().equals(name))
                .findFirst();
        if (named.isEmpty()) {
            String fault = configuration.has("routing_function")
                    ? configuration.quote("routing_function") + " is not one of BookSim 2's for a " + topology + " ("
                            + functions.stream().map(RoutingFunction::name).collect(Collectors.joining(", ")) + ")"
                    : "The file has no routing_function";
            keep(fault + ", so " + functions.get(0).name()
                    + " is assumed. The results are not those of any other routing.");
        }
        return named.orElse(functions.get(0));
    }

    /** BookSim takes half of the channels, rounded down, off either end, so an odd one stays in both halves. */
    private void divideChannels(RoutingFunction function) {
        int channels = network.getVirtualChannels();
        if (function.name().equals("planar_adapt")) {
            network.setVirtualChannels(channels - 2 * (channels / 3));
        } else if (function.classes() == 2
                && !function.name().equals("min_adapt")
                && IntStream.concat(
                                IntStream.of(channels),
                                ChannelRanges.of(configuration).stream().mapToInt(ChannelRanges.Range::count))
                        .anyMatch(count -> count % 2 == 1 && count > 1)) {
            network.setSpareChannels(SpareChannels.SHARED);
        } else if (function.routing() == Routing.VALIANT && function.classes() == 4 && channels % 4 != 0) {
            network.setSpareChannels(SpareChannels.SHARED);
            keep("Unless num_vcs is a multiple of 4, BookSim's " + function.name()
                    + " lets its four classes overlap in more channels than they do here.");
        }
    }

    private void concentratedMesh(RoutingFunction function) {
        divideChannels(function);
        if (function.routing() == Routing.TABLE) {
            new ConcentratedMesh(configuration, network).routeByExpress(function.classes() == 2);
            configuration.notes().add("The routes that use the express links are in the routing table.");
        } else {
            configuration.notes().add("The express links are left out, as " + function.name() + " does not use them.");
        }
    }

    /** However many channels there are, these functions use one for each class, and a packet keeps it to its node. */
    private void dragonfly(RoutingFunction function) {
        if (function.routing() == Routing.UGAL) {
            network.setUgalThreshold(DRAGONFLY_THRESHOLD);
        }
        if (configuration.notes().isChosen("routing") || configuration.notes().isChosen("virtualChannels")) {
            return;
        }
        boolean ugal = function.routing() == Routing.UGAL;
        if (ugal) {
            network.setOneDetourClass(true);
        }
        int channels = network.getVirtualChannels();
        network.setVirtualChannels(Math.min(channels, function.classes()));
        SwitchLinks.betweenGroups(network).forEach(link -> link.setVirtualChannels(ugal ? 2 : 1));
        for (Link link : network.getLinks()) {
            if (!(link.getTarget().getNode() instanceof Switch)) {
                link.setVirtualChannels(1);
            }
        }
        configuration
                .notes()
                .add("BookSim's " + function.name()
                        + " uses one virtual channel for each class, whatever num_vcs is, so"
                        + " the links between groups and to the nodes have their own virtualChannels.");
        if (ugal && channels > function.classes()) {
            keep("BookSim runs the dragonfly's ugal only with num_vcs = 3.");
        }
    }

    /** A note about a routing that is then replaced would be false. */
    private void keep(String sentence) {
        configuration.notes().keepIf(!configuration.isOverridden("routing"), sentence);
    }
}
