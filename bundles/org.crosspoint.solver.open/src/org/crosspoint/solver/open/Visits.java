package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The stations that one part of a leg passes, in the order of its flow, with the turns by which it enters them. */
final class Visits {
    final Leg leg;
    final Leg.Part part;
    final Station[] stations;
    final Turn[] turns;

    /** By visited station, its first turn; the last is one below that of the next. */
    final int[] firstTurn;

    /** By turn, the visited station that it comes from, or -1. */
    final int[] origin;

    Visits(Leg leg, Leg.Part part, Stations all, double[] ofPlace) {
        this.leg = leg;
        this.part = part;
        var visited = new ArrayList<Station>();
        var taken = new ArrayList<Turn>();
        int[] firsts = new int[all.count() + 1];
        int[] placeOfStation = new int[all.count()];
        for (Station station : all.inFlowOrder()) {
            for (int i = 0; station.plane == part.plane() && i < station.inputs.size(); i++) {
                if (ofPlace[station.inputs.get(i).place()] > 0) {
                    taken.add(station.inputs.get(i));
                }
            }
            if (taken.size() > firsts[visited.size()]) {
                placeOfStation[station.index] = visited.size();
                visited.add(station);
                firsts[visited.size()] = taken.size();
            }
        }
        stations = visited.toArray(Station[]::new);
        turns = taken.toArray(Turn[]::new);
        firstTurn = Arrays.copyOf(firsts, stations.length + 1);
        origin = new int[turns.length];
        for (int i = 0; i < turns.length; i++) {
            Station from = turns[i].from();
            origin[i] = from == null ? -1 : placeOfStation[from.index];
        }
    }

    /** By turn, the transactions per cycle. */
    double[] gather(double[] ofPlace) {
        double[] ofTurn = new double[turns.length];
        for (int i = 0; i < turns.length; i++) {
            ofTurn[i] = ofPlace[turns[i].place()];
        }
        return ofTurn;
    }

    /** The same by visited station. */
    double[] flows(double[] ofTurn) {
        double[] flows = new double[stations.length];
        for (int at = 0; at < stations.length; at++) {
            for (int i = firstTurn[at]; i < firstTurn[at + 1]; i++) {
                flows[at] += ofTurn[i];
            }
        }
        return flows;
    }

    /**
     * Equation 4: by visited station, the sum over the senders of the squared share of each, times its weight. Requests
     * fan out from their senders and replies close in on them, and a turn takes the same part of each sender's traffic.
     */
    double[] concentration(double[] ofTurn, double[] flows, IntToDoubleFunction weightOfSender) {
        double[] sums = new double[stations.length];
        int[] processors = leg.senders().processors();
        for (int step = 0; step < stations.length; step++) {
            int at = leg.isReply() ? stations.length - 1 - step : step;
            Station station = stations[at];
            if (leg.isReply() ? station.isSink() : station.isSource()) {
                int vertex = leg.isReply() ? station.link.to() : station.link.from();
                sums[at] = weightOfSender.applyAsDouble(Arrays.binarySearch(processors, vertex));
            }
            for (int i = firstTurn[at]; i < firstTurn[at + 1] && origin[i] >= 0; i++) {
                int filled = leg.isReply() ? origin[i] : at;
                double share = ofTurn[i] / flows[filled];
                sums[filled] += share * share * sums[leg.isReply() ? at : origin[i]];
            }
        }
        return sums;
    }
}
