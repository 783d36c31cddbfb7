package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Operation;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficClass;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Limits;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How streams are resolved, and what is said of those that cannot be. */
class StreamLoadTest {
    private final Network network = Settings.generate("crossbar processors=4 memories=4 clock=1GHz width=128");
    private final Workload workload = network.getWorkloads().get(0);

    private TrafficStream add(int source, int destination, String settings) {
        TrafficStream stream = XpnetFactory.eINSTANCE.createTrafficStream();
        stream.setName("s" + workload.getStreams().size());
        workload.getStreams().add(stream);
        stream.getSources().add(Networks.nodes(network, Processor.class).get(source));
        stream.getDestinations().add(Networks.nodes(network, Memory.class).get(destination));
        Setting.parseLine(settings)
                .forEach(setting -> Parameter.find(stream.eClass(), setting.name())
                        .orElseThrow()
                        .set(stream, setting.value()));
        return stream;
    }

    private void assertRefused(String words) {
        String message = assertThrows(InvalidModelException.class, () -> Scenario.of(network))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void dataFillsWholeFlitsButOnlyDataCountsInTheRate() {
        network.setHeaderFlits(1);
        add(0, 0, "operation=send size=40B dataRate=2GB/s");
        StreamLoad stream = Scenario.of(network).load().streams().get(0);
        assertEquals(List.of(new TransactionType(1, 4, 0, 0, 2.5, 0, 0)), stream.transactions());
        assertEquals(0.05, stream.rate(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size=1 | s0: nothing says when it sends",
                "size=1 rate=0.1 outstanding=2 | s0: it has rate and outstanding together",
                "rate=0.1 | s0: it has no size",
                "size=1 rate=0.1 burstTime=5 | s0: it has a burstTime but no idleTime",
                "size=1 rate=0.1 burstStart=5 | s0: it has a burstStart but no bursts",
                "size=1 rate=0.2 burstTime=10 idleTime=90 | it would make 2 requests a cycle during a burst"
            })
    void aFaultNamesItsStream(String settings, String words) {
        add(0, 0, "operation=send " + settings);
        assertRefused(words);
    }

    @Test
    void aStreamNeedsBothEnds() {
        TrafficStream stream = add(0, 0, "size=1 rate=0.1");
        stream.getDestinations().clear();
        assertRefused("s0: it has no destination");
        stream.getSources().clear();
        assertRefused("s0: it has no source");
    }

    @Test
    void aDataRateNeedsAClock() {
        add(0, 0, "operation=send size=1 dataRate=1e9");
        network.setClock(null);
        assertRefused("clock");
    }

    @Test
    void onlyAStreamWithRepliesNeedsAWayBack() {
        Network both = Settings.generate("crossbar processors=4 memories=4 direction=bidirectional");
        network.getNodes().clear();
        network.getLinks().clear();
        network.getNodes().addAll(both.getNodes());
        network.getLinks().addAll(both.getLinks());
        ((Link) Networks.byName(network).get("M0-S0")).setFailed(true);
        TrafficStream oneWay = add(0, 0, "operation=send size=1 rate=0.1");
        add(0, 1, "operation=read size=1 rate=0.1");
        assertEquals(2, Scenario.of(network).load().streams().size());
        oneWay.setOperation(Operation.WRITE);
        assertRefused("unreachable for replies");
    }

    @Test
    void streamsAndClassesAreLimited() {
        for (int i = 0; i <= Limits.CLASSES; i++) {
            TrafficClass own = XpnetFactory.eINSTANCE.createTrafficClass();
            own.setName("c" + i);
            network.getClasses().add(own);
            add(0, 0, "operation=send size=1 rate=0.1").setTrafficClass(own);
        }
        assertRefused("17 classes");
        while (workload.getStreams().size() <= Limits.STREAMS) {
            add(0, 0, "rate=0.1");
        }
        assertRefused("4097 streams");
    }

    @Test
    void whatAStreamDoesNotUseIsListed() {
        add(0, 0, "operation=send size=1 rate=0.1 thinkTime=5");
        workload.setHotFraction(0.1);
        List<String> listed = Scenario.of(network).omissions().stream()
                .map(Omission::parameter)
                .toList();
        assertTrue(listed.containsAll(List.of("s0.thinkTime", "hotFraction")), listed::toString);
    }
}
