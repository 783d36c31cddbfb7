package org.crosspoint.exchange.vtr;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Ties;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.settings.Settings;

/** The routers of a {@code <noc>}: where they are on the FPGA, and which links leave them. */
final class Routers {
    /** A place in tiles. */
    record Position(double x, double y, int layer) {}

    private final Map<Integer, Position> positions = new TreeMap<>();
    private final Map<Integer, List<Integer>> targets = new TreeMap<>();
    private Optional<String> meshSize = Optional.empty();

    Routers(Tag noc) {
        noc.only("mesh")
                .ifPresentOrElse(
                        this::readMesh,
                        () -> readTopology(noc.only("topology")
                                .orElseThrow(() -> noc.error("<noc> needs a <mesh> or a <topology>."))));
    }

    static String switchName(int id) {
        return "S" + id;
    }

    boolean isMesh() {
        return meshSize.isPresent();
    }

    boolean has(int id) {
        return positions.containsKey(id);
    }

    /** The id of the router that is nearest to a place, on its layer if that has any. */
    int nearest(Position place) {
        return Collections.min(
                positions.keySet(),
                Comparator.<Integer>comparingInt(id -> Math.abs(positions.get(id).layer - place.layer))
                        .thenComparingDouble(
                                id -> Math.hypot(positions.get(id).x - place.x, positions.get(id).y - place.y)));
    }

    /** A switch for each router, with a processor that hosts a memory. A generated mesh is numbered as VTR's is. */
    Network draw() {
        if (meshSize.isPresent()) {
            return Settings.generate("mesh routing=xy size=" + meshSize.get());
        }
        var draft = new NetworkDraft();
        var switches = new HashMap<Integer, Switch>();
        for (int id : positions.keySet()) {
            switches.put(id, draft.addSwitch(switchName(id)));
            Processor block = draft.addProcessor("P" + id);
            draft.addMemory("M" + id, block);
            draft.link(block, switches.get(id));
            draft.link(switches.get(id), block);
        }
        targets.forEach((id, ends) -> ends.forEach(end -> draft.link(switches.get(id), switches.get(end))));
        draft.network().setTies(Ties.LOWEST_NUMBER);
        draft.addWorkload("default");
        return draft.network();
    }

    private void readMesh(Tag mesh) {
        mesh.allowing("size", "startx", "endx", "starty", "endy", "startlayer", "endlayer")
                .holding();
        int size = mesh.whole("size");
        boolean layered = mesh.has("startlayer") && mesh.has("endlayer");
        int lowest = layered ? mesh.whole("startlayer") : 0;
        long layers = (layered ? mesh.whole("endlayer") : 0L) - lowest + 1;
        if (size < 2 || layers < 1) {
            throw mesh.error("a mesh needs a size of 2 or more, and an endlayer that is not below its startlayer.");
        }
        mesh.input().doAt(mesh.line(), () -> Limits.require(1.0 * size * size * layers, Limits.PROCESSORS, "routers"));
        double left = mesh.number("startx");
        double bottom = mesh.number("starty");
        double across = (mesh.number("endx") - left) / (size - 1);
        double up = (mesh.number("endy") - bottom) / (size - 1);
        for (int id = 0; id < size * size * layers; id++) {
            int row = id / size % size;
            positions.put(id, new Position(left + id % size * across, bottom + row * up, lowest + id / size / size));
        }
        meshSize = Optional.of((layers > 1 ? layers + "x" : "") + size + "x" + size);
    }

    private void readTopology(Tag topology) {
        List<Tag> routers = topology.allowing().holding("router").children();
        for (Tag router : routers) {
            router.allowing("id", "positionx", "positiony", "layer", "connections")
                    .holding();
            var place = new Position(
                    router.number("positionx"),
                    router.number("positiony"),
                    router.has("layer") ? router.whole("layer") : 0);
            if (router.whole("id") < 0 || positions.put(router.whole("id"), place) != null) {
                throw router.error("the id " + router.text("id") + " is negative or taken. Give the router another.");
            }
        }
        routers.forEach(router -> targets.put(router.whole("id"), connections(router)));
        Set<Integer> entered = targets.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        for (Tag router : routers) {
            if (!entered.contains(router.whole("id"))) {
                throw router.error("no link enters router " + router.text("id")
                        + ". Each entry of connections is one way, so add it to those of a neighbour.");
            }
        }
        if (routers.isEmpty()) {
            throw topology.error("<topology> has no <router>.");
        }
    }

    private List<Integer> connections(Tag router) {
        var ends = new LinkedHashSet<Integer>();
        for (String word : router.text("connections").split("\\s+")) {
            int end = router.input().at(router.line(), () -> Numbers.parseWhole(word));
            if (!has(end)) {
                throw router.error("there is no router " + word + " to connect to.");
            }
            if (end == router.whole("id") || !ends.add(end)) {
                throw router.error("the connection to " + word + " is repeated, or leads to the router itself.");
            }
        }
        return List.copyOf(ends);
    }
}
