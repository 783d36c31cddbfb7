package org.crosspoint.cli.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.crosspoint.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapTest {
    private static final String HARDWARE =
            " routing=xy virtualChannels=2 bufferDepth=4 routerDelay=2 clock=1GHz width=128 rate=0.01"
                    + " transactions=1:4:0:0";

    /** A mesh has no triangles, so the lightest of the three flows takes two hops: 90 + 70 + 2 x 20 + 5 = 205. */
    private static final String TRIANGLE = "0 5 90\n5 3 70\n3 0 20\n5 2 5\n";

    @TempDir
    Path folder;

    @Test
    void reportsTheOptimumInTheAmountsOfTheFileAndWritesThatNetwork() throws IOException {
        Path model = imported("tasks.app", "6\n" + TRIANGLE);
        JsonObject report = map(model, "--format json").expect(0).json();
        assertEquals(90 * 3 + 70 * 2 + 20 + 5, report.get("before").getAsDouble());
        assertEquals(205, report.get("after").getAsDouble());
        assertTrue(report.get("optimal").getAsBoolean());
        assertEquals(6, report.getAsJsonArray("placement").size());
        assertEquals(205 / 185.0, summary(placed(), "hops"), 1e-9);
        assertTrue(map(model, "--format csv").out().lines().skip(1).allMatch(row -> row.contains(",hops,435,205,")));
        assertTrue(map(model, "").out().contains("This is optimal"));
    }

    @Test
    void aRoutingTableKeepsLeadingToTheSamePlaces() throws IOException {
        Path routes = folder.resolve("routes.csv");
        Path routed = folder.resolve("routed.xpnet");
        Path model = imported("tasks.app", "6\n" + TRIANGLE);
        Invocation.of("export", folder.resolve("mesh.xpnet"), "--to", "routes", "-o", routes)
                .expect(0);
        Invocation.of("import", routes, "--into", model, "-o", routed).expect(0);
        assertEquals(
                205, map(routed, "--format json").expect(0).json().get("after").getAsDouble());
        assertEquals(205 / 185.0, summary(placed(), "hops"), 1e-9);
    }

    /** As drawn, three flows of 0.4 flits a cycle share one link. Side by side, none shares any. */
    @Test
    void leavesASaturatedStartForTheLatencyOfNeighbours() throws IOException {
        Path model = imported("1x6", "tasks.app", "6\n0 3 9\n1 4 9\n2 5 9\n");
        JsonObject report = map(model, "rate=0.1 --minimize latency --effort 0.05 --cycles 10000 --format json")
                .expect(0)
                .json();
        assertFalse(report.has("before"));
        assertTrue(report.get("passes").getAsBoolean());
        assertEquals(1, summary(placed(), "hops"), 1e-9);
        assertEquals(summary(placed(), "latency"), report.get("after").getAsDouble(), 1e-9);
        assertTrue(report.getAsJsonObject("simulation").has("after"));
    }

    /** An idle flit takes 7 ns over one hop and 10 ns over two, so the middle flow must take the two: 90 + 140 + 20. */
    @Test
    void goesOnWhenTheShortestPlacementMissesADeadline() throws IOException {
        Path model = imported("streams.csv", """
                stream,source,destination,operation,size,dataRate,maxLatency
                a,P0,M5,send,16B,90MB/s,
                b,P5,M3,send,16B,70MB/s,
                c,P3,M0,send,16B,20MB/s,8.5ns
                """);
        Invocation run =
                map(model, "--cycles 20000 --effort 0.2 --check --format json").expect(0);
        assertEquals(250, run.json().get("after").getAsDouble());
        assertEquals("MB/s", run.json().get("unit").getAsString());
        assertFalse(run.json().get("optimal").getAsBoolean());
        assertTrue(run.err().contains("fails in simulation"), run.err());

        run = map(model, "c.maxLatency=5ns --cycles 20000 --effort 0.05 --check --format json")
                .expect(1);
        assertEquals(200, run.json().get("after").getAsDouble());
        assertTrue(run.err().contains("c.maxLatency of 5 ns") && run.err().contains("at least 7 ns"), run.err());

        run = map(model, "a.maxLatency=8ns b.maxLatency=8ns --cycles 20000 --effort 0.05 --format json")
                .expect(0);
        assertFalse(run.json().get("passes").getAsBoolean());
        assertTrue(run.err().contains("No placement that passes"), run.err());
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path model = imported("tasks.app", "6\n" + TRIANGLE);
        String text = Files.readString(model);
        Path link = Files.createLink(folder.resolve("link.xpnet"), model);
        for (Path output : new Path[] {model, link, folder.resolve("./" + model.getFileName())}) {
            Invocation.of("map", model, "-o", output).expectRefusal("that is the input");
        }
        assertEquals(text, Files.readString(model));
        Path tasks = folder.resolve("tasks.app");
        Invocation.of("map", model, "-o", tasks).expectRefusal("holds something else");
        assertEquals("6\n" + TRIANGLE, Files.readString(tasks));
    }

    @Test
    void refusesWhatCannotBeDone() throws IOException {
        Path model = imported("tasks.app", "6\n" + TRIANGLE);
        map(model, "--pin P9").expectRefusal("There is no node 'P9'");
        map(model, "--pin S0").expectRefusal("switches never move");
        map(model, "--pin P0=S1 --pin P5=S1").expectRefusal("no place left");
        map(model, "--keep-free S0,S1,S2").expectRefusal("need all the places");
        map(model, "--effort 0").expectRefusal("effort");
        map(model, "rate=0").expectRefusal("sends nothing");
        assertFalse(Files.exists(placed()));
    }

    private Path imported(String name, String text) throws IOException {
        return imported("2x3", name, text);
    }

    private Path imported(String size, String name, String text) throws IOException {
        Path mesh = folder.resolve("mesh.xpnet");
        Path model = folder.resolve("model.xpnet");
        run("mesh size=" + size + HARDWARE, "generate", "-o", mesh).expect(0);
        Invocation.of("import", Files.writeString(folder.resolve(name), text), "--into", mesh, "-o", model)
                .expect(0);
        return model;
    }

    private Invocation map(Path model, String options) {
        return run(options, "map", model, "-o", placed());
    }

    private Path placed() {
        return folder.resolve("placed.xpnet");
    }

    private static double summary(Path model, String metric) {
        return run("--format json", "analyze", model)
                .expect(0)
                .json()
                .getAsJsonObject("summary")
                .get(metric)
                .getAsDouble();
    }

    private static Invocation run(String lastWords, Object... first) {
        return Invocation.of(
                Stream.concat(Stream.of(first), Stream.of(lastWords.split(" ")).filter(word -> !word.isEmpty()))
                        .toArray());
    }
}
