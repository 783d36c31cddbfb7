package org.crosspoint.model.check;

import java.util.HashMap;
import java.util.function.Consumer;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Names;
import org.eclipse.emf.ecore.EClass;

/** Nodes of one kind have different numbers. */
final class NumberRule {
    private record Address(EClass kind, int number) {}

    private NumberRule() {}

    static void check(Network network, Consumer<Problem> report) {
        var seen = new HashMap<Address, Node>();
        for (Node node : network.getNodes()) {
            Node first = node.getNumber() == null
                    ? null
                    : seen.putIfAbsent(new Address(node.eClass(), node.getNumber()), node);
            if (first != null) {
                report.accept(Problem.error(
                        node,
                        Names.of(first) + " also has the number " + node.getNumber(),
                        "Change or clear one of the two."));
            }
        }
    }
}
