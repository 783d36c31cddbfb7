package org.crosspoint.simulation.kernel;

import org.eclipse.jdt.annotation.Nullable;

/** A transaction under way: first its request and then its reply. Messages are reused, so that a run allocates none. */
public final class Message {
    /** Its place in the {@link MessagePool}, which is how primitive lists refer to it. */
    public final int id;

    public int processor;
    public int memory;

    /** In a workload of streams: the place of its stream, and of its sender among those of the stream. */
    public int stream;

    public int sender;

    /** The index of its transaction type. */
    public int type;

    public boolean isReply;
    public double created;
    /** When it set out on its present journey, or joined its memory's queue. */
    public double since;

    public double networkTime;
    public double hops;

    /** Once it is a reply: the part of the network time that its request took. */
    public double outwardTime;

    /** The endpoints and the length of its present journey. */
    public int source;

    public int destination;
    public int flits;

    /** The class of its present journey, or of its request while it is at the memory: an index into the load's. */
    public int trafficClass;

    /** Where its header is in the route table. */
    public int place;
    /** The next lane, if that was chosen ahead of time; otherwise negative. */
    public int plannedLane;

    /** The waypoint that it is heading for; negative if it is heading for its destination. */
    public int waypoint;
    /** When its header was, or will be, ready for the next link. */
    public double readyAt;

    /** Queueing and deflection networks: the link that it is on, that link's tally, and what to enter there. */
    public int link;

    public int tally;
    public double waited;
    public double service;

    /** Output queues under wormhole switching: how long after its header its tail arrives. */
    public double tailLag;

    /** Deflection: the flits that have yet to enter the network, and to leave it, and when the latest so far arrives. */
    public int flitsToSend;

    public int flitsToArrive;
    public double lastArrival;

    /** The one behind it in a {@link MessageQueue}. */
    @Nullable
    Message next;

    /** What happens to it at its time in the {@link Calendar}. */
    Handler handler = message -> {};

    Message(int id) {
        this.id = id;
    }
}
