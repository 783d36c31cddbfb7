package org.crosspoint.topology.routing;

import java.util.Arrays;
import org.crosspoint.model.Ties;
import org.crosspoint.topology.graph.Graph;

/** Follows a rule from every vertex, depth first, and numbers each state after all that it leads to. */
final class RouteTreeBuilder implements RoutingRule.Choices {
    private static final int UNSEEN = -2;
    private static final int OPEN = -3;

    private final Graph graph;
    private final Lanes lanes;
    private final RoutingRule.Chooser chooser;
    private final int destination;
    private final boolean splitTies;

    /** By place, which is a vertex and a phase. */
    private final int[] stateOfPlace;

    private final IntList vertexOfState;
    private final IntList firstHop;
    private final IntList laneOfHop;
    private final IntList stateAfterHop;

    /** Places to visit, and for each open one its choices as pairs of lane and place. */
    private final IntList places = new IntList(64);

    private final IntList choices = new IntList(64);
    private final IntList choiceStarts = new IntList(64);
    private boolean sawTie;

    RouteTreeBuilder(Graph graph, Lanes lanes, RoutingRule rule, int destination) {
        this.graph = graph;
        this.lanes = lanes;
        this.destination = destination;
        chooser = rule.towards(destination);
        splitTies = graph.fabric().ties() == Ties.SPLIT;
        stateOfPlace = new int[graph.vertexCount() * RoutingRule.PHASES];
        Arrays.fill(stateOfPlace, UNSEEN);
        vertexOfState = new IntList(graph.vertexCount() + 1);
        firstHop = new IntList(graph.vertexCount() + 2);
        laneOfHop = new IntList(graph.vertexCount() * 9 / 8);
        stateAfterHop = new IntList(graph.vertexCount() * 9 / 8);
    }

    RouteTree build() {
        vertexOfState.add(destination);
        firstHop.add(0);
        firstHop.add(0);
        int[] stateOfVertex = new int[graph.vertexCount()];
        for (int vertex = graph.vertexCount() - 1; vertex >= 0; vertex--) {
            if (chooser.isDeadEnd(vertex)) {
                stateOfPlace[vertex * RoutingRule.PHASES] = RouteTree.NONE;
            } else {
                visit(vertex * RoutingRule.PHASES);
            }
            stateOfVertex[vertex] = stateOfPlace[vertex * RoutingRule.PHASES];
        }
        return new RouteTree(
                stateOfVertex,
                vertexOfState.toArray(),
                firstHop.toArray(),
                laneOfHop.toArray(),
                stateAfterHop.toArray());
    }

    boolean sawTie() {
        return sawTie;
    }

    @Override
    public void add(int link, int routingClass, int nextPhase) {
        int lane = lanes.lane(link, routingClass);
        choices.add(lane);
        choices.add(lanes.target(lane) * RoutingRule.PHASES + nextPhase);
    }

    private void visit(int start) {
        if (stateOfPlace[start] == UNSEEN) {
            places.add(start);
        }
        while (places.size() > 0) {
            int place = places.last();
            if (stateOfPlace[place] == UNSEEN) {
                open(place);
                continue;
            }
            if (stateOfPlace[place] == OPEN) {
                close(place);
            }
            places.truncate(places.size() - 1);
        }
    }

    private void open(int place) {
        stateOfPlace[place] = OPEN;
        choiceStarts.add(choices.size());
        chooser.choose(place / RoutingRule.PHASES, place % RoutingRule.PHASES, this);
        for (int i = choiceStarts.last(); i < choices.size(); i += 2) {
            if (stateAfter(choices.get(i + 1)) == UNSEEN) {
                places.add(choices.get(i + 1));
            }
        }
    }

    private void close(int place) {
        int before = laneOfHop.size();
        for (int i = choiceStarts.last(); i < choices.size(); i += 2) {
            int next = stateAfter(choices.get(i + 1));
            boolean tie = next >= 0 && laneOfHop.size() > before;
            sawTie |= tie;
            if (next >= 0 && (splitTies || !tie)) {
                laneOfHop.add(choices.get(i));
                stateAfterHop.add(next);
            }
        }
        choices.truncate(choiceStarts.last());
        choiceStarts.truncate(choiceStarts.size() - 1);
        stateOfPlace[place] = laneOfHop.size() == before ? RouteTree.NONE : vertexOfState.size();
        if (laneOfHop.size() > before) {
            vertexOfState.add(place / RoutingRule.PHASES);
            firstHop.add(laneOfHop.size());
        }
    }

    private int stateAfter(int place) {
        return place / RoutingRule.PHASES == destination ? RouteTree.ARRIVED : stateOfPlace[place];
    }
}
