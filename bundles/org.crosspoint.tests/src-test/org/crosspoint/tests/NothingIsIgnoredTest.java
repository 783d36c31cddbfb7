package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Network;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Any change to a model changes the result, or is declined, or is listed in the result as not modelled. An edit that
 * makes the model invalid shows none of these, so every attribute must also have had a valid one.
 */
class NothingIsIgnoredTest {
    private record Finding(Trial trial, Edit edit, Verdict verdict) {}

    /** Bit reversal loads every link of a baseline network as uniform traffic does, and the product form sees only loads. */
    private static final Set<String> SAME_ANSWER = Set.of("delta-exact Workload.traffic=bit-reversal");

    /** In the crossbars and delta networks of these solvers nothing has a host, a place in a grid or a neighbour. */
    private static final Set<String> WITHOUT_GRIDS = Set.of("crossbar-queue", "delta-exact", "delta-renewal");

    private static final List<String> OF_GRIDS =
            List.of("Memory.host", "Switch.coordinates", "Workload.neighborFraction");

    private static final List<Trial> TRIALS = Trial.of(Corpus.families());
    private static final List<Finding> FINDINGS = new ArrayList<>();

    @BeforeAll
    static void makeEveryEdit() {
        for (Trial trial : TRIALS) {
            Verdict.Bench plain = quick(trial, trial.network);
            for (Edit edit : Edit.all()) {
                FINDINGS.add(new Finding(trial, edit, judge(trial, edit, plain)));
            }
        }
    }

    private static Verdict judge(Trial trial, Edit edit, Verdict.Bench plain) {
        Network prepared = Preparation.of(trial.network, edit);
        Verdict verdict = (EcoreUtil.equals(prepared, trial.network) ? plain : quick(trial, prepared)).judge(edit);
        if (verdict == Verdict.UNTESTED && Preparation.NEED_SPARES.contains(Edit.nameOf(edit.feature()))) {
            prepared = Preparation.withSpares(trial.network);
            verdict = quick(trial, prepared).judge(edit);
        }
        if (verdict != Verdict.IGNORED) {
            return verdict;
        }
        Verdict second = thorough(trial, prepared).judge(edit);
        return second == Verdict.UNTESTED ? verdict : second;
    }

    @TestFactory
    Stream<DynamicTest> noValidEditIsIgnored() {
        return Trial.each(TRIALS.stream(), trial -> {
            List<String> ignored = FINDINGS.stream()
                    .filter(found -> found.trial() == trial && found.verdict() == Verdict.IGNORED)
                    .map(found -> found.edit().toString())
                    .filter(edit -> !SAME_ANSWER.contains(trial.solver.id() + " " + edit))
                    .toList();
            assertEquals(List.of(), ignored, trial.name + " silently ignores");
        });
    }

    @TestFactory
    Stream<DynamicTest> everySolverHasMetEveryAttribute() {
        return DynamicTest.stream(Solvers.installed().all().stream(), Solver::id, solver -> {
            List<String> untested = Edit.all().stream()
                    .map(Edit::feature)
                    .distinct()
                    .filter(feature -> noFinding(found -> found.trial().solver == solver
                            && found.edit().feature() == feature
                            && found.verdict() != Verdict.UNTESTED))
                    .map(Edit::nameOf)
                    .sorted()
                    .toList();
            assertEquals(
                    WITHOUT_GRIDS.contains(solver.id()) ? OF_GRIDS : List.of(),
                    untested,
                    "edits that never gave a valid model");
        });
    }

    @Test
    void everyAttributeAndWordChangesSomeResult() {
        List<Edit> idle = Edit.all().stream()
                .filter(edit -> !edit.isDefault())
                .filter(edit -> noFinding(found -> found.edit().equals(edit) && found.verdict() == Verdict.CHANGED))
                .toList();
        assertEquals(List.of(), idle, "add a family to Corpus in which these count");
    }

    @Test
    void theFeaturesComeFromTheMetamodel() {
        List<String> names = Edit.all().stream().map(Edit::toString).toList();
        assertTrue(
                names.containsAll(List.of(
                        "Network.routerDelay",
                        "Network.routing=valiant",
                        "Link.bufferDepth",
                        "Memory.host",
                        "Flow.weight",
                        "RouteEntry.links",
                        "PoolSource.returnRate")),
                names.toString());
    }

    private static boolean noFinding(Predicate<Finding> wanted) {
        return FINDINGS.stream().noneMatch(wanted);
    }

    private static Verdict.Bench quick(Trial trial, Network network) {
        return new Verdict.Bench(trial, network, 2, 500);
    }

    /** A small change can be lost in a short simulation, so one that seems to be ignored gets a second attempt. */
    private static Verdict.Bench thorough(Trial trial, Network network) {
        return new Verdict.Bench(trial, network, 13, 20_000);
    }
}
