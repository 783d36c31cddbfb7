package org.crosspoint.model.check;

import java.util.HashMap;
import java.util.function.Consumer;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Names;

/** A memory that shares a processor's attachment has none of its own, and does not share it with another memory. */
final class HostRule {
    private HostRule() {}

    static void check(Network network, Consumer<Problem> report) {
        var hosted = new HashMap<Processor, Memory>();
        for (Node node : network.getNodes()) {
            if (node instanceof Memory memory && memory.getHost() != null) {
                Memory first = hosted.putIfAbsent(memory.getHost(), memory);
                if (memory.getHost().eContainer() != network) {
                    report.accept(Problem.error(memory, "its host has been deleted", "Clear or change its host."));
                } else if (first != null) {
                    report.accept(Problem.error(
                            memory,
                            "its host already has " + Names.of(first),
                            "Clear its host and connect it to a switch."));
                } else if (!memory.getPorts().isEmpty()) {
                    report.accept(Problem.error(
                            memory, "it has both a host and ports of its own", "Clear its host or delete its ports."));
                }
            }
        }
    }
}
