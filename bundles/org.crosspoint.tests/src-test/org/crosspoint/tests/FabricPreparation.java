package org.crosspoint.tests;

import java.util.List;
import java.util.Map;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Switching;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The part of {@link Preparation} for widths, clocks, classes and arbitration. */
final class FabricPreparation {
    private static final List<String> OF_SPEEDS =
            List.of("Link.width", "Link.clock", "Switch.clock", "Network.crossingDelay");

    /** The features that need two classes, with what else they need. */
    private static final Map<String, String> OF_CLASSES = Map.ofEntries(
            Map.entry("Network.arbitration", "first.priority=1 first.weight=9"),
            Map.entry("Switch.arbitration", "first.priority=1 first.weight=9"),
            Map.entry("Memory.arbitration", "first.priority=1 first.weight=9"),
            Map.entry("Network.ranksWithinInputs", "arbitration=priority first.priority=1"),
            Map.entry("Network.serialSources", ""),
            Map.entry("Transaction.requestClass", ""),
            Map.entry("Transaction.replyClass", ""),
            Map.entry("TrafficClass.priority", "arbitration=priority"),
            Map.entry("TrafficClass.weight", "arbitration=weighted"),
            Map.entry("TrafficClass.firstChannel", "first.firstChannel=0 first.lastChannel=2"),
            Map.entry("TrafficClass.lastChannel", "first.firstChannel=0 first.lastChannel=0"),
            Map.entry("TrafficClass.subnet", ""));

    private FabricPreparation() {}

    static boolean concerns(EStructuralFeature feature) {
        return OF_SPEEDS.contains(Edit.nameOf(feature)) || OF_CLASSES.containsKey(Edit.nameOf(feature));
    }

    static void prepare(Network network, EStructuralFeature feature) {
        String name = Edit.nameOf(feature);
        if (OF_SPEEDS.contains(name)) {
            // Small, so that a small step counts.
            network.setClock(4.0);
            network.setWidth(4);
            if (name.equals("Network.crossingDelay")) {
                Networks.nodes(network, Switch.class).get(0).setClock(2.0);
            }
            return;
        }
        if (name.equals("Memory.arbitration")) {
            crowdMemories(network);
        }
        if (name.endsWith(".arbitration") && network.getLinkLatency() == 0) {
            // Over plain wires the first to arrive is the oldest.
            network.setLinkLatency(1);
        }
        List<Transaction> mix = Networks.workload(network, null).getTransactions();
        if (mix.size() == 1) {
            mix.add(EcoreUtil.copy(mix.get(0)));
        }
        mix.get(0).setRequestClass(addClass(network, "first"));
        mix.get(1).setRequestClass(addClass(network, "second"));
        if (network.getSwitching() == Switching.WORMHOLE) {
            network.setVirtualChannels(8);
            network.setNodeChannels(8);
        }
        Settings.applyInPlace(network, null, Setting.parseLine(OF_CLASSES.get(name)));
        if (name.equals("TrafficClass.lastChannel")
                && Preparation.scenarioOf(network).isEmpty()) {
            // The routing needs more than one channel.
            network.getClasses().get(0).setLastChannel(2);
        }
    }

    /** Requests queue without saturating, so that they have times, and those of every other processor come from afar. */
    private static void crowdMemories(Network network) {
        double service =
                Networks.workload(network, null).getSource() instanceof OpenSource open ? 0.7 / open.getRate() : 30;
        Networks.nodes(network, Memory.class).forEach(memory -> memory.setServiceTime(service));
        List<Processor> processors = Networks.nodes(network, Processor.class);
        network.getLinks().stream()
                .filter(link -> processors.indexOf(link.getSource().getNode()) % 2 == 0)
                .forEach(link -> link.setLinkLatency(Math.ceil(service / 6)));
    }

    private static TrafficClass addClass(Network network, String name) {
        TrafficClass added = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficClass());
        added.setName(name);
        network.getClasses().add(added);
        return added;
    }
}
