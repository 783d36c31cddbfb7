package org.crosspoint.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Study;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.value.InputException;

/** Tells whether an element may have a name. */
final class Renaming {
    private Renaming() {}

    static void requireFree(Network network, Element element, String name) {
        if (name.isEmpty()) {
            if (element instanceof Link) {
                return;
            }
            throw new InputException("A " + Names.describe(element).split(" ")[0] + " needs a name.");
        }
        for (Element other : rivals(network, element)) {
            if (other != element && name.equals(other instanceof Link ? Names.of(other) : other.getName())) {
                throw new InputException("There is already a " + Names.describe(other) + ". Choose another name.");
            }
        }
    }

    private static List<? extends Element> rivals(Network network, Element element) {
        if (element instanceof Port port) {
            return port.getNode().getPorts();
        }
        if (element instanceof Workload) {
            return network.getWorkloads();
        }
        if (element instanceof TrafficStream && element.eContainer() instanceof Workload workload) {
            return workload.getStreams();
        }
        if (element instanceof TrafficClass) {
            return network.getClasses();
        }
        if (element instanceof Study) {
            return network.getStudies();
        }
        var rivals = new ArrayList<Element>(network.getNodes());
        rivals.addAll(network.getLinks());
        rivals.addAll(Groups.all(network));
        return rivals;
    }
}
