package org.crosspoint.simulation.wormhole;

import org.crosspoint.model.CongestionSignal;
import org.crosspoint.simulation.network.Congestion;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** Congestion as a switch knows it: the slots downstream that it cannot use, and its own flits that wait for them. */
final class OutputCongestion implements Congestion {
    private final Plant plant;
    private final Graph graph;

    OutputCongestion(Graph graph, Plant plant) {
        this.graph = graph;
        this.plant = plant;
    }

    @Override
    public double flitsOn(int link) {
        Wire wire = plant.channels[plant.firstOfLink[link]].wire;
        double used = 0;
        for (int id = wire.firstChannel; id < wire.firstChannel + wire.channelCount; id++) {
            used += plant.channels[id].capacity - plant.channels[id].credits;
        }
        return used + (graph.routingOptions().congestionSignal() == CongestionSignal.QUEUES ? waitingFor(wire) : 0);
    }

    /** The flits in the switch's input buffers whose first message is routed to a wire. */
    private double waitingFor(Wire wire) {
        double flits = 0;
        for (Edge link : graph.incoming(wire.link.from())) {
            Wire input = plant.channels[plant.firstOfLink[link.index()]].wire;
            for (int id = input.firstChannel; id < input.firstChannel + input.channelCount; id++) {
                Channel channel = plant.channels[id];
                boolean routed = channel.isWaiting || channel.out != null;
                flits += routed && plant.channels[channel.wantedFirst].wire == wire ? channel.flits : 0;
            }
        }
        return flits;
    }

    @Override
    public boolean isHeld(int lane, int messageClass) {
        int own = plant.laneOfClass(lane, messageClass);
        for (int id = plant.firstOfLane[own]; id < plant.firstOfLane[own] + plant.countOfLane[own]; id++) {
            if (id < plant.channels.length && plant.channels[id].owner == null) {
                return false;
            }
        }
        return true;
    }
}
