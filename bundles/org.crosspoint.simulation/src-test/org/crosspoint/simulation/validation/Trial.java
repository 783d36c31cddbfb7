package org.crosspoint.simulation.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.compare.Difference;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.simulation.Runs;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;

/**
 * One case of a grid, by its solver and by simulation.
 *
 * @param line what to give {@code crosspoint generate} to get it
 * @param summary the grid's metrics, in its order; empty unless both found a steady state
 * @param worstNode the main metric at the processor or memory where it is furthest off
 * @param warned whether the solver told its user to check the result
 */
record Trial(
        String line,
        Status model,
        Status simulation,
        List<Difference> summary,
        Optional<Difference> worstNode,
        boolean warned) {
    private static final Pattern LOAD = Pattern.compile("load=(\\S+)");
    private static final Analysis ANALYSIS = new Analysis();

    static Trial of(Grid grid, String template) {
        Request request = Request.DEFAULT.withSolver(grid.solver());
        String line = withRate(template, request);
        Comparison comparison = Comparison.run(ANALYSIS, Scenario.of(Runs.network(line)), request, Progress.NONE);
        boolean steady = comparison.model().status() == Status.SOLVED
                && comparison.simulation().status() == Status.SOLVED;
        List<Difference> summary = grid.metrics().stream()
                .flatMap(name -> comparison.summary().stream().filter(found -> steady && isOf(name, found)))
                .toList();
        Optional<Difference> worstNode = comparison.elements().stream()
                .filter(found -> found.element().kind() == ElementKind.PROCESSOR
                        || found.element().kind() == ElementKind.MEMORY)
                .flatMap(found -> found.differences().stream())
                .filter(found -> steady && isOf(grid.metrics().get(0), found))
                .max(Comparator.comparingDouble(Trial::size));
        return new Trial(
                line,
                comparison.model().status(),
                comparison.simulation().status(),
                summary,
                worstNode,
                comparison.model().warnings().stream().anyMatch(text -> text.contains("compare")));
    }

    static double size(Difference difference) {
        return Math.abs(difference.error().orElse(0));
    }

    Optional<Difference> figure(String metric) {
        return summary.stream().filter(found -> isOf(metric, found)).findFirst();
    }

    /** The summary figure that is furthest off. */
    Optional<Difference> worst() {
        return summary.stream().max(Comparator.comparingDouble(Trial::size));
    }

    private static boolean isOf(String metric, Difference difference) {
        return difference.metric().name().equals(metric);
    }

    private static String withRate(String template, Request request) {
        Matcher load = LOAD.matcher(template);
        if (!load.find()) {
            return template;
        }
        double share = Double.parseDouble(load.group(1));
        double limit = ANALYSIS.run(Runs.network(load.replaceFirst("rate=1e-6")), request, Progress.NONE)
                .summary()
                .value(Metrics.SATURATION_RATE);
        return load.replaceFirst("rate=" + Numbers.brief(share * limit));
    }
}
