package org.crosspoint.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.support.Groups;
import org.crosspoint.sirius.bridge.Features;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Objects with the features of Sirius's and GMF's that the bundle reads by name. One class stands in for all. */
public final class StandIn {
    private static final EClass TYPE = define();

    private StandIn() {}

    public static EObject of(Map<String, Object> values) {
        EObject object = EcoreUtil.create(TYPE);
        values.forEach((name, value) -> set(object, name, value));
        return object;
    }

    public static void set(EObject object, String feature, Object value) {
        object.eSet(TYPE.getEStructuralFeature(feature), value);
    }

    /** In a resource, as in a session. EMF's change recorder would take a loose network for a deleted one. */
    public static Network loaded(Network network) {
        new ResourceImpl().getContents().add(network);
        return network;
    }

    /** A diagram with its default layer and these optional ones. */
    public static EObject diagram(String... layers) {
        var all = new ArrayList<>(List.of(of(Map.of("name", "Hardware"))));
        for (String layer : layers) {
            all.add(of(Map.of("name", layer, "optional", true)));
        }
        return of(Map.of("activatedLayers", all));
    }

    /** GMF's diagram as Sirius first makes it, with everything in a heap at the origin. */
    public static EObject notation(Network network) {
        return of(Map.of(
                "children",
                Stream.concat(
                                network.getNodes().stream().map(StandIn::nodeView),
                                Stream.concat(network.getNotes().stream(), Groups.all(network).stream())
                                        .map(shape -> view(shape, "layoutConstraint")))
                        .toList(),
                "edges",
                network.getLinks().stream().map(StandIn::edge).toList()));
    }

    public static EObject viewOf(EObject notation, EObject subject) {
        for (EObject view : (Iterable<EObject>) notation::eAllContents) {
            if (Features.one(view, "element")
                    .filter(element -> Features.value(element, "target") == subject)
                    .isPresent()) {
                return view;
            }
        }
        throw new AssertionError("No view of " + subject);
    }

    private static EObject nodeView(Node node) {
        EObject view = view(node, "layoutConstraint");
        set(
                view,
                "children",
                node.getPorts().stream()
                        .map(port -> view(port, "layoutConstraint"))
                        .toList());
        return view;
    }

    private static EObject edge(Link link) {
        return view(link, "bendpoints");
    }

    private static EObject view(EObject subject, String part) {
        return of(Map.of("element", of(Map.of("target", subject)), part, of(Map.of())));
    }

    private static EClass define() {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("IdentityAnchor");
        EPackage owner = EcoreFactory.eINSTANCE.createEPackage();
        owner.getEClassifiers().add(type);
        attributes(type, EcorePackage.Literals.EINT, "x", "y", "width", "height");
        attributes(type, EcorePackage.Literals.ESTRING, "name", "id", "points", "tooltipText");
        attributes(type, EcorePackage.Literals.EBOOLEAN, "optional");
        references(type, false, 1, "element", "target");
        references(type, true, 1, "layoutConstraint", "bendpoints", "sourceAnchor", "targetAnchor");
        references(type, true, -1, "children", "edges", "activatedLayers", "representationElements");
        return type;
    }

    private static void attributes(EClass type, EDataType kind, String... names) {
        for (String name : names) {
            EStructuralFeature attribute = EcoreFactory.eINSTANCE.createEAttribute();
            attribute.setName(name);
            attribute.setEType(kind);
            type.getEStructuralFeatures().add(attribute);
        }
    }

    private static void references(EClass type, boolean containment, int upperBound, String... names) {
        for (String name : names) {
            EReference reference = EcoreFactory.eINSTANCE.createEReference();
            reference.setName(name);
            reference.setEType(EcorePackage.Literals.EOBJECT);
            reference.setContainment(containment);
            reference.setUpperBound(upperBound);
            type.getEStructuralFeatures().add(reference);
        }
    }
}
