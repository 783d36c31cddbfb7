package org.crosspoint.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.topology.Scenario;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a solver makes of an edit. */
enum Verdict {
    /** The edit gave no valid model, or no other routes where only they could count, so it shows nothing. */
    UNTESTED,
    DECLINED,
    CHANGED,
    /** The result says that it is not modelled. */
    LISTED,
    IGNORED;

    private static final double ROUNDING = 1e-9;

    /** Two routings that choose the same links are the same to every solver, and so are two places for an unused link. */
    private static final Set<EStructuralFeature> OF_ROUTES = Set.of(
            XpnetPackage.Literals.NETWORK__ROUTING,
            XpnetPackage.Literals.LINK__SOURCE,
            XpnetPackage.Literals.LINK__TARGET);

    /** Edits one prepared network for one solver, whose result without the edit it keeps. */
    static final class Bench {
        private final Trial trial;
        private final Network network;
        private final int stride;
        private final int cycles;
        private Result before;

        Bench(Trial trial, Network network, int stride, int cycles) {
            this.trial = trial;
            this.network = network;
            this.stride = stride;
            this.cycles = cycles;
        }

        Verdict judge(Edit edit) {
            Optional<Scenario> original = Preparation.scenarioOf(network);
            if (original.isEmpty()) {
                return UNTESTED;
            }
            if (Obstacle.find(trial.solver, original.get()).isPresent()) {
                // It declines what the feature needs, such as a pool or a routing table.
                return DECLINED;
            }
            for (Network changed : edit.attempts(network, stride)) {
                Verdict verdict = Preparation.scenarioOf(changed)
                        .map(edited -> judge(edit, original.get(), edited))
                        .orElse(UNTESTED);
                if (verdict != UNTESTED) {
                    return verdict;
                }
            }
            return UNTESTED;
        }

        private Verdict judge(Edit edit, Scenario original, Scenario edited) {
            if (Obstacle.find(trial.solver, edited).isPresent()) {
                return DECLINED;
            }
            if (before == null) {
                before = trial.solve(original, cycles);
            }
            Result after = trial.solve(edited, cycles);
            if (Snapshot.of(before).differenceFrom(Snapshot.of(after), ROUNDING).isPresent()
                    || !before.units().equals(after.units())
                    || !original.requirements().equals(edited.requirements())
                    || after.warnings().stream().anyMatch(warning -> warning.contains(Edit.TEXT))) {
                return CHANGED;
            }
            if (Stream.of(before, after)
                    .flatMap(either -> either.notModelled().stream())
                    .anyMatch(edit::isCoveredBy)) {
                return LISTED;
            }
            return OF_ROUTES.contains(edit.feature()) && routes(original).equals(routes(edited)) ? UNTESTED : IGNORED;
        }
    }

    /** The links that each pair with traffic may take. */
    private static List<Set<String>> routes(Scenario scenario) {
        var routes = new ArrayList<Set<String>>();
        double[] active = scenario.activeProcessors();
        for (int to = 0; to < scenario.graph().endpointCount(); to++) {
            double[] requests = scenario.requestsTo(to, active);
            double[] replies = scenario.repliesTo(to, active);
            for (int from = 0; from < requests.length; from++) {
                if (requests[from] > 0 || scenario.load().hasReplies() && replies[from] > 0) {
                    routes.add(scenario.routes().linksBetween(from, to).stream()
                            .map(link -> link.ref().id())
                            .collect(Collectors.toSet()));
                }
            }
        }
        return routes;
    }
}
