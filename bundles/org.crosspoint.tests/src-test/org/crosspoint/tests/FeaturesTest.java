package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Cosmetics;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Whatever the metamodel has gained since the first release reaches only the solvers that understand it. */
class FeaturesTest {
    /** Additions that no solver needs to know of, and why. A class or enum stands for all that it holds. */
    private static final Map<String, String> RESOLVED = Map.of(
            "Workload.loadFactor", "it is multiplied into the rates",
            "Network.importNotes", "they become warnings of the scenario",
            "Workload.importNotes", "they become warnings of the scenario",
            "Network.routingTable", "it counts only under routing=table, which is a feature",
            "RouteEntry", "it is a row of the routing table",
            "SpareChannels", "it holds the values of a feature",
            "CongestionSignal", "it holds the values of a feature",
            "StudyKind.failures", "studies are cosmetic");

    /** The same for units, streams and classes. */
    private static final Map<String, String> RESOLVED_IN_SYSTEMS = Map.of(
            "Network.clock", "it only says what a cycle stands for",
            "Network.width", "it only says what a flit stands for",
            "Network.crossingDelay", "it counts only where a link or switch has its own clock, which is a feature",
            "Network.headerFlits", "it counts only in streams, which are a feature",
            "Network.classes", "they count only where a stream or a transaction names one, which is a feature",
            "Network.arbitration", "each of its new values is a feature",
            "Arbitration", "it holds the values of a feature",
            "TrafficClass", "it counts only where a stream or a transaction names it",
            "TrafficStream", "the workload's streams are a feature",
            "Operation", "it belongs to a stream");

    /** The same for what helps to design a network. */
    private static final Map<String, String> RESOLVED_IN_DESIGNS = Map.of(
            "Network.groups", "their values become those of their members",
            "Group", "its values become those of its members",
            "Memory.ownDefaults", "it only keeps a group's value away",
            "Note", "notes are cosmetic",
            "Network.wireCost", "it only weighs the cost, which no solver computes",
            "Network.bufferCost", "it only weighs the cost, which no solver computes",
            "Network.crossbarCost", "it only weighs the cost, which no solver computes");

    /** It has only the methods that the first release knew, and no assumptions at all. */
    private static final class FirstReleaseSolver implements Solver {
        @Override
        public String id() {
            return "old";
        }

        @Override
        public String title() {
            return "Takes anything";
        }

        @Override
        public int rank() {
            return 100;
        }

        @Override
        public Optional<Obstacle> obstacle(Scenario scenario) {
            return Optional.empty();
        }

        @Override
        public Result solve(Scenario scenario, Run run) {
            throw new AssertionError("It is only asked whether it applies");
        }
    }

    @Test
    void everyAdditionIsAFeatureOrCosmeticOrResolved() throws IOException {
        Set<String> released = released();
        var unmarked = new ArrayList<String>();
        for (EClassifier type : XpnetPackage.eINSTANCE.getEClassifiers()) {
            if (!released.contains(type.getName())) {
                unmarked.add(type.getName());
            } else if (type instanceof EClass owner) {
                owner.getEStructuralFeatures().stream()
                        .filter(feature -> !isFeature(feature) && !Cosmetics.isCosmetic(feature))
                        .forEach(feature -> unmarked.add(Edit.nameOf(feature)));
            } else if (type instanceof EEnum words) {
                words.getELiterals().stream()
                        .filter(word -> !isFeature(word))
                        .forEach(word -> unmarked.add(words.getName() + "." + word.getLiteral()));
            }
        }
        unmarked.removeAll(released);
        // What was typed with a unit is turned into the plain attribute of the same name.
        unmarked.removeIf(name -> name.endsWith(".inUnits"));
        assertEquals(
                Stream.of(RESOLVED, RESOLVED_IN_SYSTEMS, RESOLVED_IN_DESIGNS)
                        .flatMap(reasons -> reasons.keySet().stream())
                        .sorted()
                        .toList(),
                unmarked.stream().sorted().toList(),
                "see docs/adding-an-attribute.md");
    }

    @TestFactory
    Stream<DynamicTest> aSolverOfTheFirstReleaseIsDeclinedForEveryFeature() {
        List<Corpus.Case> families = Corpus.families();
        return DynamicTest.stream(Edit.all().stream().filter(FeaturesTest::setsFeature), Edit::toString, edit -> {
            String name = edit.feature().getName() + (isFeature(edit.feature()) ? "" : "=" + edit.word());
            Scenario using = families.stream()
                    .flatMap(family -> edited(family.network(), edit).stream())
                    .filter(scenario -> scenario.features().contains(name))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No scenario lists " + name));
            String reason =
                    Obstacle.find(new FirstReleaseSolver(), using).orElseThrow().toString();
            assertTrue(reason.contains(name), reason);
            for (Solver ours : Solvers.installed().all()) {
                assertEquals(Obstacle.find(ours, using), ours.obstacle(using), ours.id() + ", asked directly");
            }
        });
    }

    @Test
    void aSolverOfTheFirstReleaseStillGetsWhatItCouldBefore() {
        Scenario scenario = Scenario.of(Settings.generate("torus radix=4 routerDelay=2 rate=0.01 loadFactor=2"));
        assertEquals(Optional.empty(), Obstacle.find(new FirstReleaseSolver(), scenario));
    }

    @Test
    void onlyTheSimulatorUnderstandsWhatHasNotBeenInvented() {
        Solvers.installed()
                .all()
                .forEach(solver -> assertEquals(solver.isSimulator(), solver.understands("teleport"), solver.id()));
    }

    @Test
    void aReroutedNetworkIsDeclinedForItsNewRouting() {
        Scenario scenario =
                Scenario.of(Settings.generate("mesh radix=3 virtualChannels=2 S0-S1.failed=true S1-S0.failed=true"));
        assertEquals(Routing.LAYERED, scenario.fabric().routing());
        assertTrue(scenario.features().contains("routing=layered"));
        assertFalse(Obstacle.find(Solvers.installed().withId("wormhole-mva"), scenario)
                .isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> aFailedLinkIsAsGoodAsNone() {
        return Trial.each(Trial.of(Corpus.families()).stream(), trial -> {
            Network network = Networks.copy(trial.network);
            Link first = network.getLinks().get(0);
            Preparation.addLink(
                            network,
                            first.getSource().getNode(),
                            first.getTarget().getNode())
                    .setFailed(true);
            assertSameAnswer(trial, network);
        });
    }

    @TestFactory
    Stream<DynamicTest> yxIsDimensionOrder() {
        Stream<Trial> inOrder = Trial.of(Corpus.families()).stream()
                .filter(trial -> trial.network.getRouting() == Routing.DIMENSION_ORDER);
        return Trial.each(inOrder, trial -> {
            Network network = Networks.copy(trial.network);
            network.setRouting(Routing.YX);
            assertSameAnswer(trial, network);
        });
    }

    private static void assertSameAnswer(Trial trial, Network network) {
        Scenario scenario = Scenario.of(network);
        assertEquals(Optional.empty(), Obstacle.find(trial.solver, scenario), trial.name);
        assertEquals(
                Optional.empty(),
                Snapshot.of(trial.solve(trial.scenario, Trial.FEW_CYCLES))
                        .differenceFrom(Snapshot.of(trial.solve(scenario, Trial.FEW_CYCLES)), 1e-9),
                trial.name);
    }

    private static Optional<Scenario> edited(Network network, Edit edit) {
        for (Network changed : edit.attempts(Preparation.of(network, edit), 2)) {
            Optional<Scenario> scenario = Preparation.scenarioOf(changed);
            if (scenario.isPresent()) {
                return scenario;
            }
        }
        return Optional.empty();
    }

    private static boolean setsFeature(Edit edit) {
        return !edit.isDefault()
                && (isFeature(edit.feature())
                        || edit.feature().getEType() instanceof EEnum words
                                && isFeature(words.getEEnumLiteral(((Enumerator) edit.word()).getValue())));
    }

    private static boolean isFeature(EModelElement element) {
        return element.getEAnnotation("http://www.crosspoint.org/feature") != null;
    }

    /** The first release's metamodel, a class or enum on each line and then what it holds. Never renew the file. */
    private static Set<String> released() throws IOException {
        var names = new HashSet<String>();
        try (InputStream in = FeaturesTest.class.getResourceAsStream("format-1/metamodel.txt")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(line -> {
                String[] words = line.split(" ");
                names.add(words[0]);
                Stream.of(words).skip(1).forEach(member -> names.add(words[0] + "." + member));
            });
        }
        return names;
    }
}
