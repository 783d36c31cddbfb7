package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    /** Each of four processors reads 64 bytes every 100 cycles, which at 2 GHz is 1.28 GB/s. */
    private static final String MESH = "mesh radix=2 clock=2GHz width=128 rate=0.01 transactions=1:1:4:4 bufferDepth=8";

    @TempDir
    Path folder;

    /** A processor's link takes its own requests of 16 bytes and its memory's replies of 64. */
    @ParameterizedTest
    @ValueSource(strings = {"", "bufferDepth=unlimited", "switching=store-and-forward", "injection=per-channel"})
    void dataRatesAreWhatTheTrafficMoves(String settings) {
        JsonObject json = json("analyze", ("--format json " + settings).strip());
        double tolerance = json.has("cycles") ? 0.05 : 1e-9;
        assertEquals(1, figure(json, "M0", "dataRate") / 1.28e9, tolerance);
        assertEquals(1, figure(json, "P0-S0", "dataRate") / 1.6e9, tolerance);
        assertEquals(2e9, json.get("clock").getAsDouble());
        assertEquals(128, json.get("width").getAsInt());
    }

    /** No message is shorter than a flit of 16 bytes. */
    @ParameterizedTest
    @CsvSource({
        "crossbar",
        "delta-hotspot",
        "delta-renewal",
        "adaptive-cube",
        "shuffle-loop",
        "torus-buffered",
        "torus-wormhole"
    })
    void everySolverGivesDataRatesAndTheSameFiguresAsWithoutUnits(String example) {
        Path file = Invocation.example(example);
        JsonObject plain =
                Invocation.of("analyze", file, "--format", "json").expect(0).json();
        JsonObject json = Invocation.of("analyze", file, "clock=1GHz", "width=128", "--format", "json")
                .expect(0)
                .json();
        assertFalse(plain.has("clock") || plain.toString().contains("dataRate"));
        assertEquals(plain.get("solver"), json.get("solver"));
        for (JsonElement element : json.getAsJsonArray("elements")) {
            String kind = element.getAsJsonObject().get("kind").getAsString();
            JsonObject metrics = element.getAsJsonObject().getAsJsonObject("metrics");
            JsonElement rate = metrics.remove("dataRate");
            if (!kind.equals("switch") && metrics.has("throughput")) {
                double flits = rate.getAsDouble() / 16e9;
                assertTrue(flits >= metrics.get("throughput").getAsDouble() * (1 - 1e-9), element.toString());
            }
        }
        assertEquals(plain.get("elements"), json.get("elements"));
    }

    @Test
    void scalingEveryClockChangesTheNanosecondsAndNothingElse() {
        String run = " S0-S1.width=32 routerDelay=2 --cycles 20000 --format json";
        JsonObject slow = json("simulate", "clock=1GHz S0.clock=500MHz S2-S3.clock=1.5GHz" + run);
        JsonObject fast = json("simulate", "clock=3GHz S0.clock=1.5GHz S2-S3.clock=4.5GHz" + run);
        assertEquals(3, figure(fast, "S0-S1", "dataRate") / figure(slow, "S0-S1", "dataRate"), 1e-12);
        for (String part : List.of("summary", "confidence", "elements")) {
            String rates = "\"dataRate\":[^,}]+";
            assertEquals(
                    slow.get(part).toString().replaceAll(rates, ""),
                    fast.get(part).toString().replaceAll(rates, ""));
        }
        String table = mesh().run("sweep", "--vary clock=1GHz,4GHz --metric responseTime")
                .expect(0)
                .out();
        List<Double> times = table.lines()
                .filter(line -> line.matches(" *\\dGHz .*"))
                .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' '))))
                .toList();
        assertEquals(4, times.get(0) / times.get(1), 0.005, table);
    }

    @Test
    void verdictsSpeakInTheUnitOfTheBound() {
        Invocation run = mesh().run("analyze", "--require M0.dataRate>=10Gb/s --require throughput.gt.81/us")
                .expect(1);
        assertTrue(run.err().contains("M0.dataRate>=10Gb/s holds: M0.dataRate is 10.24 Gb/s"), run.err());
        assertTrue(run.err().contains("does not hold: throughput is 80/us"), run.err());
        assertTrue(run.out().contains("Network: 2 GHz, 128-bit flits"), run.out());
        assertTrue(run.out().contains("moving 1.6 GB/s"), run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            analyze | --require responseTime<3GB/s                          | is a data rate, but responseTime takes a time
            analyze | --require hops<3ns                                    | hops takes a number with no unit
            analyze | clock= --require responseTime<3ns                     | responseTime<3ns: 3ns needs the network's clock
            sweep   | clock= --vary rate=0.01,0.02 --require latency<3ns    | needs the network's clock
            sweep   | clock= --vary routerDelay=1ns,2ns                     | Cannot vary routerDelay: 1ns needs
            sweep   | --vary clock=1GHz,2ns                                 | '2ns' is a time
            sweep   | --vary clock=500..2000MHz                             | give every part of the range its unit
            sweep   | --vary routerDelay=1ns..4cycles                       | cannot mix
            sweep   | --vary clock=2GHz..500MHz                             | runs backwards
            """)
    void refuses(String command, String words, String message) {
        mesh().run(command, words).expectRefusal(message);
    }

    @Test
    void aSweepGivesScriptsPlainNumbersAndEachPointItsClock() {
        String csv = mesh().run("sweep", "--vary clock=500MHz..1GHz:250MHz --vary sourceDelay=8ns --format csv")
                .expect(0)
                .out();
        assertEquals(
                List.of("500000000,4", "750000000,6", "1000000000,8"),
                csv.lines()
                        .skip(1)
                        .map(line -> line.substring(0, line.indexOf(",wormhole")))
                        .toList());
        assertTrue(csv.contains(",width,clock_given,sourceDelay_given\n") && csv.endsWith(",128,1000MHz,8ns\n"), csv);
    }

    /** A memory moves 0.01 requests of 64 bytes a cycle, so 1.6 GB/s takes 2.5 GHz. */
    @Test
    void aSearchAnswersInTheUnitOfItsRange() {
        JsonObject json = json("search", "--vary clock=500MHz..4GHz --require M0.dataRate>=1.59999GB/s --format json");
        assertEquals("2500MHz", json.get("given").getAsString());
        assertEquals(2.5e9, json.get("value").getAsDouble());
    }

    @Test
    void picturesAndReportsNameTheirUnits() throws IOException {
        Path chart = folder.resolve("chart.svg");
        mesh().run("sweep", "--vary clock=1GHz,2GHz --metric responseTime --chart " + chart)
                .expect(0);
        assertTrue(Files.readString(chart).contains("Response time (ns)"));
        assertTrue(Files.readString(chart).contains("Clock (GHz)"));
        mesh().run("render", "--metric dataRate -o " + chart).expect(0);
        assertTrue(Files.readString(chart).contains("Data rate (GB/s)"));
        assertTrue(Files.readString(chart).contains(">1.3<"));
        assertFalse(mesh().run("analyze", "--format html").expect(0).out().contains("Times are in cycles"));
    }

    /** The second stream asks a memory of four cycles for a request every other cycle. */
    @Test
    void streamsAndClassesHaveTheirOwnTables() {
        Network network = Settings.generate(MESH + " virtualChannels=2");
        for (String name : List.of("display", "gpu")) {
            TrafficStream stream = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficStream());
            stream.setName(name);
            network.getWorkloads().get(0).getStreams().add(stream);
        }
        Settings.applyInPlace(network, null, Setting.parseLine("""
                display.source=P0 display.destination=M1 display.size=64B display.dataRate=2GB/s display.class=urgent
                gpu.source=P2 gpu.destination=M3 gpu.size=16B gpu.rate=0.5 gpu.memoryTime=4"""));
        Generated model = Generated.in(folder, network);
        Invocation run = model.run("simulate", "--cycles 50000 --require display.responseTime<=300ns")
                .expect(0);
        assertTrue(
                run.out().matches("(?s).*\nstream +dataRate.*\n +GB/s +per \u00b5s +ns.*\ngpu .* saturated\n.*"),
                run.out());
        assertTrue(run.out().contains("\nurgent "), run.out());
        model.run("simulate", "--cycles 50000 --require gpu.responseTime<=1s").expect(1);
        String html =
                model.run("simulate", "--cycles 50000 --format html").expect(0).out();
        assertTrue(html.contains("<h2>Streams</h2>") && html.contains("P0 to M1, read, size 64B, dataRate 2GB/s"));
        String sweep = model.run(
                        "sweep",
                        "--cycles 20000 --vary display.dataRate=800MB/s,2GB/s --require display.dataRate>=0.5GB/s")
                .expect(0)
                .out();
        assertTrue(sweep.matches("(?s).*display.responseTime.*\n +800MB/s .*"), sweep);
    }

    @ParameterizedTest
    @CsvSource({"graphml, out.graphml", "dot, out.dot", "booksim, out.cfg"})
    void anExportComesBackWithTheSameFigures(String format, String name) {
        String settings = "routerDelay=2ns bufferDepth=128B rate=20/us transactions=1:64B:0:0 S0-S1.linkLatency=3ns ";
        Path back = folder.resolve("back.xpnet");
        mesh().run("export", settings + "--to " + format + " -o " + folder.resolve(name))
                .expect(0);
        Invocation.of("import", folder.resolve(name), "-o", back).expect(0);
        assertEquals(
                json("analyze", settings + "--format json").get("summary"),
                Invocation.of("analyze", back, "--format", "json")
                        .expect(0)
                        .json()
                        .get("summary"));
    }

    @Test
    void aSimulationMayBeGivenATime() {
        assertEquals(
                10_000,
                json("simulate", "--cycles 5us --format json").get("cycles").getAsLong());
    }

    private Generated mesh() {
        return Generated.in(folder, MESH);
    }

    private JsonObject json(String command, String words) {
        return mesh().run(command, words).expect(0).json();
    }

    private static double figure(JsonObject result, String name, String metric) {
        return result.getAsJsonArray("elements").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(element -> element.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow()
                .getAsJsonObject("metrics")
                .get(metric)
                .getAsDouble();
    }
}
