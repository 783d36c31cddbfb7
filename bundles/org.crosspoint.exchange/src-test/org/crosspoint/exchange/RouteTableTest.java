package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.paths.Paths;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTableTest {
    /** S0 and S1 above S2 and S3. Only P0 sends, to M3, and dimension order would take it by way of S2. */
    private static final String SQUARE = "mesh radix=2 transactions=1:4:0:0 hotFraction=1 hotNode=M3"
            + " P1.outstanding=0 P2.outstanding=0 P3.outstanding=0";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    /** The share of a pair's messages on each link that they use. */
    private static Map<String, Float> shares(Network network, int source, int destination) {
        Scenario scenario = Scenario.of(network);
        var shares = new TreeMap<String, Double>();
        for (var found :
                Paths.between(scenario.routes(), source, destination, 999).listed()) {
            for (int lane : found.lanes()) {
                Edge link =
                        scenario.graph().links().get(scenario.routes().lanes().link(lane));
                if (link.role() == Edge.Role.NETWORK) {
                    shares.merge(link.ref().name(), found.share(), Double::sum);
                }
            }
        }
        return shares.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().floatValue()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switch,destination,next~S0,M3,S1~S1,M3,S3",
                "src,dst,next_hop~0,3,1~1,3,3~2,1,3~3,0,2",
                "Router;Dest;Output Port~0;3;east~1;3;south~3;3;local",
                "router,dest,out_port~0,3,E~1,3,s~3,3,L",
                "node\tdst\tnext link~s0\tp3\tS0-S1~s1\tp3\tS1-S3~s3\tp3\t-",
                "switch,source,destination,next~S0,,S3,S2~S0,P0,S3,S1~S1,*,S3,S3~S2,,S3,S3",
                "source,destination,path~P0,M3,S0 S1 S3",
                "source,destination,path~P0,M3,P0->S0->S1->S3->M3",
                "src,dst,route~0,3,0-1-3",
                "src,dst,path~0,3,\"[1, 3]\"",
                "destination,path~M3,S0-S1 S1-S3"
            })
    void everyFormGivesTheSameRoute(String text) {
        Imported imported = folder().into(SQUARE, "r.csv", text.replace('~', '\n'));
        assertEquals(ImportFormat.ROUTES, imported.format());
        assertEquals(Routing.TABLE, imported.network().getRouting());
        assertEquals(Map.of("S0-S1", 1f, "S1-S3", 1f), shares(imported.network(), 0, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "switch,destination,next,weight~0,3,1,3~0,3,2,1~1,3,3,1~2,3,3,",
                "source,destination,path,probability~0,3,0 1 3,0.75~0,3,0 2 3,0.25"
            })
    void weightsShareOutTheMessages(String text) {
        assertEquals(
                Map.of("S0-S1", 0.75f, "S1-S3", 0.75f, "S0-S2", 0.25f, "S2-S3", 0.25f),
                shares(folder().into(SQUARE, "r.csv", text.replace('~', '\n')).network(), 0, 3));
    }

    @Test
    void anEmptyWeightIsNoted() {
        Imported imported = folder().into(SQUARE, "r.csv", "src,dst,path,weight\n0,3,0 1 3,0.25\n0,3,0 2 3,\n");
        Folder.assertNoted(imported.network().getImportNotes(), "so 1 is taken, on: line 3.");
    }

    @Test
    void gapsKeepTheRoutingThatTheModelHadAndSaySo() {
        Network mesh = folder().into(
                        "mesh radix=2 rate=0.01", "r.csv", "src,dst,next_hop\n0,3,1\n1,3,3\n2,1,3\n3,0,2\n")
                .network();
        assertEquals(Map.of("S0-S1", 1f, "S1-S3", 1f), shares(mesh, 0, 3));
        assertEquals(Map.of("S2-S3", 1f, "S3-S1", 1f), shares(mesh, 2, 1));
        assertEquals(Map.of("S1-S3", 1f, "S3-S2", 1f), shares(mesh, 1, 2));
        Folder.assertNoted(mesh.getImportNotes(), "filled by dimension-order routing: at S1 for P0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "switch,destination,next~0,3,3|:2: no link leads from S0 to S3",
                "switch,destination,next~0,3,1~1,4,3|:3: there is no switch 4",
                "switch,destination,next~0,3,S11|:2: the network has no node or link 'S11'",
                "switch,destination,next~0,3,0|:2: the row leads nowhere",
                "switch,destination,port~0,3,1|:2: switch S0 has no port '1'",
                "switch,destination,next,weight~0,3,1,-1|:2: '-1' is negative",
                "source,destination,path,class~0,3,0 1 3,0 1 0|:2: there are 3 classes for 2 links",
                "source,destination,path~0,3,0 1 0 1 3|:2: the path crosses S0-S1 twice",
                "switch,destination,next~0,3,1~1,3,0|loop through"
            })
    void faultsNameTheirPlace(String text, String expected) {
        String message = assertThrows(
                        InputException.class, () -> folder().into(SQUARE, "r.csv", text.replace('~', '\n')))
                .getMessage();
        assertTrue(message.contains("r.csv") && message.contains(expected), message);
    }

    @Test
    void aRoutingTableIsNeverTakenForTraffic() {
        folder().assertRefused("r.csv", "src,dst,next_hop\n0,3,1\n", "this is a routing table");
        assertEquals(
                ImportFormat.CSV,
                folder().read("t.csv", "src,dst,rate,path\n0,3,0.01,0 1 3\n").format());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mesh radix=3 routing=xy",
                "torus radix=4",
                "mesh radix=3 routing=o1turn virtualChannels=2",
                "torus radix=3 routing=up-down",
                "flatbutterfly radix=3 dimensions=1 routing=valiant",
                "fattree radix=2 levels=2"
            })
    void exportedRoutesComeBackAloneAndInAGraph(String recipe) {
        Network network = Settings.generate(recipe);
        List<String> names = List.of("=1+1", "# a, \"b\"; c", "7", "// x-y");
        IntStream.range(0, 3)
                .forEach(i -> Networks.nodes(network, Switch.class).get(i).setName(names.get(i)));
        Networks.nodes(network, Processor.class).get(0).setName(names.get(3));
        Path csv = path.resolve("routes.csv");
        Exported.of(network, null, ExportFormat.ROUTES, csv).write();
        Network table = Importer.readInto(network, csv, ImportOptions.DEFAULT).network();
        assertEquals(List.of(), table.getImportNotes());
        assertSameRoutes(network, table);
        for (ExportFormat format : List.of(ExportFormat.DOT, ExportFormat.GRAPHML)) {
            Path graph = path.resolve("g." + format.extension());
            assertSameRoutes(
                    network,
                    folder().read(
                                    graph.getFileName().toString(),
                                    Exported.of(table, null, format, graph)
                                            .files()
                                            .get(graph))
                            .network());
        }
    }

    private static void assertSameRoutes(Network expected, Network table) {
        assertEquals(Routing.TABLE, table.getRouting());
        assertEquals(List.of(), Scenario.of(table).deadlockCycle());
        int count = Networks.nodes(expected, Processor.class).size();
        for (int source = 0; source < count; source++) {
            int destination = (2 * source + 1) % count;
            if (destination != source) {
                assertEquals(shares(expected, source, destination), shares(table, source, destination));
            }
        }
    }

    @Test
    void parallelLinksShareANextHopAndAreToldApartOnExport() {
        Network pair = folder().read("g.dot", "graph { a -- b; a -- b }").network();
        Path file = folder().write("r.csv", "switch,destination,next\na,b,b\nb,a,a\n");
        Network table = Importer.readInto(pair, file, ImportOptions.DEFAULT).network();
        assertEquals(List.of(0.5f, 0.5f), List.copyOf(shares(table, 0, 1).values()));
        table.getRoutingTable().get(0).setWeight(1.5);
        Exported.of(table, null, ExportFormat.ROUTES, file).write();
        assertEquals(
                shares(table, 0, 1),
                shares(Importer.readInto(pair, file, ImportOptions.DEFAULT).network(), 0, 1));
    }
}
