package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.crosspoint.exchange.graph.Graphviz;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Fabric;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class ExportTest {
    private static final String LIKE_BOOKSIM =
            " virtualChannels=2 nodeChannels=2 bufferDepth=8 routerDelay=4 sourceDelay=1 includeSelf=true"
                    + " localAccess=switch rate=0.01 transactions=1:8:0:0";

    @TempDir
    Path path;

    static Network model(String description) {
        return description.contains(" ")
                ? Settings.generate(description)
                : XpnetFiles.load(Path.of(System.getProperty("root.dir"), "examples", description + ".xpnet"));
    }

    static Stream<String> wormholeModels() {
        return Stream.of(
                "noc-mesh",
                "irregular",
                "mesh radix=3" + LIKE_BOOKSIM,
                "mesh radix=4 rate=0.01 traffic=shuffle M3.slowdown=2 S1.routerDelay=2",
                "mesh radix=3 rate=0.01 hotFraction=0.123456 hotNode=M1 S0-S1.linkLatency=3 S1-S0.bufferDepth=4",
                "torus radix=4 outstanding=2 P1.thinkTime=7",
                "torus radix=3 direction=unidirectional routing=duato virtualChannels=3 rate=0.01 traffic=tornado",
                "hypercube dimensions=3 rate=0.01 bufferDepth=unlimited transactions=1:1:0:0,2:5:0:0",
                "fattree radix=2 levels=3 traffic=bit-reversal",
                "delta stages=3 switching=wormhole rate=0.01 wiring=omega",
                "crossbar processors=3 memories=2 direction=bidirectional switching=wormhole linkLatency=1");
    }

    static Stream<String> allModels() {
        return Stream.concat(wormholeModels(), Stream.of("crossbar", "delta-hotspot", "shuffleloop stages=2 rows=4"));
    }

    private Network roundTrip(Network network, ExportFormat format) {
        Path file = path.resolve("ネット 1." + format.extension());
        Exported.of(network, null, format, file).write();
        if (format == ExportFormat.DOT && Graphviz.INSTALLED) {
            Graphviz.assertAgrees(List.of(file));
            Graphviz.assertDraws(file);
        }
        return Importer.read(file, ImportOptions.DEFAULT).network();
    }

    /** All that a solver reads but the names, with the traffic by vertex. */
    static List<String> meaning(Network network) {
        Scenario scenario = Scenario.of(network);
        Graph graph = scenario.graph();
        var facts = new ArrayList<String>();
        Fabric fabric = graph.fabric();
        facts.add(List.of(
                        fabric.switching(),
                        fabric.routing(),
                        fabric.ties(),
                        fabric.dateline(),
                        fabric.ejection(),
                        fabric.sourceDelay(),
                        fabric.allocationDelay(),
                        fabric.creditDelay())
                .toString());
        graph.links()
                .forEach(link -> facts.add(List.of(
                                link.from(),
                                link.to(),
                                link.latency(),
                                link.scv(),
                                link.bufferDepth(),
                                link.virtualChannels())
                        .toString()));
        graph.switches().forEach(node -> facts.add(node.routerDelay() + " " + node.coordinates()));
        scenario.load()
                .transactions()
                .forEach(type -> facts.add(Numbers.brief(type.probability())
                        + List.of(type.requestFlits(), type.replyFlits(), type.memoryTime())));
        for (MemoryNode memory : graph.memories()) {
            for (int processor = 0; processor < graph.processors().size(); processor++) {
                double share = scenario.load().traffic().probability(processor, memory.index());
                if (share > 0) {
                    String source = scenario.load().sources() instanceof Sources.Open open
                            ? open.rates().get(processor).toString()
                            : scenario.load().sources().toString();
                    facts.add(List.of(
                                    processor,
                                    memory.vertex(),
                                    (float) share,
                                    source,
                                    memory.slowdown(),
                                    memory.queueCapacity(),
                                    graph.isDirect(processor, memory.index()))
                            .toString());
                }
            }
        }
        return facts;
    }

    @ParameterizedTest
    @MethodSource("wormholeModels")
    void bookSimFilesComeBackTheSame(String description) {
        Network network = model(description);
        assertEquals(meaning(network), meaning(roundTrip(network, ExportFormat.BOOKSIM)));
    }

    @ParameterizedTest
    @MethodSource("allModels")
    void graphsComeBackTheSame(String description) {
        Network network = model(description);
        network.getNodes().get(0).setName("a \"quoted\" <name> \\ & 名");
        for (ExportFormat format : List.of(ExportFormat.DOT, ExportFormat.GRAPHML)) {
            Network back = roundTrip(network, format);
            assertEquals(meaning(network), meaning(back));
            assertEquals(
                    Networks.byName(network).keySet(), Networks.byName(back).keySet());
            Node first =
                    (Node) Networks.byName(back).get(network.getNodes().get(0).getName());
            assertTrue(EcoreUtil.equals(network.getNodes().get(0).getBounds(), first.getBounds()));
        }
    }

    @Test
    void whatBookSimCanSayNeedsNoComment() {
        Path file = path.resolve("a.cfg");
        Exported exported = Exported.of(
                model("torus radix=4 dateline=whole-ring" + LIKE_BOOKSIM + " rate=1"),
                null,
                ExportFormat.BOOKSIM,
                file);
        assertEquals(List.of(), exported.notes());
        assertTrue(exported.files()
                .get(file)
                .lines()
                .toList()
                .containsAll(List.of(
                        "topology = torus;", "use_noc_latency = 0;", "injection_rate = 1.0;", "packet_size = 8;")));
    }

    @Test
    void whatBookSimCannotSayIsListed() {
        Exported exported = Exported.of(model("irregular"), null, ExportFormat.BOOKSIM, path.resolve("a.cfg"));
        Folder.assertNoted(exported.notes(), "routing=up-down");
        Folder.assertNoted(exported.notes(), "can deadlock");
        assertEquals(2, exported.files().size());
    }

    @Test
    void theDrawingCountsAndNotItsRecipe() {
        Network mesh = model("mesh radix=3" + LIKE_BOOKSIM + " routing=up-down");
        Path file = path.resolve("a.cfg");
        EcoreUtil.delete(Networks.byName(mesh).get("S0-S1"));
        String message = assertThrows(InputException.class, () -> Exported.of(mesh, null, ExportFormat.BOOKSIM, file))
                .getMessage();
        assertTrue(message.contains("S1-S0 has no link back"), message);
        EcoreUtil.delete(Networks.byName(mesh).get("S1-S0"));
        assertTrue(Exported.of(mesh, null, ExportFormat.BOOKSIM, file)
                .files()
                .get(file)
                .contains("topology = anynet;"));
    }

    @Test
    void graphsKeepEveryParameter() {
        Network network = model("mesh radix=3 rate=0.01 routerDelay=3 bufferDepth=8 virtualChannels=4 speedup=2"
                + " inputSpeedup=2 outputSpeedup=2 speculative=true waitForTailCredit=true spareChannels=shared"
                + " ugalThreshold=5 loadFactor=0.5 routing=layered S1.speedup=1.5 S0-S1.failed=true");
        Network tree = model("fattree radix=2 levels=2 rate=0.01");
        Networks.nodes(tree, Switch.class).get(3).setFailed(true);
        for (ExportFormat format : List.of(ExportFormat.DOT, ExportFormat.GRAPHML)) {
            assertEquals(parameters(network), parameters(roundTrip(network, format)));
            assertEquals(parameters(tree), parameters(roundTrip(tree, format)));
        }
    }

    /** By the metamodel, so that an attribute that is added later is covered. */
    private static Map<String, Object> parameters(Network network) {
        var values = new TreeMap<String, Object>(ModelSettings.of(network));
        values.putAll(ModelSettings.ofWorkload(Networks.workload(network, null)));
        Networks.byName(network).forEach((name, element) -> values.put(name, ModelSettings.of(element)));
        return values;
    }

    @Test
    void aLongTextIsWrittenInPiecesThatGraphvizCanRead() {
        String row = IntStream.range(0, 64).mapToObj(i -> "" + (1 + i % 7)).collect(Collectors.joining(","));
        Network dense = new Folder(path).read("m.csv", (row + "\n").repeat(64)).network();
        dense.setDescription("名\\\"😀".repeat(5000));
        Network back = roundTrip(dense, ExportFormat.DOT);
        assertEquals(meaning(dense), meaning(back));
        assertEquals(dense.getDescription(), back.getDescription());
    }

    @Test
    void jmvaPromisesUtilisationsOnlyForAnOpenWorkload() {
        Function<String, List<String>> notes =
                source -> Exported.of(model("mesh radix=2 " + source), null, ExportFormat.JMVA, path.resolve("a.jmva"))
                        .notes();
        Folder.assertNoted(notes.apply("rate=0.01"), "utilisations carry over");
        Folder.assertNoted(notes.apply("outstanding=1"), "JMVA's will differ");
        Folder.assertNoted(notes.apply("source=pool"), "JMVA's will differ");
    }

    @Test
    void jmvaHasEachStationsVisitsAndServiceTime() throws Exception {
        Path file = path.resolve("a.jmva");
        Network ring = model("mesh radix=3 dimensions=1 outstanding=2 thinkTime=10 transactions=1:3:9:4");
        Exported.of(ring, null, ExportFormat.JMVA, file).write();
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        assertEquals("2", xpath.evaluate("//closedclass[@name='P0']/@population", document));
        assertEquals("10.0", xpath.evaluate("//listation[@name='P0']//servicetime[@customerclass='P0']", document));
        assertEquals("0.5", xpath.evaluate("//listation[@name='S1-S2']//visit[@customerclass='P0']", document));
        assertEquals("9.0", xpath.evaluate("//listation[@name='S1-S0']//servicetime[@customerclass='P0']", document));
        assertEquals("4.0", xpath.evaluate("//listation[@name='M2']//servicetime[@customerclass='P0']", document));
        assertEquals(xpath.evaluate("count(//stations/*)", document), xpath.evaluate("//stations/@number", document));
    }
}
