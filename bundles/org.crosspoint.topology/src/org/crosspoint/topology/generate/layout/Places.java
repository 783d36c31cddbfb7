package org.crosspoint.topology.generate.layout;

import org.crosspoint.model.Bounds;
import org.crosspoint.model.Node;
import org.crosspoint.model.XpnetFactory;

/** Sets the bounds of nodes. */
final class Places {
    private Places() {}

    static void put(Node node, double x, double y) {
        Bounds bounds = XpnetFactory.eINSTANCE.createBounds();
        bounds.setX(x);
        bounds.setY(y);
        node.setBounds(bounds);
    }
}
