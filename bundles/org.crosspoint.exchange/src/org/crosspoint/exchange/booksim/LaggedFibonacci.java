package org.crosspoint.exchange.booksim;

import java.util.Arrays;

/**
 * BookSim's whole random numbers, which fix its random permutations and hot spots. They are Knuth's sequence
 * x[i] = x[i - 100] - x[i - 37] modulo 2^30, of which 100 in every 1009 are used.
 */
final class LaggedFibonacci {
    /** The seed until a run sets its own, which it does only after it has made its traffic patterns. */
    static final int UNSEEDED = 314_159;

    private static final int LONG_LAG = 100;
    private static final int SHORT_LAG = 37;
    private static final int MASK = (1 << 30) - 1;
    private static final int STRIDE = 1009;
    private static final int SEPARATING_SQUARINGS = 69;
    private static final int WARM_UP = 10 * (2 * LONG_LAG - 1);

    /** The last 100 terms; term i is at i modulo 100. */
    private final int[] terms = new int[LONG_LAG];

    private int oldest;
    private int used;

    /** The start is a polynomial, raised to a power that depends on the seed, so that seeds give distant stretches. */
    LaggedFibonacci(int seed) {
        int[] polynomial = new int[LONG_LAG];
        long coefficient = (seed + 2L) & (MASK - 1);
        for (int i = 0; i < LONG_LAG; i++) {
            polynomial[i] = (int) coefficient;
            coefficient = coefficient * 2 > MASK ? coefficient * 2 - (MASK - 1) : coefficient * 2;
        }
        polynomial[1]++;
        for (int bits = seed & MASK; bits != 0; bits >>= 1) {
            polynomial = spread(polynomial, 2, 0);
            polynomial = bits % 2 == 1 ? spread(polynomial, 1, 1) : polynomial;
        }
        for (int i = 0; i < SEPARATING_SQUARINGS; i++) {
            polynomial = spread(polynomial, 2, 0);
        }
        for (int i = 0; i < LONG_LAG; i++) {
            terms[i] = polynomial[(i + SHORT_LAG) % LONG_LAG];
        }
        skip(WARM_UP);
    }

    /** A number from 0 to one below the bound. */
    int below(int bound) {
        if (used == LONG_LAG) {
            skip(STRIDE - LONG_LAG);
            used = 0;
        }
        used++;
        int term = terms[oldest];
        skip(1);
        return term % bound;
    }

    private void skip(int count) {
        for (int i = 0; i < count; i++) {
            terms[oldest] = (terms[oldest] - terms[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG]) & MASK;
            oldest = (oldest + 1) % LONG_LAG;
        }
    }

    /** Moves the term of each power p to factor * p + shift, and reduces modulo z^100 + z^37 + 1. */
    private static int[] spread(int[] polynomial, int factor, int shift) {
        int[] wide = new int[2 * LONG_LAG];
        for (int power = 0; power < LONG_LAG; power++) {
            wide[factor * power + shift] = polynomial[power];
        }
        for (int power = wide.length - 1; power >= LONG_LAG; power--) {
            // Knuth's shift carries the top term round with its sign kept.
            int sign = shift == 0 ? -1 : 1;
            wide[power - LONG_LAG + SHORT_LAG] = (wide[power - LONG_LAG + SHORT_LAG] - wide[power]) & MASK;
            wide[power - LONG_LAG] = (wide[power - LONG_LAG] + sign * wide[power]) & MASK;
        }
        return Arrays.copyOf(wide, LONG_LAG);
    }
}
