package org.crosspoint.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.presentation.ItemProviders;
import org.crosspoint.model.presentation.NetworkValidator;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Validation;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.junit.jupiter.api.Test;

/** What EMF's own tools make of a network. */
class ModelExplorerTest {
    private final ItemProviders providers = new ItemProviders();
    private final Network network = XpnetFiles.load(Xml.CHECKOUT.resolve("examples/soc.xpnet"));
    private final Map<String, Element> named = Networks.byName(network);

    @Test
    void everyKindOfElementHasItsName() {
        assertEquals("Link gpu-main_bus", text(named.get("gpu-main_bus")));
        assertEquals("Memory ddr0", text(named.get("ddr0")));
        assertTrue(text(((Node) named.get("gpu")).getPorts().get(0)).startsWith("Port gpu."));
        assertEquals("Group cpu_cluster", text(network.getGroups().get(0)));
        assertTrue(text(network.getNotes().get(0)).startsWith("Note Each frame"));
        assertTrue(network.getClasses().stream().map(this::text).anyMatch("Class urgent"::equals));
        assertTrue(network.getWorkloads().get(0).getStreams().stream()
                .map(this::text)
                .anyMatch("Stream cpu: cpu0, cpu1, cpu2 and 1 more → ddr0, ddr1"::equals));
    }

    @Test
    void anEmptyObjectOfEveryClassHasALabelAndAnIcon() {
        for (EClassifier classifier : XpnetPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract()) {
                EObject object = EcoreUtil.create(type);
                assertFalse(text(object).isBlank(), type.getName());
                assertTrue(labels(object).getImage(object).toString().endsWith(".svg"), type.getName());
            }
        }
    }

    @Test
    void placesAreNotListed() {
        Node node = (Node) named.get("gpu");
        var tree = (ITreeItemContentProvider) providers.adapt(node, ITreeItemContentProvider.class);
        assertEquals(node.getPorts(), tree.getChildren(node));
    }

    @Test
    void validateReportsEachOfOurProblemsOnceAndAtItsPlace() {
        NetworkValidator.register(Validation::check);
        assertEquals(List.of(), findings(network));
        Element memory = named.get("ddr1");
        memory.setName("ddr0");
        List<Problem> problems = Validation.check(network);
        assertFalse(problems.isEmpty());
        assertEquals(
                problems.stream().map(Problem::message).sorted().toList(),
                findings(network).stream().map(Diagnostic::getMessage).sorted().toList());
        Diagnostic first = findings(problems.get(0).subject()).get(0);
        assertEquals(Diagnostic.ERROR, first.getSeverity());
        assertEquals(List.of(problems.get(0).subject()), first.getData());
        assertEquals(List.of(), findings(named.get("gpu")));
    }

    /** Without the labels of a Diagnostician, which EMF finds only in a running Eclipse. */
    private static List<Diagnostic> findings(EObject subject) {
        var found = new BasicDiagnostic();
        new Diagnostician().validate(subject, found, new HashMap<>());
        return found.getChildren();
    }

    private String text(EObject object) {
        return labels(object).getText(object);
    }

    private IItemLabelProvider labels(EObject object) {
        return (IItemLabelProvider) providers.adapt(object, IItemLabelProvider.class);
    }
}
