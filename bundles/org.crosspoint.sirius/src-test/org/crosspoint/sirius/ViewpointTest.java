package org.crosspoint.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.diagram.edit.LinkEnd;
import org.crosspoint.diagram.edit.NodeKind;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.sirius.bridge.SiriusDiagram;
import org.crosspoint.sirius.bridge.SiriusTable;
import org.crosspoint.sirius.services.EditServices;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Everything that the viewpoint names must exist, since Sirius would only find a rename at run time. */
class ViewpointTest {
    private static final Set<String> BUILT_INTO_AQL = Set.of("oclAsType", "oclIsKindOf");

    private Xml viewpoint = Xml.viewpoint();

    @Test
    void namesTheMetamodelAndItsClasses() {
        assertEquals(List.of(XpnetPackage.eNS_URI + "#/"), viewpoint.values("href"));
        List<MatchResult> types = found("(\\w+)::(\\w+)");
        assertFalse(types.isEmpty());
        for (MatchResult type : types) {
            assertEquals(XpnetPackage.eNAME, type.group(1));
            assertNotNull(XpnetPackage.eINSTANCE.getEClassifier(type.group(2)), type.group());
        }
    }

    @Test
    void namesFeaturesOfTheClassesThatItAsks() {
        List<Attr> expressions = viewpoint.attributes().stream()
                .filter(attribute -> attribute.getValue().startsWith("feature:"))
                .toList();
        assertFalse(expressions.isEmpty());
        for (Attr expression : expressions) {
            String feature = expression.getValue().substring("feature:".length());
            assertNotNull(receiver(expression).getEStructuralFeature(feature), expression.toString());
        }
        for (MatchResult access : found("self\\.(\\w+)(?![\\w(])")) {
            assertNotNull(XpnetPackage.Literals.NETWORK.getEStructuralFeature(access.group(1)), access.group());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"crosspoint", "tables"})
    void callsEveryServiceAndNoOtherWithTheRightNumberOfArguments(String file) throws ReflectiveOperationException {
        viewpoint = Xml.read(Xml.BUNDLE.resolve("description/" + file + ".odesign"));
        var offered = new TreeSet<String>();
        for (String name : viewpoint.values("qualifiedClassName")) {
            Class<?> services = Class.forName(name);
            assertNotNull(services.getConstructor().newInstance());
            for (Method method : services.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    assertTrue(offered.add(method.getName() + "/" + method.getParameterCount()), method.getName());
                }
            }
        }
        Set<String> called = Stream.concat(
                        found("\\.(\\w+)\\(([^()]*)\\)").stream(), found("^service:(\\w+)\\(?([^()]*)").stream())
                .filter(call -> !BUILT_INTO_AQL.contains(call.group(1)))
                .map(call -> call.group(1) + "/"
                        + (call.group(2).isEmpty() ? 1 : 1 + call.group(2).split(",").length))
                .collect(Collectors.toCollection(TreeSet::new));
        if (file.equals("tables")) {
            // Of the diagram's tools, a table has only Delete.
            Stream.of(EditServices.class.getDeclaredMethods())
                    .filter(tool -> !tool.getName().equals("delete"))
                    .forEach(tool -> offered.remove(tool.getName() + "/" + tool.getParameterCount()));
        }
        assertEquals(offered, called);
    }

    @Test
    void hasAToolForEachKindOfNodeAndEachEndOfALink() {
        assertEquals(names(NodeKind.values()), firstGroups("createNode\\('(\\w+)'"));
        assertEquals(names(LinkEnd.values()), firstGroups("reconnect\\('(\\w+)'"));
    }

    @Test
    void layersAreNamedAfterMetricsAndUseTheirOwnColours() {
        List<Element> layers = viewpoint.elements("additionalLayers");
        assertEquals(
                List.of(
                        Annotations.OVERVIEW,
                        Metrics.UTILIZATION.name(),
                        Metrics.WAITING_TIME.name(),
                        Metrics.EFFICIENCY.name()),
                layers.stream().map(layer -> layer.getAttribute("name")).toList());
        for (Element layer : layers) {
            String metric = layer.getAttribute("name");
            for (String reference : new Xml(layer).values("value")) {
                Element color = viewpoint.resolve(reference).orElseThrow();
                for (String part : List.of("Red", "Green", "Blue")) {
                    String service = metric + (color.getAttribute("name").endsWith("Ink") ? "Ink" : part);
                    assertEquals("service:" + service, color.getAttribute(part.toLowerCase(Locale.ROOT)));
                }
            }
        }
    }

    @Test
    void stylesAndColoursUseNoAqlSinceSiriusCannotValidateItThere() {
        for (Attr attribute : viewpoint.attributes()) {
            if (attribute.getOwnerElement().getTagName().matches("style|entries|centerLabelStyleDescription")) {
                assertFalse(attribute.getValue().startsWith("aql:"), attribute.toString());
            }
        }
    }

    @Test
    void referencesWithinTheFileResolve() {
        List<MatchResult> references = found("//@\\S+");
        assertFalse(references.isEmpty());
        references.forEach(path -> assertTrue(viewpoint.resolve(path.group()).isPresent(), path.group()));
    }

    @Test
    void iconsExist() {
        for (String icon : viewpoint.values("iconPath")) {
            assertTrue(Files.isRegularFile(Xml.CHECKOUT.resolve("bundles" + icon)), icon);
        }
    }

    @Test
    void theCodeRecognisesTheDiagram() {
        assertEquals(
                SiriusDiagram.DESCRIPTION,
                viewpoint.elements("ownedRepresentations").get(0).getAttribute("name"));
        Xml tables = Xml.read(Xml.BUNDLE.resolve("description/tables.odesign"));
        assertEquals(
                SiriusTable.VIEWPOINT, tables.elements("ownedViewpoints").get(0).getAttribute("name"));
        assertEquals(
                List.of(SiriusTable.LINKS, SiriusTable.STREAMS),
                tables.elements("ownedRepresentations").stream()
                        .map(table -> table.getAttribute("name"))
                        .toList());
    }

    @Test
    void extensionsNameClassesThatExist() throws ClassNotFoundException {
        Xml plugin = Xml.read(Xml.BUNDLE.resolve("plugin.xml"));
        var names = new ArrayList<>(plugin.values("class"));
        names.addAll(plugin.values("filter"));
        names.removeIf(name -> name.startsWith("org.eclipse.sirius"));
        plugin.elements("adapter").forEach(adapter -> names.add(adapter.getAttribute("type")));
        for (String name : names) {
            assertNotNull(Class.forName(name, false, getClass().getClassLoader()));
        }
    }

    /** Candidates are sought in the container of a mapping; other expressions start from its own element. */
    private static EClass receiver(Attr expression) {
        Element owner = expression.getOwnerElement();
        if (owner.getTagName().equals("ownedTools")) {
            return owner.getAttribute("name").equals("EditText")
                    ? XpnetPackage.Literals.NOTE
                    : XpnetPackage.Literals.ELEMENT;
        }
        boolean ofContainer = expression.getName().equals("semanticCandidatesExpression");
        while (ofContainer && owner == expression.getOwnerElement() || !owner.hasAttribute("domainClass")) {
            owner = (Element) owner.getParentNode();
        }
        return (EClass) XpnetPackage.eINSTANCE.getEClassifier(
                owner.getAttribute("domainClass").split("::")[1]);
    }

    private List<MatchResult> found(String regex) {
        return viewpoint.attributes().stream()
                .flatMap(attribute ->
                        Pattern.compile(regex).matcher(attribute.getValue()).results())
                .toList();
    }

    private Set<String> firstGroups(String regex) {
        return found(regex).stream().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static Set<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Enum::name).collect(Collectors.toSet());
    }
}
