package org.crosspoint.cli.route;

import static org.crosspoint.cli.Generated.OPEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.cli.Generated;
import org.crosspoint.cli.Invocation;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteCommandTest {
    private static final String MESH = "mesh size=3x4 virtualChannels=2" + OPEN;

    @TempDir
    Path folder;

    private Invocation run(String line, String words) {
        return Generated.in(folder, line).run("route", words);
    }

    private JsonObject json(String line, String words) {
        return run(line, words + " --format json").expect(0).json();
    }

    private static List<JsonObject> list(JsonObject route, String name) {
        return route.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static JsonObject link(JsonObject route, String name) {
        return list(route, "links").stream()
                .filter(link -> link.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void o1turnTakesEitherCornerWithHalfTheMessages() {
        String table = run(MESH, "P0 M5 routing=o1turn").expect(0).out();
        assertTrue(table.startsWith("P0 to M5 under o1turn routing: 2 paths, 2 hops.\n"), table);
        assertTrue(table.contains("50%     2  P0 > S0 > S1 > S5 > M5\n"), table);
        assertTrue(table.contains("50%     2  P0 > S0 > S4 > S5 > M5\n"), table);
    }

    @ParameterizedTest
    @CsvSource({
        // From corner to corner of three rows and four columns there are 5!/(2!3!) shortest paths.
        "mesh size=3x4 routing=shortest-path, P0 M11, 10, 5",
        "fattree radix=4 levels=3, P0 M63, 16, 4",
        "flatbutterfly concentration=4, P0 M63, 1, 2",
        "flatbutterfly concentration=4, P0 M3, 1, 0",
        // The last switch of group 0 has the link to the first of group 8.
        "dragonfly, P0 M71, 1, 3",
        "dragonfly, P6 M64, 1, 1",
        "mesh radix=2 localAccess=switch, P1 M1, 1, 0",
        "mesh radix=2 S0-S1.failed=true S1-S0.failed=true, S0 S1, 1, 3"
    })
    void listsThePathsThatTheTopologyHas(String line, String pair, int paths, double hops) {
        JsonObject route = json(line, pair + " --no-waits");
        assertEquals(paths, list(route, "paths").size());
        assertTrue(route.get("complete").getAsBoolean());
        assertEquals(
                1,
                list(route, "paths").stream()
                        .mapToDouble(path -> path.get("share").getAsDouble())
                        .sum(),
                1e-12);
        assertEquals(hops, route.get("hops").getAsDouble(), 1e-12);
    }

    @Test
    void theWaitIsThatOfTheQueueAtTheLink() {
        // Each memory's link is an M/M/1 queue at half its capacity, which makes a message wait one service time.
        JsonObject route = json("delta stages=1 rate=0.5", "P0 M1");
        assertEquals(1, link(route, "S0-M1").get("waitingTime").getAsDouble(), 1e-6);
        assertEquals(0.5, link(route, "S0-M1").get("utilization").getAsDouble(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"rate=0.9, the network is saturated", "routing=shortest-path, the routing can deadlock"})
    void thePathsComeWithoutWaitsThatDoNotExist(String setting, String reason) {
        JsonObject route = json(MESH, "P0 M1 " + setting);
        assertEquals(1, link(route, "S0-S1").get("share").getAsDouble());
        assertFalse(link(route, "S0-S1").has("waitingTime"));
        assertTrue(route.get("warnings").toString().contains("no waits, because " + reason), route::toString);
    }

    @Test
    void thousandsOfPathsAreCutShortButAllCountInTheShares() {
        // There are 14!/(7!7!) = 3,432, over all 112 links that lead right or down.
        String line = "mesh routing=shortest-path";
        JsonObject route = json(line, "P0 M63");
        assertEquals(16, list(route, "paths").size());
        assertFalse(route.get("complete").getAsBoolean());
        assertEquals(112 + 2, list(route, "links").size());
        assertEquals(0.25, link(route, "S1-S2").get("share").getAsDouble());
        assertEquals(14, route.get("hops").getAsDouble(), 1e-9);
        assertTrue(run(line, "P0 M63").out().contains("the 64 most used of 114 links"));
        assertEquals(3432, list(json(line, "P0 M63 --paths 5000"), "paths").size());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh routing=west-first, those of an idle network",
        "torus routing=duato virtualChannels=3, only its escape routes",
        "dragonfly routing=ugal, only its minimal paths",
        "shuffleloop, never deflected"
    })
    void anAdaptiveRoutingSaysWhatIsLeftOut(String line, String caveat) {
        JsonObject route = json(line, "P0 M18 --no-waits");
        assertTrue(route.get("adaptive").getAsBoolean());
        assertTrue(route.get("warnings").toString().contains(caveat), route::toString);
    }

    @Test
    void csvHasEachStepAndHtmlKeepsNamesAsText() {
        Network network = Settings.generate(MESH);
        Networks.byName(network).get("S1").setName("<i>");
        Generated mesh = Generated.in(folder, network);
        assertEquals(
                """
                path,pathShare,step,link,from,to,share,waitingTime,utilization
                1,1,1,P0-S0,P0,S0,1,,
                1,1,2,S0-<i>,S0,<i>,1,,
                1,1,3,<i>-P1,<i>,M1,1,,
                """,
                mesh.run("route", "P0 M1 --no-waits --format csv").expect(0).out());
        String html = mesh.run("route", "P0 M1 --format html").expect(0).out();
        assertTrue(html.contains("S0-&lt;i&gt;") && !html.contains("<i>"));
    }

    @Test
    void aProcessorsOwnMemoryNeedsNoNetwork() {
        assertTrue(run(MESH, "P3 M3").expect(0).out().contains("do not enter the network"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mesh | P0 M64 | There is no processor or memory 'M64'",
                "dragonfly | S0 M9 | such as P0, P1",
                "delta | M0 P0 | There is no route from M0 to P0",
                "mesh | P0 M1 --paths 0 | --paths must be from 1"
            })
    void declines(String line, String words, String reason) {
        run(line, words).expectRefusal(reason);
    }
}
