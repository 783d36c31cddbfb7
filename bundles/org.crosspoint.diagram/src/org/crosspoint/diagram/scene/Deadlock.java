package org.crosspoint.diagram.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.model.Element;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A cycle of links, each of which waits for the next.
 *
 * @param happened whether a simulation ended in it, and the routing does not merely allow it
 */
public record Deadlock(Set<String> linkIds, boolean happened) {
    public static final Deadlock NONE = new Deadlock(Set.of(), false);

    /** The cycle that stopped a simulation, or else one that the scenario's routing allows. */
    public static Deadlock of(@Nullable Result result, @Nullable Scenario scenario) {
        if (result != null && result.status() == Status.DEADLOCKED) {
            return new Deadlock(
                    result.bottleneck().stream()
                            .flatMap(found -> found.elements().stream())
                            .map(ElementRef::id)
                            .collect(Collectors.toSet()),
                    true);
        }
        return scenario == null
                ? NONE
                : new Deadlock(
                        scenario.deadlockCycle().stream()
                                .map(scenario.routes().lanes()::link)
                                .map(link ->
                                        scenario.graph().links().get(link).ref().id())
                                .collect(Collectors.toSet()),
                        false);
    }

    public boolean contains(Element element) {
        return !linkIds.isEmpty() && linkIds.contains(element.getId());
    }

    /** For a legend or a tooltip. */
    public String meaning() {
        return (happened ? "Deadlock: " : "Possible deadlock: ") + "each of " + linkIds.size() + " links "
                + (happened ? "waits" : "can wait") + " for the next";
    }

    public List<Legend.Key> keys() {
        return linkIds.isEmpty() ? List.of() : List.of(new Legend.Key(Legend.Key.Kind.DEADLOCK, "", meaning()));
    }
}
