package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.settings.Settings;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private final Network network =
            Settings.generate("torus radix=4 M3.slowdown=2 P1.thinkTime=5 hotNode=2 hotFraction=0.1");

    private Scenario with(String settings) {
        return Scenario.of(Settings.apply(network, null, Setting.parseLine(settings)));
    }

    @Test
    void anotherSizeKeepsTheRestOfTheFileAndLeavesTheOriginal() {
        Scenario larger = with("radix=5 outstanding=3");
        assertEquals(25, larger.graph().switches().size());
        assertEquals(2, larger.graph().memories().get(3).slowdown());
        assertEquals(5, ((Sources.Closed) larger.load().sources()).thinkTime().get(1));
        assertEquals(0.1 + 0.9 / 24, larger.load().traffic().probability(0, 2), 1e-15);
        assertEquals(16, with("").graph().switches().size());
    }

    @Test
    void aNetworkEditedByHandIsNotGeneratedAgain() {
        EcoreUtil.delete(Networks.byName(network).get("S0-S1"));
        assertTrue(assertThrows(InputException.class, () -> with("radix=5"))
                .getMessage()
                .contains("has been edited"));
    }

    @Test
    void aParameterOfAnotherKindOfSourceChangesTheKind() {
        var open = assertInstanceOf(
                Sources.Open.class,
                with("rate=0.02 P2.rateFactor=3 P3.rate=0.01").load().sources());
        assertEquals(List.of(0.02, 0.02, 0.06, 0.01), open.rates().subList(0, 4));
    }

    @Test
    void aProcessorThatMissesItsOwnRateIsNamed() {
        assertEquals(List.of(), with("rate=0.02 P2.rateFactor=3 P3.rate=0.01").warnings());
        assertEquals(
                List.of("P3 has its own rate of 0.2, but its rateFactor of 0.5 makes that 0.1."
                        + " Set P3.rateFactor=1 for the rate as it is."),
                with("rate=0.02 P3.rateFactor=0.5 P3.rate=0.2").warnings());
        assertTrue(with("rate=0.02 hotFraction=0 traffic=transpose P5.rate=0.2")
                .warnings()
                .contains(
                        "P5 has its own rate of 0.2, but sends nothing, because the traffic gives it no destination."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thinktime=3|Did you mean 'thinkTime'?",
                "M33.slowdown=2|Did you mean 'M3'?",
                "M3.rate=2|memory M3 has no parameter",
                "slowdown=2|ELEMENT.slowdown",
                "rate=1 outstanding=2|different kinds of source",
                "stages=3|has no 'stages'",
                "radix=2 dimensions=1|M3",
                "transactions=1:2|WEIGHT:",
                "outstanding=0|from 1"
            })
    void aBadSettingSaysWhatIsWrong(String settings, String part) {
        String message =
                assertThrows(InputException.class, () -> with(settings)).getMessage();
        assertTrue(message.contains(part), message);
    }
}
