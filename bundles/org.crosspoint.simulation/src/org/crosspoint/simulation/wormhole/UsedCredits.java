package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.network.Congestion;
import org.crosspoint.topology.routing.Lanes;

/** Congestion as a switch knows it from its credits: the slots downstream that it cannot use. */
final class UsedCredits implements Congestion {
    private final Plant plant;
    private final Lanes lanes;

    UsedCredits(Plant plant, Lanes lanes) {
        this.plant = plant;
        this.lanes = lanes;
    }

    @Override
    public double flitsOn(int link) {
        Wire wire = plant.channels[plant.firstOfLane[lanes.first(link)]].wire;
        double used = 0;
        for (int id = wire.firstChannel; id < wire.firstChannel + wire.channelCount; id++) {
            used += plant.channels[id].capacity - plant.channels[id].credits;
        }
        return used;
    }

    @Override
    public boolean isHeld(int lane) {
        for (int id = plant.firstOfLane[lane]; id < plant.firstOfLane[lane] + plant.countOfLane[lane]; id++) {
            if (id < plant.channels.length && plant.channels[id].owner == null) {
                return false;
            }
        }
        return true;
    }
}
