package org.crosspoint.simulation.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.compare.Difference;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.value.Numbers;

/** What the accuracy page says about one solver. */
record SolverSection(Grid grid, List<Trial> trials) {
    /** A solver should warn where a summary figure is off by more than this. */
    static final double POOR = 0.1;

    private static final int WORST_SHOWN = 3;

    static SolverSection measure(Grid grid) {
        return new SolverSection(
                grid,
                grid.cases().parallelStream().map(line -> Trial.of(grid, line)).toList());
    }

    /** The trials that are poor, or saturated in only one of the two, and yet carry no warning. */
    List<Trial> unwarned() {
        return trials.stream()
                .filter(trial -> !trial.warned()
                        && trial.model().isAnswer()
                        && trial.simulation().isAnswer())
                .filter(trial -> trial.model() != trial.simulation()
                        || trial.worst().map(Trial::size).orElse(0.0) > POOR)
                .toList();
    }

    String text() {
        return families() + "\n" + errors() + "\n" + worstCases() + otherEndings();
    }

    private String families() {
        return grid.families().stream()
                .map(family -> family.axes().stream()
                        .map(axis ->
                                Stream.of(axis.split("\\|")).map(Markdown::code).collect(Collectors.joining(" or ")))
                        .collect(Collectors.joining("; ", "- ", "\n")))
                .collect(Collectors.joining());
    }

    private String errors() {
        var rows = new ArrayList<List<String>>();
        grid.metrics().forEach(metric -> rows.add(row(Markdown.code(metric), trial -> trial.figure(metric))));
        rows.add(row(Markdown.code(grid.metrics().get(0)) + ", worst node", Trial::worstNode));
        return Markdown.table(
                List.of("Figure", "Cases", "Mean error", "Range with no warning", "Range with a warning"),
                rows.stream());
    }

    private List<String> row(String label, Function<Trial, Optional<Difference>> figure) {
        DoubleSummaryStatistics sizes = trials.stream()
                .flatMap(trial -> figure.apply(trial).stream())
                .mapToDouble(Trial::size)
                .summaryStatistics();
        return List.of(
                label,
                Long.toString(sizes.getCount()),
                Markdown.percent(sizes.getAverage()),
                range(figure, false),
                range(figure, true));
    }

    private String range(Function<Trial, Optional<Difference>> figure, boolean warned) {
        DoubleSummaryStatistics errors = trials.stream()
                .filter(trial -> trial.warned() == warned)
                .flatMap(trial -> figure.apply(trial).stream())
                .flatMapToDouble(difference -> difference.error().stream())
                .summaryStatistics();
        return errors.getCount() == 0
                ? ""
                : Markdown.signed(errors.getMin()) + " to " + Markdown.signed(errors.getMax()) + " ("
                        + errors.getCount() + ")";
    }

    private String worstCases() {
        Stream<Trial> worst = trials.stream()
                .filter(trial -> trial.worst().isPresent())
                .sorted(Comparator.comparingDouble(
                        trial -> -Trial.size(trial.worst().orElseThrow())))
                .limit(WORST_SHOWN);
        return Markdown.table(
                List.of("Worst cases", "Figure", "Model", "Simulation", "Error", "Warning"),
                Stream.concat(
                                worst,
                                unwarned().stream()
                                        .filter(trial -> trial.worst().isPresent()))
                        .distinct()
                        .map(SolverSection::worstCase));
    }

    private static List<String> worstCase(Trial trial) {
        Difference worst = trial.worst().orElseThrow();
        return List.of(
                Markdown.code(trial.line()),
                Markdown.code(worst.metric().name()),
                Numbers.brief(worst.model()),
                Numbers.brief(worst.simulation()) + " \u00b1 "
                        + Markdown.percent(worst.halfWidth().orElseThrow() / worst.simulation()),
                Markdown.signed(worst.error().orElseThrow()),
                trial.warned() ? "yes" : "no");
    }

    private String otherEndings() {
        List<Trial> others = trials.stream()
                .filter(trial -> trial.model() != Status.SOLVED || trial.simulation() != Status.SOLVED)
                .toList();
        return others.isEmpty()
                ? ""
                : "\n"
                        + Markdown.table(
                                List.of("Cases with no times to compare", "Model", "Simulation", "Warning"),
                                others.stream()
                                        .map(trial -> List.of(
                                                Markdown.code(trial.line()),
                                                trial.model().word(),
                                                trial.simulation().word(),
                                                trial.warned() ? "yes" : "no")));
    }
}
