package org.crosspoint.solver.open;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.routing.Lanes;

/** Builds the network of stations that carry traffic, in the order of their dependencies. */
final class Stations {
    private final Scenario scenario;
    private final Graph graph;
    private final Lanes lanes;
    private final LaneFlows flows;
    private final Station[] byLane;
    private final List<Station> all = new ArrayList<>();
    private int turnCount;

    private Stations(Scenario scenario, LaneFlows flows) {
        this.scenario = scenario;
        this.flows = flows;
        graph = scenario.graph();
        lanes = scenario.routes().lanes();
        byLane = new Station[lanes.count()];
    }

    /** Each station comes after those that feed it, but for cycles through unlimited buffers. */
    static List<Station> of(Scenario scenario, LaneFlows flows) {
        var builder = new Stations(scenario, flows);
        builder.addLanes();
        builder.addTurns();
        List<Station> ordered = builder.inFlowOrder();
        ordered.forEach(builder::describeArrivals);
        return ordered;
    }

    private void addLanes() {
        for (int lane = 0; lane < lanes.count(); lane++) {
            if (flows.messagesOn(lane) > 0 && !isPerChannel(lane)) {
                byLane[lane] = add(lane, flows.messagesOn(lane));
                for (int other = lanes.first(lanes.link(lane)); other < lane; other++) {
                    if (byLane[other] != null) {
                        byLane[lane].siblings.add(byLane[other]);
                        byLane[other].siblings.add(byLane[lane]);
                    }
                }
            }
        }
    }

    private void addTurns() {
        for (int in = 0; in < lanes.count(); in++) {
            int vertex = lanes.target(in);
            for (int out = lanes.firstLeaving(vertex);
                    graph.isSwitch(vertex) && out < lanes.firstLeaving(vertex + 1);
                    out++) {
                double flow = flows.messages[lanes.turn(in, out)];
                if (flow > 0) {
                    var turn = new Turn(turnCount++, stationOf(in, flow), stationOf(out, flow), flow);
                    shareLinks(turn, in, out);
                    turn.from.outputs.add(turn);
                    turn.to.inputs.add(turn);
                }
            }
        }
    }

    private Station stationOf(int lane, double flow) {
        return isPerChannel(lane) ? add(lane, flow) : byLane[lane];
    }

    private void shareLinks(Turn turn, int in, int out) {
        double between = 0;
        for (int from = lanes.first(lanes.link(in)); from < lanes.first(lanes.link(in) + 1); from++) {
            for (int to = lanes.first(lanes.link(out)); to < lanes.first(lanes.link(out) + 1); to++) {
                between += flows.messages[lanes.turn(from, to)];
            }
        }
        turn.sameLinkShare = Math.min(1, between / linkFlow(turn.to));
        turn.togetherShare = Math.min(1, between / linkFlow(turn.from));
    }

    private static double linkFlow(Station station) {
        double flow = station.flow;
        for (Station sibling : station.siblings) {
            flow += sibling.flow;
        }
        return flow;
    }

    private boolean isPerChannel(int lane) {
        return graph.isPerChannel(graph.links().get(lanes.link(lane)));
    }

    private Station add(int lane, double flow) {
        Edge link = graph.links().get(lanes.link(lane));
        var timing = LinkTiming.of(graph, link);
        var lengths =
                Lengths.of(scenario.load().transactions(), flows.requests[lane], flows.replies[lane], timing.depth());
        var station = new Station(all.size(), link, lane, lanes.channelCount(lane), timing, lengths, flow);
        all.add(station);
        return station;
    }

    private List<Station> inFlowOrder() {
        int[] unplacedInputs =
                all.stream().mapToInt(station -> station.inputs.size()).toArray();
        var ready = new ArrayDeque<>(all.stream().filter(Station::isSource).toList());
        var ordered = new ArrayList<Station>();
        while (!ready.isEmpty()) {
            Station station = ready.remove();
            ordered.add(station);
            for (Turn turn : station.outputs) {
                if (--unplacedInputs[turn.to.index] == 0) {
                    ready.add(turn.to);
                }
            }
        }
        all.stream().filter(station -> unplacedInputs[station.index] > 0).forEach(ordered::add);
        return ordered;
    }

    /** Splitting and merging both pull the variability of a stream towards that of a Poisson one. */
    private void describeArrivals(Station station) {
        int vertex = station.link.from();
        if (vertex < graph.processors().size() && scenario.load().sources() instanceof Sources.Open open) {
            double ownShare = flows.requests[station.lane] / flows.messagesOn(station.lane);
            double requests = station.flow * ownShare;
            station.burstiness = requests == 0
                    ? 0
                    : (open.arrivalScv().get(vertex) - 1)
                            * ownShare
                            * requests
                            / open.shape().get(vertex);
        }
        for (Turn turn : station.inputs) {
            station.burstiness += turn.ofOutput * turn.ofInput * turn.from.burstiness;
            station.sameOrigin += turn.ofOutput * turn.ofOutput / turn.from.channels;
        }
    }
}
