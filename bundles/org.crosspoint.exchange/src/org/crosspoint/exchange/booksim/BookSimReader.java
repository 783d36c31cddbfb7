package org.crosspoint.exchange.booksim;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Function;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.value.Setting;

/** Reads BookSim's files as leniently as its forks write them. */
public final class BookSimReader {
    private BookSimReader() {}

    public static Network configuration(InputText input, Notes notes) {
        var configuration = new Configuration(input, notes);
        Network network = read(configuration, name -> networkFile(configuration, name, notes));
        Network described = OwnComments.apply(configuration, network);
        notes.keepIf(
                outlastsBuffer(described),
                "Some packets are longer than a buffer. BookSim's nodes get their credits back a cycle later than"
                        + " ours, which can then make its latency up to 10% higher.");
        return described;
    }

    private static boolean outlastsBuffer(Network network) {
        var mix = new ArrayList<Transaction>();
        network.getWorkloads().forEach(workload -> {
            mix.addAll(workload.getTransactions());
            workload.getStreams().forEach(stream -> mix.addAll(stream.getTransactions()));
        });
        return mix.stream()
                .anyMatch(type -> Math.max(type.getRequestFlits(), type.getReplyFlits())
                        > network.getBufferDepth().size());
    }

    /** A network file alone, which says nothing of routers or traffic. */
    public static Network anynet(InputText input, Notes notes) {
        Network network = AnynetReader.read(input, notes);
        String assumed = ModelSettings.USUAL + " includeSelf=true localAccess=switch";
        ModelSettings.apply(network, assumed);
        notes.assume(Setting.parseLine("traffic=uniform " + assumed));
        AnynetRoutes.follow(network, notes, notes.isChosen("routing"));
        return network;
    }

    /** What BookSim itself would make of a configuration. */
    static Network read(Configuration configuration, Function<String, InputText> files) {
        Network network = TopologyReader.read(configuration, files);
        new RouterReader(configuration, network).read();
        new WorkloadReader(configuration, network).read();
        new PatternReader(configuration, network).read();
        new RoutingReader(configuration, network).read();
        new ClassReader(configuration, network).read();
        UnreadKeys.list(configuration);
        return network;
    }

    private static InputText networkFile(Configuration configuration, String name, Notes notes) {
        try {
            Path named = configuration.input().file().resolveSibling(name.replace('\\', '/'));
            if (Files.isRegularFile(named)) {
                return InputText.read(named, notes);
            }
            // BookSim looks from where it is run, so the folders in the name are often wrong from here.
            Path beside = configuration.input().file().resolveSibling(name.replaceFirst(".*[/\\\\]", ""));
            if (Files.isRegularFile(beside)) {
                notes.add("There is no " + named + ", so the network is read from " + beside + ".");
                return InputText.read(beside, notes);
            }
            throw configuration.error(
                    "network_file",
                    name + " is not found from the configuration's folder. Put the file there, or correct its path.");
        } catch (InvalidPathException e) {
            throw configuration.error("network_file", InputText.quote(name) + " is not a valid path here.");
        }
    }
}
