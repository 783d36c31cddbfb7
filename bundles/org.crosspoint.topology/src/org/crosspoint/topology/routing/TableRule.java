package org.crosspoint.topology.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.RoutingOptions.TableRow;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The user's own routes. At each vertex the most specific rows apply: a source counts before a destination, and a node
 * before its switch. The links from and to a node need no rows.
 */
final class TableRule implements RoutingRule {
    private static final int ANY = TableRow.ANY;

    private record Key(int at, int source, int destination) {}

    /**
     * What a phase stands for.
     *
     * @param source the message's source, if some row depends on it
     * @param row the row that it is following, and the links of it that it has crossed
     */
    private record Progress(int source, @Nullable TableRow row, int crossed) {}

    private final Graph graph;
    private final Map<Key, List<TableRow>> rows;

    /** By destination: the sources that have rows of their own. */
    private final Map<Integer, Set<Integer>> namedSources = new HashMap<>();

    private final int[] classes;

    TableRule(Graph graph) {
        this.graph = graph;
        List<TableRow> used = graph.routingOptions().table().stream()
                .filter(row -> row.weight() > 0)
                .sorted(TableRule::canonicalOrder)
                .toList();
        rows = used.stream()
                .collect(Collectors.groupingBy(
                        (TableRow row) -> new Key(row.links().get(0).from(), row.source(), row.destination())));
        classes = new int[graph.links().size()];
        Arrays.fill(classes, 1);
        for (TableRow row : used) {
            namedSources
                    .computeIfAbsent(row.destination(), key -> new HashSet<>())
                    .add(row.source());
            for (int i = 0; i < row.links().size(); i++) {
                Edge link = row.links().get(i);
                if (link.role() == Edge.Role.NETWORK) {
                    classes[link.index()] =
                            Math.max(classes[link.index()], row.channelClasses().get(i) + 1);
                }
            }
        }
    }

    /** The order of the rows in the file must not reach the simulator's random numbers. */
    private static int canonicalOrder(TableRow one, TableRow other) {
        int byLinks = Arrays.compare(lanesOf(one), lanesOf(other));
        return byLinks != 0 ? byLinks : Double.compare(one.weight(), other.weight());
    }

    private static int[] lanesOf(TableRow row) {
        return IntStream.concat(
                        row.links().stream().mapToInt(Edge::index),
                        row.channelClasses().stream().mapToInt(Integer::intValue))
                .toArray();
    }

    @Override
    public int classesOn(int link) {
        return classes[link];
    }

    @Override
    public boolean hasTiesAt(int vertex) {
        return false;
    }

    @Override
    public boolean needsEveryChoice() {
        return true;
    }

    @Override
    public String deadlockRemedy(int classCount) {
        boolean lacksChannels = graph.links().stream().anyMatch(link -> link.virtualChannels() < classes[link.index()]);
        return lacksChannels
                ? RoutingRule.super.deadlockRemedy(classCount)
                : "Change a route on the cycle or give it a channel class of its own, or set bufferDepth to unlimited.";
    }

    @Override
    public Chooser towards(int destination) {
        return new Lookup(destination);
    }

    /** The table as messages to one destination see it. */
    private final class Lookup implements Chooser {
        /** The phase of a message that a row has led to the wrong node. */
        private static final int ASTRAY = 1;

        private final int destination;
        private final int[] lastSwitches;
        private final List<Progress> phases = new ArrayList<>(Collections.nCopies(2, new Progress(ANY, null, 0)));
        private final Map<Progress, Integer> numbers = new HashMap<>(Map.of(phases.get(0), 0));

        Lookup(int destination) {
            this.destination = destination;
            lastSwitches = graph.incoming(destination).stream()
                    .mapToInt(Edge::from)
                    .filter(graph::isSwitch)
                    .distinct()
                    .toArray();
        }

        @Override
        public void choose(int vertex, int phase, Choices choices) {
            if (phase == ASTRAY) {
                return;
            }
            Progress progress = phases.get(phase);
            TableRow following = progress.row();
            if (following != null) {
                offer(following, progress.crossed(), progress.source(), 1, choices);
                return;
            }
            int source = graph.isSwitch(vertex) || !isNamed(vertex) ? progress.source() : vertex;
            List<TableRow> found = rowsAt(vertex, source);
            found.forEach(row -> offer(row, 0, source, row.weight(), choices));
            if (found.isEmpty()) {
                impliedLinks(vertex, source)
                        .forEach(link -> choices.add(link.index(), 0, phaseOf(new Progress(source, null, 0))));
            }
        }

        private void offer(TableRow row, int crossed, int source, double weight, Choices choices) {
            Edge link = row.links().get(crossed);
            boolean goesOn = crossed + 1 < row.links().size();
            int phase = graph.isSwitch(link.to())
                    ? phaseOf(goesOn ? new Progress(source, row, crossed + 1) : new Progress(source, null, 0))
                    : ASTRAY;
            choices.add(link.index(), row.channelClasses().get(crossed), phase, weight);
        }

        private List<TableRow> rowsAt(int vertex, int source) {
            boolean isLast = Arrays.stream(lastSwitches).anyMatch(last -> last == vertex);
            for (int from : namesOf(source)) {
                List<TableRow> found =
                        new ArrayList<>(rows.getOrDefault(new Key(vertex, from, destination), List.of()));
                for (int i = 0; i < lastSwitches.length && found.isEmpty() && !isLast; i++) {
                    found.addAll(rows.getOrDefault(new Key(vertex, from, lastSwitches[i]), List.of()));
                }
                if (!found.isEmpty()) {
                    return found;
                }
            }
            return List.of();
        }

        /** To the destination if a link leads there; from a node, to those of its switches that know a way on. */
        private List<Edge> impliedLinks(int vertex, int source) {
            List<Edge> last = graph.outgoing(vertex).stream()
                    .filter(link -> link.to() == destination)
                    .toList();
            if (!last.isEmpty() || graph.isSwitch(vertex)) {
                return last;
            }
            List<Edge> first = graph.outgoing(vertex).stream()
                    .filter(link -> graph.isSwitch(link.to()))
                    .toList();
            List<Edge> known = first.stream()
                    .filter(link -> !rowsAt(link.to(), source).isEmpty()
                            || !impliedLinks(link.to(), source).isEmpty())
                    .toList();
            return known.isEmpty() ? first : known;
        }

        /** What rows may call a source, the most specific first. */
        private int[] namesOf(int source) {
            if (source == ANY) {
                return new int[] {ANY};
            }
            IntStream switches =
                    graph.outgoing(source).stream().mapToInt(Edge::to).filter(graph::isSwitch);
            return IntStream.concat(IntStream.concat(IntStream.of(source), switches), IntStream.of(ANY))
                    .toArray();
        }

        private boolean isNamed(int source) {
            return IntStream.concat(IntStream.of(destination), Arrays.stream(lastSwitches))
                    .mapToObj(name -> namedSources.getOrDefault(name, Set.of()))
                    .anyMatch(named ->
                            Arrays.stream(namesOf(source)).anyMatch(name -> name != ANY && named.contains(name)));
        }

        private int phaseOf(Progress progress) {
            return numbers.computeIfAbsent(progress, key -> {
                phases.add(progress);
                return phases.size() - 1;
            });
        }
    }
}
