package org.crosspoint.topology.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedSettingsTest {
    @Test
    void requestRateIsTheReciprocalOfThinkTime() {
        Network network = Settings.generate("crossbar requestRate=0.04");
        assertEquals(25, ((ClosedSource) network.getWorkloads().get(0).getSource()).getThinkTime());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"delta hotRatio=3", "torus radix=4 hotRatio=3", "torus radix=4 hotRatio=3 includeSelf=true"})
    void hotRatioIsTheRatioOfTheProbabilities(String line) {
        double[] row = Scenario.of(Settings.generate(line)).load().traffic().row(5);
        assertEquals(3, row[0] / row[1], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"requestRate=0", "requestRate=1.5", "hotRatio=0.5"})
    void valuesOutOfRangeAreRefused(String setting) {
        var refusal = assertThrows(InputException.class, () -> Settings.generate("torus radix=2 " + setting));
        assertTrue(refusal.getMessage().startsWith(setting), refusal.getMessage());
    }

    @Test
    void anotherGeneratorKeepsTheSizeAndTheWorkload() {
        Network torus = Settings.generate("torus radix=4 thinkTime=33");
        Network mesh = Settings.apply(torus, null, Setting.parseLine("generator=mesh"));
        // Each of the 4 rows and 4 columns loses its wrap-around link in both directions.
        assertEquals(torus.getLinks().size() - 16, mesh.getLinks().size());
        assertEquals("mesh", mesh.getRecipe().getGenerator());
        assertEquals(33, ((ClosedSource) mesh.getWorkloads().get(0).getSource()).getThinkTime());
    }
}
