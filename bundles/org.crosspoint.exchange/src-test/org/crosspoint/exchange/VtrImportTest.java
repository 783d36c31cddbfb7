package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** VTR's architectures, flows and placements. The figures are worked out by hand from VTR's definitions. */
class VtrImportTest {
    private static final String MESH = "<mesh startx='0' starty='0' endx='20' endy='40' size='3'/>";
    private static final String FLOWS = """
            <traffic_flows>
              <!-- run with --noc on -->
              <single_flow src=".*top_1[^\\d].*" dst=".*top_10.*" bandwidth="8e9" latency_cons="7e-9" priority=3/>
              <single_flow src=".*top_10.*" dst=".*sink.*" bandwidth="4e10" latency_cons="5e-9"/>
            </traffic_flows>
            """;

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private static String architecture(String bandwidth, String content) {
        return "<?xml version='1.0'?>\n<architecture><tiles><noc/></tiles>\n<noc link_bandwidth='" + bandwidth
                + "' link_latency='1e-9' router_latency='2e-9' noc_router_tile_name='r'>\n" + content
                + "</noc></architecture>";
    }

    private Network network(String bandwidth, String content) {
        return folder().read("a.xml", architecture(bandwidth, content)).network();
    }

    private Imported placed(String bandwidth, String placement) {
        Network network = network(bandwidth, MESH);
        Map<String, String> files = Map.of(
                "placement", folder().write("a.place", placement).toString(),
                "architecture", path.resolve("a.xml").toString());
        return Importer.readInto(
                network,
                folder().write("f.txt", FLOWS),
                new ImportOptions(Optional.empty(), files, OptionalInt.empty(), List.of()));
    }

    @Test
    void aMeshIsNumberedAndRoutedAsInVtr() {
        Network network = network("3.2e10", MESH.replace("size=", "startlayer='1' endlayer='2' size="));
        assertEquals(List.of(1e9, 32, 2.0), List.of(network.getClock(), network.getWidth(), network.getRouterDelay()));
        assertEquals("P0-S0 S0-S1 S1-S4 S4-S13 S13-P13", Folder.route(Scenario.of(network), 0, 13));
    }

    @Test
    void aWidthThatIsNotWholeKeepsBandwidthAndLatency() {
        Network network = network("1.28e10", MESH);
        assertEquals(1.28e10, network.getClock() * network.getWidth(), 1);
        assertEquals(1e-9, network.getLinkLatency() / network.getClock(), 1e-20);
    }

    @Test
    void eachConnectionIsOneWayAndOverridesApply() {
        String ring = """
                <topology>
                <router id='5' positionx='0' positiony='0' connections='7'/>
                <router id='7' positionx='1' positiony='0' connections='9'/>
                <router id='9' positionx='1' positiony='1' connections='5'/>
                </topology>
                <overrides><router id='7' latency='5e-9'/><link src='7' dst='9' latency='3e-9' bandwidth='8e9'/></overrides>
                """;
        Scenario scenario = Scenario.of(network("3.2e10", ring));
        assertEquals("P7-S7 S7-S9 S9-S5 S5-P5", Folder.route(scenario, 1, 0));
        assertEquals(0.25, Folder.link(scenario, "S7-S9").bandwidth());
        assertEquals(3, Folder.link(scenario, "S7-S9").speed().ownLatency());
        assertEquals(5, scenario.graph().switches().get(1).routerDelay());
        folder().assertRefused(
                        "a.xml", architecture("1e9", ring.replace("ons='5'", "ons='6'")), ":7: there is no router 6");
        folder().assertRefused("a.xml", architecture("1e9", ring.replace("ons='5'", "ons='7'")), ":5: no link enters");
    }

    @Test
    void aPlacementGivesVtrsFigures() {
        // Routers 0, 5 and 8: three hops and 11 ns for the first flow, one hop and 5 ns for the second.
        Imported imported =
                placed("3.2e10", "Array size: 9 x 9\nx|top_10|y 19 22 0\nx|top_1|y 1 2 0 # first\nsink 8\n");
        Folder.assertNoted(
                imported.notes(),
                "aggregate bandwidth 1.12e11 bit/s, latency sum 3.8e-8 s, 1 of 2 latency bounds met, overrun 1.2e-8 s,"
                        + " congestion 0.25 on 1 links");
        Folder.assertNoted(imported.notes(), "loadFactor is below 0.8");
        TrafficStream first =
                imported.network().getWorkloads().get(0).getStreams().get(0);
        assertEquals(List.of(1e9, 7.0), List.of(first.getDataRate(), first.getMaxLatency()));
        assertEquals("top_1", first.getSources().get(0).getName());
        assertTrue(first.getSources().get(0).isPinned());
    }

    @Test
    void linksOfLessThanABitKeepTheFlowsShares() {
        Network network = network("5e8", MESH);
        assertNull(network.getWidth());
        Path flows = folder().write("f.flows", FLOWS.replace("8e9", "1e8"));
        Network loaded =
                Importer.readInto(network, flows, ImportOptions.DEFAULT).network();
        assertEquals(0.2, loaded.getWorkloads().get(0).getStreams().get(0).getRate());
    }

    @Test
    void blocksTakeTheNodesAtThePlacersPlaces() {
        // In the order of their names, sink is at router 0, top_1 at 1 and top_10 at 2. This moves top_10 to 8.
        UnaryOperator<Network> placer = network -> {
            Link left = (Link) Networks.byName(network).get("top_10-S2");
            Link taken = (Link) Networks.byName(network).get("P8-S8");
            Port port = left.getSource();
            left.setSource(taken.getSource());
            taken.setSource(port);
            return network;
        };
        Imported imported = Importer.readInto(
                network("1.28e11", MESH), folder().write("f.flows", FLOWS), ImportOptions.DEFAULT, placer);
        assertTrue(Networks.byName(imported.network()).keySet().containsAll(List.of("top_10-S8", "P2-S2")));
        Folder.assertNoted(imported.notes(), "aggregate bandwidth 2.32e11 bit/s");
    }

    @Test
    void faultsNameTheirLine() {
        folder().assertRefused(
                        "f.flows", FLOWS.replace("latency_cons=\"5", "latency_con=\"5"), ":4: <single_flow> has no");
        folder().assertRefused("f.flows", FLOWS.replace("4e10", "0"), ":4: bandwidth must be above 0");
        folder().assertRefused("f.flows", FLOWS.replace(".*sink.*", ".*top_10.*"), ":4: src and dst are the same");
        folder().assertRefused(
                        "f.flows", FLOWS.replace("<single_flow src=\".*top_10", "single_flow src=\""), ":4: 'single");
        folder().assertRefused("a.xml", "<architecture><tiles/></architecture>", "has no <noc>");
        folder().assertRefused("a.xml", architecture("1e9", MESH.replace("'3'", "'99999'")), "more than the limit");
        String message = assertThrows(InputException.class, () -> placed("1e9", "sink 1 1 0\ntop_10 0 0 0"))
                .getMessage();
        assertTrue(message.contains("a.place:2: top_10 and sink are at the same router"), message);
    }
}
