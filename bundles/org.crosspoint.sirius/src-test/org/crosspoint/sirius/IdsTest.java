package org.crosspoint.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.provider.ElementItemProvider;
import org.junit.jupiter.api.Test;

/** Sirius saves in a read-only transaction, so no id may need mending by then. */
class IdsTest {
    @Test
    void elementsWithoutAnIdGetOneAsTheFileLoads() {
        Network network = XpnetFiles.parse("""
                <xpnet:Network xmlns:xpnet="%s" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <nodes xsi:type="xpnet:Switch" name="A"/>
                  <nodes xsi:type="xpnet:Switch" name="B" id="switch0"/>
                </xpnet:Network>
                """.formatted(XpnetPackage.eNS_URI), "written.xpnet");
        assertEquals(
                List.of("switch1", "switch0"),
                network.getNodes().stream().map(Node::getId).toList());
    }

    @Test
    void theSemanticTabDoesNotOfferTheId() {
        // The descriptors themselves need labels, which EMF finds only in a running Eclipse.
        List<String> generated = Stream.of(ElementItemProvider.class.getDeclaredMethods())
                .map(Method::getName)
                .toList();
        assertTrue(generated.contains("addNamePropertyDescriptor"));
        assertFalse(generated.contains("addIdPropertyDescriptor"));
    }
}
