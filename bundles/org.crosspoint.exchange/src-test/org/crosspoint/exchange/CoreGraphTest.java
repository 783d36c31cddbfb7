package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.Validation;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Application core graphs: their numbers, names and units. */
class CoreGraphTest {
    private static final String SET = """
            ### three cores of five talk
            cores = 5
            edges = 3
            froms  = [0,1,
                      1]
            tos    = [1,0,4]
            weights= [12.500000,12.500000,0.25]
            mesh_rows = 2
            mesh_cols = 3
            """;
    private static final String NAMED = "scan filter 300\nfilter pack 100\nscan pack 50\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private static List<String> flows(Imported imported) {
        return imported.network().getWorkloads().get(0).getFlows().stream()
                .map(flow -> Names.of(flow.getSource()) + ">" + Names.of(flow.getDestination()) + ":"
                        + Numbers.exact(flow.getWeight()))
                .toList();
    }

    private static List<String> processors(Imported imported) {
        return Networks.nodes(imported.network(), Processor.class).stream()
                .map(Names::of)
                .toList();
    }

    /** Bytes a second from node 0 to node 1. */
    private static double dataRate(Network network) {
        int flits = network.getWorkloads().get(0).getTransactions().get(0).getRequestFlits();
        return Folder.flow(Scenario.of(network), 0, 1) * flits * network.getWidth() / 8 * network.getClock();
    }

    @Test
    void aSetFileKeepsItsNumbersItsMeshAndBothDirections() {
        Imported imported = folder().read("g.txt", SET);
        assertEquals(List.of("P0>M1:12.5", "P1>M0:12.5", "P1>M4:0.25"), flows(imported));
        assertEquals(6, processors(imported).size());
        assertEquals(16, processors(folder().read("g.set", SET, "size=4x4")).size());
        assertEquals(List.of("P0>M1:7", "P1>M0:2"), flows(folder().read("g.set", "cores =2\ncag = [0,7,\n2,0]")));
    }

    @Test
    void aDamagedSetFileNamesItsLine() {
        folder().assertRefused("g.set", SET.replace("1,0,4", "1,0"), ":6: tos has 2 entries, but should have 3");
        folder().assertRefused("g.set", SET.replace("1,0,4", "1,0,5"), ":6: there is no core 5");
        folder().assertRefused("g.set", SET.replace("edges", "egdes"), ":3: a line of this file");
        folder().assertRefused("g.set", "cores = 2\nfroms = [0,", ":2: the list froms has no closing");
    }

    @Test
    void twelveCoresGetFourByFourAndSmallAmountsNoWarning() {
        Imported imported = folder().read("g.app", "12\n0 1 0.25\n2 3 40\n");
        assertEquals(16, processors(imported).size());
        assertEquals(List.of(), Validation.check(imported.network()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# from to (Mbit/s)\n0 1 2400\n1 2 80", "a b 300MB/s\nb c 0.01 GB/s"})
    void aUnitInTheFileGivesTheLoadUnderAnyClockAndWidth(String text) {
        Network network = folder().read("g.txt", text).network();
        assertEquals(300e6, dataRate(network), 1e-3);
        assertEquals(300e6, dataRate(Settings.apply(network, null, Setting.parseLine("clock=2GHz width=64"))), 1e-3);
        assertEquals(
                300e6,
                dataRate(folder().read("g.txt", text, "width=16 transactions=1:3:0:0")
                        .network()),
                1e-3);
    }

    @Test
    void theUserMayGiveTheUnit() {
        var options = new ImportOptions(Optional.empty(), Map.of("unit", "GB/s"), OptionalInt.empty(), List.of());
        assertEquals(300e9, dataRate(folder().read("g.app", NAMED, options).network()), 1);
        Network plain = Settings.generate("mesh radix=2");
        InputException refusal = assertThrows(
                InputException.class, () -> Importer.readInto(plain, folder().write("g.app", NAMED), options));
        assertTrue(refusal.getMessage().contains("a clock and a width"), refusal::getMessage);
    }

    @Test
    void aQuantityInACommentIsNoUnitAndUnitsAreAllOrNone() {
        assertNull(
                folder().read("g.app", "# links of 400 MB/s\n0 1 5").network().getClock());
        folder().assertRefused("g.app", "a b 5MB/s\nb c 7", ":2: some amounts have a unit");
    }

    @Test
    void aTableWithAUnitGivesTheLoadOfAModelWithUnits() {
        Imported imported = folder().into(
                        "mesh radix=2 clock=1GHz width=64 transactions=1:4:0:0",
                        "t.csv",
                        "src,dst,bandwidth (MB/s)\na,b,250\n");
        assertEquals(250e6, dataRate(imported.network()), 1e-3);
    }

    @Test
    void tasksTakeOverNodesInOrderAndOneThatIsThereStays() {
        Imported imported = folder().into("mesh radix=2 transactions=1:1:6:0", "g.txt", NAMED + "P1 scan 5\n");
        assertEquals(List.of("scan", "P1", "filter", "pack"), processors(imported));
        assertEquals(List.of("scan>M2:300", "scan>M3:50", "filter>M3:100", "P1>M0:5"), flows(imported));
        Transaction sent =
                imported.network().getWorkloads().get(0).getTransactions().get(0);
        assertEquals(List.of(6, 0), List.of(sent.getRequestFlits(), sent.getReplyFlits()));
    }

    @Test
    void aTaskThatOnlyReceivesTakesAMemory() {
        String crossbar = "crossbar processors=2 memories=2";
        assertEquals(List.of("cpu>dram:9"), flows(folder().into(crossbar, "g.app", "cpu dram 9")));
        String message = assertThrows(InputException.class, () -> folder().into(crossbar, "g.app", NAMED))
                .getMessage();
        assertTrue(message.contains("'filter' needs a processor that hosts a memory"), message);
    }

    @Test
    void tooFewPlacesIsAnError() {
        String message = assertThrows(InputException.class, () -> folder().into("mesh size=1x2", "g.app", NAMED))
                .getMessage();
        assertTrue(message.contains("3 tasks need a node each, but the network has only 2"), message);
    }
}
