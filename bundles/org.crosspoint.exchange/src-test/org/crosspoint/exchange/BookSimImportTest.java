package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.SwitchNode;
import org.crosspoint.topology.load.TransactionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookSimImportTest {
    private static final String MESH = "topology = mesh; k = 4; n = 2; routing_function = dor;\n";
    private static final String RING =
            "router 0 node 0 router 1 3 router 4\nrouter 1 node 1 router 2\nrouter 2 node 2 router 3\n"
                    + "router 3 node 3 router 4\nrouter 4 node 4\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @Test
    void defaultsAreBookSims() {
        Imported imported = folder().read("a.cfg", "routing_function = dim_order;");
        Scenario torus = Scenario.of(imported.network());
        Edge link = Folder.link(torus, "S0-S7");
        assertEquals(64, torus.graph().switches().size());
        assertEquals(
                List.of(2.0, 16, 8),
                List.of(
                        link.latency(),
                        link.virtualChannels(),
                        link.bufferDepth().size()));
        assertEquals(16, Folder.link(torus, "P0-S0").virtualChannels());
        assertEquals(4, torus.graph().switches().get(0).routerDelay());
        assertEquals(0.1 / 64, Folder.flow(torus, 5, 5), 1e-15);
        Folder.assertNoted(imported.notes(), "num_vcs=16");
    }

    @ParameterizedTest
    @CsvSource({
        "routing_delay = 0;, 3, 1",
        "speculative = 1;, 3, 1",
        "routing_delay = 0; speculative = 1;, 2, 0",
        "st_prepare_delay = 1; st_final_delay = 2;, 6, 2",
        "vc_alloc_delay = 3;, 6, 4"
    })
    void pipelineStagesAddUp(String statements, double delay, double allocation) {
        Scenario mesh = folder().scenario("a.cfg", MESH + statements);
        SwitchNode node = mesh.graph().switches().get(0);
        assertEquals(delay, node.routerDelay());
        assertEquals(allocation, mesh.fabric().allocationDelayAt(node));
    }

    @Test
    void aRateInFlitsIsDividedByTheMeanLength() {
        Scenario mesh = folder().scenario(
                        "a.cfg",
                        MESH
                                + "packet_size = {{1,5}}; packet_size_rate = {{3,1}}; injection_rate = 0.32; injection_rate_uses_flits = 1;");
        assertEquals(
                List.of(new TransactionType(0.75, 1, 0, 0), new TransactionType(0.25, 5, 0, 0)),
                mesh.load().transactions());
        assertEquals(0.16 / 16, Folder.flow(mesh, 0, 1), 1e-15);
    }

    @Test
    void aPlainListIsByClassAndBeatsALaterNumber() {
        Imported imported = folder().read("a.cfg", MESH + "packet_size = {2,5};\npacket_size = 9;");
        assertEquals(2, Scenario.of(imported.network()).load().mean(TransactionType::requestFlits));
        Folder.assertNoted(imported.notes(), "only the first class");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hotspot({0,1})|0|1",
                "hotspot({{2,3},{3,1}})|2|0.75",
                "neighbor|10|1",
                "tornado|10|1",
                "bitcomp|10|1",
                "diagonal|6|0.3333333333",
                "asymmetric|13|0.5",
                "background({{0,1}})|2|0.0714285714",
                "shuffle|10|1"
            })
    void patternsSendWhereBookSimDoes(String pattern, int memory, double share) {
        Scenario mesh = folder().scenario("a.cfg", MESH + "traffic = " + pattern + ";");
        assertEquals(share, mesh.load().traffic().probability(5, memory), 1e-9);
    }

    @Test
    void lopsidedTrafficIsRoutedLowestDigitFirst() {
        Scenario mesh = folder().scenario("a.cfg", MESH + "traffic = hotspot(6);");
        assertEquals("S0-S1", mesh.routes().linksBetween(0, 6).get(1).ref().name());
    }

    @Test
    void dialectsAreReadAndWhatIsLeftOutIsListed() {
        Imported imported = folder().read(
                        "a.icnt",
                        "[net]\r\nTopology = FLY\r\nk =\r\n 3\r\nn = 1 // one stage\r\nflit_size = 32\r\ninput_speedup = 2\r\n");
        assertEquals(3, Scenario.of(imported.network()).graph().memories().size());
        Folder.assertNoted(imported.notes(), "flit_size (line 6)");
        Folder.assertNoted(imported.notes(), "input_speedup = 2 (line 7; here 1)");
    }

    @Test
    void anAnynetLiesBesideItsConfigurationAndItsLatenciesRunOneWay() {
        folder().write("ring.txt", RING);
        Imported imported =
                folder().read("a.cfg", "topology = anynet; routing_function = min; network_file = ./ring.txt;");
        Scenario ring = Scenario.of(imported.network());
        assertEquals(3, Folder.link(ring, "S0-S1").latency());
        assertEquals(1, Folder.link(ring, "S1-S0").latency());
        assertTrue(ring.deadlockCycle().isEmpty());
        assertTrue(imported.network().getNodes().stream()
                .filter(Switch.class::isInstance)
                .allMatch(node -> node.getBounds() != null));
        Folder.assertNoted(imported.notes(), "S1-S0");
    }

    @Test
    void routingThatCanDeadlockIsReplacedUnlessTheUserChoseIt() {
        Path ring = folder().write("ring.anynet", RING.replace("1 3", "1"));
        Imported imported = Importer.read(ring, ImportOptions.DEFAULT);
        assertEquals(Routing.DIMENSION_ORDER, imported.network().getRouting());
        Folder.assertNoted(imported.notes(), "so routing is dimension-order");
        var chosen = new ImportOptions(
                Optional.empty(), Map.of(), OptionalInt.empty(), Setting.parseLine("routing=shortest-path"));
        Folder.assertNoted(Importer.read(ring, chosen).notes(), "each of these links waits for the next");
    }

    @Test
    void latenciesOfNodeLinksAreNoted() {
        Imported imported = folder().read("a.anynet", "Router 0\tnode 0 5 node 1\n");
        assertEquals(1, Folder.link(Scenario.of(imported.network()), "S0-P0").latency());
        Folder.assertNoted(imported.notes(), "1 node links");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.cfg|~topology = dragonflynew;|:2: topology 'dragonflynew' cannot be imported",
                "a.cfg|k = 4~n = 2.5;|:2: '2.5' is not a whole number",
                "a.cfg|k = 100; n = 9;|more than the limit",
                "a.cfg|injection_rate = NaN;|:1: 'nan' is not a number",
                "a.cfg|injection_rate = -0.1;|must be from 0 to 1",
                "a.cfg|injection_rate = 0,1;|decimal point",
                "a.cfg|k = 4 n = 2;|is not a statement",
                "a.cfg|k = 4;~n =|:2: 'n =' is not a statement",
                "a.cfg|packet_size = {{1,2};|do not match",
                "a.cfg|traffic = hotspot(64);|the last is 63",
                "a.cfg|topology = anynet;~network_file = gone;|:2: network_file gone is not found",
                "a.cfg|// nothing|no 'name = value;' statement",
                "a.anynet|router 0 node 0~router 1 node 0|:2: node 0 is already on router 0",
                "a.anynet|router 0 node 0~router 1 node 1|unreachable",
                "a.anynet|router 0 node 0 router|has no number",
                "a.anynet|router 0 node 0 router 1 0|at least 1"
            })
    void faultsNameTheirPlace(String name, String text, String expected) {
        folder().assertRefused(name, text.replace('~', '\n'), expected);
    }
}
