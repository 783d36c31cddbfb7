package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphImportTest {
    private static final String GRAPHML = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="a" for="node" attr.name="Label"/>
              <key id="b" for="edge" attr.name="Delay"><default>2</default></key>
              <key id="c" for="node" attr.name="Country"/>
              <graph edgedefault="undirected">
                <node id="0"><data key="a">Zürich</data><data key="c">CH</data></node>
                <node id="1"><data key="a">東京</data></node>
                <node id="2"/>
                <edge source="0" target="1"><data key="b">7</data></edge>
                <edge source="1" target="2"/>
              </graph>
            </graphml>
            """;

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private Imported mapped(String text, Map<String, String> mapping) {
        return folder().read(
                        "g.dot", text, new ImportOptions(Optional.empty(), mapping, OptionalInt.empty(), List.of()));
    }

    @Test
    void dotHasDefaultsChainsSubgraphsAndComments() {
        Imported imported = folder().read("g.gv", """
                /* two
                   lines */ STRICT Graph "a net" {
                  subgraph hosts { node [Type=Host, color=red]; h1; h2 "h" + "3" }
                  node [type=switch]
                  edge [latency=2]
                  s1 -- s2 -- s3 [bufferDepth=4,
                      capacity="1Gbps"];
                  s2 -- s1 [latency=5] // the same edge
                  edge [latency=1]
                  {h1 h2} -- s1; h3 -- s3:n
                }""");
        Scenario net = Scenario.of(imported.network());
        assertEquals("a net", imported.network().getName());
        assertEquals(
                List.of(3, 3, 10),
                List.of(
                        net.graph().processors().size(),
                        net.graph().switches().size(),
                        net.graph().links().size()));
        assertEquals(5, Folder.link(net, "s1-s2").latency());
        assertEquals(2, Folder.link(net, "s3-s2").latency());
        assertEquals(4, Folder.link(net, "s3-s2").bufferDepth().size());
        Folder.assertNoted(imported.notes(), "edge attributes: capacity.");
        Folder.assertNoted(imported.notes(), "node attributes: color.");
    }

    @Test
    void unmarkedNodesAreSwitchesThatGetProcessors() {
        Imported imported = folder().read("g.xml", GRAPHML);
        Scenario net = Scenario.of(imported.network());
        assertEquals(3, net.graph().memories().size());
        assertEquals(7, Folder.link(net, "東京-Zürich").latency());
        assertEquals(2, Folder.link(net, "2-東京").latency());
        Folder.assertNoted(imported.notes(), "every node is a switch");
        Folder.assertNoted(imported.notes(), "Country");
    }

    @Test
    void attributesAndKindsCanBeMapped() {
        String text = "graph { a [class=gpu]; b [class=dsp]; a -- x [wire=3]; b -- x }";
        Scenario net = Scenario.of(mapped(text, Map.of("kind", "class", "host", "gpu,dsp", "linkLatency", "wire"))
                .network());
        assertEquals(1, net.graph().switches().size());
        assertEquals(3, Folder.link(net, "x-a").latency());
        assertThrows(InputException.class, () -> mapped(text, Map.of("linkLatency", "wires")));
        assertThrows(InputException.class, () -> mapped(text, Map.of("wire", "linkLatency")));
    }

    @Test
    void arrowsStayOneWayOnlyWhereThatCanWork() {
        Imported chain = folder().read("g.dot", "digraph { a -> b -> c }");
        assertEquals(10, chain.network().getLinks().size());
        Folder.assertNoted(chain.notes(), "two-way");
        Imported ring = folder().read("g.dot", "digraph { a -> b -> c -> a }");
        assertEquals(9, ring.network().getLinks().size());
        Folder.assertNoted(ring.notes(), "one-way links: a to b, b to c, c to a.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "graph {~a -- b~|the file ends",
                "graph {~a -> b }|:2: a digraph has edges",
                "graph {~a -- b [latency=-1] }|:2: linkLatency must be",
                "graph {~~a -- b [latency=NaN] }|:3: 'NaN' is not a number",
                "graph { a -- \"b }|never closed",
                "graph { a }|no edges",
                "graph { a -- b; c -- d }|unreachable",
                "graph { a -- b } graph { }|one graph in a file"
            })
    void dotFaultsNameTheirPlace(String text, String expected) {
        folder().assertRefused("g.dot", text.replace('~', '\n'), expected);
    }

    @Test
    void graphMlFaultsNameTheirPlace() {
        folder().assertRefused(
                        "g.graphml", GRAPHML.replace("target=\"2\"", "target=\"9\""), ":10: the edge refers to '9'");
        folder().assertRefused("g.graphml", GRAPHML.replace("<node id=\"2\"", "<node id=\"1\""), ":8: two nodes");
        folder().assertRefused("g.graphml", GRAPHML.substring(0, 300), "not a whole, well-formed XML file");
    }

    @Test
    void nestingAndEntitiesAreRefused() {
        folder().assertRefused("g.dot", "graph " + "{".repeat(100_000), "nested deeper");
        Path other = folder().write("other.txt", "Bern");
        String doctype = "<!DOCTYPE graphml [<!ENTITY city SYSTEM \"" + other.toUri() + "\">]>";
        folder().assertRefused("g.graphml", doctype + GRAPHML.replace("Zürich", "&city;"), "DOCTYPE");
    }

    @Test
    void anExternalDtdIsNotRead() {
        Path dtd = folder().write("graphml.dtd", "this would not parse");
        Imported imported = folder().read("g.graphml", "<!DOCTYPE graphml SYSTEM \"" + dtd.toUri() + "\">" + GRAPHML);
        assertEquals(10, imported.network().getLinks().size());
    }
}
