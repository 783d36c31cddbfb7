package org.crosspoint.analysis.diagnosis;

import java.util.OptionalDouble;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.graph.ElementRef;

/** The figures of a result, of which a solver may give any or none. */
record Readings(Result result) {
    boolean isSaturated() {
        return result.status() == Status.SATURATED;
    }

    /** Whether the solver names the element as the one that saturated. */
    boolean gaveWay(ElementRef element) {
        return isSaturated() && isNamed(element);
    }

    /** Whether it is the solver's own choice of bottleneck. */
    boolean isNamed(ElementRef element) {
        return result.bottleneck()
                .filter(found -> found.element().equals(element))
                .isPresent();
    }

    OptionalDouble get(ElementRef element, Metric metric) {
        return at(element).get(metric);
    }

    double orZero(ElementRef element, Metric metric) {
        return get(element, metric).orElse(0);
    }

    /** How far chance may have moved a simulated utilisation. */
    double margin(ElementRef element) {
        return at(element).confidence().getOrDefault(Metrics.UTILIZATION, 0.0);
    }

    /** The mean number of messages that wait for a link or memory, by Little's law. */
    OptionalDouble waiting(ElementRef element) {
        OptionalDouble throughput = get(element, Metrics.THROUGHPUT);
        OptionalDouble wait = get(element, Metrics.WAITING_TIME);
        return throughput.isPresent() && wait.isPresent()
                ? OptionalDouble.of(throughput.getAsDouble() * wait.getAsDouble())
                : OptionalDouble.empty();
    }

    /** Over all the virtual channels of a link; its own figure is that of the fullest class of them. */
    OptionalDouble meanOccupancy(ElementRef link) {
        OptionalDouble ofLanes = result.elementWithId(link.id()).stream()
                .flatMap(found -> found.channels().values().stream())
                .flatMapToDouble(lane -> lane.get(Metrics.OCCUPANCY).stream())
                .average();
        return ofLanes.isPresent() ? ofLanes : get(link, Metrics.OCCUPANCY);
    }

    Figures at(ElementRef element) {
        return result.elementWithId(element.id()).map(ElementResult::figures).orElse(Figures.NONE);
    }
}
