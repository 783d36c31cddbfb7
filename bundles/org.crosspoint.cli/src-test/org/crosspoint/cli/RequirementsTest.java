package org.crosspoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.VerdictText;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.model.Group;
import org.crosspoint.model.Network;
import org.crosspoint.model.Note;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.load.Requirement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementsTest {
    @TempDir
    Path folder;

    private Path model;

    /** Each link carries 16 GB/s, and the two streams share none. */
    @BeforeEach
    void importStreams() throws IOException {
        model = folder.resolve("model.xpnet");
        Invocation.of("generate", "mesh", "radix=2", "clock=1GHz", "width=128", "bufferDepth=8", "-o", model)
                .expect(0);
        Path table = Files.writeString(folder.resolve("streams.csv"), """
                stream,source,destination,operation,size,dataRate,minDataRate,maxLatency
                video,P0,M1,send,64B,2GB/s,2GB/s,100ns
                bulk,P2,M3,send,64B,4GB/s,,
                """);
        Invocation.of("import", table, "--into", model, "-o", model).expect(0);
    }

    private Invocation run(String command, Object... more) {
        return Invocation.of(Stream.concat(Stream.of(command, model, "--cycles", 20_000), Stream.of(more))
                .toArray());
    }

    @Test
    void aSweepVariesAGroupAndItsReportKeepsTextAsText() throws IOException {
        Network network = XpnetFiles.load(model);
        Group group = XpnetFactory.eINSTANCE.createGroup();
        group.setName("group1");
        group.getMembers().addAll(network.getNodes());
        network.getGroups().add(group);
        Note note = XpnetFactory.eINSTANCE.createNote();
        note.setText("<script>");
        network.getNotes().add(note);
        XpnetFiles.save(network, model);
        // Links of one byte carry 1 GB/s, and the streams ask for 2 and 4.
        String out =
                run("sweep", "--vary", "group1.width=1B,16B", "--format", "csv").out();
        assertTrue(out.lines().anyMatch(row -> row.matches("8,[^,]*,saturated,.*")), out);
        assertTrue(out.lines().anyMatch(row -> row.matches("128,[^,]*,solved,.*")), out);
        Path page = folder.resolve("report.html");
        run("analyze", "group1.width=8B", "-o", page).expect(0);
        String html = Files.readString(page);
        assertTrue(html.contains("&lt;script&gt;</text>") && html.contains("group1.width"));
    }

    @Test
    void checkNeedsNoConditionAndExitsByTheVerdicts() {
        assertTrue(run("check").expect(0).out().contains("All 2 requirements are met"));
        // Four flits take four cycles to leave their source.
        assertTrue(run("check", "video.maxLatency=3ns").expect(1).out().contains("1 of 2 requirements fails"));
        run("check", "video.minDataRate=2.001GB/s").expect(1);
        run("check", "--require", "video.responseTime<3ns").expect(1);
    }

    @Test
    void aSaturatedStreamFailsThoughItStatesNothing() {
        JsonObject result = run("simulate", "bulk.dataRate=20GB/s", "--format", "json")
                .expect(0)
                .json();
        assertEquals(
                List.of("video minDataRate true", "video maxLatency true", "bulk steady false"),
                result.getAsJsonArray("verdicts").asList().stream()
                        .map(one -> Stream.of("stream", "requirement", "holds")
                                .map(field -> one.getAsJsonObject().get(field).getAsString())
                                .collect(Collectors.joining(" ")))
                        .toList());
        run("check", "bulk.dataRate=20GB/s").expect(1);
    }

    @Test
    void everyFormatShowsTheMargin() throws IOException {
        Path csv = folder.resolve("r.csv");
        Path html = folder.resolve("r.html");
        Invocation failed = run("simulate", "video.minDataRate=2.5GB/s", "--check", "--report", csv, "--report", html)
                .expect(1);
        assertTrue(failed.err().contains("video.minDataRate of 2.5 GB/s fails: 2 GB/s, margin -20.0%"), failed.err());
        assertTrue(failed.out().contains("-20.0%") && Files.readString(html).contains("-20.0%"));
        assertTrue(Files.readString(csv).contains("requirement,video,minDataRate,holds,,0,"));
    }

    @Test
    void aMarginWithinTheIntervalIsSaidToBe() {
        var deadline =
                new Requirement(new ElementRef("s", "video", ElementKind.STREAM), Requirement.Kind.MAX_LATENCY, 100);
        assertEquals(
                "video.maxLatency of 100 cycles passes: 98 ±3 cycles, margin +2.0%, which is within the simulation's interval",
                new VerdictText(new Verdict(deadline, 98.0, 3, ""), Display.PLAIN).toString());
        assertFalse(new Verdict(deadline, 98.0, 1, "").isUncertain());
    }

    @ParameterizedTest
    @ValueSource(strings = {"soc", "chiplets"})
    void theExamplesMeetTheirRequirements(String name) {
        Invocation.of("check", Invocation.example(name), "--cycles", 20_000).expect(0);
    }
}
