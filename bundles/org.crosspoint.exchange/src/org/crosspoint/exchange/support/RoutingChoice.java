package org.crosspoint.exchange.support;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Scenario;

/** Gives an imported network the best routing that cannot deadlock, and says which. Every importer ends with this. */
public final class RoutingChoice {
    private static final String CAN_DEADLOCK = "Shortest paths can deadlock on this network";

    private final Network network;
    private final Notes notes;

    public RoutingChoice(Network network, Notes notes) {
        this.network = network;
        this.notes = notes;
    }

    /** For a file that names no routing: dimension order on a whole grid, and otherwise as {@link #avoidDeadlock}. */
    public void chooseFreely() {
        if (notes.isChosen("routing")) {
            // Many of the routings that the user may have chosen need coordinates.
            new GridRecognition(network).places().ifPresent(RoutingChoice::place);
        } else if (!tryGrid("")) {
            notes.addIf(!replaceUnsafePaths(), "Routing is shortest-path, which cannot deadlock on this network.");
        }
    }

    /** For a file that has a routing. Shortest paths that can deadlock could not be analysed, so those are replaced. */
    public void avoidDeadlock() {
        if (notes.isChosen("routing")) {
            return;
        }
        if (network.getRouting() == Routing.SHORTEST_PATH && canDeadlock() && !tryGrid(CAN_DEADLOCK + ". ")) {
            replaceUnsafePaths();
        }
    }

    /** @param reason why the file's own routing is replaced; empty if it has none */
    private boolean tryGrid(String reason) {
        Optional<Map<Switch, List<Integer>>> places = new GridRecognition(network).places();
        if (places.isEmpty()) {
            return false;
        }
        Map<Switch, List<Integer>> before = places.get().keySet().stream()
                .collect(Collectors.toMap(node -> node, node -> List.copyOf(node.getCoordinates())));
        place(places.get());
        if (!adopt(under(Routing.DIMENSION_ORDER))) {
            place(before);
            return false;
        }
        String sentence = reason + "The switches form a whole grid of "
                + sides(places.get().values()) + ", so routing is dimension-order.";
        notes.add(sentence);
        notes.keepIf(!reason.isEmpty(), sentence);
        notes.addIf(
                !before.equals(places.get()) && before.values().stream().anyMatch(place -> !place.isEmpty()),
                "The file's coordinates do not fit that grid, and are replaced.");
        return true;
    }

    /** Whether they had to be replaced. */
    private boolean replaceUnsafePaths() {
        if (!canDeadlock()) {
            return false;
        }
        String original = " With routing=shortest-path you can see the cycle, or simulate it.";
        Optional<Scenario> layered = under(Routing.LAYERED);
        String lack = layered.map(scenario -> "layered routing would need virtualChannels="
                        + scenario.routes().classCount())
                .orElse("layered routing does not apply");
        if (adopt(layered)) {
            notes.keep(CAN_DEADLOCK + ", so the import chose layered routing, which keeps them apart on classes of"
                    + " virtual channel." + original);
        } else if (adopt(under(Routing.UP_DOWN))) {
            notes.keep(CAN_DEADLOCK + ", and " + lack + ", so the import chose up-down, which takes some longer ways."
                    + original);
        } else {
            network.setBufferDepth(Capacity.UNLIMITED);
            notes.keep(CAN_DEADLOCK + ", " + lack + ", and up-down needs two-way links, so the import made"
                    + " bufferDepth unlimited.");
        }
        return true;
    }

    private boolean canDeadlock() {
        return !Scenario.of(network).deadlockCycle().isEmpty();
    }

    /** Empty if that routing does not reach everywhere. */
    private Optional<Scenario> under(Routing routing) {
        Routing before = network.getRouting();
        network.setRouting(routing);
        try {
            // Around failed links a scenario may fall back on another routing.
            return Optional.of(Scenario.of(network))
                    .filter(scenario -> scenario.fabric().routing() == routing);
        } catch (InputException unsuited) {
            return Optional.empty();
        } finally {
            network.setRouting(before);
        }
    }

    /** Gives the network a candidate's routing, unless it can deadlock. */
    private boolean adopt(Optional<Scenario> candidate) {
        Optional<Scenario> safe =
                candidate.filter(scenario -> scenario.deadlockCycle().isEmpty());
        safe.ifPresent(scenario -> network.setRouting(scenario.fabric().routing()));
        return safe.isPresent();
    }

    private static void place(Map<Switch, List<Integer>> places) {
        places.forEach((node, place) -> {
            node.getCoordinates().clear();
            node.getCoordinates().addAll(place);
        });
    }

    private static String sides(Collection<List<Integer>> places) {
        return IntStream.range(0, places.iterator().next().size())
                .mapToObj(dimension -> Long.toString(places.stream()
                        .map(place -> place.get(dimension))
                        .distinct()
                        .count()))
                .collect(Collectors.joining("x"));
    }
}
