package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.crosspoint.model.Network;
import org.crosspoint.topology.paths.RoutingTables;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InertSettingsTest {
    private static void assertFinds(Network network, String inert, String features) {
        Scenario scenario = Scenario.of(network);
        assertEquals(
                inert, scenario.omissions().stream().map(Omission::parameter).collect(Collectors.joining(" ")));
        assertEquals(features, String.join(" ", scenario.features()));
    }

    @ParameterizedTest
    @CsvSource({
        "mesh radix=2 speculative=true, speculative, ''",
        "mesh radix=2 speculative=true S0.routerDelay=1, '', speculative",
        "mesh radix=2 switching=store-and-forward bufferDepth=unlimited routerDelay=2 outputSpeedup=2, outputSpeedup, ''",
        "mesh radix=2 routerDelay=2 speedup=2 S0.routerDelay=0 S0.speedup=3, S0.speedup, speedup",
        "torus radix=4 virtualChannels=4 spareChannels=shared, spareChannels, ''",
        "torus radix=4 virtualChannels=3 spareChannels=shared, '', spareChannels",
        "torus radix=4 routing=xy dateline=whole-ring, '', routing=xy",
        "torus radix=4 routing=valiant virtualChannels=4 dateline=whole-ring, '', routing=valiant",
        "torus radix=4 routing=layered dateline=whole-ring, dateline, routing=layered",
        "mesh radix=3 routing=o1turn virtualChannels=2 dateline=whole-ring, dateline, routing=o1turn",
        "flatbutterfly radix=4 routing=valiant virtualChannels=2 dateline=whole-ring, dateline, routing=valiant",
        "flatbutterfly radix=4 routing=ugal virtualChannels=2 ugalThreshold=9, '', routing=ugal ugalThreshold",
        "shuffleloop routing=ugal ugalThreshold=9, routing ugalThreshold, ''",
        "crossbar processors=2 P0.rate=0.1 P1.rate=0.2, rate, ''",
        "crossbar processors=2 P0.rate=0.1 loadFactor=2, '', ''"
    })
    void aSettingIsAFeatureOnlyWhereItMeansSomething(String model, String inert, String features) {
        assertFinds(Settings.generate(model), inert, features);
    }

    @Test
    void aTableCountsOnlyUnderTableRouting() {
        Network network = Settings.generate("mesh radix=2");
        network.getRoutingTable().addAll(RoutingTables.of(network));
        assertFinds(network, "routingTable", "");
    }
}
