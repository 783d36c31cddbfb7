package org.crosspoint.sirius.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.ElementKind;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** The result that the open tables of a network show. It is kept beside the network, as the diagrams' is. */
public final class TableFigures extends AdapterImpl {
    private static final MathContext DIGITS = new MathContext(4);

    /** The figures of one metric for one kind of element, in one unit. */
    private record Column(String title, Map<String, String> cells) {}

    private final Map<String, Column> columns = new HashMap<>();
    private Supplier<@Nullable Result> results = () -> null;
    private @Nullable Result tabulated;

    private TableFigures() {}

    /** Those of the network that is or contains the object. */
    public static TableFigures of(EObject object) {
        List<Adapter> adapters = EcoreUtil.getRootContainer(object).eAdapters();
        for (Adapter adapter : adapters) {
            if (adapter instanceof TableFigures known) {
                return known;
            }
        }
        var figures = new TableFigures();
        adapters.add(figures);
        return figures;
    }

    /** Takes results from a source that gives null whenever it has none for the network as it is now. */
    public synchronized void follow(Supplier<@Nullable Result> source) {
        results = source;
    }

    synchronized Optional<Result> result() {
        Result current = results.get();
        if (current != tabulated) {
            columns.clear();
            tabulated = current;
        }
        return Optional.ofNullable(current);
    }

    String title(ElementKind kind, Metric metric) {
        return column(kind, metric).title();
    }

    String cell(Element element, Metric metric) {
        return column(element instanceof Link ? ElementKind.LINK : ElementKind.STREAM, metric)
                .cells()
                .getOrDefault(element.getId(), "");
    }

    private synchronized Column column(ElementKind kind, Metric metric) {
        return result().map(
                        result -> columns.computeIfAbsent(kind + metric.name(), key -> tabulate(result, kind, metric)))
                .orElseGet(() -> new Column(metric.label(), Map.of()));
    }

    private static Column tabulate(Result result, ElementKind kind, Metric metric) {
        List<ElementResult> rows = result.elements().stream()
                .filter(row -> row.element().kind() == kind
                        && row.figures().get(metric).isPresent())
                .toList();
        ShownUnit unit = Display.of(result).unit(metric, rows.stream().map(ElementResult::figures));
        var cells = new HashMap<String, String>();
        rows.forEach(row ->
                cells.put(row.element().id(), number(unit.of(row.figures().value(metric)))));
        // Sirius sorts a column as text, which is the order of the numbers once their points are in line.
        int widest = cells.values().stream()
                .mapToInt(TableFigures::wholeDigits)
                .max()
                .orElse(0);
        cells.replaceAll((id, text) -> " ".repeat(widest - wholeDigits(text)) + text);
        return new Column(metric.label() + (unit.label().isEmpty() ? "" : " (" + unit.label() + ")"), cells);
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : Numbers.brief(value);
    }

    private static int wholeDigits(String number) {
        return (number + ".").indexOf('.');
    }
}
