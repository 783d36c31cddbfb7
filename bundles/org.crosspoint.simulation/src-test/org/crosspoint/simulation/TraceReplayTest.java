package org.crosspoint.simulation;

import static org.crosspoint.simulation.Streams.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.value.InputException;
import org.crosspoint.simulation.workload.Endpoints;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traces whose outcome can be worked out by hand. */
class TraceReplayTest {
    @TempDir
    Path folder;

    private Network replaying(Network network, String settings, String text) throws IOException {
        Path file = Files.writeString(folder.resolve("packets.csv"), text);
        Streams.add(network, "t - - " + settings);
        List<TrafficStream> streams = network.getWorkloads().get(0).getStreams();
        streams.get(streams.size() - 1).setTrace(file.toString());
        return network;
    }

    private Network atSlowMemory(String text) throws IOException {
        return replaying(Streams.wired("clock=2GHz width=64 M0.serviceTime=10"), "operation=send", text);
    }

    /** Served from 0 to 10, 10 to 20 and 100 to 110, so they take 10, 16 and 10 cycles. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,source,destination,size\n0,P0,M0,2\n4,P1,M0,2\n100,P0,M0,2\n",
                "0 0 0 2\n4  1 0 2\n\n100 0 0 2",
                "\uFEFFsep=;\r\nSize [B];Note;Dst;Src;Time (ns)\r\n16;\"a;b\";M0;P0;0\r\n16;;M0;P1;2,0\r\n16;;M0;P0;50\r\n;;;;\r\n",
                "# a run\n# src_id dst_id time_ns bytes\n0\t0\t0\t16\n1\t0\t2\t16\n0\t0\t50\t16\n",
                "cycle,from,to,length,op\n0ns,P0,M0,16B,R\n2 ns,P1,M0,128b,write\n0.05us,P0,M0,2,\n"
            })
    void readsATraceAsPeopleWriteIt(String text) throws IOException {
        Result result = Runs.simulate(atSlowMemory(text), "");
        assertEquals(Status.SOLVED, result.status());
        assertEquals(110, result.summary().value(Metrics.COMPLETION_TIME));
        assertEquals(110, result.value("t", Metrics.COMPLETION_TIME));
        assertEquals(12, result.value("t", Metrics.LATENCY), 1e-9);
        assertEquals(16, result.value("t", Metrics.LATENCY_P99), 1e-9);
        assertEquals(48 / 55e-9, result.value("t", Metrics.DATA_RATE), 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "time,src,dst,size/5,P0,M0,1/4,P0,M0,1 | packets.csv:3: the trace is out of order",
                "time,src,dst,size/5,P7,M0,1 | packets.csv:2: there is no processor 'P7'",
                "time,src,dst,size/5,P0,P1,1 | packets.csv:2: there is no memory 'P1'",
                "time,src,dst/5,P0,M0 | packets.csv:2: the packet has no size",
                "time,src,dst,size/5,P0,M0,3ns | packets.csv:2: '3ns' is a time",
                "time (parsecs),src,dst,size/5,P0,M0,3 | packets.csv:1: 'parsecs' is not a known unit",
                "time,src,dst,size/5,5,P0,M0,1 | packets.csv:2: the line has more cells",
                "time,src,dst,size,op/5,P0,M0,1,flush | packets.csv:2: 'flush' is not an operation",
                "src,dst,size/P0,M0,1 | packets.csv:1: no column is headed time",
                "time,src,dst,size | the trace has no packets"
            })
    void aFaultNamesItsLine(String text, String message) throws IOException {
        Network network = atSlowMemory(text.replace('/', '\n'));
        String found =
                assertThrows(InputException.class, () -> Scenario.of(network)).getMessage();
        assertTrue(found.contains(message), found);
    }

    @Test
    void loadFactorSpeedsItUp() throws IOException {
        Network network = atSlowMemory("0,P0,M0,1\n100,P0,M0,1\n");
        network.getWorkloads().get(0).setLoadFactor(4);
        assertEquals(35, Runs.simulate(network, "").summary().value(Metrics.COMPLETION_TIME));
    }

    @Test
    void packetsHaveTheirOwnClasses() throws IOException {
        Network network = Streams.wired("M0.serviceTime=10 M0.arbitration=priority");
        Streams.classNamed(network, "urgent").setPriority(1);
        replaying(network, "size=1", "time,src,dst,class\n0,P0,M0,bulk\n1,P0,M0,bulk\n2,P1,M0,urgent\n");
        Result result = Runs.simulate(network, "");
        assertEquals(18, result.value("urgent", Metrics.LATENCY), 1e-9);
        assertEquals((10 + 29) / 2.0, result.value("bulk", Metrics.LATENCY), 1e-9);
    }

    @Test
    void aWormTakesACycleForEachLinkAndEachFurtherFlit() throws IOException {
        Network line = Runs.network(
                "line switching=wormhole linkLatency=1 routerDelay=0 injectionLatency=1 ejectionLatency=1");
        Result result = Runs.simulate(replaying(line, "operation=send", "7,P0,M0,5\n"), "");
        assertEquals(7 + 4 + 4, result.summary().value(Metrics.COMPLETION_TIME));
    }

    @Test
    void packetsThatAreHeldBackKeepTheirTimes() throws IOException {
        int packets = Endpoints.MOST_OPEN + 100_000;
        Result result = Runs.simulate(atSlowMemory("0,P0,M0,1\n".repeat(packets)), "");
        assertEquals(10.0 * packets, result.summary().value(Metrics.COMPLETION_TIME));
        assertEquals(5.0 * (packets + 1), result.value("t", Metrics.LATENCY), 1e-3);
        assertWarns("later ones waited to enter", result);
    }

    @Test
    void aStarvedTraceIsGivenUp() throws IOException {
        Network network = Streams.add(
                Streams.wired("M0.serviceTime=1 M0.arbitration=priority"),
                "hog P1 M0 size=1 outstanding=4 class=first");
        Streams.classNamed(network, "first").setPriority(1);
        Result result = Runs.simulate(replaying(network, "size=1", "50,P0,M0\n"), "");
        assertEquals(Status.SATURATED, result.status());
        assertFalse(Streams.has(result, "t", Metrics.COMPLETION_TIME));
        assertWarns("next to no service: stream t.", result);
    }

    @Test
    void aRunThatIsCutShortSaysSo() throws IOException {
        Result result = Runs.simulate(atSlowMemory("0,P0,M0,1\n100,P0,M0,1\n"), "cycles=50");
        assertTrue(result.summary().get(Metrics.COMPLETION_TIME).isEmpty());
        assertWarns("ended before the trace", result);
    }
}
