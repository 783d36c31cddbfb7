package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Routing;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTableTest {
    /** S0 and S1 above S2 and S3, with P0 sending to M3 alone. */
    private final Network square = Settings.generate(
            "mesh radix=2 routing=table transactions=1:4:0:0 hotFraction=1 hotNode=M3 P1.outstanding=0 P2.outstanding=0 P3.outstanding=0");

    private RouteEntry row(String source, String destination, double weight, String... links) {
        Map<String, Element> named = Networks.byName(square);
        RouteEntry row = XpnetFactory.eINSTANCE.createRouteEntry();
        row.setSource((Node) named.get(source));
        row.setDestination((Node) named.get(destination));
        row.setWeight(weight);
        Stream.of(links).forEach(name -> row.getLinks().add((Link) named.get(name)));
        square.getRoutingTable().add(row);
        return row;
    }

    private String fault() {
        return assertThrows(InputException.class, () -> Scenario.of(square)).getMessage();
    }

    @Test
    void weightsShareOutTheTraffic() {
        row("", "M3", 3, "S0-S1");
        row("", "M3", 1, "S0-S2", "S2-S3");
        row("", "S3", 1, "S1-S3");
        Scenario scenario = Scenario.of(square);
        assertEquals(List.of("S0 S1 S3", "S0 S2 S3"), RoutingRulesTest.paths(scenario, 0, 3));
        assertEquals(
                0.75, Paths.between(scenario.routes(), 0, 3, 9).listed().get(0).share(), 1e-12);
    }

    @Test
    void rowsForASourceComeFirst() {
        row("", "M3", 1, "S0-S1", "S1-S3");
        row("S0", "S3", 1, "S0-S2", "S2-S3");
        assertEquals(List.of("S0 S2 S3"), RoutingRulesTest.paths(Scenario.of(square), 0, 3));
        row("P0", "M3", 1, "S0-S1", "S1-S3");
        assertEquals(List.of("S0 S1 S3"), RoutingRulesTest.paths(Scenario.of(square), 0, 3));
    }

    @Test
    void aChoiceThatLeadsNowhereIsAnErrorAndNotAGiftToTheOthers() {
        row("", "M3", 1, "S0-S1");
        row("", "M3", 1, "S0-S2", "S2-S3");
        assertTrue(
                fault().contains("unreachable from P0 under table routing: no row in service leads on from S1"),
                fault());
        row("", "M3", 1, "S1-S0");
        assertTrue(fault().contains("loop through"), fault());
    }

    @Test
    void aRowWithAFailedLinkLeavesItsShareToTheOthers() {
        row("", "M3", 9, "S0-S1", "S1-S3");
        row("", "M3", 1, "S0-S2", "S2-S3");
        Settings.applyInPlace(square, null, Setting.parseLine("S1-S3.failed=true"));
        assertEquals(List.of("S0 S2 S3"), RoutingRulesTest.paths(Scenario.of(square), 0, 3));
    }

    @Test
    void aBrokenPathNamesItsRow() {
        row("", "M3", 1, "S0-S1", "S2-S3");
        assertTrue(fault().contains("Row 1 of the routing table: S2-S3 does not start where S0-S1 ends"), fault());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mesh radix=4 routing=xy",
                "torus radix=4",
                "torus radix=5 dateline=whole-ring",
                "mesh radix=3 routing=o1turn virtualChannels=2",
                "torus radix=4 routing=up-down",
                "torus radix=5 routing=layered",
                "fattree radix=2 levels=3",
                "dragonfly concentration=1 groupSize=3 globalLinks=1",
                "flatbutterfly radix=3 dimensions=1 routing=valiant"
            })
    void aRoutingWrittenOutAsATableGivesTheSameLoadsAfterSaving(String line, @TempDir java.nio.file.Path folder) {
        Network network = Settings.generate(line);
        double[] expected = ChannelLoadTest.loads(Scenario.of(network));
        network.getRoutingTable().addAll(RoutingTables.of(network));
        network.setRouting(Routing.TABLE);
        XpnetFiles.save(network, folder.resolve("table.xpnet"));
        Scenario table = Scenario.of(XpnetFiles.load(folder.resolve("table.xpnet")));
        assertArrayEquals(expected, ChannelLoadTest.loads(table), 1e-9);
        assertEquals(List.of(), table.deadlockCycle());
    }
}
