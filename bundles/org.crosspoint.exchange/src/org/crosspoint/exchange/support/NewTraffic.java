package org.crosspoint.exchange.support;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.value.Limits;

/** Makes the streams and classes of an import. */
public final class NewTraffic {
    private final Network network;
    private final Workload workload;
    private final Ids ids;

    /** @param workload one that is in a network */
    public NewTraffic(Workload workload) {
        this.workload = workload;
        network = (Network) workload.eContainer();
        ids = new Ids(network);
    }

    /** Adds a stream that has only its name. */
    public TrafficStream stream(String name) {
        Limits.require(workload.getStreams().size() + 1, Limits.STREAMS, "streams");
        TrafficStream stream = ids.assign(XpnetFactory.eINSTANCE.createTrafficStream());
        stream.setName(name);
        workload.getStreams().add(stream);
        return stream;
    }

    /** The class of that name, or else of that name in other letter case, or else a new one. */
    public TrafficClass trafficClass(String name) {
        List<TrafficClass> known = network.getClasses();
        return Stream.concat(
                        known.stream().filter(one -> name.equals(one.getName())),
                        known.stream().filter(one -> name.equalsIgnoreCase(one.getName())))
                .findFirst()
                .orElseGet(() -> {
                    Limits.require(known.size() + 1, Limits.CLASSES, "classes");
                    TrafficClass created = ids.assign(XpnetFactory.eINSTANCE.createTrafficClass());
                    created.setName(name);
                    known.add(created);
                    return created;
                });
    }

    /** Gives a stream lists in place of its flows, if each source shares its requests equally among all destinations. */
    public static void listEvenFlows(TrafficStream stream) {
        List<Flow> flows = stream.getFlows();
        List<Processor> sources = flows.stream().map(Flow::getSource).distinct().toList();
        List<Memory> destinations =
                flows.stream().map(Flow::getDestination).distinct().toList();
        long pairs = flows.stream()
                .map(flow -> List.of(flow.getSource(), flow.getDestination()))
                .distinct()
                .count();
        if (pairs == flows.size()
                && pairs == (long) sources.size() * destinations.size()
                && flows.stream().map(Flow::getWeight).distinct().count() == 1) {
            stream.getSources().addAll(sources);
            stream.getDestinations().addAll(destinations);
            flows.clear();
        }
    }

    public static Flow flow(Processor source, Memory destination, double weight) {
        Flow flow = XpnetFactory.eINSTANCE.createFlow();
        flow.setSource(source);
        flow.setDestination(destination);
        flow.setWeight(weight);
        return flow;
    }
}
