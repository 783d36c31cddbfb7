package org.crosspoint.topology;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.model.Network;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.check.Problem;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.GraphException;

/** Checks a whole model: its elements, and the routes of each workload. */
public final class Validation {
    private Validation() {}

    /**
     * Every problem, errors first. All errors but one stop analysis: routing that can deadlock may still be simulated.
     */
    public static List<Problem> check(Network network) {
        var problems = new LinkedHashSet<Problem>(ModelCheck.hardware(network));
        boolean routable = problems.stream().noneMatch(Problem::isError);
        network.getWorkloads().forEach(workload -> problems.addAll(ModelCheck.workload(workload)));
        if (network.getWorkloads().isEmpty()) {
            problems.add(Problem.error(network, "it has no workload", "Add one."));
        }
        if (routable) {
            collect(problems, () -> {
                var builder = new ScenarioBuilder(network);
                network.getWorkloads()
                        .forEach(workload -> collect(
                                problems,
                                () -> deadlock(network, builder.build(workload)).ifPresent(problems::add)));
            });
        }
        return problems.stream().sorted(Comparator.comparing(Problem::severity)).toList();
    }

    /** What would free the routing of its deadlock cycle, as a sentence. */
    public static String deadlockRemedy(Scenario scenario) {
        return scenario.routes().deadlockRemedy();
    }

    private static void collect(Set<Problem> problems, Runnable step) {
        try {
            step.run();
        } catch (InvalidModelException e) {
            problems.addAll(e.errors());
        }
    }

    private static Optional<Problem> deadlock(Network network, Scenario scenario) {
        return scenario.deadlockCycle().stream().findFirst().map(lane -> {
            Edge link = scenario.graph().links().get(scenario.routes().lanes().link(lane));
            return new GraphException(
                            link.ref(),
                            scenario.fabric().routing()
                                    + " routing can deadlock, because each of these links waits for the next: "
                                    + scenario.describeDeadlockCycle(),
                            deadlockRemedy(scenario))
                    .problemIn(network);
        });
    }
}
