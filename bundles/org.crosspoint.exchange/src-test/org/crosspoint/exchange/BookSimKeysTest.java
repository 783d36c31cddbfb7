package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each key is imported, or leaves a note with the results, or cannot change BookSim's figures. */
class BookSimKeysTest {
    private static final String MESH = "topology = mesh; k = 4; n = 2; routing_function = dor;\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private List<String> warnings(String statements) {
        return folder().scenario("a.cfg", MESH + statements).warnings();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "use_read_write = 1; read_reply_subnet = 1;|never send the packets of subnet 1",
                "use_read_write = 1; num_vcs = 4;|do not fit num_vcs = 4",
                "st_final_delay = 3;|not in BookSim, whose latency under load is therefore higher: st_final_delay = 3",
                "st_prepare_delay = 1;|st_prepare_delay = 1 (line 2), st_final_delay = 1",
                "routing_delay = 3;|routing_delay = 3",
                "sw_alloc_delay = 2; internal_speedup = 2.0;|nor does internal_speedup shorten",
                "routing_function = min_adapt;|dimension order in effect",
                "routing_function = romm;|random router between",
                "routing_function = west_first;|so dim_order is assumed",
                "sw_allocator = wavefront;|sw_allocator = wavefront",
                "vc_allocator = islip(2);|vc_allocator = islip(2)",
                "buffer_policy = shared; private_bufs = 2;|buffer_policy = shared (line 2), private_bufs = 2",
                "router = event; vct = 1;|router = event (line 2), vct = 1",
                "priority = age; vc_priority_donation = 1;|vc_priority_donation = 1",
                "speculative = 1; spec_check_elig = 0;|spec_check_elig = 0",
                "hold_switch_for_packet = 1;|hold_switch_for_packet = 1",
                "vc_busy_when_full = 1;|vc_busy_when_full = 1",
                "vc_prioritize_empty = 1;|vc_prioritize_empty = 1",
                "vc_shuffle_requests = 1;|vc_shuffle_requests = 1",
                "noq = 1;|noq = 1",
                "output_buffer_size = 4;|output_buffer_size = 4",
                "link_failures = 2;|link_failures = 2",
                "include_queuing = 0;|include_queuing = 0",
                "sim_type = batch;|batch_size = 1000",
                "sim_type = gpgpusim;|another simulator",
                "traffic = butterfly;|uniform traffic is assumed",
                "traffic = randperm; perm_seed = time;|seed 0",
                "flit_size = 32;|flit_size (line 2)",
                "hotspot_stats = 1;|hotspot_stats (line 2)"
            })
    void whatIsLeftOutStaysWithTheResults(String statements, String expected) {
        Folder.assertNoted(warnings(statements), expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "alloc_iters = 4; arb_type = matrix; output_delay = 3; in_ports = 2; channel_file = a;",
                "c = 4; x = 2; xr = 2; use_noc_latency = 0; network_file = a; perm_seed = 3; fail_seed = 3;",
                "spec_check_elig = 0; vct = 1; private_bufs = 2; class_priority = 3; burst_alpha = 0.1;",
                "read_request_end_vc = 0; read_reply_size = 9; write_fraction = 0.1; read_reply_subnet = 1;",
                "batch_size = 5; max_outstanding_requests = 1; sim_type = throughput; seed = time;",
                "sw_allocator = islip(1); internal_speedup = 1.0; subnets = 1; router = iq;"
            })
    void whatBookSimDoesNotUseChangesNothing(String statements) {
        Network plain = folder().read("plain.cfg", MESH).network();
        Network network = folder().read("a.cfg", MESH + statements).network();
        assertEquals(ExportTest.meaning(plain), ExportTest.meaning(network));
        assertEquals(List.of(), network.getImportNotes());
    }

    @Test
    void routerOptionsAreImported() {
        Network network = folder().read(
                        "a.cfg",
                        MESH + "internal_speedup = 1.7; input_speedup = 2; output_speedup = 3; speculative = 1;"
                                + " wait_for_tail_credit = 1;")
                .network();
        assertEquals(
                List.of(1.7, 2, 3, true, true),
                List.of(
                        network.getSpeedup(),
                        network.getInputSpeedup(),
                        network.getOutputSpeedup(),
                        network.isSpeculative(),
                        network.isWaitForTailCredit()));
        assertEquals(List.of(), network.getImportNotes());
    }

    @Test
    void aBufferForAllChannelsIsDividedAmongThem() {
        Scenario mesh = folder().scenario("a.cfg", MESH + "num_vcs = 4; buf_size = 22; vc_buf_size = 9;");
        assertEquals(5, Folder.link(mesh, "S0-S1").bufferDepth().size());
    }

    @Test
    void oneRangeForEveryKindIsSoManyChannels() {
        var ranges = new StringBuilder("use_read_write = 1; num_vcs = 8;");
        Stream.of("read_request", "write_request", "read_reply", "write_reply")
                .forEach(kind -> ranges.append(kind + "_begin_vc = 1;" + kind + "_end_vc = 3;"));
        Scenario mesh = folder().scenario("a.cfg", MESH + ranges);
        assertEquals(3, Folder.link(mesh, "S0-S1").virtualChannels());
        assertEquals(List.of(), mesh.warnings());
    }

    @Test
    void aBatchWithALimitIsAClosedSource() {
        Scenario mesh = folder().scenario("a.cfg", MESH + "sim_type = batch; max_outstanding_requests = 4;");
        assertTrue(mesh.load().sources() instanceof Sources.Closed);
    }
}
