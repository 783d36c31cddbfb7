package org.crosspoint.exchange.support;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.settings.Settings;

/** The workload that a generator or an import makes up, so that a network without traffic can be analysed at all. */
public final class StockWorkload {
    private StockWorkload() {}

    /** Whether the network has no other workload, and nobody has changed this one or saved a study of it. */
    public static boolean isAllOf(Network network) {
        if (network.getWorkloads().size() != 1 || !network.getStudies().isEmpty()) {
            return false;
        }
        Workload workload = network.getWorkloads().get(0);
        return "default".equals(workload.getName())
                && workload.getStreams().isEmpty()
                && workload.getFlows().isEmpty()
                && workload.getOverrides().isEmpty()
                && workload.getSource() != null
                && stock().anyMatch(ModelSettings.ofWorkload(workload)::equals);
    }

    private static Stream<Map<String, String>> stock() {
        Network bare = Settings.generate("mesh radix=2");
        bare.getWorkloads().clear();
        Stream<List<Setting>> generated = Stream.of(Generator.values()).map(Generator::defaults);
        return Stream.concat(Stream.of(Setting.parseLine(ModelSettings.USUAL)), generated)
                .map(settings -> Networks.workload(Settings.apply(bare, null, settings), null))
                .map(ModelSettings::ofWorkload);
    }
}
