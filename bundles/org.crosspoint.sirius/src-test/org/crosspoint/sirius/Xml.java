package org.crosspoint.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A file of Sirius's, read without Sirius's metamodel. */
record Xml(Element root) {
    static final Path CHECKOUT = Path.of(System.getProperty("root.dir"));
    static final Path BUNDLE = CHECKOUT.resolve("bundles/org.crosspoint.sirius");

    private static final Pattern SEGMENT = Pattern.compile("@(\\w+)(?:\\[name='([^']*)'\\]|\\.(\\d+))?");

    static Xml viewpoint() {
        return read(BUNDLE.resolve("description/crosspoint.odesign"));
    }

    static Xml read(Path file) {
        try {
            return new Xml(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(file.toString(), e);
        }
    }

    List<Element> elements(String tag) {
        NodeList found = root.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    List<Attr> attributes() {
        var all = new ArrayList<Attr>();
        for (Element element : elements("*")) {
            NamedNodeMap own = element.getAttributes();
            IntStream.range(0, own.getLength()).forEach(index -> all.add((Attr) own.item(index)));
        }
        return all;
    }

    List<String> values(String attribute) {
        return attributes().stream()
                .filter(found -> found.getName().equals(attribute))
                .map(Attr::getValue)
                .toList();
    }

    /** The element that an EMF fragment path leads to. */
    Optional<Element> resolve(String fragment) {
        Optional<Element> at = Optional.of(root);
        for (String segment : fragment.substring(2).split("/")) {
            Matcher parts = SEGMENT.matcher(segment);
            at = at.filter(unused -> parts.matches())
                    .flatMap(parent -> new Xml(parent)
                            .elements(parts.group(1)).stream()
                                    .filter(child -> child.getParentNode() == parent)
                                    .filter(child -> parts.group(2) == null
                                            || parts.group(2).equals(child.getAttribute("name")))
                                    .skip(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
                                    .findFirst());
        }
        return at;
    }
}
