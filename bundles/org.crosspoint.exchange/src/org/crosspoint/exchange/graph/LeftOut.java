package org.crosspoint.exchange.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.Notes;

/** Lists the attributes that nothing has read. */
final class LeftOut {
    /** Names that suggest a speed, a size or a choice of route, where most are about looks or places. */
    private static final Pattern BEARS_ON_FIGURES = Pattern.compile("(?i).*(bandwidth|bw|capacit|speed|rate(?!d)|cost"
            + "|weight|metric|latenc|delay|buffer|vcs|channel|flit|clock|freq|load|traffic|rout|fail|lanes).*");

    private LeftOut() {}

    static void list(String owner, Collection<AttributeGraph.Item> items, Set<String> passedOver, Notes notes) {
        Map<Boolean, List<String>> names = items.stream()
                .flatMap(item -> item.attributes().keySet().stream())
                .distinct()
                .filter(name -> !passedOver.contains(name))
                .sorted()
                .collect(Collectors.partitioningBy(BEARS_ON_FIGURES.asMatchPredicate()));
        notes.keepList("Left out the " + owner + " attributes", names.get(true));
        notes.addList(
                "Left out the " + (names.get(true).isEmpty() ? "" : "other ") + owner + " attributes",
                names.get(false));
    }
}
