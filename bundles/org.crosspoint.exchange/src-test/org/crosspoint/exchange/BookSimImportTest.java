package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.SwitchNode;
import org.crosspoint.topology.load.TransactionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookSimImportTest {
    private static final String MESH = "topology = mesh; k = 4; n = 2; routing_function = dor;\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @Test
    void defaultsAreBookSims() {
        Imported imported = folder().read("a.cfg", "routing_function = dim_order;");
        Scenario torus = Scenario.of(imported.network());
        Edge link = Folder.link(torus, "S0-S7");
        assertEquals(64, torus.graph().switches().size());
        assertEquals(
                List.of(2.0, 16, 8),
                List.of(
                        link.latency(),
                        link.virtualChannels(),
                        link.bufferDepth().size()));
        assertEquals(16, Folder.link(torus, "P0-S0").virtualChannels());
        assertEquals(4, torus.graph().switches().get(0).routerDelay());
        assertEquals(0.1 / 64, Folder.flow(torus, 5, 5), 1e-15);
        Folder.assertNoted(imported.notes(), "num_vcs=16");
    }

    @ParameterizedTest
    @CsvSource({
        "routing_delay = 0;, 3, 1",
        "speculative = 1;, 3, 1",
        "routing_delay = 0; speculative = 1;, 2, 0",
        "st_prepare_delay = 1; st_final_delay = 2;, 6, 2",
        "vc_alloc_delay = 3;, 6, 4"
    })
    void pipelineStagesAddUp(String statements, double delay, double allocation) {
        Scenario mesh = folder().scenario("a.cfg", MESH + statements);
        SwitchNode node = mesh.graph().switches().get(0);
        assertEquals(delay, node.routerDelay());
        assertEquals(allocation, mesh.fabric().allocationDelayAt(node));
    }

    @Test
    void aRateInFlitsIsDividedByTheMeanLength() {
        Scenario mesh = folder().scenario(
                        "a.cfg",
                        MESH
                                + "packet_size = {{1,5}}; packet_size_rate = {{3,1}}; injection_rate = 0.32; injection_rate_uses_flits = 1;");
        assertEquals(
                List.of(new TransactionType(0.75, 1, 0, 0), new TransactionType(0.25, 5, 0, 0)),
                mesh.load().transactions());
        assertEquals(0.16 / 16, Folder.flow(mesh, 0, 1), 1e-15);
    }

    /** BookSim divides by half the sum of the four sizes in whole numbers, whatever the share of writes. */
    @ParameterizedTest
    @CsvSource({"1, 0.5, 0.03", "2, 0.5, 0.03", "3, 0.1, 0.0257142857142857"})
    void aRateInFlitsWithRepliesIsDividedByHalfOfTheFourSizes(int writeReply, double writes, double rate) {
        Scenario mesh = folder().scenario(
                        "a.cfg",
                        MESH + "use_read_write = 1; read_request_size = 1; read_reply_size = 5; write_request_size = 5;"
                                + " write_reply_size = " + writeReply + "; write_fraction = " + writes
                                + "; packet_size = 9;"
                                + " injection_rate_uses_flits = 1; injection_rate = 0.18;");
        assertEquals(rate / 16, Folder.flow(mesh, 0, 1), 1e-15);
        assertEquals(
                List.of(new TransactionType(1 - writes, 1, 5, 0), new TransactionType(writes, 5, writeReply, 0)),
                mesh.load().transactions().stream()
                        .map(type -> new TransactionType(
                                type.probability(), type.requestFlits(), type.replyFlits(), type.memoryTime()))
                        .toList());
    }

    @Test
    void aLaterPatternBeatsAListOfPatterns() {
        Scenario mesh = folder().scenario("a.cfg", MESH + "traffic = {bitcomp};\ntraffic = uniform;");
        assertEquals(1.0 / 16, mesh.load().traffic().probability(0, 1));
    }

    @Test
    void aPlainListIsByClassAndBeatsALaterNumber() {
        Imported imported = folder().read("a.cfg", MESH + "packet_size = {2,5};\npacket_size = 9;");
        assertEquals(2, Scenario.of(imported.network()).load().mean(TransactionType::requestFlits));
        Folder.assertNoted(imported.notes(), "only the first class");
    }

    @Test
    void lopsidedTrafficIsRoutedLowestDigitFirst() {
        Scenario mesh = folder().scenario("a.cfg", MESH + "traffic = hotspot(6);");
        assertEquals("S0-S1", mesh.routes().linksBetween(0, 6).get(1).ref().name());
    }

    @Test
    void dialectsAreReadAndWhatIsLeftOutIsListed() {
        Imported imported = folder().read(
                        "a.icnt",
                        "[net]\r\nTopology = FLY\r\nk =\r\n 3\r\nn = 1 // one stage\r\nflit_size = 32\r\ninput_speedup = 2\r\n");
        assertEquals(3, Scenario.of(imported.network()).graph().memories().size());
        Folder.assertNoted(imported.notes(), "flit_size (line 6)");
        assertEquals(2, imported.network().getInputSpeedup());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.cfg|~topology = slimfly;|:2: topology 'slimfly' cannot be imported",
                "a.cfg|topology = dragonflynew; k = 2;|has the default n of 2, but BookSim builds a dragonflynew only",
                "a.cfg|topology = cmesh; k = 4;~c = 2;|:2: c is 2, but BookSim builds a cmesh only with c = 4",
                "a.cfg|topology = cmesh; k = 3; c = 4; routing_function = dor;|Use dor_no_express",
                "a.cfg|topology = cmesh; k = 8; c = 4; routing_function = xy_yx;|goes round in a circle",
                "a.cfg|internal_speedup = 0.5;|slower than its links",
                "a.cfg|num_vcs = 4; buf_size = 3;|buf_size must be at least 4",
                "a.cfg|k = 3;~traffic = bitrev;|:2: traffic = bitrev needs a power of two of nodes, but there are 9",
                "a.cfg|k = 4; xr = 2; traffic = tornado;|(k * xr)^n nodes, 64 here, but there are 16",
                "a.txt|tiles = 6~rows = 2~columns = 3|:1: no key is BookSim's",
                "a.cfg|seed = 1~topology = mesh~rows = 2|:3: no key is peculiar to BookSim",
                "a.cfg|k = 4~n = 2.5;|:2: '2.5' is not a whole number",
                "a.cfg|k = 100; n = 9;|more than the limit",
                "a.cfg|injection_rate = NaN;|:1: 'nan' is not a number",
                "a.cfg|injection_rate = -0.1;|must be from 0 to 1",
                "a.cfg|injection_rate = 0,1;|decimal point",
                "a.cfg|k = 4 n = 2;|is not a statement",
                "a.cfg|k = 4;~n =|:2: 'n =' is not a statement",
                "a.cfg|packet_size = {{1,2};|do not match",
                "a.cfg|traffic = hotspot(64);|the last is 63",
                "a.cfg|topology = anynet;~network_file = gone;|:2: network_file gone is not found",
                "a.cfg|// nothing|no 'name = value;' statement",
                "a.anynet|router 0 node 0~router 1 node 0|:2: node 0 is already on router 0",
                "a.anynet|router 0 node 0~router 1 node 1|unreachable",
                "a.anynet|router 0 node 0 router|has no number",
                "a.anynet|router 0 node 0 router 1 0|at least 1"
            })
    void faultsNameTheirPlace(String name, String text, String expected) {
        folder().assertRefused(name, text.replace('~', '\n'), expected);
    }
}
