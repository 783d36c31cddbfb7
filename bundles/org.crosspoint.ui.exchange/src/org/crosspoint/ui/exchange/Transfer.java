package org.crosspoint.ui.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.util.EcoreUtil;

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
        List<TrafficClass> classes = List.copyOf(copy.getClasses());
        int known = network.getClasses().size();
        IntStream.range(0, known)
                .forEach(i -> originals.put(classes.get(i), network.getClasses().get(i)));
        EcoreUtil.ExternalCrossReferencer.find(workload).forEach((used, uses) -> {
            if (originals.containsKey(used)) {
                uses.forEach(use -> EcoreUtil.replace(use, used, originals.get(used)));
            }
        });
        session.edit("Import Traffic", () -> {
            adoptTasks();
            for (int i = 0; i < known; i++) {
                network.getClasses().get(i).setPriority(classes.get(i).getPriority());
                network.getClasses().get(i).setWeight(classes.get(i).getWeight());
            }
            network.getClasses().addAll(classes.subList(known, classes.size()));
            network.getWorkloads().add(0, workload);
            if (copy.getWorkloads().isEmpty()) {
                // The import has replaced the workload that the network was made with.
                network.getWorkloads().retainAll(List.of(workload));
            }
            for (int i = 0; i < network.getStudies().size(); i++) {
                List<String> studied = network.getStudies().get(i).getWorkloads();
                if (studied.isEmpty()) {
                    studied.addAll(copy.getStudies().get(i).getWorkloads());
                }
            }
        });
        session.setWorkload(workload);
    }

    /** An application's tasks give their names to the nodes that they take over, and a placement pins them. */
    private void adoptTasks() {
        for (Node node : copy.getNodes()) {
            Element own = originals.get(node);
            if (!Objects.equals(own.getName(), node.getName())) {
                own.setName(node.getName());
            }
            if (node instanceof Processor task && task.isPinned()) {
                ((Processor) own).setPinned(true);
            }
        }
        if (copy.getRecipe() == null) {
            network.setRecipe(null);
        }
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
