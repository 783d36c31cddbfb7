package org.crosspoint.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crosspoint.compatibility.Promises.Subject;

/** The fields of JSON, the columns of CSV and the figures of each solver, found by running the command line. */
final class ResultNames {
    /** For each solver, a saved example that it solves, and settings that make it small. */
    private static final Map<String, String> CASES = Map.of(
            "adaptive-cube", "adaptive-cube radix=4",
            "buffered-mva", "torus-buffered radix=3",
            "crossbar-queue", "crossbar",
            "deflection-mva", "shuffle-loop",
            "delta-exact", "delta-hotspot",
            "delta-renewal", "delta-renewal",
            "simulation", "torus-wormhole radix=3 cycles=4000",
            "wormhole-mva", "torus-wormhole radix=3",
            "wormhole-open", "noc-mesh");

    private static final List<String> OTHER_COMMANDS = List.of(
            "validate crossbar",
            "solvers",
            "solvers crossbar",
            "simulate crossbar --cycles 4000",
            "compare crossbar --cycles 4000 --all",
            "sweep crossbar --vary rate=0.2,0.4 --simulate --cycles 4000 --metric M0.utilization --no-resume",
            "search crossbar --vary queueCapacity=1..4 --require memoryUtilization>=0.1",
            "check crossbar --require memoryUtilization>=0.1 --no-resume");

    /** The objects whose keys are metrics. */
    private static final Set<String> FIGURES = Set.of("summary", "metrics", "confidence", "units");

    private final ToolProvider crosspoint;
    private final Path examples;
    private final Promises promises;

    ResultNames(ToolProvider crosspoint, Path examples, Promises promises) {
        this.crosspoint = crosspoint;
        this.examples = examples;
        this.promises = promises;
    }

    void describe() throws IOException {
        for (Map.Entry<String, String> entry : CASES.entrySet()) {
            String line = "analyze " + entry.getValue() + " --solver " + entry.getKey() + " --flows --distributions";
            describeJson(JsonParser.parseString(run(line, "json")), "", promises.about("JSON of analyze"));
            describeFigures(csv(line), promises.about("figures of " + entry.getKey()));
        }
        for (String line : OTHER_COMMANDS) {
            String command = line.split(" ")[0];
            describeJson(JsonParser.parseString(run(line, "json")), "", promises.about("JSON of " + command));
            Subject columns = promises.about("CSV of " + command);
            csv(line).getHeaderNames().forEach(name -> columns.offers("column " + name));
        }
        for (String format : List.of("table", "csv", "json", "html")) {
            run("analyze crossbar", format);
            promises.about("formats of results").offers(format);
        }
    }

    /** These columns are the same for every model, so scripts may count them. */
    private void describeFigures(CSVParser rows, Subject solver) {
        rows.getHeaderMap()
                .forEach((name, index) ->
                        promises.about("CSV of analyze").offers("column " + (index + 1) + " is " + name));
        for (CSVRecord row : rows) {
            solver.offers(row.get("kind") + " " + row.get("metric"));
        }
    }

    static void describeJson(JsonElement value, String path, Subject subject) {
        if (value.isJsonArray()) {
            subject.offers(path + "[]");
            value.getAsJsonArray().forEach(item -> describeJson(item, path + "[]", subject));
        } else if (value.isJsonObject()) {
            boolean figures = FIGURES.contains(path.substring(path.lastIndexOf('.') + 1));
            value.getAsJsonObject()
                    .asMap()
                    .forEach((key, field) -> describeJson(field, path + "." + (figures ? "METRIC" : key), subject));
        } else if (value.isJsonPrimitive() && !path.endsWith("[]")) {
            var primitive = value.getAsJsonPrimitive();
            subject.offers(
                    path + " is a " + (primitive.isNumber() ? "number" : primitive.isString() ? "string" : "boolean"));
        }
    }

    private CSVParser csv(String line) throws IOException {
        return CSVParser.parse(
                run(line, "csv"), CSVFormat.DEFAULT.builder().setHeader().get());
    }

    /** The second word of the line names an example. */
    private String run(String line, String format) {
        var arguments = new ArrayList<>(List.of((line + " --format=" + format).split(" ")));
        if (arguments.size() > 2) {
            arguments.set(1, examples.resolve(arguments.get(1) + ".xpnet").toString());
        }
        var out = new StringWriter();
        var err = new StringWriter();
        int status = crosspoint.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new));
        if (status != 0) {
            throw new AssertionError("The release answers 'crosspoint " + line + "', and this says: " + err);
        }
        return out.toString();
    }
}
