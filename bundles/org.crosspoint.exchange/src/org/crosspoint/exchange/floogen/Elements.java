package org.crosspoint.exchange.floogen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.Node;
import org.crosspoint.model.value.Limits;

/** The routers or endpoints that one entry describes: a single one, an array or a tree. */
final class Elements {
    static final int MOST_INDICES = 16;

    private static final int LONGEST_NAME = 200;

    private final YamlValue entry;
    private final String name;
    private final Map<List<Integer>, Node> byIndex = new LinkedHashMap<>();

    Elements(YamlValue entry) {
        this.entry = entry;
        name = entry.get("name").text();
        entry.doAt(() -> Limits.require(name.length(), LONGEST_NAME, "characters in a name"));
    }

    YamlValue entry() {
        return entry;
    }

    String name() {
        return name;
    }

    Map<List<Integer>, Node> byIndex() {
        return byIndex;
    }

    /** Makes the element with an index, under the name that floogen gives it. */
    <T extends Node> T add(List<Integer> index, Function<String, T> maker) {
        T node = entry.at(
                () -> maker.apply(name + index.stream().map(i -> "_" + i).collect(Collectors.joining())));
        byIndex.put(index, node);
        return node;
    }

    /** The indices of its array, the last varying fastest; or the empty index of a single element. */
    List<List<Integer>> arrayIndices() {
        List<YamlValue> sides = entry.items("array");
        if (sides.size() > 2) {
            throw entry.get("array").error("an array has one or two dimensions.");
        }
        return product(
                entry,
                sides.stream()
                        .map(side -> run(0, side.whole(1, Limits.SWITCHES) - 1))
                        .toList());
    }

    /** @param side {@code src} or {@code dst} */
    List<Node> select(YamlValue connection, String side) {
        List<String> given = Stream.of("_idx", "_range", "_lvl")
                .map(suffix -> side + suffix)
                .filter(key -> connection.find(key).isPresent())
                .toList();
        if (given.size() > 1) {
            throw connection.error("a connection cannot have both " + String.join(" and ", given) + ".");
        }
        if (given.isEmpty()) {
            return List.of(Optional.ofNullable(byIndex.get(List.of()))
                    .orElseThrow(() -> connection.error(name + " has several elements. Choose among them with " + side
                            + "_idx, " + side + "_range or " + side + "_lvl.")));
        }
        YamlValue choice = connection.get(given.get(0));
        if (given.get(0).endsWith("_lvl")) {
            return level(choice);
        }
        if (choice.items().size() > MOST_INDICES) {
            throw choice.error("no element has more than " + MOST_INDICES + " indices.");
        }
        List<List<Integer>> indices = given.get(0).endsWith("_idx")
                ? List.of(choice.items().stream().map(Elements::index).toList())
                : product(choice, choice.items().stream().map(Elements::range).toList());
        return indices.stream()
                .map(index -> Optional.ofNullable(byIndex.get(index))
                        .orElseThrow(() -> choice.error(name + " has no element " + index + ".")))
                .toList();
    }

    private List<Node> level(YamlValue choice) {
        if (index(choice) >= entry.items("tree").size()) {
            throw choice.error(name + " is not a tree with a level " + choice.text() + ". The roots are level 0.");
        }
        return byIndex.keySet().stream()
                .filter(index -> index.size() == index(choice) + 1)
                .map(byIndex::get)
                .toList();
    }

    private static int index(YamlValue value) {
        return value.whole(0, Limits.SWITCHES);
    }

    private static List<Integer> range(YamlValue pair) {
        if (pair.items().size() != 2) {
            throw pair.error("a range has a pair [first, last] for each dimension.");
        }
        return run(index(pair.items().get(0)), index(pair.items().get(1)));
    }

    /** Both ends are included, and it may count down. */
    private static List<Integer> run(int first, int last) {
        return IntStream.rangeClosed(0, Math.abs(last - first))
                .mapToObj(i -> first + Integer.signum(last - first) * i)
                .toList();
    }

    private static List<List<Integer>> product(YamlValue place, List<List<Integer>> runs) {
        double count = runs.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        place.doAt(() -> Limits.require(count, Limits.SWITCHES, "elements"));
        List<List<Integer>> indices = List.of(List.of());
        for (List<Integer> run : runs) {
            indices = indices.stream()
                    .flatMap(start -> run.stream().map(i -> extended(start, i)))
                    .toList();
        }
        return indices;
    }

    static List<Integer> extended(List<Integer> index, int last) {
        return Stream.concat(index.stream(), Stream.of(last)).toList();
    }
}
