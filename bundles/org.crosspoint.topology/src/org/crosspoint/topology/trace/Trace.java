package org.crosspoint.topology.trace;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.crosspoint.model.Operation;
import org.crosspoint.model.value.Units;

/**
 * A trace file, with all that decides how it is read.
 *
 * @param operation that of the packets which name none
 * @param size the same, in flits
 */
public record Trace(Path file, Units units, TraceNodes nodes, Operation operation, OptionalDouble size) {
    /**
     * What a packet is, apart from its time and its ends.
     *
     * @param trafficClass empty if it is that of its stream
     */
    public record Kind(Operation operation, double size, String trafficClass) {}

    public TraceReader open() {
        return new TraceReader(file, units);
    }

    public Kind kindOf(TraceReader packet) {
        if (packet.size().isEmpty() && size.isEmpty()) {
            throw packet.error("the packet has no size. Add a column of sizes, or give the stream a size");
        }
        return new Kind(
                packet.operation().orElse(operation), packet.size().orElse(size.orElse(0)), packet.trafficClass());
    }
}
