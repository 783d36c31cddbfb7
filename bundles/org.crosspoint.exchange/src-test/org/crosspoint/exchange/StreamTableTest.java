package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.exchange.streams.StreamColumns;
import org.crosspoint.exchange.streams.StreamReader;
import org.crosspoint.exchange.streams.StreamWriter;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Operation;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.settings.Settings;
import org.crosspoint.topology.settings.TransactionText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTableTest {
    private static final String NETWORK = "mesh radix=2 virtualChannels=4 nodeChannels=4 clock=2GHz width=128";
    private static final String TABLE = """
            stream,source,destination,operation,size,dataRate,outstanding,thinkTime,class,maxLatency
            display,P0,M2 M3,read,64B,1.5GB/s,,,urgent,300ns
            cpu,P1 P2,M2 M3,write,64B,,8,20ns,normal,
            """;

    @TempDir
    Path path;

    private Imported into(String name, String text) {
        return new Folder(path).into(NETWORK, name, text);
    }

    private static List<TrafficStream> streams(Imported imported) {
        return imported.network().getWorkloads().get(0).getStreams();
    }

    private static void assertIsTheTable(Imported imported) {
        assertEquals(TABLE, StreamWriter.copy(streams(imported)).replace('\t', ','));
        // 64 bytes are 4 flits of 128 bits, and a cycle is half a nanosecond.
        assertEquals(4, streams(imported).get(0).getSize());
        assertEquals(600, streams(imported).get(0).getMaxLatency());
        assertEquals(
                1.5e9 / 64 / 2e9,
                Scenario.of(imported.network()).load().streams().get(0).rate(),
                1e-15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TABLE,
                TABLE + "Total,,,,,1.5GB/s\n",
                "\uFEFFsep=;\r\nUse case 3;;\r\n;;\r\nStream;Source;Destination;Operation;Size;Data Rate;Outstanding;Think time;Class;MAX_LATENCY\r\n"
                        + "display;p0;\"M2;M3\";Read;64 B;1,5 GB/s;;;urgent;300 ns\r\n;;;\r\ncpu;P1, P2;M2 M3;WRITE;64B;-;8;20ns;normal\r\n",
                "\tname\tsrc\tdst\top\tsize [B]\tdataRate (GB/s)\toutstanding\tthinkTime_ns\tclass\tmax latency in ns\n"
                        + "\tdisplay\tP0\tM2;M3\tread\t64\t1,5\t\t\turgent\t300\n\tcpu\tP1;P2\tM2;M3\twrite\t64\t\t8\t20\tnormal\t\n",
                "stream,source,destination,operation,size,dataRate,outstanding,thinkTime,class,maxLatency\n,,,,B,GB/s,,ns,,ns\n"
                        + "display,P0,M2;M3,read,64,\"1,5\",,,urgent,300\ncpu,P1;P2,\"M2\nM3\",write,64,,8,20,normal,\n"
            })
    void readsTheTableHoweverItIsSaved(String text) {
        assertIsTheTable(into("streams.csv", text));
    }

    @Test
    void readsUtf16AndKeepsTheOtherWorkloads() throws IOException {
        Path file = Files.writeString(path.resolve("streams.txt"), TABLE.replace(',', '\t'), StandardCharsets.UTF_16);
        Imported imported = Importer.readInto(Settings.generate(NETWORK), file, ImportOptions.DEFAULT);
        assertIsTheTable(imported);
        assertEquals(1, imported.network().getWorkloads().size());
        assertIsTheTable(Importer.replaceTraffic(Settings.generate(NETWORK), null, file));
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "thinkTime=26, 2", "rate=0.01, 2", "traffic=transpose, 2", "transactions=1:8:0:0, 2"})
    void replacesOnlyAWorkloadThatNobodyChose(String settings, int workloads) {
        Imported imported = new Folder(path).into(NETWORK + " " + settings, "streams.csv", TABLE);
        assertEquals(workloads, imported.network().getWorkloads().size());
        Folder.assertNoted(imported.notes(), workloads == 1 ? "It replaces 'default'" : "ahead of 'default'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            M2 M3,read | M2 ddr,read | :2: stream display, column 'destination': the network has no node 'ddr'
            1.5GB/s    | 1.5GHz      | :2: stream display, column 'dataRate': '1.5GHz' is a frequency
            20ns       | 20xs        | :3: stream cpu, column 'thinkTime': 'xs' is not a known unit
            ,,8        | ,1GB/s,8    | :3: Stream cpu: it has dataRate and outstanding together
            1.5GB/s,,, | 1,5GB/s,,,  | :2: the row has more cells
            cpu,       | display,    | :3: there is a stream 'display' on line 2 already
            ,class,    | ,Size,      | :1: both 'size' and 'Size'
            """)
    void namesThePlaceOfAFault(String right, String wrong, String expected) {
        String message = assertThrows(InputException.class, () -> into("s.csv", TABLE.replace(right, wrong)))
                .getMessage();
        assertTrue(message.contains("s.csv" + expected), message);
    }

    @Test
    void keepsANoteOfWhatItLeavesOutOrAssumes() {
        List<String> kept = into(
                        "s.csv", TABLE.replace("maxLatency", "maxLatncy").replace("64B", "4"))
                .network()
                .getWorkloads()
                .get(0)
                .getImportNotes();
        Folder.assertNoted(kept, "'maxLatncy' (did you mean maxLatency?)");
        Folder.assertNoted(kept, "'size' in flits");
    }

    @Test
    void pastesRowsOverTheStreamsOfTheirName() {
        Imported imported = into("s.csv", TABLE.replace("1.5GB/s", "9GB/s"));
        StreamReader.paste(
                "display\tP0\tM2 M3\tread\t64B\t1.5GB/s\t\t\turgent\t300ns\n",
                StreamColumns.USUAL,
                imported.network().getWorkloads().get(0));
        assertIsTheTable(imported);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dataRate|2GB/s|200|It keeps its operation, size, class, maxLatency, burstTime, idleTime.",
                "dataRate,idleTime|2GB/s,1us|200|maxLatency, burstTime.",
                "dataRate,burstTime|2GB/s,||It loses its idleTime.",
                "outstanding|4||It loses its dataRate, burstTime, idleTime."
            })
    void aPastedRowKeepsWhatItsTableHasNoColumnFor(String headings, String cells, Double burstTime, String note) {
        Imported imported = into("s.csv", """
                stream,source,destination,op,size,dataRate,burstTime,idleTime,class,maxLatency
                isp,P0,M2,WR,64B,1GB/s,100ns,300ns,bulk,1us
                """);
        List<String> notes = StreamReader.paste(
                "stream,source,destination," + headings + "\nisp,P1,M2," + cells + "\n",
                StreamColumns.USUAL,
                imported.network().getWorkloads().get(0));
        TrafficStream stream = streams(imported).get(0);
        assertEquals(burstTime, stream.getBurstTime());
        assertEquals(Operation.WRITE, stream.getOperation());
        assertEquals("bulk", stream.getTrafficClass().getName());
        assertEquals(2000, stream.getMaxLatency());
        assertEquals(1, notes.size(), notes.toString());
        assertTrue(notes.get(0).endsWith(note), notes.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"STREAMS", "DOT", "GRAPHML"})
    void exportsEveryAttributeSoThatItComesBack(ExportFormat format) {
        new Folder(path).write("t.trace", "time,source,destination,size\n0,P0,M1,2\n9,P0,M1,2\n");
        Imported imported = into("s.csv", """
                stream,source,destination,flows,transactions,rate,burstTime,idleTime,minDataRate,class,priority,replyClass,trace
                =mix,,,P0>M1:2 P1>M0:1,"3:1:64B:2ns,1:4:1:0:a:b",0.01,10ns,90,100Mb/s,a,2,b,
                #replay,,,,,,,,,a,,,t.trace
                """.replace("#replay", "'#replay"));
        Settings.applyInPlace(
                imported.network(),
                null,
                Setting.parseLine(
                        "routerDelay=1ns M1.accessLatency=30ns M1.banks=4 S0.clock=1GHz S0.routerDelay=3ns S0-S1.width=32 S0-S1.clock=1GHz S0-S1.linkLatency=4ns"));
        Path file = path.resolve("out." + format.extension());
        Exported.of(imported.network(), null, format, file).write();
        Imported back = format == ExportFormat.STREAMS
                ? Importer.readInto(imported.network(), file, ImportOptions.DEFAULT)
                : Importer.read(file, ImportOptions.DEFAULT);
        assertEquals(StreamWriter.copy(streams(imported)), StreamWriter.copy(streams(back)));
        assertEquals(
                List.of("=mix", "#replay"),
                streams(back).stream().map(TrafficStream::getName).toList());
        assertEquals(2, streams(back).get(0).getTrafficClass().getPriority());
        assertEquals(
                "b",
                streams(back).get(0).getTransactions().get(1).getReplyClass().getName());
        Scenario scenario = Scenario.of(back.network());
        assertEquals(
                Folder.link(Scenario.of(imported.network()), "S0-S1").speed(),
                Folder.link(scenario, "S0-S1").speed());
        assertEquals(6, scenario.graph().switches().get(0).routerDelay());
        assertEquals(60, ((Memory) Networks.byName(back.network()).get("M1")).getAccessLatency());
    }

    @Test
    void turnsATraceIntoStreamsOrAttachesIt() {
        Imported imported = into(
                "run.csv",
                "time,source,destination,size,operation\n0,P0,M1,64B,read\n10,P0,M2,64B,read\n20,P1,M2,1,write\n30,P1,M2,3,write\n");
        // Four packets, ten cycles apart, stand for forty cycles.
        assertEquals(
                List.of(0.05, 0.05),
                streams(imported).stream().map(TrafficStream::getRate).toList());
        assertEquals(4, streams(imported).get(0).getSize());
        assertEquals(
                "1:1:1:0,1:3:1:0",
                TransactionText.format(streams(imported).get(1).getTransactions()));
        var replay = new ImportOptions(Optional.of(ImportFormat.REPLAY), Map.of(), OptionalInt.empty(), List.of());
        Network attached = Importer.readInto(Settings.generate(NETWORK), path.resolve("run.csv"), replay)
                .network();
        assertTrue(Scenario.of(attached).load().streams().get(0).timing() instanceof Timing.Replay);
    }
}
