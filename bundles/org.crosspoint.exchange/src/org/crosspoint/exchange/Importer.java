package org.crosspoint.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosspoint.exchange.booksim.BookSimReader;
import org.crosspoint.exchange.graph.GraphReader;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.exchange.traffic.TrafficFile;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.Validation;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Reads other tools' files. A fault is an {@link InputException} that names the file and, where it has one, the line. */
public final class Importer {
    private final InputText input;
    private final ImportOptions options;
    private final ImportFormat format;
    private final Notes notes = new Notes();

    private Importer(Path file, ImportOptions options) {
        this.options = options;
        input = InputText.read(file);
        format = options.format().orElseGet(() -> ImportFormat.of(input));
        if (!options.mapping().isEmpty() && format != ImportFormat.DOT && format != ImportFormat.GRAPHML) {
            throw input.error("only a graph has attributes to map, and this is a " + format.title() + ".");
        }
        if (options.firstId().isPresent() && !format.isTraffic()) {
            throw input.error("only traffic has a first id, and this is a " + format.title() + ".");
        }
    }

    /** A new model. A file that holds only traffic gets a mesh. */
    public static Imported read(Path file, ImportOptions options) {
        return new Importer(file, options).newModel();
    }

    /** A copy of a model with a file's traffic as a new first workload, which has the transactions of the old first. */
    public static Imported readInto(Network model, Path file, ImportOptions options) {
        return new Importer(file, options).withNewWorkload(model);
    }

    /**
     * A copy of a model in which a file's traffic replaces that of a workload. It is not validated.
     *
     * @param workload its name, or null for the first
     */
    public static Imported replaceTraffic(Network model, @Nullable String workload, Path file) {
        var importer = new Importer(file, ImportOptions.DEFAULT);
        Network network = Networks.copy(model);
        Workload changed = Networks.workload(network, workload);
        importer.traffic(changed).applyTo(network, changed);
        return new Imported(network, importer.format, importer.notes.toList());
    }

    private Imported newModel() {
        Network network = switch (format) {
            case BOOKSIM -> resized(BookSimReader.configuration(input, notes));
            case ANYNET -> resized(BookSimReader.anynet(input, notes));
            case DOT -> resized(GraphReader.dot(input, options.mapping(), notes));
            case GRAPHML -> resized(GraphReader.graphMl(input, options.mapping(), notes));
            case NOXIM, CSV -> onMesh();
        };
        if (network.getName() == null || format.isTraffic()) {
            network.setName(input.stem());
        }
        if (network.getDescription() == null) {
            network.setDescription(
                    "Imported from the " + format.title() + " " + input.file().getFileName() + ".");
        }
        Settings.applyInPlace(network, null, settings(false));
        Completion.avoidDeadlock(input, network, options.settings(), notes);
        Completion.layOut(network);
        return validated(network);
    }

    private Network onMesh() {
        Workload usual = Networks.workload(Settings.generate("mesh radix=2 " + ModelSettings.USUAL), null);
        TrafficFile traffic = traffic(usual);
        Network mesh = traffic.mesh(settings(true));
        traffic.applyTo(mesh, Networks.workload(mesh, null));
        return mesh;
    }

    private Imported withNewWorkload(Network model) {
        InvalidModelException.throwIfAny(ModelCheck.hardware(model));
        Network network = resized(Networks.copy(model));
        Workload workload = new Ids(network).assign(XpnetFactory.eINSTANCE.createWorkload());
        workload.setName(input.stem());
        if (network.getWorkloads().isEmpty()) {
            workload.getTransactions().add(XpnetFactory.eINSTANCE.createTransaction());
            workload.setSource(XpnetFactory.eINSTANCE.createOpenSource());
            notes.add("The model has no workload to take the transactions from, so messages have one flit.");
        } else {
            Workload first = network.getWorkloads().get(0);
            workload.getTransactions().addAll(EcoreUtil.copyAll(first.getTransactions()));
            workload.setSource(
                    first.getSource() instanceof OpenSource open
                            ? EcoreUtil.copy(open)
                            : XpnetFactory.eINSTANCE.createOpenSource());
            Set<String> taken = network.getWorkloads().stream().map(Names::of).collect(Collectors.toSet());
            for (int number = 2; taken.contains(workload.getName()); number++) {
                workload.setName(input.stem() + " " + number);
            }
            // A study that names no workload runs the first, which is about to change.
            network.getStudies().stream()
                    .filter(study -> study.getWorkloads().isEmpty())
                    .forEach(study -> study.getWorkloads().add(Names.of(first)));
            notes.add("The traffic is the new first workload '" + workload.getName() + "', with an open source and the"
                    + " transactions of '" + Names.of(first) + "'.");
        }
        network.getWorkloads().add(0, workload);
        traffic(workload).applyTo(network, workload);
        Settings.applyInPlace(network, null, settings(false));
        return validated(network);
    }

    private TrafficFile traffic(Workload workload) {
        if (!format.isTraffic()) {
            throw input.error(
                    "only traffic can go into a model, and this is a " + format.title() + ". Import it by itself.");
        }
        if (format == ImportFormat.CSV) {
            return TrafficFile.csv(input, options.firstId(), notes);
        }
        OpenSource source =
                workload.getSource() instanceof OpenSource open ? open : XpnetFactory.eINSTANCE.createOpenSource();
        return TrafficFile.noxim(input, source.getRate(), options.firstId(), notes);
    }

    private Network resized(Network network) {
        return Settings.apply(network, null, settings(true));
    }

    /** The user's settings that change the size, which come before the traffic, or the others. */
    private List<Setting> settings(boolean ofSize) {
        return options.settings().stream()
                .filter(setting -> ModelSettings.isSize(setting.name()) == ofSize)
                .toList();
    }

    private Imported validated(Network network) {
        input.at(0, () -> Scenario.of(network));
        Validation.check(network).forEach(problem -> notes.add(problem.message()));
        return new Imported(network, format, notes.toList());
    }
}
