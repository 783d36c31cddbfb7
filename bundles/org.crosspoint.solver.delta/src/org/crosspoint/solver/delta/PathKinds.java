package org.crosspoint.solver.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** Sorts paths into kinds. Paths through servers of the same demands have the same transmission time. */
final class PathKinds {
    /** The kind of a path with no server. */
    static final int EMPTY = 0;

    /**
     * @param groups of its servers, sorted
     * @param serviceTime of each of them; NaN if they differ
     */
    record Kind(List<Integer> groups, double serviceTime) {}

    private final Lanes lanes;
    private final Pins pins;
    private final List<Kind> kinds = new ArrayList<>(List.of(new Kind(List.of(), 0)));
    private final Map<Kind, Integer> indexOfKind = new HashMap<>();

    /** For each link, the last extension through it, which in a delta network is nearly always the next one too. */
    private final int[] lastRest;

    private final int[] lastKind;
    private final Map<Step, Integer> steps = new HashMap<>();

    private record Step(int rest, int group, double serviceTime) {}

    PathKinds(Scenario scenario, Pins pins) {
        this.pins = pins;
        lanes = scenario.routes().lanes();
        lastRest = new int[scenario.graph().links().size()];
        lastKind = new int[lastRest.length];
        Arrays.fill(lastRest, -1);
    }

    int count() {
        return kinds.size();
    }

    Kind get(int index) {
        return kinds.get(index);
    }

    /** The kind of the path from each state. */
    int[] of(RouteTree tree) {
        int[] kind = new int[tree.stateCount()];
        for (int state = 1; state < kind.length; state++) {
            int hop = tree.firstHop(state);
            kind[state] = through(lanes.link(tree.lane(hop)), kind[tree.next(hop)]);
        }
        return kind;
    }

    private int through(int link, int rest) {
        if (pins.groupOf(link) == Pins.NO_SERVER) {
            return rest;
        }
        if (lastRest[link] != rest) {
            lastRest[link] = rest;
            lastKind[link] =
                    steps.computeIfAbsent(new Step(rest, pins.groupOf(link), pins.serviceTime(link)), this::extend);
        }
        return lastKind[link];
    }

    private int extend(Step step) {
        Kind rest = kinds.get(step.rest());
        List<Integer> groups = Stream.concat(rest.groups().stream(), Stream.of(step.group()))
                .sorted()
                .toList();
        double serviceTime =
                step.rest() == EMPTY || rest.serviceTime() == step.serviceTime() ? step.serviceTime() : Double.NaN;
        return indexOfKind.computeIfAbsent(new Kind(groups, serviceTime), kind -> {
            kinds.add(kind);
            return kinds.size() - 1;
        });
    }
}
