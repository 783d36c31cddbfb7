package org.crosspoint.topology.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.Attachment;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.support.TraceFiles;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamSettingsTest {
    private Network network = Settings.generate("mesh radix=2 clock=1GHz width=128");

    /** It has the name of its processor. */
    @BeforeEach
    void addStream() {
        TrafficStream stream = new Ids(network).assign(XpnetFactory.eINSTANCE.createTrafficStream());
        stream.setName("P0");
        network.getWorkloads().get(0).getStreams().add(stream);
        apply("P0.source=P0 P0.destination=M1,M3 P0.size=64B P0.dataRate=16Gb/s P0.burstTime=1us P0.idleTime=1us");
    }

    @Test
    void oneKindOfSourceReplacesAnother() {
        assertEquals(2e9, stream().getDataRate());
        apply("P0.rate=5/us");
        assertNull(stream().getDataRate());
        assertEquals(1000, stream().getBurstTime());
        apply("P0.thinkTime=20ns P0.outstanding=8 clock=2GHz");
        assertNull(stream().getRate());
        assertNull(stream().getBurstTime());
        assertEquals(List.of("size=64B", "thinkTime=20ns"), stream().getInUnits());
        assertEquals(40, stream().getThinkTime());
    }

    @Test
    void aClassIsCreatedBeforeItIsSet() {
        apply("urgent.priority=1 P0.class=urgent P0.replyClass=urgent");
        assertEquals(1, network.getClasses().size());
        assertEquals(1, stream().getTrafficClass().getPriority());
        assertSame(stream().getTrafficClass(), stream().getReplyClass());
        apply("P0.replyClass=");
        assertNull(stream().getReplyClass());
    }

    @Test
    void theNodeOfTheSameNameTakesWhatAStreamLacks() {
        apply("P0.injection=per-channel");
        assertEquals(Attachment.PER_CHANNEL, stream().getSources().get(0).getInjection());
    }

    @Test
    void streamsFollowAResizing() {
        apply("radix=3");
        assertEquals(
                List.of("M1", "M3"),
                stream().getDestinations().stream().map(Names::of).toList());
        assertSame(
                Networks.byName(network).get("M3"), stream().getDestinations().get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rate=0.1             | sends only its streams
            traffic=transpose    | sends only its streams
            transactions=1:1:0:0 | as in P0.transactions=
            P1.rate=0.1          | sends only its streams
            P0.destination=M9    | there is no memory 'M9'
            P0.dataRat=1GB/s     | Did you mean 'dataRate'?
            urgent.priority=1    | there is no element 'urgent'
            dataRate=1GB/s       | belongs to one stream
            """)
    void refuses(String line, String message) {
        var refusal = assertThrows(InputException.class, () -> apply(line));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    @Test
    void aTraceIsFoundFromWhereverTheModelIsSaved(@TempDir Path temporary) throws IOException {
        Path folder = temporary.toRealPath();
        Path trace = folder.resolve("run.trace");
        network = Settings.apply(network, null, List.of(new Setting("trace", trace.toString())));
        Path first = Files.createDirectory(folder.resolve("models")).resolve("a.xpnet");
        XpnetFiles.save(network, first);
        network = XpnetFiles.load(first);
        assertEquals("../run.trace", stream().getTrace());
        assertEquals(1, network.getWorkloads().get(0).getStreams().size());

        XpnetFiles.save(network, folder.resolve("b.xpnet"));
        apply("loadFactor=2");
        assertEquals(trace, TraceFiles.locate(stream()));
        network = XpnetFiles.load(folder.resolve("b.xpnet"));
        assertEquals("run.trace", stream().getTrace());
    }

    private void apply(String line) {
        network = Settings.apply(network, null, Setting.parseLine(line));
    }

    private TrafficStream stream() {
        return network.getWorkloads().get(0).getStreams().get(0);
    }
}
