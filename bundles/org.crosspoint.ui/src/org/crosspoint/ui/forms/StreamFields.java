package org.crosspoint.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Node;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.units.Amount;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.topology.settings.TransactionText;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** The fields of a stream. They make the settings that the command line makes, so one kind of source replaces another. */
public record StreamFields(NetworkSession session, TrafficStream stream) {
    public Field name() {
        return new ModelFields(session).name(stream);
    }

    public Field sources() {
        return setting(
                "source",
                "From",
                "The processors that send, parted by spaces. Each sends at the whole rate.",
                ends(stream.getSources(), Flow::getSource),
                "");
    }

    public Field destinations() {
        return setting(
                "destination",
                "To",
                "The memories that share the requests, parted by spaces.",
                ends(stream.getDestinations(), Flow::getDestination),
                "");
    }

    public Field trafficClass() {
        return setting(
                "class",
                "Class",
                "Type any name: a class that is named is created.",
                nameOf(stream.getTrafficClass()),
                "");
    }

    public Field replyClass() {
        return setting(
                "replyClass",
                "Reply class",
                "The class of its replies.",
                nameOf(stream.getReplyClass()),
                "as the requests");
    }

    public Field transactions() {
        return setting(
                "transactions",
                "Transactions",
                "A mix in place of operation and size, as WEIGHT:REQUEST:REPLY:MEMORY parted by commas.",
                TransactionText.format(stream.getTransactions()),
                "");
    }

    public Field trace() {
        return Field.line(
                "Trace",
                "trace: A file of timed packets to replay, named from the folder of the network's file.",
                Objects.toString(stream.getTrace(), ""),
                "",
                text -> {
                    Runnable change = prepare("trace", text.strip());
                    return () -> session.edit("Set trace", () -> {
                        change.run();
                        // A setting names it from the working directory.
                        stream.setTrace(text.isBlank() ? null : text.strip());
                    });
                });
    }

    public Field parameter(EAttribute attribute) {
        var parameter = new Parameter(attribute);
        Field plain = new ModelFields(session).parameter(parameter, List.of(stream));
        boolean mixed = !stream.getTransactions().isEmpty();
        boolean idle = !stream.eIsSet(attribute)
                && (attribute == Literals.TRAFFIC_STREAM__THINK_TIME && stream.getOutstanding() == null
                        || attribute == Literals.TRAFFIC_STREAM__OPERATION && mixed);
        return new Field(plain.shape(), idle ? "" : plain.value(), hint(attribute), typed -> {
            String text =
                    typed.isBlank() && !parameter.isOptional() ? attribute.getDefaultValueLiteral() : typed.strip();
            parameter.check(stream, text);
            requireUnitOnDataRate(parameter, text);
            Runnable change = mixed ? prepare(parameter.name(), text) : () -> apply(parameter.name(), text);
            return () -> session.edit("Set " + parameter.name(), change);
        });
    }

    /** What stands in the place of an attribute that is not set. */
    private String hint(EAttribute attribute) {
        if (attribute == Literals.TRAFFIC_STREAM__DATA_RATE && stream.getRate() != null) {
            return Numbers.brief(stream.getRate()) + "/cycle";
        }
        if (attribute == Literals.TRAFFIC_STREAM__DATA_RATE && stream.getTrace() != null) {
            return "trace";
        }
        boolean ofOneRequest =
                attribute == Literals.TRAFFIC_STREAM__SIZE || attribute == Literals.TRAFFIC_STREAM__OPERATION;
        return ofOneRequest && !stream.getTransactions().isEmpty() ? "mix" : "";
    }

    /** Who types 1.5 here does not mean a byte and a half each second. */
    private static void requireUnitOnDataRate(Parameter parameter, String text) {
        if (parameter.unit().equals("bytes per second")
                && !Amount.hasUnit(text)
                && parameter.parse(text) instanceof Double rate
                && rate > 0
                && rate < 1e6) {
            throw new InputException("Give it a unit, as in " + text + "GB/s or " + text + "MB/s.");
        }
    }

    private Field setting(String name, String label, String help, String value, String hint) {
        return Field.line(label, name + ": " + help, value, hint, text -> {
            Runnable change = prepare(name, text.strip());
            return () -> session.edit("Set " + name, change);
        });
    }

    /** Tries the setting on a copy, so that one that is refused changes nothing. */
    private Runnable prepare(String name, String text) {
        Settings.apply(session.network(), Names.of(workload()), settingOf(name, text));
        return () -> apply(name, text);
    }

    private void apply(String name, String text) {
        Settings.applyInPlace(session.network(), Names.of(workload()), settingOf(name, text));
    }

    private List<Setting> settingOf(String name, String text) {
        if (workload().getStreams().stream()
                .anyMatch(other -> other != stream && Names.of(other).equals(Names.of(stream)))) {
            throw new InputException("Two streams are called " + Names.of(stream) + ". Rename one first.");
        }
        return List.of(new Setting(Names.of(stream) + "." + name, text));
    }

    private Workload workload() {
        if (stream.eContainer() instanceof Workload workload && workload.eContainer() == session.network()) {
            return workload;
        }
        throw new InputException(Names.of(stream) + " is no longer part of the network.");
    }

    private String ends(List<? extends Node> listed, Function<Flow, Node> ofFlow) {
        List<String> names = (stream.getFlows().isEmpty()
                        ? listed.stream()
                        : stream.getFlows().stream().map(ofFlow).distinct())
                .map(Names::of)
                .toList();
        return String.join(names.stream().anyMatch(name -> name.contains(" ")) ? ", " : " ", names);
    }

    private static String nameOf(@Nullable TrafficClass named) {
        return named == null ? "" : Names.of(named);
    }
}
