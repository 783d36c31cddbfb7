package org.crosspoint.exchange.booksim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LaggedFibonacciTest {
    /** Knuth's own check: from seed 310952, the 2,010th batch of 1,009 starts with this number. */
    @Test
    void theSequenceIsKnuths() {
        var random = new LaggedFibonacci(310_952);
        for (int drawn = 0; drawn < 2009 * 100; drawn++) {
            random.below(2);
        }
        assertEquals(995_235_265, random.below(1 << 30));
    }
}
