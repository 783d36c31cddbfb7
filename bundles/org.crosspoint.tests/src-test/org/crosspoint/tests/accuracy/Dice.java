package org.crosspoint.tests.accuracy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random choices that are the same on every platform. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        // The first numbers of neighbouring seeds would otherwise be alike.
        long spread = seed * 0x9E3779B97F4A7C15L;
        random = new Random(spread ^ spread >>> 32);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Each factor of two in the range is as likely as any other. */
    double logUniform(double least, double most) {
        return rounded(least * StrictMath.pow(most / least, random.nextDouble()));
    }

    /** A choice that stands twice is twice as likely. */
    int oneOf(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String oneOf(String... choices) {
        return oneOf(List.of(choices));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** That many different ones, or all, in their own order. */
    <T> List<T> some(int count, List<T> choices) {
        var shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        List<T> chosen = shuffled.subList(0, Math.min(count, choices.size()));
        return choices.stream().filter(chosen::contains).toList();
    }

    /** To three digits, as a person would type it. */
    static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }
}
