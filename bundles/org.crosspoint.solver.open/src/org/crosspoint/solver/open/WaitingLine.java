package org.crosspoint.solver.open;

import java.util.List;
import org.crosspoint.model.Arbitration;
import org.crosspoint.topology.load.MessageClass;

/**
 * The mean waits for one server, as a newcomer that belongs to no sender would meet them. Open traffic is solved for at
 * once. Closed traffic enters by its wait of the step before, which keeps every step finite at any load.
 *
 * @param waits by line
 * @param pressure the load that open traffic has to live with; it has a steady state below 1
 */
record WaitingLine(double[] waits, double pressure) {
    /** Keeps a wait finite where there is no steady state. */
    private static final double LEAST_SPARE = 1e-6;

    /**
     * What the messages of one line ask of the server.
     *
     * @param load the share of its time
     * @param openLoad the part of that which open senders ask for
     * @param seen the share of the line's traffic that one of its own messages can meet
     */
    record Demand(double load, double openLoad, double seen, double service) {}

    /**
     * Equations 5 and 6, for one line.
     *
     * @param residual the mean of what is left of the service under way when a message comes
     */
    static double waitOf(double residual, Demand demand, double before) {
        return next(residual, demand, before, 0, 0);
    }

    static WaitingLine of(double residual, Demand demand, double before) {
        return new WaitingLine(new double[] {waitOf(residual, demand, before)}, demand.openLoad());
    }

    /** Equation 7: two classes share out the time in which both are waiting by their ranks. */
    static WaitingLine of(
            double residual,
            List<Demand> demands,
            List<MessageClass> classes,
            Arbitration arbitration,
            double[] before) {
        double[] waits = new double[demands.size()];
        double pressure = demands.stream().mapToDouble(Demand::openLoad).sum();
        for (int own = 0; own < waits.length; own++) {
            Demand demand = demands.get(own);
            double ahead = residual;
            double overtaking = 0;
            double competing = 0;
            for (int rival = 0; rival < waits.length; rival++) {
                Demand other = demands.get(rival);
                if (rival == own || other.load() == 0) {
                    continue;
                }
                double odds = Rank.odds(arbitration, classes.get(own), classes.get(rival));
                if (arbitration == Arbitration.WEIGHTED) {
                    odds *= backlog(demand, before[own]) / backlog(other, before[rival]);
                }
                double yielded = odds / (1 + odds);
                ahead += yielded * other.load() * other.seen() * before[rival];
                overtaking += yielded * other.load();
                competing += Math.min(1, 2 * yielded) * other.load();
            }
            waits[own] = demand.load() > 0 ? next(ahead, demand, before[own], overtaking, competing) : 0;
            pressure = Math.max(pressure, demand.openLoad() > 0 ? demand.openLoad() + overtaking : 0);
        }
        return new WaitingLine(waits, pressure);
    }

    /** The wait of a line's own messages in the steady state, if its load leaves it one. */
    static double steadyWait(double residual, double load, double seen) {
        return seen * residual / Math.max(LEAST_SPARE, 1 - seen * Math.min(1, load));
    }

    private static double next(double ahead, Demand demand, double before, double overtaking, double competing) {
        double open = demand.openLoad();
        double closedSeen = Math.max(0, demand.load() * demand.seen() - open);
        // Even messages that never wait for each other pile up when there are too many.
        double piling = open > 0 && open + overtaking >= 1 ? demand.service() : 0;
        double wait = (ahead + piling + closedSeen * before) / Math.max(LEAST_SPARE, 1 - open - overtaking);
        if (demand.load() <= open) {
            return wait;
        }
        // Equation 6: closed senders cannot load it beyond 1, so their surplus requests must be waiting here.
        double excess = (demand.load() - open + competing) / Math.max(LEAST_SPARE, 1 - open);
        return Math.max(wait, (demand.service() + before) * excess - demand.service());
    }

    private static double backlog(Demand demand, double wait) {
        return demand.load() * wait + demand.service();
    }
}
