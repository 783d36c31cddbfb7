package org.crosspoint.exchange.booksim;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;

/** BookSim's two trees of 64 nodes on 16 leaves. A qtree has 4 routers and 1 root above them; a tree4 has 8 and 4. */
final class SmallTrees {
    private static final int RADIX = 4;

    private SmallTrees() {}

    static Network read(Configuration configuration) {
        TopologyReader.require(configuration, "k", RADIX);
        TopologyReader.require(configuration, "n", 3);
        int parents = Topology.of(configuration) == Topology.TREE4 ? 2 : 1;
        var draft = new NetworkDraft();
        List<Switch> roots = switches(draft, 0, parents * parents);
        List<Switch> middle = switches(draft, roots.size(), parents * RADIX);
        List<Switch> leaves = switches(draft, roots.size() + middle.size(), RADIX * RADIX);
        for (int node = 0; node < leaves.size() * RADIX; node++) {
            Nodes.attach(draft, node, leaves.get(node / RADIX));
        }
        for (int place = 0; place < middle.size(); place++) {
            Switch router = middle.get(place);
            int first = place / parents * RADIX;
            leaves.subList(first, first + RADIX).forEach(leaf -> join(draft, leaf, router));
            roots.forEach(root -> join(draft, router, root));
        }
        return draft.network();
    }

    private static List<Switch> switches(NetworkDraft draft, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToObj(number -> draft.addSwitch("S" + number))
                .toList();
    }

    private static void join(NetworkDraft draft, Switch one, Switch other) {
        draft.link(one, other);
        draft.link(other, one);
    }
}
