package org.crosspoint.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.crosspoint.cli.Invocation;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.query.Networks;
import org.crosspoint.study.Studies;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' names stay text in everything that a study writes. */
class PlainTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"<script>", "=1+1", "a,\"b\"", "$(x)"})
    void aNameStaysText(String name) throws Exception {
        Network network = XpnetFiles.load(Invocation.example("crossbar"));
        network.setName(name);
        network.getWorkloads().get(0).setName(name);
        Networks.byName(network).get("M0").setName(name);
        Path model = folder.resolve("model.xpnet");
        XpnetFiles.save(network, model);
        Invocation.of(
                        "sweep",
                        model,
                        "--vary",
                        name + ".slowdown=2,3",
                        "--workload",
                        name,
                        "--metric",
                        name + ".utilization,M1.utilization",
                        "--title",
                        name,
                        "--save",
                        name)
                .expect(0);
        Invocation.of("study", model, "--output-dir", folder).expect(0);
        Invocation.of("study", model, "--slurm", folder.resolve("job")).expect(0);
        String stem = Studies.fileName(name, new HashSet<>());

        String escaped = name.replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;");
        String analysis =
                Invocation.of("analyze", model, "--format", "html").expect(0).out();
        for (String html : List.of(Files.readString(folder.resolve(stem + ".html")), analysis)) {
            assertTrue(html.contains("<h1>" + escaped + "</h1>"));
            assertFalse(html.contains("<script") || html.contains("src=") || html.contains("href="));
        }

        var svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(stem + ".svg").toFile());
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("Slowdown of " + name));

        String cell = switch (name) {
            case "=1+1" -> "'=1+1";
            case "a,\"b\"" -> "\"a,\"\"b\"\"\"";
            default -> name;
        };
        String row = Files.readAllLines(folder.resolve(stem + ".csv")).get(1);
        assertTrue(row.startsWith(cell + ",2,crossbar-queue,solved,") && row.contains("," + cell + ","), row);

        assertFalse(Files.readString(folder.resolve("job/job.sh")).contains(name));
    }
}
