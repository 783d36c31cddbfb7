package org.crosspoint.model.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
    private static Parameter ofNetwork(String name) {
        return Parameter.find(XpnetPackage.Literals.NETWORK, name).orElseThrow();
    }

    @Test
    void everyPartOfTheMetamodelIsDocumentedAndEveryNumberHasARange() {
        XpnetPackage.eINSTANCE.eAllContents().forEachRemaining(part -> {
            if (part instanceof ENamedElement named) {
                assertNotNull(EcoreUtil.getDocumentation(named), named.getName());
            }
            if (part instanceof EClass type) {
                Parameter.of(type)
                        .forEach(parameter -> assertFalse(parameter.range().isBlank()));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "bufferDepth, Unlimited, unlimited",
        "bufferDepth, 4.0, 4",
        "linkLatency, 1e-4, 0.0001",
        "switching, Store-And-Forward, store-and-forward",
        "creditDelay, '', ''"
    })
    void readsWhatUsersTypeAndShowsItPlainly(String name, String typed, String shown) {
        Network network = XpnetFactory.eINSTANCE.createNetwork();
        ofNetwork(name).set(network, typed);
        assertEquals(shown, ofNetwork(name).text(network));
    }

    @ParameterizedTest
    @CsvSource({
        "bufferDepth, 0",
        "virtualChannels, 1.5",
        "virtualChannels, 1e30",
        "linkLatency, -1",
        "linkLatency, Infinity",
        "linkLatency, 1d",
        "linkLatency, ''",
        "routing, zigzag"
    })
    void refusesWhatIsNoValue(String name, String typed) {
        assertThrows(InputException.class, () -> ofNetwork(name).parse(typed));
    }
}
