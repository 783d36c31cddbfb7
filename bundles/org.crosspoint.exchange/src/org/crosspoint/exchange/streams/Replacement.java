package org.crosspoint.exchange.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;

/**
 * A row that takes the place of a stream. A table says nothing about the settings for which it has no column, so those
 * stay wherever they still mean something.
 */
record Replacement(TrafficStream old, TrafficStream fresh, Set<String> columns) {
    /** Gives the fresh stream those settings, and returns a sentence that says what was kept and what was not. */
    String keepTheRest() {
        var kept = new ArrayList<String>();
        var dropped = new ArrayList<String>();
        for (String name : StreamColumns.OF_STREAM) {
            String value = StreamWriter.cell(old, name, null);
            if (columns.contains(name) || value.isEmpty() || value.equals(StreamWriter.cell(fresh, name, null))) {
                continue;
            }
            if (stillApplies(name)) {
                keep(name, value);
                kept.add(name);
            } else {
                dropped.add(name);
            }
        }
        return "Replaced the stream " + InputText.quote(Names.of(fresh)) + "." + sentence("keeps", kept)
                + sentence("loses", dropped);
    }

    private boolean stillApplies(String name) {
        boolean open = fresh.getRate() != null || fresh.getDataRate() != null;
        return switch (name) {
            case StreamColumns.CLASS, StreamColumns.REPLY_CLASS -> true;
            case "minDataRate", "maxLatency", "maxLatencyP95", "maxLatencyP99" -> true;
            case "operation" ->
                fresh.getTransactions().isEmpty() && (fresh.getTrace() == null) == (old.getTrace() == null);
            case "size", "memoryTime" -> fresh.getTransactions().isEmpty();
            case "thinkTime", "processorService" -> fresh.getOutstanding() != null;
            case "arrivalScv" -> open;
            case "burstTime", "idleTime", "burstStart" -> open && !endsBursts();
            default -> false;
        };
    }

    private boolean endsBursts() {
        return columns.contains("burstTime") && fresh.getBurstTime() == null
                || columns.contains("idleTime") && fresh.getIdleTime() == null;
    }

    private void keep(String name, String value) {
        switch (name) {
            case StreamColumns.CLASS -> fresh.setTrafficClass(old.getTrafficClass());
            case StreamColumns.REPLY_CLASS -> fresh.setReplyClass(old.getReplyClass());
            default -> Parameter.find(fresh.eClass(), name).orElseThrow().set(fresh, value);
        }
    }

    private static String sentence(String verb, List<String> names) {
        return names.isEmpty() ? "" : " It " + verb + " its " + String.join(", ", names) + ".";
    }
}
