package org.crosspoint.simulation.network;

import java.util.Arrays;
import org.crosspoint.simulation.kernel.Chance;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/**
 * The routes to every destination at once, which as trees would not fit for a large network. A vertex has few distinct
 * sets of choices, so each is kept once and a destination only numbers them.
 *
 * <p>A place is a vertex, or the vertex count more for a message whose past limits its choices there. A hop is twice
 * its lane, and one more if it leads to such a place.
 */
public final class RouteTable {
    private static final int[] NO_HOPS = {};

    private final Routes routes;
    private final Lanes lanes;
    private final Chance chance;
    private final int vertexCount;
    /** By vertex and then number. Number 0 is the empty set. */
    private final int[][][] choices;
    /** By destination and then place; built on first use. */
    private final char[][] numbers;

    public RouteTable(World world) {
        routes = world.scenario().routes();
        lanes = routes.lanes();
        chance = world.chance();
        vertexCount = world.graph().vertexCount();
        choices = new int[vertexCount][][];
        Arrays.setAll(choices, vertex -> new int[][] {NO_HOPS});
        numbers = new char[world.graph().endpointCount()][];
    }

    /** The equally good hops from a place; none if the destination cannot be reached from there. */
    public int[] hops(int destination, int place) {
        if (numbers[destination] == null) {
            numbers[destination] = number(routes.towards(destination));
        }
        return choices[place < vertexCount ? place : place - vertexCount][numbers[destination][place]];
    }

    /** One of the hops from a place, at random. */
    public int anyHop(int destination, int place) {
        int[] hops = hops(destination, place);
        return hops[chance.below(hops.length)];
    }

    /** Puts a message at its source. */
    public void start(Message message) {
        message.place = message.source;
        message.plannedHop = -1;
    }

    /** Chooses a message's next hop and moves its place to the end of it. Returns the lane. */
    public int advance(Message message) {
        int hop = message.plannedHop >= 0 ? message.plannedHop : anyHop(message.destination, message.place);
        message.plannedHop = -1;
        message.place = lanes.target(lane(hop)) + (hop & 1) * vertexCount;
        return lane(hop);
    }

    /** Settles now which lane the next {@link #advance} takes, and returns it. */
    public int plan(Message message) {
        message.plannedHop = anyHop(message.destination, message.place);
        return lane(message.plannedHop);
    }

    public static int lane(int hop) {
        return hop >> 1;
    }

    private char[] number(RouteTree tree) {
        char[] byPlace = new char[vertexCount];
        for (int state = RouteTree.ARRIVED + 1; state < tree.stateCount(); state++) {
            int[] hops = new int[tree.endHop(state) - tree.firstHop(state)];
            for (int i = 0; i < hops.length; i++) {
                int hop = tree.firstHop(state) + i;
                hops[i] = 2 * tree.lane(hop) + variant(tree, tree.next(hop));
            }
            int place = tree.vertex(state) + variant(tree, state) * vertexCount;
            if (place >= byPlace.length) {
                byPlace = Arrays.copyOf(byPlace, 2 * vertexCount);
            }
            byPlace[place] = intern(tree.vertex(state), hops);
        }
        return byPlace;
    }

    private static int variant(RouteTree tree, int state) {
        return state == RouteTree.ARRIVED || state == tree.start(tree.vertex(state)) ? 0 : 1;
    }

    private char intern(int vertex, int[] hops) {
        int[][] known = choices[vertex];
        for (int number = 1; number < known.length; number++) {
            if (Arrays.equals(known[number], hops)) {
                return (char) number;
            }
        }
        if (known.length > Character.MAX_VALUE) {
            throw new IllegalStateException("A vertex has too many distinct routing choices");
        }
        choices[vertex] = Arrays.copyOf(known, known.length + 1);
        choices[vertex][known.length] = hops;
        return (char) known.length;
    }
}
