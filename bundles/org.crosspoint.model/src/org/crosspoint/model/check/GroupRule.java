package org.crosspoint.model.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.crosspoint.model.Group;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Groups;

/** A node is the member of one group at most, so that it is clear whose defaults it takes. */
final class GroupRule {
    private GroupRule() {}

    static void check(Network network, Consumer<Problem> report) {
        Map<Node, Group> inForce = Groups.byNode(network);
        var listed = new HashMap<Node, Group>();
        for (Group group : Groups.all(network)) {
            for (Node node : group.getMembers()) {
                Group first = listed.putIfAbsent(node, group);
                if (first != null && first != group) {
                    report.accept(Problem.error(
                            node,
                            "it is a member of both " + Names.describe(first) + " and " + Names.describe(group),
                            "List it only in its innermost group."));
                } else if (node instanceof Memory memory && memory.getHost() != null && inForce.get(node) != group) {
                    report.accept(Problem.warning(
                            node,
                            Names.describe(group) + " lists it, but it goes with its host "
                                    + Names.of(memory.getHost()),
                            "Add the host to that group."));
                }
            }
        }
    }
}
