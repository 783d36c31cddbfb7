package org.crosspoint.exchange.traffic;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.settings.Settings;

/**
 * What the meaning of a traffic file depends on in the model that it goes into, once the user's settings are made.
 *
 * @param requestFlits the mean length of a request, which turns flits into messages
 * @param dataFlits the mean of the longer of request and reply, which turns bytes into messages
 */
record TargetModel(double requestFlits, double dataFlits, Routing routing, Units units) {
    private static final Set<String> RELEVANT = Set.of("transactions", "routing", "clock", "width");

    static TargetModel of(Network network, Workload workload, List<Setting> settings) {
        Network set = Settings.apply(
                network,
                Names.of(workload),
                settings.stream()
                        .filter(setting -> RELEVANT.contains(setting.name()))
                        .toList());
        List<Transaction> kinds = Networks.workload(set, Names.of(workload)).getTransactions();
        return new TargetModel(
                mean(kinds, Transaction::getRequestFlits),
                mean(kinds, kind -> Math.max(kind.getRequestFlits(), kind.getReplyFlits())),
                set.getRouting(),
                Units.of(set));
    }

    private static double mean(List<Transaction> kinds, ToDoubleFunction<Transaction> flits) {
        return kinds.stream()
                        .mapToDouble(kind -> kind.getWeight() * flits.applyAsDouble(kind))
                        .sum()
                / kinds.stream().mapToDouble(Transaction::getWeight).sum();
    }
}
