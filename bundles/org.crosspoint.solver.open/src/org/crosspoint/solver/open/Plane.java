package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.routing.ClassChannels;

/** The classes of traffic that share their virtual channels in one subnet. They form a network of stations. */
record Plane(int index, int subnet, int[] classes, ClassChannels channels) {
    static List<Plane> of(Scenario scenario) {
        var planes = new ArrayList<Plane>();
        List<ClassChannels> subnets =
                ClassChannels.ofSubnets(scenario.routes(), scenario.load().classes());
        for (int subnet = 0; subnet < subnets.size(); subnet++) {
            ClassChannels channels = subnets.get(subnet);
            var alike = new LinkedHashMap<Object, List<Integer>>();
            for (int one : channels.classes()) {
                alike.computeIfAbsent(keyOf(scenario, channels, one), key -> new ArrayList<>())
                        .add(one);
            }
            for (List<Integer> classes : alike.values()) {
                int[] indices = classes.stream().mapToInt(Integer::intValue).toArray();
                planes.add(new Plane(planes.size(), subnet, indices, channels));
            }
        }
        return planes;
    }

    /** The place of a class among {@link #classes}, or a negative number. */
    int placeOf(int messageClass) {
        return Arrays.binarySearch(classes, messageClass);
    }

    private static Object keyOf(Scenario scenario, ClassChannels channels, int messageClass) {
        Graph graph = scenario.graph();
        return graph.queuesAtOutputs() || graph.links().isEmpty() ? "all" : channels.onLink(messageClass, 0);
    }
}
