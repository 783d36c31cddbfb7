package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the columns of a list mean, and the lists that are not CSV. */
class FlowListTest {
    private static final String MESH = "mesh radix=2 rate=0.02 transactions=1:2:0:0,1:6:0:0";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private static void assertFlows(double zeroToThree, double oneToTwo, Imported imported) {
        Scenario mesh = Scenario.of(imported.network());
        assertEquals(zeroToThree, Folder.flow(mesh, 0, 3), 1e-15);
        assertEquals(oneToTwo, Folder.flow(mesh, 1, 2), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"Master,Slave", "Initiator,Target", "Core,Memory"})
    void numberedDestinationsHeadAMatrix(String from, String to) {
        String text = "F,T0,T1\nF0,0,0.3\nF1,0.1,0\n".replaceAll("T(?=\\d)", to).replace("F", from);
        Scenario mesh = folder().scenario("t.csv", text);
        List<String> names = mesh.graph().processors().stream()
                .map(node -> node.ref().name())
                .toList();
        assertEquals(0.3, Folder.flow(mesh, names.indexOf(from + 0), names.indexOf(to + 1)), 1e-15);
        assertEquals(0.1, Folder.flow(mesh, names.indexOf(from + 1), names.indexOf(to + 0)), 1e-15);
    }

    @Test
    void theLoadFactorOfTheOldTrafficDoesNotScaleTheFile() {
        Network doubled = Settings.generate(MESH + " loadFactor=2");
        Path file = folder().write("t.csv", "src,dst,rate\n0,3,0.3\n1,2,0.1\n");
        Imported replaced = Importer.replaceTraffic(doubled, null, file);
        assertFlows(0.3, 0.1, replaced);
        Folder.assertNoted(replaced.notes(), "loadFactor is now 1");
        assertFlows(0.3, 0.1, Importer.readInto(doubled, file, ImportOptions.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate", "weight"})
    void theNotesKnowOfARateThatTheUserSets(String heading) {
        Imported imported = folder().read("t.csv", "src,dst," + heading + "\n0,3,0.3\n1,2,0.1\n", "rate=0.04");
        assertFlows(0.06, 0.02, imported);
        Folder.assertNoted(imported.notes(), "The rate that you set");
    }

    /** A message has 4 flits on average. Weights of 3 to 1 share the model's rate of 0.02 as 0.03 and 0.01. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate|0.3",
                "Injection Rate (packets/node/cycle)|0.3",
                "msgsPerCycle|0.3",
                "rate (flits/cycle)|0.075",
                "flit_rate|0.075",
                "Flits per cycle|0.075",
                "rate (MB/s)|0.03",
                "throughput [Gbps]|0.03",
                "BW (GBps)|0.03",
                "rate (packets/s)|0.03",
                "rate (bytes/cycle)|0.03",
                "load %|0.03",
                "flits|0.03",
                "weight|0.03"
            })
    void aHeadingGivesTheUnitAndIsNamed(String heading, double rate) {
        Imported imported = folder().into(MESH, "t.csv", "src,dst," + heading + "\n0,3,0.3\n1,2,0.1\n");
        assertFlows(rate, rate / 3, imported);
        Folder.assertNoted(imported.notes(), "'" + heading + "' as the amount");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"latency", "hops", "error rate", "packet id", "packet", "size", "vc", "flits per packet", "x"})
    void aHeadingThatIsNoKnownAmountIsDeclined(String heading) {
        folder().assertRefused("t.csv", "src,dst," + heading + "\n0,3,1\n1,2,2\n", "'" + heading + "' is not known");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "src_x,src_y,dst_x,dst_y,rate~0,0,1,1,0.1|no source column",
                "cycle,src,dst~1,0,3~#N/A,1,2|:3: '#N/A' is not a number",
                "Producer,Consumer,BW,Note~cpu,ddr,4,x~gpu,ddr,8,y|--map source=HEADING",
                "time,a,b~1,0,3~2,0,3|no source column",
                "# src,dst,latency~0,3,7~1,2,9|'latency' is not known",
                "src,dst,bandwidth,volume~0,3,1,2|both 'bandwidth' and 'volume'",
                "time,src,dst,rate~0,0,3,0.1~50,0,3,0.2|:3: this flow also has a rate on line 2"
            })
    void soIsATableThatWouldNeedAGuess(String text, String expected) {
        folder().assertRefused("t.csv", text.replace('~', '\n'), expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "src_port,dst_port,src,dst,rate~1,2,0,3,0.3~0,3,1,2,0.1|0.3",
                "src,dst,error rate,rate~0,3,0.5,0.3~1,2,0.5,0.1|0.3",
                "Slave,Master,Bandwidth (GB/s),Latency target (ns)~M3,P0,12,100~M2,P1,4,50|0.03",
                "u,v,rate~0,3,0.3~1,2,0.1|0.3",
                "# dst,src,rate~3,0,0.3~2,1,0.1|0.3",
                "source,destination,rate~0,3,0.3~0 Total,,0.3~1,2,0.1~Total,,0.4~Measured in May 2024|0.3",
                "src,dst,rate~0,3,0.3~src,dst,rate~1,2,0.1|0.3",
                "to \\ from,0,1,2,3~0,0,0,0,0~1,0,0,0,0~2,0,0.1,0,0~3,0.3,0,0,0|0.3",
                "Traffic in flits/cycle~0,0,0,0.3~0,0,0.1,0~0,0,0,0~0,0,0,0|0.075",
                "time,src,dst~1,0,3~2,0,3~3,0,3~900,1,2|0.03",
                "time,src,dst,bytes~1,0,3,64~2,0,3,32~900,1,2,32|0.03",
                "cycle,src,dst~11,0,3~12,0,3~13,0,3~110,1,2|0.03",
                "cycle,id,src,dst,size (flits)~1,7,0,3,16~2,8,0,3,8~100,9,1,2,8|0.06"
            })
    void listsAndLogsAreReadAsWhatTheyAre(String text, double rate) {
        assertFlows(rate, rate / 3, folder().into(MESH, "t.csv", text.replace('~', '\n')));
    }

    @Test
    void aMatrixMayHaveNodesThatAreNamedLikeAmounts() {
        Scenario mesh = folder().scenario("t.csv", ",B,LOAD,Count\nb,0,0.02,0\nload,0,0,0.01\ncount,0,0,0\n");
        assertEquals(0.02, Folder.flow(mesh, 0, 1), 1e-15);
    }

    @Test
    void aStrayMarkThatMakesANewNodeIsNoted() {
        Imported imported = folder().read("t.csv", "src,dst,rate\ncam,codec,0.01\ncodec.,lcd,0.01\n");
        Folder.assertNoted(imported.notes(), "different nodes: 'codec', 'codec.'.");
    }

    @Test
    void theUserCanNameTheColumnsAndTheUnit() {
        Path file = folder().write("t.csv", "wer,wohin,busy share\n0,3,0.4\n1,2,0.8\n");
        var options = new ImportOptions(
                Optional.empty(),
                Map.of("source", "wer", "destination", "wohin", "amount", "busy_share", "unit", "flits"),
                OptionalInt.empty(),
                Setting.parseLine("transactions=1:16:0:0"));
        assertFlows(0.025, 0.05, Importer.read(file, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# tasks\n4\n\n", "4\n4\n", "4 4\n"})
    void aCoreGraphIsFourWeightedFlows(String counts) {
        Imported imported = folder().read("g.txt", counts + "0 1 120\n1 2 45\n2 3 300\n0 3 8");
        assertEquals(ImportFormat.COREGRAPH, imported.format());
        Scenario mesh = Scenario.of(imported.network());
        assertEquals(4, imported.network().getWorkloads().get(0).getFlows().size());
        assertEquals(120.0 / 8, Folder.flow(mesh, 0, 1) / Folder.flow(mesh, 0, 3), 1e-12);
        assertEquals(300.0 / 45, Folder.flow(mesh, 2, 3) / Folder.flow(mesh, 1, 2), 1e-12);
    }

    @Test
    void aCoreGraphsCountGivesItsSizeAndItsFirstNumber() {
        assertEquals(
                9, folder().scenario("g.app", "9\n0 1 0.5").graph().processors().size());
        assertFlows(0.03, 0.01, folder().into(MESH, "g.app", "4\n1 4 0.3\n2 3 0.1"));
        folder().assertRefused("g.app", "2\n0 5 10", ":2: there is no core 5");
        Folder.assertNoted(folder().read("g.app", "2\n3\n0 1 10").notes(), "counts 3 edges, but the file has 1");
    }

    @Test
    void aWesternCodePageIsReadWithANote() throws IOException {
        byte[] text = "from,to,rate\nÉcran,Cœur,0.02\n".getBytes(Charset.forName("windows-1252"));
        Imported imported = Importer.read(Files.write(path.resolve("t.csv"), text), ImportOptions.DEFAULT);
        assertTrue(Networks.byName(imported.network()).keySet().containsAll(List.of("Écran", "Cœur")));
        Folder.assertNoted(imported.notes(), "Line 2 is not UTF-8");
        byte[] comment =
                "topology = mesh; k = 3; routing_function = dor;\n// café\n".getBytes(StandardCharsets.ISO_8859_1);
        Network mesh = Importer.read(Files.write(path.resolve("a.cfg"), comment), ImportOptions.DEFAULT)
                .network();
        assertEquals(9, Networks.nodes(mesh, Processor.class).size());
    }
}
