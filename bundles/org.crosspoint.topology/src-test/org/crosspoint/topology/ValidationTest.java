package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.model.Element;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.Problem;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.generate.Generator;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
    private final Network network = Settings.generate("mesh radix=2");

    private Element element(String name) {
        return Networks.byName(network).get(name);
    }

    private void assertReported(String message) {
        List<String> messages =
                Validation.check(network).stream().map(Problem::message).toList();
        assertTrue(messages.contains(message), messages::toString);
    }

    @ParameterizedTest
    @EnumSource(Generator.class)
    void generatedNetworksAreCleanAndIgnoreNothing(Generator generator) {
        Network generated = Settings.generate(generator.kind());
        assertEquals(List.of(), Validation.check(generated));
        assertEquals(List.of(), Scenario.of(generated).omissions());
    }

    @Test
    void aCutLinkLeavesAPortUnconnectedAndAMemoryUnreachable() {
        EcoreUtil.delete(element("S0-S1"));
        EcoreUtil.delete(element("S1-S0"));
        assertReported("Port S0.east: it is unconnected. Connect or delete it.");
        assertReported(
                "Memory M0: it is unreachable from P1 under dimension-order routing. Add the missing link, or change the routing or the traffic.");
        assertThrows(InvalidModelException.class, () -> Scenario.of(network));
    }

    @Test
    void aNodeWithNoLinksIsMarkedAndToldToConnect() {
        Processor lone = XpnetFactory.eINSTANCE.createProcessor();
        lone.setId("lone");
        lone.setName("P9");
        lone.setNumber(4);
        network.getNodes().add(lone);
        assertReported(
                "Processor P9: it has no links, yet the workload gives it traffic. Connect it to a switch, or delete it.");
        network.getWorkloads().clear();
        assertReported("Processor P9: it is unconnected. Connect or delete it.");
    }

    @Test
    void aDuplicateNameIsReportedOnce() {
        element("S1").setName("S0");
        assertEquals(
                List.of("Switch S0: its name is a duplicate. Rename one of the two."),
                Validation.check(network).stream().map(Problem::message).toList());
    }

    @Test
    void rangesAndProbabilitiesAreChecked() {
        ((Memory) element("M1")).setSlowdown(-1);
        network.getWorkloads().get(0).setHotFraction(0.7);
        network.getWorkloads().get(0).setNeighborFraction(0.6);
        network.getWorkloads().get(0).getTransactions().get(0).setWeight(0.9);
        assertReported("Memory M1: slowdown must be from 0 to 1000000, not -1. Change it.");
        assertReported(
                "Workload default: hotFraction and neighborFraction add up to 1.3. Lower them to a total of 1 or less.");
        assertReported(
                "Workload default: the weights of its transactions add up to 1.1 and are scaled to 1. If they are probabilities, correct them.");
    }

    @Test
    void dimensionOrderNeedsCoordinates() {
        ((Switch) element("S2")).getCoordinates().clear();
        assertTrue(Validation.check(network).get(0).message().startsWith("Switch S2: it has no coordinates"));
    }

    @Test
    void deadlockIsShownWithItsCycleButCanStillBeSimulated() {
        Network ring = Settings.generate("torus radix=3 dimensions=1 direction=unidirectional virtualChannels=1");
        assertEquals(
                "Link S0-S2: dimension-order routing can deadlock, because each of these links waits for the next: S0-S2, S2-S1, S1-S0."
                        + " It needs 2 virtual channels here. Set virtualChannels to 2 or more, or bufferDepth to unlimited.",
                Validation.check(ring).get(0).message());
        assertEquals(3, Scenario.of(ring).deadlockCycle().size());
    }

    @Test
    void settingsWithoutMeaningAreListed() {
        assertEquals(
                List.of("virtualChannels", "includeSelf", "hotNode"),
                Scenario.of(Settings.generate("crossbar virtualChannels=2 includeSelf=true hotNode=M1"))
                        .omissions()
                        .stream()
                        .map(Omission::parameter)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "torus radix=1000 dimensions=1000",
                "hypercube dimensions=40",
                "crossbar processors=2e9",
                "delta stages=2e9",
                "fattree levels=99",
                "shuffleloop stages=1e9"
            })
    void sizesPastTheLimitsAreRefusedBeforeAnythingIsMade(String line) {
        assertTrue(assertThrows(InputException.class, () -> Settings.generate(line))
                .getMessage()
                .contains("limit"));
    }
}
