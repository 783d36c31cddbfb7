package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficImportTest {
    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0.01,0,0.02~0,0,0,0~0,0.04,0,0~0,0,0,0",
                ",0,1,2,3~0,0,0.01,0,0.02~1,0,0,0,0~2,0,0.04,0,0~3,0,0,0,0",
                "Source,1,2,3,4~1,0,0.01,0,0.02~2,0,0,0,0~3,0,0.04,0,0~4,0,0,0,0",
                "0,1,2,3~0,0.01,0,0.02~0,0,0,0~0,0.04,0,0~0,0,0,0",
                "P0,0,0.01,0,0.02~P1,0,0,0,0~P2,0,0.04,0,0~P3,0,0,0,0",
                "\"M0\",\"M1\",\"M2\",\"M3\"~\"P0\",0,0.01,0,0.02~\"P2\",0,0.04,0,0",
                "Traffic of run 7;;;;~~;m0;m1;m2;m3~p0;-;0,01;;0,02~;;;;~p2;;0,04;-;",
                "sep=;~;;m1;m3~;p0;1e-2;0,02~;p2;0,04;0",
                "```csv~,P0,P1,P3~P0,0,0.01,0.02~P2,0,0.04,0~```",
                "```~source,destination,rate~0,1,0.01~0,3,0.02~2,1,0.04~```",
                ",P0,P1,P3~P0,0,0.01,0.02~P2,0,0.04,0~Total,0,0.05,0.02",
                ",P0,P1,P3,Sum~P0,0,0.01,0.02,0.03~P2,0,0.04,0,0.04",
                ",0,1,2,3,TOTAL~0,0,0.01,0,0.02,0.03~1,0,0,0,0,0~2,0,0.04,0,0,0.04~3,0,0,0,0,0~TOTAL,0,0.05,0,0.02,0.07",
                ",P0,P1,P2,P3~P0,0,0.01,0,0.02~P1,,,,~P2,0,0.04,0,0~P3,,,,~Measured in May,,,,",
                "0  0.01 0 0.02~0 0 0 0~0 0.04 0 0~0 0 0 0",
                "source,destination,rate~0,1,0.01~0,3,0.02~2,1,0.04",
                "# flows~Rate (msg/cycle)\tTO\tFrom\tNote~0.01\t1\t0\tx~0.02\t3\t0~0.04\t1\t2",
                "src_id;dstId;pir~1;2;0,01~1;4;0,02~3;2;0,03~3;2;0,01",
                "node,0.0,1.0,3.0~0.0,0,0.01,0.02~2.0,0,0.04,0",
                "0.0e+00,1.0e+00,1e-2~0.0e+00,3.0e+00,2e-2~2.0e+00,1.0e+00,4e-2~2.0e+00,0.0e+00,0",
                "P0,P1,0.01~P0,M3,\"0,02\"~S2,M1,0.04",
                "Quelle;Ziel;Menge~0;1;0,01~0;3;0,02~2;1;0,04~2;0;0"
            })
    void everySpellingGivesTheSameFlows(String text) {
        Scenario mesh = Scenario.of(folder().into("mesh radix=2 rate=0.5", "t.csv", text.replace("~", "\r\n"))
                .network());
        double[][] expected = {{0, 0.01, 0, 0.02}, {0, 0, 0, 0}, {0, 0.04, 0, 0}, {0, 0, 0, 0}};
        for (int cell = 0; cell < 16; cell++) {
            assertEquals(expected[cell / 4][cell % 4], Folder.flow(mesh, cell / 4, cell % 4), 1e-15);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void namesInAnyScriptAndEncodingBecomeProcessors(String encoding) throws IOException {
        String text = (char) 0xFEFF + "from;to;rate\r\nカメラ;Кодек;0,02\r\nкодек;Écran;0,01\r\n";
        Path file = Files.write(path.resolve("t.csv"), text.getBytes(Charset.forName(encoding)));
        Scenario mesh = Scenario.of(Importer.read(file, ImportOptions.DEFAULT).network());
        assertEquals("Кодек", mesh.graph().refAt(1).name());
        assertEquals(0.01, Folder.flow(mesh, 1, 2), 1e-15);
    }

    @Test
    void nodesOfAMatrixMayBeNamedLikeHeadings() {
        Scenario mesh = folder().scenario("t.csv", "from,cpu,memory\ncpu,0,0.02\nmemory,0.01,0\n");
        assertEquals(0.01, Folder.flow(mesh, 1, 0), 1e-15);
    }

    @Test
    void aNodeCalledSumIsKeptUnlessItHoldsTheTotals() {
        Path file = folder().write("t.csv", ",in,gain,sum\nin,0,0.02,0.01\ngain,0,0,0.02\nsum,0.04,0,0\n");
        Imported imported = Importer.read(file, ImportOptions.DEFAULT);
        Folder.assertNoted(imported.notes(), "The row 'sum' is read as a node");
        assertEquals(0.04, Folder.flow(Scenario.of(imported.network()), 2, 0), 1e-15);
    }

    @Test
    void largeAmountsAreWeightsAndRateStillScalesThem() {
        Imported imported =
                folder().into("mesh radix=2 rate=0.02", "app.csv", "source,destination,rate\n0,1,300\n2,1,100\n");
        Folder.assertNoted(imported.notes(), "relative weights");
        assertEquals(
                List.of("app", "default"),
                imported.network().getWorkloads().stream().map(Names::of).toList());
        Scenario doubled = Scenario.of(Settings.apply(imported.network(), null, Setting.parseLine("rate=0.04")));
        assertEquals(0.06, Folder.flow(doubled, 0, 1), 1e-15);
        assertEquals(0.02, Folder.flow(doubled, 2, 1), 1e-15);
        assertEquals(List.of(), doubled.warnings());
    }

    @Test
    void anUnclearFirstIdIsNotedAndCanBeGiven() {
        Path file = folder().write("t.csv", "source,destination,rate\n1,2,0.01\n");
        Network mesh = Settings.generate("mesh radix=2");
        Folder.assertNoted(Importer.readInto(mesh, file, ImportOptions.DEFAULT).notes(), "still counted from 0");
        var fromOne = new ImportOptions(Optional.empty(), Map.of(), OptionalInt.of(1), List.of());
        assertEquals(
                0.01,
                Folder.flow(Scenario.of(Importer.readInto(mesh, file, fromOne).network()), 0, 1));
    }

    @Test
    void noximRatesAreMeansOverTime() {
        String table = "% src dst pir por t_on t_off period\n0 1 0.02\n1 2 0.25 0\n2 3 4e-002 0.04 10 36 100\n3 0\n";
        Scenario mesh = Scenario.of(
                folder().into("mesh radix=2 rate=0.007", "table.txt", table).network());
        assertEquals(0.02, Folder.flow(mesh, 0, 1), 1e-15);
        // A send is followed by a silent cycle and then a geometric wait of mean 4.
        assertEquals(0.2, Folder.flow(mesh, 1, 2), 1e-15);
        assertEquals(0.01, Folder.flow(mesh, 2, 3), 1e-15);
        assertEquals(0.007, Folder.flow(mesh, 3, 0), 1e-15);
    }

    @Test
    void aNodeThatTheModelLacksIsNamed() {
        String message = assertThrows(
                        InputException.class,
                        () -> folder().into("mesh radix=2", "t.csv", "src,dst,rate\n0,1,0.1\n0,7,0.1"))
                .getMessage();
        assertTrue(message.contains("t.csv:3: there is no node 7"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "t.csv|src,dst,rate~0,1,0.1~1,0,-0.1|:3: '-0.1' is negative",
                "t.csv|src,dst,rate~0,1,NaN|:2: 'NaN' is not a number",
                "t.csv|src,dst,rate~0,1,0,5|:2: the row has more cells",
                "t.csv|src,dst,rate~0,1,0.1~1,0|:3: a flow needs",
                "t.csv|src;dst;rate~0;1;1.250~1;0;0,5|:2: '1.250' may have a thousands separator",
                "t.csv|src,dst,rate~0,1,\"1,250\"|thousands separator",
                "t.csv|src,dst,rate~0,1,\"0.1|not closed",
                "t.csv|src,dst,rate~0,1,0|no traffic",
                "t.csv|src,dst,rate~0,999999999,1|more than the limit",
                "t.csv|0,1,5~1,2,5~2,0,5|may be a matrix or a list",
                "t.csv|0,1,2,5~1,2,3,4|neither a square matrix",
                "t.txt|0 1 0.1~1 0 1.5|:2: 1.5 is not from 0 to 1",
                "t.txt|0 1 0.6~0 2 0.6|:2: node 0 now sends more than one",
                "t.txt|0 1 0.1 0.1 50 20 100|the times must rise",
                "t.txt|0 1~1 0|--from",
                "t.csv|destination,rate~a,0.1~b,0.2|:1: the header has no source",
                "t.csv|node,0,1,2~0,0,1,1~NaN,1,0,1~2,1,1,0|:3: 'NaN' is a name",
                "t.csv|src,dst,rate~a\033[0m,b,0.1|:2: there is a control character",
                "t.jmva|<model><stations/></model>|has stations and visits but no links"
            })
    void faultsNameTheirPlace(String name, String text, String expected) {
        folder().assertRefused(name, text.replace('~', '\n'), expected);
    }
}
