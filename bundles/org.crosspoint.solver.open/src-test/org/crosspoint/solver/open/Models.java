package org.crosspoint.solver.open;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;

/** Networks for the tests, and their results. */
final class Models {
    static final String BOOKSIM_ROUTER = "routerDelay=4 sourceDelay=1 virtualChannels=2 bufferDepth=8";

    private Models() {}

    static Result solve(Network network, String settings) {
        Scenario scenario = Scenario.of(Settings.apply(network, null, Setting.parseLine(settings)));
        assertEquals(Optional.empty(), new OpenSolver().obstacle(scenario));
        return new OpenSolver().solve(scenario, Run.DEFAULT);
    }

    static Result solve(String line) {
        return solve(Settings.generate(line), "");
    }

    /** Four switches of four nodes each; the second is joined to the others by links of 1, 3 and 2 cycles. */
    static Network tree() {
        Network network = Settings.generate("fattree radix=4 levels=2");
        network.getLinks()
                .removeIf(link -> link.getSource().getNode() instanceof Switch
                        && link.getTarget().getNode() instanceof Switch);
        network.getNodes().removeIf(node -> node instanceof Switch && node.getNumber() >= 4);
        network.getNodes()
                .forEach(node -> node.getPorts().removeIf(port -> port.getName().startsWith("up")));
        Map.of("S0", 1.0, "S2", 3.0, "S3", 2.0).forEach((leaf, latency) -> join(network, "S1", leaf, latency));
        return network;
    }

    static void doubleLink(Network network, String one, String other) {
        join(network, one, other, 1);
    }

    /** Adds a link each way, on new ports. */
    private static void join(Network network, String one, String other, double latency) {
        Map<String, Element> named = Networks.byName(network);
        var ids = new Ids(network);
        List<Port> ends = Stream.of(one, other)
                .map(name -> {
                    Port port = ids.assign(XpnetFactory.eINSTANCE.createPort());
                    port.setName("trunk" + other);
                    port.setNode((Node) named.get(name));
                    return port;
                })
                .toList();
        for (int from = 0; from < 2; from++) {
            Link link = ids.assign(XpnetFactory.eINSTANCE.createLink());
            link.setSource(ends.get(from));
            link.setTarget(ends.get(1 - from));
            link.setLinkLatency(latency);
            network.getLinks().add(link);
        }
    }
}
