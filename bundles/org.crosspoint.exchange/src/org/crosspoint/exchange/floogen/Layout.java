package org.crosspoint.exchange.floogen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.exchange.yaml.YamlValue;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.Limits;

/** Expands the routers, endpoints and connections of a configuration into nodes and links. */
final class Layout {
    private static final String ROUTER_KEYS = "name array tree auto_connect degree xy_id_offset id_offset description";
    private static final String ENDPOINT_KEYS =
            "name description array num addr_range xy_id_offset id_offset" + " mgr_port_protocol sbr_port_protocol";
    private static final String CONNECTION_KEYS = "description src dst src_idx dst_idx src_range dst_range src_lvl"
            + " dst_lvl src_dir dst_dir allow_multi bidirectional";
    private static final int FARTHEST_OFFSET = 100_000;

    private final NetworkDraft draft = new NetworkDraft();
    private final Wiring wiring = new Wiring();
    private final Map<String, Elements> byName = new LinkedHashMap<>();
    private final Map<Processor, Set<Bus>> managers = new LinkedHashMap<>();
    private final Map<Memory, Set<Bus>> subordinates = new LinkedHashMap<>();

    Layout(YamlValue file, Protocols protocols) {
        file.get("routers").items().forEach(entry -> addRouters(declare(entry.allowing(ROUTER_KEYS))));
        file.get("endpoints").items().forEach(entry -> addEndpoints(declare(entry.allowing(ENDPOINT_KEYS)), protocols));
        file.get("connections").items().forEach(entry -> connect(entry.allowing(CONNECTION_KEYS)));
        wiring.drawIn(draft);
        byName.values().forEach(this::check);
    }

    NetworkDraft draft() {
        return draft;
    }

    /** Those that make requests, and the buses on which they do. */
    Map<Processor, Set<Bus>> managers() {
        return managers;
    }

    Map<Memory, Set<Bus>> subordinates() {
        return subordinates;
    }

    private Elements declare(YamlValue entry) {
        var elements = new Elements(entry);
        if (byName.put(elements.name(), elements) != null) {
            throw entry.error("the name " + InputText.quote(elements.name()) + " is taken. Choose another.");
        }
        return elements;
    }

    private void addRouters(Elements routers) {
        YamlValue entry = routers.entry();
        boolean joined = entry.find("auto_connect").map(YamlValue::flag).orElse(true);
        int dimensions = entry.items("array").size();
        int levels = entry.items("tree").size();
        if (dimensions == 1 || dimensions > 0 && levels > 0 || levels > Elements.MOST_INDICES) {
            throw entry.error("routers are an array [m, n], or a tree of at most " + Elements.MOST_INDICES
                    + " levels, or a single one.");
        }
        if (levels > 0) {
            addSubtrees(routers, List.of(), joined);
            return;
        }
        for (List<Integer> index : routers.arrayIndices()) {
            Switch router = routers.add(index, draft::addSwitch);
            if (dimensions == 2) {
                int x = index.get(0);
                int y = index.get(1);
                router.getCoordinates().addAll(List.of(y + offset(entry, "y"), x + offset(entry, "x")));
                if (joined) {
                    joinNeighbour(routers, router, List.of(x - 1, y), Direction.WEST, Direction.EAST);
                    joinNeighbour(routers, router, List.of(x, y - 1), Direction.SOUTH, Direction.NORTH);
                }
            }
        }
    }

    private static int offset(YamlValue entry, String axis) {
        return entry.find("xy_id_offset")
                .or(() -> entry.find("id_offset"))
                .flatMap(offset -> offset.allowing("x y id port_id").find(axis))
                .map(value -> value.whole(-FARTHEST_OFFSET, FARTHEST_OFFSET))
                .orElse(0);
    }

    private void joinNeighbour(Elements routers, Switch router, List<Integer> index, Direction out, Direction back) {
        Node neighbour = routers.byIndex().get(index);
        if (neighbour != null) {
            routers.entry().doAt(() -> wiring.join(new Wiring.End(router, out), new Wiring.End(neighbour, back)));
        }
    }

    private void addSubtrees(Elements routers, List<Integer> parent, boolean joined) {
        List<YamlValue> levels = routers.entry().items("tree");
        int children = parent.size() < levels.size() ? levels.get(parent.size()).whole(1, Limits.SWITCHES) : 0;
        for (int i = 0; i < children; i++) {
            List<Integer> index = Elements.extended(parent, i);
            Switch child = routers.add(index, draft::addSwitch);
            if (joined && !parent.isEmpty()) {
                routers.entry()
                        .doAt(() -> wiring.join(
                                new Wiring.End(routers.byIndex().get(parent), OptionalInt.empty()),
                                new Wiring.End(child, OptionalInt.empty())));
            }
            addSubtrees(routers, index, joined);
        }
    }

    private void addEndpoints(Elements endpoints, Protocols protocols) {
        Set<Bus> requests = protocols.busesOf(endpoints.entry().items("mgr_port_protocol"));
        Set<Bus> serves = protocols.busesOf(endpoints.entry().items("sbr_port_protocol"));
        if (requests.isEmpty() && serves.isEmpty()) {
            throw endpoints.entry().error(endpoints.name() + " needs a mgr_port_protocol or a sbr_port_protocol.");
        }
        for (List<Integer> index : endpoints.arrayIndices()) {
            if (requests.isEmpty()) {
                subordinates.put(endpoints.add(index, name -> draft.addMemory(name, null)), serves);
                continue;
            }
            Processor manager = endpoints.add(index, draft::addProcessor);
            managers.put(manager, requests);
            if (!serves.isEmpty()) {
                subordinates.put(
                        endpoints.entry().at(() -> draft.addMemory(manager.getName() + "_mem", manager)), serves);
            }
        }
    }

    private void connect(YamlValue connection) {
        List<Wiring.End> sources = ends(connection, "src");
        List<Wiring.End> targets = ends(connection, "dst");
        int count = Math.max(sources.size(), targets.size());
        boolean multi = connection.find("allow_multi").map(YamlValue::flag).orElse(false);
        if (sources.size() != targets.size() && !(multi && count % Math.min(sources.size(), targets.size()) == 0)) {
            throw connection.error("this joins " + sources.size() + " elements to " + targets.size()
                    + ". The counts must be equal, or with allow_multi one must divide the other.");
        }
        if (!connection.find("bidirectional").map(YamlValue::flag).orElse(true)) {
            throw connection.error("floogen has no one-way connections. Remove bidirectional.");
        }
        connection.doAt(() -> IntStream.range(0, count)
                .forEach(i -> wiring.join(
                        sources.get(i / (count / sources.size())), targets.get(i / (count / targets.size())))));
    }

    private List<Wiring.End> ends(YamlValue connection, String side) {
        YamlValue name = connection.get(side);
        OptionalInt port = connection.find(side + "_dir").stream()
                .mapToInt(Direction::portOf)
                .findFirst();
        return selected(connection, side, name).stream()
                .map(node -> new Wiring.End(node, port))
                .toList();
    }

    /** A single element may also go by its full name, such as {@code router_0_1}. */
    private List<Node> selected(YamlValue connection, String side, YamlValue name) {
        if (byName.containsKey(name.text())) {
            return byName.get(name.text()).select(connection, side);
        }
        return List.of(byName.values().stream()
                .flatMap(elements -> elements.byIndex().values().stream())
                .filter(node -> node.getName().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.error("there is no router or endpoint " + InputText.quote(name.text()) + "."
                        + Hints.suggest(name.text(), byName.keySet()))));
    }

    private void check(Elements elements) {
        int degree = elements.entry()
                .find("degree")
                .map(value -> value.whole(1, Limits.LINKS))
                .orElse(Limits.LINKS);
        for (Node node : elements.byIndex().values()) {
            if (!wiring.isJoined(node)) {
                throw elements.entry().error(node.getName() + " has no connection. Add one.");
            }
            if (node.getPorts().size() > degree) {
                throw elements.entry()
                        .error(node.getName() + " has " + node.getPorts().size() + " connections, but its degree is "
                                + degree + ".");
            }
        }
    }
}
