package org.crosspoint.model.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.support.Groups;

/** Hands out ids that a network does not use yet. Make one for each batch of new elements. */
public final class Ids {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    public Ids(Network network) {
        Networks.hardware(network).forEach(element -> taken.add(element.getId()));
        network.getWorkloads().forEach(workload -> taken.add(workload.getId()));
        network.getWorkloads().forEach(workload -> workload.getStreams().forEach(stream -> taken.add(stream.getId())));
        network.getClasses().forEach(trafficClass -> taken.add(trafficClass.getId()));
        network.getStudies().forEach(study -> taken.add(study.getId()));
        Groups.all(network).forEach(group -> taken.add(group.getId()));
        network.getNotes().forEach(note -> taken.add(note.getId()));
    }

    /** Gives the element a new id, such as {@code link7}, and returns it. */
    public <T extends Element> T assign(T element) {
        String prefix = element.eClass().getName().toLowerCase(Locale.ROOT);
        String id;
        do {
            id = prefix + (counters.merge(prefix, 1, Integer::sum) - 1);
        } while (!taken.add(id));
        element.setId(id);
        return element;
    }
}
