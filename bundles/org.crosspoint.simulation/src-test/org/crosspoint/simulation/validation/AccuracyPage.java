package org.crosspoint.simulation.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.simulation.Runs;
import org.crosspoint.simulation.validation.ReferenceCase.Deviation;

/** The long validation, which {@code releng/measure-accuracy} runs. It rewrites the figures of the accuracy page. */
public final class AccuracyPage {
    private static final int SEEDS = 100;

    /** True 95% intervals cover fewer than this in one count of 700. */
    private static final int LEAST_COVERED = 88;

    private final List<String> faults = new ArrayList<>();

    private AccuracyPage() {}

    /** Takes the page, and then the parts to measure if not all. Exits with 1 if a target is missed. */
    public static void main(String[] arguments) throws IOException {
        Path page = Path.of(arguments[0]);
        var run = new AccuracyPage();
        Map<String, Supplier<String>> parts = run.parts();
        List<String> wanted =
                arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : List.copyOf(parts.keySet());
        if (!parts.keySet().containsAll(wanted)) {
            System.err.println("error: The parts are " + String.join(", ", parts.keySet()) + ".");
            System.exit(2);
        }
        for (String part : wanted) {
            System.err.println("Measuring " + part);
            String text = parts.get(part).get();
            Files.writeString(page, Markdown.replace(Files.readString(page), part, text));
        }
        run.faults.forEach(System.err::println);
        System.exit(run.faults.isEmpty() ? 0 : 1);
    }

    private Map<String, Supplier<String>> parts() {
        var parts = new LinkedHashMap<String, Supplier<String>>();
        Grid.ALL.forEach(grid -> parts.put(grid.solver(), () -> solver(grid)));
        parts.put("references", this::references);
        parts.put("mesh", AccuracyPage::mesh);
        parts.put("coverage", this::coverage);
        return parts;
    }

    private String solver(Grid grid) {
        SolverSection section = SolverSection.measure(grid);
        section.unwarned().forEach(trial -> faults.add(grid.solver() + " is poor and does not warn: " + trial.line()));
        return section.text();
    }

    private String references() {
        Map<String, List<Deviation>> byFigure = ReferenceCase.all().parallelStream()
                .flatMap(reference -> reference.measure().stream())
                .collect(Collectors.groupingBy(
                        deviation -> deviation.group() + deviation.figure(), LinkedHashMap::new, Collectors.toList()));
        byFigure.values().stream()
                .flatMap(List::stream)
                .filter(deviation -> !deviation.isWithinTolerance())
                .forEach(deviation -> faults.add("The simulator misses a reference: " + deviation));
        return Markdown.table(
                List.of("Reference", "Figure", "Cases", "Mean difference", "Largest", "Allowed"),
                byFigure.values().stream().map(AccuracyPage::referenceRow));
    }

    private static List<String> referenceRow(List<Deviation> deviations) {
        var sizes = deviations.stream()
                .mapToDouble(deviation -> Math.abs(deviation.error()))
                .summaryStatistics();
        Deviation first = deviations.get(0);
        return List.of(
                first.group().title,
                Markdown.code(first.figure()),
                Long.toString(sizes.getCount()),
                Markdown.percent(sizes.getAverage()),
                Markdown.percent(sizes.getMax()),
                Markdown.percent(first.tolerance()));
    }

    private static String mesh() {
        return Markdown.table(
                List.of("Workload", "Torus", "Mesh", "Gain of the torus"),
                Grid.Family.of("outstanding=1,4", "thinkTime=10,25,50").cases().parallelStream()
                        .map(workload -> {
                            double torus = efficiency("torus radix=8 " + workload);
                            double mesh = efficiency("mesh radix=8 bufferDepth=2 " + workload);
                            return List.of(
                                    Markdown.code(workload),
                                    Markdown.percent(torus),
                                    Markdown.percent(mesh),
                                    Markdown.signed(torus / mesh - 1));
                        }));
    }

    private static double efficiency(String line) {
        return Runs.simulate(line, "").summary().value(Metrics.EFFICIENCY);
    }

    private String coverage() {
        var rows = new ArrayList<List<String>>();
        for (ExactCase exact : ExactCase.ALL) {
            List<Long> covered = exact.covered(SEEDS);
            for (int i = 0; i < covered.size(); i++) {
                String figure = exact.known().get(i).name();
                String run = exact.options().isEmpty() ? "default" : Markdown.code(exact.options());
                rows.add(List.of(
                        i == 0 ? exact.title() : "",
                        i == 0 ? run : "",
                        Markdown.code(figure),
                        covered.get(i).toString()));
                if (covered.get(i) < LEAST_COVERED) {
                    faults.add("The intervals of " + figure + " hold too seldom: " + exact.title());
                }
            }
        }
        return Markdown.table(
                List.of("Network", "Run", "Figure", "Intervals that hold the exact value"), rows.stream());
    }
}
