package org.crosspoint.exchange.booksim;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** Reads BookSim's files as leniently as its forks write them. */
public final class BookSimReader {
    private BookSimReader() {}

    public static Network configuration(InputText input, Notes notes) {
        var configuration = new Configuration(input, notes);
        Network network = read(configuration, name -> networkFile(configuration, name, notes), notes);
        for (Configuration.Entry entry : configuration.ownSettings()) {
            network = withSetting(network, input, entry);
        }
        notes.addList(
                "Taken from '" + Configuration.OWN_COMMENT + "' comments, which BookSim does not read",
                configuration.ownSettings().stream()
                        .map(Configuration.Entry::name)
                        .toList());
        return network;
    }

    /** A network file alone, which says nothing of routers or traffic. */
    public static Network anynet(InputText input, Notes notes) {
        Network network = AnynetReader.read(input, notes);
        String assumed = ModelSettings.USUAL + " ties=lowest-number includeSelf=true localAccess=switch";
        ModelSettings.apply(network, assumed);
        notes.add("The file has no router or traffic, so it gets uniform traffic and " + assumed + ".");
        return network;
    }

    /** What BookSim itself would make of a configuration. */
    static Network read(Configuration configuration, Function<String, InputText> files, Notes notes) {
        Network network = TopologyReader.read(configuration, files, notes);
        RouterReader.read(configuration, network);
        WorkloadReader.read(configuration, network, notes);
        new PatternReader(configuration, network, notes).read();
        UnreadKeys.list(configuration, notes);
        return network;
    }

    private static Network withSetting(Network network, InputText input, Configuration.Entry entry) {
        var setting = new Setting(entry.name(), entry.value());
        if (ModelSettings.isSize(entry.name())) {
            return input.at(entry.line(), () -> Settings.apply(network, null, List.of(setting)));
        }
        input.doAt(entry.line(), () -> ModelSettings.apply(network, setting));
        return network;
    }

    private static InputText networkFile(Configuration configuration, String name, Notes notes) {
        try {
            Path named = configuration.input().file().resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(named)) {
                return InputText.read(named);
            }
            // BookSim looks from where it is run, so the folders in the name are often wrong from here.
            Path beside = configuration.input().file().resolveSibling(name.replaceFirst(".*[/\\\\]", ""));
            if (Files.isRegularFile(beside)) {
                notes.add("There is no " + named + ", so the network is read from " + beside + ".");
                return InputText.read(beside);
            }
            throw configuration.error(
                    "network_file",
                    name + " is not found from the configuration's folder. Put the file there, or correct its path.");
        } catch (InvalidPathException e) {
            throw configuration.error("network_file", InputText.quote(name) + " is not a valid path here.");
        }
    }
}
