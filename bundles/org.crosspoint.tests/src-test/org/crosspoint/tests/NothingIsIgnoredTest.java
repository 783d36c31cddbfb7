package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Any change to a model changes the result, or is declined, or is listed in the result as not modelled. */
class NothingIsIgnoredTest {
    private static final double ROUNDING = 1e-9;

    /** A small change can be lost in a short simulation, so one that seems to be ignored gets a second attempt. */
    private record Attempt(int stride, int cycles) {}

    private static final Attempt QUICK = new Attempt(2, 500);
    private static final Attempt THOROUGH = new Attempt(13, 20_000);

    /** Bit reversal loads every link of a baseline network as uniform traffic does, and the product form sees only loads. */
    private static final Set<String> SAME_ANSWER = Set.of("delta-exact Workload.traffic=bit-reversal");

    @TestFactory
    Stream<DynamicTest> everyFeatureOfTheMetamodelCounts() {
        return Trial.each(Trial.of(Corpus.families()).stream(), trial -> {
            Result plain = trial.solve(trial.scenario, QUICK.cycles());
            List<String> ignored = Edit.all().stream()
                    .flatMap(edit -> ignored(trial, edit, plain).stream())
                    .toList();
            assertEquals(List.of(), ignored, trial.name + " silently ignores");
        });
    }

    @Test
    void theFeaturesComeFromTheMetamodel() {
        List<String> names = Edit.all().stream().map(Edit::toString).toList();
        assertTrue(
                names.containsAll(List.of(
                        "Network.routerDelay",
                        "Link.bufferDepth",
                        "Memory.host",
                        "Flow.weight",
                        "PoolSource.returnRate")),
                names.toString());
    }

    private static List<String> ignored(Trial trial, Edit edit, Result plain) {
        Network prepared = edit.prepare(trial.network);
        Optional<Scenario> scenario = accepted(trial, prepared);
        if (scenario.isEmpty()) {
            return List.of();
        }
        Result before = EcoreUtil.equals(prepared, trial.network) ? plain : trial.solve(scenario.get(), QUICK.cycles());
        var ignored = new ArrayList<String>();
        for (int alternative = 0; alternative < edit.alternatives(); alternative++) {
            if (ignored(trial, edit, prepared, alternative, QUICK, before).isPresent()) {
                Result longer = trial.solve(scenario.get(), THOROUGH.cycles());
                ignored(trial, edit, prepared, alternative, THOROUGH, longer).ifPresent(ignored::add);
            }
        }
        return ignored;
    }

    private static Optional<String> ignored(
            Trial trial, Edit edit, Network prepared, int alternative, Attempt attempt, Result before) {
        Network changed = Networks.copy(prepared);
        Object value = edit.apply(changed, alternative, attempt.stride());
        return accepted(trial, changed)
                .filter(scenario -> edit.feature() != XpnetPackage.Literals.NETWORK__ROUTING
                        || !routes(scenario).equals(routes(Scenario.of(prepared))))
                .map(scenario -> trial.solve(scenario, attempt.cycles()))
                .filter(result -> Snapshot.of(before)
                        .differenceFrom(Snapshot.of(result), ROUNDING)
                        .isEmpty())
                .filter(result -> Stream.of(before, result)
                        .flatMap(either -> either.notModelled().stream())
                        .noneMatch(edit::isCoveredBy))
                .map(result -> edit + "=" + value)
                .filter(change -> !SAME_ANSWER.contains(trial.solver.id() + " " + change));
    }

    /** Two kinds of routing that choose the same links are the same to every solver. */
    private static List<Set<Edge>> routes(Scenario scenario) {
        int count = scenario.graph().endpointCount();
        return IntStream.range(0, count * count)
                .mapToObj(pair -> Set.copyOf(scenario.routes().linksBetween(pair / count, pair % count)))
                .toList();
    }

    /** Empty if the model is not valid or the solver declines it. */
    private static Optional<Scenario> accepted(Trial trial, Network network) {
        try {
            return Optional.of(Scenario.of(network))
                    .filter(scenario -> Obstacle.find(trial.solver, scenario).isEmpty());
        } catch (InputException invalid) {
            return Optional.empty();
        }
    }
}
