package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.List;
import org.crosspoint.topology.graph.MemoryNode;

/**
 * The unknowns that one round of the equations takes from the one before, as one vector: what each station carries, the
 * waits at each memory, and the response time of each closed sender.
 */
final class State {
    private final Model model;
    private final int[] ofStation;
    private final int[] ofMemory;
    private final int ofResponses;

    State(Model model) {
        this.model = model;
        int at = 0;
        ofStation = new int[model.stations().count()];
        for (Station station : model.symmetry().stations()) {
            ofStation[station.index] = at;
            at += Carried.sizeOf(station);
        }
        List<MemoryNode> memories = model.scenario().graph().memories();
        ofMemory = new int[memories.size() + 1];
        for (MemoryNode node : memories) {
            ofMemory[node.index()] = at;
            at += MemoryLoad.linesOf(model.scenario(), node);
        }
        ofMemory[memories.size()] = at;
        ofResponses = at;
    }

    /** That of an empty network, with room for more unknowns at its end. */
    double[] empty(int more) {
        double[] responses = model.firstResponses();
        double[] vector = new double[ofResponses + responses.length + more];
        System.arraycopy(responses, 0, vector, ofResponses, responses.length);
        return vector;
    }

    Carried[] stations(double[] vector) {
        Carried[] carried = new Carried[ofStation.length];
        for (Station station : model.symmetry().stations()) {
            carried[station.index] = Carried.read(station, vector, ofStation[station.index]);
        }
        return carried;
    }

    double[] memoryWaits(double[] vector, int memory) {
        return Arrays.copyOfRange(vector, ofMemory[memory], ofMemory[memory + 1]);
    }

    /** Where the response times start. They are in the order of the sources. */
    int responses() {
        return ofResponses;
    }

    void write(Round round, double[] vector) {
        for (Station station : model.symmetry().stations()) {
            round.sweep.next(station).write(vector, ofStation[station.index]);
        }
        for (MemoryQueue memory : round.memories) {
            double[] waits = memory.line().waits();
            if (model.hasClosed() || waits.length > 1) {
                System.arraycopy(waits, 0, vector, ofMemory[memory.load().node.index()], waits.length);
            }
        }
        int at = ofResponses;
        for (int source = 0; source < model.sources().size(); source++) {
            if (model.sources().get(source).isClosed()) {
                double[] responses = round.times().responses(source);
                System.arraycopy(responses, 0, vector, at, responses.length);
                at += responses.length;
            }
        }
    }
}
