package org.crosspoint.exchange.vtr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.LinkLoads;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.traffic.NodeLabels;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** The costs by which VTR judges a placement. They have no queueing, and no links between blocks and routers. */
final class VtrFigures {
    /** In seconds: VTR's tolerance for a bound. */
    private static final double TOLERANCE = 1e-12;

    private static final double ROUNDING = 1e-9;
    private static final MathContext DIGITS = new MathContext(8);

    private final Graph graph;
    private final LinkLoads loads;
    private final int flowCount;
    private double aggregateBandwidth;
    private double latency;
    private double overrun;
    private int met;

    VtrFigures(InputText input, Network network, List<VtrFlow> flows) {
        Scenario scenario = Scenario.of(network);
        graph = scenario.graph();
        loads = new LinkLoads(scenario);
        flowCount = flows.size();
        var labels = new NodeLabels(input, network, 0);
        for (VtrFlow flow : flows) {
            Node from = labels.source(flow.source().name());
            Node to = labels.destination(flow.destination().name());
            double hops = loads.along(from, to, link -> isBetweenRouters(link) ? 1 : 0);
            double seconds = loads.along(from, to, this::cycles) / network.getClock();
            double late = Math.max(0, seconds - flow.bound().orElse(seconds));
            aggregateBandwidth += flow.priority() * flow.bandwidth() * hops;
            latency += flow.priority() * seconds;
            overrun += late > TOLERANCE ? flow.priority() * late : 0;
            met += late > TOLERANCE ? 0 : 1;
            loads.add(
                    from,
                    to,
                    flow.bandwidth() / network.getClock() / FlitSize.of(network).orElseThrow());
        }
    }

    void noteIn(Notes notes) {
        Map<Edge, Double> utilizations = loads.loads();
        utilizations.replaceAll((link, flits) -> flits / link.bandwidth());
        DoubleSummaryStatistics excess = utilizations.entrySet().stream()
                .filter(link -> isBetweenRouters(link.getKey()) && link.getValue() > 1 + ROUNDING)
                .mapToDouble(link -> link.getValue() - 1)
                .summaryStatistics();
        notes.add("VTR's figures for this placement: aggregate bandwidth " + shown(aggregateBandwidth)
                + " bit/s, latency sum " + shown(latency) + " s, " + met + " of " + flowCount
                + " latency bounds met, overrun " + shown(overrun) + " s, congestion " + shown(excess.getSum()) + " on "
                + excess.getCount() + " links.");
        utilizations.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(busiest -> busiest.getValue() > 1 - ROUNDING)
                .ifPresent(busiest -> notes.add("The link "
                        + busiest.getKey().ref().name() + " would carry "
                        + Numbers.brief(busiest.getValue()) + " times its bandwidth, so the network is saturated unless"
                        + " loadFactor is below " + Numbers.brief(1 / busiest.getValue()) + "."));
    }

    private double cycles(Edge link) {
        return (isBetweenRouters(link)
                        ? link.speed().ownLatency() / link.speed().clock()
                        : 0)
                + (graph.isSwitch(link.to()) ? graph.switchAt(link.to()).routerDelay() : 0);
    }

    private static boolean isBetweenRouters(Edge link) {
        return link.role() == Edge.Role.NETWORK;
    }

    /** As VTR's own files write numbers. */
    private static String shown(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return Math.abs(exponent) < 4
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
