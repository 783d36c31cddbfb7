package org.crosspoint.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.crosspoint.analysis.result.Status;
import org.junit.jupiter.api.Test;

class ResultTableTest {
    private static String table(Status status, Detail... details) throws IOException {
        var out = new StringBuilder();
        ResultTable.write(Results.withStatus(status), Set.of(details), out);
        return out.toString();
    }

    @Test
    void namesTheBottleneckAndTheExtremes() throws IOException {
        assertEquals("""
                test: solved in 0.000 s, 12,000 cycles
                Bottleneck: memory 記憶, busy 50.0% of the time

                Summary, with 95% confidence
                  latency             12.35  ±0.046  cycles
                  memoryUtilization  0.3125
                  cost                 1536

                Elements               lowest        highest
                  memory utilization    0.125  =1+1      0.5  記憶
                  link waitingTime    0.00001        0.00001

                Not modelled
                  linkScv: Left out.
                """, table(Status.SOLVED));
    }

    @Test
    void listsEverythingOnRequest() throws IOException {
        String table = table(Status.SOLVED, Detail.values()).replaceAll(" +", " ");
        for (String row : List.of("a,\"b\" 0.25", " high 0.75 ±0.25", "P0 <script> 7", " 1 0.25 1")) {
            assertTrue(table.contains(row + "\n"), table);
        }
    }

    @Test
    void saysThatAFailedSolveHasNoFigures() throws IOException {
        String table = table(Status.NOT_CONVERGED, Detail.values());
        assertTrue(table.startsWith("test: did not converge"), table);
        assertFalse(table.contains("latency"), table);
    }

    @Test
    void keepsColumnsWhateverTheCellsHold() throws IOException {
        var out = new StringBuilder();
        new TextTable("lr").row("記憶", "1").row("a\nb\033", "22").write(out, "");
        assertEquals("記憶   1\na b   22\n", out.toString());
    }
}
