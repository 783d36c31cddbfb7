package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoximImportTest {
    private static final String TWO_FLOWS = "% two flows on a 3x3 mesh\n0 5 0.08\n1 8 0.08\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    /**
     * Noxim's rule, one cycle at a time, on the chance that the node has just sent: a flow is on strictly between its two
     * times, and one draw is held against the running sum. A row is {@code pir por t_on t_off period}.
     */
    private static double[] cycleByCycle(double[][] rows, int round) {
        double[] rates = new double[rows.length];
        double sent = 0;
        for (int cycle = 0; cycle < 50 * round; cycle++) {
            double[] sums = new double[2];
            double sending = 0;
            for (int i = 0; i < rows.length; i++) {
                if (cycle % rows[i][4] > rows[i][2] && cycle % rows[i][4] < rows[i][3]) {
                    for (int after = 0; after < 2; after++) {
                        double below = Math.min(1, sums[after]);
                        sums[after] += rows[i][after];
                        double chance = (after == 1 ? sent : 1 - sent) * (Math.min(1, sums[after]) - below);
                        sending += chance;
                        rates[i] += cycle >= 49 * round ? chance / round : 0;
                    }
                }
            }
            sent = sending;
        }
        return rates;
    }

    @Test
    void aFlowWithAPeriodHasItsBursts() {
        Network network = new Folder(path)
                .read("t.txt", "0 3 0.2 0.2 9 40 100\n0 2 0.01\n", "transactions=1:2:0:0")
                .network();
        List<TrafficStream> streams = Networks.workload(network, null).getStreams();
        // On in the cycles 10 to 39 of each 100.
        TrafficStream bursts = streams.get(0);
        assertEquals(
                List.of(10.0, 30.0, 70.0),
                List.of(bursts.getBurstStart(), bursts.getBurstTime(), bursts.getIdleTime()));
        assertEquals(0.06, bursts.getRate(), 1e-12);
        assertEquals(2, bursts.getTransactions().get(0).getRequestFlits());
        assertEquals(0.01, streams.get(1).getRate(), 1e-12);
        assertNull(streams.get(1).getBurstTime());
    }

    @Test
    void theChainRunsOnlyWhileTheFlowIsOn() {
        double rate = Folder.flow(folder().scenario("t.txt", "0 3 0.01 0.9 0 1001 10000"), 0, 3);
        // On for a tenth of the time at 0.01 / (0.01 + 0.1), less the 0.89 / 0.11 cycles that each burst takes to
        // start.
        assertEquals(0.01 / 0.11 * (1000 - 0.89 / 0.11) / 10000, rate, 1e-12);
    }

    @Test
    void aNodeMakesAtMostOnePacketACycle() {
        Scenario mesh = folder().scenario("t.txt", "0 1 0.05 0.6\n0 2 0.05 0.6\n");
        assertEquals(0.6, Folder.flow(mesh, 0, 1), 1e-12);
        assertEquals(0.4, Folder.flow(mesh, 0, 2), 1e-12);
    }

    @Test
    void flowsThatGoOnAndOffShareTheirNodesChain() {
        for (int seed = 0; seed < 30; seed++) {
            var random = new Random(seed);
            double[][] rows = new double[3][];
            var table = new StringBuilder();
            for (int i = 0; i < rows.length; i++) {
                int period = List.of(12, 20, 30).get(random.nextInt(3));
                int on = random.nextInt(period / 2);
                int off = on + 2 + random.nextInt(period - on - 2);
                rows[i] = new double[] {random.nextDouble() / 3, random.nextDouble(), on, off, period};
                table.append("0 %d %s %s %d %d %d%n".formatted(i + 1, rows[i][0], rows[i][1], on, off, period));
            }
            Scenario mesh = folder().scenario("t.txt", table.toString());
            double[] expected = cycleByCycle(rows, 60);
            for (int i = 0; i < rows.length; i++) {
                assertEquals(expected[i], Folder.flow(mesh, 0, i + 1), 1e-12, table::toString);
            }
        }
    }

    @Test
    void valuesOutOfRangeTakeNoximsDefaults() {
        String table = "0 1 -1\n1 2 0.02 7\n2 3 0.03 -1 -1 -1 -1\n3 0 0.04 0.04 49 -1 100\n";
        Scenario mesh = Scenario.of(
                folder().into("mesh radix=2 rate=0.007", "t.txt", table).network());
        assertEquals(0.007, Folder.flow(mesh, 0, 1), 1e-15);
        assertEquals(0.02, Folder.flow(mesh, 1, 2), 1e-15);
        assertEquals(0.03, Folder.flow(mesh, 2, 3), 1e-15);
        assertEquals(0.02, Folder.flow(mesh, 3, 0), 1e-15);
    }

    @Test
    void flowsGoAlongTheRowFirst() {
        Scenario mesh = folder().scenario("t.txt", TWO_FLOWS);
        for (int[] pair : new int[][] {{0, 5}, {1, 8}}) {
            assertTrue(mesh.routes()
                    .linksBetween(pair[0], pair[1])
                    .containsAll(List.of(Folder.link(mesh, "S1-S2"), Folder.link(mesh, "S2-S5"))));
        }
        assertFalse(mesh.warnings().toString().contains("along the row"));
    }

    @Test
    void aModelThatRoutesInAnotherOrderSaysSo() {
        Imported imported = folder().into("mesh radix=3 rate=0.01", "t.txt", TWO_FLOWS);
        Folder.assertNoted(Scenario.of(imported.network()).warnings(), "along the row first");
        Imported line = folder().into("mesh radix=9 dimensions=1 rate=0.01", "t.txt", TWO_FLOWS);
        assertEquals(List.of(), Scenario.of(line.network()).warnings());
    }

    @Test
    void noximsOtherFilesAreDeclinedAsWhatTheyAre() {
        folder().assertRefused(
                        "s.yaml", "# size\nmesh_dim_x: 4\nHubs:\n  rx: [0, 1]\n", "needs a value for mesh_dim_y");
        folder().assertRefused("t.txt", "0 1\n2 3\n-1\n1 0\n", ":3: -1 ends a cycle");
    }
}
