package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.chart.Picture;
import org.crosspoint.model.Link;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Setting;
import org.crosspoint.ui.controls.ChartCanvas;
import org.crosspoint.ui.design.ProposalPanel;
import org.crosspoint.ui.design.ProposalView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProposalViewTest extends DesignFixture {
    private ProposalPanel panel;

    @BeforeEach
    void openTheRow() {
        openRow();
    }

    @AfterEach
    void hideTheView() {
        Ui.page().hideView(Ui.page().findView(ProposalView.ID));
    }

    @Test
    void placeBringsTheEndsTogetherAroundAPin() {
        search("Place", dialog -> Ui.field(dialog, "Pins", Text.class).setText("P3"));
        awaitWords(panel, "Placed for least hops");
        assertEquals("S0", switchOf("P0"));

        applyUndoAndRedo(panel);
        assertEquals(List.of("S2", "S3"), List.of(switchOf("P0"), switchOf("P3")));
        Ui.assertShows(panel, "Applied.");
    }

    @Test
    void aProposalIsNotAppliedToAChangedNetwork() {
        search("Place", dialog -> {});
        awaitWords(panel, "Placed for least hops");
        for (String edit : List.of("a.dataRate=1GB/s", "P0.pinned=true")) {
            set(edit);
            Ui.assertShows(panel, "has changed since this search");
            assertFalse(canApply(panel));
            Ui.click(panel, "Apply");
            assertEquals(List.of("S0", "S3"), List.of(switchOf("P0"), switchOf("P3")));
            undo();
            assertTrue(canApply(panel));
        }
    }

    @Test
    void aWrongFieldKeepsTheDialogOpen() {
        var allowed = new ArrayList<Boolean>();
        search("Place", dialog -> {
            for (String pins : List.of("P9", "P0=S9", "P0=S1")) {
                Ui.field(dialog, "Pins", Text.class).setText(pins);
                allowed.add(dialog.getDefaultButton().getEnabled());
            }
        });
        assertEquals(List.of(false, false, true), allowed);
    }

    @Test
    void sizeNarrowsTheIdleLinksAndShowsTheCheck() {
        sizeWidths("16,64", "");
        awaitWords(panel, "In simulation: steady.");

        applyUndoAndRedo(panel);
        // 16 bits at 1 GHz carry 2 GB/s, so only the links that the stream does not use can be so narrow.
        assertEquals(16, widthOf("S2-S1"));
        assertEquals(64, widthOf("S1-S2"));
    }

    @Test
    void aPointOfTheFrontIsPreviewedAndApplied() {
        sizeWidths("64,128", "");
        awaitWords(panel, "The chosen design");
        Ui.page().toggleZoom(Ui.page().findViewReference(ProposalView.ID));
        ChartCanvas canvas = Ui.all(panel, ChartCanvas.class).get(0);
        Ui.await("the chart", () -> canvas.picture().isPresent());
        Picture.Spot fastest = canvas.picture().orElseThrow().spots().stream()
                .max(Comparator.comparingDouble(Picture.Spot::x))
                .orElseThrow();
        Ui.send(canvas, SWT.MouseDown, event -> {
            event.x = (int) fastest.x();
            event.y = (int) fastest.y();
        });
        Ui.page().toggleZoom(Ui.page().findViewReference(ProposalView.ID));
        assertTrue(session.previewTitle().orElseThrow().endsWith("of the front"));
        assertTrue(session.selection().contains(named("S1-S2")));
        Ui.assertShows(panel, "no simulation of this design");
        assertEquals(64, widthOf("S1-S2"));
        double previewed = Ui.result(session).summary().value(Metrics.COST);

        applyUndoAndRedo(panel);
        assertEquals(128, widthOf("S1-S2"));
        assertEquals(previewed, Ui.result(session).summary().value(Metrics.COST));
    }

    @Test
    void whenNothingWillDoTheRequirementIsNamed() {
        sizeWidths("32,64", "a.responseTime<=2ns");
        awaitWords(panel, "Cannot meet a.responseTime<=2ns");
        assertFalse(canApply(panel));
    }

    @Test
    void stopEndsASearchThatWouldGoOn() {
        session.setSolverOptions(Setting.parseLine("cycles=1000000000 precision=0.0001"));
        sizeWidths("16,64", "");
        Ui.click(panel, "Stop");
        awaitWords(panel, "Stopped");
        assertFalse(Ui.page().getActiveEditor().isDirty());
    }

    private void sizeWidths(String widths, String conditions) {
        search("Size", dialog -> {
            Ui.all(dialog, Text.class).stream()
                    .filter(text -> text.getText().equals("16,32,64,128"))
                    .forEach(text -> text.setText(widths));
            Ui.all(dialog, Button.class).stream()
                    .filter(box -> box.getText().startsWith("Buffers"))
                    .forEach(box -> box.setSelection(false));
            Ui.choose(dialog, "Effort", "Quick");
            Ui.field(dialog, "Conditions", Text.class).setText(conditions);
        });
    }

    private void search(String verb, Consumer<Shell> fillIn) {
        Ui.whenDialogOpens(verb, dialog -> {
            fillIn.accept(dialog);
            Ui.click(dialog, "&Search");
        });
        chooseInMenu("Analysis", verb);
        panel = panel(ProposalPanel.class);
    }

    private String switchOf(String node) {
        return session.network().getLinks().stream()
                .filter(link -> link.getSource().getNode() == named(node))
                .map(link -> Names.of(link.getTarget().getNode()))
                .findFirst()
                .orElseThrow();
    }

    private int widthOf(String link) {
        return Objects.requireNonNullElse(
                ((Link) named(link)).getWidth(), session.network().getWidth());
    }
}
