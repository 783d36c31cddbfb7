package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Ties;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Scenario;
import org.eclipse.emf.common.util.EList;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A result depends on the network, and not on how its file happens to be written. */
class InvarianceTest {
    private static final double ROUNDING = 1e-9;
    private static final double CONVERGENCE = 1e-3;

    @TestFactory
    Stream<DynamicTest> renamingAndReorderingChangeNothing() {
        return Trial.each(Trial.all().stream(), trial -> {
            var random = new Random(trial.name.hashCode());
            Network changed = Networks.copy(trial.network);
            Map<String, String> originalIds = rename(changed, random);
            reorder(changed, random);
            Snapshot before = Snapshot.of(
                    trial.solver.isSimulator() ? trial.solve(trial.scenario, Trial.FEW_CYCLES) : trial.result());
            Snapshot after = Snapshot.of(
                    trial.solve(Scenario.of(changed), Trial.FEW_CYCLES), id -> originalIds.getOrDefault(id, id));
            assertEquals(Optional.empty(), before.differenceFrom(after, ROUNDING), trial.name);
        });
    }

    /** Numbers fix the order in which solvers visit nodes. They mean something only to some traffic and routing. */
    @TestFactory
    Stream<DynamicTest> renumberingChangesNoModelsAnswer() {
        return Trial.each(
                Trial.all().stream().filter(trial -> !trial.solver.isSimulator() && ignoresNumbers(trial.network)),
                trial -> {
                    Network changed = Networks.copy(trial.network);
                    var nodes = new ArrayList<>(changed.getNodes());
                    Collections.shuffle(nodes, new Random(trial.name.hashCode()));
                    for (Class<? extends Node> kind : List.of(Processor.class, Memory.class, Switch.class)) {
                        List<Node> ofKind =
                                nodes.stream().filter(kind::isInstance).toList();
                        IntStream.range(0, ofKind.size())
                                .forEach(number -> ofKind.get(number).setNumber(number));
                    }
                    Snapshot after = Snapshot.of(trial.solve(Scenario.of(changed), Trial.FEW_CYCLES));
                    assertEquals(
                            Optional.empty(),
                            Snapshot.of(trial.result()).differenceFrom(after, CONVERGENCE),
                            trial.name);
                });
    }

    @TestFactory
    Stream<DynamicTest> oneSolverServesSeveralThreads() {
        return Trial.each(Trial.of(Corpus.families()).stream(), trial -> {
            List<Snapshot> answers = IntStream.range(0, 3)
                    .parallel()
                    .mapToObj(thread -> Snapshot.of(trial.solve(trial.scenario, Trial.FEW_CYCLES)))
                    .toList();
            assertEquals(1, Set.copyOf(answers).size(), trial.name);
        });
    }

    private static boolean ignoresNumbers(Network network) {
        Workload workload = Networks.workload(network, null);
        return network.getTies() == Ties.SPLIT
                && network.getRouting() != Routing.UP_DOWN
                && (workload.getTraffic() == Pattern.UNIFORM || workload.getTraffic() == Pattern.MATRIX)
                && (workload.getHotFraction() == 0 || workload.getHotNode() != null);
    }

    /** Gives every element another name and id, and returns the old ids by the new. */
    private static Map<String, String> rename(Network network, Random random) {
        // Nodes without a number are ordered by name, so they get the number that they have now.
        for (Class<? extends Node> kind : List.of(Processor.class, Memory.class, Switch.class)) {
            List<? extends Node> nodes = Networks.nodes(network, kind);
            if (nodes.stream().anyMatch(node -> node.getNumber() == null)) {
                IntStream.range(0, nodes.size())
                        .forEach(number -> nodes.get(number).setNumber(number));
            }
        }
        var elements = new ArrayList<>(Networks.hardware(network));
        Collections.shuffle(elements, random);
        var originalIds = new HashMap<String, String>();
        for (Element element : elements) {
            String id = "x" + originalIds.size();
            originalIds.put(id, element.getId());
            element.setId(id);
            element.setName("N" + id);
        }
        network.setName("another name");
        network.setRecipe(null);
        return originalIds;
    }

    private static void reorder(Network network, Random random) {
        Workload workload = Networks.workload(network, null);
        shuffle(network.getNodes(), random);
        shuffle(network.getLinks(), random);
        shuffle(workload.getFlows(), random);
        shuffle(workload.getOverrides(), random);
        for (Node node : network.getNodes()) {
            shuffle(node.getPorts(), random);
            node.setBounds(null);
        }
    }

    private static void shuffle(EList<?> list, Random random) {
        for (int place = list.size() - 1; place > 0; place--) {
            list.move(place, random.nextInt(place + 1));
        }
    }
}
