package org.crosspoint.ui.exchange.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.exchange.streams.StreamColumns;
import org.crosspoint.exchange.streams.StreamReader;
import org.crosspoint.model.Element;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Setting;
import org.crosspoint.model.value.Units;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.ui.controls.Words;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.workload.WorkloadEdits;
import org.eclipse.jdt.annotation.Nullable;

/** The edits to whole streams and classes. Each is one step that can be undone, and makes a workload if there is none. */
record StreamEdits(NetworkSession session) {
    /** The columns of rows that come without headings: those of the table that can be edited. */
    private static final List<String> HEADINGS = Stream.concat(
                    StreamColumns.USUAL.stream(), Stream.of("maxLatencyP99", "minDataRate"))
            .toList();

    List<TrafficStream> streams() {
        Workload workload = session.workload();
        return workload == null ? List.of() : List.copyOf(workload.getStreams());
    }

    /** Adds light reads of every memory by a processor that has no stream yet, so that there are figures at once. */
    void addStream() {
        Network network = session.network();
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        if (processors.isEmpty() || memories.isEmpty()) {
            throw new InputException("A stream goes from a processor to a memory. Draw those first.");
        }
        Limits.require(streams().size() + 1, Limits.STREAMS, "streams");
        Set<Processor> busy = streams().stream()
                .flatMap(stream -> stream.getSources().stream())
                .collect(Collectors.toSet());
        Processor source = Stream.concat(
                        processors.stream().filter(session.selection()::contains),
                        processors.stream().filter(one -> !busy.contains(one)))
                .findFirst()
                .orElse(processors.get(0));
        TrafficStream stream = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficStream());
        stream.setName(unused(Names.of(source), streams()));
        stream.getSources().add(source);
        stream.getDestinations().addAll(memories);
        boolean inUnits = Units.of(network).flitRate().isPresent();
        String name = workloadName();
        session.edit("Add a stream", () -> {
            WorkloadEdits.namedOrNew(network, name).getStreams().add(stream);
            new Parameter(Literals.TRAFFIC_STREAM__SIZE).set(stream, inUnits ? "64B" : "4");
            new Parameter(inUnits ? Literals.TRAFFIC_STREAM__DATA_RATE : Literals.TRAFFIC_STREAM__RATE)
                    .set(stream, inUnits ? "100MB/s" : "0.01");
        });
    }

    void addClass() {
        Network network = session.network();
        Limits.require(network.getClasses().size() + 1, Limits.CLASSES, "classes");
        TrafficClass added = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficClass());
        added.setName(unused("class", network.getClasses()));
        session.edit("Add a class", () -> network.getClasses().add(added));
    }

    void remove(List<? extends Element> elements) {
        session.execute(Edits.delete(session.network(), elements));
    }

    /** Reads rows from a spreadsheet, all or none, and returns what there is to say about them. */
    List<String> paste(String text) {
        String name = workloadName();
        StreamReader.paste(text, HEADINGS, WorkloadEdits.namedOrNew(Networks.copy(session.network()), name));
        var notes = new ArrayList<String>();
        session.edit(
                "Paste streams",
                () -> notes.addAll(
                        StreamReader.paste(text, HEADINGS, WorkloadEdits.namedOrNew(session.network(), name))));
        return notes;
    }

    /** Makes settings of the network, such as {@code clock=1GHz width=128}. */
    void set(String settings) {
        List<Setting> parsed = Setting.parseLine(settings);
        Settings.apply(session.network(), workloadName(), parsed);
        session.edit("Set " + settings, () -> Settings.applyInPlace(session.network(), workloadName(), parsed));
    }

    private @Nullable String workloadName() {
        Workload workload = session.workload();
        return workload == null ? null : Names.of(workload);
    }

    private static String unused(String stem, List<? extends Element> others) {
        return Words.unused(stem, others.stream().map(Names::of).toList()::contains);
    }
}
