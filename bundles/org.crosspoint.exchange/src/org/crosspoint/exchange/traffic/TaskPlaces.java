package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;

/** Lets an application's named tasks take over the nodes of a network, in order. */
public final class TaskPlaces {
    /** A task, which needs a processor if it sends and a memory if it receives. */
    public record Task(String name, boolean sends, boolean receives) {
        public Task and(Task other) {
            return new Task(name, sends || other.sends, receives || other.receives);
        }
    }

    private final Network network;
    private final Set<Node> hosts = new HashSet<>();
    private final Set<Node> free = new LinkedHashSet<>();

    public TaskPlaces(Network network) {
        this.network = network;
        free.addAll(Networks.nodes(network, Processor.class));
        for (Memory memory : Networks.nodes(network, Memory.class)) {
            if (memory.getHost() == null) {
                free.add(memory);
            } else {
                hosts.add(memory.getHost());
            }
        }
    }

    /** Keeps other tasks from a node, and from its host. */
    public void reserve(Node node) {
        free.remove(node instanceof Memory memory && memory.getHost() != null ? memory.getHost() : node);
    }

    /** Gives each task a free node, and that node the task's name. The answer says which, for the user. */
    public List<String> takeOver(Collection<Task> tasks, Notes notes) {
        long both = tasks.stream().filter(task -> task.sends && task.receives).count();
        long spareHosts = free.stream().filter(hosts::contains).count() - both;
        int places = free.size();
        var renamed = new ArrayList<String>();
        for (Task task : tasks) {
            boolean twoWay = task.sends && task.receives;
            Optional<Node> own = twoWay ? Optional.empty() : first(node -> !hosts.contains(node) && suits(node, task));
            Optional<Node> place = twoWay || own.isEmpty() && spareHosts-- > 0 ? first(hosts::contains) : own;
            Node node = place.orElseThrow(() -> tooFew(task, tasks.size(), places));
            free.remove(node);
            renamed.add(task.name + " (" + Names.of(node) + ")");
            node.setName(task.name);
        }
        if (!tasks.isEmpty()) {
            // Generating it again would bring back the old names.
            network.setRecipe(null);
            notes.addIf(
                    !network.getStudies().isEmpty(), "Studies that name one of the renamed nodes need its new name.");
        }
        return renamed;
    }

    private Optional<Node> first(Predicate<Node> test) {
        return free.stream().filter(test).findFirst();
    }

    private static boolean suits(Node node, Task task) {
        return node instanceof Processor ? !task.receives : !task.sends;
    }

    private static InputException tooFew(Task task, int tasks, int places) {
        if (tasks > places) {
            return new InputException(tasks + " tasks need a node each, but the network has only " + places
                    + " to give. Use a larger network.");
        }
        String need = task.sends ? task.receives ? "a processor that hosts a memory" : "a processor" : "a memory";
        return new InputException("the task " + InputText.quote(task.name) + " needs " + need
                + ", and the network has too few of those. Add one.");
    }
}
