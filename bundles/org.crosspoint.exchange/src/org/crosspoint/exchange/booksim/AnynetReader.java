package org.crosspoint.exchange.booksim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.NetworkDraft;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;

/** Reads BookSim's list of routers with their neighbours. Router N becomes SN, and node N becomes PN with MN. */
final class AnynetReader {
    private static final String FORM = " A line is 'router N' or 'node N', then neighbours such as 'router M LATENCY'.";

    private record End(boolean router, int id) {}

    private final InputText input;
    private final Notes notes;

    /** By router, the latency to each of its neighbours. */
    private final Map<Integer, Map<Integer, Integer>> routers = new TreeMap<>();

    private final Map<Integer, Integer> routerOfNode = new TreeMap<>();
    private final Map<Integer, Integer> nodeLatencies = new TreeMap<>();

    private AnynetReader(InputText input, Notes notes) {
        this.input = input;
        this.notes = notes;
    }

    static Network read(InputText input, Notes notes) {
        var reader = new AnynetReader(input, notes);
        List<String> lines = input.lines();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1).split("//|#", 2)[0].strip();
            if (!line.isEmpty()) {
                input.doAt(
                        number,
                        () -> reader.addLine(line.toLowerCase(Locale.ROOT).split("\\s+")));
            }
        }
        return input.at(0, reader::draw);
    }

    private void addLine(String[] words) {
        End head = endAt(words, 0);
        for (int i = 2; i < words.length; ) {
            End neighbour = endAt(words, i);
            i += 2;
            OptionalInt latency = OptionalInt.empty();
            if (i < words.length && !Character.isLetter(words[i].charAt(0))) {
                latency = OptionalInt.of(atLeast(1, words[i++], "a latency"));
            }
            if (head.router && neighbour.router) {
                joinRouters(head.id, neighbour.id, latency.orElse(1));
            } else if (head.router || neighbour.router) {
                attach(head.router ? neighbour.id : head.id, head.router ? head.id : neighbour.id, latency);
            } else {
                throw new InputException("node " + head.id + " is joined to a node. Put a router between them.");
            }
        }
    }

    private End endAt(String[] words, int at) {
        if (!words[at].equals("router") && !words[at].equals("node")) {
            throw new InputException(InputText.quote(words[at]) + " is neither 'router' nor 'node'." + FORM);
        }
        if (at + 1 == words.length) {
            throw new InputException("the last " + words[at] + " has no number." + FORM);
        }
        var end = new End(words[at].equals("router"), atLeast(0, words[at + 1], "a " + words[at] + "'s number"));
        if (end.router) {
            routers.computeIfAbsent(end.id, id -> new TreeMap<>());
        }
        return end;
    }

    private static int atLeast(int least, String word, String what) {
        int value = Numbers.parseWhole(word);
        if (value < least) {
            throw new InputException(what + " must be at least " + least + ", not " + value);
        }
        return value;
    }

    private void joinRouters(int from, int to, int latency) {
        if (from == to) {
            throw new InputException("router " + from + " is joined to itself. Remove that link.");
        }
        routers.get(from).put(to, latency);
        routers.get(to).putIfAbsent(from, 0);
    }

    private void attach(int node, int router, OptionalInt latency) {
        Integer earlier = routerOfNode.put(node, router);
        if (earlier != null && earlier != router) {
            throw new InputException("node " + node + " is already on router " + earlier + ". A node has one router.");
        }
        latency.ifPresent(cycles -> nodeLatencies.put(node, cycles));
    }

    private Network draw() {
        requireContiguous(routers.keySet(), "router");
        requireContiguous(routerOfNode.keySet(), "node");
        var draft = new NetworkDraft();
        var switches = new HashMap<Integer, Switch>();
        routers.keySet().forEach(id -> switches.put(id, draft.addSwitch("S" + id)));
        routerOfNode.forEach((id, router) -> {
            Processor processor = draft.addProcessor("P" + id);
            draft.addMemory("M" + id, processor);
            draft.link(processor, switches.get(router));
            draft.link(switches.get(router), processor);
        });
        var oneSided = new ArrayList<String>();
        routers.forEach((from, neighbours) -> neighbours.forEach((to, latency) -> {
            Link link = draft.link(switches.get(from), switches.get(to));
            link.setLinkLatency(latency > 1 ? Double.valueOf(latency) : null);
            if (latency == 0 && routers.get(to).get(from) > 1) {
                oneSided.add("S" + from + "-S" + to);
            }
        }));
        notes.addList("As in BookSim, a latency holds in one direction, so these links back take 1 cycle", oneSided);
        notes.addIf(
                !nodeLatencies.isEmpty(),
                "Left out the latencies on " + nodeLatencies.size() + " node links, which take 1 cycle here as in"
                        + " BookSim; it misreads them as links between routers. Set injectionLatency and"
                        + " ejectionLatency to have them.");
        return draft.network();
    }

    private void requireContiguous(Set<Integer> ids, String kind) {
        if (ids.isEmpty()) {
            throw new InputException("there is no " + kind + "." + FORM);
        }
        IntStream.range(0, ids.size())
                .filter(id -> !ids.contains(id))
                .findFirst()
                .ifPresent(id -> notes.add("There is no " + kind + " " + id
                        + ", which BookSim would need. Names keep the file's numbers, and"
                        + " traffic patterns count the nodes from 0 in order."));
    }
}
