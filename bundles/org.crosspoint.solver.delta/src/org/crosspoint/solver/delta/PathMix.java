package org.crosspoint.solver.delta;

import java.util.Map;
import java.util.TreeMap;

/** The traffic on each kind of path. Neighbouring pairs mostly share a kind, so a run of them is summed before it is stored. */
final class PathMix {
    private final Map<Integer, Double> traffic = new TreeMap<>();
    private int runKind;
    private double runTraffic;

    void add(int kind, double more) {
        if (kind != runKind) {
            endRun();
            runKind = kind;
        }
        runTraffic += more;
    }

    Map<Integer, Double> byKind() {
        endRun();
        return traffic;
    }

    private void endRun() {
        if (runTraffic > 0) {
            traffic.merge(runKind, runTraffic, Double::sum);
            runTraffic = 0;
        }
    }
}
