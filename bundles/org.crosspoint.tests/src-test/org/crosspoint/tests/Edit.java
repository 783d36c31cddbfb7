package org.crosspoint.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.Element;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Pattern;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Source;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Transaction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Capacity;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.settings.Settings;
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
 */
record Edit(EStructuralFeature feature) {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;

    /** Settings without which a feature by definition makes no difference. */
    private static final Map<String, String> NEEDED = Map.of(
            "Node.number",
            "hotFraction=0.1",
            "Switch.coordinates",
            "routing=dimension-order",
            "ClosedSource.processorService",
            "outstanding=3");

    /** Every feature but names, ids, layout, the recipe and studies. */
    static List<Edit> all() {
        Set<String> exceptedClasses = Set.of("Element", "Point", "Bounds", "Recipe", "Study");
        Set<String> excepted = Set.of(
                "Network.name",
                "Network.description",
                "Transaction.name",
                "Port.node",
                "Port.outgoing",
                "Port.incoming");
        return XpnetPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass && !exceptedClasses.contains(type.getName()))
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .map(Edit::new)
                .filter(edit -> !excepted.contains(edit.toString()))
                .toList();
    }

    /** A copy of the network that has an object with this feature. */
    Network prepare(Network original) {
        Network network = Networks.copy(original);
        Settings.applyInPlace(network, null, Setting.parseLine(NEEDED.getOrDefault(toString(), "")));
        Workload workload = Networks.workload(network, null);
        EClass type = feature.getEContainingClass();
        if (XpnetPackage.Literals.SOURCE.isSuperTypeOf(type) && !type.isInstance(workload.getSource())) {
            workload.setSource((Source) FACTORY.create(type));
        } else if (type == XpnetPackage.Literals.SOURCE_OVERRIDE) {
            addOverride(network, workload);
        } else if (type == XpnetPackage.Literals.FLOW) {
            addMatrix(network, workload);
        } else if (feature == XpnetPackage.Literals.TRANSACTION__WEIGHT
                && workload.getTransactions().size() == 1) {
            Transaction longer = EcoreUtil.copy(workload.getTransactions().get(0));
            longer.setRequestFlits(longer.getRequestFlits() + 1);
            workload.getTransactions().add(longer);
        }
        return network;
    }

    /** Whether the omission is of this feature, or of what gives it a meaning. */
    boolean isCoveredBy(Omission omission) {
        return omission.parameter().equals(feature.getName())
                || feature == XpnetPackage.Literals.SWITCH__COORDINATES
                        && omission.parameter().equals("routing")
                || feature == XpnetPackage.Literals.SOURCE_OVERRIDE__PROCESSOR
                        && omission.parameter().equals("rateFactor");
    }

    /** The first object that has the feature. A memory is the best of nodes, and one between switches of links. */
    private EObject owner(Network network) {
        return instances(network, feature.getEContainingClass()).stream()
                .min(Comparator.comparing(object ->
                        !(object instanceof Memory || object instanceof Link link && Corpus.joinsSwitches(link))))
                .orElseThrow(() -> new AssertionError(
                        "No test network has a " + feature.getEContainingClass().getName()));
    }

    /** How many other values {@link #apply} can give the feature. */
    int alternatives() {
        return feature.getEType() instanceof EEnum choices
                ? choices.getELiterals().size() - 1
                : 1;
    }

    /** Gives the feature another value than the one in force, and returns that. A number moves by the stride. */
    Object apply(Network network, int alternative, int stride) {
        EObject owner = owner(network);
        Object value = feature instanceof EReference reference
                ? otherTarget(network, owner, reference)
                : otherValue(inForce(network, owner), alternative, stride);
        owner.eSet(feature, value);
        return value instanceof Element element ? Names.of(element) : value;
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

    private Object otherValue(Object value, int alternative, int stride) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.isMany()) {
            return Stream.concat(Stream.of(7), ((List<?>) value).stream().skip(1))
                    .toList();
        } else if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .filter(literal -> literal != value)
                    .toList()
                    .get(alternative);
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

    private static EObject otherTarget(Network network, EObject owner, EReference reference) {
        List<EObject> candidates = instances(network, reference.getEReferenceType());
        Collections.reverse(candidates);
        Object current = owner.eGet(reference);
        // Which port of its node a link uses is layout.
        Predicate<EObject> same = candidate ->
                candidate == current || current instanceof Port port && candidate.eContainer() == port.getNode();
        return candidates.stream().filter(same.negate()).findFirst().orElseThrow();
    }

    private static List<EObject> instances(Network network, EClass type) {
        var found = new ArrayList<EObject>(List.of(network));
        network.eAllContents().forEachRemaining(found::add);
        found.removeIf(object -> !type.isInstance(object));
        return found;
    }

    /** It sets something only where the test moves it to another processor. */
    private void addOverride(Network network, Workload workload) {
        SourceOverride override = FACTORY.createSourceOverride();
        override.setProcessor(Networks.nodes(network, Processor.class).get(0));
        if (feature instanceof EReference && workload.getSource() instanceof ClosedSource) {
            override.setThinkTime(7.0);
        } else if (feature instanceof EReference) {
            override.setRateFactor(0.5);
        }
        workload.getOverrides().add(override);
    }

    /** Each processor sends to the next two memories. */
    private static void addMatrix(Network network, Workload workload) {
        List<Processor> processors = Networks.nodes(network, Processor.class);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        workload.setTraffic(Pattern.MATRIX);
        for (int cell = 0; cell < 2 * processors.size(); cell++) {
            Flow flow = FACTORY.createFlow();
            flow.setSource(processors.get(cell / 2));
            flow.setDestination(memories.get((cell / 2 + 1 + cell % 2) % memories.size()));
            workload.getFlows().add(flow);
        }
    }

    @Override
    public String toString() {
        return feature.getEContainingClass().getName() + "." + feature.getName();
    }
}
