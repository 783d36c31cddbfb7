package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs as other people write them. */
class GraphMeaningTest {
    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private static List<String> linksBetweenSwitches(Imported imported) {
        return imported.network().getLinks().stream()
                .filter(link -> link.getSource().getNode() instanceof Switch
                        && link.getTarget().getNode() instanceof Switch)
                .map(Names::of)
                .sorted()
                .toList();
    }

    @Test
    void aListOfNodesIsAnEdgeToEach() {
        Imported imported = folder().read("g.dot", "graph { a -- b -- c -- d; hub -- a, b, c, d; }");
        assertEquals(2 * 7, linksBetweenSwitches(imported).size());
    }

    @Test
    void aDefaultDoesNotReachAnEdgeThatIsAlreadyThere() {
        Scenario net =
                folder().scenario("g.dot", "strict graph { edge [latency=2]; a -- b [latency=7]; b -- c; b -- a }");
        assertEquals(7, Folder.link(net, "b-a").latency());
    }

    @Test
    void aLaterStatementCanTurnAnEdge() {
        Imported imported = folder().read("g.dot", "strict digraph { a -> b -> c; a -> c; a -> c [dir=back] }");
        assertEquals(List.of("a-b", "b-c", "c-a"), linksBetweenSwitches(imported));
    }

    @Test
    void labelsBecomePlainNames() {
        Imported imported =
                folder().read("g.dot", "graph G { a [label=<<b>L2</b> bank>]; b [label=\"\\G \\N\\l\"]; a -- b }");
        assertEquals(List.of("G b-L2 bank", "L2 bank-G b"), linksBetweenSwitches(imported));
    }

    @ParameterizedTest
    @ValueSource(strings = {"r-1", "2b", "10.0.0.1", "a.b"})
    void aWordThatGraphvizWouldSplitIsDeclined(String word) {
        folder().assertRefused("g.dot", "graph {\n" + word + " -- x }", ":2: to Graphviz, '" + word + "' is not one");
    }

    @Test
    void spareNodesAndLoopsAreLeftOutByTheirOwnNames() {
        Imported imported =
                folder().read("g.dot", "graph { west -- middle -- east -- east; n9 [label=spare]; isle -- islet }");
        assertEquals(3, Networks.nodes(imported.network(), Processor.class).size());
        Folder.assertNoted(imported.network().getImportNotes(), "cut off from the 3 others: spare, isle, islet.");
        Folder.assertNoted(imported.notes(), "to itself, at: east.");
    }

    @Test
    void aDeadEndIsNamedAsTheFileNamesIt() {
        String message = assertThrows(
                        InputException.class,
                        () -> folder().read("g.dot", "digraph { west -> east -> west; east -> sink }"))
                .getMessage();
        assertTrue(
                message.contains("unreachable from node 'sink'") && !message.matches("(?s).*\\b[PM]\\d\\b.*"), message);
    }

    @Test
    void theCoreOfADataCentreIsASwitch() {
        Scenario net = folder().scenario("g.dot", """
                graph { c [type=core]; e1, e2 [type="edge"]; h1, h2 [type=host]; h1 -- e1 -- c -- e2 -- h2 }""");
        assertEquals(3, net.graph().switches().size());
    }

    @Test
    void tilesThatAreJoinedToEachOtherAreRouters() {
        Imported imported = folder().read("g.dot", "graph { ddr [type=memory]; node [type=tile]; ddr -- a -- b -- c }");
        Graph graph = Scenario.of(imported.network()).graph();
        assertEquals(
                List.of(3, 3, 1),
                List.of(
                        graph.switches().size(),
                        graph.processors().size(),
                        graph.memories().size()));
        Folder.assertNoted(imported.network().getImportNotes(), "tile as switch with a processor");
    }

    @Test
    void eachGraphMlGraphHasItsOwnEdgeDefault() {
        Imported imported = folder().read("g.graphml", """
                <graphml><graph edgedefault="undirected">
                  <node id="g"><graph edgedefault="directed">
                    <node id="a"/><node id="b"/><node id="c"/>
                    <edge source="a" target="b"/><edge source="b" target="c"/><edge source="c" target="a" directed="1"/>
                  </graph></node>
                  <edge source="g" target="a"/>
                </graph></graphml>""");
        assertEquals(List.of("a-b", "a-g", "b-c", "c-a", "g-a"), linksBetweenSwitches(imported));
    }

    @Test
    void yEdsArrowheadsGiveTheDirection() {
        String edge = "<edge source='%s' target='%s'><data key='e'><y:Arrows source='%s' target='%s'/></data></edge>";
        Imported imported = folder().read(
                        "g.graphml",
                        "<graphml xmlns:y='y'><key id='e' for='edge' yfiles.type='edgegraphics'/>"
                                + "<graph edgedefault='directed'><node id='a'/><node id='b'/><node id='c'/>"
                                + edge.formatted("a", "b", "none", "none")
                                + edge.formatted("b", "c", "none", "standard")
                                + edge.formatted("a", "c", "standard", "none") + "</graph></graphml>");
        assertEquals(List.of("a-b", "b-a", "b-c", "c-a"), linksBetweenSwitches(imported));
    }

    @Test
    void graphMlIsReadUnderTheEntityLimitsOfJava25() {
        List<String> limits = List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            Imported imported = folder().read(
                            "g.graphml",
                            "<graphml><key id='f' for='graph' attr.name='description'/><graph edgedefault='undirected'>"
                                    + "<data key='f'>" + "&gt;".repeat(100_001) + "</data>"
                                    + "<node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>");
            assertEquals(100_001, imported.network().getDescription().length());
        } finally {
            limits.forEach(System::clearProperty);
        }
    }
}
