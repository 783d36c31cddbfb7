package org.crosspoint.topology.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.topology.graph.Graph;

/** Which lanes wait for which. Wormhole routing can deadlock only if they wait in a cycle (Dally and Seitz). */
public final class Dependencies {
    private final Graph graph;
    private final Lanes lanes;
    private final BitSet usedTurns = new BitSet();

    public Dependencies(Graph graph, Lanes lanes) {
        this.graph = graph;
        this.lanes = lanes;
    }

    /** Adds the turns of the states that carry flow. */
    public void add(RouteTree tree, double[] stateFlows) {
        for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
            for (int hop = tree.firstHop(state); hop < tree.endHop(state) && stateFlows[state] > 0; hop++) {
                int next = tree.next(hop);
                for (int onward = tree.firstHop(next); onward < tree.endHop(next); onward++) {
                    usedTurns.set(lanes.turn(tree.lane(hop), tree.lane(onward)));
                }
            }
        }
    }

    void addTurns(double[] flowOfTurn) {
        IntStream.range(0, flowOfTurn.length)
                .filter(turn -> flowOfTurn[turn] > 0)
                .forEach(usedTurns::set);
    }

    /** Where two lanes have a channel in common, whoever waits for one may wait for a message in the other. */
    void addSharedChannels(ClassChannels channels) {
        var direct = (BitSet) usedTurns.clone();
        for (int lane = 0; lane < lanes.count(); lane++) {
            int link = lanes.link(lane);
            for (int other = lanes.first(link); other < lanes.first(link + 1); other++) {
                if (other != lane && channels.shareChannel(lane, other)) {
                    addTurnsLike(direct, lane, other);
                }
            }
        }
    }

    private void addTurnsLike(BitSet direct, int lane, int other) {
        int vertex = graph.links().get(lanes.link(lane)).from();
        if (graph.isSwitch(vertex)) {
            graph.incoming(vertex).stream()
                    .flatMapToInt(in -> IntStream.range(lanes.first(in.index()), lanes.first(in.index() + 1)))
                    .filter(in -> direct.get(lanes.turn(in, lane)))
                    .forEach(in -> usedTurns.set(lanes.turn(in, other)));
        }
    }

    /** The lanes of one cycle, each waiting for the next; empty if there is none. An unlimited buffer breaks a cycle. */
    public List<Integer> cycle() {
        int[] cursor = new int[lanes.count()];
        Arrays.setAll(cursor, lane -> lanes.firstLeaving(lanes.target(lane)));
        var finished = new BitSet();
        var onPath = new BitSet();
        var path = new ArrayList<Integer>();
        for (int start = 0; start < lanes.count(); start = finished.nextClearBit(start)) {
            path.add(start);
            while (!path.isEmpty()) {
                int lane = path.get(path.size() - 1);
                onPath.set(lane);
                int next = nextAwaited(lane, cursor);
                if (next < 0) {
                    finished.set(lane);
                    onPath.clear(lane);
                    path.remove(path.size() - 1);
                } else if (onPath.get(next)) {
                    return List.copyOf(path.subList(path.indexOf(next), path.size()));
                } else if (!finished.get(next)) {
                    path.add(next);
                }
            }
        }
        return List.of();
    }

    private int nextAwaited(int lane, int[] cursor) {
        int vertex = lanes.target(lane);
        if (graph.isSwitch(vertex)
                && !graph.links().get(lanes.link(lane)).bufferDepth().isUnlimited()) {
            while (cursor[lane] < lanes.firstLeaving(vertex + 1)) {
                if (usedTurns.get(lanes.turn(lane, cursor[lane]++))) {
                    return cursor[lane] - 1;
                }
            }
        }
        return -1;
    }
}
