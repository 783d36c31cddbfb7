package org.crosspoint.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;

/** A model's answer and a simulation's, for the same scenario. */
public record Comparison(Scenario scenario, Result model, Result simulation) {
    /**
     * Solves with the request's solver, or else the best model, and then simulates. Each gets its own options.
     *
     * @throws InputException if no model applies, or the solver named is a simulator
     */
    public static Comparison run(Analysis analysis, Scenario scenario, Request request, Progress progress) {
        Solvers solvers = analysis.solvers();
        Solver simulator = solvers.simulator();
        Solver solver = modelOf(solvers, scenario, request);
        List<Setting> ofSimulator = request.settings().stream()
                .filter(setting -> simulator.options().stream()
                        .anyMatch(option -> option.name().equals(setting.name())))
                .toList();
        List<Setting> ofModel = request.settings().stream()
                .filter(setting -> !ofSimulator.contains(setting) && !setting.equals(Request.REFINE))
                .toList();
        return new Comparison(
                scenario,
                analysis.solve(scenario, new Request(request.workload(), ofModel, solver.id()), progress),
                analysis.solve(scenario, new Request(request.workload(), ofSimulator, simulator.id()), progress));
    }

    /** The metric under which {@link #errors} gives the size of another's error, such as {@code latencyError}. */
    public static Metric errorOf(Metric metric) {
        return new Metric(
                metric.name() + "Error",
                metric.label() + " error",
                Unit.SHARE,
                "How far the model's " + metric.name()
                        + " is from the simulation's, as a share of the latter. It can exceed 1.");
    }

    /** Without the cost, which is counted and so cannot differ. */
    public List<Difference> summary() {
        return Difference.between(model.summary(), simulation.summary()).stream()
                .filter(difference -> !difference.metric().equals(Metrics.COST))
                .toList();
    }

    /** The elements that have a figure in both results, in the model's order. */
    public List<ElementComparison> elements() {
        return model.elements().stream()
                .map(ElementResult::element)
                .map(element -> new ElementComparison(element, at(element)))
                .filter(element -> !element.differences().isEmpty())
                .toList();
    }

    /** The figures of one element that both results have. */
    public List<Difference> at(ElementRef element) {
        return Difference.between(figures(model, element), figures(simulation, element));
    }

    /** The status of the pair: that of a result that is no answer, or else the simulation's. */
    public Status status() {
        return simulation.status().isAnswer() && !model.status().isAnswer() ? model.status() : simulation.status();
    }

    /** Whether the two ended differently, and then the warnings of each, with its solver's id unless both have it. */
    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (model.status() != simulation.status()) {
            warnings.add("The two disagree: the status of " + model.solver() + " is "
                    + model.status().word() + ", and that of the simulation is "
                    + simulation.status().word() + ".");
        }
        model.warnings()
                .forEach(text ->
                        warnings.add(simulation.warnings().contains(text) ? text : model.solver() + ": " + text));
        simulation.warnings().stream()
                .filter(text -> !model.warnings().contains(text))
                .forEach(text -> warnings.add(simulation.solver() + ": " + text));
        return List.copyOf(warnings);
    }

    /** What each result does not reflect, after its solver's id. */
    public List<String> notModelled() {
        return Stream.of(model, simulation)
                .flatMap(result -> result.notModelled().stream().map(omission -> result.solver() + ": " + omission))
                .toList();
    }

    /** The sizes of the errors as a result of their own, which a diagram shows like any other. */
    public Result errors() {
        var builder = new ResultBuilder(model.solver(), scenario);
        Graph graph = scenario.graph();
        putErrors(summary(), builder::summary);
        graph.processors().forEach(node -> putErrors(at(node.ref()), () -> builder.processor(node.index())));
        graph.memories().forEach(node -> putErrors(at(node.ref()), () -> builder.memory(node.index())));
        graph.switches().forEach(node -> putErrors(at(node.ref()), () -> builder.switchNode(node.index())));
        graph.links().forEach(link -> putErrors(at(link.ref()), () -> builder.link(link.index())));
        // It goes under the model's name, unless there is only a deadlock to show.
        (status() == Status.DEADLOCKED ? simulation : model).bottleneck().ifPresent(builder::bottleneck);
        simulation.cycles().ifPresent(builder::cycles);
        return builder.build(status()).completed(model.seconds() + simulation.seconds(), warnings());
    }

    private static void putErrors(List<Difference> differences, Supplier<Figures.Builder> figures) {
        for (Difference difference : differences) {
            difference.error().ifPresent(error -> figures.get().put(errorOf(difference.metric()), Math.abs(error)));
        }
    }

    private static Figures figures(Result result, ElementRef element) {
        return result.elementWithId(element.id()).map(ElementResult::figures).orElse(Figures.NONE);
    }

    private static Solver modelOf(Solvers solvers, Scenario scenario, Request request) {
        String id = request.solver();
        Solver solver = Optional.ofNullable(id).map(solvers::withId).orElseGet(() -> solvers.best(scenario));
        if (solver.isSimulator()) {
            throw new InputException(
                    id == null
                            ? "No analytical model applies, so there is nothing to compare with a simulation."
                                    + " The list of solvers says why; the network can still be simulated."
                            : id + " is the simulator. Name an analytical model to compare with it.");
        }
        return solver;
    }
}
