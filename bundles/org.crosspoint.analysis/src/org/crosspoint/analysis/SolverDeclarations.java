package org.crosspoint.analysis;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.crosspoint.analysis.solver.Solver;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.EMFPlugin;

/** Reads the solver extension point: from Eclipse's registry, or without OSGi from the same {@code plugin.xml} files. */
final class SolverDeclarations {
    private static final String POINT = "org.crosspoint.analysis.solvers";

    private SolverDeclarations() {}

    static List<Solver> load() {
        try {
            return EMFPlugin.IS_ECLIPSE_RUNNING ? Registry.solvers() : fromClassPath();
        } catch (IOException | XMLStreamException | ReflectiveOperationException e) {
            throw new IllegalStateException("A declared solver cannot be loaded: " + e, e);
        }
    }

    /** A class of its own, so that a flat class path needs no Eclipse runtime. */
    private static final class Registry {
        static List<Solver> solvers() throws IOException {
            var solvers = new ArrayList<Solver>();
            IExtensionRegistry registry = RegistryFactory.getRegistry();
            for (IConfigurationElement element : registry.getConfigurationElementsFor(POINT)) {
                try {
                    solvers.add((Solver) element.createExecutableExtension("class"));
                } catch (CoreException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }
            return solvers;
        }
    }

    private static List<Solver> fromClassPath() throws IOException, XMLStreamException, ReflectiveOperationException {
        ClassLoader loader = SolverDeclarations.class.getClassLoader();
        var classNames = new LinkedHashSet<String>();
        for (URL url : Collections.list(loader.getResources("plugin.xml"))) {
            try (InputStream in = url.openStream()) {
                byte[] content = in.readAllBytes();
                if (new String(content, StandardCharsets.ISO_8859_1).contains(POINT)) {
                    collect(content, classNames);
                }
            }
        }
        var solvers = new ArrayList<Solver>();
        for (String name : classNames) {
            solvers.add(loader.loadClass(name)
                    .asSubclass(Solver.class)
                    .getConstructor()
                    .newInstance());
        }
        return solvers;
    }

    private static void collect(byte[] pluginXml, Set<String> classNames) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(pluginXml));
        boolean ours = false;
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                if (xml.getLocalName().equals("extension")) {
                    ours = POINT.equals(xml.getAttributeValue(null, "point"));
                } else if (ours && xml.getLocalName().equals("solver")) {
                    classNames.add(xml.getAttributeValue(null, "class"));
                }
            }
        }
    }
}
