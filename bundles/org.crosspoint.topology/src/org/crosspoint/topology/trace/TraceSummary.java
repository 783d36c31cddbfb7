package org.crosspoint.topology.trace;

import java.io.File;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.crosspoint.model.Operation;
import org.crosspoint.model.units.ForgottenUnits;
import org.crosspoint.model.value.Numbers;

/** What one pass over a trace finds. Its size depends on the nodes and the kinds of packet, not on their number. */
public final class TraceSummary {
    private static final int MOST_KINDS = 65_536;
    private static final int MOST_KEPT = 8;

    /** The latest summaries, because a model is checked again after each edit and at each point of a study. */
    private static final Map<Version, TraceSummary> KEPT = new LinkedHashMap<>();

    private record Version(Trace trace, long modified, long bytes) {}

    private final Trace trace;
    private final SortedMap<Integer, SortedMap<Integer, Double>> sent = new TreeMap<>();
    private final SortedMap<Integer, SortedMap<Integer, Double>> answered = new TreeMap<>();
    private final Map<Trace.Kind, Long> kinds = new LinkedHashMap<>();
    private long packets;
    private double lastTime;
    private double doubtedSize;

    private TraceSummary(Trace trace) {
        this.trace = trace;
        try (TraceReader packet = trace.open()) {
            while (packet.next()) {
                add(packet);
            }
            if (packets == 0) {
                throw packet.error("the trace has no packets");
            }
        }
    }

    /** @throws InputException with the file and the line of the first fault */
    public static TraceSummary of(Trace trace) {
        File file = trace.file().toFile();
        var version = new Version(trace, file.lastModified(), file.length());
        synchronized (KEPT) {
            TraceSummary summary = KEPT.remove(version);
            summary = summary == null ? new TraceSummary(trace) : summary;
            KEPT.put(version, summary);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
            return summary;
        }
    }

    public Trace trace() {
        return trace;
    }

    public long packets() {
        return packets;
    }

    /** The cycle of the last packet. */
    public double lastTime() {
        return lastTime;
    }

    /** The packets by processor and then memory. */
    public SortedMap<Integer, SortedMap<Integer, Double>> sent() {
        return Collections.unmodifiableSortedMap(sent);
    }

    /** Those of them that get a reply. */
    public SortedMap<Integer, SortedMap<Integer, Double>> answered() {
        return Collections.unmodifiableSortedMap(answered);
    }

    /** The packets of each kind, in the order in which the kinds first occur. */
    public Map<Trace.Kind, Long> kinds() {
        return Collections.unmodifiableMap(kinds);
    }

    /** What a result should say if the sizes look like bytes but were read as flits. */
    public Optional<String> warning() {
        return doubtedSize == 0
                ? Optional.empty()
                : Optional.of("The sizes in " + trace.file().getFileName() + " have no unit, so they count flits: "
                        + Numbers.exact(doubtedSize) + " is " + ForgottenUnits.inBytes(doubtedSize, trace.units())
                        + ". Head their column 'bytes' or 'flits' to say which you mean.");
    }

    private void add(TraceReader packet) {
        int source = trace.nodes().source(packet);
        int destination = trace.nodes().destination(packet);
        Trace.Kind kind = trace.kindOf(packet);
        sent.computeIfAbsent(source, unused -> new TreeMap<>()).merge(destination, 1.0, Double::sum);
        if (kind.operation() != Operation.SEND) {
            answered.computeIfAbsent(source, unused -> new TreeMap<>()).merge(destination, 1.0, Double::sum);
        }
        kinds.merge(kind, 1L, Long::sum);
        if (kinds.size() > MOST_KINDS) {
            throw packet.error("the trace has more than " + MOST_KINDS + " combinations of operation, size and class");
        }
        if (doubtedSize == 0 && ForgottenUnits.looksLikeBytes(kind.size(), trace.units()) && packet.hasBareSize()) {
            doubtedSize = kind.size();
        }
        packets++;
        lastTime = packet.time();
    }
}
