package org.crosspoint.simulation.wormhole;

import org.crosspoint.simulation.kernel.IntList;
import org.crosspoint.simulation.kernel.MessageQueue;

/** The messages of one class that wait to enter the network by one wire, and the senders that have none. */
record SourceQueue(Wire wire, MessageQueue waiting, IntList idleSenders) {}
