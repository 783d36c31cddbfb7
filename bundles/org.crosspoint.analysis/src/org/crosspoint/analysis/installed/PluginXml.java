package org.crosspoint.analysis.installed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the solver extension point without Eclipse's registry. */
final class PluginXml {
    static final String NAME = "plugin.xml";
    static final String POINT = "org.crosspoint.analysis.solvers";

    private PluginXml() {}

    /** @throws IOException with a clause about the jar, such as {@code its plugin.xml is ...} */
    static List<String> solverClasses(byte[] content) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return solverClasses(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw new IOException("its plugin.xml is not well-formed XML" + line, e);
        }
    }

    private static List<String> solverClasses(XMLStreamReader xml) throws XMLStreamException, IOException {
        var classNames = new ArrayList<String>();
        boolean ours = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamReader.START_ELEMENT) {
                continue;
            }
            if (xml.getLocalName().equals("extension")) {
                ours = POINT.equals(xml.getAttributeValue(null, "point"));
            } else if (ours && xml.getLocalName().equals("solver")) {
                String className = xml.getAttributeValue(null, "class");
                if (className == null) {
                    throw new IOException("the <solver> at line "
                            + xml.getLocation().getLineNumber() + " of its plugin.xml has no class");
                }
                classNames.add(className.strip());
            }
        }
        return classNames;
    }
}
