package org.crosspoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.Link;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.Views;
import org.crosspoint.ui.properties.PropertiesPanel;
import org.crosspoint.ui.session.ActiveSession;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** File > Import and File > Export, opened as the workbench opens them. */
class ExchangeWizardsTest extends SessionFixture {
    private static final String MESH = "mesh radix=2 rate=0.01 transactions=1:4:0:0";

    @TempDir
    Path folder;

    private void openWizard(IWizardRegistry registry, String id) throws CoreException {
        IWorkbenchWizard wizard = registry.findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        var dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        shell = dialog.getShell();
        Ui.flush();
    }

    private void startImport(String name, String text) throws CoreException, IOException {
        openWizard(PlatformUI.getWorkbench().getImportWizardRegistry(), "org.crosspoint.ui.exchange.import");
        type("F&ile:", Files.writeString(folder.resolve(name), text).toString());
    }

    private void startExport() throws CoreException {
        openWizard(PlatformUI.getWorkbench().getExportWizardRegistry(), "org.crosspoint.ui.exchange.export");
    }

    private void type(String label, String text) {
        Ui.field(shell, label, Text.class).setText(text);
    }

    private boolean isEnabled(String button) {
        return Ui.all(shell, Button.class).stream()
                .anyMatch(found -> found.getText().startsWith(button) && found.isEnabled());
    }

    /** What the page says, in its heading and its text areas. */
    private String said() {
        return Ui.all(shell, Text.class).stream().map(Text::getText).collect(Collectors.joining("\n"));
    }

    private void review(String expected) {
        assertTrue(isEnabled("&Next"), this::said);
        assertFalse(isEnabled("&Finish"), "nothing is written before the notes are shown");
        Ui.click(shell, "&Next");
        assertTrue(said().contains(expected), this::said);
    }

    private void finish() {
        assertTrue(isEnabled("&Finish"), this::said);
        Ui.click(shell, "&Finish");
        assertTrue(shell.isDisposed(), () -> "The wizard is still open: " + said());
    }

    private static double throughput(NetworkSession open) {
        return Ui.result(open).summary().value(Metrics.THROUGHPUT);
    }

    @Test
    void aGraphBecomesAnOpenModelWhoseResultsRepeatItsNotes() throws Exception {
        startImport("line.dot", "graph { a -- b [wire=3, capacity=10]; b -- c }");
        type("S&ettings:", "rate=0.01");
        type("Attributes and &columns:", "linkLatency=wire");
        review("Left out the edge attributes: capacity.");
        assertFalse(Files.exists(folder.resolve("line.xpnet")));
        finish();

        session = ActiveSession.of(Ui.page());
        assertEquals(0.03, throughput(session), 1e-12);
        assertEquals(
                3,
                ((Link) Networks.byName(XpnetFiles.load(folder.resolve("line.xpnet")))
                                .get("a-b"))
                        .getLinkLatency());
        assertTrue(Ui.result(session).warnings().toString().contains("capacity"));

        show(PropertiesPanel::new);
        Text notes = Ui.field(shell, "Import notes", Text.class);
        notes.setText(notes.getText().replaceAll(".*capacity.*", ""));
        Ui.send(notes, SWT.FocusOut);
        assertFalse(Ui.result(session).warnings().toString().contains("capacity"));
        assertTrue(Ui.result(session).warnings().toString().contains("Assumed"), "the other notes stay");
        session = null;
    }

    @Test
    void aFileThatIsRefusedCannotBeFinishedUntilItIsCorrected() throws Exception {
        startImport("t.csv", "src,dst,busy\n0,1,0.01\n");
        assertFalse(isEnabled("&Add"), "there is no open network");
        review("t.csv:1: the column 'busy' is not known");
        assertFalse(isEnabled("&Finish"));
        Ui.click(shell, "< &Back");
        type("Attributes and &columns:", "amount");
        assertFalse(isEnabled("&Next"));
        type("Attributes and &columns:", "amount=busy");
        review("'busy' as the amount");
        finish();
        assertEquals(0.01, throughput(ActiveSession.of(Ui.page())), 1e-12);
    }

    @Test
    void flowsArePlacedOnTheOpenNetworkAndNameItsNodes() throws Exception {
        NetworkSession open = open(saved(folder, "row.xpnet", MESH.replace("radix=2", "size=1x3 clock=1GHz width=8")));
        startImport("f.flows", """
                <traffic_flows>
                <single_flow src="a" dst="b" bandwidth="1e8"/><single_flow src="a" dst="c" bandwidth="2e8"/>
                </traffic_flows>""");
        Ui.click(shell, "&Add");
        review("aggregate bandwidth 3e8 bit/s");
        finish();
        assertTrue(Networks.byName(open.network()).containsKey("a-S1"), "the sender is in the middle");
        open.editingDomain().getCommandStack().undo();
        assertTrue(Networks.byName(open.network()).containsKey("P1-S1"));
    }

    @Test
    void trafficGoesIntoTheOpenNetworkAsOneEdit() throws Exception {
        NetworkSession open = open(saved(folder, "mesh.xpnet", MESH));
        startImport("app.csv", "src,dst,flits/cycle\n0,3,0.08\n1,2,0.04\n");
        Ui.click(shell, "&Add");
        review("at 4 flits each");
        finish();
        assertEquals(0.03, throughput(open), 1e-12);
        assertTrue(Ui.result(open).warnings().toString().contains("app.csv: "));
        assertTrue(Ui.field(showView(Views.WORKLOAD), "Import notes", Text.class)
                .getText()
                .contains("app.csv: "));
        open.editingDomain().getCommandStack().undo();
        assertEquals(0.04, throughput(open), 1e-12);
        assertEquals(List.of(), Ui.result(open).warnings());
    }

    @Test
    void streamsComeInWithTheirClassesAsOneEditAndGoOut() throws Exception {
        NetworkSession open = open(saved(folder, "mesh.xpnet", "mesh radix=2"));
        startImport(
                "streams.csv",
                "stream,source,destination,size,outstanding,class,priority\ncpu,P0 P1,M3,4,2,urgent,3\n");
        Ui.click(shell, "&Add");
        review("new first workload");
        finish();
        TrafficStream stream = open.network().getWorkloads().get(0).getStreams().get(0);
        assertEquals(Networks.nodes(open.network(), Processor.class).subList(0, 2), stream.getSources());
        assertEquals(List.of(stream.getTrafficClass()), open.network().getClasses());
        assertEquals(3, stream.getTrafficClass().getPriority());
        assertEquals(1, open.network().getWorkloads().size());

        startExport();
        Ui.choose(shell, "F&ormat:", "CSV table of streams");
        review("The table names classes");
        finish();
        assertTrue(Files.readString(folder.resolve("mesh.csv")).contains("cpu,P0 P1,M3,read,4,,2,,urgent,"));
        open.editingDomain().getCommandStack().undo();
        assertEquals(List.of(), open.network().getClasses());
        assertEquals("default", open.network().getWorkloads().get(0).getName());
    }

    @Test
    void routesGoOutAndComeBackAsOneEdit() throws Exception {
        NetworkSession open = open(saved(folder, "mesh.xpnet", MESH));
        startExport();
        Ui.choose(shell, "F&ormat:", "CSV routing table");
        review("the routes of dimension-order routing");
        finish();
        String routes = Files.readString(folder.resolve("mesh.csv"));
        assertTrue(routes.contains("S0,P3,S2\n"), routes);

        startImport("turned.csv", routes.replace("S0,P3,S2\n", "S0,P3,S1\n"));
        Ui.click(shell, "&Add");
        review("routing is now table");
        finish();
        // Each pair sends 0.01 / 3 messages of 4 flits, and of the two pairs on S0-S2 one has left it.
        assertEquals(0.04 / 3, Ui.result(open).value("S0-S2", Metrics.UTILIZATION), 1e-9);
        open.editingDomain().getCommandStack().undo();
        assertEquals(0.08 / 3, Ui.result(open).value("S0-S2", Metrics.UTILIZATION), 1e-9);
        assertEquals(List.of(), open.network().getRoutingTable());
    }

    @Test
    void anExportHasTheUnsavedEditsAndNeverReplacesAModel() throws Exception {
        NetworkSession open = open(saved(folder, "mesh.xpnet", MESH));
        open.edit("Set", () -> open.network().setRouterDelay(7));
        startExport();
        type("F&ile:", folder.resolve("mesh.xpnet").toString());
        assertFalse(isEnabled("&Next"));
        Ui.choose(shell, "F&ormat:", "DOT graph");
        review("Everything is carried over.");
        finish();
        assertTrue(Files.readString(folder.resolve("mesh.dot")).contains("routerDelay=\"7\""));
    }

    @Test
    void thereIsNothingToExportWithoutANetwork() throws Exception {
        startExport();
        assertTrue(said().contains("Open the network to export first."), this::said);
        assertFalse(isEnabled("&Next"));
    }
}
