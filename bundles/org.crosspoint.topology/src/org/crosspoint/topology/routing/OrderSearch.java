package org.crosspoint.topology.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Looks for an order of links that serves every pair with each link in it as few times as possible. That problem is hard,
 * so it tries the usual orders and then shuffles the best of them for a fixed amount of work, with a fixed seed.
 */
final class OrderSearch {
    private static final long WORK = 20_000_000;
    private static final int MOST_MOVES_PER_PLACE = 400;

    private final ShortestLinks shortest;
    private final LinkOrders usual;

    OrderSearch(ShortestLinks shortest, LinkOrders usual) {
        this.shortest = shortest;
        this.usual = usual;
    }

    /** Orders that all need the same, least, number of classes. */
    List<int[]> fewestClasses() {
        int classes = 1;
        while (serving(classes).isEmpty()) {
            classes++;
        }
        List<int[]> best = serving(classes);
        for (classes--; classes > 0; classes--) {
            Optional<int[]> found = rearranged(usual.with(classes).stream()
                    .min(Comparator.comparingInt(shortest::unserved))
                    .orElseThrow());
            if (found.isEmpty()) {
                break;
            }
            best = List.of(found.get());
        }
        return best.stream().map(shortest::withoutUnused).toList();
    }

    private List<int[]> serving(int classes) {
        return usual.with(classes).stream()
                .filter(order -> shortest.unserved(order) == 0)
                .toList();
    }

    /** Moves one link at a time to a random place, and keeps each move that serves no fewer pairs. */
    private Optional<int[]> rearranged(int[] order) {
        var random = new Random(1);
        int unserved = shortest.unserved(order);
        long moves = Math.min((long) MOST_MOVES_PER_PLACE * order.length, WORK / shortest.words() / order.length);
        for (long move = 0; move < moves && unserved > 0 && moves >= order.length; move++) {
            int from = random.nextInt(order.length);
            int to = random.nextInt(order.length);
            move(order, from, to);
            int after = shortest.unserved(order);
            if (after <= unserved) {
                unserved = after;
            } else {
                move(order, to, from);
            }
        }
        return unserved == 0 ? Optional.of(order) : Optional.empty();
    }

    private static void move(int[] order, int from, int to) {
        int link = order[from];
        System.arraycopy(order, from < to ? from + 1 : to, order, from < to ? from : to + 1, Math.abs(to - from));
        order[to] = link;
    }
}
