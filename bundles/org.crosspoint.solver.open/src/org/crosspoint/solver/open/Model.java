package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Subnets;

/**
 * All that stays the same while a scenario is solved at one load after another.
 *
 * @param openLoads at a load factor of 1
 * @param openFlows for the visits of open senders, the transactions by turn at that factor
 * @param firstResponses by closed sender, its response time in an empty network
 */
record Model(
        Scenario scenario,
        List<Senders> sources,
        List<Client> clients,
        Journeys journeys,
        int subnets,
        Stations stations,
        Symmetry symmetry,
        LoneMessages lone,
        Loads openLoads,
        Map<Visits, double[]> openFlows,
        double[] firstResponses) {

    static Model of(Scenario scenario, List<Senders> sources, boolean useSymmetry, Run run) {
        return new Builder(scenario, sources, run).build(useSymmetry);
    }

    boolean hasClosed() {
        return firstResponses.length > 0;
    }

    private static final class Builder {
        /** With more legs than this, their flows are summed twice rather than all kept. */
        private static final int MOST_KEPT = 16;

        private final Scenario scenario;
        private final List<Senders> sources;
        private final Run run;
        private final LinkTiming[] timings;
        private final List<Plane> planes;
        private final Lengths lengths;
        private final Journeys journeys;
        private final List<Client> clients = new ArrayList<>();
        private final List<Rates> rates = new ArrayList<>();
        private final Map<Leg, Leg.Flows> kept = new IdentityHashMap<>();
        private final DoubleStream.Builder responses = DoubleStream.builder();

        Builder(Scenario scenario, List<Senders> sources, Run run) {
            this.scenario = scenario;
            this.sources = sources;
            this.run = run;
            Graph graph = scenario.graph();
            timings = graph.links().stream()
                    .map(link -> LinkTiming.of(graph, link))
                    .toArray(LinkTiming[]::new);
            planes = Plane.of(scenario);
            lengths = new Lengths(scenario.load().transactions());
            journeys = new Journeys(scenario, timings);
        }

        Model build(boolean useSymmetry) {
            IntStream.range(0, sources.size()).forEach(this::addClients);
            Stations stations = Stations.of(scenario, timings, planes, usedPlaces());
            var open = new Loads(stations, lengths);
            var openFlows = new IdentityHashMap<Visits, double[]>();
            var closedFlows = new LinkedHashMap<Visits, Consumer<Loads>>();
            for (Client client : clients) {
                Rates own = rates.get(client.source());
                for (Leg leg : client.legs()) {
                    Leg.Flows flows = kept.containsKey(leg) ? kept.remove(leg) : leg.flows(own.perCycle(), run);
                    List<Visits> visits = leg.parts().stream()
                            .map(part -> new Visits(leg, part, stations, flows))
                            .toList();
                    client.visits().add(visits);
                    client.leavingWaypoint().add(flows.leavingWaypoint());
                    for (Visits each : visits) {
                        double[] ofTurn = each.gather(flows.ofPlace());
                        if (leg.senders().isClosed()) {
                            closedFlows.put(each, loads -> loads.add(each, ofTurn, own));
                        } else {
                            openFlows.put(each, ofTurn);
                            open.add(each, ofTurn, own);
                        }
                    }
                }
            }
            Loads first = closedFlows.isEmpty() ? open : open.times(1);
            closedFlows.values().forEach(addition -> addition.accept(first));
            Symmetry symmetry = useSymmetry ? Symmetry.of(stations, first) : Symmetry.none(stations);
            var lone = new LoneMessages(stations, first, symmetry);
            return new Model(
                    scenario,
                    sources,
                    clients,
                    journeys,
                    new Subnets(scenario.graph(), scenario.load().classes()).count(),
                    stations,
                    symmetry,
                    lone,
                    open,
                    openFlows,
                    responses.build().toArray());
        }

        private void addClients(int source) {
            Senders senders = sources.get(source);
            double[] response = new double[senders.count()];
            senders.transactions().stream()
                    .collect(Collectors.groupingBy(TransactionType::requestClass, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(types -> {
                        Client client = clientOf(source, types);
                        clients.add(client);
                        client.loneTimes().forEach(times -> Arrays.setAll(response, i -> response[i] + times[i]));
                    });
            if (senders.isClosed()) {
                addMemoryTimes(senders, response);
                DoubleStream.of(response).forEach(responses::add);
            }
            rates.add(senders.isClosed() ? Rates.ofClosed(senders, response, 0) : Rates.ofOpen(senders));
        }

        private Client clientOf(int source, List<TransactionType> types) {
            Senders senders = sources.get(source);
            List<Leg> legs = Stream.of(false, true)
                    .map(isReply -> Leg.of(scenario, senders, types, isReply, planes, lengths))
                    .filter(leg -> !leg.parts().isEmpty())
                    .toList();
            List<double[]> times = legs.stream()
                    .filter(leg -> senders.isClosed())
                    .map(leg -> leg.meanBySender(run, tree -> journeys.times(leg, tree)))
                    .toList();
            return new Client(clients.size(), source, senders, legs, new ArrayList<>(), new ArrayList<>(), times);
        }

        private void addMemoryTimes(Senders senders, double[] response) {
            for (MemoryNode node : scenario.graph().memories()) {
                double[] column = senders.pattern().column(node.index());
                double time = node.service().accessLatency();
                for (TransactionType type : senders.transactions()) {
                    time += type.probability() * node.bankTime(type.memoryTime(), type.dataFlits());
                }
                for (int sender = 0; sender < column.length; sender++) {
                    response[sender] += column[sender] * time;
                }
            }
        }

        private List<BitSet> usedPlaces() {
            List<BitSet> used = planes.stream().map(plane -> new BitSet()).toList();
            for (Client client : clients) {
                for (Leg leg : client.legs()) {
                    Leg.Flows flows = leg.flows(rates.get(client.source()).perCycle(), run);
                    if (kept.size() < MOST_KEPT) {
                        kept.put(leg, flows);
                    }
                    double[] ofPlace = flows.ofPlace();
                    for (Leg.Part part : leg.parts()) {
                        BitSet ofPlane = used.get(part.plane().index());
                        for (int place = 0; place < ofPlace.length; place++) {
                            if (ofPlace[place] > 0) {
                                ofPlane.set(place);
                            }
                        }
                    }
                }
            }
            return used;
        }
    }
}
