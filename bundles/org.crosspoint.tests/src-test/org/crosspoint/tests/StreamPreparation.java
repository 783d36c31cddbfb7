package org.crosspoint.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Operation;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The part of {@link Preparation} for the attributes of streams, and for those that only streams give a meaning. */
final class StreamPreparation {
    private static final String OPEN = "size=2 rate=0.01";
    private static final String BURSTS = OPEN + " burstTime=10 idleTime=30";
    private static final String CLOSED = "size=2 outstanding=3 thinkTime=20";
    private static final Map<String, String> NEEDED = Map.of(
            "dataRate", "size=2 dataRate=0.02",
            "burstTime", BURSTS,
            "idleTime", BURSTS,
            "burstStart", BURSTS,
            "outstanding", CLOSED,
            "thinkTime", CLOSED,
            "processorService", CLOSED,
            "trace", "size=2");

    /** Two traces that any network can replay. */
    static final List<String> TRACES = List.of(trace(1), trace(2));

    private StreamPreparation() {}

    static boolean concerns(EStructuralFeature feature) {
        return feature.getEContainingClass() == XpnetPackage.Literals.TRAFFIC_STREAM
                || feature == XpnetPackage.Literals.NETWORK__HEADER_FLITS
                || feature == XpnetPackage.Literals.MEMORY__PEAK_RATE;
    }

    /** With this clock and width, a byte a second is a flit a cycle, so that small numbers count. */
    static void prepare(Network network, EStructuralFeature feature) {
        network.setClock(1.0);
        network.setWidth(Byte.SIZE);
        if (feature == XpnetPackage.Literals.MEMORY__PEAK_RATE) {
            return;
        }
        boolean replies = Scenario.of(network).load().hasReplies();
        TrafficStream stream = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficStream());
        stream.setName("stream");
        Networks.workload(network, null).getStreams().add(stream);
        stream.setOperation(replies ? Operation.READ : Operation.SEND);
        for (Setting setting : Setting.parseLine(NEEDED.getOrDefault(feature.getName(), OPEN))) {
            Parameter.find(stream.eClass(), setting.name()).orElseThrow().set(stream, setting.value());
        }
        if (feature == XpnetPackage.Literals.TRAFFIC_STREAM__TRACE) {
            stream.setTrace(TRACES.get(0));
            return;
        }
        stream.getSources().addAll(Networks.nodes(network, Processor.class));
        stream.getDestinations().addAll(Networks.nodes(network, Memory.class));
        if (feature.getEType() == XpnetPackage.Literals.TRAFFIC_CLASS) {
            TrafficClass apart = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficClass());
            apart.setName("apart");
            apart.setSubnet(1);
            network.getClasses().add(apart);
        }
    }

    private static String trace(int time) {
        try {
            Path file = Files.createTempFile("trace", ".csv");
            file.toFile().deleteOnExit();
            return Files.writeString(file, time + ",0,1\n").toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
