package org.crosspoint.study.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;

/**
 * One of the equal parts of a sweep.
 *
 * @param number from 1 to the count
 */
public record Shard(int number, int count) {
    public static final int MOST = 10_000;
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    public Shard {
        Limits.require(count, MOST, "shards");
        if (number < 1 || number > count) {
            throw new InputException(
                    "There is no shard " + number + "/" + count + ". Shards are numbered from 1 to their count.");
        }
    }

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("'" + text + "' is not a shard. Write the third of eight as 3/8.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Shards take turns, and keep a point's solvers together, so that each gets its part of the slow ones. */
    public static Shard holding(Plan plan, int index, int count) {
        return new Shard(index / plan.contenders().size() % count + 1, count);
    }

    /** The indexes of its points. */
    public IntStream points(Plan plan) {
        return IntStream.range(0, plan.size()).filter(index -> equals(holding(plan, index, count)));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
