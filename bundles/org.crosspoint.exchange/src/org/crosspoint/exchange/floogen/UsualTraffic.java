package org.crosspoint.exchange.floogen;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** The workloads of a configuration, which has no traffic: every manager reads and writes the other subordinates. */
final class UsualTraffic {
    static final String SOURCE = "outstanding=2 thinkTime=50";

    private static final int WIDE_BEATS = 8;

    /** A list of pairs grows with the square of a short file. */
    private static final int MOST_PAIRS = 100_000;

    private final Layout layout;
    private final Network network;
    private final Channels channels;
    private final List<Bus> buses;

    UsualTraffic(Layout layout) {
        this.layout = layout;
        network = layout.draft().network();
        channels = new Channels(network);
        buses = Stream.of(Bus.values())
                .filter(bus -> !managers(bus).isEmpty() && !subordinates(bus).isEmpty())
                .toList();
    }

    boolean canListPairs() {
        return (long) layout.managers().size() * layout.subordinates().size() <= MOST_PAIRS;
    }

    /** The pairs of a manager and a subordinate that share a bus and pass a test. */
    long count(BiPredicate<Node, Node> test) {
        return layout.managers().entrySet().stream()
                .mapToLong(manager -> layout.subordinates().entrySet().stream()
                        .filter(target -> target.getKey().getHost() != manager.getKey()
                                && !Collections.disjoint(manager.getValue(), target.getValue())
                                && test.test(manager.getKey(), target.getKey()))
                        .count())
                .sum();
    }

    /** @param pairs those that talk; empty for all */
    void fill(Workload workload, Optional<BiPredicate<Node, Node>> pairs, Notes notes) {
        if (buses.isEmpty()) {
            throw new InputException("no endpoint serves a protocol on which another makes requests");
        }
        boolean alike = Stream.concat(layout.managers().values().stream(), layout.subordinates().values().stream())
                .allMatch(own -> own.containsAll(buses));
        workload.getTransactions().clear();
        buses.forEach(bus -> workload.getTransactions().addAll(bursts(bus)));
        Settings.applyInPlace(network, Names.of(workload), Setting.parseLine(SOURCE));
        if (!alike && canListPairs()) {
            buses.forEach(bus -> addStream(workload, bus, flows(bus, pairs.orElse((from, to) -> true))));
        } else if (pairs.isPresent()) {
            workload.setTraffic(Pattern.MATRIX);
            workload.getFlows().addAll(flows(buses.get(0), pairs.get()));
        }
        notes.keepIf(!alike && !canListPairs(), "There are too many endpoints to keep each to its own protocols.");
        notes.keep("The file has no traffic, so each manager reads and writes the other subordinates equally, in"
                + (buses.contains(Bus.NARROW) ? " single beats" : "")
                + (buses.size() > 1 ? " and" : "")
                + (buses.contains(Bus.WIDE) ? " wide bursts of " + WIDE_BEATS : "")
                + ". Memories take no time.");
    }

    private void addStream(Workload workload, Bus bus, List<Flow> flows) {
        if (!flows.isEmpty()) {
            TrafficStream stream = new NewTraffic(workload).stream(bus + "Traffic");
            stream.getTransactions().addAll(bursts(bus));
            stream.getFlows().addAll(flows);
            NewTraffic.listEvenFlows(stream);
            Setting.parseLine(SOURCE).forEach(setting -> ModelSettings.set(stream, setting.name(), setting.value()));
        }
    }

    private List<Transaction> bursts(Bus bus) {
        int beats = bus == Bus.WIDE ? WIDE_BEATS : 1;
        return List.of(channels.burst(bus, false, beats, 1), channels.burst(bus, true, beats, 1));
    }

    private List<Flow> flows(Bus bus, BiPredicate<Node, Node> test) {
        List<Memory> subordinates = subordinates(bus);
        return managers(bus).stream()
                .flatMap(manager -> subordinates.stream()
                        .filter(target -> target.getHost() != manager && test.test(manager, target))
                        .map(target -> NewTraffic.flow(manager, target, 1)))
                .toList();
    }

    private List<Processor> managers(Bus bus) {
        return on(bus, layout.managers());
    }

    private List<Memory> subordinates(Bus bus) {
        return on(bus, layout.subordinates());
    }

    private static <T> List<T> on(Bus bus, Map<T, Set<Bus>> nodes) {
        return nodes.keySet().stream()
                .filter(node -> nodes.get(node).contains(bus))
                .toList();
    }
}
