package org.crosspoint.design.map;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Traffic;

/** Keeps who sends to whom when nodes move, where a workload says that by numbers or by places. */
final class PatternsOfPlaces {
    private PatternsOfPlaces() {}

    /** Turns each workload that reads the places of nodes into the matrix that it stands for at present. */
    static void freeze(Network network) {
        List<Workload> workloads = network.getWorkloads().stream()
                .filter(PatternsOfPlaces::readsPlaces)
                .toList();
        if (!workloads.isEmpty()) {
            Graph graph = Graph.of(network);
            List<Traffic> traffic = workloads.stream()
                    .map(workload -> Load.of(workload, graph).traffic())
                    .toList();
            for (int i = 0; i < workloads.size(); i++) {
                writeMatrix(network, workloads.get(i), traffic.get(i));
            }
        }
    }

    /** What the user should know of the workloads once nodes have moved. */
    static List<String> warnings(Network before) {
        var warnings = new ArrayList<String>();
        for (Workload workload : before.getWorkloads()) {
            Pattern pattern = workload.getTraffic();
            if (readsPlaces(workload)) {
                warnings.add((pattern == Pattern.TORNADO ? "tornado traffic" : "neighborFraction")
                        + " depends on where the nodes are, so workload " + Names.of(workload)
                        + " has become a matrix in which each processor sends to the same memories as before.");
            } else if (workload.getStreams().isEmpty() && pattern != Pattern.UNIFORM && pattern != Pattern.MATRIX) {
                warnings.add("The " + pattern + " traffic of workload " + Names.of(workload)
                        + " goes by node numbers, which moved with the nodes. Each processor sends to the same"
                        + " memory as before, but the numbers no longer follow the switches.");
            }
        }
        return warnings;
    }

    private static boolean readsPlaces(Workload workload) {
        return workload.getStreams().isEmpty()
                && (workload.getTraffic() == Pattern.TORNADO || workload.getNeighborFraction() > 0);
    }

    private static void writeMatrix(Network network, Workload workload, Traffic traffic) {
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        var flows = new ArrayList<Flow>();
        for (int processor = 0; processor < processors.size(); processor++) {
            double[] shares = traffic.row(processor);
            for (int memory = 0; memory < shares.length; memory++) {
                if (shares[memory] > 0) {
                    Flow flow = XpnetFactory.eINSTANCE.createFlow();
                    flow.setSource(processors.get(processor));
                    flow.setDestination(memories.get(memory));
                    flow.setWeight(shares[memory]);
                    flows.add(flow);
                }
            }
        }
        workload.getFlows().clear();
        workload.getFlows().addAll(flows);
        workload.setTraffic(Pattern.MATRIX);
        workload.setHotFraction(0);
        workload.setHotNode(null);
        workload.setNeighborFraction(0);
    }
}
