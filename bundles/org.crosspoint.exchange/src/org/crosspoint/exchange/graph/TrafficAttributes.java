package org.crosspoint.exchange.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crosspoint.exchange.streams.StreamReader;
import org.crosspoint.exchange.streams.StreamWriter;
import org.crosspoint.exchange.support.InputText;
import org.crosspoint.exchange.support.ModelSettings;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.exchange.support.Notes;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.Workload;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;

/** The attributes of an exported graph that hold its classes and streams. */
final class TrafficAttributes {
    /** A line for each: its name, a tab and its settings. */
    private static final String CLASSES = "classes";

    /** A line for each of the workload's own transactions: the class of its request, a tab and that of its reply. */
    private static final String OF_TRANSACTIONS = "transactionClasses";

    private static final String STREAMS = "streams";

    private TrafficAttributes() {}

    static Map<String, String> of(Network network, Workload workload, Path file) {
        String ofTransactions = workload.getTransactions().stream()
                .map(kind ->
                        StreamWriter.nameOf(kind.getRequestClass()) + "\t" + StreamWriter.nameOf(kind.getReplyClass()))
                .collect(Collectors.joining("\n"));
        return new TreeMap<>(Map.of(
                CLASSES,
                network.getClasses().stream()
                        .map(one -> ModelSettings.given(ModelSettings.of(one)).entrySet().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(" ", Names.of(one) + "\t", "")))
                        .collect(Collectors.joining("\n")),
                OF_TRANSACTIONS,
                // The brackets keep the white space at either end.
                ofTransactions.isBlank() ? "" : "[" + ofTransactions + "]",
                STREAMS,
                workload.getStreams().isEmpty() ? "" : StreamWriter.file(workload, file, new Notes())));
    }

    /** Takes them out of the attributes, and into the workload and its network. */
    static void restore(Map<String, String> attributes, InputText input, Workload workload) {
        var traffic = new NewTraffic(workload);
        input.doAt(0, () -> {
            take(attributes, CLASSES).lines().map(line -> line.split("\t", 2)).forEach(parts -> {
                TrafficClass made = traffic.exactClass(parts[0]);
                for (Setting setting : Setting.parseLine(parts.length > 1 ? parts[1] : "")) {
                    Parameter.find(made.eClass(), setting.name())
                            .orElseThrow(() ->
                                    new InputException("a class has no parameter " + InputText.quote(setting.name())))
                            .set(made, setting.value());
                }
            });
            List<String> lines = take(attributes, OF_TRANSACTIONS)
                    .replaceAll("^\\[|\\]$", "")
                    .lines()
                    .toList();
            for (int i = 0;
                    i < Math.min(lines.size(), workload.getTransactions().size());
                    i++) {
                String[] names = (lines.get(i) + "\t").split("\t", -1);
                workload.getTransactions().get(i).setRequestClass(traffic.classOrNone(names[0]));
                workload.getTransactions().get(i).setReplyClass(traffic.classOrNone(names[1]));
            }
        });
        String streams = take(attributes, STREAMS);
        if (!streams.isEmpty()) {
            new StreamReader(
                            new InputText(Path.of(input.file() + " (" + STREAMS + ")"), streams),
                            workload,
                            0,
                            new Notes())
                    .read(Map.of());
        }
    }

    private static String take(Map<String, String> attributes, String name) {
        return Objects.requireNonNullElse(attributes.remove(name), "");
    }
}
