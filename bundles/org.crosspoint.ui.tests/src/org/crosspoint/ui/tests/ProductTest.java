package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Processor;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.controls.ChartCanvas;
import org.crosspoint.ui.problems.ProblemMarkers;
import org.crosspoint.ui.results.ResultsPanel;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.SelectionLink;
import org.crosspoint.ui.start.Example;
import org.crosspoint.ui.start.NewNetworkWizard;
import org.crosspoint.ui.start.WelcomePage;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest extends SessionFixture {
    @TempDir
    Path folder;

    @Test
    void everyIconLoads() {
        for (Icon icon : Icon.values()) {
            assertTrue(icon.descriptor().getImageData(100).width >= 16, icon::name);
        }
    }

    @Test
    void anExampleIsCopiedOnceAndAChangedCopyIsKept() throws IOException {
        Example example = Example.all().get(0);
        Path copy = example.copyInto(folder.resolve("not there yet"));
        assertEquals(copy, example.copyInto(copy.getParent()));
        Files.writeString(copy, "my work");
        Path second = example.copyInto(copy.getParent());
        assertEquals(example.name() + "-2.xpnet", second.getFileName().toString());
        assertEquals("my work", Files.readString(copy));
        assertTrue(EcoreUtil.equals(example.load(), XpnetFiles.load(second)));
    }

    @Test
    void theWelcomePageHasACardForEachExample() {
        WelcomePage.open(Ui.page());
        List<Canvas> cards = Ui.all(Ui.page().getWorkbenchWindow().getShell(), Canvas.class).stream()
                .filter(canvas -> canvas.getClass().getSimpleName().equals("ExampleCard"))
                .toList();
        assertTrue(cards.size() >= 9);
        assertEquals(Example.all().size(), cards.size());
        Ui.await("the descriptions", () -> cards.stream().allMatch(card -> card.getToolTipText() != null));
    }

    @Test
    void theWizardPreviewsEveryGeneratorRefusesBadSizesAndOpensTheFile() {
        var wizard = new NewNetworkWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        var dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        shell = dialog.getShell();
        var kinds = Ui.all(shell, org.eclipse.swt.widgets.List.class).get(0);
        for (Generator generator : Generator.values()) {
            kinds.setSelection(generator.ordinal() + 1);
            Ui.send(kinds, SWT.Selection);
            String links = "Links: " + generator.draw(List.of()).getLinks().size();
            Ui.await(generator.kind(), () -> Ui.words(shell).contains(links));
        }
        kinds.setSelection(kinds.indexOf("Mesh"));
        Ui.send(kinds, SWT.Selection);
        Text radix = Ui.field(shell, "Radix", Text.class);
        radix.setText("1");
        assertFalse(wizard.canFinish());
        radix.setText("5000");
        Ui.await("the refusal", () -> String.valueOf(dialog.getErrorMessage()).contains("limit"));
        Text size = Ui.field(shell, "Size", Text.class);
        size.setText("2x5");
        Ui.await("the size in place of the radix", () -> Ui.words(shell).contains("Processors: 10 "));
        assertEquals("", radix.getText());
        radix.setText("3");
        assertEquals("", size.getText());
        Ui.await("the preview", () -> Ui.words(shell).contains("Processors: 9 "));
        Text file = Ui.field(shell, "Save &as:", Text.class);
        file.setText(saved(folder, "taken.xpnet", CROSSBAR).toString());
        assertFalse(wizard.canFinish());
        file.setText(folder.resolve("new folder/small").toString());
        assertTrue(wizard.canFinish() && wizard.performFinish());
        dialog.close();
        assertEquals(
                9,
                Networks.nodes(XpnetFiles.load(folder.resolve("new folder/small.xpnet")), Processor.class)
                        .size());
        assertEquals("wormhole-mva", Ui.result(ActiveSession.of(Ui.page())).solver());
    }

    @Test
    void theViewsFollowTheActiveEditor() {
        Path crossbar = saved(folder, "a.xpnet", CROSSBAR);
        open(crossbar);
        open(saved(folder, "b.xpnet", "mesh radix=2"));
        Stream.of(Views.WORKLOAD, Views.TRAFFIC, Views.CHART, Views.PROBLEMS).forEach(SessionFixture::showView);
        Shell window = showView(Views.RESULTS);
        ResultsPanel results = Ui.all(window, ResultsPanel.class).get(0);
        Ui.assertShows(results, "wormhole-mva");
        open(crossbar);
        Ui.assertShows(Ui.all(window, ResultsPanel.class).get(0), "crossbar-queue");
        Ui.page().closeAllEditors(false);
        Ui.flush();
        assertEquals(List.of(), Ui.all(window, ResultsPanel.class));
    }

    @Test
    void theChartDrawsTheQueueOfTheSelectedMemory() {
        session = open(saved(folder, "queues.xpnet", CROSSBAR + " queueCapacity=3 M1.slowdown=3"));
        select("M0");
        ChartCanvas canvas = Ui.all(showView(Views.CHART), ChartCanvas.class).get(0);
        Ui.await("a chart", () -> canvas.picture().isPresent());
        byte[] first = canvas.picture().orElseThrow().png();
        select("M1");
        Ui.await(
                "another chart",
                () -> !Arrays.equals(first, canvas.picture().orElseThrow().png()));
        session.edit("Clash", () -> named("M1").setName("M0"));
        Ui.settled(session);
        assertEquals(Optional.empty(), canvas.picture());
    }

    @Test
    void aProblemLeadsToItsElementInTheEditor() {
        session = open(saved(folder, "broken.xpnet", CROSSBAR));
        session.edit("Break", () -> ((Memory) named("M3")).setSlowdown(-1));
        Ui.settled(session);
        Table table = Ui.all(showView(Views.PROBLEMS), Table.class).stream()
                .filter(found -> found.getColumnCount() > 0
                        && found.getColumn(0).getText().equals("Element"))
                .findFirst()
                .orElseThrow();
        assertEquals("Memory M3", table.getItem(0).getText());
        table.setSelection(0);
        Ui.send(table, SWT.Selection);
        assertEquals(
                List.of(named("M3")),
                SelectionLink.objectsOf(Ui.page()
                        .getActiveEditor()
                        .getSite()
                        .getSelectionProvider()
                        .getSelection()));
    }

    @Test
    void aFileOfAProjectGetsMarkersThatLeadToTheElement() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("marked");
        project.create(null);
        project.open(null);
        try {
            session = open(saved(project.getLocation().toPath(), "net.xpnet", CROSSBAR));
            IFile file = project.getFile("net.xpnet");
            session.edit("Break", () -> ((Memory) named("M3")).setSlowdown(-1));
            Ui.await("a marker", () -> markers(file).length == 1);
            IDE.openEditor(Ui.page(), markers(file)[0]);
            assertEquals(List.of(named("M3")), session.selection());
            undo();
            Ui.await("the marker to go", () -> markers(file).length == 0);
        } finally {
            Ui.page().closeAllEditors(false);
            project.delete(true, null);
        }
    }

    private static IMarker[] markers(IFile file) {
        return assertDoesNotThrow(() -> file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO));
    }
}
