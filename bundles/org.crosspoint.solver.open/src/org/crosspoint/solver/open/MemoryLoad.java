package org.crosspoint.solver.open;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;

/** What all the requests ask of one memory. Times are summed over the requests of a cycle. */
final class MemoryLoad {
    final MemoryNode node;
    final int lines;

    double flow;
    double direct;
    double squares;
    double unseen;
    double variability;
    double dataFlits;
    Delay banks = Delay.NONE;
    Delay bus = Delay.NONE;

    /** By line. */
    final double[] lineFlow;

    final double[] lineUnseen;
    final double[] lineBanks;
    final double[] lineBus;
    final double[] lineOpenBanks;
    final double[] lineOpenBus;

    /** The requests per cycle of each kind. */
    final List<Request> requests = new ArrayList<>();

    /** @param bankTime for which it holds a bank */
    record Request(double flow, TransactionType type, double bankTime, double busTime) {}

    MemoryLoad(Model model, MemoryNode node, List<Inflow> inflows) {
        this.node = node;
        lines = linesOf(model.scenario(), node);
        lineFlow = new double[lines];
        lineUnseen = new double[lines];
        lineBanks = new double[lines];
        lineBus = new double[lines];
        lineOpenBanks = new double[lines];
        lineOpenBus = new double[lines];
        for (Client client : model.clients()) {
            if (inflows.get(client.source()).flow()[node.index()] > 0) {
                add(client, inflows.get(client.source()));
            }
        }
    }

    static int linesOf(Scenario scenario, MemoryNode node) {
        return Rank.tellsClassesApart(node.service().arbitration())
                ? scenario.load().classes().size()
                : 1;
    }

    int lineOf(Client client) {
        return lines > 1 ? client.requestClass() : 0;
    }

    double bankLoad() {
        return banks.mean() / node.service().banks();
    }

    /** The use of its banks or of its bus, whichever is the greater. */
    double utilization() {
        return Math.max(bankLoad(), bus.mean());
    }

    /** The same for the open senders alone. */
    double openUtilization() {
        return Math.max(
                DoubleStream.of(lineOpenBanks).sum() / node.service().banks(),
                DoubleStream.of(lineOpenBus).sum());
    }

    double seen() {
        return Math.max(0, 1 - unseen / flow / flow);
    }

    /** What a client's requests ask of the busier of the two, for each transaction of its senders. */
    double workOf(Client client) {
        return bus.mean() > bankLoad()
                ? client.mean(type -> type.dataFlits() * node.service().timePerFlit())
                : client.mean(type -> node.bankTime(type.memoryTime(), type.dataFlits()))
                        / node.service().banks();
    }

    /** What one line asks of the busier of the two. */
    WaitingLine.Demand demand(int line) {
        boolean ofBus = bus.mean() > bankLoad();
        double load = ofBus ? lineBus[line] : lineBanks[line] / node.service().banks();
        double open =
                ofBus ? lineOpenBus[line] : lineOpenBanks[line] / node.service().banks();
        double own = lineFlow[line];
        return own > 0
                ? new WaitingLine.Demand(load, open, Math.max(0, 1 - lineUnseen[line] / own / own), load / own)
                : new WaitingLine.Demand(0, 0, 1, 0);
    }

    private void add(Client client, Inflow inflow) {
        int memory = node.index();
        int line = lineOf(client);
        boolean closed = client.senders().isClosed();
        double share = client.share();
        double weighted = share * share * inflow.weighted()[memory];
        direct += share * inflow.direct()[memory];
        squares += share * share * inflow.squares()[memory];
        unseen += closed ? weighted : 0;
        lineUnseen[line] += closed ? weighted : 0;
        variability += closed ? 0 : weighted;
        for (TransactionType type : client.transactions()) {
            var request = new Request(
                    type.probability() * inflow.flow()[memory],
                    type,
                    node.bankTime(type.memoryTime(), type.dataFlits()),
                    type.dataFlits() * node.service().timePerFlit());
            requests.add(request);
            flow += request.flow;
            dataFlits += request.flow * type.dataFlits();
            banks = banks.or(Delay.fixed(request.bankTime), request.flow);
            bus = bus.or(Delay.fixed(request.busTime), request.flow);
            lineFlow[line] += request.flow;
            lineBanks[line] += request.flow * request.bankTime;
            lineBus[line] += request.flow * request.busTime;
            lineOpenBanks[line] += closed ? 0 : request.flow * request.bankTime;
            lineOpenBus[line] += closed ? 0 : request.flow * request.busTime;
        }
    }
}
