package org.crosspoint.analysis.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.Bottleneck.Cause;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;

/** Says what is short in a link, and what would help. */
record LinkFindings(Loads loads) {
    Bottleneck bandwidth(LinkLoad link) {
        List<LinkLoad> equals = equallyBusy(link);
        int factor = Remedy.factorFor(link.load());
        var remedy = new Remedy(graph());
        equals.forEach(one -> remedy.widen(one.link(), factor));
        if (FlowControl.blocks(graph())) {
            // Each message still comes at the pace of the links around, so several must cross at once.
            remedy.addChannels(
                    edges(equals.stream()
                            .filter(one ->
                                    1 / one.crowding() < 2 * factor * one.link().bandwidth())),
                    factor);
            remedy.deepen(edges(equals.stream()), edge -> Math.max(depthFor(edge, factor), wholeMessage(edge)));
        }
        return Wording.finding(
                refs(equals), use(link) + ": its bandwidth" + Wording.verdict(link.load()), Cause.BANDWIDTH, remedy);
    }

    Bottleneck buffer(LinkLoad link) {
        FlowControl control = link.control();
        var remedy = new Remedy(graph());
        remedy.deepen(edges(inTheWayOf(link).stream()), edge -> depthFor(edge, 1));
        String reason = use(link) + ": its buffer of " + Wording.count(control.depth(), "flit")
                + " is short of its credit loop of " + Numbers.brief(control.creditLoop()) + " cycles, and "
                + control.depthFor(1) + " flits would do";
        return Wording.finding(refs(equallyShort(link)), reason, Cause.BUFFER, remedy);
    }

    Bottleneck channels(LinkLoad link) {
        List<LinkLoad> equals = with(
                link,
                other -> other.link().role() == link.link().role()
                        && Wording.areAlike(
                                other.load() * other.crowding(),
                                link.load() * link.crowding(),
                                (other.margin() + link.margin()) * link.crowding())
                        && Wording.areAlike(loads.occupancy(other), loads.occupancy(link), 1));
        var remedy = new Remedy(graph());
        // Blocking spreads, so it must be relieved wherever channels are half as loaded or as full.
        List<Edge> crowded = edges(with(
                link,
                other -> 2 * other.load() * other.crowding() > link.load() * link.crowding()
                        || 2 * loads.occupancy(other) > loads.occupancy(link))
                .stream());
        remedy.addChannels(crowded, 2);
        remedy.deepen(crowded, this::wholeMessage);
        // The fullest of the equals is the nearest to the root, so it goes first.
        List<LinkLoad> fullestFirst = equals.stream()
                .sorted(Comparator.comparingDouble(loads::occupancy)
                        .thenComparing(one -> loads.readings().isNamed(one.ref()))
                        .reversed())
                .toList();
        LinkLoad named = fullestFirst.get(0);
        int count = named.link().virtualChannels();
        String reason = use(named) + ": " + Wording.count(count, "virtual channel") + (count == 1 ? " is" : " are")
                + " too few, so messages wait behind others (head-of-line blocking)";
        return Wording.finding(refs(fullestFirst), reason, Cause.CHANNELS, remedy);
    }

    /** The link itself first. Short of the limit a wider link delays less at the same load, and so is no equal. */
    List<LinkLoad> equallyBusy(LinkLoad link) {
        return with(
                link,
                other -> Wording.areAlike(other.load(), link.load(), other.margin() + link.margin())
                        && (link.load() >= Queues.LONG
                                || other.control().flitTime() >= link.control().flitTime()));
    }

    /** The short buffers that would be the limit before a link's messages went twice as fast, its own among them. */
    List<LinkLoad> inTheWayOf(LinkLoad link) {
        return with(
                link,
                other -> other.control().pause() > 0
                        && other.control().pace() > link.control().pace() / 2);
    }

    static List<ElementRef> refs(List<LinkLoad> links) {
        return links.stream().map(LinkLoad::ref).toList();
    }

    private List<LinkLoad> equallyShort(LinkLoad link) {
        return with(
                link,
                other -> other.control().pause() > 0
                        && Wording.areAlike(
                                other.control().pace(), link.control().pace(), 0));
    }

    private List<LinkLoad> with(LinkLoad link, Predicate<LinkLoad> equal) {
        return Stream.concat(
                        Stream.of(link),
                        loads.links().stream().filter(other -> other != link && other.isUsed() && equal.test(other)))
                .toList();
    }

    private int depthFor(Edge link, int speedup) {
        return loads.links().get(link.index()).control().depthFor(speedup);
    }

    /** A node sends a pipelined router one message at a time, so the next can pass only one that has left it whole. */
    private int wholeMessage(Edge link) {
        return link.role() == Edge.Role.INJECTION && graph().isPipelined(link.to())
                ? loads.scenario().load().transactions().stream()
                        .mapToInt(type -> Math.max(type.requestFlits(), type.replyFlits()))
                        .max()
                        .orElse(1)
                : 1;
    }

    private String use(LinkLoad link) {
        return new Wording(loads.readings()).use(link.ref(), link.load());
    }

    private Graph graph() {
        return loads.scenario().graph();
    }

    private static List<Edge> edges(Stream<LinkLoad> links) {
        return links.map(LinkLoad::link).toList();
    }
}
