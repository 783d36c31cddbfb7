package org.crosspoint.ui.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.session.NetworkSession;

/** Moves what was imported into a copy of the open network to that network itself, as one edit that can be undone. */
public final class Transfer {
    private final NetworkSession session;
    private final Network network;
    private final Network copy;
    private final Map<Element, Element> originals = new HashMap<>();

    public Transfer(Network copy, NetworkSession session) {
        this.session = session;
        this.copy = copy;
        network = session.network();
        List<Element> copies = Networks.hardware(copy);
        List<Element> hardware = Networks.hardware(network);
        IntStream.range(0, copies.size()).forEach(i -> originals.put(copies.get(i), hardware.get(i)));
    }

    void newWorkload() {
        Workload workload = copy.getWorkloads().remove(0);
        for (Flow flow : workload.getFlows()) {
            flow.setSource((Processor) originals.get(flow.getSource()));
            flow.setDestination((Memory) originals.get(flow.getDestination()));
        }
        workload.getOverrides()
                .forEach(override -> override.setProcessor((Processor) originals.get(override.getProcessor())));
        session.edit("Import Traffic", () -> {
            network.getWorkloads().add(0, workload);
            for (int i = 0; i < network.getStudies().size(); i++) {
                List<String> studied = network.getStudies().get(i).getWorkloads();
                if (studied.isEmpty()) {
                    studied.addAll(copy.getStudies().get(i).getWorkloads());
                }
            }
        });
        session.setWorkload(workload);
    }

    /** Makes rows that name the elements of the copy name those of the network. */
    public void repoint(List<RouteEntry> rows) {
        for (RouteEntry row : rows) {
            row.setSource((Node) originals.get(row.getSource()));
            row.setDestination((Node) originals.get(row.getDestination()));
            List<Link> links = row.getLinks().stream()
                    .map(link -> (Link) originals.get(link))
                    .toList();
            row.getLinks().clear();
            row.getLinks().addAll(links);
        }
    }

    void routingTable() {
        List<RouteEntry> rows = List.copyOf(copy.getRoutingTable());
        copy.getRoutingTable().clear();
        repoint(rows);
        session.edit("Import Routing Table", () -> {
            network.getRoutingTable().clear();
            network.getRoutingTable().addAll(rows);
            network.setRouting(copy.getRouting());
            network.getImportNotes().clear();
            network.getImportNotes().addAll(copy.getImportNotes());
        });
    }
}
