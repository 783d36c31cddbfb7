package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnynetImportTest {
    private static final String RING =
            "router 0 node 0 router 1 3 router 4\nrouter 1 node 1 router 2\nrouter 2 node 2 router 3\n"
                    + "router 3 node 3 router 4\nrouter 4 node 4\n";

    /** From router 0 to router 5 by 1 and 4, or by 2 and 3. Of 3 and 4, Dijkstra's algorithm reaches 3 first. */
    private static final String TWO_WAYS = """
            router 0 node 0 router 1 router 2
            router 1 router 4
            router 2 router 3
            router 5 node 1 router 3 router 4
            """;

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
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

    @Test
    void aNodeLatencyHoldsWhereBookSimFilesItRightly() {
        Imported imported = folder().read("a.anynet", "node 0 router 0 4\nrouter 1 node 1 1 router 0\n");
        Scenario pair = Scenario.of(imported.network());
        assertEquals(
                List.of(4.0, 4.0, 1.0),
                Stream.of("P0-S0", "S0-P0", "P1-S1")
                        .map(name -> Folder.link(pair, name).latency())
                        .toList());
        assertFalse(imported.notes().toString().contains("node links"));
    }

    @Test
    void tiesAreSettledNearTheDestination() {
        Scenario network = folder().scenario("a.anynet", TWO_WAYS);
        assertEquals("P0-S0 S0-S2 S2-S3 S3-S5 S5-P1", Folder.route(network, 0, 1));
        assertEquals("P1-S5 S5-S4 S4-S1 S1-S0 S0-P0", Folder.route(network, 1, 0));
    }

    @Test
    void routesThatLowestNumberGivesNeedNoTable() {
        Network square = folder().read(
                        "a.anynet", "router 0 node 0 router 1 router 2\nrouter 3 node 1 router 1 router 2\n")
                .network();
        assertEquals(Routing.SHORTEST_PATH, square.getRouting());
        assertEquals("P0-S0 S0-S1 S1-S3 S3-P1", Folder.route(Scenario.of(square), 0, 1));
    }

    /** The router before the last is the nearer one, so the long link comes last. */
    @Test
    void aMeshWithLongColumnsIsRoutedInDimensionOrder() {
        Scenario mesh = folder().scenario("a.anynet", """
                router 0 node 0 router 1 router 3 2
                router 1 node 1 router 2 router 4 2
                router 2 node 2 router 5 2
                router 3 node 3 router 4 router 0 2
                router 4 node 4 router 5 router 1 2
                router 5 node 5 router 2 2
                """);
        assertTrue(List.of(Routing.XY, Routing.YX).contains(mesh.fabric().routing()));
        assertEquals("P5-S5 S5-S4 S4-S3 S3-S0 S0-P0", Folder.route(mesh, 5, 0));
    }

    @Test
    void routesThatCanDeadlockAreKeptOnRequest() {
        Path ring = folder().write("ring.anynet", RING.replace("1 3", "1"));
        var table =
                new ImportOptions(Optional.empty(), Map.of(), OptionalInt.empty(), Setting.parseLine("routing=table"));
        Network network = Importer.read(ring, table).network();
        assertEquals(5 * 4, network.getRoutingTable().size());
        assertFalse(Scenario.of(network).deadlockCycle().isEmpty());
    }

    @Test
    void whatIsCutOffIsLeftOutUnderItsOwnName() {
        Imported imported =
                folder().read("a.anynet", "router 0 node 0\nrouter 1 node 1 router 1 router 2\nrouter 2 node 2\n");
        Scenario rest = Scenario.of(imported.network());
        assertEquals("P1-S1 S1-S2 S2-P2", Folder.route(rest, 0, 1));
        Folder.assertNoted(rest.warnings(), "cut off from router 1: router 0, node 0.");
        Folder.assertNoted(imported.notes(), "back to itself from: router 1.");
    }
}
