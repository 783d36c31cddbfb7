package org.crosspoint.exchange.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.units.Assignment;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.topology.settings.TransactionText;
import org.eclipse.emf.ecore.EObject;

/**
 * A model's parameters as {@code name=value}, which is how other formats carry what they have no words for. Beyond the
 * command line's names there is {@code flows}, a list of {@code PROCESSOR>MEMORY:WEIGHT} by position.
 */
public final class ModelSettings {
    public static final String FLOWS = "flows";

    /** The router and workload of a file that describes neither: BookSim's pipeline, lightly loaded. */
    public static final String USUAL =
            "routerDelay=4 sourceDelay=1 virtualChannels=2 bufferDepth=8 rate=0.005 transactions=1:8:0:0";

    private ModelSettings() {}

    /** Every parameter of an object; one that is unset has the empty text. */
    public static Map<String, String> of(EObject object) {
        var values = new LinkedHashMap<String, String>();
        Parameter.of(object.eClass()).forEach(parameter -> values.put(parameter.name(), parameter.text(object)));
        return values;
    }

    /** Those that have a value. */
    public static Map<String, String> given(Map<String, String> values) {
        values.values().removeIf(String::isEmpty);
        return values;
    }

    /** The parameters of a workload, its source and its transactions, without flows and overrides. */
    public static Map<String, String> ofWorkload(Workload workload) {
        Map<String, String> values = of(workload.getSource());
        values.putAll(of(workload));
        values.put("transactions", TransactionText.format(workload.getTransactions()));
        values.put("hotNode", workload.getHotNode() == null ? "" : Names.of(workload.getHotNode()));
        return values;
    }

    public static String flowsText(Network network, Workload workload) {
        Map<Node, Integer> positions = new HashMap<>();
        for (List<? extends Node> nodes :
                List.of(Networks.nodes(network, Processor.class), Networks.nodes(network, Memory.class))) {
            IntStream.range(0, nodes.size()).forEach(position -> positions.put(nodes.get(position), position));
        }
        return workload.getFlows().stream()
                .map(flow -> flowText(
                        positions.get(flow.getSource()), positions.get(flow.getDestination()), flow.getWeight()))
                .collect(Collectors.joining(" "));
    }

    public static String flowText(int processor, int memory, double weight) {
        return processor + ">" + memory + ":" + Numbers.exact(weight);
    }

    /** Makes a setting in the network and its first workload. */
    public static void apply(Network network, Setting setting) {
        if (!setting.name().equals(FLOWS)) {
            Settings.applyInPlace(network, null, List.of(setting));
            return;
        }
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        Workload workload = Networks.workload(network, null);
        workload.getFlows().clear();
        for (String item : setting.value().isBlank()
                ? new String[0]
                : setting.value().strip().split("\\s+")) {
            String[] parts = item.split("[>:]");
            if (parts.length != 3) {
                throw new InputException(InputText.quote(item) + " is not a flow. Write PROCESSOR>MEMORY:WEIGHT.");
            }
            addFlow(workload, nodeAt(processors, parts[0]), nodeAt(memories, parts[1]), Numbers.parse(parts[2]));
        }
    }

    public static void apply(Network network, String line) {
        Settings.applyInPlace(network, null, Setting.parseLine(line));
    }

    /** Sets one parameter of an element that is in a network. The value may have a unit. */
    public static void set(EObject element, String parameter, String value) {
        Assignment.of(Parameter.find(element.eClass(), parameter).orElseThrow(), element, value)
                .make();
    }

    public static void addFlow(Workload workload, Processor source, Memory destination, double weight) {
        Limits.require(workload.getFlows().size() + 1, Limits.ELEMENTS / 2, "flows");
        workload.getFlows().add(NewTraffic.flow(source, destination, weight));
    }

    private static <T> T nodeAt(List<T> nodes, String position) {
        int index = Numbers.parseWhole(position);
        if (index < 0 || index >= nodes.size()) {
            throw new InputException("a flow names node " + index + ", but they run from 0 to " + (nodes.size() - 1));
        }
        return nodes.get(index);
    }
}
