package org.crosspoint.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.cli.Invocation;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandsTest {
    private static final Path CROSSBAR = Invocation.example("crossbar");

    @TempDir
    Path folder;

    @Test
    void aPointIsWhatAnalyzeAndSimulateGive() {
        Path torus = Invocation.example("torus-wormhole");
        JsonArray points = sweep(
                        torus, "--vary", "radix=2,3", "--simulate", "--seed", 5, "--cycles", 3000, "--format", "json")
                .json()
                .getAsJsonArray("points");
        JsonObject solved =
                Invocation.of("analyze", torus, "radix=3", "--format", "json").json();
        JsonObject simulated = Invocation.of(
                        "simulate", torus, "radix=3", "--seed", 5, "--cycles", 3000, "--format", "json")
                .json();
        assertEquals(solved.get("summary"), points.get(2).getAsJsonObject().get("summary"));
        assertEquals(simulated.get("summary"), points.get(3).getAsJsonObject().get("summary"));
        assertEquals(
                simulated.get("confidence"), points.get(3).getAsJsonObject().get("confidence"));
    }

    @Test
    void sizesMakruckiAndMudgesQueue() {
        // Their example has a utilisation of 0.991013 with queues of three.
        assertEquals(
                3,
                search("queueCapacity=1..20", "memoryUtilization>=0.991")
                        .expect(0)
                        .json()
                        .get("value")
                        .getAsInt());
        assertEquals(
                4,
                search("queueCapacity=1..20", "memoryUtilization>=0.9911")
                        .expect(0)
                        .json()
                        .get("value")
                        .getAsInt());
    }

    @Test
    void findsTheHighestLoadOfAnMd1Queue() {
        // 1 + rate / (2 (1 - rate)) = 2 at a rate of 2/3.
        Invocation found = search("rate=0.01..5", "latency<=2", "queueCapacity=unlimited", "transactions=1:1:0:1");
        assertEquals(0.66666, found.expect(0).json().get("value").getAsDouble());
    }

    @Test
    void aSearchThatFindsNothingSaysSoAndFails() {
        Invocation none =
                search("queueCapacity=1..2", "memoryUtilization>=0.991").expect(1);
        assertTrue(none.json().get("value").isJsonNull());
        assertTrue(none.err().contains("No value of queueCapacity=1..2 meets memoryUtilization>=0.991."), none.err());
    }

    @Test
    void exitStatusesTellBrokenRequirementsFromBadInputAndFromNoAnswer() {
        Invocation.of("sweep", CROSSBAR, "--vary", "rate=0.1,1", "--require", "memoryUtilization<0.5")
                .expect(1);
        Invocation.of("sweep", CROSSBAR, "--vary", "rate=0.1,1", "--solver", "wormhole-mva")
                .expectRefusal("does not apply");
        Invocation.of("check", CROSSBAR, "--require", "efficiency>0.5").expectRefusal("gives no efficiency");
        Invocation.of("sweep", Invocation.example("torus-wormhole"), "maxIterations=2", "--vary", "radix=4")
                .expect(3);
    }

    @Test
    void aSavedStudyRunsByNameAndTakesOverrides() throws IOException {
        Path model = Files.copy(CROSSBAR, folder.resolve("model.xpnet"));
        String direct = sweep(model, "--vary", "rate=0.1,0.2", "--save", "load", "--format", "csv")
                .out();
        Invocation.of("check", model, "--require", "memoryUtilization<0.5", "--save", "budget")
                .expect(1);
        assertEquals(
                direct,
                Invocation.of("study", model, "load", "--format", "csv")
                        .expect(0)
                        .out());
        Invocation.of("study", model, "budget", "rate=0.1").expect(0);
        Invocation.of("study", model, "laod").expectRefusal("Did you mean 'load'?");
        Invocation.of("study", model, "--output-dir", folder.resolve("out")).expect(1);
        assertEquals(direct, Files.readString(folder.resolve("out/load.csv")));
        assertTrue(
                Files.readString(folder.resolve("out/budget.html")).contains("memoryUtilization&lt;0.5 does not hold"));
    }

    @Test
    void aTrafficFileServesEveryPoint() throws IOException {
        Path flows = Files.writeString(folder.resolve("flows.csv"), "source,destination,rate\nP0,M1,0.5\n");
        String csv = sweep(
                        CROSSBAR,
                        "traffic=" + flows,
                        "--vary",
                        "queueCapacity=1,2",
                        "--metric",
                        "M0.utilization",
                        "--format",
                        "csv")
                .out();
        assertEquals(
                2,
                csv.lines()
                        .filter(line -> line.contains(",solved,0,") && line.contains(",M1,"))
                        .count(),
                csv);
    }

    @Test
    void aJobFolderIsNeverWrittenOverOtherFiles() throws IOException {
        Files.writeString(folder.resolve("job.sh"), "mine");
        Invocation.of("sweep", CROSSBAR, "--vary", "rate=1,2", "--slurm", folder)
                .expectRefusal("holds other files");
        assertEquals("mine", Files.readString(folder.resolve("job.sh")));
    }

    @Test
    void theGalleryHasAChartForEachStudy() throws IOException {
        Invocation.of("gallery", Invocation.example("studies/harrison"), "-o", folder.resolve("page.md"))
                .expect(0);
        assertTrue(Files.readString(folder.resolve("page.md")).contains("(images/page/harrison-hot-ratio.svg)"));
        assertTrue(Files.readString(folder.resolve("images/page/harrison-hot-ratio.svg"))
                .contains(">Hot ratio<"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"adve-vernon", "wagner", "harrison", "makrucki-mudge", "sarbazi-azad"})
    void theManualShowsEveryExampleStudyAndEachCanBePlanned(String example) throws IOException {
        Network network = XpnetFiles.load(Invocation.example("studies/" + example));
        Path docs = Path.of(System.getProperty("root.dir"), "docs");
        for (Study study : network.getStudies()) {
            String image = "images/gallery/" + example + "-" + study.getName() + ".svg";
            assertTrue(Files.readString(docs.resolve("gallery.md")).contains(image), image);
            assertTrue(
                    Files.readString(docs.resolve(image))
                            .contains(Studies.plan(network, study, List.of()).title()),
                    image);
        }
    }

    private static Invocation sweep(Object... arguments) {
        return Invocation.of(
                        Stream.concat(Stream.of("sweep"), Stream.of(arguments)).toArray())
                .expect(0);
    }

    private static Invocation search(String vary, String condition, String... settings) {
        return Invocation.of(Stream.concat(
                        Stream.of("search", CROSSBAR, "--vary", vary, "--require", condition, "--format", "json"),
                        Stream.of(settings))
                .toArray());
    }
}
