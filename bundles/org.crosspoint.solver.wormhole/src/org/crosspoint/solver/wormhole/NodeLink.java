package org.crosspoint.solver.wormhole;

/**
 * One link from a node to its switch, with its unlimited queue (eq. 10 to 13). It carries the turns of a whole node,
 * or with per-channel injection one turn, whose wait for its first channel then follows eq. 24 to 26.
 */
final class NodeLink {
    /** The floor under the denominator of eq. 25, which only steps on the way to a solution reach. */
    private static final double LEAST_IDLE = 0.001;

    final int lane;
    final int[] turns;
    final boolean perChannel;

    /** By direction, per transaction: the holding time, the residual that it leaves, and eq. 24's second term. */
    private final double[] holding = new double[Messages.DIRECTIONS];

    private final double[] residual = new double[Messages.DIRECTIONS];
    private final double[] tailWait = new double[Messages.DIRECTIONS];
    private final double[] throughput = new double[Messages.DIRECTIONS];

    /** Eq. 24 without its second term, for an arrival that finds this link idle or busy. */
    private double waitIfIdle;

    private double waitIfBusy;

    NodeLink(int lane, int[] turns, boolean perChannel) {
        this.lane = lane;
        this.turns = turns;
        this.perChannel = perChannel;
    }

    /**
     * Eq. 13.
     *
     * @param firstWait by direction and turn, the wait for the first channel
     */
    void measure(TurnSums sums, Messages[] messages, double[][] firstWait, double companionLoad) {
        for (int direction = 0; direction < Messages.DIRECTIONS; direction++) {
            holding[direction] = 0;
            residual[direction] = 0;
            tailWait[direction] = 0;
            throughput[direction] = total(sums, TurnSums.BY_THROUGHPUT + direction);
            for (int type = 0; type < messages[direction].types() && throughput[direction] > 0; type++) {
                int flits = messages[direction].flits()[type];
                double time = holdingTime(sums, direction, flits, firstWait[direction]);
                double work = messages[direction].probability()[type] * time;
                holding[direction] += work;
                // The print omits the flit's time from eq. 12; with it, eq. 10's sum over flits comes to this.
                residual[direction] += work * time / 2;
                tailWait[direction] += perChannel
                        ? work * (InputPort.flitTime(sums, turns[0], direction, flits - 1, companionLoad) - 1)
                        : 0;
            }
        }
    }

    /** Eq. 24 to 26, from the input ports of this link's channel. Eq. 26 has the form of section 3.4. */
    void meetRivals(InputPort[] ports, int[] portsOfChannel) {
        InputPort own = ports[turns[0]];
        double rivalHolding = 0;
        for (int turn : portsOfChannel) {
            rivalHolding += turn == turns[0] ? 0 : ports[turn].holdingByVisits;
        }
        waitIfBusy = rivalHolding * blockingPerVisit(own);
        waitIfIdle = 0;
        for (int turn : portsOfChannel) {
            InputPort rival = ports[turn];
            if (rival != own) {
                waitIfIdle += rival.residual
                        + rival.busy * blockingPerVisit(rival) * Math.max(0, rivalHolding - rival.holdingByVisits);
            }
        }
        waitIfIdle /= Math.max(LEAST_IDLE, 1 - own.busy);
    }

    /** The work that one customer brings per cycle, given its requests and replies here per cycle. */
    double load(double requests, double replies) {
        return requests * holding[Messages.REQUESTS] + replies * holding[Messages.REPLIES];
    }

    double busy() {
        return load(throughput[Messages.REQUESTS], throughput[Messages.REPLIES]);
    }

    /** Eq. 10 and 11 for one customer, who finds neither itself in service nor its own share of the queued work. */
    double queueWait(double queuedWork, double requests, double replies) {
        return (ofOthers(residual, requests, replies) + queuedWork) / (1 + load(requests, replies));
    }

    /** Eq. 24 for one customer. */
    double firstChannelWait(double requests, double replies) {
        double found = ofOthers(holding, requests, replies);
        return (1 - found) * waitIfIdle + found * waitIfBusy + ofOthers(tailWait, requests, replies);
    }

    private double ofOthers(double[] perTransaction, double requests, double replies) {
        double otherRequests = Math.max(0, throughput[Messages.REQUESTS] - requests);
        double otherReplies = Math.max(0, throughput[Messages.REPLIES] - replies);
        return (otherRequests * perTransaction[Messages.REQUESTS] + otherReplies * perTransaction[Messages.REPLIES])
                / Math.max(1, load(otherRequests, otherReplies));
    }

    private static double blockingPerVisit(InputPort port) {
        return (port.busy + port.headerWaiting) / port.visits;
    }

    private double holdingTime(TurnSums sums, int direction, int flits, double[] firstWait) {
        double delay = 0;
        for (int turn : turns) {
            delay += sums.weight(turn, direction) * firstWait[turn];
            for (int ahead = 0; ahead < Math.min(flits - 1, sums.horizon()); ahead++) {
                delay += sums.delay(turn, direction, ahead);
            }
        }
        return flits + delay / total(sums, direction);
    }

    private double total(TurnSums sums, int weighting) {
        double total = 0;
        for (int turn : turns) {
            total += sums.weight(turn, weighting);
        }
        return total;
    }
}
