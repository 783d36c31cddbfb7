package org.crosspoint.solver.open;

import java.util.Map;
import java.util.TreeMap;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Passage;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;
import org.eclipse.jdt.annotation.Nullable;

/** Gathers the stations of each link into its figures, and into those of each stream's passage. */
final class LinkFigures {
    private final Round round;
    private final Graph graph;

    /** By link; the last three are sums over the messages of a cycle. */
    private final double[] utilization;

    private final double[] occupancy;
    private final double[] flits;
    private final double[] flow;
    private final double[] waiting;
    private final double[] holding;

    LinkFigures(Round round) {
        this.round = round;
        graph = round.model.scenario().graph();
        int links = graph.links().size();
        utilization = new double[links];
        occupancy = new double[links];
        flits = new double[links];
        flow = new double[links];
        waiting = new double[links];
        holding = new double[links];
        round.model.stations().inFlowOrder().forEach(this::add);
    }

    /** The share of each link's time that the traffic asks for, which is all that holds without a steady state. */
    void reportDemand(ResultBuilder result) {
        for (int link = 0; link < flow.length; link++) {
            result.link(link).put(Metrics.UTILIZATION, Math.min(1, Report.orNothing(utilization[link])));
        }
    }

    /** The messages that cross each link and switch. */
    void reportRates(ResultBuilder result) {
        reportDemand(result);
        double[] throughSwitch = new double[graph.switches().size()];
        for (Edge link : graph.links()) {
            int index = link.index();
            result.link(index).put(Metrics.THROUGHPUT, Report.orNothing(flow[index]));
            graph.units()
                    .flitRate()
                    .ifPresent(
                            rate -> result.link(index).put(Metrics.DATA_RATE, rate * Report.orNothing(flits[index])));
            if (graph.isSwitch(link.to())) {
                throughSwitch[graph.switchAt(link.to()).index()] += Report.orNothing(flow[index]);
            }
        }
        for (int index = 0; index < throughSwitch.length; index++) {
            result.switchNode(index).put(Metrics.THROUGHPUT, throughSwitch[index]);
        }
    }

    void reportWaits(ResultBuilder result) {
        round.model.clients().forEach(client -> addWaits(client, result));
        for (int link = 0; link < flow.length; link++) {
            result.link(link)
                    .put(Metrics.WAITING_TIME, flow[link] > 0 ? Report.orNothing(waiting[link] / flow[link]) : 0)
                    .put(Metrics.QUEUE_LENGTH, Report.orNothing(waiting[link] + holding[link]))
                    .put(Metrics.OCCUPANCY, Math.min(1, Report.orNothing(occupancy[link])));
        }
    }

    private void add(Station station) {
        int link = station.link.index();
        Loads loads = round.loads;
        double held =
                loads.flow(station) * round.sweep.service(station).sharing().holding();
        if (station.entry() == station) {
            occupancy[link] = Math.max(
                    occupancy[link], held / (station.kind == Station.Kind.OUTPUT_QUEUE ? 1 : station.channels));
        }
        if (!station.isStage()) {
            utilization[link] = Math.max(utilization[link], loads.flits(station.wire) * station.timing.flitTime());
            flits[link] += loads.flits(station);
            flow[link] += loads.flow(station);
            holding[link] += held;
        }
    }

    private void addWaits(Client client, ResultBuilder result) {
        for (int leg = 0; leg < client.legs().size(); leg++) {
            var passages = new TreeMap<Integer, double[]>();
            client.visits()
                    .get(leg)
                    .forEach(
                            visits -> addWaits(visits, client.senders().stream().isPresent() ? passages : null));
            boolean replies = client.legs().get(leg).isReply();
            client.senders().stream()
                    .ifPresent(stream -> passages.forEach((link, sums) -> result.passage(new Passage(
                            stream,
                            graph.links().get(link).ref(),
                            replies,
                            new Figures.Builder()
                                    .put(Metrics.THROUGHPUT, Report.orNothing(sums[0]))
                                    .put(Metrics.WAITING_TIME, sums[1] / sums[0])
                                    .build()))));
        }
    }

    /**
     * A header is ready for its next link from the moment that it arrives, so a wait in a buffer counts there. The part of a burst that
     * the buffer has no room for is passed back towards the source.
     *
     * @param passages by link, the messages and their waits
     */
    private void addWaits(Visits visits, @Nullable Map<Integer, double[]> passages) {
        Times times = round.times();
        double[] ofTurn = round.flows(visits);
        double[] flows = visits.flows(ofTurn);
        double[] unseen = round.unseenFlows(visits);
        double[] passedBack = new double[flows.length];
        for (int at = flows.length - 1; at >= 0; at--) {
            Station station = visits.stations[at];
            double sum = 0;
            for (int i = visits.firstTurn[at]; i < visits.firstTurn[at + 1]; i++) {
                Turn turn = visits.turns[i];
                double bursting = times.bursts.at(visits, at) + passedBack[at];
                double wait = times.waits.atFront(turn, visits.part)
                        + times.waits.displaced(turn, visits.part, unseen[at])
                        + bursting;
                int origin = visits.origin[i];
                if (origin >= 0 && station.kind != Station.Kind.OUTPUT_QUEUE) {
                    Station from = visits.stations[origin];
                    double beyond = bursting * round.sweep.service(from).shareBeyond(bursting);
                    passedBack[origin] += beyond * ofTurn[i] / flows[origin];
                    wait += times.waits.within(from, visits.part, unseen[origin]) - beyond;
                }
                sum += ofTurn[i] * wait;
            }
            waiting[station.link.index()] += visits.part.share() * sum;
            if (passages != null) {
                double[] sums = passages.computeIfAbsent(station.link.index(), link -> new double[2]);
                sums[0] += station.isStage() ? 0 : visits.part.share() * flows[at];
                sums[1] += visits.part.share() * sum;
            }
        }
    }
}
