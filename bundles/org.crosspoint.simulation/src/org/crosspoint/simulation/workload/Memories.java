package org.crosspoint.simulation.workload;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.simulation.kernel.Calendar;
import org.crosspoint.simulation.kernel.Handler;
import org.crosspoint.simulation.kernel.Message;
import org.crosspoint.simulation.kernel.MessageQueue;
import org.crosspoint.simulation.kernel.World;
import org.crosspoint.simulation.statistics.Ledger;
import org.crosspoint.simulation.statistics.Table;
import org.crosspoint.simulation.statistics.Tally;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;

/** The memories, each of which serves one request at a time and rejects those that find its queue full. */
final class Memories {
    /** Only open sources can lose a request, so those of other sources try again in every cycle. */
    private static final double CLOSED_RETRY_DELAY = 1;

    private static final int SERVED = 0;
    private static final int BUSY = 1;
    private static final int WAITED = 2;
    private static final int ADMITTED = 3;
    private static final int REJECTED = 4;

    private final Calendar calendar;
    private final Ledger ledger;
    private final Table table;
    private final MemoryNode[] nodes;
    private final double[] timeOfType;
    private final boolean open;
    private final OptionalDouble retryDelay;
    private final Handler served;
    private final Handler lost;
    private final Handler onFinished = this::finished;
    private final Handler onRetry = this::arrive;
    private final MessageQueue[] queues;
    /** By memory: the requests there, and when the one in service is done. */
    private final int[] present;

    private final double[] doneAt;
    private int inBoundedQueues;

    Memories(World world, Handler served, Handler lost) {
        calendar = world.calendar();
        ledger = world.ledger();
        this.served = served;
        this.lost = lost;
        Load load = world.scenario().load();
        nodes = world.graph().memories().toArray(MemoryNode[]::new);
        table = ledger.table(nodes.length, REJECTED + 1);
        timeOfType = load.transactions().stream()
                .mapToDouble(TransactionType::memoryTime)
                .toArray();
        open = load.sources() instanceof Sources.Open;
        retryDelay = load.sources() instanceof Sources.Open sources
                ? sources.retryDelay()
                : OptionalDouble.of(CLOSED_RETRY_DELAY);
        queues = new MessageQueue[nodes.length];
        Arrays.setAll(queues, memory -> new MessageQueue());
        present = new int[nodes.length];
        doneAt = new double[nodes.length];
    }

    /** The requests at memories whose queues cannot grow without end. */
    int inBoundedQueues() {
        return inBoundedQueues;
    }

    void arrive(Message message) {
        int memory = message.memory;
        if (present[memory] > nodes[memory].queueCapacity().size()) {
            reject(message);
            return;
        }
        table.add(memory, ADMITTED, 1);
        inBoundedQueues += isBounded(nodes[memory]) ? 1 : 0;
        message.since = calendar.now();
        if (present[memory]++ == 0) {
            serve(message);
        } else {
            queues[memory].add(message);
        }
    }

    void report(ResultBuilder result, boolean steady) {
        for (MemoryNode node : nodes) {
            int row = node.index();
            Figures.Builder figures = result.memory(row);
            ledger.perCycle(table.at(row, SERVED)).into(figures, Metrics.THROUGHPUT);
            ledger.perCycle(table.at(row, BUSY)).into(figures, Metrics.UTILIZATION);
            if (steady) {
                Tally waited = table.at(row, WAITED);
                ledger.ratio(waited, table.at(row, SERVED)).into(figures, Metrics.WAITING_TIME);
                ledger.perCycle(waited.plus(table.at(row, BUSY))).into(figures, Metrics.QUEUE_LENGTH);
            }
            if (steady && isBounded(node)) {
                putRejections(figures, table.at(row, REJECTED), table.at(row, ADMITTED));
            }
        }
        ledger.ratio(table.total(BUSY), Ledger.TIME.times(nodes.length))
                .into(result.summary(), Metrics.MEMORY_UTILIZATION);
        if (steady && Arrays.stream(nodes).anyMatch(Memories::isBounded)) {
            putRejections(result.summary(), table.total(REJECTED), table.total(ADMITTED));
        }
        if (!open && ledger.total(table.total(REJECTED)) > 0) {
            result.warn(
                    "Only open sources lose requests, so one that found its memory full tried again in every cycle.");
        }
    }

    private void putRejections(Figures.Builder figures, Tally rejected, Tally admitted) {
        ledger.ratio(rejected, rejected.plus(admitted)).into(figures, Metrics.REJECT_PROBABILITY);
    }

    private static boolean isBounded(MemoryNode node) {
        return !node.queueCapacity().isUnlimited();
    }

    /** The queue stays full until the present service ends, so the attempts before then are only counted. */
    private void reject(Message message) {
        if (retryDelay.isEmpty()) {
            table.add(message.memory, REJECTED, 1);
            lost.handle(message);
            return;
        }
        double delay = retryDelay.getAsDouble();
        double done = doneAt[message.memory];
        double attempts = delay > 0 ? Math.max(1, Math.ceil((done - calendar.now()) / delay)) : 1;
        table.add(message.memory, REJECTED, attempts);
        calendar.schedule(Math.max(done, calendar.now() + attempts * delay), message, onRetry);
    }

    private void serve(Message message) {
        message.waited = calendar.now() - message.since;
        message.service = timeOfType[message.type] * nodes[message.memory].slowdown();
        doneAt[message.memory] = calendar.now() + message.service;
        if (message.service == 0 && queues[message.memory].isEmpty()) {
            finished(message);
        } else {
            // A request that arrives as another leaves finds its place free.
            calendar.scheduleEarly(doneAt[message.memory], message, onFinished);
        }
    }

    private void finished(Message message) {
        int memory = message.memory;
        table.add(memory, SERVED, 1);
        table.add(memory, BUSY, message.service);
        table.add(memory, WAITED, message.waited);
        inBoundedQueues -= isBounded(nodes[memory]) ? 1 : 0;
        if (--present[memory] > 0) {
            serve(queues[memory].removeFirst());
        }
        served.handle(message);
    }
}
