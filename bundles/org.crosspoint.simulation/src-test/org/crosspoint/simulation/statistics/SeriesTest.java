package org.crosspoint.simulation.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Distribution.Point;
import org.junit.jupiter.api.Test;

class SeriesTest {
    /** The mean of 1 to 4 has a standard error of sqrt(5/12), and Student's point for 3 degrees is 3.1824. */
    @Test
    void theIntervalIsStudents() {
        Estimate estimate = series(4, batch -> batch + 1).estimate();
        assertEquals(2.5, estimate.value());
        assertEquals(3.1824 * Math.sqrt(5 / 12.0), estimate.halfWidth(), 1e-4);
    }

    @Test
    void oneObservationHasNoInterval() {
        Estimate estimate = new Series(new double[] {0, 6, 0}, new double[] {0, 2, 0}).estimate();
        assertEquals(3, estimate.value());
        assertEquals(Double.POSITIVE_INFINITY, estimate.precision());
        assertFalse(new Series(new double[3], new double[3]).estimate().exists());
    }

    @Test
    void findsATransientButNotInNoise() {
        assertTrue(series(32, batch -> 10 - 8 * Math.exp(-batch / 2.0) + batch % 2 * 0.1)
                .hasTransient());
        assertTrue(series(32, batch -> batch).hasTransient());
        assertFalse(series(32, batch -> 10 + batch % 2).hasTransient());
        assertFalse(series(32, batch -> 0.1).hasTransient());
    }

    @Test
    void quantilesOfWholeTimesAreExactThroughMerges() {
        var ledger = new Ledger();
        Histogram histogram = ledger.histogram(Histogram.Detail.FINE);
        histogram.add(1e6);
        ledger.closeBatch(1);
        ledger.discard();
        for (int batch = 0; batch < Ledger.MOST_BATCHES; batch++) {
            IntStream.range(0, 101).forEach(histogram::add);
            ledger.closeBatch(1);
        }
        ledger.mergePairs();
        assertEquals(new Estimate(50, 0), histogram.quantile(0.5));
        assertEquals(99, histogram.quantile(0.99).value());
        assertEquals(64, ledger.total(Ledger.TIME));
    }

    @Test
    void timesThatDifferOnlyByRoundingMakeOneBin() {
        Histogram histogram = new Ledger().histogram(Histogram.Detail.COARSE);
        histogram.add(12.25);
        histogram.add(Math.nextUp(12.25));
        assertEquals(List.of(new Point(12.25, 1, 1)), histogram.density());
    }

    private static Series series(int batches, IntToDoubleFunction value) {
        return new Series(
                IntStream.range(0, batches).mapToDouble(value).toArray(),
                IntStream.range(0, batches).mapToDouble(batch -> 1).toArray());
    }
}
