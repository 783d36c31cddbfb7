package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;

/** Streams in JMVA, whose classes must carry each stream's own demands. */
class JmvaStreamsTest {
    private final Network network = Settings.generate(
            "crossbar processors=2 memories=2 direction=bidirectional M0.banks=4 M0.serviceTime=8 M0.accessLatency=50");

    private TrafficStream add(String name, double memoryTime) {
        TrafficStream stream = XpnetFactory.eINSTANCE.createTrafficStream();
        stream.setName(name);
        stream.setSize(1.0);
        stream.setMemoryTime(memoryTime);
        stream.getSources().addAll(Networks.nodes(network, Processor.class));
        stream.getDestinations().add(Networks.nodes(network, Memory.class).get(0));
        network.getWorkloads().get(0).getStreams().add(stream);
        return stream;
    }

    @Test
    void openAndClosedStreamsBecomeClasses() {
        add("dma", 4).setRate(0.125);
        add("cpu", 0).setOutstanding(3);
        Path file = Path.of("model.jmva");
        String text =
                Exported.of(network, null, ExportFormat.JMVA, file).files().get(file);
        for (String part : List.of(
                "<openclass name=\"dma\" rate=\"0.25\"/>",
                "<closedclass name=\"cpu at P1\" population=\"3\"/>",
                // A quarter of the time in a bank is at the memory, and the rest is with its latency.
                "<servicetime customerclass=\"dma\">3.0<",
                "<servicetime customerclass=\"dma\">59.0<",
                "<servicetime customerclass=\"cpu at P0\">2.0<")) {
            assertTrue(text.contains(part), part + " in " + text);
        }
    }
}
