package org.crosspoint.diagram.style;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Element;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Inheritance;

/** What is said of a group as a whole: its values, its content, and the figures of that content summed. */
public final class GroupSummary {
    private final Group group;
    private final List<Element> content;
    private final Annotations annotations;

    /** @param content the nodes and links anywhere inside it */
    public GroupSummary(Group group, List<Element> content, Annotations annotations) {
        this.group = group;
        this.content = content;
        this.annotations = annotations;
    }

    /** Such as {@code clock=2 GHz, width=64}. */
    public String values() {
        return Inheritance.givenBy(group).stream()
                .map(parameter -> parameter.name() + "=" + parameter.text(group))
                .collect(Collectors.joining(", "));
    }

    /** Short lines for a folded box. */
    public List<String> lines() {
        return Stream.concat(Stream.of(count(Node.class, "node", "nodes")), figures())
                .toList();
    }

    /** The colour of the inner link whose figure stands out most. */
    public Optional<Rgb> heat() {
        return content.stream()
                .filter(element ->
                        element instanceof Link && annotations.weight(element).isPresent())
                .max(Comparator.comparingDouble(link -> annotations.weight(link).orElseThrow()))
                .map(annotations::color);
    }

    public String tooltip() {
        String size = String.join(
                ", ",
                count(Processor.class, "processor", "processors"),
                count(Memory.class, "memory", "memories"),
                count(Switch.class, "switch", "switches"),
                count(Link.class, "link", "links"));
        return Stream.concat(
                        Stream.of(
                                "Group " + Names.of(group),
                                size,
                                values().isEmpty() ? "" : "Gives its members " + values()),
                        figures())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private Stream<String> figures() {
        return annotations.result().stream()
                .flatMap(result -> Stream.of(
                        sum(result, Processor.class, "Processors"),
                        sum(result, Memory.class, "Memories"),
                        busiest(result)))
                .flatMap(Optional::stream);
    }

    /** A saturated result leaves some figures out, and a sum of the rest would mislead. */
    private Optional<String> sum(Result result, Class<? extends Node> kind, String title) {
        return Stream.of(Metrics.DATA_RATE, Metrics.THROUGHPUT)
                .filter(metric -> result.status() == Status.SOLVED
                        && valuesOf(result, kind, metric).findAny().isPresent())
                .findFirst()
                .map(metric -> title + " "
                        + Display.of(result)
                                .text(metric, valuesOf(result, kind, metric).sum()));
    }

    private Optional<String> busiest(Result result) {
        return valuesOf(result, Link.class, Metrics.UTILIZATION)
                .boxed()
                .max(Comparator.naturalOrder())
                .map(most -> "Busiest link " + ValueText.label(Metrics.UTILIZATION, most));
    }

    private DoubleStream valuesOf(Result result, Class<? extends Element> kind, Metric metric) {
        return content.stream()
                .filter(kind::isInstance)
                .flatMap(element -> result.elementWithId(Annotations.id(element)).stream())
                .flatMapToDouble(found -> found.figures().get(metric).stream());
    }

    private String count(Class<? extends Element> kind, String one, String several) {
        long count = content.stream().filter(kind::isInstance).count();
        return count + " " + (count == 1 ? one : several);
    }
}
