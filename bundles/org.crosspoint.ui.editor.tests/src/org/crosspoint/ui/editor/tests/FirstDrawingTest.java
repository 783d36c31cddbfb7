package org.crosspoint.ui.editor.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.scene.Mark;
import org.crosspoint.model.Element;
import org.crosspoint.ui.session.AnalysisState;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** A new user's first session, from an empty file, with mouse and keyboard alone. */
class FirstDrawingTest extends EditorFixture {
    @Test
    void aCrossbar() throws Exception {
        openText("");
        hands.clickOn(shell, "Processor");
        IntStream.range(0, 4).forEach(row -> hands.click(at(80, 64 + 88 * row)));
        hands.clickOn(shell, "Memory");
        IntStream.range(0, 4).forEach(row -> hands.click(at(560, 64 + 88 * row)));
        hands.clickOn(shell, "Switch");
        hands.click(at(320, 200));
        hands.clickOn(shell, "One-way link");
        for (int i = 0; i < 4; i++) {
            hands.drag(at("P" + i), at("S0"));
            hands.drag(at("S0"), at("M" + i));
        }
        assertEquals(8, network().getLinks().size());

        Result whole = addWorkload();
        // Four processors make 0.01 one-flit requests a cycle each, and spread them over four memories.
        assertEquals(0.04, whole.summary().value(Metrics.THROUGHPUT), 1e-9);
        assertEquals(0.01, whole.value("S0-M2", Metrics.UTILIZATION), 1e-9);
        assertEquals("1%", figureOn("S0-M2"));

        delete("S0-M2");
        hands.await("the verdict", () -> session().state() instanceof AnalysisState.Stopped);
        assertEquals("", figureOn("S0-M1"));
        assertTrue(canvas().scene().marks().stream().anyMatch(mark -> mark.kind() == Mark.Kind.ERROR));

        undoSaveAndCompare(whole);
    }

    @Test
    void fiveSwitches() throws Exception {
        openText("");
        int[][] places = {{240, 200}, {400, 120}, {400, 280}, {560, 200}, {720, 200}};
        int[][] nodes = {{104, 192}, {280, 48}, {280, 328}, {560, 64}, {720, 64}};
        hands.clickOn(shell, "Switch");
        Stream.of(places).forEach(place -> hands.click(at(place[0], place[1])));
        hands.clickOn(shell, "Node");
        Stream.of(nodes).forEach(place -> hands.click(at(place[0], place[1])));
        assertEquals(15, network().getNodes().size());
        hands.clickOn(shell, "Two-way link");
        IntStream.range(0, 5).forEach(i -> hands.drag(at("P" + i), at("S" + i)));
        for (String pair : List.of("01", "02", "12", "13", "23", "34")) {
            hands.drag(at("S" + pair.charAt(0)), at("S" + pair.charAt(1)));
        }
        assertEquals(22, network().getLinks().size());

        Result whole = addWorkload();
        // P3 and P4 each send a quarter of 0.01 to the other, and P0, P1 and P2 a quarter each to P4.
        assertEquals(0.01, whole.value("S3-S4", Metrics.UTILIZATION), 1e-9);
        // P0 sends a quarter to P2, and half of its quarters to P3 and P4 by way of S2.
        assertEquals(0.005, whole.value("S0-S2", Metrics.UTILIZATION), 1e-9);

        delete("S0-S1");
        // Now all that P0 sends goes by S2.
        assertEquals(0.01, awaitResult().value("S0-S2", Metrics.UTILIZATION), 1e-9);
        assertEquals("1%", figureOn("S0-S2"));

        undoSaveAndCompare(whole);
    }

    private Result addWorkload() {
        hands.press(SWT.ESC);
        hands.clickOn(shell, "Workload");
        hands.clickOn(shell, "Add a workload");
        hands.await("the workload", () -> !network().getWorkloads().isEmpty());
        return awaitResult();
    }

    private void delete(String link) {
        hands.click(at(link));
        assertEquals(List.of(link), selection());
        hands.press(SWT.DEL);
        hands.await("the link to go", () -> element(link) == null);
    }

    private String figureOn(String link) {
        Element wanted = element(link);
        return canvas().scene().links().stream()
                .filter(figure -> figure.link() == wanted)
                .findFirst()
                .orElseThrow()
                .value();
    }

    private void undoSaveAndCompare(Result before) throws ReflectiveOperationException {
        hands.command('z');
        Result shown = awaitResult();
        assertEquals(before.elements(), shown.elements());
        assertTrue(editor.isDirty());
        hands.command('s');
        hands.await("the save", () -> !editor.isDirty());

        JsonObject printed = analyzeOnTheCommandLine();
        assertEquals(shown.solver(), printed.get("solver").getAsString());
        assertSameFigures(shown.summary(), printed.getAsJsonObject("summary"));
        assertEquals(shown.elements().size(), printed.getAsJsonArray("elements").size());
        printed.getAsJsonArray("elements")
                .forEach(element -> assertSameFigures(
                        shown.elementNamed(element.getAsJsonObject().get("name").getAsString())
                                .orElseThrow()
                                .figures(),
                        element.getAsJsonObject().getAsJsonObject("metrics")));
    }

    private static void assertSameFigures(Figures shown, JsonObject printed) {
        shown.values()
                .forEach((metric, value) ->
                        assertEquals(value, printed.get(metric.name()).getAsDouble(), 1e-9 * value, metric.name()));
    }

    private JsonObject analyzeOnTheCommandLine() throws ReflectiveOperationException {
        return JsonParser.parseString(commandLine(0, "analyze", file.toString(), "--format", "json"))
                .getAsJsonObject();
    }
}
