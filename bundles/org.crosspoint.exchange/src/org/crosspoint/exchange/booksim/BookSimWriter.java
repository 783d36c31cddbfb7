package org.crosspoint.exchange.booksim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switching;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;

/**
 * Writes a BookSim configuration, and an anynet file if the network is none of BookSim's own. It then reads them back
 * as BookSim would, so that whatever differs from the model is found by comparison and cannot be forgotten.
 */
public final class BookSimWriter {
    private BookSimWriter() {}

    /** The text of each file to write. */
    public static Map<Path, String> write(Network network, Workload workload, Path file, Notes notes) {
        if (network.getSwitching() != Switching.WORMHOLE) {
            throw new InputException("Cannot export to BookSim: it simulates wormhole switching, but the network has "
                    + network.getSwitching() + ". Export with switching=wormhole, and with linkLatency of 1 or more.");
        }
        Scenario scenario = Scenario.of(network, Names.of(workload));
        Optional<RegularTopology> regular = RegularTopology.of(network, scenario.graph());
        var files = new LinkedHashMap<Path, String>();
        String anynetName = anynetName(file);
        Path anynet = file.resolveSibling(anynetName);
        if (regular.isEmpty()) {
            files.put(anynet, AnynetWriter.write(scenario.graph()));
            notes.add("Run BookSim in the folder of " + anynet + ", where it looks for that file.");
        }
        String text = new ConfigurationWriter(network, workload, scenario).write(regular, "./" + anynetName);

        var configuration = new Configuration(new InputText(file, text), new Notes());
        Network twin = BookSimReader.read(configuration, name -> new InputText(anynet, files.get(anynet)), new Notes());
        var missing = new ArrayList<>(regular.map(RegularTopology::arguments).orElse(List.of()));
        if (regular.isEmpty() && !Scenario.of(twin).deadlockCycle().isEmpty()) {
            notes.add("BookSim routes an anynet by shortest paths, which can deadlock on this network.");
        }
        missing.addAll(Differences.between(network, workload, scenario, Settings.apply(twin, null, missing)));
        notes.addList(
                "BookSim has no way to say these, so its results can differ; comments keep them for import",
                missing.stream().map(BookSimWriter::brief).toList());
        files.put(file, text + comments(missing));
        return files;
    }

    /** BookSim's parser takes only a few characters in a name. */
    private static String anynetName(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.toLowerCase(Locale.ROOT).endsWith(".anynet") ? name : name.replaceFirst("\\.[^.]*$", "");
        String plain = stem.replaceAll("[^A-Za-z0-9_.-]", "_");
        return plain + (plain.equals(stem) ? "" : "-" + Integer.toHexString(stem.hashCode())) + ".anynet";
    }

    private static String brief(Setting setting) {
        if (setting.name().equals(ModelSettings.FLOWS)) {
            return "the flows";
        }
        return setting.value().isEmpty() ? setting.name() + " unset" : setting.toString();
    }

    private static String comments(List<Setting> missing) {
        return missing.isEmpty()
                ? ""
                : missing.stream()
                        .map(setting -> Configuration.OWN_COMMENT + " " + setting + "\n")
                        .collect(Collectors.joining(
                                "", "\n// BookSim cannot express these. 'crosspoint import' applies them last.\n", ""));
    }
}
