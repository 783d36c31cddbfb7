package org.crosspoint.tests;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Source;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a network what it needs for an {@link Edit} of some feature to be valid and to mean something. */
final class Preparation {
    /** Edits that cut a network without redundancy in two, unless it is made {@link #withSpares}. */
    static final Set<String> NEED_SPARES =
            Set.of("Link.source", "Link.target", "Link.failed", "Switch.failed", "Transaction.replyFlits");

    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    /** Settings without which a feature by definition makes no difference. */
    private static final Map<String, String> NEEDED = Map.of(
            "Node.number",
            "hotFraction=0.1",
            "Memory.host",
            "hotFraction=0.1",
            "Workload.hotNode",
            "hotFraction=0.1",
            "Switch.coordinates",
            "routing=dimension-order",
            "ClosedSource.processorService",
            "outstanding=3");

    private Preparation() {}

    /** A copy of the network that has an object with the feature. */
    static Network of(Network original, Edit edit) {
        EStructuralFeature feature = edit.feature();
        Network network = Networks.copy(original);
        Settings.applyInPlace(network, null, Setting.parseLine(NEEDED.getOrDefault(Edit.nameOf(feature), "")));
        Workload workload = Networks.workload(network, null);
        EClass type = feature.getEContainingClass();
        if (StreamPreparation.concerns(feature)) {
            StreamPreparation.prepare(network, feature);
        } else if (FabricPreparation.concerns(feature)) {
            FabricPreparation.prepare(network, feature);
        } else if (XpnetPackage.Literals.SOURCE.isSuperTypeOf(type) && !type.isInstance(workload.getSource())) {
            workload.setSource((Source) FACTORY.create(type));
        } else if (type == XpnetPackage.Literals.SOURCE_OVERRIDE) {
            addOverride(network, workload, feature);
        } else if (type == XpnetPackage.Literals.FLOW) {
            addMatrix(network, workload);
            workload.setTraffic(Pattern.MATRIX);
        } else if (edit.word() == Pattern.MATRIX) {
            addMatrix(network, workload);
        } else if (type == XpnetPackage.Literals.ROUTE_ENTRY) {
            addTable(network);
            network.setRouting(Routing.TABLE);
        } else if (edit.word() == Routing.TABLE) {
            addTable(network);
        } else if (feature == XpnetPackage.Literals.TRANSACTION__WEIGHT
                && workload.getTransactions().size() == 1) {
            Transaction longer = EcoreUtil.copy(workload.getTransactions().get(0));
            longer.setRequestFlits(longer.getRequestFlits() + 1);
            workload.getTransactions().add(longer);
        }
        return network;
    }

    /** A copy with room for an edit that the network as it is cannot survive: links back, a bypass and spare ports. */
    static Network withSpares(Network original) {
        Network network = Networks.copy(
                Generator.named(original.getRecipe().getGenerator()).takes("direction")
                        ? Settings.apply(original, null, Setting.parseLine("direction=bidirectional"))
                        : original);
        addBypass(network, network.getLinks().get(0));
        Networks.nodes(network, Switch.class).forEach(node -> addPort(network, node));
        network.setRouting(Routing.SHORTEST_PATH);
        return network;
    }

    /** Empty if the model is not valid. */
    static Optional<Scenario> scenarioOf(Network network) {
        try {
            return Optional.of(Scenario.of(network));
        } catch (InputException invalid) {
            return Optional.empty();
        }
    }

    /** It sets something only where the test moves it to another processor. */
    private static void addOverride(Network network, Workload workload, EStructuralFeature feature) {
        SourceOverride override = FACTORY.createSourceOverride();
        override.setProcessor(Networks.nodes(network, Processor.class).get(0));
        if (feature instanceof EReference && workload.getSource() instanceof ClosedSource) {
            override.setThinkTime(7.0);
        } else if (feature instanceof EReference) {
            override.setRateFactor(0.5);
        }
        workload.getOverrides().add(override);
    }

    /** Each processor sends to the next two memories. */
    private static void addMatrix(Network network, Workload workload) {
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        for (int cell = 0; cell < 2 * processors.size(); cell++) {
            Flow flow = FACTORY.createFlow();
            flow.setSource(processors.get(cell / 2));
            flow.setDestination(memories.get((cell / 2 + 1 + cell % 2) % memories.size()));
            workload.getFlows().add(flow);
        }
    }

    /** The routes as a table, headed by a row that offers a bypass round the first link of another. */
    private static void addTable(Network network) {
        Routing routing = network.getRouting();
        if (Scenario.of(network).routes().isAdaptive()) {
            network.setRouting(Routing.SHORTEST_PATH);
        }
        List<RouteEntry> rows = RoutingTables.of(network);
        network.setRouting(routing);
        if (rows.isEmpty()) {
            rows = List.of(lastHop(network));
        }
        RouteEntry row = EcoreUtil.copy(rows.stream()
                .filter(found -> found.getLinks().get(0).getSource().getNode() instanceof Switch)
                .min(Comparator.comparing(
                        found -> !Corpus.joinsSwitches(found.getLinks().get(0))))
                .orElseThrow());
        row.getLinks().addAll(0, addBypass(network, row.getLinks().remove(0)));
        row.getChannelClasses().clear();
        network.getRoutingTable().add(row);
        network.getRoutingTable().addAll(rows);
    }

    /** A table needs no row for the link into a destination, and so none at all for a crossbar. */
    private static RouteEntry lastHop(Network network) {
        RouteEntry row = FACTORY.createRouteEntry();
        row.setDestination(Networks.nodes(network, Memory.class).get(0));
        row.getLinks().add(row.getDestination().getPorts().get(0).getIncoming().get(0));
        return row;
    }

    /** A new switch beside a link, and its two links. Nothing depends on them, so they can fail or move. */
    private static List<Link> addBypass(Network network, Link beside) {
        Switch spare = new Ids(network).assign(FACTORY.createSwitch());
        spare.setName("spare");
        network.getNodes().add(spare);
        return List.of(
                addLink(network, beside.getSource().getNode(), spare),
                addLink(network, spare, beside.getTarget().getNode()));
    }

    static Link addLink(Network network, Node from, Node to) {
        Link link = new Ids(network).assign(FACTORY.createLink());
        link.setName("spare" + network.getLinks().size());
        link.setSource(addPort(network, from));
        link.setTarget(addPort(network, to));
        network.getLinks().add(link);
        return link;
    }

    private static Port addPort(Network network, Node node) {
        Port port = new Ids(network).assign(FACTORY.createPort());
        port.setName("spare" + node.getPorts().size());
        node.getPorts().add(port);
        return port;
    }
}
