package org.crosspoint.exchange.floogen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Names;

/** FlooNoC's separate physical networks, as classes on subnets, and the AXI bursts that travel on them. */
final class Channels {
    private static final String REQ = "req";
    private static final String RSP = "rsp";
    private static final String WIDE = "wide";
    private static final String WIDE_READ = "wideRead";
    private static final String WIDE_WRITE = "wideWrite";

    private final Map<String, TrafficClass> classes = new HashMap<>();

    /** Those that an import has given a network. */
    Channels(Network network) {
        network.getClasses().forEach(one -> classes.put(Names.of(one), one));
    }

    /** @param decoupling how wide reads and writes are kept apart: {@code None}, {@code Vc} or {@code Phys} */
    static void addTo(Workload workload, boolean wide, String decoupling) {
        var traffic = new NewTraffic(workload);
        var network = (Network) workload.eContainer();
        traffic.exactClass(REQ).setSubnet(0);
        traffic.exactClass(RSP).setSubnet(1);
        if (wide && decoupling.equals("None")) {
            traffic.exactClass(WIDE).setSubnet(2);
        } else if (wide) {
            traffic.exactClass(WIDE_WRITE).setSubnet(2);
            traffic.exactClass(WIDE_READ).setSubnet(decoupling.equals("Phys") ? 3 : 2);
        }
        if (wide && decoupling.equals("Vc")) {
            network.setVirtualChannels(2);
            network.setNodeChannels(2);
            network.getClasses().forEach(one -> one.setFirstChannel(WIDE_READ.equals(one.getName()) ? 1 : 0));
        }
    }

    boolean carry(Bus bus) {
        return classes.keySet().containsAll(List.of(REQ, RSP))
                && (bus == Bus.NARROW
                        || classes.containsKey(WIDE)
                        || classes.keySet().containsAll(List.of(WIDE_READ, WIDE_WRITE)));
    }

    /** A flit is a beat with its header beside it, and the address of a write is one more. */
    Transaction burst(Bus bus, boolean write, int beats, double weight) {
        Transaction burst = XpnetFactory.eINSTANCE.createTransaction();
        TrafficClass data = bus == Bus.WIDE
                ? classes.getOrDefault(write ? WIDE_WRITE : WIDE_READ, classes.get(WIDE))
                : classes.get(write ? REQ : RSP);
        burst.setName(bus + (write ? " write" : " read"));
        burst.setWeight(weight);
        burst.setRequestFlits(write ? 1 + beats : 1);
        burst.setReplyFlits(write ? 1 : beats);
        burst.setRequestClass(write ? data : classes.get(REQ));
        burst.setReplyClass(write ? classes.get(RSP) : data);
        return burst;
    }
}
