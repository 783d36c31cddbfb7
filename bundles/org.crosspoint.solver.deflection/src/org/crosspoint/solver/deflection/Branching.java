package org.crosspoint.solver.deflection;

/** The probability that a packet of one class leaves a switch by output 0, for each preference that it may have. */
final class Branching {
    private static final int ALL = SwitchFabric.PREFERENCES;

    /** By the port that a packet arrives on, then by preference. */
    final double[] passing;

    /** By the switch where a packet is injected, then by preference. */
    final double[] injected;

    /** Every packet gets what it prefers. */
    Branching(SwitchFabric fabric) {
        passing = new double[2 * fabric.size * ALL];
        injected = new double[fabric.size * ALL];
        for (int node = 0; node < fabric.size; node++) {
            setInjected(node, 0, 0);
            setPassing(2 * node, 0, 0);
            setPassing(2 * node + 1, 0, 0);
        }
    }

    /** Wagner, eq. 14 and 15, from the share of cycles in which passing packets take each output. */
    void setInjected(int node, double busy0, double busy1) {
        double open = 1 - busy0 * busy1;
        injected[node * ALL] = (1 - busy0) / open;
        injected[node * ALL + 1] = busy1 * (1 - busy0) / open;
        injected[node * ALL + SwitchFabric.EITHER] = (1 - busy0) * (busy1 + (1 - busy1) / 2) / open;
    }

    /** Wagner, eq. 17 and 18, from the probability that a packet on the other input wants each output. */
    void setPassing(int port, double wanted0, double wanted1) {
        passing[port * ALL] = 1 - wanted0 / 2;
        passing[port * ALL + 1] = wanted1 / 2;
        passing[port * ALL + SwitchFabric.EITHER] = wanted1 + (1 - wanted0 - wanted1) / 2;
    }
}
