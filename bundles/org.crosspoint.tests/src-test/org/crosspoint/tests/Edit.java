package org.crosspoint.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.Cosmetics;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.topology.Omission;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Changes one feature of the metamodel in a network, with no knowledge of what the feature is for.
 *
 * @param feature an attribute, or a reference that is not containment
 * @param word the value to give, if the feature takes one of several words; otherwise null
 */
record Edit(EStructuralFeature feature, Object word) {
    /** The value for a text. */
    static final String TEXT = "Some words.";

    private static final int LAST_OWNERS = 2;
    private static final int MOST_TARGETS = 8;

    /** Every feature and word, but for what is cosmetic or only identifies, records or prices something. {@link GroupsTest} shows that the values of a group are those of its members. */
    static List<Edit> all() {
        Set<String> exceptedClasses = Set.of("Element", "Point", "Bounds", "Recipe", "Study", "Group");
        Set<String> excepted = Set.of(
                "Transaction.name",
                "Port.node",
                "Port.outgoing",
                "Port.incoming",
                "Memory.ownDefaults",
                "Network.wireCost",
                "Network.bufferCost",
                "Network.crossbarCost");
        return XpnetPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass && !exceptedClasses.contains(type.getName()))
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .filter(feature -> !feature.getName().equals("inUnits"))
                .filter(feature -> !Cosmetics.isCosmetic(feature) && !excepted.contains(nameOf(feature)))
                .flatMap(feature -> feature.getEType() instanceof EEnum words
                        ? words.getELiterals().stream().map(word -> new Edit(feature, word.getInstance()))
                        : Stream.of(new Edit(feature, null)))
                .toList();
    }

    static String nameOf(EStructuralFeature feature) {
        return feature.getEContainingClass().getName() + "." + feature.getName();
    }

    /** Whether it gives the default word, with which every other word is compared. */
    boolean isDefault() {
        return word != null && word == feature.getDefaultValue();
    }

    /** Whether the omission is of this feature, or of what gives it a meaning. */
    boolean isCoveredBy(Omission omission) {
        return omission.parameter().equals(feature.getName())
                || omission.parameter().endsWith("." + feature.getName())
                || feature == XpnetPackage.Literals.SWITCH__COORDINATES
                        && omission.parameter().equals("routing")
                || feature == XpnetPackage.Literals.SOURCE_OVERRIDE__PROCESSOR
                        && omission.parameter().equals("rateFactor")
                || feature.getEContainingClass() == XpnetPackage.Literals.ROUTE_ENTRY
                        && omission.parameter().equals("routingTable");
    }

    /**
     * Copies of the network in which the feature has another value than the one in force, made one at a time until a
     * valid one is found. There are none if the word is in force. A number moves by the stride.
     */
    Iterable<Network> attempts(Network network, int stride) {
        var changes = new ArrayList<Consumer<Network>>();
        if (feature == XpnetPackage.Literals.SWITCH__COORDINATES) {
            changes.add(Edit::transpose);
        } else if (feature == XpnetPackage.Literals.MEMORY__HOST) {
            changes.add(Edit::exchangeHosts);
        }
        List<EObject> owners = owners(network);
        for (int index = 0; index < owners.size(); index++) {
            int owner = index;
            IntStream.range(0, values(network, owners.get(owner), stride).size())
                    .forEach(value -> changes.add(copy -> {
                        EObject changed = owners(copy).get(owner);
                        changed.eSet(feature, values(copy, changed, stride).get(value));
                    }));
        }
        return () -> changes.stream()
                .map(change -> {
                    Network copy = Networks.copy(network);
                    change.accept(copy);
                    return copy;
                })
                .filter(copy -> !EcoreUtil.equals(copy, network))
                .iterator();
    }

    /** One switch alone cannot move in a grid. */
    private static void transpose(Network network) {
        Networks.nodes(network, Switch.class).forEach(node -> ECollections.reverse(node.getCoordinates()));
    }

    /** Nor can one memory alone move to a processor that has one. */
    private static void exchangeHosts(Network network) {
        List<Memory> memories = Networks.nodes(network, Memory.class);
        Processor first = memories.get(0).getHost();
        memories.get(0).setHost(memories.get(1).getHost());
        memories.get(1).setHost(first);
    }

    /**
     * The first object that has the feature, where a memory is the best of nodes and one between switches of links,
     * and then the last few, which a {@link Preparation} may have added.
     */
    private List<EObject> owners(Network network) {
        List<EObject> all = instances(network, feature.getEContainingClass());
        return Stream.concat(
                        all.stream()
                                .sorted(Comparator.comparing(object -> !(object instanceof Memory
                                        || object instanceof Link link && Corpus.joinsSwitches(link))))
                                .limit(1),
                        all.stream().skip(Math.max(0, all.size() - LAST_OWNERS)))
                .distinct()
                .toList();
    }

    private List<?> values(Network network, EObject owner, int stride) {
        if (feature instanceof EReference reference) {
            return otherTargets(network, owner, reference);
        }
        Object value = inForce(network, owner);
        if (word != null) {
            return word == value ? List.of() : List.of(word);
        }
        return feature.isMany() ? otherLists((List<?>) value) : List.of(otherValue(value, stride));
    }

    /** An unset feature takes the value of the network's or the source's feature of that name. */
    private Object inForce(Network network, EObject owner) {
        for (EObject holder : List.of(network, Networks.workload(network, null).getSource())) {
            EStructuralFeature inherited = holder.eClass().getEStructuralFeature(feature.getName());
            if (inherited != null && !owner.eIsSet(feature)) {
                return holder.eGet(inherited);
            }
        }
        return owner.eGet(feature);
    }

    private List<?> otherLists(List<?> value) {
        if (feature.getEType().getInstanceClass() == String.class) {
            return List.of(List.of(TEXT));
        }
        return IntStream.of(1, 7)
                .mapToObj(first ->
                        Stream.concat(Stream.of(first), value.stream().skip(1)).toList())
                .filter(other -> !other.equals(value))
                .toList();
    }

    private Object otherValue(Object value, int stride) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature == XpnetPackage.Literals.TRAFFIC_STREAM__TRACE) {
            return StreamPreparation.TRACES.get(1);
        } else if (value instanceof Boolean flag) {
            return !flag;
        } else if (value instanceof Capacity capacity) {
            return new Capacity(capacity.size() == 1 ? 3 : 1);
        }
        double number = value == null ? 1 : ((Number) value).doubleValue();
        if (feature == XpnetPackage.Literals.NODE__NUMBER) {
            return (int) number + 1000;
        } else if (type == int.class || type == Integer.class) {
            return (int) number + stride;
        }
        boolean fraction = number > 0 && number < 1;
        boolean mustBeFraction =
                new Parameter((EAttribute) feature).complaint(number + stride).isPresent();
        return fraction ? number / 2 : mustBeFraction ? 0.2 : number + stride;
    }

    private static List<?> otherTargets(Network network, EObject owner, EReference reference) {
        List<EObject> candidates = instances(network, reference.getEReferenceType());
        Collections.reverse(candidates);
        Object current = reference.isMany() ? ((List<?>) owner.eGet(reference)).get(0) : owner.eGet(reference);
        // Which port of its node a link uses is layout.
        Predicate<EObject> same = candidate ->
                candidate == current || current instanceof Port port && candidate.eContainer() == port.getNode();
        // A link that starts elsewhere would break a route.
        Predicate<EObject> fits = candidate -> !(current instanceof Link link)
                || ((Link) candidate).getSource().getNode() == link.getSource().getNode();
        return candidates.stream()
                .filter(same.negate().and(fits))
                .limit(MOST_TARGETS)
                .map(target -> reference.isMany() ? List.of(target) : target)
                .toList();
    }

    private static List<EObject> instances(Network network, EClass type) {
        var found = new ArrayList<EObject>(List.of(network));
        network.eAllContents().forEachRemaining(found::add);
        found.removeIf(object -> !type.isInstance(object));
        return found;
    }

    @Override
    public String toString() {
        return nameOf(feature) + (word == null ? "" : "=" + word);
    }
}
