package org.crosspoint.topology.routing;

import java.util.List;
import java.util.Optional;

/** Gathers the turns that a workload's messages may take under any routing, to find whether they can deadlock. */
public final class DeadlockCheck {
    private final Dependencies dependencies;
    private final Optional<RouteFlows> withDetours;

    public DeadlockCheck(Routes routes) {
        dependencies = new Dependencies(routes.graph(), routes.lanes());
        withDetours = routes.detours().map(detours -> new RouteFlows(routes, true, detours.isAlwaysTaken() ? 1 : 0.5));
    }

    /** Adds what each endpoint sends to the destination of one of {@link Routes#towards}. */
    public void add(RouteTree tree, double[] sentByEndpoint) {
        withDetours.ifPresentOrElse(
                flows -> flows.add(tree, sentByEndpoint),
                () -> dependencies.add(tree, tree.stateFlows(sentByEndpoint)));
    }

    /** The lanes of one cycle, each waiting for the next; empty if there is none. */
    public List<Integer> cycle() {
        return cycle(List.of());
    }

    /** The same for classes of traffic. It errs on the safe side: any class is taken to make any of the turns. */
    public List<Integer> cycle(List<ClassChannels> subnets) {
        withDetours.ifPresent(flows -> dependencies.addTurns(flows.ofTurns()));
        subnets.stream().filter(channels -> !channels.isUndivided()).forEach(dependencies::addSharedChannels);
        return dependencies.cycle();
    }
}
