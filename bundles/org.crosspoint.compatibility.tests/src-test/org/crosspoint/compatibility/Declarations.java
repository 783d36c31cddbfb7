package org.crosspoint.compatibility;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crosspoint.compatibility.Promises.Subject;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What is declared in XML: extension points, applications, features, and the goals of the Maven plugin. */
final class Declarations {
    private Declarations() {}

    static void describePlugin(Path pluginXml, Promises promises) throws Exception {
        String bundle = pluginXml.getParent().getFileName().toString();
        Element plugin = read(pluginXml);
        for (Element point : all(plugin, "extension-point")) {
            describeSchema(
                    read(pluginXml.resolveSibling(point.getAttribute("schema"))),
                    "extension point " + bundle + "." + point.getAttribute("id"),
                    promises);
        }
        all(plugin, "extension").stream()
                .filter(extension -> extension.getAttribute("point").equals("org.eclipse.core.runtime.applications"))
                .forEach(extension -> promises.about("application " + bundle + "." + extension.getAttribute("id")));
    }

    static void describeFeature(Path featureXml, Promises promises) throws Exception {
        promises.about("feature " + read(featureXml).getAttribute("id"));
    }

    static void describeMavenPlugin(Path descriptor, Promises promises) throws Exception {
        Element plugin = read(descriptor);
        promises.about("Maven plugin " + text(plugin, "groupId") + ":" + text(plugin, "artifactId"))
                .offers("prefix " + text(plugin, "goalPrefix"));
        for (Element mojo : all(plugin, "mojo")) {
            Subject goal = promises.about("Maven goal " + text(mojo, "goal")).offers("phase " + text(mojo, "phase"));
            for (Element parameter : all(mojo, "parameter")) {
                if (Boolean.parseBoolean(text(parameter, "editable"))) {
                    describeParameter(parameter, all(mojo, "configuration").get(0), goal);
                }
            }
        }
    }

    private static void describeParameter(Element parameter, Element configuration, Subject goal) {
        String name = text(parameter, "name");
        goal.offers(name + " is a " + text(parameter, "type"));
        if (Boolean.parseBoolean(text(parameter, "required"))) {
            goal.demands(name);
        }
        for (Element source : all(configuration, name)) {
            if (!source.getTextContent().isBlank()) {
                goal.offers(name + " is read from " + source.getTextContent());
            }
            if (source.hasAttribute("default-value")) {
                goal.offers(name + " defaults to " + source.getAttribute("default-value"));
            }
        }
    }

    private static void describeSchema(Element schema, String point, Promises promises) {
        for (Element element : all(schema, "element")) {
            if (!element.hasAttribute("name")) {
                continue;
            }
            Subject subject = promises.about(point + " <" + element.getAttribute("name") + ">");
            for (Element child : all(element, "element")) {
                String tag = "<" + child.getAttribute("ref") + ">";
                subject.offers("holds " + tag);
                if (child.getAttribute("maxOccurs").equals("unbounded")) {
                    subject.offers("holds many " + tag);
                }
                if (!child.getAttribute("minOccurs").equals("0")) {
                    subject.demands(tag);
                }
            }
            for (Element attribute : all(element, "attribute")) {
                String name = attribute.getAttribute("name");
                subject.offers("attribute " + name);
                if (attribute.getAttribute("use").equals("required")) {
                    subject.demands(name);
                }
                all(attribute, "meta.attribute")
                        .forEach(meta -> subject.offers(name + " is based on " + meta.getAttribute("basedOn")));
            }
        }
    }

    private static Element read(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<Element> all(Element ancestor, String tag) {
        NodeList found = ancestor.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static String text(Element ancestor, String tag) {
        return all(ancestor, tag).stream()
                .map(Element::getTextContent)
                .findFirst()
                .orElse("");
    }
}
