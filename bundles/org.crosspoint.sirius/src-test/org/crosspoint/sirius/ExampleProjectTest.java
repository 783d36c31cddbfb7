package org.crosspoint.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.Validation;
import org.junit.jupiter.api.Test;

class ExampleProjectTest {
    private static final Path PROJECT = Xml.CHECKOUT.resolve("examples/sirius");
    private static final String VIEWPOINT = "platform:/plugin/org.crosspoint.sirius/description/crosspoint.odesign";

    private final Xml diagrams = Xml.read(PROJECT.resolve("representations.aird"));

    @Test
    void refersOnlyToWhatTheViewpointAndASoundNetworkHave() {
        String file = diagrams.elements("semanticResources").get(0).getTextContent();
        Network network = XpnetFiles.load(PROJECT.resolve(file));
        assertEquals(List.of(), Validation.check(network));
        for (String reference : diagrams.values("href")) {
            String[] parts = reference.split("#");
            if (parts[0].equals(VIEWPOINT)) {
                assertTrue(Xml.viewpoint().resolve(parts[1]).isPresent(), reference);
            } else {
                assertEquals(file, parts[0]);
                assertNotNull(network.eResource().getEObject(parts[1]), reference);
            }
        }
    }

    @Test
    void namesItsEncodingOfWhichEclipseWouldWarn() throws IOException {
        assertTrue(Files.readAllLines(PROJECT.resolve(".settings/org.eclipse.core.resources.prefs"))
                .contains("encoding/<project>=UTF-8"));
    }

    @Test
    void meetsSiriusConditionsForOpeningADiagramUnasked() {
        assertEquals(
                "org.eclipse.sirius.nature.modelingproject",
                Xml.read(PROJECT.resolve(".project")).elements("nature").get(0).getTextContent());
        assertEquals(1, diagrams.elements("ownedRepresentationDescriptors").size());
        assertEquals(List.of("true"), Xml.viewpoint().values("showOnStartup"));
    }
}
