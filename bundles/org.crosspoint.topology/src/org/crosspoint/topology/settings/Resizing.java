package org.crosspoint.topology.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Switch;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.support.Inheritance;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.generate.Argument;
import org.crosspoint.topology.generate.Generator;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Generates a network again with other arguments, and keeps everything else that its file says. */
final class Resizing {
    static final String GENERATOR = "generator";

    private Resizing() {}

    static Network resize(Network network, List<Setting> changes) {
        Generator generator = generatorOf(network, changes);
        List<Setting> arguments = Setting.parseAll(network.getRecipe().getArguments());
        Generator original = Generator.named(network.getRecipe().getGenerator());
        Network asGenerated = original.draw(arguments);
        Network fresh = generator.draw(original.revise(arguments, changes));
        requireUnedited(network, asGenerated, changes.get(0));

        Network resized = Networks.copy(network);
        if (EcoreUtil.equals(fresh.getRecipe(), asGenerated.getRecipe())) {
            return resized;
        }
        Map<String, Element> successors = byId(fresh);
        Map<String, Element> originals = byId(asGenerated);
        Networks.hardware(resized).forEach(element -> carryOver(element, originals.get(element.getId()), successors));
        resized.getWorkloads().forEach(workload -> redirect(workload, successors));
        resized.getRoutingTable().forEach(row -> redirect(row, successors));
        Groups.all(resized).forEach(group -> redirect(group, successors));
        resized.getNodes().clear();
        resized.getLinks().clear();
        resized.getNodes().addAll(takeAll(fresh.getNodes()));
        resized.getLinks().addAll(takeAll(fresh.getLinks()));
        resized.setRecipe(fresh.getRecipe());
        return resized;
    }

    /** Moving elements out of a list one at a time would be quadratic. */
    private static <T> List<T> takeAll(List<T> contained) {
        List<T> taken = List.copyOf(contained);
        contained.clear();
        return taken;
    }

    private static Generator generatorOf(Network network, List<Setting> changes) {
        if (network.getRecipe() == null || network.getRecipe().getGenerator() == null) {
            throw new InputException(
                    changes.get(0) + ": this network was drawn or imported, not generated, so it has no '"
                            + changes.get(0).name() + "' to set.");
        }
        Generator generator = Generator.named(changes.stream()
                .filter(change -> change.name().equals(GENERATOR))
                .map(Setting::value)
                .reduce(network.getRecipe().getGenerator(), (earlier, later) -> later));
        for (Setting change : changes) {
            if (!generator.takes(change.name()) && !change.name().equals(GENERATOR)) {
                throw new InputException(change + ": a " + generator.kind() + " has no '" + change.name()
                        + "'. Its arguments are "
                        + generator.arguments().stream().map(Argument::name).collect(Collectors.joining(", ")) + ".");
            }
        }
        return generator;
    }

    private static void requireUnedited(Network network, Network asGenerated, Setting change) {
        Map<String, Element> expected = byId(asGenerated);
        Optional<Element> edited = Networks.hardware(network).stream()
                .filter(element -> !structure(element).equals(structure(expected.remove(element.getId()))))
                .findFirst()
                .or(() -> expected.values().stream().findFirst());
        if (edited.isPresent()) {
            throw new InputException(
                    change + ": the structure of this network has been edited since it was generated, at "
                            + Names.describe(edited.get())
                            + ", and generating it again would lose that. Generate a new network instead.");
        }
    }

    /** What the generator decides about an element. */
    private static List<String> structure(@Nullable Element element) {
        if (element == null) {
            return List.of();
        }
        Stream<String> joined = element.eCrossReferences().stream()
                .map(EcoreUtil::getID)
                .map(String::valueOf)
                .sorted();
        String place = element instanceof Switch node ? node.getCoordinates().toString() : "";
        String number = element instanceof Node node ? String.valueOf(node.getNumber()) : "";
        return Stream.concat(Stream.of(element.eClass().getName(), place, number), joined)
                .toList();
    }

    /** Keeps the names and values that the user gave to single elements. */
    private static void carryOver(Element element, Element original, Map<String, Element> successors) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (element.eIsSet(attribute)
                    && !(original.eIsSet(attribute) && element.eGet(attribute).equals(original.eGet(attribute)))
                    && (attribute != XpnetPackage.Literals.ELEMENT__NAME || successors.containsKey(element.getId()))) {
                successor(element, successors).eSet(attribute, element.eGet(attribute));
            }
        }
    }

    /** A member that is gone matters only if it had values from its groups. */
    private static void redirect(Group group, Map<String, Element> successors) {
        boolean givesValues = Groups.outwardsFrom(group).stream()
                .anyMatch(one -> !Inheritance.givenBy(one).isEmpty());
        ECollections.setEList(
                group.getMembers(),
                group.getMembers().stream()
                        .filter(node -> givesValues || successors.containsKey(node.getId()))
                        .map(node -> (Node) successor(node, successors))
                        .toList());
    }

    private static void redirect(Workload workload, Map<String, Element> successors) {
        if (workload.getHotNode() != null) {
            workload.setHotNode((Memory) successor(workload.getHotNode(), successors));
        }
        for (SourceOverride override : workload.getOverrides()) {
            override.setProcessor((Processor) successor(override.getProcessor(), successors));
        }
        redirect(workload.getFlows(), successors);
        for (TrafficStream stream : workload.getStreams()) {
            redirect(stream.getFlows(), successors);
            ECollections.setEList(
                    stream.getSources(),
                    stream.getSources().stream()
                            .map(node -> (Processor) successor(node, successors))
                            .toList());
            ECollections.setEList(
                    stream.getDestinations(),
                    stream.getDestinations().stream()
                            .map(node -> (Memory) successor(node, successors))
                            .toList());
        }
    }

    private static void redirect(List<Flow> flows, Map<String, Element> successors) {
        for (Flow flow : flows) {
            flow.setSource((Processor) successor(flow.getSource(), successors));
            flow.setDestination((Memory) successor(flow.getDestination(), successors));
        }
    }

    private static void redirect(RouteEntry row, Map<String, Element> successors) {
        if (row.getSource() != null) {
            row.setSource((Node) successor(row.getSource(), successors));
        }
        row.setDestination((Node) successor(row.getDestination(), successors));
        List<Link> links = row.getLinks().stream()
                .map(link -> (Link) successor(link, successors))
                .toList();
        row.getLinks().clear();
        row.getLinks().addAll(links);
    }

    private static Element successor(@Nullable Element element, Map<String, Element> successors) {
        Element successor = element == null ? null : successors.get(element.getId());
        if (successor == null) {
            throw new InputException("The file has settings, routes or traffic for " + Names.of(element)
                    + ", which a network of this size lacks. Remove them or keep the size.");
        }
        return successor;
    }

    private static Map<String, Element> byId(Network network) {
        var elements = new LinkedHashMap<String, Element>();
        Networks.hardware(network).forEach(element -> elements.put(element.getId(), element));
        return elements;
    }
}
