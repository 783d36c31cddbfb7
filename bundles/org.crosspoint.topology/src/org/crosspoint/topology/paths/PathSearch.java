package org.crosspoint.topology.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.paths.Paths.Path;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lists paths depth first, the likeliest step first. Messages that have taken the same steps may differ in their
 * waypoint or their phase, so each branch keeps all the states that they can be in.
 */
final class PathSearch {
    private record State(RouteTree tree, int number) {}

    private record Branch(@Nullable Branch before, int lane, Map<State, Double> states) {
        double share() {
            return states.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private final Routes routes;
    private final RouteTree last;
    private final IntUnaryOperator stepOfLane;
    private final int most;

    /** @param stepOfLane the same lane for lanes that are not told apart */
    PathSearch(Routes routes, RouteTree toDestination, IntUnaryOperator stepOfLane, int most) {
        this.routes = routes;
        this.stepOfLane = stepOfLane;
        this.most = most;
        last = toDestination;
    }

    Paths from(int source) {
        var found = new ArrayList<Path>();
        var open = new ArrayDeque<Branch>();
        if (routes.reaching(last).test(source)) {
            open.push(new Branch(null, -1, starts(source)));
        }
        while (!open.isEmpty() && found.size() < most) {
            Branch branch = open.pop();
            if (branch.states().containsKey(new State(last, RouteTree.ARRIVED))) {
                found.add(pathTo(branch));
            } else {
                onward(branch).stream()
                        .sorted(Comparator.comparingDouble(Branch::share))
                        .forEach(open::push);
            }
        }
        found.sort(Comparator.comparingDouble((Path path) -> -path.share()));
        return new Paths(List.copyOf(found), open.isEmpty());
    }

    private Map<State, Double> starts(int source) {
        Optional<Detours> detours = routes.detours().filter(Detours::isAlwaysTaken);
        List<RouteTree> trees = detours.map(ways ->
                        IntStream.range(0, ways.count()).mapToObj(ways::towards).toList())
                .orElse(List.of(last));
        var states = new LinkedHashMap<State, Double>();
        trees.forEach(tree -> states.put(new State(tree, tree.start(source)), 1.0 / trees.size()));
        return states;
    }

    /** From the highest lane down, so that among equals the lowest is taken from the stack first. */
    private Collection<Branch> onward(Branch branch) {
        var byStep = new TreeMap<Integer, Branch>(Comparator.reverseOrder());
        branch.states().forEach((state, share) -> {
            RouteTree tree = state.tree();
            for (int hop = tree.firstHop(state.number()); hop < tree.endHop(state.number()); hop++) {
                int lane = tree.lane(hop);
                int reached = routes.lanes().target(lane);
                State next = tree != last && (tree.next(hop) == RouteTree.ARRIVED || routes.exitsEarlyAt(reached, last))
                        ? new State(last, last.start(reached))
                        : new State(tree, tree.next(hop));
                byStep.computeIfAbsent(
                                stepOfLane.applyAsInt(lane), step -> new Branch(branch, step, new LinkedHashMap<>()))
                        .states()
                        .merge(next, share * tree.share(state.number(), hop), Double::sum);
            }
        });
        return byStep.values();
    }

    private Path pathTo(Branch end) {
        var lanes = new ArrayDeque<Integer>();
        for (Branch branch = end; branch != null && branch.lane() >= 0; branch = branch.before()) {
            lanes.push(branch.lane());
        }
        List<Edge> links = lanes.stream()
                .map(lane -> routes.graph().links().get(routes.lanes().link(lane)))
                .toList();
        return new Path(end.share(), links, List.copyOf(lanes));
    }
}
