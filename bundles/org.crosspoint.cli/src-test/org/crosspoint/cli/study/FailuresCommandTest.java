package org.crosspoint.cli.study;

import static org.crosspoint.cli.Generated.OPEN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.cli.Generated;
import org.crosspoint.cli.Invocation;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresCommandTest {
    @TempDir
    Path folder;

    /** The intact network, then the failures from the worst. */
    private List<JsonObject> points(Generated network, String words) {
        JsonObject study = network.run("failures", ("--format=json " + words).strip())
                .expect(0)
                .json();
        return study.getAsJsonArray("points").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private List<JsonObject> points(String line, String words) {
        return points(Generated.in(folder, line), words);
    }

    private static String failed(JsonObject point) {
        return point.getAsJsonObject("parameters").get("failed").getAsString();
    }

    private static String text(JsonObject point, String name) {
        return point.get(name).getAsString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // Two rows of three have 7 connections between their 6 switches, and 6 to nodes.
                "mesh size=2x3 | '' | 7",
                "mesh size=2x3 | --one-way | 14",
                "mesh size=2x3 | --fail node-links | 6",
                "mesh size=2x3 | --fail links,node-links --one-way | 26",
                "mesh size=2x3 | --fail switches | 6",
                "mesh size=2x3 | size=2x2 | 4",
                "mesh size=2x3 | S0-S1.failed=true S1-S0.failed=true | 6",
                "torus size=4 direction=unidirectional | '' | 4",
                "crossbar processors=3 memories=2 | '' | 5"
            })
    void triesEachFailureOnce(String line, String words, int count) {
        List<JsonObject> points = points(line + (line.startsWith("crossbar") ? "" : OPEN), words);
        assertEquals("(none)", failed(points.get(0)));
        assertEquals(count + 1, points.size());
        assertEquals(
                count + 1,
                points.stream().map(FailuresCommandTest::failed).distinct().count());
    }

    @Test
    void aCutThatPartsMorePairsRanksHigherAndNamesTheSmallerSide() {
        List<JsonObject> points = points("mesh size=5" + OPEN, "");
        // Cutting a line of five after k nodes parts 2k(5 - k) ordered pairs.
        assertEquals(
                List.of("0", "12", "12", "8", "8"),
                points.stream().map(point -> text(point, "lostPairs")).toList());
        assertEquals("S1-S2 + S2-S1", failed(points.get(1)));
        assertEquals("disconnected", text(points.get(1), "status"));
        assertEquals("cuts off P0, P1 from P2, P3, P4 (12 pairs)", text(points.get(1), "note"));
        assertEquals("[\"P4\"]", points.get(4).get("cutOff").toString());
    }

    @Test
    void onlyTheTrafficThatTheWorkloadHasCanBeCutOff() {
        // Transpose on four nodes joins only P1 and P2. One direction carries one of the two requests, and one reply.
        String line = "mesh size=4 traffic=transpose" + OPEN;
        assertEquals(
                List.of("0", "1", "1", "0", "0", "0", "0"),
                points(line, "--one-way").stream()
                        .map(point -> text(point, "lostPairs"))
                        .toList());
        assertEquals("2", text(points(line, "--one-way transactions=1:4:4:0").get(1), "lostPairs"));
    }

    @Test
    void aBrokenRingIsALineThatDimensionOrderCanStillRoute() {
        List<JsonObject> points = points("torus size=6" + OPEN, "--metric hops");
        for (JsonObject point : points.subList(1, points.size())) {
            // The other five nodes are 9 hops away in all round a ring, and on average 7/3 each along a line.
            assertEquals(7.0 / 3 / (9.0 / 5) - 1, point.get("change").getAsDouble(), 1e-9);
            assertEquals("dimension-order", text(point, "routing"));
            assertEquals("", text(point, "note"));
        }
    }

    @Test
    void aMeshHasNoOtherWayInDimensionOrderAndSaysWhatTakesOver() {
        JsonObject worst = points("mesh radix=2" + OPEN, "").get(1);
        assertTrue(worst.get("rerouted").getAsBoolean());
        assertEquals("forces layered routing", text(worst, "note"));
    }

    @Test
    void disconnectionComesFirstAndTheRestFollowTheMeasure() {
        List<JsonObject> points =
                points("mesh size=2x3 routing=up-down" + OPEN, "S0-S1.failed=true S1-S0.failed=true --metric hops");
        // What is left is a square with a tail of two: S0, S3, S4. The tail's links are the only ways to it.
        assertEquals(
                List.of("S3-S4 + S4-S3", "S0-S3 + S3-S0"),
                points.subList(1, 3).stream().map(FailuresCommandTest::failed).toList());
        List<Double> changes = points.stream()
                .skip(3)
                .map(point -> point.get("change").getAsDouble())
                .toList();
        assertEquals(4, changes.size());
        for (int i = 1; i < changes.size(); i++) {
            assertTrue(changes.get(i - 1) >= changes.get(i) - 1e-9, changes::toString);
        }
        assertTrue(changes.get(0) > changes.get(3) + 0.01, changes::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate=0.01 transactions=1:4:0:0 | '' | headroom",
                "outstanding=1 | '' | throughput",
                "rate=0.01 transactions=1:4:0:0 | --solver simulation --cycles 5000 | latency"
            })
    void theMeasureSuitsTheWorkloadAndTheSolver(String workload, String words, String measure) {
        JsonObject worst = points("mesh radix=2 " + workload, words).get(1);
        assertEquals(measure, text(worst, "measure"));
        assertTrue(worst.has("change"), worst::toString);
    }

    @Test
    void aTableIsNotReplacedAndSaysWhereItEnds() {
        Network network = Settings.generate("mesh radix=2" + OPEN);
        network.getRoutingTable().addAll(RoutingTables.of(network));
        network.setRouting(Routing.TABLE);
        JsonObject worst = points(Generated.in(folder, network), "").get(1);
        assertEquals("unroutable", text(worst, "status"));
        assertEquals("0", text(worst, "lostPairs"));
        assertTrue(text(worst, "note").contains("table"), worst::toString);
    }

    @Test
    void aRoutingThatCanDeadlockSaysSoAndRanksAboveAnyFigure() {
        // Lowest numbers first is free of cycles on the whole mesh, but not round the hole that a failed middle leaves.
        List<JsonObject> points = points("mesh radix=3 routing=shortest-path ties=lowest-number" + OPEN, "");
        assertFalse(points.get(0).get("canDeadlock").getAsBoolean());
        assertEquals("can deadlock", text(points.get(1), "note"));
    }

    @Test
    void aRequirementMustHoldAtEveryFailure() {
        Generated ring = Generated.in(folder, "torus size=4" + OPEN);
        // A line of four has 5/3 hops on average.
        ring.run("failures", "--require hops<1.7").expect(0);
        ring.run("failures", "--require hops<1.6").expect(1);
        ring.run("failures", "--require hops<1.7 --fail switches").expect(1);
    }

    @Test
    void isSavedAndGivesTheSameFilesHoweverItIsRun() throws IOException {
        Network network = Settings.generate("mesh size=2x3" + OPEN);
        Networks.byName(network).get("S0").setName("<b>");
        Generated mesh = Generated.in(folder, network);
        String csv = mesh.run("failures", "--fail links,switches --save weak --format csv -j 1")
                .expect(0)
                .out();
        assertTrue(csv.startsWith("failed,solver,status,rank,measure,change,routing,"), csv);
        mesh.run("study", "weak -j 3 --output-dir " + folder.resolve("out")).expect(0);
        assertEquals(csv, Files.readString(folder.resolve("out/weak.csv")));
        String html = Files.readString(folder.resolve("out/weak.html"));
        assertTrue(html.contains("&lt;b&gt;-S1") && html.contains("cuts off P0") && !html.contains("<b>-"));
        Path first = folder.resolve("1.part");
        Path second = folder.resolve("2.part");
        mesh.run("study", "weak --shard 1/2 -o " + first).expect(0);
        mesh.run("study", "weak --shard 2/2 -o " + second).expect(0);
        assertEquals(
                csv,
                Invocation.of("merge", first, second, "--format=csv").expect(0).out());
    }

    @Test
    void eachCaseHasItsOwnRanking() {
        List<JsonObject> points = points("mesh radix=2" + OPEN, "--case rate=0.01 --case outstanding=1");
        assertEquals(
                "0123401234",
                String.join(
                        "", points.stream().map(point -> text(point, "rank")).toList()));
        assertEquals(
                List.of("headroom", "throughput"),
                points.stream().map(point -> text(point, "measure")).distinct().toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--fail switch | Did you mean 'switches'?",
                "--case radix=3 | cannot change the size",
                "S0.failed=true | P0",
                "--solver delta-exact --fail links,switches | delta-exact does not apply"
            })
    void declines(String words, String reason) {
        Generated.in(folder, "mesh radix=2" + OPEN).run("failures", words).expectRefusal(reason);
    }
}
