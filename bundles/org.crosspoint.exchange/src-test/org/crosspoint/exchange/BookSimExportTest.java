package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookSimExportTest {
    private static final String ROUTER = " virtualChannels=4 nodeChannels=4 bufferDepth=8 routerDelay=4 sourceDelay=1"
            + " includeSelf=true localAccess=switch rate=0.01 transactions=1:4:0:0";
    private static final String CHIP = " k = 4; n = 2; c = 4; x = 4; y = 4; xr = 2; yr = 2;";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private Exported export(Network network) {
        return Exported.of(network, null, ExportFormat.BOOKSIM, path.resolve("out.cfg"));
    }

    private String text(Exported exported) {
        return exported.files().get(path.resolve("out.cfg"));
    }

    private Network back(Exported exported) {
        exported.write();
        return Importer.read(path.resolve("out.cfg"), ImportOptions.DEFAULT).network();
    }

    private void assertComesBack(Network network, Exported exported) {
        Network back = back(exported);
        assertEquals(ExportTest.meaning(network), ExportTest.meaning(back));
        assertEquals(routerAndRoutes(network), routerAndRoutes(back));
    }

    @Test
    void anAnynetThatCanDeadlockSaysSoOnce() {
        Exported exported = export(Settings.generate("dragonfly concentration=2 groupSize=3 globalLinks=1"));
        assertEquals(
                List.of("BookSim routes an anynet by shortest paths, which can deadlock on this network."),
                exported.notes().stream()
                        .filter(note -> note.contains("deadlock"))
                        .toList());
    }

    private static List<Object> routerAndRoutes(Network network) {
        Scenario scenario = Scenario.of(network);
        return List.of(
                List.of(network.getSpeedup(), network.getInputSpeedup(), network.getOutputSpeedup()),
                List.of(network.isSpeculative(), network.isWaitForTailCredit(), network.getSpareChannels()),
                network.getUgalThreshold(),
                network.isEarlyExit(),
                network.isOneDetourClass(),
                IntStream.range(0, scenario.graph().endpointCount())
                        .mapToObj(node -> scenario.routes().linksBetween(0, node).stream()
                                .map(Edge::index)
                                .toList())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cmesh|dor|",
                "cmesh|xy_yx|num_vcs = 3;",
                "cmesh|dor_no_express|traffic = bitcomp;",
                "cmesh|xy_yx_no_express|traffic = tornado;",
                "flatfly|ran_min|traffic = diagonal;",
                "flatfly|ugal|use_noc_latency = 0;",
                "flatfly|xyyx|traffic = randperm;",
                "dragonflynew|min|k = 2; n = 1; traffic = bad_dragon;",
                "mesh|xy_yx|speculative = 1; wait_for_tail_credit = 1;",
                "mesh|valiant|internal_speedup = 1.5; input_speedup = 2; output_speedup = 2;",
                "torus|dim_order|num_vcs = 3; traffic = hotspot({{1,2},{3,1}});",
                "fattree|anca|",
                "tree4|nca|n = 3;",
                "qtree|nca|n = 3;"
            })
    void whatBookSimSaidItSaysAgain(String topology, String function, String more) {
        String names = "topology = " + topology + ";\n";
        String routing = "routing_function = " + function + ";\n";
        Network network = folder().read("in.cfg", names + routing + CHIP + (more == null ? "" : more))
                .network();
        Exported exported = export(network);
        assertTrue(text(exported).contains(names) && text(exported).contains(routing), text(exported));
        assertFalse(text(exported).contains("crosspoint:"), text(exported));
        assertEquals(List.of(), exported.notes());
        assertComesBack(network, exported);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mesh radix=4 routing=o1turn|xy_yx|",
                "mesh radix=4 routing=minimal loadFactor=2|injection_rate = 0.02|",
                "mesh radix=4 routing=dimension-order|dim_order|",
                "mesh radix=4 routing=dimension-order hotFraction=0.5 hotNode=M1|dim_order|routing=dimension-order",
                "mesh radix=4 routing=odd-even|dim_order|routing=odd-even",
                "mesh radix=4 routing=xy routerDelay=6|st_final_delay = 1|not in BookSim",
                "mesh radix=4 routing=xy S5.speedup=2|internal_speedup = 1.0|S5.speedup=2",
                "mesh size=2x4 routing=xy|anynet|routing=xy",
                "mesh radix=3 concentration=4 routing=xy hotFraction=0.5 hotNode=M2|cmesh|along the rows",
                "mesh radix=2 concentration=4 routing=xy traffic=shuffle|x = 1|",
                "mesh radix=4 concentration=4 routing=xy traffic=shuffle|cmesh|joins other pairs",
                "torus radix=4 dateline=whole-ring routing=xy virtualChannels=3|torus|spareChannels=divided",
                "flatbutterfly concentration=4 routing=valiant earlyExit=true|valiant|",
                "flatbutterfly concentration=4 routing=valiant|valiant|earlyExit=false",
                "flatbutterfly traffic=tornado|traffic = tornado({4,2,1})|",
                "flatbutterfly radix=3 routing=o1turn|xyyx|",
                "torus radix=4 routing=valiant|dim_order|routing=valiant",
                "mesh radix=4 routing=xy traffic=transpose includeSelf=false|injection_rate = 0.01;|includeSelf",
                "mesh size=2x3 routing=yx S0-S3.linkLatency=2 S3-S0.linkLatency=2 S1-S4.linkLatency=2 S4-S1.linkLatency=2"
                        + " S2-S5.linkLatency=2 S5-S2.linkLatency=2|anynet|routing=yx",
                "flatbutterfly concentration=2|anynet|routing=minimal",
                "dragonfly routing=minimal|dragonflynew|linkLatency=1",
                "dragonfly routing=ugal|num_vcs = 3|ugalThreshold=2",
                "dragonfly groupSize=3|anynet|routing=minimal",
                "mesh radix=3 routing=xy S0-S1.failed=true|mesh|S0-S1.failed=true"
            })
    void generatedNetworksComeBackAndSayWhatDiffers(String description, String statement, String difference) {
        String[] words = description.split(" ", 2);
        Network network = Settings.generate(words[0] + ROUTER + " " + words[1]);
        Exported exported = export(network);
        assertTrue(text(exported).contains(statement), text(exported));
        if (difference == null) {
            assertEquals(List.of(), exported.notes());
        } else {
            Folder.assertNoted(exported.notes(), difference);
        }
        assertComesBack(network, exported);
    }

    @Test
    void aHotNodeGetsBookSimsNumber() {
        Network mesh = Settings.generate("mesh radix=3 concentration=4 hotFraction=1 hotNode=M2" + ROUTER);
        assertTrue(text(export(mesh)).contains("traffic = hotspot({{6},{1}});"));
    }

    @Test
    void linksThatFailedBothWaysAreLeftOut() {
        Network mesh = Settings.generate("mesh radix=3 routing=xy S0-S1.failed=true S1-S0.failed=true" + ROUTER);
        Exported exported = export(mesh);
        Folder.assertNoted(exported.notes(), "have failed");
        assertTrue(exported.files().get(path.resolve("out.anynet")).startsWith("router 0 node 0 router 3 1\n"));
        assertEquals(ExportTest.meaning(mesh), ExportTest.meaning(back(exported)));
    }

    @Test
    void anEditedTableAndTheNotesTravelInComments() {
        Network mesh = folder().read("in.cfg", "topology = cmesh; routing_function = xy_yx; subnets = 2;" + CHIP)
                .network();
        mesh.getRoutingTable().get(0).setWeight(3);
        Exported exported = export(mesh);
        Folder.assertNoted(exported.notes(), "the routing table");
        assertComesBack(mesh, exported);
        Network back = back(exported);
        assertEquals(3, back.getRoutingTable().get(0).getWeight());
        assertEquals(mesh.getImportNotes(), back.getImportNotes());
    }

    @Test
    void anExportOfTheFirstVersionKeepsItsMeaning() {
        Network mesh = folder().read("old.cfg", """
                topology = mesh; k = 2; n = 2; routing_function = dim_order; routing_delay = 0; speculative = 1;
                // BookSim cannot express these. 'crosspoint import' applies them last.
                // crosspoint: traffic=matrix
                // crosspoint: flows=0>3:1
                """).network();
        assertFalse(mesh.isSpeculative());
        assertEquals("P0-S0 S0-S2 S2-S3 S3-P3", Folder.route(Scenario.of(mesh), 0, 3));
    }
}
