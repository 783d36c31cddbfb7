package org.crosspoint.exchange.support;

import java.util.List;
import java.util.function.Predicate;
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
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Limits;
import org.eclipse.jdt.annotation.Nullable;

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
        return Stream.concat(named(name::equals), named(name::equalsIgnoreCase))
                .findFirst()
                .orElseGet(() -> exactClass(name));
    }

    /** As {@link #trafficClass}, but null for the empty name. */
    public @Nullable TrafficClass classOrNone(String name) {
        return name.isEmpty() ? null : trafficClass(name);
    }

    /** The class of that name, or else a new one. */
    public TrafficClass exactClass(String name) {
        return named(name::equals).findFirst().orElseGet(() -> {
            Limits.require(network.getClasses().size() + 1, Limits.CLASSES, "classes");
            TrafficClass created = ids.assign(XpnetFactory.eINSTANCE.createTrafficClass());
            created.setName(name);
            network.getClasses().add(created);
            return created;
        });
    }

    private Stream<TrafficClass> named(Predicate<String> test) {
        return network.getClasses().stream().filter(one -> test.test(Names.of(one)));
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
