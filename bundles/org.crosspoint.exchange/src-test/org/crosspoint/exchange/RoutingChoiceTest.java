package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingChoiceTest {
    @TempDir
    Path path;

    /** The edges of a grid such as {@code 4x8}; a side that ends in o is a ring. Names and order give nothing away. */
    private static List<String> grid(String sides, String operator) {
        String[] parts = sides.split("x");
        int[] radix = Stream.of(parts)
                .mapToInt(side -> Integer.parseInt(side.replace("o", "")))
                .toArray();
        var names = new ArrayList<>(IntStream.range(0, IntStream.of(radix).reduce(1, Math::multiplyExact))
                .mapToObj(number -> "n" + number)
                .toList());
        var random = new Random(sides.hashCode());
        Collections.shuffle(names, random);
        var edges = new ArrayList<String>();
        for (int at = 0; at < names.size(); at++) {
            for (int dimension = 0, stride = 1; dimension < radix.length; stride *= radix[dimension++]) {
                boolean last = at / stride % radix[dimension] == radix[dimension] - 1;
                if (!last || parts[dimension].endsWith("o")) {
                    edges.add(names.get(at) + operator + names.get(at + (last ? 1 - radix[dimension] : 1) * stride));
                }
            }
        }
        Collections.shuffle(edges, random);
        return edges;
    }

    private Network imported(List<String> edges, String settings) {
        String text = (edges.get(0).contains("->") ? "digraph { " : "graph { ") + String.join("; ", edges) + " }";
        return new Folder(path).read("g.dot", text, settings).network();
    }

    private static List<Integer> sortedSides(Network network) {
        var grid = new Grid(Scenario.of(network).graph());
        return IntStream.range(0, grid.dimensions())
                .map(grid::radix)
                .sorted()
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4x8|--|[4, 8]",
                "2x7|--|[2, 7]",
                "6|--|[6]",
                "3x4x5|--|[3, 4, 5]",
                "2x2x2x2x2|--|[2, 2, 2, 2, 2]",
                "7o|--|[7]",
                "3ox5o|--|[3, 5]",
                "3ox3ox3o|--|[3, 3, 3]",
                "4ox6o|--|[2, 2, 6]",
                "5ox3|--|[3, 5]",
                "4ox3o|->|[3, 4]"
            })
    void aWholeGridIsRecognisedFromItsLinks(String sides, String operator, String expected) {
        Network network = imported(grid(sides, operator), "");
        assertEquals(Routing.DIMENSION_ORDER, network.getRouting());
        assertEquals(expected, sortedSides(network).toString());
    }

    @Test
    void aGridWithALinkMoreOrLessOrMovedIsNone() {
        List<String> mesh = grid("3x4", "--");
        for (int i = 0; i < mesh.size(); i++) {
            var fewer = new ArrayList<>(mesh);
            fewer.remove(i);
            assertNotEquals(Routing.DIMENSION_ORDER, imported(fewer, "").getRouting());
        }
        List<String> twisted = List.of("a--b--c--d--e--f--g--h--i--j--a", "a--f", "b--g", "c--h", "d--i", "e--j");
        assertNotEquals(Routing.DIMENSION_ORDER, imported(twisted, "").getRouting());
    }

    @Test
    void anIrregularNetworkIsLayeredIfItsChannelsAllow() {
        List<String> ringWithATail = List.of("a--b--c--d--e--f--g--a", "a--h");
        assertEquals(Routing.LAYERED, imported(ringWithATail, "").getRouting());
        assertEquals(
                Routing.UP_DOWN, imported(ringWithATail, "virtualChannels=1").getRouting());
        Folder.assertNoted(
                imported(ringWithATail, "virtualChannels=1").getImportNotes(), "would need virtualChannels=2");
        assertEquals(Routing.SHORTEST_PATH, imported(List.of("hub--a,b,c"), "").getRouting());
    }

    @Test
    void coordinatesThatFitAreKept() {
        List<String> square = List.of(
                "a--b--d--c--a",
                "a [coordinates=\"1,1\"]; b [coordinates=\"0,1\"]; c [coordinates=\"1,0\"]; d [coordinates=\"0,0\"]");
        assertEquals(
                List.of(1, 1), ((Switch) Networks.byName(imported(square, "")).get("a")).getCoordinates());
    }

    @Test
    void aRoutingThatTheUserOrTheFileNamesStays() {
        assertEquals(
                Routing.UP_DOWN, imported(grid("3x3", "--"), "routing=up-down").getRouting());
        assertEquals(
                Routing.UP_DOWN,
                imported(List.of("a--b--c", "routing=\"up-down\""), "").getRouting());
        assertEquals(List.of(3, 3), sortedSides(imported(grid("3x3", "--"), "routing=duato")));
    }

    @Test
    void withOneChannelARingFallsBackOnUpDownOrUnlimitedBuffers() {
        assertEquals(
                Routing.UP_DOWN, imported(grid("7o", "--"), "virtualChannels=1").getRouting());
        assertTrue(
                imported(grid("7o", "->"), "virtualChannels=1").getBufferDepth().isUnlimited());
    }

    @Test
    void anotherGeneratorIsAResizeLikeAnyOther() {
        Network torus = new Folder(path)
                .read("m.cfg", "topology = mesh; k = 4; n = 2; routing_function = dor;", "generator=torus")
                .network();
        assertEquals(16 * 6, torus.getLinks().size());
    }
}
