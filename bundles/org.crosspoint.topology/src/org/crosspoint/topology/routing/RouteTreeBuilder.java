package org.crosspoint.topology.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.crosspoint.model.Ties;
import org.crosspoint.topology.graph.Graph;

/**
 * Follows a rule from every vertex, depth first, and numbers each state after all that it leads to. A place is a vertex
 * and a phase. Those of the first two phases have fixed numbers, and the rarer ones are numbered as they are met.
 */
final class RouteTreeBuilder implements RoutingRule.Choices {
    private static final int UNSEEN = -2;
    private static final int OPEN = -3;
    private static final int COMMON_PHASES = 2;

    /** The place after a hop that ends the route. */
    private static final int END = -1;

    private final Graph graph;
    private final Lanes lanes;
    private final RoutingRule rule;
    private final RoutingRule.Chooser chooser;
    private final int destination;
    private final boolean toSwitch;
    private final boolean splitTies;
    private final boolean needsEveryChoice;

    private final int commonPlaces;
    private final Map<Long, Integer> rarePlaces = new HashMap<>();

    /** Pairs of vertex and phase. */
    private final IntList ofRarePlace = new IntList(0);

    private int[] stateOfPlace;

    private final IntList vertexOfState;
    private final IntList firstHop;
    private final IntList laneOfHop;
    private final IntList stateAfterHop;

    /** Kept only from the first weight that is not 1; the others are 0 until then. */
    private double[] weightOfChoice = {};

    private double[] weightOfHop = {};

    /** Places to visit, and for each open one its choices as pairs of lane and place. */
    private final IntList places = new IntList(64);

    private final IntList choices = new IntList(64);
    private final IntList choiceStarts = new IntList(64);
    private boolean sawTie;

    RouteTreeBuilder(Graph graph, Lanes lanes, RoutingRule rule, RoutingRule.Chooser chooser, int destination) {
        this.graph = graph;
        this.lanes = lanes;
        this.rule = rule;
        this.chooser = chooser;
        this.destination = destination;
        toSwitch = graph.isSwitch(destination);
        splitTies = graph.fabric().ties() == Ties.SPLIT;
        needsEveryChoice = rule.needsEveryChoice();
        commonPlaces = graph.vertexCount() * COMMON_PHASES;
        stateOfPlace = new int[commonPlaces];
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
            if (toSwitch && endsAt(vertex)) {
                stateOfPlace[vertex * COMMON_PHASES] = RouteTree.ARRIVED;
            } else if (chooser.isDeadEnd(vertex)) {
                stateOfPlace[vertex * COMMON_PHASES] = RouteTree.NONE;
            } else {
                visit(vertex * COMMON_PHASES);
            }
            stateOfVertex[vertex] = stateOfPlace[vertex * COMMON_PHASES];
        }
        return new RouteTree(
                stateOfVertex,
                vertexOfState.toArray(),
                firstHop.toArray(),
                laneOfHop.toArray(),
                stateAfterHop.toArray(),
                unequalShares());
    }

    boolean sawTie() {
        return sawTie;
    }

    @Override
    public void add(int link, int channelClass, int nextPhase, double weight) {
        int lane = lanes.lane(link, channelClass);
        int vertex = lanes.target(lane);
        if (weight != 1 || weightOfChoice.length > 0) {
            weightOfChoice = with(weightOfChoice, choices.size() / 2, weight);
        }
        choices.add(lane);
        choices.add(endsAt(vertex) ? END : place(vertex, nextPhase));
    }

    private boolean endsAt(int vertex) {
        return vertex == destination || toSwitch && chooser.endsAt(vertex);
    }

    private int place(int vertex, int phase) {
        if (phase < COMMON_PHASES) {
            return vertex * COMMON_PHASES + phase;
        }
        return rarePlaces.computeIfAbsent((long) phase * graph.vertexCount() + vertex, key -> {
            int place = commonPlaces + ofRarePlace.size() / 2;
            ofRarePlace.add(vertex);
            ofRarePlace.add(phase);
            if (place == stateOfPlace.length) {
                stateOfPlace = Arrays.copyOf(stateOfPlace, 2 * place);
            }
            stateOfPlace[place] = UNSEEN;
            return place;
        });
    }

    private int vertexAt(int place) {
        return place < commonPlaces ? place / COMMON_PHASES : ofRarePlace.get(2 * (place - commonPlaces));
    }

    private int phaseAt(int place) {
        return place < commonPlaces ? place % COMMON_PHASES : ofRarePlace.get(2 * (place - commonPlaces) + 1);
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
        chooser.choose(vertexAt(place), phaseAt(place), this);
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
            if (next < 0 && needsEveryChoice) {
                laneOfHop.truncate(before);
                stateAfterHop.truncate(before);
                break;
            }
            boolean tie = next >= 0 && laneOfHop.size() > before && rule.hasTiesAt(vertexAt(place));
            sawTie |= tie;
            if (next >= 0 && (splitTies || !tie)) {
                if (weightOfChoice.length > 0) {
                    weightOfHop = with(weightOfHop, laneOfHop.size(), weight(weightOfChoice, i / 2));
                }
                laneOfHop.add(choices.get(i));
                stateAfterHop.add(next);
            }
        }
        choices.truncate(choiceStarts.last());
        choiceStarts.truncate(choiceStarts.size() - 1);
        stateOfPlace[place] = laneOfHop.size() == before ? RouteTree.NONE : vertexOfState.size();
        if (laneOfHop.size() > before) {
            vertexOfState.add(vertexAt(place));
            firstHop.add(laneOfHop.size());
        }
    }

    private int stateAfter(int place) {
        return place == END ? RouteTree.ARRIVED : stateOfPlace[place];
    }

    /** The probability of each hop; empty if the hops of every state are equally likely. */
    private double[] unequalShares() {
        double[] shares = new double[weightOfHop.length == 0 ? 0 : laneOfHop.size()];
        boolean unequal = false;
        for (int state = RouteTree.ARRIVED + 1; state < vertexOfState.size() && shares.length > 0; state++) {
            int first = firstHop.get(state);
            double sum = 0;
            for (int hop = first; hop < firstHop.get(state + 1); hop++) {
                sum += weight(weightOfHop, hop);
            }
            for (int hop = first; hop < firstHop.get(state + 1); hop++) {
                shares[hop] = weight(weightOfHop, hop) / sum;
                unequal |= shares[hop] != shares[first];
            }
        }
        return unequal ? shares : new double[0];
    }

    private static double weight(double[] weights, int index) {
        return index < weights.length && weights[index] > 0 ? weights[index] : 1;
    }

    private static double[] with(double[] values, int index, double value) {
        double[] room = index < values.length ? values : Arrays.copyOf(values, 2 * index + 2);
        room[index] = value;
        return room;
    }
}
