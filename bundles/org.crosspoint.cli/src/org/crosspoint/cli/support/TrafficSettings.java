package org.crosspoint.cli.support;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.exchange.Imported;
import org.crosspoint.exchange.Importer;
import org.crosspoint.model.Network;
import org.crosspoint.model.Study;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.Setting;
import org.eclipse.jdt.annotation.Nullable;

/** {@code traffic=FILE} among the overrides of a command. The file is read once, into the network. */
public final class TrafficSettings {
    private TrafficSettings() {}

    /** The other overrides. */
    public static List<String> without(List<String> settings) {
        return Amount.rejoin(settings).stream()
                .filter(text -> !namesFile(Setting.parse(text)))
                .toList();
    }

    /** The network with the traffic of any such file in one workload, or in its first. */
    public static Network apply(Network network, @Nullable String workload, List<String> settings, Terminal terminal) {
        Network changed = network;
        for (Setting setting : Setting.parseAll(settings)) {
            if (namesFile(setting)) {
                Imported imported = Importer.replaceTraffic(
                        changed, workload, Path.of(setting.value()), Setting.parseAll(without(settings)));
                imported.notes().forEach(note -> terminal.note("note: " + note));
                changed = imported.network();
            }
        }
        return changed;
    }

    /** The network with the traffic of any such file in each workload of a study. */
    public static Network applyToStudy(Network network, Study study, List<String> settings, Terminal terminal) {
        Network changed = study.getWorkloads().isEmpty() ? apply(network, null, settings, terminal) : network;
        for (String workload : study.getWorkloads()) {
            changed = apply(changed, workload, settings, terminal);
        }
        return changed;
    }

    /** No pattern has a dot or a slash in its name. */
    private static boolean namesFile(Setting setting) {
        return setting.name().equals("traffic") && setting.value().matches(".*[./\\\\].*");
    }
}
