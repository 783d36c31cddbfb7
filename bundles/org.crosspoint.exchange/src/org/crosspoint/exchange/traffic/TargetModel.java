package org.crosspoint.exchange.traffic;

import java.util.List;
import java.util.Set;
import org.crosspoint.model.Network;
import org.crosspoint.model.Routing;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/**
 * What the meaning of a traffic file depends on in the model that it goes into, once the user's settings are made.
 *
 * @param requestFlits the mean length of a request, which turns flits into messages
 */
record TargetModel(double requestFlits, Routing routing) {
    private static final Set<String> RELEVANT = Set.of("transactions", "routing");

    static TargetModel of(Network network, Workload workload, List<Setting> settings) {
        Network set = Settings.apply(
                network,
                Names.of(workload),
                settings.stream()
                        .filter(setting -> RELEVANT.contains(setting.name()))
                        .toList());
        List<Transaction> kinds = Networks.workload(set, Names.of(workload)).getTransactions();
        double flits = kinds.stream()
                .mapToDouble(kind -> kind.getWeight() * kind.getRequestFlits())
                .sum();
        return new TargetModel(
                flits / kinds.stream().mapToDouble(Transaction::getWeight).sum(), set.getRouting());
    }
}
