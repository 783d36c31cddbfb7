package org.crosspoint.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.Scenario;

/** A solver's answer. It is immutable, and refers to the model only by ids and names. */
public final class Result {
    private final String solver;
    private final Status status;
    private final double seconds;
    private final OptionalLong cycles;
    private final List<String> warnings;
    private final List<Omission> notModelled;
    private final Optional<Bottleneck> bottleneck;
    private final Content content;
    private final Units units;
    private final List<Verdict> verdicts;

    /** The figures, which a result that is no answer lacks. */
    record Content(
            Figures summary,
            OptionalDouble modelError,
            boolean unlimitedHeadroom,
            List<ElementResult> elements,
            Map<String, ElementResult> byId,
            List<Distribution> distributions,
            List<Passage> passages,
            Supplier<Stream<FlowResult>> flows) {
        static final Content NONE = new Content(
                Figures.NONE, OptionalDouble.empty(), false, List.of(), Map.of(), List.of(), List.of(), Stream::empty);
    }

    Result(
            String solver,
            Status status,
            double seconds,
            OptionalLong cycles,
            List<String> warnings,
            List<Omission> notModelled,
            Optional<Bottleneck> bottleneck,
            Content content,
            Units units) {
        this.solver = solver;
        this.status = status;
        this.seconds = seconds;
        this.cycles = cycles;
        this.warnings = List.copyOf(warnings);
        this.notModelled = List.copyOf(notModelled);
        this.bottleneck = bottleneck;
        this.content = content;
        this.units = units;
        verdicts = List.of();
    }

    private Result(
            Result result,
            double seconds,
            List<String> warnings,
            Optional<Bottleneck> bottleneck,
            List<Verdict> verdicts) {
        solver = result.solver;
        status = result.status;
        this.seconds = seconds;
        cycles = result.cycles;
        this.warnings = warnings;
        notModelled = result.notModelled;
        this.bottleneck = bottleneck;
        content = result.content;
        units = result.units;
        this.verdicts = verdicts;
    }

    /** The id of the solver. */
    public String solver() {
        return solver;
    }

    public Status status() {
        return status;
    }

    /** The time from the loaded model to the result. */
    public double seconds() {
        return seconds;
    }

    /** The cycles that were simulated. */
    public OptionalLong cycles() {
        return cycles;
    }

    /**
     * The share by which a model's mean times and throughputs may be off, such as 0.05 for 5%, and 0 if they are exact.
     * It is empty for a simulation, for a model that does not say, and if there are no figures.
     */
    public OptionalDouble modelError() {
        return content.modelError();
    }

    /** The clock and width of the network. Figures are in its cycles all the same, and data rates in bytes a second. */
    public Units units() {
        return units;
    }

    /** Doubts about the figures, or why there are none. */
    public List<String> warnings() {
        return warnings;
    }

    /** What the model says but the figures do not reflect. */
    public List<Omission> notModelled() {
        return notModelled;
    }

    public Optional<Bottleneck> bottleneck() {
        return bottleneck;
    }

    public Result withBottleneck(Bottleneck other) {
        return new Result(this, seconds, warnings, Optional.of(other), verdicts);
    }

    public Figures summary() {
        return content.summary();
    }

    /** Whether the summary lacks a figure because it is infinite, as the headroom is when nothing is sent. */
    public boolean isUnlimited(Metric metric) {
        return metric.equals(Metrics.HEADROOM) && content.unlimitedHeadroom();
    }

    /** The elements that have figures: streams, classes, processors, memories, switches, links and ports. */
    public List<ElementResult> elements() {
        return content.elements();
    }

    public Optional<ElementResult> elementWithId(String id) {
        return Optional.ofNullable(content.byId().get(id));
    }

    public Optional<ElementResult> elementNamed(String name) {
        return elements().stream()
                .filter(found -> found.element().name().equals(name))
                .findFirst();
    }

    /** The value at an element that is known to have it. */
    public double value(String elementName, Metric metric) {
        return elementNamed(elementName)
                .orElseThrow(() -> new IllegalArgumentException("There are no figures for " + elementName))
                .figures()
                .value(metric);
    }

    /** The metrics that some element has. */
    public List<Metric> elementMetrics() {
        return elements().stream()
                .flatMap(found -> found.figures().values().keySet().stream())
                .distinct()
                .toList();
    }

    public List<Distribution> distributions() {
        return content.distributions();
    }

    /** The waits at each link of the streams that have times; empty if the solver does not tell them apart. */
    public List<Passage> passages() {
        return content.passages();
    }

    /** The figures of each pair of processor and memory, computed on demand; empty if the solver has none. */
    public Stream<FlowResult> flows() {
        return content.flows().get();
    }

    /** The same result with its time, and with more warnings ahead of its own. */
    public Result completed(double totalSeconds, List<String> moreWarnings) {
        List<String> all = Stream.concat(moreWarnings.stream(), warnings.stream())
                .distinct()
                .toList();
        return new Result(this, totalSeconds, all, bottleneck, verdicts);
    }

    /** One for each requirement that a stream states, and one for each open stream that is saturated or starved. */
    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** The same result with the verdicts on the requirements of the scenario that it answers. */
    public Result judged(Scenario scenario) {
        return withVerdicts(Verdicts.of(scenario, this));
    }

    private Result withVerdicts(List<Verdict> others) {
        return new Result(this, seconds, warnings, bottleneck, List.copyOf(others));
    }
}
