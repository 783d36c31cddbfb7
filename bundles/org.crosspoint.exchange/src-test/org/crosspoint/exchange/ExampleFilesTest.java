package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleFilesTest {
    static final Path EXAMPLES = Path.of(System.getProperty("root.dir"), "examples");

    @ParameterizedTest
    @CsvSource({
        "classes.cfg, , BOOKSIM, 16, 2",
        "tree.anynet, , ANYNET, 4, 0",
        "noxim.txt, , NOXIM, 9, 3",
        "pipeline.app, , COREGRAPH, 9, 0",
        "camera.txt, , COREGRAPH, 9, 0",
        "decoder.set, , COREGRAPH, 6, 0",
        "fpga.xml, , VTR, 9, 0",
        "radar.flows, , FLOWS, 9, 6",
        "tiles.yml, , FLOOGEN, 6, 0",
        "noxim.yaml, , NOXIM_YAML, 8, 0",
        "flows.csv, , CSV, 9, 0",
        "matrix.csv, , CSV, 4, 0",
        "ring.dot, , DOT, 5, 0",
        "star.graphml, , GRAPHML, 2, 0",
        "routes.csv, noc-mesh, ROUTES, 16, 0",
        "streams.csv, soc, STREAMS, 7, 3",
        "packets.trace, soc, TRACE, 7, 3"
    })
    void eachIsRecognisedAndReadyToAnalyse(String name, String into, ImportFormat format, int processors, int streams) {
        Path file = EXAMPLES.resolve("import").resolve(name);
        Imported imported = into == null
                ? Importer.read(file, ImportOptions.DEFAULT)
                : Importer.readInto(XpnetFiles.load(EXAMPLES.resolve(into + ".xpnet")), file, ImportOptions.DEFAULT);
        Scenario scenario = Scenario.of(imported.network());
        assertEquals(format, imported.format());
        assertEquals(processors, scenario.graph().processors().size());
        assertEquals(streams, scenario.load().streams().size());
        assertEquals(List.of(), scenario.deadlockCycle());
    }
}
