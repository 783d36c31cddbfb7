package org.crosspoint.topology.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.value.Hints;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.generate.Generator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Every name that can be set, for help texts, pickers and hints. */
public final class Catalog {
    /**
     * One name.
     *
     * @param values what it takes, in words
     * @param whole whether it takes only whole numbers
     */
    public record Entry(String group, String name, String unit, String values, boolean whole, String help) {}

    private Catalog() {}

    /** The arguments of a generator. */
    public static List<Entry> of(Generator generator) {
        return generator.arguments().stream()
                .map(argument -> new Entry(
                        generator.kind(), argument.name(), "", argument.values(), argument.isWhole(), argument.help()))
                .toList();
    }

    /** What can be set on one element, as {@code ELEMENT.name=value}. */
    public static List<Parameter> of(Element element) {
        var parameters = new ArrayList<>(Parameter.of(element.eClass()));
        if (element instanceof Processor) {
            parameters.addAll(Parameter.of(XpnetPackage.Literals.SOURCE_OVERRIDE));
        }
        return parameters;
    }

    /** The names that every network has. */
    public static List<Entry> general() {
        var entries = new ArrayList<Entry>();
        add(entries, "Hardware", XpnetPackage.Literals.NETWORK);
        entries.add(new Entry(
                "Sources",
                WorkloadSettings.SOURCE,
                "",
                "open, closed, pool",
                false,
                "The kind of source. Setting a parameter of one kind chooses it too."));
        add(entries, "Open sources", XpnetPackage.Literals.OPEN_SOURCE);
        add(entries, "Closed sources", XpnetPackage.Literals.CLOSED_SOURCE);
        entries.add(new Entry(
                "Closed sources",
                WorkloadSettings.REQUEST_RATE,
                "requests per cycle of work",
                WorkloadSettings.REQUEST_RATES,
                false,
                "Another way to set thinkTime, which is its reciprocal."));
        add(entries, "Pool", XpnetPackage.Literals.POOL_SOURCE);
        add(entries, "Traffic", XpnetPackage.Literals.WORKLOAD);
        entries.add(new Entry(
                "Traffic",
                WorkloadSettings.HOT_NODE,
                "",
                "a memory's name or number",
                false,
                EcoreUtil.getDocumentation(XpnetPackage.Literals.WORKLOAD__HOT_NODE)));
        entries.add(
                new Entry(
                        "Traffic",
                        WorkloadSettings.HOT_RATIO,
                        "",
                        "1 or more",
                        false,
                        "Another way to set hotFraction: how many times as often the hot node is chosen as any other memory, when the rest of the traffic is uniform."));
        entries.add(new Entry(
                "Traffic",
                StreamSettings.TRACE,
                "",
                "a file",
                false,
                "Replays this file of timed packets, in place of all that the workload sends."));
        entries.add(new Entry(
                "Transactions",
                WorkloadSettings.TRANSACTIONS,
                "",
                TransactionText.FORM + ",...",
                false,
                "The kinds of request. No reply is 0 flits."));
        entries.add(new Entry(
                "Imported models",
                Settings.IMPORT_NOTES,
                "",
                "none",
                false,
                "Drops the notes on what an import left out or assumed, which every result otherwise repeats."));
        return entries;
    }

    /** What can be set on a stream, as {@code STREAM.name=value}. */
    public static List<Entry> ofStreams() {
        String group = "Streams";
        var entries = new ArrayList<>(
                List.of(
                        new Entry(
                                group,
                                StreamSettings.SOURCE,
                                "",
                                "processors, parted by commas",
                                false,
                                "Who sends. Each makes requests on its own."),
                        new Entry(
                                group,
                                StreamSettings.DESTINATION,
                                "",
                                "memories, parted by commas",
                                false,
                                "Who receives. They share the requests of each source equally."),
                        new Entry(
                                group,
                                StreamSettings.CLASS,
                                "",
                                "a name",
                                false,
                                "The class of its requests. A class that is named is created."),
                        new Entry(
                                group,
                                StreamSettings.REPLY_CLASS,
                                "",
                                "a name",
                                false,
                                "The class of its replies. Unset: that of its requests."),
                        new Entry(
                                group,
                                WorkloadSettings.TRANSACTIONS,
                                "",
                                TransactionText.FORM + ",...",
                                false,
                                EcoreUtil.getDocumentation(XpnetPackage.Literals.TRAFFIC_STREAM__TRANSACTIONS)),
                        new Entry(
                                group,
                                StreamSettings.TRACE,
                                "",
                                "a file",
                                false,
                                "Timed packets to replay. Setting one of trace, rate, dataRate and outstanding drops the others.")));
        add(entries, group, XpnetPackage.Literals.TRAFFIC_STREAM);
        return entries;
    }

    /** What can be set on a class of traffic, as {@code CLASS.name=value}. */
    public static List<Entry> ofClasses() {
        var entries = new ArrayList<Entry>();
        add(entries, "Classes", XpnetPackage.Literals.TRAFFIC_CLASS);
        return entries;
    }

    /** The names of a network: its generator's arguments, if it has a recipe, and the general ones. */
    public static List<Entry> of(Network network) {
        var entries = new ArrayList<Entry>();
        Stream.of(Generator.values())
                .filter(generator -> network.getRecipe() != null
                        && generator.kind().equals(network.getRecipe().getGenerator()))
                .forEach(generator -> entries.addAll(of(generator)));
        if (!entries.isEmpty()) {
            entries.add(
                    new Entry(
                            entries.get(0).group(),
                            Resizing.GENERATOR,
                            "",
                            Stream.of(Generator.values()).map(Generator::kind).collect(Collectors.joining(", ")),
                            false,
                            "Draws another kind of network, with the arguments that both kinds have. The other parameters stay."));
        }
        entries.addAll(general());
        return entries;
    }

    /** What a name means in a network, {@code M3.queueCapacity} included. */
    public static Optional<Entry> find(Network network, String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) {
            return of(network).stream()
                    .filter(entry -> entry.name().equals(name))
                    .findFirst();
        }
        String owner = name.substring(0, dot);
        var entries = new ArrayList<Entry>();
        if (network.getWorkloads().stream()
                .flatMap(workload -> workload.getStreams().stream())
                .anyMatch(stream -> owner.equals(stream.getName()))) {
            entries.addAll(ofStreams());
        }
        if (network.getClasses().stream().anyMatch(known -> owner.equals(known.getName()))) {
            entries.addAll(ofClasses());
        }
        Stream.concat(
                        Stream.ofNullable(Networks.byName(network).get(owner)),
                        Groups.all(network).stream().filter(group -> owner.equals(group.getName())))
                .flatMap(element -> of(element).stream())
                .forEach(parameter -> entries.add(entry("Element", parameter.name(), parameter)));
        return entries.stream()
                .filter(entry -> entry.name().equals(name.substring(dot + 1)))
                .map(entry -> new Entry("Element", name, entry.unit(), entry.values(), entry.whole(), entry.help()))
                .findFirst();
    }

    /** The error for a name that the network does not have, with the nearest that it has. */
    public static InputException unknown(Network network, String name) {
        boolean ofElement = Stream.of(
                        XpnetPackage.Literals.MEMORY,
                        XpnetPackage.Literals.SWITCH,
                        XpnetPackage.Literals.SOURCE_OVERRIDE,
                        XpnetPackage.Literals.TRAFFIC_CLASS)
                .anyMatch(type -> Parameter.find(type, name).isPresent());
        if (ofElement) {
            return new InputException("'" + name + "' belongs to one element. Write it as ELEMENT." + name + ".");
        }
        if (!isArgument(name) && StreamSettings.names().contains(name)) {
            return new InputException("'" + name + "' belongs to one stream. Write it as STREAM." + name + ".");
        }
        return new InputException("this network has no parameter '" + name + "'."
                + Hints.suggest(
                        name,
                        of(network).stream()
                                .map(Entry::name)
                                .filter(known -> !known.equals(name))
                                .toList()));
    }

    /** Whether setting this name generates the network again. */
    public static boolean isArgument(String name) {
        return name.equals(Resizing.GENERATOR)
                || Stream.of(Generator.values()).anyMatch(generator -> generator.takes(name));
    }

    /** Whether setting this name may add a stream or a class, which other settings can then name. */
    public static boolean createsElement(String name) {
        return name.equals(StreamSettings.TRACE)
                || name.endsWith("." + StreamSettings.CLASS)
                || name.endsWith("." + StreamSettings.REPLY_CLASS);
    }

    private static void add(List<Entry> entries, String group, EClass type) {
        Parameter.of(type).forEach(parameter -> entries.add(entry(group, parameter.name(), parameter)));
    }

    private static Entry entry(String group, String name, Parameter parameter) {
        return new Entry(group, name, parameter.unit(), parameter.range(), parameter.isWhole(), parameter.help());
    }
}
