package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switching;
import org.crosspoint.model.Transaction;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Noxim's YAML. */
class NoximSettingsTest {
    private static final String MESH = "mesh_dim_x: 4\nmesh_dim_y: 2\npacket_injection_rate: 0.02\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @Test
    void theMeshItsRoutersAndItsPacketsCarryOver() {
        Imported imported = folder().read(
                        "s.txt",
                        MESH
                                + "buffer_depth: 6\nflit_size: 64\nclock_period_ps: 500\nmin_packet_size: 2\nmax_packet_size: 4\n"
                                + "probability_of_retransmission: 0.52\nuse_winoc: true\nbufer: 1\n");
        Network network = imported.network();
        assertEquals(
                List.of("6", 64, 2e9),
                List.of(network.getBufferDepth().toString(), network.getWidth(), network.getClock()));
        assertEquals(
                List.of(2, 3, 4),
                network.getWorkloads().get(0).getTransactions().stream()
                        .map(Transaction::getRequestFlits)
                        .toList());
        Scenario scenario = Scenario.of(network);
        assertEquals("P0-S0 S0-S1 S1-S5 S5-P5", Folder.route(scenario, 0, 5));
        // It sends in a share p of the cycles, where p = 0.52 p + 0.02 (1 - p).
        assertEquals(0.04 / 7, Folder.flow(scenario, 0, 5), 1e-12);
        Folder.assertNoted(network.getImportNotes(), "radio hubs");
        Folder.assertNoted(network.getImportNotes(), "no such keys: 'bufer'");
    }

    @ParameterizedTest
    @CsvSource({
        "BIT_REVERSAL, 0 4 2 6 1 5 3 7",
        "SHUFFLE, 0 2 4 6 1 3 5 7",
        "BUTTERFLY, 0 4 2 6 1 5 3 7",
        "TRANSPOSE1, 7 3 3 3 6 2 2 2",
        "TRANSPOSE2, 0 4 4 4 1 5 5 5"
    })
    void eachTileSendsWhereNoximsDoes(String pattern, String destinations) {
        Scenario scenario = folder().scenario("s.yaml", MESH + "traffic_distribution: TRAFFIC_" + pattern);
        String[] expected = destinations.split(" ");
        for (int tile = 0; tile < expected.length; tile++) {
            assertEquals(0.02, Folder.flow(scenario, tile, Integer.parseInt(expected[tile])), 1e-12);
        }
    }

    @Test
    void aTableIsReadFromBesideTheFile() {
        String text = MESH + "traffic_distribution: TRAFFIC_TABLE_BASED\ntraffic_table_filename: t.txt";
        folder().assertRefused("s.yaml", text, ":5: the traffic table 't.txt' is not beside this file");
        folder().write("t.txt", "0 7 0.005 0.005\n3 1\n");
        Scenario scenario = folder().scenario("s.yaml", text);
        assertEquals(0.005, Folder.flow(scenario, 0, 7), 1e-12);
        assertEquals(0.02, Folder.flow(scenario, 3, 1), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BUTTERFLY", "BASELINE", "OMEGA"})
    void aDeltaNetworkHasItsStages(String topology) {
        Scenario scenario = folder().scenario("s.yaml", "topology: " + topology + "\nn_delta_tiles: 8\n");
        assertEquals(12, scenario.graph().switches().size());
        assertEquals(Switching.WORMHOLE, scenario.fabric().switching());
    }

    @Test
    void faultsNameTheirLine() {
        folder().assertRefused("s.yaml", MESH + "routing_algorithm: YX", ":4: routing_algorithm must be one of");
        folder().assertRefused("s.yaml", MESH + "buffer_depth: 2.5", ":4: buffer_depth must be a whole number");
        folder().assertRefused("s.yaml", "kind: Deployment\n", "neither floogen's keys nor Noxim's");
    }
}
