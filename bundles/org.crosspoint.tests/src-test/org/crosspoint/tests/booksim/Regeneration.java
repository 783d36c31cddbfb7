package org.crosspoint.tests.booksim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crosspoint.tests.booksim.SetUp.Point;

/** Rewrites every figure of BookSim's that a test holds. {@code releng/regenerate-booksim} runs it, on the JDK alone. */
public final class Regeneration {
    private static final String OPEN = "bundles/org.crosspoint.solver.open/src-test/org/crosspoint/solver/open/";
    private static final String REFERENCES =
            "bundles/org.crosspoint.simulation/src-test/org/crosspoint/simulation/validation/reference-cases.txt";

    private final BookSim booksim;
    private int matched;
    private int failed;

    Regeneration(BookSim booksim) {
        this.booksim = booksim;
    }

    /** Takes the executable, the root of the checkout, and words that a row or its file's name must all contain. */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[1]);
        var run = new Regeneration(
                new BookSim(Path.of(arguments[0]), root.resolve("target/booksim"), GeneratedNetworks.FILES));
        List<String> words = List.of(arguments).subList(2, arguments.length);
        for (var file : run.files().entrySet()) {
            run.rewrite(root.resolve(file.getKey()), file.getValue(), words);
        }
        if (run.matched == 0) {
            System.err.println("error: No row contains " + String.join(" and ", words) + ".");
            System.exit(2);
        }
        System.err.println("Regenerated " + (run.matched - run.failed) + " of " + run.matched + " rows.");
        System.exit(run.failed == 0 ? 0 : 1);
    }

    /** Each file that has such rows, with the way to measure one of them again. */
    Map<String, UnaryOperator<String>> files() {
        var files = new LinkedHashMap<String, UnaryOperator<String>>();
        files.put(Rows.FOLDER + "single-runs.txt", this::singleRun);
        files.put(Rows.FOLDER + "development.txt", this::setUp);
        files.put(Rows.FOLDER + "held-out.txt", this::setUp);
        files.put(Rows.FOLDER + "classes-development.txt", this::classSetUp);
        files.put(Rows.FOLDER + "classes-held-out.txt", this::classSetUp);
        files.put(REFERENCES, this::referenceCase);
        files.put(OPEN + "booksim-main.csv", this::modelRow);
        files.put(OPEN + "booksim-further.csv", this::modelRow);
        return files;
    }

    /** A row that cannot be measured stays as it is. */
    private void rewrite(Path file, UnaryOperator<String> measure, List<String> words) throws IOException {
        var lines = new ArrayList<>(Files.readAllLines(file));
        for (int i = 0; i < lines.size(); i++) {
            String row = lines.get(i);
            boolean isBookSims = Rows.isRow(row) && (!file.endsWith(REFERENCES) || row.startsWith("BOOKSIM_"));
            if (isBookSims && words.stream().allMatch((file.getFileName() + " " + row)::contains)) {
                matched++;
                try {
                    lines.set(i, measure.apply(row));
                    Files.writeString(file, String.join("\n", lines) + "\n");
                    System.out.println(lines.get(i));
                } catch (IllegalArgumentException | IllegalStateException e) {
                    failed++;
                    System.err.println("error: " + file + ":" + (i + 1) + ": " + e.getMessage());
                }
            }
        }
    }

    private String singleRun(String row) {
        String statements = Rows.cells(row)[0];
        double latency = booksim.latency(Configuration.of(statements));
        if (Double.isInfinite(latency)) {
            throw new IllegalStateException("BookSim is unstable");
        }
        return String.format(Locale.ROOT, "%s | %.2f", statements, latency);
    }

    private String setUp(String row) {
        return SetUp.measure(Rows.cells(row)[0], booksim).row();
    }

    private String classSetUp(String row) {
        return ClassSetUp.measure(Rows.cells(row)[0], booksim).row();
    }

    /** These count messages, not flits, and the throughput is that of the whole network. */
    private String referenceCase(String row) {
        String[] cells = Rows.cells(row);
        Configuration configuration = GeneratedNetworks.configuration(cells[1]);
        var curve = new Curve(booksim, configuration);
        int flits = configuration.flits();
        double rate = Double.parseDouble(configuration.get("injection_rate", "0"));
        String figure = switch (cells[0]) {
            case "BOOKSIM_KNEE" -> figure("kneeRate", curve.knee() / flits);
            case "BOOKSIM_LATENCY" -> figure("latency", curve.latency(rate * flits, Curve.NEAR_KNEE));
            case "BOOKSIM_OVERLOAD" ->
                figure(
                        "throughput",
                        curve.overloadThroughput().orElseThrow(() -> new IllegalStateException("BookSim deadlocked"))
                                * configuration.nodes()
                                / flits);
            default -> throw new IllegalArgumentException("There is no group " + cells[0]);
        };
        return String.join(" | ", cells[0], cells[1], figure);
    }

    /** The row is {@code network,traffic,flits,virtualChannels,bufferDepth,knee,load:latency ...}, and keeps its loads. */
    private String modelRow(String row) {
        String[] cells = row.split(",");
        var curve = new Curve(
                booksim,
                GeneratedNetworks.configuration(String.format(
                        "%s %s transactions=1:%s:0:0 virtualChannels=%s bufferDepth=%s",
                        cells[0],
                        cells[1].equals("hotspot") ? "hotFraction=0.1" : "traffic=" + cells[1],
                        cells[2],
                        cells[3],
                        cells[4])));
        cells[5] = String.format(Locale.ROOT, "%.4f", curve.knee());
        cells[6] = Point.format(curve.points(
                Point.parseAll(cells[6]).stream().mapToDouble(Point::load).toArray()));
        return String.join(",", cells);
    }

    private static String figure(String name, double value) {
        return String.format(Locale.ROOT, "%s=%.4g", name, value);
    }
}
